// Notes the routes and guards of each app as they are added, before a tracer can wrap them.

import { subscribe } from 'node:diagnostics_channel';
import { ConfigError } from '@bearerkit/core';
import { type Declarations, declarationOf, type Row } from '@bearerkit/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';

/** The hooks that run before the handler and can take a guard, in their order. */
export const BEFORE_HANDLER = ['onRequest', 'preValidation', 'preHandler'] as const;

export type HookName = (typeof BEFORE_HANDLER)[number];

export interface LoggedRoute {
  readonly scope: FastifyInstance;
  readonly path: string;
  /** Later `onRoute` hooks may still change it. */
  readonly options: RouteOptions & { readonly routePath: string };
  /** Its own hooks as the app gave them, in the order of `BEFORE_HANDLER`. */
  readonly given: object[][];
  /** By method. They are set when a protected app is ready. */
  rows?: Map<string, Row>;
}

/** The routes of one app. Fastify tells of each as it is added, and has no list to ask for later. */
export interface RouteLog {
  readonly app: FastifyInstance;
  readonly routes: LoggedRoute[];
  /** The app and the scope of each plugin, with the guards that were added as its hooks. */
  readonly scopes: Map<object, { readonly name: string; readonly guard: object }[]>;
  isReady: boolean;
  /** These two are set by `protect`. */
  declarations?: Declarations;
  onRoute?: (route: LoggedRoute) => void;
}

// Registered, so that the ESM and CommonJS copies of this package agree.
const LOG = Symbol.for('bearerkit.routeLog');
/** Under this, a route's `config` has its entry in the log. */
export const LOGGED: unique symbol = Symbol.for('bearerkit.loggedRoute');

/** The log of an app, or of the app to which a plugin's scope belongs. */
export function logOf(app: object): RouteLog | undefined {
  return Reflect.get(app, LOG);
}

/** Fastify keeps a scope's hooks under a symbol that it does not export, and only appends to them. */
export function hooksOf(scope: object): Record<'onRequest' | 'onRoute', unknown[]> {
  const key = Object.getOwnPropertySymbols(scope).find(
    ({ description }) => description === 'fastify.hooks',
  );
  if (key) return Reflect.get(scope, key);
  throw new ConfigError('protect', 'cannot find the hooks of this Fastify. Use version 5.');
}

export const ownHooks = (options: RouteOptions, name: HookName): object[] =>
  [options[name] ?? []].flat();

/** Tracers replace `addHook` with one that wraps each hook, so this stays outside of whatever is set. */
function watchAddHook(
  log: RouteLog,
  scope: object,
  addHook: (name: string, hook: object) => unknown,
): void {
  function watched(this: object, name: string, hook: object): unknown {
    if (declarationOf(hook)) log.scopes.get(this)?.push({ name, guard: hook });
    return addHook.call(this, name, hook);
  }
  Object.defineProperty(scope, 'addHook', {
    configurable: true,
    enumerable: true,
    get: () => watched,
    set(replacement) {
      watchAddHook(log, this, replacement);
    },
  });
}

export function startLog(app: FastifyInstance): RouteLog {
  const log: RouteLog = { app, routes: [], scopes: new Map([[app, []]]), isReady: false };
  Object.defineProperty(app, LOG, { value: log });
  hooksOf(app).onRoute.unshift(function (this: FastifyInstance, options: LoggedRoute['options']) {
    const given = BEFORE_HANDLER.map((name) => ownHooks(options, name));
    const route = { scope: this, path: options.url, options, given };
    options.config = { ...options.config, [LOGGED]: route };
    log.onRoute?.(route);
    log.routes.push(route);
  });
  app.addHook('onRegister', (scope) => {
    log.scopes.set(scope, []);
  });
  app.addHook('onReady', (done) => {
    log.isReady = true;
    done();
  });
  watchAddHook(log, app, app.addHook as never);
  return log;
}

// Fastify announces each new app here, so that no route comes before the log. This is why the
// package declares side effects.
subscribe('fastify.initialization', (message) => {
  const { fastify } = message as { fastify: FastifyInstance };
  if (!logOf(fastify) && fastify.version.startsWith('5.')) startLog(fastify);
});
