// How far an ending reaches, how long it lasts, and what a faulty store makes of it.
import { ConfigError, revocations } from '@bearerkit/core';
import { standingOf } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';
import { makeApp } from '../sessions/app.ts';
import { ISSUER, NOW, verdict } from '../support/tokens.ts';
import { ADA, at, DAY, SID, setUp } from './world.ts';

test.each([
  { version: 2, endings: [null] },
  { version: 2, endings: [{ kind: 'other', at: 1 }] },
  { version: 2, endings: [{ kind: 'token' }] },
  { version: 2, endings: [{ kind: 'token', at: 1 }, {}] },
  { version: 3, revokedAt: 1 },
  { version: 1 },
])('the unreadable record %j is an outage, not a pass', async (record) => {
  const { faults, judge } = setUp();
  faults.record = JSON.stringify(record);
  expect(await judge({ iat: NOW })).toBe('store_unavailable');
});

test('an ending that loses every race rejects', async () => {
  const { faults, revoked } = setUp();
  faults.isBusy = true;
  expect(await verdict(revoked.revokeSubject(ADA))).toBe('store_unavailable');
});

test.each([
  [-100, -50],
  [-50, -100],
])('of the events at %i s and %i s, the later counts', async (first, second) => {
  const { revoked, judge } = setUp();
  await revoked.revokeSubject(ADA, at(first));
  await revoked.revokeSubject(ADA, at(second));
  expect(await judge({ iat: NOW - 50 })).toBe('token_revoked');
  expect(await judge({ iat: NOW - 49 })).toBe('accepted');
});

test.each([
  ['an event from the future', (revoked) => revoked.revokeSubject(ADA, at(DAY))],
  ['a session with its subject', (revoked) => revoked.revokeSession({ ...SID, subject: 'ada' })],
])('%s reaches 30 seconds ahead', async (_name, end) => {
  const { revoked, clock, judge } = setUp();
  await end(revoked);
  clock.advance(60);
  expect(await judge({ iat: NOW + 30 })).toBe('token_revoked');
  expect(await judge({ iat: NOW + 31 })).toBe('accepted');
});

test('the end of one session spares other `sid`s, until the subject is revoked', async () => {
  const { revoked, judge } = setUp();
  await revoked.revokeSession({ ...SID, subject: 'ada' });
  expect(await judge({ iat: NOW, sid: 's2' })).toBe('accepted');
  for (const sid of ['', 7]) expect(await judge({ iat: NOW, sid })).toBe('token_revoked');
  await revoked.revokeSubject(ADA);
  await revoked.revokeSession({ ...SID, subject: 'ada' });
  expect(await judge({ iat: NOW, sid: 's2' })).toBe('token_revoked');
});

test('a `sid` stays ended, also for tokens that are issued much later', async () => {
  const { revoked, clock, judge } = setUp({ maxTokenLifetimeSeconds: 60 });
  await revoked.revokeSession(SID);
  clock.advance(399 * DAY);
  expect(await judge({ iat: NOW + 399 * DAY, sid: 's1' })).toBe('token_revoked');
});

test.each(['client_id', 'sid', 'nonce', 'uti'])(
  'with an empty `jti`, `%s` tells two tokens apart',
  async (name) => {
    const { revoked, verify, judge } = setUp();
    const claims = (value) => ({ jti: '', iat: NOW, [name]: value });
    await revoked.revoke(await verify(claims('a')));
    expect(await judge(claims('a'))).toBe('token_revoked');
    expect(await judge(claims('b'))).toBe('accepted');
  },
);

test('a revoked id is kept for the longest life and the tolerance', async () => {
  const options = { maxTokenLifetimeSeconds: 3600, clockToleranceSeconds: 1000 };
  const { revoked, clock, judge } = setUp(options);
  await revoked.revokeId({ issuer: ISSUER, jwtId: 'a' });
  clock.advance(4600);
  expect(await judge({ jti: 'a' })).toBe('token_revoked');
  clock.advance(DAY);
  expect(await judge({ jti: 'a' })).toBe('accepted');
});

test.each([true, false])(
  'of two revocations of a token, the longer holds (%s)',
  async (isFirst) => {
    const { revoked, clock, verify, judge } = setUp({ maxTokenLifetimeSeconds: 60 });
    const principal = await verify({ jti: 'a' });
    const ends = [
      () => revoked.revoke(principal),
      () => revoked.revokeId({ issuer: ISSUER, jwtId: 'a' }),
    ];
    for (const end of isFirst ? ends : ends.reverse()) await end();
    clock.advance(DAY);
    expect(await judge({ jti: 'a' })).toBe('token_revoked');
  },
);

test('a call that could end nothing is a ConfigError', async () => {
  const { revoked, store } = setUp();
  await expect(revoked.revokeSubject({ ...ADA, subject: '' })).rejects.toThrow(ConfigError);
  await expect(revoked.revokeSubject(ADA, { at: new Date(0) })).rejects.toThrow(ConfigError);
  for (const given of [ADA, { claims: { jti: 'a' } }]) {
    await expect(revoked.isRevoked(given)).rejects.toThrow(ConfigError);
  }
  expect(() => revocations({ store, maxTokenLifetimeSeconds: 0 })).toThrow(ConfigError);
});

