import { createAuth, hasRole, protect, routesOf, wrapGuard } from '@bearerkit/koa';
import Router15 from '@koa/router';
import Koa from 'koa';
import mountAt from 'koa-mount';
import Router14 from 'koa-router14';
import serveFiles from 'koa-static';
import { describe, expect, test } from 'vitest';
import {
  admin,
  filesFolder,
  lines,
  serve,
  user,
  verifier,
} from '../../../core/test/support/node/http/apps.ts';

const auth = createAuth(verifier);
const admins = auth.require(hasRole('admin'));
const folder = filesFolder();
const secret = (ctx) => {
  ctx.body = 'SECRET';
};
const cache = (ctx, next) => (ctx.query.hit ? secret(ctx) : next());
const tellError = (ctx, next) =>
  next().catch((error) => Object.assign(ctx, { status: 500, body: error.message }));
const filled = (app, middleware) =>
  middleware.reduce(
    (_app, each) => app.use(each.routes?.() ?? each),
    Object.assign(app, { silent: true }),
  );
const appOf = (...middleware) => filled(new Koa(), middleware);

function started(app, options?) {
  protect(app, options);
  return serve(app.callback());
}

describe.each([
  ['@koa/router 14', Router14],
  ['@koa/router 15', Router15],
])('%s', (_name, Router) => {
  const report = (router = new Router()) => router.get('/api/report', admins, secret);

  test.for([
    ['require()', auth.require()],
    ['optional()', auth.optional()],
    ['public()', auth.public()],
  ])('a cache after %s serves no route that demands more', async ([, first]) => {
    for (const app of [
      appOf(first, cache, report()),
      appOf(first, cache, admins, secret),
      appOf(report(new Router().get('/api/report', first, cache))),
      appOf(report(new Router().get('/api/*rest', first, cache))),
      appOf(report(new Router().use(first, cache))),
      appOf(report(new Router().use('/api', first, cache))),
      appOf(auth.public(), serveFiles(folder), first, cache, report()),
    ]) {
      const call = await started(app);
      expect((await call('/api/report', { token: admin })).text).toBe('SECRET');
      for (const method of ['GET', 'POST', 'OPTIONS']) {
        expect((await call('/api/report?hit=1', { token: user, method })).text).not.toBe('SECRET');
      }
    }
  });

  test('a write straight to Node’s response is held too', async () => {
    const direct = (ctx) => {
      ctx.respond = false;
      setImmediate(() => ctx.res.writeHead(200).end('SECRET'));
    };
    expect(await (await started(appOf(direct, report())))('/api/report')).toMatchObject({
      status: 500,
      text: '',
    });
    const call = await started(appOf(new Router().get('/', admins, direct), auth.public(), direct));
    expect(await call.statuses(['/', '/other'], { token: admin })).toEqual([200, 200]);
  });

  test('a public route that passes on declares nothing after it', async () => {
    const router = new Router().get('/:name', auth.public(), (_ctx, next) => next());
    expect((await (await started(appOf(router, secret)))('/data')).status).toBe(500);
  });

  test('open middleware before a guard is cured by `public`', async () => {
    const icon = (ctx, next) => (ctx.path === '/icon' ? secret(ctx) : next());
    const statusOf = async (options?) =>
      (await (await started(appOf(auth.public(), icon, admins, report()), options))('/icon'))
        .status;
    expect([await statusOf(), await statusOf({ public: ['/icon'] })]).toEqual([500, 200]);
  });

  test('public files may share a URL with a later route', async () => {
    const app = appOf(
      auth.public(),
      serveFiles(folder),
      new Router().get('/:name', admins, secret),
    );
    expect(await (await started(app)).statuses(['/open.txt', '/other'])).toEqual([200, 401]);
  });

  test('an inner app’s public() ends with that app', async () => {
    const inner = appOf(report(), auth.public(), (_ctx, next) => next());
    protect(inner);
    const mounted = mountAt(inner);
    const call = await started(appOf(mounted, secret), { trust: [mounted] });
    expect(await call.statuses(['/api/report', '/other'], { token: admin })).toEqual([200, 500]);
  });

  test('a stranger gets the 401 before a param callback, and a rule still gets what that loads', async () => {
    const loaded = [];
    const owner = auth.require((caller, ctx) => ctx.state.patient === caller.subject);
    const router = new Router().param('name', (name, ctx, next) => {
      loaded.push(name);
      ctx.state.patient = name;
      return name === 'eve' ? ctx.throw(404) : next();
    });
    const call = await started(appOf(router.get('/patients/:name', owner, secret)));
    const paths = ['/patients/bob', '/patients/ada', '/patients/eve'];
    expect(await call.statuses(paths)).toEqual([401, 401, 401]);
    expect(loaded).toEqual([]);
    expect(await call.statuses(paths, { token: user })).toEqual([200, 403, 404]);
  });

  test('a wrapper is seen with wrapGuard, and cannot go on without its guard', async () => {
    const wrapper = () =>
      wrapGuard(admins, (ctx, next) => (ctx.query.skip ? next() : admins(ctx, next)));
    const app = appOf(
      new Router().get('/a', wrapper(), secret),
      new Router({ prefix: '/b' }).use(wrapper()).get('/', secret),
    );
    const call = await started(app);
    expect(lines(routesOf(app))).toEqual([
      'GET /a required role admin',
      'GET /b required role admin',
    ]);
    expect(await call.statuses(['/a', '/B', '/a?skip=1', '/b?skip=1'], { token: user })).toEqual([
      403, 403, 500, 400,
    ]);
    expect(await call.statuses(['/a', '/B'], { token: admin })).toEqual([200, 200]);
  });

  test('under a tracer that hides guards the app starts, says so, and is as closed', async () => {
    const hide = (step) => (ctx, next) => step(ctx, next);
    class Traced extends Koa {
      use(step) {
        for (const layer of step.router?.stack ?? []) layer.stack = layer.stack.map(hide);
        return super.use(step.router ? step : hide(step));
      }
    }
    const open = new Router().get('/open', auth.public(), secret).get('/forgotten', secret);
    const staff = new Router({ prefix: '/admin' }).use(admins).get('/users', secret);
    const app = filled(new Traced(), [auth.optional(), open, auth.require(), cache, staff]);
    const call = await started(app);
    expect(routesOf(app)[0]).toMatchObject({
      access: 'unknown',
      note: expect.stringContaining('tracer'),
    });
    const paths = ['/open', '/forgotten', '/admin/users', '/admin/users?hit=1'];
    expect(await call.statuses(paths, { token: user })).toEqual([200, 500, 403, 500]);
    expect((await call('/ADMIN/users', { token: user })).text).not.toBe('SECRET');
    expect((await call('/admin/users', { token: admin })).text).toBe('SECRET');
  });

  test('without protect, a router’s guard with a path refuses to work', async () => {
    const build = () =>
      appOf(
        tellError,
        new Router({ prefix: '/admin' }).use(admins).get('/users', secret),
        new Router().get('/legacy', secret),
      );
    const call = await serve(build().callback());
    for (const _time of [1, 2]) {
      expect((await call('/admin/users', { token: admin })).text).toContain(
        'protect(app, { allowUndeclared: true })',
      );
    }
    expect((await call('/ADMIN/users')).text).not.toBe('SECRET');
    const cured = await started(build(), { allowUndeclared: true });
    expect(await cured.statuses(['/admin/users', '/ADMIN/users', '/legacy'])).toEqual([
      401, 401, 200,
    ]);
    expect((await cured('/admin/users', { token: admin })).text).toBe('SECRET');
  });

  test('a router that has served a protected app still needs protect in each other app', async () => {
    const router = new Router({ prefix: '/admin' }).use(admins).get('/users', secret);
    const inProtected = await started(appOf(router));
    expect((await inProtected('/admin/users', { token: admin })).text).toBe('SECRET');
    for (const other of [appOf(tellError, router), appOf(tellError, router)]) {
      const call = await serve(other.callback());
      const { text } = await call('/admin/users', { token: admin });
      expect((await call('/ADMIN/users')).text).not.toBe('SECRET');
      expect(text).toContain('protect(app, { allowUndeclared: true })');
    }
    expect((await inProtected('/admin/users', { token: admin })).text).toBe('SECRET');
  });

  test('without protect, a guard on a route, a whole router or the app needs nothing', async () => {
    const app = appOf(
      auth.require(),
      new Router({ prefix: '/a' }).get('/', admins, secret),
      new Router().use(admins).get('/b', secret),
    );
    const call = await serve(app.callback());
    expect(await call.statuses(['/a', '/b'], { token: admin })).toEqual([200, 200]);
    expect(await call.statuses(['/a', '/B'], { token: user })).toEqual([403, 403]);
  });

  test('authorize refuses as a guard does, unless the app answers itself', async () => {
    const router = report().get('/own', auth.require(), (ctx) =>
      auth.authorize(ctx, hasRole('admin')),
    );
    const call = await serve(appOf(router).callback());
    const [own, guards] = [
      await call('/own', { token: user }),
      await call('/api/report', { token: user }),
    ];
    expect([own.status, own.body, own.challenge]).toEqual([403, guards.body, guards.challenge]);
    expect(
      (await (await serve(appOf(tellError, router).callback()))('/own', { token: user })).status,
    ).toBe(500);
  });
});
