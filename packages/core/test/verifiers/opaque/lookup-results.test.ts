import { lookup } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { NOW, verdict } from '../../support/tokens.ts';

const now = () => NOW * 1000;
const finding = (fields, options = {}) =>
  lookup(() => ({ subject: 'ada', ...fields }), { now, ...options });

test.each([
  [{ exp: NOW - 60 }, 'claim_invalid'],
  [{ claims: { exp: NOW - 60 } }, 'token_expired'],
  [{ expenses: 1, regexp: 1 }, 'accepted'],
  [{ expiresAt: 1e11 }, 'accepted'],
  [{ expiresAt: 1e11 + 1 }, 'claim_invalid'],
])('a result with %j is %s', async (fields, expected) => {
  expect(await verdict(finding(fields).verify('key'))).toBe(expected);
});

test('`map` does not make a caller of a result that names nobody', async () => {
  const verifier = finding({ subject: undefined }, { map: () => ({ subject: 'ada' }) });
  expect(await verdict(verifier.verify('key'))).toBe('claim_invalid');
});

test('a result without lists grants nothing', async () => {
  const none = { scopes: [], roles: [], groups: [], permissions: [] };
  expect(await finding({}).verify('key')).toMatchObject(none);
});

test('"null" is no key, whatever the lookup would say', async () => {
  expect(await verdict(finding({}).verify('null'))).toBe('token_malformed');
});

test.each([
  [15, 3],
  [16, 1],
])('an echoed key of %i characters leaves %i claims', async (length, count) => {
  const key = 'k'.repeat(length);
  const claims = { whole: key, part: `Bearer ${key}`, [`seen:${key}`]: true };
  const principal = await finding({ claims }).verify(key);
  expect(principal.claims).not.toHaveProperty('whole');
  expect(Object.keys(principal.claims)).toHaveLength(count);
});
