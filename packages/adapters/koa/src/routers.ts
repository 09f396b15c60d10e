// Reads the middleware of an app and the layers of `@koa/router` into rows.

import {
  declarationOf,
  forMethod,
  type ReadMiddleware,
  type RouterReader,
  type Row,
} from '@bearerkit/core/internal';
import type { Middleware } from 'koa';
import { keptVisible } from './visible.ts';

/** A route of `@koa/router`, or without methods what was given to its `use`. */
export interface Layer {
  readonly path: string | RegExp;
  readonly methods: readonly string[];
  readonly opts: { readonly end?: boolean };
  readonly paramNames: readonly unknown[];
  stack: Middleware[];
  match(path: string): boolean;
}

/** Nested routers are in its stack too, since `use` copies their layers. */
export interface Router {
  readonly stack: readonly Layer[];
  readonly exclusive?: unknown;
}

export interface App {
  readonly middleware: Middleware[];
  readonly context: object;
  use(middleware: Middleware): unknown;
  listen: unknown;
}

/** Each layer's row for each of its methods, or for `ALL`. */
export type Layers = Map<Layer, Map<string, Row>>;

export interface ReadApp {
  readonly routers: Map<Router, Layers>;
  /** Those of all the routers, in order. */
  readonly layers: Layers;
  /** For each middleware, its row, or its layers if it is a router. */
  readonly middleware: (Row | Layers | undefined)[];
  /** A tracer wraps the app's middleware, so that nothing can be told from its text. */
  readonly isWrapped: boolean;
}

// What versions 12 to 15 of the router put after the prefix for a `use` without a path.
const ANY_PATH = /(\(\[\^\/\]\*\)|\(\?:\\\/\|\$\)|\{\/\*rest\})$/;
// `router.all` takes every method that Node knows, and there are over 30.
const MANY_METHODS = 20;
const WRAPPED = 'a tracer hides what middleware serves, so its answers are checked as they leave';

/** Middleware as the app gave it, without what `protect` has put round it and between it. */
export function ownSteps(steps: readonly Middleware[]): Middleware[] {
  return steps.flatMap((step) => (step as { bearerkitOwn?: Middleware[] }).bearerkitOwn ?? step);
}

/** Marks a gate that stands in place of `own`, or of nothing. */
export function gateFor(own: Middleware | undefined, gate: Middleware): Middleware {
  return keptVisible(Object.assign(gate, own, { bearerkitOwn: own ? [own] : [] }));
}

function rowsOf(layer: Layer, reader: RouterReader): Row[] {
  const chain = ownSteps(layer.stack);
  const written = String(layer.path);
  if (layer.methods.length > 0) {
    const methods = layer.methods.length > MANY_METHODS ? ['ALL'] : layer.methods;
    return methods.flatMap((method) => reader.route([written], method, chain));
  }
  const paths = [written.replace(ANY_PATH, '') || '/'];
  const isPrefix = ANY_PATH.test(written) || layer.opts.end === false;
  // `use` makes a layer of each function that it is given.
  const [step] = chain as [Middleware];
  return declarationOf(step)
    ? reader.guard(paths, step, isPrefix)
    : reader.middleware(paths, { step });
}

export function readRouter(router: Router, reader: RouterReader): Layers {
  const byMethod = (layer: Layer) => new Map(rowsOf(layer, reader).map((row) => [row.method, row]));
  return new Map(router.stack.map((layer) => [layer, byMethod(layer)]));
}

/** What middleware is known to serve. Bundlers change names, but not the members and texts used. */
function described(step: Middleware): ReadMiddleware {
  const source = Function.prototype.toString.call(step);
  if (/\.mountPath\s*=/.test(source)) {
    return { step, serves: 'routes', note: 'koa-mount, which hides its path and what it serves' };
  }
  if (source.includes('next() called multiple times')) {
    return { step, serves: 'routes', note: 'koa-compose, which hides its parts' };
  }
  const isStatic =
    /\(\s*(\w+),\s*\1\.path,\s*\w+\)/.test(source) && /HEAD/.test(source) && /404/.test(source);
  return isStatic ? { step, serves: 'files', note: 'static files' } : { step };
}

/** What an app keeps of a function that is given to its `use`. */
function keptOf(app: App, probe: Middleware): Middleware | undefined {
  app.use(probe);
  return app.middleware.pop();
}

const routerIn = (step: Middleware): Router | undefined => {
  const { router } = step as { router?: Router };
  return Array.isArray(router?.stack) ? router : undefined;
};

/** Whether a tracer wraps what this app is given, and leaves no sign of a guard. */
export function hidesGuard(app: App, probe: Middleware): boolean {
  // An exclusive router leaves out what it was given to `use`, so its guards must be seen.
  if (ownSteps(app.middleware).some((step) => routerIn(step)?.exclusive)) return false;
  return !declarationOf(keptOf(app, keptVisible(probe)));
}

export function readApp(app: App, reader: RouterReader): ReadApp {
  const plain: Middleware = () => undefined;
  const isWrapped = keptOf(app, plain) !== plain;
  const routers = new Map<Router, Layers>();
  const middleware = ownSteps(app.middleware).map((step) => {
    if (declarationOf(step)) return reader.guard(['/'], step)[0];
    const router = routerIn(step);
    if (!router) {
      const found = isWrapped ? { step, note: WRAPPED, isTraced: true } : described(step);
      return reader.middleware(['/'], found)[0];
    }
    const inner = reader.router(['/']);
    // A router that is used twice answers at its first place.
    if (!routers.has(router)) routers.set(router, readRouter(router, inner));
    return routers.get(router);
  });
  const layers = new Map([...routers.values()].flatMap((each) => [...each]));
  return { routers, layers, middleware, isWrapped };
}

/** The rows that a request would come to, by the routers' own matching. */
export function rowsAt({ middleware }: ReadApp, path: string, method: string): Row[] {
  const found: Row[] = [];
  for (const part of middleware) {
    // The app's guards run for every request, and a router's only with one of its routes.
    if (part instanceof Map) {
      for (const [layer, rows] of part) {
        const row = layer.methods.length > 0 && layer.match(path) && forMethod(rows, method);
        if (row) found.push(row);
      }
    } else if (part && !part.handler) found.push(part);
  }
  return found;
}
