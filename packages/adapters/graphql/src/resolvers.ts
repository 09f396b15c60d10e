import type { AuthError } from '@bearerkit/core';
import { isPromise, refusalOf } from '@bearerkit/core/internal';
import {
  defaultFieldResolver,
  defaultTypeResolver,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
} from 'graphql';
import { fieldError } from './errors.ts';
import { type Check, enforce, type ResolverCall } from './guard.ts';

type Resolver = GraphQLFieldResolver<unknown, unknown>;

/** Wraps a member now, and again whenever it is set, so that a later resolver keeps the guard. */
export function keepWrapped<THolder extends object, TKey extends keyof THolder>(
  holder: THolder,
  key: TKey,
  wrap: (value: THolder[TKey], isLater: boolean) => THolder[TKey],
): void {
  // An earlier `addGuards` may hold the member already.
  const earlier = Object.getOwnPropertyDescriptor(holder, key);
  let current = wrap(holder[key], false);
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value: THolder[TKey]) {
      earlier?.set?.(value);
      current = wrap(earlier?.get?.() ?? value, true);
    },
  });
}

function isSameCall(a: ResolverCall | undefined, b: ResolverCall): boolean {
  return a !== undefined && a.source === b.source && a.args === b.args && a.context === b.context;
}

/** A root's resolver may pass on a refusal, as of `onBehalfOf`, which a server would mask. */
function showRefusal(error: unknown): never {
  throw refusalOf(error) ? fieldError(error as AuthError) : error;
}

/** Puts checks before a field's resolver. */
export function guardResolver(
  field: GraphQLField<unknown, unknown>,
  key: 'resolve' | 'subscribe',
  checks: readonly Check[],
): void {
  // A server's plugins wrap the guarded resolver and are wrapped in turn. One check is enough.
  let passed: WeakMap<GraphQLResolveInfo, ResolverCall> | undefined;
  keepWrapped(field, key, (given, isLater): Resolver => {
    if (isLater) passed ??= new WeakMap();
    const resolve = given ?? defaultFieldResolver;
    return function (this: unknown, source, args, context, info) {
      const call = { source, args, context, info };
      const isChecked = isSameCall(passed?.get(info), call);
      const pending = isChecked ? undefined : enforce(checks, call);
      const proceed = () => {
        passed?.set(info, call);
        const result = resolve.call(this, source, args, context, info);
        return !info.path.prev && isPromise(result) ? result.then(undefined, showRefusal) : result;
      };
      return pending === undefined ? proceed() : pending.then(proceed);
    };
  });
}

/** No resolver stands behind `__typename`, so a member of a union is checked as it is recognised. */
export function guardMembers(
  type: GraphQLAbstractType,
  checksOf: ReadonlyMap<string, readonly Check[]>,
): void {
  if ([...checksOf.values()].every((checks) => checks.length === 0)) return;
  keepWrapped(type, 'resolveType', (given) => {
    const resolveType = given ?? defaultTypeResolver;
    return (source, context, info, abstractType) => {
      const check = (name: string | undefined) => {
        const checks = checksOf.get(name as string) ?? [];
        return enforce(checks, { source, args: {}, context, info })?.then(() => name) ?? name;
      };
      const found = resolveType(source, context, info, abstractType);
      return typeof found === 'string' ? check(found) : Promise.resolve(found).then(check);
    };
  });
}
