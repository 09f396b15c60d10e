import { verifyJwt } from '@bearerkit/core';
import { createPresetVerifier } from '@bearerkit/core/extend';
import { definePreset, standardMapping } from '@bearerkit/core/internal';
import { expect, test, vi } from 'vitest';
import { AUDIENCE, ISSUER, lastingToken, makeClock, makeKey, verdict } from '../support/tokens.ts';

const key = makeKey();
const token = lastingToken(key);
const jwksUri = `${ISSUER}/keys`;
const presetWith = (preset, options = { keys: key.jwk }) =>
  createPresetVerifier(
    { issuers: [ISSUER], audiences: [AUDIENCE], map: standardMapping, ...preset },
    options,
  );
const refusing = { check: 'org', code: 'claim_invalid', problem: () => 'Not ours.' };

test.each([
  ['a check', { checks: [refusing] }, 'claim_invalid'],
  ['a ban', { issuerMatcher: { match() {}, problem: () => 'Gone.' } }, 'issuer_mismatch'],
  ['a pattern', { issuers: [], issuerMatcher: { match: (iss) => iss } }, undefined],
])('%s of a provider decides alike in all three calls', async (_name, preset, code) => {
  const onEvent = vi.fn();
  const verifier = presetWith(preset, { keys: key.jwk, onEvent });
  for (const call of ['verify', 'verifySync']) {
    expect(await verdict((async () => verifier[call](token))())).toBe(code ?? 'accepted');
  }
  expect((await verifier.explain(token)).code).toBe(code);
  expect(onEvent.mock.calls.map(([event]) => event.code)).toEqual([code, code]);
});

test.each([undefined, null, 7, {}])('%j in place of a token is a rejection', async (given) => {
  expect(await verdict(presetWith({}).verify(given))).toBe('token_malformed');
});

test('`verifySync` refuses a token with a fourth part as malformed', () => {
  expect(() => presetWith({}).verifySync(`${token}.more`)).toThrow(
    expect.objectContaining({ code: 'token_malformed' }),
  );
});

test('a cached token keeps its Principal, and waits for keys that have expired', async () => {
  const { now, advance } = makeClock();
  let keys = [key.jwk];
  const fetch = async () => Response.json({ keys });
  const verifier = presetWith({}, { jwksUri, fetch, now, keyPolicy: { staleWaitSeconds: 20 } });
  const principal = await verifier.verify(token);
  expect(await verifier.verify(token, { subject: 'ada' })).toBe(principal);
  keys = [makeKey('next').jwk];
  advance(3600);
  expect(await verdict(verifier.verify(token))).toBe('key_not_found');
});

test('verifyJwt waits for the keys at a URL', async () => {
  const fetch = async () => Response.json({ keys: [key.jwk] });
  const { claims } = await verifyJwt(token, { issuer: ISSUER, audience: AUDIENCE, jwksUri, fetch });
  expect(claims.sub).toBe('ada');
});

test.each([
  [{ iss: 'https://other.example.com' }, 'issuer_mismatch'],
  [{ aud: 'other' }, 'audience_mismatch'],
])('verifyJwt refuses %j', async (claims, code) => {
  const options = { issuer: ISSUER, audience: AUDIENCE, keys: key.jwk };
  expect(await verdict(verifyJwt(lastingToken(key, claims), options))).toBe(code);
});

test('a preset tells flows where its first issuer’s discovery document is', () => {
  const describe = () => ({
    issuers: [`${ISSUER}/`, 'alias'],
    audiences: null,
    map: standardMapping,
  });
  expect(definePreset('acme', describe, {})({ keys: key.jwk }).provider).toEqual({
    name: 'acme',
    issuer: `${ISSUER}/`,
    discoveryUrl: `${ISSUER}/.well-known/openid-configuration`,
  });
});
