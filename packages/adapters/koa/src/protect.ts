import { ConfigError, type ProtectOptions, type RouteInfo } from '@bearerkit/core';
import {
  type AvoidanceCheck,
  avoidanceCheck,
  type Framework,
  protectApp,
  routesOfApp,
} from '@bearerkit/core/internal';
import { gateAll, watchRouters } from './gates.ts';
import { type App, hidesGuard, type ReadApp, type Router, readApp, readRouter } from './routers.ts';

/** An app of Koa 2 or 3, whatever its state and context. */
interface KoaApp {
  readonly middleware: unknown[];
  listen: unknown;
}

const KOA: Framework<App, ReadApp> = {
  cures: {
    open: 'Put auth.require() before the handler, or auth.public() if it is open on purpose. Show a wrapped guard with wrapGuard(guard, wrapper). For a route that a library adds, use protect(app, { public: [path] }).',
    unknown:
      'Put app.use(auth.require()) before such middleware, or app.use(auth.public()) right before it if it is open on purpose. If it checks its callers itself, use protect(app, { trust: [middleware] }).',
    answer:
      'Put app.use(auth.require()) before other middleware, or app.use(auth.public()) right before it if it is open on purpose. If guards come after it, name what it serves in protect(app, { public: [path] }).',
  },
  arity: 1,
  hides: hidesGuard,
  read: readApp,
  install: ({ app }) => watchRouters(app.context),
  gate: gateAll,
};

function checked(caller: string, app: KoaApp): App {
  if (Array.isArray(app?.middleware)) return app as App;
  throw new ConfigError(caller, 'takes the app that new Koa() gives, and not a router or server.');
}

export const refuseIfAvoidable: AvoidanceCheck = avoidanceCheck(KOA, (router: Router, reader) => {
  readRouter(router, reader);
  // This router does not read the path of a guard as it reads that of a route.
  for (const scope of reader.scopes) scope.isApart = true;
});

/** Lists every route of an app with what it demands, whether or not the app is protected. */
export function routesOf(app: KoaApp): RouteInfo[] {
  return routesOfApp(KOA, checked('routesOf', app));
}

/**
 * Throws unless every route of `@koa/router` has a guard or `auth.public()`. From then on no
 * handler runs unless its guards have, however the URL is spelt. Call it once, after the routers
 * are added.
 *
 * @example
 * router.get('/health', auth.public(), health);
 * router.get('/orders', auth.require(hasScope('orders:read')), listOrders);
 * app.use(router.routes());
 * protect(app);
 */
export function protect(app: KoaApp, options?: ProtectOptions): void {
  protectApp(KOA, checked('protect', app), options);
}
