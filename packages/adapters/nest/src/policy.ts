import {
  ConfigError,
  type Denial,
  type OptionalOptions,
  type Principal,
  type Rule,
} from '@bearerkit/core';
import type { Type } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';
import { GUARDS } from './nest-keys.ts';

/**
 * A rule that needs other providers. List the class in a module's `providers`.
 *
 * @example
 * class OwnsOrder implements InjectableRule {
 *   allows(principal: Principal, request: Request) {
 *     return this.orders.isOwner(principal.subject, request.params.id);
 *   }
 * }
 */
export interface InjectableRule<TPrincipal = Principal<unknown>, TRequest = unknown> {
  /** Only `true` allows. */
  allows(principal: TPrincipal, request: TRequest): boolean | Denial | Promise<boolean | Denial>;
}

export type AnyRule = Rule<never, never> | Type<InjectableRule<never, never>>;

/** What the decorators ask of one handler, or of a gateway's connections. */
export interface Policy {
  /** `undefined` where nothing is said, which the guard takes for `require`. */
  readonly mode?: 'require' | 'optional' | 'public';
  readonly rules: readonly AnyRule[];
  readonly optional?: OptionalOptions;
  /** The name of the set-up. */
  readonly setup?: string;
}

/** Set on the guard's class, to find it among a target's guards. */
export const IS_AUTH_GUARD: unique symbol = Symbol('isAuthGuard');

// A decorator is kept under its class and its method's name, since the function may be replaced or
// overridden. It is kept on the function too, which a mixin may move to another class.
const DECLARED = 'bearerkit:declared';
/** On a method's function. A tracer's wrapper copies it, as it must Nest's own metadata. */
export const METHOD_NAME = 'bearerkit:method';

/** The policy of a handler without decorators. */
export const NOTHING: Policy = { rules: [] };
export const PUBLIC: Policy = { mode: 'public', rules: [] };

export const methodsOf = (type: Type): string[] =>
  new MetadataScanner().getAllMethodNames(type.prototype);

/** The base classes of a class, and last the class itself. */
export function lineageOf(type: Type): Type[] {
  const base = Object.getPrototypeOf(type);
  return base?.prototype ? [...lineageOf(base), type] : [type];
}

const ownMethod = (type: Type, name: string): object | undefined =>
  Object.getOwnPropertyDescriptor(type.prototype, name)?.value;

/** This library's decorators on one class or on its own method, as they are written. */
function declarationsOn(type: Type, name?: string): Partial<Policy>[] {
  if (name === undefined) return Reflect.getOwnMetadata(DECLARED, type) ?? [];
  const method = ownMethod(type, name);
  const byName = Reflect.getOwnMetadata(DECLARED, type, name) ?? [];
  const onFunction = (method && Reflect.getOwnMetadata(DECLARED, method)) ?? [];
  return [...new Set<Partial<Policy>>([...byName, ...onFunction])];
}

/** Records one decorator. Decorators are applied from the last one upwards. */
export function declare(added: Partial<Policy>, type: Type, name?: string, method?: object): void {
  const earlier = declarationsOn(type, name);
  for (const field of ['mode', 'setup'] as const) {
    const other = earlier.find(
      (each) => each[field] && added[field] && each[field] !== added[field],
    );
    if (!other) continue;
    const problem = `has decorators that say both "${added[field]}" and "${other[field]}". Keep one.`;
    throw new ConfigError(name ?? type.name, problem);
  }
  Reflect.defineMetadata(DECLARED, [added, ...earlier], type, name as string);
  if (!method) return;
  Reflect.defineMetadata(DECLARED, [added, ...earlier], method);
  Reflect.defineMetadata(METHOD_NAME, name, method);
}

export function guardsOn(target: object | null | undefined): object[] {
  return (target && Reflect.getMetadata(GUARDS, target)) ?? [];
}

export const isAuthGuard = (guard: object): boolean => IS_AUTH_GUARD in guard;

/** Whether the guard was put on this very class or function. */
export function hasOwnGuard(target: object | undefined): boolean {
  const count = (each: object | undefined): number => guardsOn(each).filter(isAuthGuard).length;
  // Nest copies a base class's guards into the list of a class that extends it.
  return target !== undefined && count(target) > count(Object.getPrototypeOf(target));
}

/** Puts an enhancer before the others of a class. */
export function putFirst(key: string, type: Type, enhancer: object): void {
  const others: object[] = Reflect.getMetadata(key, type) ?? [];
  if (!others.includes(enhancer)) Reflect.defineMetadata(key, [enhancer, ...others], type);
}

/** What stands on one class or on its own method, without what that inherits. */
export function ownPolicy(type: Type, name?: string): Policy {
  const all = declarationsOn(type, name);
  const own: Partial<Policy> = Object.assign({}, ...all);
  const isGuarded = own.setup || hasOwnGuard(name === undefined ? type : ownMethod(type, name));
  const mode = own.mode ?? (isGuarded ? 'require' : undefined);
  return { ...own, mode, rules: all.flatMap(({ rules = [] }) => rules) };
}

function layOver(outer: Policy, own: Policy): Policy {
  if (!own.mode) return outer;
  return {
    mode: own.mode,
    rules: own.mode === 'require' ? [...new Set([...outer.rules, ...own.rules])] : [],
    optional: own.optional ?? outer.optional,
    setup: own.setup ?? outer.setup,
  };
}

function findPolicy(type: Type, name: string | undefined): Policy {
  const lineage = lineageOf(type);
  const last = lineage.length - 1;
  const owner = name ? lineage.findLastIndex((each) => ownMethod(each, name)) : last;
  // A subclass is new code, so it inherits what guards its base class but not what opens it.
  const inherited = (method?: string): Policy[] =>
    lineage
      .map((each) => ownPolicy(each, method))
      .filter(({ mode }, level) => mode === 'require' || level >= owner);
  const ofClass = name && owner === last ? policyOf(type) : inherited().reduce(layOver, NOTHING);
  return name ? inherited(name).reduce(layOver, ofClass) : ofClass;
}

const policies = new WeakMap<Type, Map<string | undefined, Policy>>();

/** The nearest decorator decides whether a caller is needed, and `@Require`'s rules add up. */
export function policyOf(type: Type, name?: string): Policy {
  const known = policies.get(type)?.get(name);
  if (known) return known;
  const policy = findPolicy(type, name);
  policies.set(type, (policies.get(type) ?? new Map()).set(name, policy));
  return policy;
}

/** The policy of the function that Nest is about to call, which it gives without its name. */
export function handlerPolicy(type: Type, handler: object): Policy {
  const noted: string | undefined = Reflect.getOwnMetadata(METHOD_NAME, handler);
  if (noted !== undefined && type.prototype[noted] === handler) return policyOf(type, noted);
  const names = methodsOf(type);
  const name = names.find((each) => type.prototype[each] === handler) ?? noted;
  if (name !== undefined) return policyOf(type, name);
  // The function could be any method. The class's policy will do, unless a method asks for more.
  const ofClass = policyOf(type);
  const asksNoMore = ({ mode, rules, setup }: Policy): boolean =>
    mode === 'public' ||
    (mode === ofClass.mode && setup === ofClass.setup && rules.length === ofClass.rules.length);
  if (names.every((each) => asksNoMore(policyOf(type, each)))) return ofClass;
  throw new ConfigError(
    type.name,
    'replaces a handler on each new instance, as by bind(), which hides its decorators. Remove that: Nest binds handlers itself.',
  );
}
