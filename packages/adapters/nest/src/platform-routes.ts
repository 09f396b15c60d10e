import type { IncomingMessage, ServerResponse } from 'node:http';
import { demandOf, flowRoutesOf, joinPaths } from '@bearerkit/core/internal';
import type { AbstractHttpAdapter, ModulesContainer } from '@nestjs/core';
import { around, type GuardedRoute, noteHandlerNames, partsOf } from './handlers.ts';
import type { Hold } from './hold.ts';
import { METHOD_NAME } from './policy.ts';

// Nest runs no guard for what is added straight to Express or Fastify, or by a module's `configure`,
// and keeps no list of it. So this app's own adapter and server are watched. No prototype is changed.

type AnyFunction = (...parameters: never[]) => unknown;

interface ExpressRoute {
  readonly path: unknown;
  readonly stack: { readonly method?: string; readonly handle: object }[];
}

type FastifyRoute = { method: string | string[]; url: string; handler: object; config?: object };
type FastifyReply = { raw: ServerResponse; request: { raw: IncomingMessage }; hijack(): void };

/** What a module's `configure` gets. */
interface Consumer {
  build(): { forRoutes: object[] }[];
  readonly routeInfoPathExtractor: { extractPathsFrom(route: object): string[] };
}

/** A route or middleware. Most middleware only passes requests on, and then needs no declaration. */
export interface PlatformRoute extends GuardedRoute {
  /** Where middleware is mounted. */
  readonly base?: string;
  /** One of the routes that @fastify/static adds, one for each file. */
  readonly isFile?: boolean;
  /** It is taken to pass requests on `always`, or if a controller has routes at its path. */
  readonly passesOn?: 'always' | 'beforeControllers';
}

/** What the watchers tell, and ask of, the app's `protect`. */
interface PlatformListener {
  /** `read` is called later, since a route of Express gets its handlers after it is made. */
  add(read: () => PlatformRoute[]): void;
  readonly hold: Hold;
  /** Fastify's plugins add their routes after Nest's last hook. This comes once they have. */
  onReady(): void;
}

/** Nest copies a method's metadata to the handler that it registers. */
const isControllers = (handler: object): boolean => Reflect.hasMetadata(METHOD_NAME, handler);

