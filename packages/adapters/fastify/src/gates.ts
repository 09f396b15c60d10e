// Tells core's rule where each request is: one hook before all others, and one before each handler.

import { ConfigError } from '@bearerkit/core';
import type { Refusal } from '@bearerkit/core/extend';
import {
  type Cures,
  type Declarations,
  declarationOf,
  forMethod,
  keysOf,
  oddSpellingRefusal,
  PathIndex,
  type Protection,
  pathOf,
  type Row,
  spellingsOf,
  type Visit,
} from '@bearerkit/core/internal';
import { startVisit, visitOf } from '@bearerkit/core/node-internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { hooksOf, LOGGED, type LoggedRoute, ownHooks, type RouteLog } from './route-log.ts';
import { rowsOf } from './rows.ts';

export const CURES: Cures = {
  open: 'Give the route { onRequest: auth.require() }, or auth.public() if it is open on purpose. Show a wrapped guard with wrapGuard(guard, wrapper). For a route that a plugin adds, use protect(app, { public: [path] }).',
  answer:
    'Put auth.require() before another hook, or give setNotFoundHandler { preHandler: auth.public() }. For a path that is open on purpose, use protect(app, { public: [path] }).',
};

type Done = (error?: Error) => void;

function refuse(reply: FastifyReply, { status, headers, body }: Refusal): void {
  reply.code(status).headers(headers).send(body);
}

/** Puts the gates into an app, and into all that is added to it until it is ready. */
export function gateApp(log: RouteLog, declarations: Declarations): void {
  const gets = new PathIndex<Row>();

  const protection: Protection = {
    declarations,
    cures: CURES,
    spellings: spellingsOf([], []),
    // A hook answers for the route that Fastify has chosen. A not-found handler has no row, and
    // needs a guard that is not the whole app's.
    declares: (visit) =>
      visit.matches(visit.method).length > 0 ||
      visit.passed.some(
        (passed) => !log.scopes.get(log.app)?.some(({ guard }) => declarationOf(guard) === passed),
      ),
  };

  function matches(request: FastifyRequest, method: string): Row[] {
    if (method === request.method) {
      const route: LoggedRoute | undefined = Reflect.get(request.routeOptions.config, LOGGED);
      return [forMethod(route?.rows, method) ?? []].flat();
    }
    // Fastify does not say which route another method would take, so all that could are given.
    const segments = pathOf(request.url).split('/').filter(Boolean);
    return gets
      .along(segments)
      .filter(
        ({ info }) => info.path.endsWith('*') || keysOf(info.path).length === segments.length,
      );
  }

  function begin(request: FastifyRequest, reply: FastifyReply, done: Done): void {
    const { url } = startVisit(request.raw, reply.raw, protection, (method) =>
      matches(request, method),
    );
    if (protection.spellings.isOdd(url)) refuse(reply, oddSpellingRefusal());
    else done();
  }

  function gateRoute(route: LoggedRoute): void {
    // A wildcard may serve files, and a disk may ignore case.
    const maySendFiles = route.path.endsWith('*');
    function gate(request: FastifyRequest, reply: FastifyReply, done: Done): void {
      const visit = visitOf(request.raw) as Visit;
      const row = forMethod(route.rows, request.method);
      const isOdd = maySendFiles && protection.spellings.differsInCase(visit.url);
      const reason = isOdd ? oddSpellingRefusal() : row && visit.enter(row, true);
      if (reason && 'body' in reason) refuse(reply, reason);
      else done(reason);
    }
    route.options.preHandler = [
      ...ownHooks(route.options, 'preHandler'),
      Object.assign(gate, { isGate: true }),
    ] as never;
  }

  for (const scope of log.scopes.keys()) hooksOf(scope).onRequest.unshift(begin);
  for (const route of log.routes) gateRoute(route);
  log.onRoute = (route) => {
    // Fastify refuses this too, but only once the route is in its router, and without its hooks.
    if (log.isReady)
      throw new ConfigError(
        'protect',
        `has already checked the app, so ${route.path} comes too late.`,
      );
    // After the other `onRoute` hooks, which may add guards.
    route.scope.after(() => gateRoute(route));
  };
  log.app.addHook('onReady', async () => {
    const asSent: Row[] = [];
    for (const route of log.routes) {
      route.rows = rowsOf(log, route, declarations);
      const get = forMethod(route.rows, 'GET');
      if (get) gets.add(keysOf(route.path), get);
      for (const row of route.rows.values()) asSent.push({ ...row, path: encodeURI(row.path) });
    }
    protection.spellings = spellingsOf(asSent, []);
  });
}
