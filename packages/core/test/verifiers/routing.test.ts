import { AuthError, combine, lookup, tenants } from '@bearerkit/core';
import { createPresetVerifier } from '@bearerkit/core/extend';
import { standardMapping } from '@bearerkit/core/internal';
import { expect, test, vi } from 'vitest';
import {
  AUDIENCE,
  encode,
  ISSUER,
  makeClock,
  NOW,
  SECRET,
  secretKey,
  tokenOf,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const STRANGER = 'https://stranger.example';
const REGION = 'https://eu.regions.example';
const from = (iss, claims = {}) => tokenOf(secretKey(), { iss, ...claims });
const listed = (issuer = ISSUER) => verifierWith({ issuer, secret: SECRET });
const regional = () =>
  createPresetVerifier(
    {
      issuers: [],
      issuerMatcher: { match: (iss) => (iss.endsWith('.regions.example') ? iss : undefined) },
      audiences: [AUDIENCE],
      map: standardMapping,
    },
    { secret: SECRET, now: () => NOW * 1000 },
  );

/** A verifier that takes any token, and gives its own name as the subject. */
const named = (subject, inner = {}) => ({ ...inner, verify: async () => ({ subject }) });
const takerOf = async (verifier, token) => (await verifier.verify(token)).subject;

test('an issuer that a provider recognises is its own, and any other goes to the rest', async () => {
  const verifier = combine(named('rest'), regional());
  expect(await takerOf(verifier, from(REGION))).toBe('ada');
  expect(await takerOf(verifier, from(STRANGER))).toBe('rest');
});

test('a lone wrapper also gets the issuers that nobody lists', async () => {
  expect(await takerOf(combine(named('wrapper', listed())), from(STRANGER))).toBe('wrapper');
});

test('of several wrappers each gets only its own issuers', async () => {
  const verifier = combine(named('listed', listed()), named('regional', regional()), named('rest'));
  const takers = [ISSUER, REGION, STRANGER].map((iss) => takerOf(verifier, from(iss)));
  expect(await Promise.all(takers)).toEqual(['listed', 'regional', 'rest']);
  expect(() => combine(named('one'), named('another'))).toThrow(/at most one/);
});

test.each([
  ['a JSON object with no issuer', `key_${encode({ id: 1234567890 })}`, 'accepted'],
  ['a header', `${encode({ alg: 'dir', iss: ISSUER })}..iv.text.tag`, 'accepted'],
  ['a tenant’s JWT', `"${from(ISSUER)}"`, 'token_malformed'],
])('beside tenants(), an opaque token that holds %s', async (_content, token, expected) => {
  const keys = lookup(() => ({ subject: 'robot' }));
  expect(await verdict(combine(tenants(listed), keys).verify(token))).toBe(expected);
});

test('an overlong token reaches no member', async () => {
  const token = from(ISSUER, { filler: 'x'.repeat(16_384) });
  expect(await verdict(combine(named('rest')).verify(token))).toBe('token_too_large');
});

test('an issuer that nobody takes is refused by `verifySync` and `explain` too', async () => {
  const verifier = combine(listed());
  expect(() => verifier.verifySync(from(STRANGER))).toThrow(AuthError);
  expect(await verifier.explain(from(STRANGER))).toMatchObject({
    valid: false,
    code: 'issuer_mismatch',
  });
});

test('a tenant’s issuer may have 1024 characters', async () => {
  expect(await verdict(tenants(listed).verify(from(`${ISSUER}/`.padEnd(1024, 'x'))))).toBe(
    'accepted',
  );
});

test.each([
  [60, 10],
  [2, 2],
])('with `cacheSeconds: %i`, a new tenant is refused for %i s', async (cacheSeconds, seconds) => {
  const { now, advance } = makeClock();
  const verifier = tenants(vi.fn(listed).mockReturnValueOnce(null), { now, cacheSeconds });
  const verdicts = [];
  for (const step of [0, seconds - 1, 1]) {
    advance(step);
    verdicts.push(await verdict(verifier.verify(from(ISSUER))));
  }
  expect(verdicts).toEqual(['issuer_mismatch', 'issuer_mismatch', 'accepted']);
});

test('an answer that was under way during forget() is not kept', async () => {
  const resolve = vi.fn(() => null);
  const verifier = tenants(resolve);
  resolve.mockImplementationOnce(async (issuer) => {
    const readBeforeRemoval = listed(issuer);
    verifier.forget(issuer);
    return readBeforeRemoval;
  });
  await verifier.verify(from(ISSUER));
  expect(await verdict(verifier.verify(from(ISSUER)))).toBe('issuer_mismatch');
});

test.each([
  ['resolve', () => tenants({ [ISSUER]: listed() })],
  ['max', () => tenants(listed, { max: 0 })],
])('tenants() with a wrong `%s` is a ConfigError', (option, build) => {
  expect(build).toThrow(expect.objectContaining({ option }));
});
