import { createDecipheriv, createHash, hkdfSync } from 'node:crypto';
import { AuthError, ConfigError, memoryStore, sessions } from '@bearerkit/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ISSUER, makeApp } from './app.ts';

const idOf = (cookie) => cookie.split('=')[1];
const keyOf = (cookie) =>
  `session:${createHash('sha256').update(idOf(cookie)).digest('base64url')}`;

describe('the cookie', () => {
  test.each([
    [{}, /^__Host-session=[\w-]{43}; Max-Age=2592000; Path=\/; HttpOnly; Secure; SameSite=Lax$/],
    [{ baseUrl: 'http://localhost:3000' }, /^session=[\w-]{43}; .*HttpOnly; SameSite=Lax$/],
    [{ cookieName: 'id', sameSite: 'none' }, /^__Host-id=.*Secure; SameSite=None$/],
  ])('with %j', async (options, pattern) => {
    expect((await makeApp(options).post('/auth/start')).cookies).toEqual([
      expect.stringMatching(pattern),
    ]);
  });

  test('each sign-in gives a new id and ends the one before', async () => {
    const app = makeApp();
    const planted = `__Host-session=${'a'.repeat(43)}`;
    const first = await app.signIn({}, planted);
    const second = await app.signIn({}, first);
    expect(await app.statuses(planted, first, second)).toEqual([401, 401, 200]);
  });

  test('on https, a cookie without the prefix is no credential', async () => {
    const app = makeApp();
    const answer = await app.me((await app.signIn()).replace('__Host-', ''));
    expect(answer.body.code).toBe('token_missing');
  });
});

test.each([
  ['https://app.example.com', 'https://app.example.com/', 200],
  ['https://app.example.com', 'https://app.example.com:8443', 401],
  ['https://app.example.com/a', 'https://app.example.com/b', 401],
  ['http://localhost:3000', 'http://localhost:3001', 200],
  ['http://localhost:3000/a', 'http://localhost:3000/b', 401],
  ['http://localhost.example:3000', 'http://localhost.example:3001', 401],
])('a session of %s gets, at %s, a %i', async (baseUrl, other, status) => {
  const app = makeApp({ baseUrl });
  expect(await makeApp({ baseUrl: other }, app).statuses(await app.signIn())).toEqual([status]);
});

describe('the store', () => {
  test('holds neither the id nor anything readable, in the documented format', async () => {
    const app = makeApp();
    const cookie = await app.signIn();
    const everything = JSON.stringify([...app.store.written]);
    for (const secret of [idOf(cookie), 'ada@example.com', ISSUER]) {
      expect(everything).not.toContain(secret);
    }
    const { version, iv, data } = JSON.parse(app.store.written.get(keyOf(cookie)));
    const key = Buffer.from(hkdfSync('sha256', idOf(cookie), '', 'bearerkit session 1', 32));
    const sealed = Buffer.from(data, 'base64url');
    const cipher = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'base64url'));
    cipher.setAuthTag(sealed.subarray(-16));
    const record = JSON.parse(cipher.update(sealed.subarray(0, -16)) + cipher.final());
    expect(version).toBe(1);
    expect(Object.keys(record).join()).toBe(
      'principal,flowData,aliases,marks,issued,startedAt,seenAt,endsAt,listedAt,site',
    );
  });

  test("a record that is damaged, of a later version or somebody else's is no session", async () => {
    const app = makeApp();
    const [cookie, other] = [await app.signIn(), await app.signIn({ subject: 'root' })];
    const own = JSON.parse(await app.store.get(keyOf(cookie)));
    const changed = [
      { version: 2 },
      { iv: '' },
      { data: own.data.slice(4) },
      { iv: { toString: 1 } },
    ];
    const records = changed.map((changes) => JSON.stringify({ ...own, ...changes }));
    for (const record of [...records, 'null', await app.store.get(keyOf(other))]) {
      await app.store.set(keyOf(cookie), record, 60);
      expect(await app.statuses(cookie)).toEqual([401]);
    }
  });

  test('an outage is a 503 that keeps the cookie, and sign-out does not claim success', async () => {
    const app = makeApp();
    const cookie = await app.signIn();
    app.store.before = () => Promise.reject(new Error('down'));
    for (const answer of [await app.me(cookie), await app.post('/auth/logout', cookie)]) {
      expect(answer).toMatchObject({ status: 503, cookies: [] });
    }
    app.store.before = undefined;
    expect(await app.statuses(cookie)).toEqual([200]);
  });
});

