import {
  type AuthOptions,
  ConfigError,
  named,
  type OptionalOptions,
  type Principal,
  type Rule,
} from '@bearerkit/core';
import {
  type AuthSource,
  createPipeline,
  type Guard,
  type HandlerAccess,
  type Verdict,
} from '@bearerkit/core/extend';
import {
  anyRequestView,
  type ClaimsOf,
  type Clock,
  clockOption,
  connectionWatcher,
  isObject,
  objectMap,
  type UserOf,
  watchWebSocket,
  withRequest,
} from '@bearerkit/core/internal';
import { GraphQLError } from 'graphql';
import { asFieldError, fieldError, requestError } from './errors.ts';
import {
  type Check,
  type DirectiveGuard,
  installed,
  type ReadyDirective,
  readyGuard,
} from './guard.ts';
import { READY_TYPE_DEFS, requiredRules } from './ready-directives.ts';
import {
  type GraphqlRequest,
  isSocket,
  nativeRequest,
  type ServerContext,
  sendHeaders,
  socketRequest,
} from './request.ts';
import { WATCH, type Watch, type Watchable } from './subscriptions.ts';

/** The options of `createAuth`. */
export interface GraphqlAuthOptions<TClaims = unknown, TUser = unknown>
  extends Omit<
    AuthOptions<TClaims, TUser, GraphqlRequest>,
    'errors' | 'property' | 'userProperty'
  > {
  /** The clock by which a running subscription's credential expires. Default: `Date.now`. */
  now?: Clock;
}

/** A server's `context` option. To add fields of your own, spread its result. */
export interface ContextFunction<TContext> {
  (serverContext: object, ...rest: unknown[]): Promise<TContext>;
  /** For graphql-ws: makes a refusal an error of the operation, where it would close the socket. */
  onSubscribe(serverContext: object, ...rest: unknown[]): Promise<GraphQLError[] | undefined>;
}

/** One set-up's context functions and directives. `principal` and `token` take the context. */
export interface Auth<TPrincipal = Principal> extends HandlerAccess<TPrincipal, object> {
  /** Refuses the whole request without a valid credential, or if a rule denies. */
  require(...rules: Rule<TPrincipal, GraphqlRequest>[]): ContextFunction<{ principal: TPrincipal }>;
  /** Lets a request without a credential in, and leaves the rest to the directives. */
  optional(options?: OptionalOptions): ContextFunction<{ principal?: TPrincipal }>;
  /** Declares `@authenticated`, `@requires` and `@public`. A schema with them needs `addGuards`. */
  typeDefs(): string;
  /** Enforces the first two, once given to `addGuards`. */
  readonly guards: { readonly authenticated: DirectiveGuard; readonly requires: DirectiveGuard };
}

/** One request, or one operation on a socket, and what has been decided about it. */
interface Visit extends Watchable {
  readonly request: GraphqlRequest;
  /** By the guard of each context function. The operations of a batch share them. */
  readonly verdicts: Map<object, Promise<Verdict<unknown>>>;
  /** By the arguments of each ready directive. Each is `true`, or what to throw. */
  readonly outcomes: Map<string, unknown>;
}

const ANY_CALLER: Rule = named('authenticated', () => true);

/**
 * Sets up authentication for a GraphQL server.
 *
 * @example
 * const auth = createAuth(verifier);
 * const schema = createSchema({ typeDefs: [auth.typeDefs(), typeDefs], resolvers });
 * createYoga({ schema: addGuards(schema, auth.guards), context: auth.optional() });
 */
