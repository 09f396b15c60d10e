import { type Awaitable, isPromise } from '../support/awaitable.ts';

/** What a rule says about itself, for route tables, challenges and audit logs. */
export interface RuleDescription {
  readonly name: string;
  /** The scope that the rule needs. */
  readonly scope?: string;
  /** What it asks about. A `right` is whatever an issuer grants, such as a role or a scope. */
  readonly about?: 'right' | 'issuer' | 'machine';
  /** It runs none of the app's code, and so never gives a promise. */
  readonly isImmediate?: boolean;
  /** The rules that it is made of. */
  readonly parts?: readonly object[];
  /** How many of its parts must allow. It is absent where the rule only labels its one part. */
  readonly needs?: 'all' | 'any' | 'none';
}

// Registered, so that the ESM and CommonJS copies of core agree.
const DESCRIPTION = Symbol.for('bearerkit.rule');
const WITH_REASON = Symbol.for('bearerkit.rule.withReason');

type AnyRule = (principal: never, request: never) => unknown;

/** What our rules have told the app's own code. The times count such denials. */
interface Told {
  readonly reason: object;
  readonly at: number;
  /** The last time that the answer was unknown. */
  readonly unknownAt: number;
}

// Kept by request and by Principal, since the app may pass another object as the request. Nothing
// is ever cleared, so a concurrent request can make a "no" unknown, but never definite.
const told = new WeakMap<object, Told>();
let denials = 0;

function noteDenial(key: object, reason: { readonly definite?: unknown }): void {
  const unknownAt = reason.definite === true ? (told.get(key)?.unknownAt ?? 0) : denials;
  told.set(key, { reason, at: denials, unknownAt });
}

/** Goes on with an answer: at once, unless it is a promise. */
export function onceKnown<T>(
  answer: unknown,
  next: (settled: unknown) => Awaitable<T>,
): Awaitable<T> {
  return isPromise(answer) ? Promise.resolve(answer).then(next) : next(answer);
}

/**
 * Makes a rule of our own. An app that calls it gets `true`, `false`, or `undefined` for unknown,
 * and never the reason: that is an object, so `if (isAdmin(caller))` would let everybody in.
 */
export function described<TRule extends AnyRule>(
  description: RuleDescription,
  decide: TRule,
): TRule {
  const rule: AnyRule = (principal, request) =>
    onceKnown(decide(principal, request), (answer) => {
      if (typeof answer === 'boolean') return answer;
      denials++;
      for (const key of [request, principal]) noteDenial(Object(key), Object(answer));
      return Object(answer).definite === true ? false : undefined;
    });
  return Object.assign(rule as TRule, { [DESCRIPTION]: description, [WITH_REASON]: decide });
}

/** The form of a rule that gives the reason for a "no", also one that the app's function passes on. */
export function withReason<TRule extends AnyRule>(rule: TRule): TRule {
  const own = (rule as { [WITH_REASON]?: TRule })[WITH_REASON];
  if (own) return own;
  const passingOn: AnyRule = (principal, request) => {
    const start = denials;
    return onceKnown(rule(principal, request), (answer) => {
      if (answer || denials === start) return answer;
      const since = [told.get(request), told.get(principal)].filter(
        (each) => each !== undefined && each.at > start,
      ) as Told[];
      const definite = answer === false && since.every(({ unknownAt }) => unknownAt <= start);
      return since[0] ? { ...since[0].reason, definite } : answer;
    });
  };
  return passingOn as TRule;
}

/** Of the app's own function, only the name is known. */
export function descriptionOf(rule: object): RuleDescription {
  const { name, [DESCRIPTION]: known } = rule as { name: string; [DESCRIPTION]?: RuleDescription };
  return known ?? { name: name ? `function ${name}` : 'unnamed function' };
}

export function neverWaits(rule: object): boolean {
  const { isImmediate = false, parts } = descriptionOf(rule);
  return parts ? parts.every(neverWaits) : isImmediate;
}

export const nameOf = (rule: object): string => descriptionOf(rule).name;

/**
 * The scopes that a client should ask for, to meet all these rules. Of the choices in `anyOf`, that
 * is one whose scopes are `held` already, or else the first.
 */
export function scopesToAskFor(rules: readonly object[], held: readonly string[]): string[] {
  return rules.flatMap((rule) => {
    const { scope, parts = [], needs } = descriptionOf(rule);
    if (needs === 'none') return [];
    if (needs !== 'any') return scope ?? scopesToAskFor(parts, held);
    const choices = parts.map((part) => scopesToAskFor([part], held));
    const isHeld = (scopes: string[]) => scopes[0] && scopes.every((each) => held.includes(each));
    return choices.find(isHeld) ?? (choices[0] as string[]);
  });
}

/** Whether these rules ask for a machine, or for a scope that the caller holds. */
export function asksForKey(rules: readonly object[], held: readonly string[]): boolean {
  return rules.some((rule) => {
    const { scope, about, parts = [], needs } = descriptionOf(rule);
    if (needs === 'none') return false;
    if (scope !== undefined) return held.includes(scope);
    return about === 'machine' || asksForKey(parts, held);
  });
}
