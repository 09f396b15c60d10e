import { createHash } from 'node:crypto';
import { ConfigError, combine, hasScope, lookup, tenants } from '@bearerkit/core';
import { appOptionsOf } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';
import { guardOf } from '../support/bound-tokens.ts';
import { NOW, SECRET, secretKey, tokenOf, verdict, verifierWith } from '../support/tokens.ts';

const token = tokenOf(secretKey());
const lists = { scopes: [], roles: [], groups: [], permissions: [] };
const giving = (fields) => ({
  verify: async () => ({ issuer: 'own', subject: 'ada', claims: {}, ...lists, ...fields }),
});
const wrapped = (inner) => ({ ...inner, verify: (text) => inner.verify(text) });

test('only scopes are split at spaces, and lists stay as they are', async () => {
  const fields = { scopes: ['read', 'write'], roles: 'not admin' };
  expect(await combine(giving(fields)).verify(token)).toMatchObject({
    scopes: ['read', 'write'],
    roles: ['not admin'],
  });
});

test.each([
  ['a JWT', 'sha256', 'accepted', token],
  ['a JWT', 'sha512', 'claim_invalid', token],
  ['an opaque token', 'sha512', 'accepted', 'opaque'],
])('for %s, an `at_hash` by %s is %s', async (_kind, hash, expected, text) => {
  const digest = createHash(hash).update('access').digest();
  const claims = { at_hash: digest.subarray(0, digest.length / 2).toString('base64url') };
  const forOpaque = { ...lookup(() => null), ...giving({ claims }) };
  const verifier = combine(forOpaque, giving({ claims }));
  expect(await verdict(verifier.verify(text, { accessToken: 'access' }))).toBe(expected);
});

test('a wrapped opaque verifier gets no JWT', async () => {
  const verifier = combine(wrapped(lookup(() => ({ subject: 'robot' }))));
  expect(await verdict(verifier.verify('api-key'))).toBe('accepted');
  expect(await verdict(verifier.verify(token))).toBe('issuer_mismatch');
});

test('a wrapper around tenants() is checked by their clock', async () => {
  const verifier = combine(wrapped(tenants(() => giving(), { now: () => NOW * 1000 })));
  const aged = (seconds) =>
    verdict(verifier.verify(tokenOf(secretKey(), { iat: NOW - seconds }), { maxAgeSeconds: 60 }));
  expect([await aged(50), await aged(70)]).toEqual(['accepted', 'token_expired']);
});

test('a tenant’s caller whose claims name no issuer gets a rule’s 403', async () => {
  const verifier = tenants(() => giving());
  const guard = guardOf(verifier, [hasScope('read')]);
  expect((await guard({ headers: { authorization: `Bearer ${token}` } })).status).toBe(403);
});

test('`verifySync` beside a replaced `verify` is a ConfigError', () => {
  const verifier = wrapped(verifierWith({ secret: SECRET }));
  expect(() => verifier.verifySync(token)).toThrow(ConfigError);
});

test.each([undefined, { provider: {} }])('%j gives a login no checks of the app’s', (provider) => {
  expect(appOptionsOf('provider', provider)).toEqual({});
});
