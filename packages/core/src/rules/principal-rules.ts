import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';
import { type ClaimExpectation, claimMatcher } from '../principal/claim-expectation.ts';
import { type Claims, isSpacedList, type Principal } from '../principal/principal.ts';
import { isObject, ownMember } from '../support/json.ts';
import { textOption } from '../support/options.ts';
import { described, type RuleDescription } from './description.ts';
import { type Denial, type PrincipalRule, withAnswer } from './rule.ts';

type List = 'scopes' | 'roles' | 'groups' | 'permissions';

export function oneName(rule: string, names: readonly unknown[]): string {
  // `names.map(hasScope)` passes an index second.
  if ((names.length > 1 && typeof names[1] !== 'number') || Array.isArray(names[0])) {
    throw new ConfigError(rule, 'takes one name. Join several with allOf() or anyOf().');
  }
  return textOption(rule, names[0]);
}

export const forbidden = (hint: string, definite = true): Denial => ({
  code: 'forbidden',
  hint,
  definite,
});

export const leftOut = (name: string): Denial =>
  forbidden(
    `\`${name}\` is not known in full: it is not read from this kind of credential, was left out as too long, or is no list of text. Give it with \`map\` or \`enrich\`, as [] where there is none.`,
    false,
  );

/** Makes a rule that looks only at the Principal. */
export const immediate = (description: RuleDescription, decide: PrincipalRule): PrincipalRule =>
  described({ ...description, isImmediate: true }, decide);

function listRule(list: List, name: string): PrincipalRule {
  const scope = list === 'scopes' ? name : undefined;
  return immediate({ name: `${list.slice(0, -1)} ${name}`, scope, about: 'right' }, (principal) => {
    if (principal[list].includes(name)) return true;
    const isWhole = !principal.incomplete?.includes(list);
    const found = `The caller's ${list} are ${quote(principal[list])}, without ${quote(name)}.`;
    const denial = isWhole ? forbidden(found) : forbidden(`${found} ${leftOut(list).hint}`, false);
    if (!scope) return denial;
    const cure = isWhole
      ? ' Allow the client that scope, and have it ask for a token with it.'
      : '';
    return {
      ...denial,
      code: 'insufficient_scope',
      hint: denial.hint + cure,
      challenge: { scope },
    };
  });
}

/** Allows a token that has exactly this scope. A denial is `insufficient_scope`. */
export function hasScope(...name: [name: string]): PrincipalRule {
  const scope = oneName('hasScope', name);
  if (scope.includes(' ')) {
    throw new ConfigError(
      'hasScope',
      'takes one scope, without spaces. Join several with allOf().',
    );
  }
  return listRule('scopes', scope);
}

/** Allows a caller who has this role. */
export function hasRole(...name: [name: string]): PrincipalRule {
  return listRule('roles', oneName('hasRole', name));
}

/** Allows a caller who is in this group. */
export function hasGroup(...name: [name: string]): PrincipalRule {
  return listRule('groups', oneName('hasGroup', name));
}

/** Allows a caller who has this permission. */
export function hasPermission(...name: [name: string]): PrincipalRule {
  return listRule('permissions', oneName('hasPermission', name));
}

function fieldRule(field: 'issuer' | 'tenant', expected: string): PrincipalRule {
  return immediate(
    { name: `${field} ${expected}`, about: field === 'issuer' ? field : 'right' },
    (principal) =>
      principal[field] === expected ||
      forbidden(
        `The caller's ${field} is ${quote(principal[field])}, not ${quote(expected)}.`,
        // A tenant that is missing may only not have been read.
        principal[field] !== undefined,
      ),
  );
}

/** Allows a caller of this issuer, spelt as in `principal.issuer`, or with `'any'` of every one. */
export function hasIssuer(...issuer: [issuer: string]): PrincipalRule {
  const name = oneName('hasIssuer', issuer);
  if (name !== 'any') return fieldRule('issuer', name);
  return immediate({ name: 'any issuer', about: 'issuer' }, () => true);
}

