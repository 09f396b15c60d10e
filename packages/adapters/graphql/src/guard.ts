import { AuthError } from '@bearerkit/core';
import type { GraphQLResolveInfo } from 'graphql';
import { asFieldError } from './errors.ts';

// biome-ignore lint/suspicious/noExplicitAny: as in graphql's resolvers, only the schema knows.
type FromSchema = any;

/** What a guard is told: the directive's arguments, and the resolver's four. */
export interface GuardedCall<TContext = FromSchema> {
  readonly directiveArgs: Readonly<Record<string, FromSchema>>;
  readonly source: FromSchema;
  readonly args: Readonly<Record<string, FromSchema>>;
  readonly context: TContext;
  readonly info: GraphQLResolveInfo;
}

/** Enforces one directive. It denies by throwing, or by giving anything but `true`. */
export type DirectiveGuard<TContext = FromSchema> = (call: GuardedCall<TContext>) => unknown;

export type ResolverCall = Omit<GuardedCall, 'directiveArgs'>;

/** What runs before a resolver. It denies by throwing, or by giving anything but `true`. */
export interface Check {
  (call: ResolverCall): unknown;
  /** The built-in directive that it is made of, if any. */
  readonly ready?: ReadyDirective;
}

/** A built-in directive. It needs only the caller, so it can also run before there is a `source`. */
export interface ReadyDirective {
  /** Turns the directive's arguments into its check. `where` names the place for errors. */
  prepare(directiveArgs: GuardedCall['directiveArgs'], where: string): Check;
  /** A directive whose checks make this one needless. */
  readonly impliedBy?: ReadyDirective;
}

/** The guards that `addGuards` has put into some schema. */
export const installed: WeakSet<DirectiveGuard> = new WeakSet();

export const readyDirectives: WeakMap<DirectiveGuard, ReadyDirective> = new WeakMap();

/** Makes the guard of a ready directive, whose arguments `addGuards` checks at once. */
export function readyGuard(ready: ReadyDirective): DirectiveGuard {
  const guard: DirectiveGuard = (call) =>
    ready.prepare(call.directiveArgs, call.info.fieldName)(call);
  readyDirectives.set(guard, ready);
  return guard;
}

async function enforceLater(
  answer: unknown,
  rest: readonly Check[],
  call: ResolverCall,
): Promise<void> {
  try {
    if ((await answer) !== true) throw new AuthError('forbidden');
  } catch (error) {
    throw asFieldError(error);
  }
  await enforce(rest, call);
}

/**
 * Runs checks in order, and fails at the first denial. It gives no promise while each says `true`
 * at once, since a promise for each field of a long list would cost more than the list.
 */
export function enforce(checks: readonly Check[], call: ResolverCall): Promise<void> | undefined {
  try {
    for (let position = 0; position < checks.length; position++) {
      const answer = checks[position]?.(call);
      if (answer !== true) return enforceLater(answer, checks.slice(position + 1), call);
    }
    return undefined;
  } catch (error) {
    throw asFieldError(error);
  }
}
