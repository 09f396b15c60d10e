import { tenants } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { SECRET, secretKey, tokenOf, verdict, verifierWith } from '../support/tokens.ts';

const tokenWith = (claims) => tokenOf(secretKey(), claims);
const holding = (maxBytes, options = {}) =>
  verifierWith({ secret: SECRET, tokenCache: { maxBytes }, ...options });

function keepsPrincipal(verifier, token) {
  const first = verifier.verifySync(token);
  return verifier.verifySync(token) === first;
}

// Its Principal fits in 30,000 bytes once, and not twice.
const large = tokenWith({ filler: 'x'.repeat(10_000) });

test('a Principal gives way to signatures, which share its budget', () => {
  const verifier = holding(30_000);
  const principal = verifier.verifySync(large);
  expect(verifier.verifySync(large)).toBe(principal);
  // Their own Principals never fit, so only their signatures take room.
  const filler = Array(1000).fill({});
  for (let n = 0; n < 100; n++) verifier.verifySync(tokenWith({ n, filler }));
  expect(verifier.status().cachedTokens).toBe(101);
  expect(verifier.verifySync(large)).not.toBe(principal);
});

test.each([
  [1, 1],
  [2000, 10],
])('%i bytes hold the signatures of %i tokens', (maxBytes, count) => {
  const verifier = holding(maxBytes);
  for (let n = 0; n < 20; n++) verifier.verifySync(tokenWith({ n }));
  expect(verifier.status().cachedTokens).toBe(count);
});

test('objects count against the budget however deep they lie', () => {
  const verifier = holding(30_000);
  expect(keepsPrincipal(verifier, tokenWith({ a: { b: Array(1000).fill({}) } }))).toBe(false);
  expect(keepsPrincipal(verifier, tokenWith({ a: { b: '{},'.repeat(1000), c: null } }))).toBe(true);
});

test('claims that a `schema` gives a cycle are accepted, and not kept', () => {
  const schema = z.looseObject({}).transform((claims) => Object.assign(claims, { self: claims }));
  expect(keepsPrincipal(holding(2 ** 30, { schema }), tokenWith({}))).toBe(false);
});

test('a tenant’s new verifier never serves the Principal of its old one', async () => {
  const granting = (role) => verifierWith({ secret: SECRET, map: () => ({ roles: [role] }) });
  let current = granting('admin');
  const verifier = tenants(() => current, { cacheSeconds: 0, tokenCache: { maxBytes: 30_000 } });
  await verifier.verify(large);
  current = granting('guest');
  for (const _use of ['new', 'cached']) {
    expect((await verifier.verify(large)).roles).toEqual(['guest']);
  }
});

test('a token of exactly `maxTokenBytes` is accepted and cached', async () => {
  const verifier = verifierWith({ secret: SECRET, maxTokenBytes: large.length });
  expect(await verdict(verifier.verify(large))).toBe('accepted');
  expect(verifier.status().cachedTokens).toBe(1);
});

test.each(['max', 'maxBytes'])('a `%s` of 0 is a ConfigError', (name) => {
  expect(() => verifierWith({ secret: SECRET, tokenCache: { [name]: 0 } })).toThrow(
    expect.objectContaining({ option: `tokenCache.${name}` }),
  );
});