describe('lifetimes', () => {
  const options = { idleSeconds: 100, absoluteSeconds: 250 };

  test('requests put off the idle end, but not the absolute one', async () => {
    const app = makeApp(options);
    const [busy, idle] = [await app.signIn(), await app.signIn()];
    app.clock.advance(99);
    expect(await app.statuses(busy)).toEqual([200]);
    app.clock.advance(99);
    expect(await app.statuses(busy, idle)).toEqual([200, 401]);
    app.clock.advance(52);
    expect(await app.statuses(busy)).toEqual([401]);
  });

  test('a request in which a flow updates its data counts as activity', async () => {
    const app = makeApp(options);
    app.control.join('counter', {
      check: async ({ update, changed }) => ({
        principal: changed({ user: await update((count) => count + 1) }),
      }),
    });
    const cookie = await app.signIn({ flowData: { counter: 0 } });
    for (const count of [1, 2]) {
      app.clock.advance(99);
      expect((await app.me(cookie)).body.user).toBe(count);
    }
  });

  test('a shortened lifetime applies to sessions that exist', async () => {
    const app = makeApp();
    const cookie = await app.signIn();
    app.clock.advance(61);
    expect(await makeApp({ absoluteSeconds: 60 }, app).statuses(cookie)).toEqual([401]);
  });
});

describe('sign-out', () => {
  test('ends one device, or all of them', async () => {
    const app = makeApp();
    const devices = await Promise.all([1, 2, 3].map(() => app.signIn()));
    const other = await app.signIn({ subject: 'bob' });
    const answer = await app.post('/auth/logout', devices[0]);
    expect(answer.cookies).toEqual([expect.stringMatching(/^__Host-session=; .*Max-Age=0/)]);
    expect(await app.statuses(...devices, other)).toEqual([401, 200, 200, 200]);
    await app.post('/auth/logout', devices[1], { everywhere: true });
    expect(await app.statuses(await app.signIn(), ...devices, other)).toEqual([
      200, 401, 401, 401, 200,
    ]);
  });

  test('without a session it succeeds, but not everywhere', async () => {
    const app = makeApp();
    expect((await app.post('/auth/logout')).status).toBe(200);
    expect((await app.post('/auth/logout', '', { everywhere: true })).status).toBe(401);
  });

  test('`endAll` holds even if the store later loses records', async () => {
    const app = makeApp();
    const cookie = await app.signIn();
    await app.session.endAll({ issuer: ISSUER, subject: 'ada' });
    for (const key of app.store.written.keys())
      if (key !== keyOf(cookie)) await app.store.delete(key);
    expect(await app.statuses(cookie)).toEqual([401]);
    await expect(app.session.endAll('ada')).rejects.toThrow(ConfigError);
  });

  test('a label ends only the sessions that have it', async () => {
    const app = makeApp();
    const cookies = [await app.signIn({ labels: ['a'] }), await app.signIn({ labels: ['b'] })];
    await app.control.endLabelled('a');
    expect(await app.statuses(...cookies)).toEqual([401, 200]);
  });

  describe.each([{}, { everywhere: true }])('with %j, a request in flight', (body) => {
    test.each([
      ['the idle time', () => ({})],
      ["a flow's data", async ({ update }) => (await update((count) => count + 1)) && {}],
    ])('that is about to write %s cannot undo it', async (_what, check) => {
      const app = makeApp();
      app.control.join('flow', { check });
      const cookie = await app.signIn({ flowData: { flow: 1 } });
      app.clock.advance(120);
      let signedOut;
      app.store.before = async (operation) => {
        if (operation === 'get') return;
        app.store.before = undefined;
        signedOut = await app.post('/auth/logout', cookie, body);
      };
      expect((await app.me(cookie)).cookies).toEqual([]);
      expect(signedOut.status).toBe(200);
      expect(await app.statuses(cookie)).toEqual([401]);
    });
  });
});

