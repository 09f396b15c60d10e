import { combine, lookup, tenants } from '@bearerkit/core';
import { createPresetVerifier } from '@bearerkit/core/extend';
import { expect, test } from 'vitest';
import {
  AUDIENCE,
  ISSUER,
  makeClock,
  makeKey,
  SECRET,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();

/** A provider with two key URLs, of which only those in `up` answer. */
function publishingAt(...up) {
  const { now, advance } = makeClock();
  const fetch = async (url) =>
    up.includes(url.at(-1)) ? Response.json({ keys: [key.jwk] }) : Response.error();
  const keyLocation = [`${ISSUER}/a`, `${ISSUER}/b`];
  const verifier = createPresetVerifier(
    { issuers: [ISSUER], audiences: [AUDIENCE], map: () => ({}), keyLocation },
    { fetch, now, onEvent() {} },
  );
  function health() {
    const { healthy, keys } = verifier.status();
    return [healthy, ...keys.map(({ state }) => state)];
  }
  return { verifier, advance, health };
}

test.each([
  [['a'], 'accepted', [true, 'fresh', 'unloaded']],
  [['b'], 'accepted', [true, 'unavailable', 'fresh']],
  [[], 'provider_unavailable', [false, 'unavailable', 'unavailable']],
])('with keys at %j, ready() is %s', async (up, readiness, expected) => {
  const { verifier, health } = publishingAt(...up);
  expect(health()).toEqual([true, 'unloaded', 'unloaded']);
  expect(await verdict(verifier.ready())).toBe(readiness);
  expect(health()).toEqual(expected);
});

test('stale keys still count as healthy, until they are no longer trusted', async () => {
  const { verifier, advance, health } = publishingAt('b');
  await verifier.ready();
  advance(3600);
  expect(health()).toEqual([true, 'unavailable', 'stale']);
  advance(86_400);
  expect(health()).toEqual([false, 'unavailable', 'unloaded']);
});

test.each([
  ['a secret', () => verifierWith({ secret: SECRET, tokenCache: false })],
  ['a lookup', () => lookup(() => null)],
  ['tenants', () => tenants(() => null, { tokenCache: false })],
  ['a bare `verify`', () => combine({ verify: () => Promise.reject(new Error('unused')) })],
])('with %s there is nothing to load, and all is healthy', async (_name, build) => {
  const verifier = build();
  await verifier.ready();
  expect(verifier.status()).toEqual({ healthy: true, keys: [], cachedTokens: 0 });
});
