import { ConfigError } from '../errors/config-error.ts';
import { failedCheck } from '../errors/failed-check.ts';
import { quote } from '../errors/quote.ts';
import { isPromise } from '../support/awaitable.ts';
import { closestName } from '../support/options.ts';
import { type Claims, LISTS, type Principal, type PrincipalFields, toList } from './principal.ts';

const FIELDS = Object.keys({
  issuer: true,
  subject: true,
  kind: true,
  clientId: true,
  actor: true,
  tenant: true,
  email: true,
  emailVerified: true,
  scopes: true,
  roles: true,
  groups: true,
  permissions: true,
  incomplete: true,
  expiresAt: true,
  claims: true,
  user: true,
} satisfies Record<keyof Principal, true>);

/** Without one of these, a hook has found nobody. */
const NAMES = ['issuer', 'subject', 'user'] as const;

const isAbsent = (value: unknown): boolean => value === undefined || value === null;

// Only ASCII: toLowerCase() would also make the Kelvin sign a "k".
const foldCase = (email: unknown): unknown =>
  typeof email === 'string' ? email.trim().replace(/[A-Z]+/g, (text) => text.toLowerCase()) : email;

/** Only a list that is given anew is whole. One that is unset may have been misspelt. */
function incompleteAfter(base: PrincipalFields, changes: PrincipalFields): string[] {
  const before: Claims = base;
  const after: Claims = changes;
  const fields = new Set(changes.incomplete === base.incomplete ? [] : toList(changes.incomplete));
  for (const field of toList(base.incomplete)) {
    if (isAbsent(after[field]) || after[field] === before[field]) fields.add(field);
  }
  for (const list of LISTS) {
    const isUnset = list in changes && changes[list] === undefined;
    if (isUnset && toList(base[list]).length > 0) fields.add(list);
  }
  return [...fields];
}

function isVerifiedAfter(base: PrincipalFields, changes: PrincipalFields): unknown {
  const isSame = !('email' in changes) || changes.email === base.email;
  if (isSame || foldCase(changes.email) === foldCase(base.email)) {
    return 'emailVerified' in changes ? changes.emailVerified : base.emailVerified;
  }
  // In `{ ...principal, email }` the flag is a copy, and vouches for the old address.
  const isCopy = changes.claims !== undefined && changes.claims === base.claims;
  return isCopy && base.emailVerified && changes.emailVerified ? undefined : changes.emailVerified;
}

/**
 * The one way to lay fields over a Principal. What is replaced is gone, with all that vouched for
 * it, and so is what is named but unset. Only the claims and the expiry cannot be removed.
 */
export function overlay(base: PrincipalFields, changes: PrincipalFields): PrincipalFields {
  // On Node 20 a spread gives each result a hidden class, and takes three times as long.
  return Object.assign({}, base, changes, {
    emailVerified: isVerifiedAfter(base, changes),
    incomplete: incompleteAfter(base, changes),
    expiresAt: changes.expiresAt ?? base.expiresAt,
    claims: changes.claims ?? base.claims,
  });
}

/** Each of these would otherwise count as "no change", or as a user who was found. */
function checkAnswer(hook: string, changes: PrincipalFields): void {
  if (Object.prototype.toString.call(changes) !== '[object Object]') {
    throw new ConfigError(
      hook,
      'must return fields of a Principal. To refuse, throw an AuthError.',
    );
  }
  const pending = Object.entries(changes).find(([, value]) => isPromise(value));
  if (pending) throw new ConfigError(hook, `gave a promise as \`${pending[0]}\`. Await it.`);
}

/** {@link overlay} for what the app's `map`, `enrich` or `onLogin` returned. */
export function applyHook(
  hook: string,
  base: PrincipalFields,
  changes: PrincipalFields,
): PrincipalFields {
  checkAnswer(hook, changes);
  // Ignoring `role` for `roles` would leave the token's roles in place.
  const stray = Object.keys(changes).find((key) => !FIELDS.includes(key));
  if (stray !== undefined) {
    const closest = closestName(stray, FIELDS);
    const cure = closest ? `Did you mean \`${closest}\`?` : 'Put your own data under `user`.';
    throw new ConfigError(
      hook,
      `returned ${quote(stray)}, which a Principal does not have. ${cure}`,
    );
  }
  const unset = NAMES.find((name) => name in changes && (changes[name] ?? false) === false);
  if (unset === undefined) return overlay(base, changes);
  const code = hook === 'map' && unset !== 'user' ? 'claim_invalid' : 'user_not_found';
  const hint = `\`${hook}\` gave \`${unset}\` as ${changes[unset]}. To admit such a caller, leave that key out.`;
  throw failedCheck('sub', code, hint);
}

// Registered, so that the ESM and CommonJS copies of core share it.
const VOUCHED = Symbol.for('bearerkit.vouched');

/** The verified address of each Principal that a hook has been given, by the claims that a copy keeps. */
function vouchedEmails(): WeakMap<object, string> {
  const host = globalThis as { [VOUCHED]?: WeakMap<object, string> };
  host[VOUCHED] ??= new WeakMap();
  return host[VOUCHED];
}

/** Call it before a hook gets a Principal that it may copy and hand to another flow. */
export function rememberVouchedEmail({ claims, email, emailVerified }: Principal): void {
  if (emailVerified) vouchedEmails().set(claims, email ?? '');
}

/** The address for which `emailVerified` was first set, where this is a copy of such a Principal. */
export const vouchedEmailOf = ({ claims }: Principal): string | undefined =>
  vouchedEmails().get(claims);