/** Allows a caller of this tenant, spelt as in `principal.tenant`. */
export function hasTenant(...tenant: [tenant: string]): PrincipalRule {
  return fieldRule('tenant', oneName('hasTenant', tenant));
}

/** Allows a caller for whom this service acts. Only the last to act counts (RFC 8693 §4.1). */
export function hasActor(...subject: [subject: string]): PrincipalRule {
  const name = oneName('hasActor', subject);
  return immediate({ name: `actor ${name}`, about: 'right' }, ({ actor, incomplete }) => {
    if (actor?.subject === name) return true;
    if (actor) return forbidden(`The actor is ${quote(actor.subject)}, not ${quote(name)}.`);
    return forbidden(
      'The token names no actor in `act`. Where the provider names the service only as the client, have `map` give `actor: { subject }`.',
      !incomplete?.includes('actor'),
    );
  });
}

/** Whether a claim has the form that it is compared with. `"true"` is no definite "not `true`". */
function isComparable(value: unknown, expected: ClaimExpectation): boolean {
  if (value === undefined || value === null || typeof expected === 'function') return true;
  if (typeof expected !== 'object') return typeof value === typeof expected;
  if (typeof value === 'string') return isSpacedList(value);
  return Array.isArray(value) && value.every((item) => typeof item === typeof expected.includes[0]);
}

/** `enrich` completes a list of the Principal, but not the claim that it came from. */
function isLeftOut(claim: string, claims: Claims, { incomplete }: Principal<unknown>): boolean {
  const elsewhere = isObject(claims._claim_names) && Object.hasOwn(claims._claim_names, claim);
  return elsewhere || incomplete?.includes(claim) === true;
}

/**
 * Allows a caller whose claim is as expected. The name is never split on dots.
 *
 * @example
 * hasClaim('https://example.com/plan', 'pro');
 */
export function hasClaim(name: string, expected: ClaimExpectation): PrincipalRule {
  const claim = textOption('hasClaim', name);
  const { requirement, matches } = claimMatcher('hasClaim', expected);
  // A predicate's own answer is needed: one that is not a boolean is unknown, not a definite no.
  const ask = typeof expected === 'function' ? expected : matches;
  const description = { name: `claim ${claim} must ${requirement}`, about: 'right' } as const;
  const isImmediate = typeof expected !== 'function';
  return described<PrincipalRule>({ ...description, isImmediate }, (principal) => {
    const claims: Claims = isObject(principal.claims) ? principal.claims : {};
    const value = ownMember(claims, claim);
    if (value === undefined && isLeftOut(claim, claims, principal)) return leftOut(claim);
    return withAnswer(ask(value, claims), (denial) => {
      if (!denial) return true;
      const hint = `\`${claim}\` is ${quote(value)}, and must ${requirement}.`;
      return forbidden(hint, denial.definite && isComparable(value, expected));
    });
  });
}

/** A rule that needs no argument, so it works with or without `()`. */
export type KindRule = (() => PrincipalRule) & PrincipalRule;

function kindRule(kind: 'user' | 'machine'): KindRule {
  const description = { name: `is a ${kind}`, about: kind === 'machine' ? kind : undefined };
  const rule = immediate(description, (principal) => {
    if (principal.kind === kind) return true;
    return principal.kind === 'unknown'
      ? forbidden('The token does not say whether it is a user’s. Set `kind` in `map`.', false)
      : forbidden(`The caller is a ${principal.kind}, not a ${kind}.`);
  });
  // By their number, or `isUser(nobody)` would give the rule, which is truthy.
  const either = (...given: [] | [Principal<unknown>, unknown]): unknown =>
    given.length === 0 ? rule : rule(...given);
  return Object.assign(either, rule) as KindRule;
}

/** Allows a person. A caller of unknown kind is denied, even through `not`. */
export const isUser: KindRule = /* @__PURE__ */ kindRule('user');

/** Allows a service that calls for itself. A caller of unknown kind is denied, even through `not`. */
export const isMachine: KindRule = /* @__PURE__ */ kindRule('machine');
