// How far an ending reaches, how long it lasts, and what a faulty store makes of it.
import { ConfigError, memoryStore, revocations } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { makeApp } from '../sessions/app.ts';
import {
  ISSUER,
  lastingToken,
  makeClock,
  makeKey,
  NOW,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
const ADA = { issuer: ISSUER, subject: 'ada' };
const SID = { issuer: ISSUER, sessionId: 's1' };
const DAY = 86_400;
const at = (seconds) => ({ at: new Date((NOW + seconds) * 1000) });

function setUp(options = {}) {
  const clock = makeClock();
  const { now } = clock;
  const inner = memoryStore({ now });
  const faults = {};
  const store = {
    get: async (name) => (name.startsWith('revoked:subject:') && faults.record) || inner.get(name),
    set: inner.set,
    delete: inner.delete,
  };
  for (const name of Object.keys(inner)) store[name] ??= inner[name];
  store.compareAndSwap = async (...args) => !faults.isBusy && inner.compareAndSwap(...args);
  const revoked = revocations({ store, now, ...options });
  const verifier = verifierWith({ keys: key.jwk, now, isRevoked: revoked.isRevoked });
  const verify = (claims) => verifier.verify(lastingToken(key, claims));
  return { clock, store, faults, revoked, verify, judge: (claims) => verdict(verify(claims)) };
}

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

test('an ending reaches the tokens of a name that a sign-in has linked', async () => {
  const world = setUp();
  const alias = { issuer: 'https://other.example.com', subject: '7' };
  await makeApp({}, world).signIn({ aliases: [alias] });
  await world.revoked.revokeSubject(alias);
  expect(await world.judge({ iat: NOW })).toBe('token_revoked');
});
