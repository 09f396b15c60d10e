// Tells core's rule where each request is. Only the app's own middleware, layers and contexts are
// touched. A router may serve other apps too, so a gate acts only on a protected app's request.

import { ReadStream } from 'node:fs';
import {
  type ClosedApp,
  declarationOf,
  forMethod,
  oddSpellingRefusal,
  type Row,
  type Visit,
} from '@bearerkit/core/internal';
import { isSuccess, startVisit, visitOf } from '@bearerkit/core/node-internal';
import type { ParameterizedContext as Context, Middleware, Next } from 'koa';
import { refuse } from './refuse.ts';
import {
  type App,
  gateFor,
  type Layer,
  type Layers,
  ownSteps,
  type ReadApp,
  type Router,
  readRouter,
  rowsAt,
} from './routers.ts';

type Closed = ClosedApp<App, ReadApp>;
type KoaVisit = Visit & { readonly protection: Closed };
type Act = (visit: KoaVisit, row: Row, ctx: Context, next: Next) => unknown;

const ROUTER = Symbol('router');
const hiddenRouters = new WeakMap<Router, Layers>();
const hiddenRows = new WeakMap<Layer, Map<string, Row>>();

function koaVisit(ctx: Context): KoaVisit | undefined {
  const visit = visitOf(ctx.req) as KoaVisit | undefined;
  return visit?.protection.reading?.layers instanceof Map ? visit : undefined;
}

/** Koa sends an answer only when all middleware has returned. */
const hasAnswer = (ctx: Context): boolean => isSuccess(ctx.status) || ctx.respond === false;

function proceed(visit: Visit, row: Row, isAtGate: boolean, ctx: Context, next: Next): unknown {
  const reason = visit.enter(row, isAtGate);
  if (!reason) return next();
  if ('body' in reason) return refuse(ctx, reason);
  throw reason;
}

/** Passes a request on, and leaves an answer to whoever made it. */
async function passOn(visit: Visit, ctx: Context, next: Next): Promise<void> {
  const { row } = visit;
  if (!hasAnswer(ctx)) visit.row = undefined;
  await next();
  if (!hasAnswer(ctx)) visit.row = row;
}

/** Runs middleware that has a row of its own, and gives that row the answer if it has made one. */
async function runAsRow(visit: Visit, row: Row, ctx: Context, next: Next): Promise<void> {
  const earlier = hasAnswer(ctx) && { row: visit.row, isFile: visit.isFile };
  await proceed(visit, row, true, ctx, async () => {
    Object.assign(visit, { mount: row }, earlier);
    await (row.handler as Middleware)(ctx, () => {
      visit.mount = undefined;
      return passOn(visit, ctx, next);
    });
  });
  if (visit.row !== row) return;
  visit.isFile = ctx.body instanceof ReadStream;
  if (!hasAnswer(ctx)) visit.row = undefined;
}

/** Whether middleware must be told from what else may answer. Most needs no more than a `require`. */
function needsRow(row: Row | undefined): row is Row {
  if (!row?.handler) return false;
  const isLenient = (guard: object) => declarationOf(guard)?.access !== 'required';
  return row.isListed || row.isTrusted || row.guards.some(isLenient);
}

/** Runs the guards that the router has left out, because it matches them apart from the route. */
function runAll([guard, ...later]: readonly object[], ctx: Context, next: Next): Promise<unknown> {
  return guard ? (guard as Middleware)(ctx, () => runAll(later, ctx, next)) : next();
}

/** A step for a layer, which acts on the requests of protected apps that have a row for it. */
function layerGate(layer: Layer, act: Act, own?: Middleware): Middleware {
  return gateFor(own, (ctx, next) => {
    const visit = koaVisit(ctx);
    const rows = visit?.protection.reading.layers.get(layer) ?? hiddenRows.get(layer);
    const row = forMethod(rows, ctx.method);
    if (visit && row) return act(visit, row, ctx, next);
    return own ? own(ctx, next) : next();
  });
}