describe('flows that join', () => {
  async function joined(check) {
    const app = makeApp();
    app.control.join('flow', { check });
    return { app, cookie: await app.signIn({ flowData: { flow: 1 } }) };
  }

  test('`null` ends the session, and an error refuses only the request', async () => {
    const verdicts = [
      () => Promise.reject(new AuthError('provider_unavailable')),
      () => ({}),
      () => null,
    ];
    const { app, cookie } = await joined(() => (verdicts.shift() ?? (() => ({})))());
    for (const status of [503, 200, 401, 401]) expect(await app.statuses(cookie)).toEqual([status]);
  });

  test('an outage at the provider keeps nobody from signing out everywhere', async () => {
    const { app, cookie } = await joined(() =>
      Promise.reject(new AuthError('provider_unavailable')),
    );
    const other = await app.signIn();
    await app.post('/auth/logout', cookie, { everywhere: true });
    expect(await app.statuses(cookie, other)).toEqual([401, 401]);
  });

  test('a session that its flow refuses signs nobody else out', async () => {
    const { app, cookie } = await joined(() => Promise.reject(new AuthError('forbidden')));
    const other = await app.signIn();
    expect((await app.post('/auth/logout', cookie, { everywhere: true })).status).toBe(403);
    expect(await app.statuses(other)).toEqual([200]);
  });

  test('a session that lapses during a check is not renewed by an update', async () => {
    const { app, cookie } = await joined(async ({ update }) => {
      app.clock.advance(7 * 86_400);
      return (await update((count) => count + 1)) ? {} : null;
    });
    expect(await app.statuses(cookie)).toEqual([401]);
  });

  test('a process that lacks the flow refuses the session, and leaves it alive', async () => {
    const { app, cookie } = await joined(() => ({}));
    expect((await makeApp({}, app).me(cookie)).body.code).toBe('token_type_mismatch');
    expect(await app.statuses(cookie)).toEqual([200]);
  });

  test('a sign-in during a check is not mistaken for an end, which would clear its cookie', async () => {
    const { app, cookie } = await joined(async ({ update }) => {
      await app.signIn({}, cookie);
      return (await update((count) => count + 1)) ? {} : null;
    });
    expect((await app.me(cookie)).body.code).toBe('token_revoked');
  });

  test('concurrent updates lose nothing', async () => {
    const { app, cookie } = await joined(async ({ update, changed }) => ({
      principal: changed({ user: await update((count) => count + 1) }),
    }));
    await app.statuses(...Array(10).fill(cookie));
    expect((await app.me(cookie)).body.user).toBe(12);
  });
});

test.each([
  { store: undefined },
  { baseUrl: undefined },
  { idleSeconds: 0 },
  { absoluteSeconds: 86_400_000 },
  { cookieName: 'a b' },
  { sameSite: 'none' },
  { idleSecond: 5 },
])('%o is a ConfigError that names the option', (options) => {
  const build = () => sessions({ store: memoryStore(), baseUrl: 'http://localhost', ...options });
  expect(build).toThrow(ConfigError);
  expect(build).toThrow(Object.keys(options)[0]);
});

test('a store that holds writes delays a signed-in request only briefly', async () => {
  const { signIn, statuses, store, clock } = makeApp();
  const cookie = await signIn();
  clock.advance(3600);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const held = new Promise((isHeld) => {
    store.before = (operation) =>
      operation === 'get' ? undefined : new Promise(() => isHeld(true));
  });
  const answer = statuses(cookie);
  await held;
  await vi.advanceTimersByTimeAsync(1000);
  expect(await answer).toEqual([200]);
  await vi.advanceTimersByTimeAsync(5000);
});
