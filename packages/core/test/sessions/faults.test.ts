// Races, wrong clocks and slow rows.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { memoryStore } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { makeClock } from '../support/tokens.ts';
import { ISSUER, makeApp } from './app.ts';

const ADA = { issuer: ISSUER, subject: 'ada' };
const DAY = 86_400;

const ENDINGS = {
  device: (app, id) => app.session.endDevice(ADA, id),
  everywhere: (app) => app.session.endAll(ADA).then(() => true),
};

/** Starts `first`, and runs `second` to its end just before the store's call number `step`. */
async function interleave(app, step, first, second) {
  let calls = 0;
  let other;
  app.store.before = async () => {
    if (++calls !== step) return;
    app.store.before = undefined;
    other = await second();
  };
  const result = await first();
  app.store.before = undefined;
  return calls < step ? undefined : [result, other];
}

test.each(Object.keys(ENDINGS).flatMap((how) => [true, false].map((isInner) => [how, isInner])))(
  'an end by %s holds at every step of a race with a renewal (%s)',
  async (how, isInner) => {
    let step = 1;
    for (; ; step++) {
      const app = makeApp();
      const cookie = await app.signIn();
      const [{ id }] = (await app.session.listDevices(ADA)).devices;
      const order = [() => app.post('/auth/renew', cookie), () => ENDINGS[how](app, id)];
      const results = await interleave(app, step, ...(isInner ? order : order.reverse()));
      if (!results) break;
      const [renewed, isEnded] = isInner ? results : results.reverse();
      const held = renewed.cookies[0]?.split(';')[0] ?? cookie;
      // `false` says that the device was not found, and so promises nothing.
      if (isEnded) expect(await app.statuses(cookie, held), `step ${step}`).toEqual([401, 401]);
    }
    expect(step).toBeGreaterThan(3);
  },
);

test('a renewal keeps its device and its end, and only one of two succeeds', async () => {
  const app = makeApp();
  const cookie = await app.signIn();
  const [before, { expiresAt }] = [await app.session.listDevices(ADA), (await app.me(cookie)).body];
  app.clock.advance(10);
  const answers = await Promise.all([1, 2].map(() => app.post('/auth/renew', cookie)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
  expect(answers.find(({ status }) => status === 200).body.principal.expiresAt).toBe(expiresAt);
  expect((await app.session.listDevices(ADA)).devices).toMatchObject([
    { id: before.devices[0].id },
  ]);
});

test("a set-up with a short lifetime does not shorten another's sessions", async () => {
  const clock = makeClock();
  const shared = { store: memoryStore({ now: clock.now }), clock };
  const long = makeApp({}, shared);
  const cookie = await long.signIn();
  await makeApp({ cookieName: 'short', absoluteSeconds: 60 }, shared).signIn();
  clock.advance(6 * DAY);
  expect(await long.statuses(cookie)).toEqual([200]);
});

test.each([-8 * DAY, 6.9 * DAY, 8 * DAY, 40 * DAY])(
  'an instance whose clock is %i s off destroys no session and no list',
  async (off) => {
    const clock = makeClock();
    const store = memoryStore({ now: clock.now });
    const app = makeApp({ absoluteSeconds: 7 * DAY }, { store, clock });
    const now = () => clock.now() + off * 1000;
    const wrong = makeApp({ absoluteSeconds: 7 * DAY }, { store, clock: { now } });
    const cookie = await app.signIn();
    await wrong.me(cookie);
    await wrong.signIn();
    clock.advance(6 * DAY);
    const { devices } = await app.session.listDevices(ADA);
    expect(devices.map(({ startedAt }) => Date.parse(startedAt))).toContain(
      clock.now() - 6e3 * DAY,
    );
    expect(await app.statuses(cookie)).toEqual([200]);
  },
);

test('a session has one `touch` under way at a time', async () => {
  const app = makeApp();
  const cookie = await app.signIn();
  const held = [];
  app.store.before = (operation) => operation !== 'get' && new Promise((go) => held.push(go));
  app.clock.advance(60);
  const first = app.statuses(cookie);
  while (held.length === 0) await nextTurn();
  app.clock.advance(600);
  expect([await app.statuses(cookie, cookie), held.length]).toEqual([[200, 200], 1]);
  app.store.before = undefined;
  held[0]();
  expect(await first).toEqual([200]);
});

test('judging a socket again is no use of its session', async () => {
  const app = makeApp({ idleSeconds: 100 });
  const cookie = await app.signIn();
  const header = (name) => (name === 'cookie' ? cookie : undefined);
  const recheck = () => app.control.caller({ method: 'GET', url: '/', header, isRecheck: true });
  app.clock.advance(60);
  await recheck();
  app.clock.advance(60);
  await expect(recheck()).rejects.toMatchObject({ code: 'token_inactive' });
});

/** Counts the turns of the event loop in which the store is read, as a shared store batches them. */
async function roundTrips(app, work) {
  let trips = 0;
  let batch;
  app.store.before = () => {
    batch ??= nextTurn().then(() => {
      batch = undefined;
      trips++;
    });
    return batch;
  };
  await work();
  return trips;
}

test("a known session, its standing and its flow's record are read in one round trip", async () => {
  const app = makeApp();
  const check = ({ loaded, changed }) => ({ principal: changed({ user: loaded ?? 'none' }) });
  app.control.join('flow', { load: () => app.store.get('user'), check });
  const cookie = await app.signIn({ flowData: { flow: 1 }, labels: ['a'] });
  expect(await roundTrips(app, () => app.me(cookie))).toBe(1);
});

test('a list of 100 devices takes three round trips, and asks a flow once', async () => {
  const app = makeApp();
  let asked = 0;
  app.control.join('flow', { check: () => ({}), summary: () => 'ada', isLive: () => ++asked > 0 });
  await Promise.all(Array.from({ length: 100 }, () => app.signIn({ flowData: { flow: 1 } })));
  const list = async () => expect((await app.session.listDevices(ADA)).devices).toHaveLength(100);
  expect([await roundTrips(app, list), asked]).toEqual([3, 1]);
});
