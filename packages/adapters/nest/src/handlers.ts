import type { FoundRoute } from '@bearerkit/core/internal';
import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import {
  FIELD_RESOLVER,
  GATEWAY,
  MESSAGE_PATTERN,
  REFERENCE_RESOLVER,
  RESOLVER_NAME,
  RESOLVER_TYPE,
  ROUTE,
  SOCKET_MESSAGE,
} from './nest-keys.ts';
import { METHOD_NAME, methodsOf, type Policy, policyOf } from './policy.ts';

type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** How a call reaches a method. */
type Way = 'route' | 'message' | 'socket' | 'operation' | 'field' | 'reference';

/** A class that an app has an instance of. */
export interface Part {
  readonly type: Type;
  readonly instance: object;
  readonly module: NestModule;
  readonly handlers: readonly Handler[];
}

/** A method that Nest calls for a client. */
export interface Handler {
  readonly type: Type;
  readonly name: string;
  readonly way: Way;
  /** The GraphQL field that it resolves, as `Query.orders`. */
  readonly field: string;
  readonly policy: Policy;
}

/** A route, with the guards that run before its handler. */
export type GuardedRoute = Omit<FoundRoute, 'demands'> & { readonly guards?: readonly object[] };

const ROOT_TYPES: readonly unknown[] = ['Query', 'Mutation', 'Subscription'];

export function isGateway(type: unknown): boolean {
  return typeof type === 'function' && Reflect.hasMetadata(GATEWAY, type);
}

function handlersOf(type: Type, isController: boolean): Handler[] {
  return methodsOf(type).flatMap((name) => {
    const method = type.prototype[name];
    const keys = new Set(Reflect.getOwnMetadataKeys(method));
    if (keys.size === 0) return [];
    const parent =
      Reflect.getMetadata(RESOLVER_TYPE, method) ?? Reflect.getMetadata(RESOLVER_TYPE, type);
    // Nest runs no guard for `__resolveType`, and no client can call it.
    const isResolver = !isController && name !== '__resolveType';
    const ways: Record<Way, boolean> = {
      message: isController && keys.has(MESSAGE_PATTERN),
      route: isController && keys.has(ROUTE),
      socket: isGateway(type) && keys.has(SOCKET_MESSAGE),
      operation: isResolver && ROOT_TYPES.includes(parent),
      field: isResolver && keys.has(FIELD_RESOLVER),
      reference: isResolver && keys.has(REFERENCE_RESOLVER),
    };
    const resolved = ways.reference
      ? '__resolveReference'
      : Reflect.getMetadata(RESOLVER_NAME, method);
    const field = `${parent}.${resolved || name}`;
    return (Object.keys(ways) as Way[])
      .filter((way) => ways[way])
      .map((way) => ({ type, name, way, field, policy: policyOf(type, name) }));
  });
}

/** Lets the guard tell a handler by its function, also one that a constructor has bound anew. */
export function noteHandlerNames({ instance, handlers }: Part): void {
  for (const { type, name } of handlers) {
    for (const method of [type.prototype[name], Reflect.get(instance, name)]) {
      if (typeof method === 'function') Reflect.defineMetadata(METHOD_NAME, name, method);
    }
  }
}

/** The modules, controllers, providers, enhancers and middleware of an app, with their handlers. */
export function partsOf(modules: ModulesContainer): Part[] {
  return [...modules.values()].flatMap((module) =>
    [module.controllers, module.providers, module.injectables, module.middlewares].flatMap((all) =>
      [...all.values()].flatMap(({ instance, isAlias }) => {
        // Not `instance.constructor`: a provider may be a proxy that objects to being read.
        const type = instance && Object.getPrototypeOf(instance)?.constructor;
        if (isAlias || typeof type !== 'function' || !type.prototype) return [];
        const handlers = handlersOf(type, all === module.controllers);
        return [{ type, instance: instance as object, module, handlers }];
      }),
    ),
  );
}

/** Replaces a method of one object. `proceed` makes the original call. */
export function around(
  owner: object,
  name: string,
  advice: (proceed: () => unknown, parameters: unknown[]) => unknown,
): void {
  const original = Reflect.get(owner, name);
  Reflect.set(owner, name, function (this: unknown, ...parameters: unknown[]) {
    return advice(() => original.apply(this, parameters), parameters);
  });
}