function gatedRoute(layer: Layer, gate: Middleware, isWrapped: boolean): Middleware[] {
  const steps = ownSteps(layer.stack);
  const [first] = steps as [Middleware];
  // A tracer's wrapper hides the router's mark on a `param` callback.
  const hasCallback =
    'param' in first || (isWrapped && layer.paramNames.length > 0 && !declarationOf(first));
  const begin: Act = (visit, row, ctx, next) => {
    visit.passedBeforeRoute = visit.passed.length;
    const missed = visit.missed(row.outer);
    if (missed.length === 0 && !hasCallback) return proceed(visit, row, false, ctx, next);
    return runAll(missed, ctx, async () => {
      // A callback's 404 would tell a stranger which records exist.
      const guard = hasCallback && (await visit.refusingGuard(row, ctx));
      return runAll(guard ? [guard] : [], ctx, async () => proceed(visit, row, false, ctx, next));
    });
  };
  const admit: Act = (visit, row, ctx, next) => proceed(visit, row, true, ctx, next);
  const end: Act = (visit, _row, ctx, next) => passOn(visit, ctx, next);
  const gated = steps.toSpliced(steps.lastIndexOf(gate), 0, layerGate(layer, admit));
  return [layerGate(layer, begin), ...gated, layerGate(layer, end)];
}

function gateLayers(layers: Layers, isWrapped: boolean): void {
  for (const [layer, rows] of layers) {
    const [row] = rows.values();
    // Always a new list, since a nested router's copy of the layer may share the old one.
    if (row?.gate) layer.stack = gatedRoute(layer, row.gate as Middleware, isWrapped);
    else if (needsRow(row)) layer.stack = [layerGate(layer, runAsRow, row.handler as Middleware)];
  }
}

/** Reads a router that is new or has grown, and gates its layers. */
function keepCurrent(closed: Closed, router: Router): void {
  const listed = closed.reading.routers.get(router);
  const known = listed ?? hiddenRouters.get(router);
  const last = router.stack.at(-1);
  if (known?.size === router.stack.length && (!last || known.has(last))) return;
  if (listed) closed.renew();
  else gateHidden(closed, router);
}

function gateHidden(closed: Closed, router: Router): void {
  const layers = readRouter(router, closed.hiddenReader());
  hiddenRouters.set(router, layers);
  for (const [layer, rows] of layers) hiddenRows.set(layer, rows);
  gateLayers(layers, closed.reading.isWrapped);
}

// Every router names itself here before it runs a route, also one that other middleware hides.
const ROUTER_PROPERTY: PropertyDescriptor & ThisType<Context & { [ROUTER]?: unknown }> = {
  configurable: true,
  get() {
    return this[ROUTER];
  },
  set(router: Router | undefined) {
    this[ROUTER] = router;
    const visit = koaVisit(this);
    if (visit && Array.isArray(router?.stack)) keepCurrent(visit.protection, router);
  },
};

/** `holder` is the prototype of an app's contexts, or the context of an app that has mounted it. */
export function watchRouters(holder: object): void {
  Object.defineProperty(holder, 'router', ROUTER_PROPERTY);
}

/** Starts a visit, and says whether the URL may go on. */
function begin(closed: Closed, ctx: Context): boolean {
  if (closed.reading.middleware.length !== closed.app.middleware.length) closed.renew();
  startVisit(ctx.req, ctx.res, closed, (method) => rowsAt(closed.reading, ctx.path, method));
  if (ctx.app !== (closed.app as unknown)) watchRouters(ctx);
  return !closed.spellings.isOdd(ctx.url);
}

/** Gives a request back to the app around this one, if it leaves without an answer. */
async function leave(ctx: Context, next: Next): Promise<void> {
  const visit = koaVisit(ctx);
  visit?.setInside(hasAnswer(ctx));
  await next();
  if (!hasAnswer(ctx)) visit?.setInside(true);
}

/** The list keeps its length, because requests that are under way count their place in it. */
export function gateAll(closed: Closed): void {
  const { app, reading } = closed;
  gateLayers(reading.layers, reading.isWrapped);
  for (const [position, step] of ownSteps(app.middleware).entries()) {
    const part = reading.middleware[position];
    const row = !(part instanceof Map) && needsRow(part) && part;
    const isLast = position === app.middleware.length - 1;
    const gate: Middleware = (ctx, next) => {
      if (position === 0 && !begin(closed, ctx)) return refuse(ctx, oddSpellingRefusal());
      const onward = isLast && ctx.app !== (app as unknown) ? () => leave(ctx, next) : next;
      const visit = row && koaVisit(ctx);
      return row && visit ? runAsRow(visit, row, ctx, onward) : step(ctx, onward);
    };
    app.middleware[position] = position === 0 || isLast || row ? gateFor(step, gate) : step;
  }
}
