import { ConfigError } from '@bearerkit/core';
import type { ModulesContainer } from '@nestjs/core';
import { enforce } from './auth-guard.ts';
import { graphqlCall, ownContext } from './calls.ts';
import type { GuardedRoute, Handler } from './handlers.ts';
import { GRAPHQL_OPTIONS } from './nest-keys.ts';
import { NOTHING, PUBLIC } from './policy.ts';
import type { Registry } from './registry.ts';

// The ways into a built GraphQL schema on which Nest runs no guard. `graphql` need not be
// installed, so the parts that are read are described here.

type Resolver = (source: unknown, args: unknown, context: object, info: unknown) => unknown;
type Field = { readonly type: SchemaType; resolve?: Resolver; subscribe?: Resolver };

interface SchemaType {
  readonly name?: string;
  readonly ofType?: SchemaType;
  getFields?(): Record<string, Field>;
  getInterfaces?(): readonly SchemaType[];
  getTypes?(): readonly SchemaType[];
}

type Schema = Record<`get${'Query' | 'Mutation' | 'Subscription'}Type`, () => SchemaType> & {
  getImplementations(type: SchemaType): { objects: readonly SchemaType[] };
};

interface Options {
  readonly path?: string;
  readonly schema?: Schema;
  readonly fieldResolverEnhancers?: readonly string[];
  readonly context?: unknown;
  readonly subscriptions?: { readonly 'graphql-ws'?: { readonly context?: unknown } };
  readonly resolvers?: Record<string, object> | Record<string, object>[];
  readonly rootValue?: unknown;
  readonly fieldResolver?: unknown;
}

/** An instance of GraphQLModule. It completes its options when it starts. */
type GraphqlModule = { options: Options; readonly completeOptions?: Options };

export function graphqlModulesOf(modules: ModulesContainer): GraphqlModule[] {
  const all = [...modules.values()].filter(({ providers }) => providers.has(GRAPHQL_OPTIONS));
  return all.map(({ instance }) => instance as unknown as GraphqlModule);
}

/** Nest 11 puts the first request on a shared context for good, so all would pass as its caller. */
export function separateContexts(module: GraphqlModule): void {
  const { context, subscriptions } = module.options;
  module.options = { ...module.options, context: ownContext(context) };
  const socket = subscriptions?.['graphql-ws'];
  if (socket?.context === undefined) return;
  const own = { 'graphql-ws': { ...socket, context: ownContext(socket.context) } };
  module.options = { ...module.options, subscriptions: { ...subscriptions, ...own } };
}

/** Has a field that Nest does not serve require a caller, as `global` says of every handler. */
function guardField(field: Field, registry: Registry): void {
  const key = field.subscribe ? 'subscribe' : 'resolve';
  const resolve = field[key] as Resolver;
  field[key] = async (...args) => {
    await enforce(registry, NOTHING, graphqlCall(args));
    return resolve(...args);
  };
}

/** In Nest 11, a subscription that is sent as a plain request runs its `resolve` without a guard. */
function resolveOnlySubscribed(field: Field): void {
  const { subscribe, resolve } = field;
  if (!subscribe || !resolve) return;
  const subscribed = new WeakSet<object>();
  field.subscribe = async (source, args, context, info) => {
    const events = await subscribe(source, args, context, info);
    if (context) subscribed.add(context);
    return events;
  };
  field.resolve = (source, args, context, info) => {
    // A plain request always has a context, so a call without one came over a socket.
    if (context && !subscribed.has(context)) throw new Error('Send this as a subscription.');
    return resolve(source, args, context, info);
  };
}

/**
 * Walks a schema as far as a client without a credential can, and gives a route for each resolver on
 * the way that has no decorator. `publicFields` are those that the app has declared open.
 */
export function guardSchema(
  { schema, resolvers = [], ...options }: Options,
  handlers: readonly Handler[],
  registry: Registry,
  publicFields: readonly string[],
): GuardedRoute[] {
  if (!schema) return [];
  // What the option `resolvers` serves replaces Nest's resolver for the same field.
  const maps = [resolvers].flat().flatMap((map) => Object.entries(map));
  const ofOption = new Set(
    maps.flatMap(([type, all]) => Object.keys(all).map((key) => `${type}.${key}`)),
  );
  const ofNest = new Map(handlers.map((each) => [each.field, each]));
  const guardsFields = options.fieldResolverEnhancers?.includes('guards');
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const found: GuardedRoute[] = [];

  for (const { type, name, way, policy } of guardsFields ? [] : handlers) {
    // A field is reached through its parent, but anybody can ask for a reference.
    if (!(way === 'reference' || (way === 'field' && policy.mode)) || !registry.applies(policy))
      continue;
    const problem = `of GraphQLModule must include 'guards', or Nest runs none for ${type.name}.${name}.`;
    throw new ConfigError('fieldResolverEnhancers', problem);
  }

  function passesHandler({ type, name, way, policy: { mode } }: Handler): boolean {
    if (!mode && way === 'field' && !(registry.isGlobal && guardsFields)) {
      const note = "anybody can reach it; guards need fieldResolverEnhancers: ['guards']";
      found.push({ method: 'GRAPHQL', path: `${type.name}.${name}`, note });
    }
    return mode === 'public' || mode === 'optional';
  }

  function passesForeign(path: string, field: Field): boolean {
    const isPublic = publicFields.includes(path);
    const canGuard = !isPublic && (field.resolve ?? field.subscribe) !== undefined;
    if (canGuard && registry.isGlobal) guardField(field, registry);
    const guards = isPublic || canGuard ? registry.guardsOf(isPublic ? PUBLIC : NOTHING) : [];
    found.push({ method: 'GRAPHQL', path, guards, note: 'no resolver class serves it' });
    return isPublic;
  }

  function passes(parent: SchemaType, key: string, field: Field): boolean {
    // A type can inherit the resolvers of its interfaces.
    const names = [parent, ...(parent.getInterfaces?.() ?? [])].map(({ name }) => `${name}.${key}`);
    // Federation's `_entities` calls the reference resolvers, and `_service` is its introspection.
    const isForeign =
      names.some((name) => ofOption.has(name)) ||
      (key === '_entities' && [...ofOption].some((name) => name.endsWith('.__resolveReference')));
    if (isForeign) return passesForeign(`${parent.name}.${key}`, field);
    const handler = names.map((name) => ofNest.get(name)).find(Boolean);
    if (handler) return passesHandler(handler);
    if (!roots.includes(parent) || key === '_entities' || key === '_service') return true;
    const resolves = field.resolve ?? field.subscribe ?? options.rootValue ?? options.fieldResolver;
    return resolves !== undefined && passesForeign(`${parent.name}.${key}`, field);
  }

  /** Federation takes the client's word for an entity that has no reference resolver. */
  function isOpenMember(union: SchemaType, { name }: SchemaType): boolean {
    const reference = union.name === '_Entity' && ofNest.get(`${name}.__resolveReference`);
    return !reference || passesHandler(reference);
  }

  const reached = new Set(roots.filter(Boolean));
  for (const type of reached) {
    const fields = Object.entries(type.getFields?.() ?? {});
    if (type.ofType) reached.add(type.ofType);
    for (const [key, field] of fields) if (passes(type, key, field)) reached.add(field.type);
    for (const each of type.getTypes?.() ?? []) if (isOpenMember(type, each)) reached.add(each);
    for (const each of schema.getImplementations(type).objects) reached.add(each);
  }
  Object.values(roots[2]?.getFields?.() ?? {}).forEach(resolveOnlySubscribed);
  return found;
}
