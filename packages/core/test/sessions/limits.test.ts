// When a session may not start, where it opens, and how long it lasts.
import { AuthError, ConfigError, memoryStore, revocations } from '@bearerkit/core';
import { sessionsOption } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';
import { makeClock, NOW } from '../support/tokens.ts';
import { ISSUER, makeApp } from './app.ts';

const ADA = { issuer: ISSUER, subject: 'ada' };
const post = () =>
  new Request('https://app.example.com/in', {
    method: 'POST',
    headers: { origin: 'https://app.example.com' },
  });

test('a session ends at the `expiresAt` that it was started with', async () => {
  const app = makeApp();
  const who = { subject: 'ada', expiresAt: NOW + 100 };
  const { cookies, principal } = await app.session.start(post(), who);
  expect(principal.expiresAt).toBe(NOW + 100);
  const cookie = cookies[0].split(';')[0];
  app.clock.advance(99);
  expect(await app.statuses(cookie)).toEqual([200]);
  app.clock.advance(1);
  expect(await app.statuses(cookie)).toEqual([401]);
});

test('no session starts at its own end', async () => {
  const started = makeApp().session.start(post(), { subject: 'ada', expiresAt: NOW });
  await expect(started).rejects.toMatchObject({ code: 'token_expired' });
});

test('no session starts with the data of a flow that would never check it', async () => {
  const app = makeApp();
  const answer = await app
    .post('/auth/start', undefined, { flowData: { other: 1 } })
    .catch((e) => e);
  expect(answer.cookies ?? []).toEqual([]);
  expect((await app.session.listDevices(ADA)).devices).toEqual([]);
});

test('the store drops a record when its session ends', async () => {
  const clock = makeClock();
  const inner = memoryStore({ now: clock.now });
  const names = [];
  const set = (name, ...rest) => {
    if (name.startsWith('session:')) names.push(name);
    return inner.set(name, ...rest);
  };
  await makeApp({}, { store: { ...inner, set }, clock }).signIn({ endsAt: (NOW + 100) * 1000 });
  clock.advance(99);
  expect(await inner.get(names[0])).toBeDefined();
  clock.advance(2);
  expect(await inner.get(names[0])).toBeUndefined();
});

test('a cookie does not open under another cookie name', async () => {
  const app = makeApp();
  const renamed = (await app.signIn()).replace('session=', 'admin=');
  expect(await makeApp({ cookieName: 'admin' }, app).statuses(renamed)).toEqual([401]);
});

test.each([undefined, {}])('%j is refused as the sessions of a flow', (value) => {
  expect(() => sessionsOption('sessions', value)).toThrow(ConfigError);
});

test('an outage during a sign-out everywhere is a 503', async () => {
  const app = makeApp();
  const cookie = await app.signIn();
  app.store.before = () => Promise.reject(new Error('down'));
  expect((await app.post('/auth/logout', cookie, { everywhere: true })).status).toBe(503);
});

test('revoking a session also ends the one that has renewed it', async () => {
  const app = makeApp();
  const { cookies, principal } = await app.session.start(post(), { subject: 'ada' });
  const renewal = await app.post('/auth/renew', cookies[0].split(';')[0]);
  const cookie = renewal.cookies[0].split(';')[0];
  expect(await app.statuses(cookie)).toEqual([200]);
  await revocations({ store: app.store }).revoke(principal);
  expect(await app.statuses(cookie)).toEqual([401]);
});

test('no session starts as the renewal of one that the request does not hold', async () => {
  const app = makeApp();
  const answer = await app.post('/auth/start', await app.signIn(), { renews: 'another' });
  expect(answer.status).toBe(401);
});

test('a device is listed for as long as its session lives', async () => {
  const clock = makeClock();
  const app = makeApp({}, { store: memoryStore({ now: clock.now }), clock });
  await app.signIn();
  clock.advance(7 * 86_400 - 1);
  expect((await app.session.listDevices(ADA)).devices).toHaveLength(1);
});

test('a short idle time is put off by each request', async () => {
  const app = makeApp({ idleSeconds: 20 });
  const cookie = await app.signIn();
  for (const pause of [15, 15, 15]) {
    app.clock.advance(pause);
    expect(await app.statuses(cookie)).toEqual([200]);
  }
});

test('a device that its provider’s `sid` has ended is not listed', async () => {
  const app = makeApp();
  for (const sid of ['a', 'b']) await app.signIn({ principal: { ...ADA, claims: { sid } } });
  await revocations({ store: app.store }).revokeSession({ issuer: ISSUER, sessionId: 'a' });
  expect((await app.session.listDevices(ADA)).devices).toHaveLength(1);
});

test('a flow is asked about each device’s own summary', async () => {
  const app = makeApp();
  app.control.join('flow', { check: () => ({}), summary: (data) => data, isLive: (data) => data });
  for (const flow of [true, false, true]) await app.signIn({ flowData: { flow } });
  expect((await app.session.listDevices(ADA)).devices).toHaveLength(2);
});

test('a session that a flow has kept back ends with its label', async () => {
  const { control, post: send } = makeApp();
  let held;
  const beforeStart = (_call, session) => {
    held = session;
    throw new AuthError('forbidden');
  };
  control.join('flow', { check: () => ({}), beforeStart });
  await send('/auth/start', undefined, { labels: ['sid 1'] });
  expect(await control.hasEnded(held)).toBe(false);
  await control.endLabelled('sid 1');
  expect(await control.hasEnded(held)).toBe(true);
});