// Recognises express.static and a mounted sub-app by text in their source that no minifier changes.
const SERVING_SOURCE = /GET, HEAD.*directory|\.handle\(.*\.request\b.*\.response\b/s;

const servesByItself = (handler: AnyFunction): boolean =>
  'handle' in handler || SERVING_SOURCE.test(Function.prototype.toString.call(handler));

/** The guards of @bearerkit/express count, as far as they come first. */
function leadingGuards(handlers: readonly object[]): object[] {
  return handlers.slice(0, [...handlers.map(demandOf), undefined].indexOf(undefined));
}

/** What middleware at some paths adds. `assumed` says when it is taken to pass requests on. */
function middlewareRoutes(given: unknown[], assumed?: PlatformRoute['passesOn']): PlatformRoute[] {
  const all = given.flat(Number.POSITIVE_INFINITY);
  const paths = all.filter((each) => each && typeof each !== 'function').map(String);
  const handlers = all.filter((each): each is AnyFunction => typeof each === 'function');
  const guards = leadingGuards(handlers);
  return (paths.length > 0 ? paths : ['/']).flatMap((base) =>
    handlers.slice(guards.length).flatMap((handler): PlatformRoute[] => {
      const ofFlows = flowRoutesOf(handler);
      if (ofFlows)
        return ofFlows.map(({ method, path }) => ({ method, path, guards, kind: 'flow' }));
      const handlesErrors = handler.length === 4 && !assumed;
      if (handlesErrors) return [];
      const route = { method: 'ALL', path: joinPaths(base, '/*'), base, guards, handler };
      const byPlace = base === '/' ? 'always' : assumed;
      const passesOn = servesByItself(handler) ? undefined : byPlace;
      return [{ ...route, kind: 'opaque', note: 'middleware', passesOn }];
    }),
  );
}

/** `/queues` for Nest's `/queues/{*rest}` or `/queues$`. */
const baseOf = (path: string): string => path.replace(/\/?(\$|\{?\/?\*.*|\(\.\*\).*)$/, '') || '/';

/** Nest hides each function in a class of its own, so they are noted as the module gives them. */
function watchConfigure(module: object, listener: PlatformListener): void {
  around(module, 'configure', (configure, [given]) => {
    const consumer = given as Consumer;
    around(consumer, 'apply', (apply, handlers) => {
      const chain = apply() as object;
      around(chain, 'forRoutes', (forRoutes, routes) => {
        const result = forRoutes();
        const paths = (consumer.build().at(-1)?.forRoutes ?? [])
          .flatMap((route) => consumer.routeInfoPathExtractor.extractPathsFrom(route))
          .map(baseOf);
        const isEverywhere = routes.some((route) =>
          /^\/?(\{?\/?\*|\(\.\*\)|$)/.test(Object(route).path ?? route),
        );
        const passesOn = isEverywhere ? 'always' : 'beforeControllers';
        if (paths.length > 0) listener.add(() => middlewareRoutes([paths, handlers], passesOn));
        return result;
      });
      return chain;
    });
    return configure();
  });
}

function expressRoutes({ path, stack }: ExpressRoute): GuardedRoute[] {
  if (stack.length > 0 && stack.every(({ handle }) => isControllers(handle))) return [];
  // A route that is only just being added has no method yet.
  const methods = stack.length > 0 ? new Set(stack.map(({ method }) => method)) : [undefined];
  return [...methods].flatMap((method) => {
    const own = stack.filter((layer) => !layer.method || layer.method === method);
    const guards = leadingGuards(own.map(({ handle }) => handle));
    const paths = [path].flat().map((each) => String(each).replace(/^(?!{?\/)/, '/'));
    return paths.map((each) => ({ method: method?.toUpperCase() ?? 'ALL', path: each, guards }));
  });
}

function watchExpress(adapter: AbstractHttpAdapter, listener: PlatformListener): void {
  const server = adapter.getInstance();
  // Express has forgotten the paths of earlier middleware, so only what is known to serve is listed.
  for (const { route, handle } of server.router.stack) {
    listener.add(() => (route ? expressRoutes(route) : middlewareRoutes([handle])));
  }
  let isNestsOwn = false;

  function unlisted(proceed: () => unknown): unknown {
    isNestsOwn = true;
    try {
      return proceed();
    } finally {
      isNestsOwn = false;
    }
  }

  around(server, 'handle', (proceed, [request, response]) => {
    if (listener.hold(request as IncomingMessage, response as ServerResponse)) proceed();
  });
  around(server, 'use', (proceed, parameters) => {
    if (!isNestsOwn) listener.add(() => middlewareRoutes(parameters));
    return proceed();
  });
  around(server, 'route', (proceed) => {
    const route = proceed() as ExpressRoute;
    if (!isNestsOwn) listener.add(() => expressRoutes(route));
    return route;
  });
  around(adapter, 'setNotFoundHandler', unlisted);
  around(adapter, 'setErrorHandler', unlisted);
  // The middleware of modules, which `watchConfigure` has listed.
  around(adapter, 'createMiddlewareFactory', (proceed) => {
    const register = proceed() as AnyFunction;
    return (...parameters: never[]) => unlisted(() => register(...parameters));
  });
}

function watchFastify(adapter: AbstractHttpAdapter, listener: PlatformListener): void {
  const server = adapter.getInstance();
  if (server.printRoutes().includes('/')) {
    const note = 'routes that Fastify had before Nest';
    listener.add(() => [{ method: 'ALL', path: '/*', kind: 'opaque', note }]);
  }
  // Middleware runs in a hook that may be ahead of ours already. Then the hold is the first middleware.
  if (server.hasDecorator('use')) {
    server.use((request: IncomingMessage, response: ServerResponse, next: () => void) => {
      if (listener.hold(request, response)) next();
    });
  }
  let isControllersRoute = false;
  around(adapter, 'use', (proceed, parameters) => {
    listener.add(() => middlewareRoutes(parameters));
    return proceed();
  });
  around(adapter, 'injectRouteOptions', (proceed, parameters) => {
    isControllersRoute = isControllers(parameters.at(-1) as object);
    try {
      return proceed();
    } finally {
      isControllersRoute = false;
    }
  });
  server.addHook('onRoute', ({ method, url, handler, config = {} }: FastifyRoute) => {
    // Nest wraps some handlers, which drops their metadata, and adds others by another way.
    if (isControllersRoute || isControllers(handler)) return;
    // The route of @fastify/cors answers only preflights.
    const isPreflight = method === 'OPTIONS' && url === '*';
    if (isPreflight && server.hasRequestDecorator('corsPreflightEnabled')) return;
    const isFile = 'file' in config && 'rootPath' in config;
    listener.add(() => [method].flat().map((each) => ({ method: each, path: url, isFile })));
  });
  server.addHook('onRequest', (_request: unknown, reply: FastifyReply, done: () => void) => {
    if (!listener.hold(reply.request.raw, reply.raw)) reply.hijack();
    done();
  });
  server.addHook('onReady', async () => listener.onReady());
}

/** Starts to note what is added to an app's server. Says whether to wait for `onReady`. */
export function watchPlatform(
  adapter: AbstractHttpAdapter,
  modules: ModulesContainer,
  listener: PlatformListener,
): boolean {
  // Nest calls this when the app starts. Every module exists by then, and none is configured yet.
  around(adapter, 'init', (proceed) => {
    for (const part of partsOf(modules)) noteHandlerNames(part);
    const instances = [...modules.values()].map(({ instance }) => Object(instance));
    for (const each of instances) if (each.configure) watchConfigure(each, listener);
    return proceed();
  });
  const server = Object(adapter.getInstance());
  const isFastify = 'printRoutes' in server;
  if (isFastify) watchFastify(adapter, listener);
  // Express 4 throws when `router` is read.
  else if (!('lazyrouter' in server) && server.router?.stack) watchExpress(adapter, listener);
  return isFastify;
}