test.each([
  [{ iat: NOW - 100 }, -100, 401],
  [{ iat: NOW - 100 }, -101, 200],
  [{ iat: NOW - 5 }, -10, 200],
  [{}, -30, 401],
  [{}, -31, 200],
])(
  'a session with the claims %j gets, after an event at %i s, a %i',
  async (claims, time, status) => {
    const world = setUp();
    const app = makeApp({}, world);
    const cookie = await app.signIn({ principal: { ...ADA, claims } });
    await world.revoked.signOutSubject(ADA, at(time));
    expect(await app.statuses(cookie)).toEqual([status]);
  },
);

test('a list of issuers ends the subject under each', async () => {
  const { revoked, judge } = setUp();
  await revoked.revokeSubject({ issuer: ['https://old.example.com', ISSUER], subject: 'ada' });
  expect(await judge({ iat: NOW })).toBe('token_revoked');
});

test('without `iat`, the longest life shows which tokens are newer than an ending', async () => {
  const { revoked, judge } = setUp({ maxTokenLifetimeSeconds: 600 });
  await revoked.revokeSubject(ADA);
  expect(await judge({ exp: NOW + 630 })).toBe('token_revoked');
  expect(await judge({ exp: NOW + 631 })).toBe('accepted');
});

test('a subject’s tokens stay ended for longer than any session lasts', async () => {
  const { revoked, clock, judge } = setUp();
  await revoked.signOutSubject(ADA);
  clock.advance(3650 * DAY);
  expect(await judge({ iat: NOW })).toBe('token_revoked');
});

test('a token stays revoked until its `exp`, though `map` gives an earlier expiry', async () => {
  const { revoked, clock, verify, judge } = setUp({}, { map: () => ({ expiresAt: NOW + 1 }) });
  const claims = { jti: 'a', exp: NOW + DAY };
  await revoked.revoke(await verify(claims));
  clock.advance(DAY - 1);
  expect(await judge(claims)).toBe('token_revoked');
});

test('a token that is revoked on a clock far ahead stays so for its whole life', async () => {
  const { store, clock, verify, judge } = setUp();
  const claims = { jti: 'a', iat: NOW, exp: NOW + 3600 };
  const ahead = revocations({ store, now: () => clock.now() + DAY * 1000 });
  await ahead.revoke(await verify(claims));
  clock.advance(3599);
  expect(await judge(claims)).toBe('token_revoked');
});

test('a later sign-in lasts its whole life, though an earlier one made its mark', async () => {
  const world = setUp();
  const app = makeApp({ idleSeconds: 30 * DAY }, world);
  for (const pause of [0, 2.5, 20]) {
    world.clock.advance(pause * DAY);
    await app.signIn({ subject: `at ${pause}` });
    world.clock.advance(pause * DAY);
    const cookie = await app.signIn({ subject: `at ${pause}` });
    world.clock.advance(30 * DAY - 1);
    expect(await app.statuses(cookie)).toEqual([200]);
  }
});

test.each([
  ['an event that is reported again', at(0), at(0)],
  ['an older event after a sign-out', undefined, at(-3600)],
])('%s spares a sign-in that came in between', async (_name, first, second) => {
  const world = setUp();
  const app = makeApp({}, world);
  await world.revoked.signOutSubject(ADA, first);
  const cookie = await app.signIn();
  await world.revoked.signOutSubject(ADA, second);
  expect(await app.statuses(cookie)).toEqual([200]);
});

test('a record does not grow with the number of endings', async () => {
  const { store, revoked } = setUp();
  const { compareAndSwap } = store;
  const sizes = new Set();
  store.compareAndSwap = (name, old, text, seconds) => {
    sizes.add(text.length);
    return compareAndSwap(name, old, text, seconds);
  };
  for (let count = 0; count < 5; count++) await revoked.revokeSubject(ADA);
  expect(sizes.size).toBe(1);
});

test('an ending of the first release spares a session whose token is newer', async () => {
  const world = setUp();
  const app = makeApp({}, world);
  const signIn = (iat) => app.signIn({ principal: { ...ADA, claims: { iat } } });
  const cookies = [await signIn(NOW - 10), await signIn(NOW - 9)];
  world.faults.record = JSON.stringify({ version: 1, revokedAt: NOW - 10 });
  expect(await app.statuses(...cookies)).toEqual([401, 200]);
});

test('the end of an account’s access reaches tokens 30 seconds ahead', async () => {
  const { store, clock, judge } = setUp();
  await standingOf(store, clock.now).end('access', [ADA]);
  clock.advance(60);
  expect(await judge({ iat: NOW + 30 })).toBe('token_revoked');
  expect(await judge({ iat: NOW + 31 })).toBe('accepted');
});
