import { ConfigError } from '../errors/config-error.ts';
import { descriptionOf } from './description.ts';

function namesIssuer(rule: object): boolean {
  const { about, parts = [], needs } = descriptionOf(rule);
  if (needs === 'none') return false;
  return needs === 'any' ? parts.every(namesIssuer) : about === 'issuer' || parts.some(namesIssuer);
}

/** The names of the rights that these rules, which must all be met, take from any issuer. */
function rightsOfAnybody(rules: readonly object[]): string[] {
  if (rules.some(namesIssuer)) return [];
  return rules.flatMap((rule) => {
    const { name, about, parts = [], needs } = descriptionOf(rule);
    if (about === 'right' || about === 'machine') return name;
    // Each part stands alone here: an `allOf` that names an issuer has been let through above.
    return needs === 'none' ? [] : parts.flatMap((part) => rightsOfAnybody([part]));
  });
}

/**
 * For a set-up that trusts `tenants` beside other issuers. A customer's provider can call anybody
 * an admin, so there a rule about rights must say whose they are.
 */
export function checkWhoseRights(owner: string, rules: readonly object[]): void {
  const [right] = rightsOfAnybody(rules);
  if (right === undefined) return;
  throw new ConfigError(
    owner,
    `has the rule "${right}", which any provider of tenants() can grant. Put hasIssuer(yourIssuer) beside it, or hasIssuer('any') if theirs counts too.`,
  );
}