export function createAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options: GraphqlAuthOptions<ClaimsOf<TSource>, TUser> = {},
): Auth<Principal<ClaimsOf<TSource>, TUser>> {
  type Caller = Principal<ClaimsOf<TSource>, TUser>;
  type Context = { principal: Caller };
  const { now: givenClock, ...authOptions } = options;
  const now = clockOption(givenClock);
  const idle = ['errors', 'property', 'userProperty'].find((name) => name in authOptions);
  if (idle) throw new ConfigError(idle, 'has no effect with GraphQL.');
  const pipeline = createPipeline(source, authOptions, (request: GraphqlRequest) => ({
    ...request,
    native: request,
  }));
  const { access } = pipeline;
  const watch = connectionWatcher(now);
  // A key of this set-up alone, so that no `context.principal` can satisfy its directives.
  const key = Symbol('bearerkit');
  const visits = objectMap<object, Visit>();
  const watchedSockets = new WeakSet<object>();
  let isDeclared = false;

  function visitOf(context: unknown): Visit {
    const visit = (context as Record<symbol, Visit> | undefined)?.[key];
    if (visit) return visit;
    throw new ConfigError('context', 'must come from this set-up’s require() or optional().');
  }
  const requestOf = (context: unknown): GraphqlRequest => visitOf(context).request;

  /** A socket outlives tokens, so each of its operations is checked anew, known by its payload. */
  function visitFor(given: ServerContext, rest: readonly unknown[]): Visit {
    const isOperation = isObject(given as unknown) && isSocket(given);
    const scope = isOperation ? (rest.find(isObject) ?? {}) : nativeRequest(given);
    const known = visits.get(scope);
    if (known) return known;
    const request = isOperation ? socketRequest(given) : anyRequestView(scope as never);
    const visit: Visit = { request, verdicts: new Map(), outcomes: new Map() };
    // A bare handshake is one object for all operations of its socket.
    const isHandshake = !isOperation && /websocket/i.test(request.header('upgrade') ?? '');
    if (!isHandshake) visits.set(scope, visit);
    return visit;
  }

  /** Many fields ask the same, and lists repeat them, but the rules and `onDenied` run once. */
  function checkOf(rules: readonly Rule<Caller>[], id: string): Check {
    // So that rules which this set-up cannot take stop the start, and not each request.
    pipeline.require(rules);
    return ({ context }) => {
      const { request, outcomes } = visitOf(context);
      const known = outcomes.get(id);
      if (known === true) return true;
      if (known) throw known;
      try {
        access.authorize(request, ...rules);
      } catch (error) {
        outcomes.set(id, error);
        throw error;
      }
      outcomes.set(id, true);
      return true;
    };
  }

  const ofRequires: ReadyDirective = {
    prepare: (args, where) => checkOf(requiredRules(args, where), JSON.stringify(args)),
  };
  const requires = readyGuard(ofRequires);
  const authenticated = readyGuard({
    prepare: () => checkOf([ANY_CALLER], ''),
    impliedBy: ofRequires,
  });

  /** Has a subscription, and the socket of graphql-ws, end with their caller's access. */
  function watchCaller(visit: Visit, guard: Guard<Caller, GraphqlRequest>, given: ServerContext) {
    const recheck = () => guard.recheck(visit.request);
    const watchSubscription: Watch = (end) => {
      const principal = access.maybePrincipal(visit.request);
      return principal ? watch({ principal, recheck, end }) : () => undefined;
    };
    // V8 takes a function that is written in such an assignment for long-lived, and would then keep
    // each request until a full collection.
    visit[WATCH] = watchSubscription;
    const socket = isSocket(given) ? given.extra?.socket : undefined;
    const principal = socket && access.maybePrincipal(visit.request);
    if (!socket || !principal || watchedSockets.has(socket)) return;
    watchedSockets.add(socket);
    watchWebSocket(watch, socket, { principal, recheck });
  }

  function contextFunction(guard: Guard<Caller, GraphqlRequest>): ContextFunction<Context> {
    async function context(given: ServerContext, ...rest: unknown[]) {
      // graphql refuses such a schema itself, unless the server skips its validation.
      if (isDeclared && !installed.has(authenticated) && !installed.has(requires)) {
        throw new ConfigError(
          'typeDefs',
          'declared directives that nothing enforces. Call addGuards(schema, auth.guards).',
        );
      }
      const visit = visitFor(given, rest);
      const { request, verdicts } = visit;
      const isFirst = !verdicts.has(guard);
      if (isFirst) verdicts.set(guard, guard(request));
      const verdict = (await verdicts.get(guard)) as Verdict<Caller>;
      if (verdict.refusal) throw (request.opensSocket ? fieldError : requestError)(verdict.error);
      if (isFirst && verdict.headers) sendHeaders(given, verdict.headers);
      if (isFirst) watchCaller(visit, guard, given);
      return { principal: verdict.principal as Caller, [key]: visit };
    }
    const onSubscribe: ContextFunction<Context>['onSubscribe'] = (given, ...rest) =>
      context(given, ...rest).then(
        () => undefined,
        (error) => (error instanceof GraphQLError ? [error] : Promise.reject(error)),
      );
    return Object.assign(context, { onSubscribe });
  }

  return {
    principal: (context) => access.principal(requestOf(context)),
    maybePrincipal: (context) => access.maybePrincipal(requestOf(context)),
    token: (context) => access.token(requestOf(context)),
    authorize(context, ...rules) {
      const withContext = rules.map((rule) => withRequest(rule, () => context));
      try {
        access.authorize(requestOf(context), ...withContext);
      } catch (error) {
        throw asFieldError(error);
      }
    },
    require: (...rules) => contextFunction(pipeline.require(rules)),
    optional: (...given) => contextFunction(pipeline.optional(...given)),
    typeDefs() {
      isDeclared = true;
      return READY_TYPE_DEFS;
    },
    guards: { authenticated, requires },
  };
}
