import { ConfigError } from '@bearerkit/core';
import type { Type } from '@nestjs/common';
import { isGateway, type Part } from './handlers.ts';
import { RESOLVER_TYPE } from './nest-keys.ts';
import { guardsOn, hasOwnGuard, lineageOf, methodsOf, ownPolicy, policyOf } from './policy.ts';
import type { Registry } from './registry.ts';

// Every decorator is followed to a handler that enforces it. One that reaches none stops the app.

const IDLE = 'has a guard’s decorator, but is no handler of Nest’s, so nothing would enforce it.';
const MESSAGE =
  'would refuse every message, since a message has no credential that the guard can read. Mark it @Public() if its transport is trusted or it has a guard of its own.';

/** Whether the decorators on a class, or on its own method, ask for a guard. Throws if they clash. */
function asksForGuard(type: Type, name?: string): boolean {
  const place = name ? `${type.name}.${name}` : type.name;
  const target = name ? type.prototype[name] : type;
  const { mode } = ownPolicy(type, name);
  if (mode === 'public' && hasOwnGuard(target)) {
    throw new ConfigError(place, 'has both @Public() and @UseGuards(AuthGuard). Keep one.');
  }
  // Nest 11 skips a class that is no guard.
  const rule = (guardsOn(target) as Partial<Type>[]).find(
    ({ prototype }) => prototype && 'allows' in prototype && !('canActivate' in prototype),
  );
  if (rule) throw new ConfigError(place, `has the rule ${rule.name} in @UseGuards. Use @Require.`);
  return mode !== undefined && mode !== 'public';
}

/** Checks one class of the app. It is trusted if a library calls its methods through Nest's guards. */
export function checkRulesRun(part: Part, registry: Registry, isTrusted: boolean): void {
  const { type, module, handlers } = part;
  const cure = `Move it to the handlers. If a library calls it through Nest’s guards, say so with protect: { trust: [${type.name}] }.`;
  const lineage = lineageOf(type);
  const isGuarded = lineage.map((each) => asksForGuard(each)).includes(true);
  // A controller, a resolver or a gateway that has no handler yet exposes nothing.
  const takesHandlers =
    module.controllers.has(type) || isGateway(type) || Reflect.hasMetadata(RESOLVER_TYPE, type);
  if (isGuarded && handlers.length === 0 && !takesHandlers && !isTrusted) {
    throw new ConfigError(type.name, `${IDLE} ${cure}`);
  }
  // A method that takes both messages and requests counts as a route, since that entry comes last.
  const ways = new Map(handlers.map(({ name, way }) => [name, way]));
  for (const name of methodsOf(type)) {
    const owner = lineage.findLast((each) => Object.hasOwn(each.prototype, name)) ?? type;
    const isDecorated = asksForGuard(owner, name);
    const way = ways.get(name);
    if (isDecorated && !way && !isTrusted)
      throw new ConfigError(`${type.name}.${name}`, `${IDLE} ${cure}`);
    const policy = policyOf(type, name);
    if (!(way || isDecorated) || !registry.applies(policy)) continue;
    if (way === 'message') throw new ConfigError(`${type.name}.${name}`, MESSAGE);
    // Finds an unknown set-up, or a rule that is not provided.
    registry.guardFor(policy);
  }
}

/** Nest makes no instance of an `@ObjectType`, and runs no guard that stands on one. */
export function checkObjectTypes(): void {
  const storage = Reflect.get(globalThis, 'GqlTypeMetadataStorage');
  const all = [storage?.getObjectTypesMetadata(), storage?.getInterfacesMetadata()];
  for (const { target } of all.flatMap((each) => each ?? [])) {
    if (Reflect.hasMetadata(RESOLVER_TYPE, target)) continue;
    if (![undefined, ...methodsOf(target)].some((name) => asksForGuard(target, name))) continue;
    throw new ConfigError(target.name, `${IDLE} Move it from the GraphQL type to the resolvers.`);
  }
}
