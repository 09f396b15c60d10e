import { not, stepUp } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { guardOf, issuerKey, verifier } from '../support/bound-tokens.ts';
import { lastingToken, NOW } from '../support/tokens.ts';

const rule = stepUp({ acr: ['mfa', 'key'], maxAgeSeconds: 300, now: () => NOW * 1000 });
const send = (claims, guard = rule) =>
  guardOf(verifier, [guard])({
    headers: { authorization: `Bearer ${lastingToken(issuerKey, claims)}` },
  });

test.each([
  [200, 'mfa', NOW],
  [200, 'key', NOW - 305],
  [200, 'mfa', NOW + 60],
  [401, 'mfa', NOW - 306],
  [401, 'mfa', NOW * 1000],
  [401, 'mfa', String(NOW)],
  [401, 'mfa', undefined],
  [401, 'MFA', NOW],
  [200, ['pwd', 'mfa'], NOW],
  [401, ['pwd'], NOW],
  [401, undefined, NOW],
])('%i for acr %j and auth_time %j', async (status, acr, time) => {
  expect((await send({ acr, auth_time: time, iat: NOW })).status).toBe(status);
});

test('not() inverts a weak sign-in, but not an unknown one', async () => {
  const weak = not(stepUp({ acr: 'mfa' }));
  expect((await send({ acr: 'password' }, weak)).status).toBe(200);
  expect((await send({}, weak)).status).toBe(403);
});

test.each([
  [{}, 'stepUp'],
  [{ acr: [] }, 'acr'],
  [{ acr: undefined, maxAgeSeconds: 1 }, 'acr'],
  [{ acr: 'mfa', maxAgeSeconds: undefined }, 'maxAgeSeconds'],
  [{ maxAge: 1 }, 'maxAge'],
])('%j is a ConfigError', (options, option) => {
  expect(() => stepUp(options)).toThrow(expect.objectContaining({ option }));
});

test('the level and the time may be in custom claims', async () => {
  const names = { acrClaim: 'https://app/acr', authTimeClaim: 'https://app/at' };
  const custom = stepUp({ acr: 'mfa', maxAgeSeconds: 300, now: () => NOW * 1000, ...names });
  expect((await send({ 'https://app/acr': 'mfa', 'https://app/at': NOW }, custom)).status).toBe(
    200,
  );
  expect((await send({ acr: 'mfa', 'https://app/at': NOW }, custom)).status).toBe(401);
  expect((await send({ 'https://app/acr': 'mfa', auth_time: NOW }, custom)).status).toBe(401);
});

test('the level may be in `acrs`', async () => {
  expect((await send({ acrs: ['pwd', 'mfa'], auth_time: NOW })).status).toBe(200);
  expect((await send({ acrs: ['pwd'], auth_time: NOW })).status).toBe(401);
});
