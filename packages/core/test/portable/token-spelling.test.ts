import { combine, decodeUnverified, lookup, verifyJwt } from '@bearerkit/core';
import { createPresetVerifier } from '@bearerkit/core/extend';
import { standardMapping } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';
import {
  AUDIENCE,
  encode,
  ISSUER,
  makeKey,
  NOW,
  signText,
  tokenOf,
  validClaims,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
const options = { keys: key.jwk, now: () => NOW * 1000 };
const padding = createPresetVerifier(
  { issuers: [ISSUER], audiences: [AUDIENCE], map: standardMapping, dialect: { padded: true } },
  options,
);

/** Fills its groups of four, so that a decoder drops one more character. */
function whole(value) {
  const json = JSON.stringify(value);
  return encode(json.padEnd(Math.ceil(json.length / 3) * 3));
}
const header = whole({ alg: key.alg, kid: key.kid });
const payload = whole(validClaims());
const good = signText(key, `${header}.${payload}`);

test.each([
  ['nothing stray', good, 'accepted'],
  ['spaces before it', signText(key, `    ${header}.${payload}`), 'token_malformed'],
  ['spaces after it', `${good}    `, 'token_malformed'],
  ['a character after the header', signText(key, `${header}A.${payload}`), 'token_malformed'],
  ['a character after the payload', signText(key, `${header}.${payload}A`), 'token_malformed'],
])('a signed token with %s has one verdict in every dialect', async (_name, token, expected) => {
  const once = verifyJwt(token, { ...options, issuer: ISSUER, audience: AUDIENCE });
  expect(await verdict(once)).toBe(expected);
  expect(await verdict(verifierWith(options).verify(token))).toBe(expected);
  expect(await verdict(padding.verify(token))).toBe(expected);
});

test('a padded signature passes only where the issuer pads', async () => {
  expect(await verdict(padding.verify(`${good}==`))).toBe('accepted');
  expect(await verdict(verifierWith(options).verify(`${good}==`))).toBe('token_malformed');
  expect(decodeUnverified(`${good}==`).claims).toEqual(validClaims());
});

test.each([
  ['two parts', `${header}.b`, 'accepted'],
  ['four parts', `${header}.b.c.d`, 'accepted'],
  ['a prefix', `~${header}.b.c`, 'accepted'],
  ['the three parts of a JWT', `${header}.b.c`, 'token_malformed'],
  ['another issuer', tokenOf(key, { iss: 'other' }), 'issuer_mismatch'],
])('a token with a header and %s, beside an opaque verifier', async (_name, token, expected) => {
  const verifier = combine(
    verifierWith(options),
    lookup(() => ({ subject: 'ada' })),
  );
  expect(await verdict(verifier.verify(token))).toBe(expected);
});
