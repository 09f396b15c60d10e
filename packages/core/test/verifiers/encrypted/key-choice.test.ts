import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { encode, tokenOf, verdict } from '../../support/tokens.ts';
import { opening, own, seal, signer } from './sealing.ts';

const signed = tokenOf(signer);
const secret = randomBytes(32);
const ownJwk = own.privateKey.export({ format: 'jwk' });

test.each([
  ['the key', { kid: 'new' }, {}],
  ['the token', {}, { kid: 'new' }],
])('a `kid` that only %s has is no obstacle', async (_holder, ofKey, header) => {
  const verifier = opening({ keys: { ...ownJwk, ...ofKey } });
  expect(await verdict(verifier.verify(await seal(signed, header)))).toBe('accepted');
});

test.each([
  ['dir', 'dir', 'accepted'],
  ['A256GCM', 'dir', 'accepted'],
  ['A256GCM', 'A256KW', 'key_not_found'],
  ['A256KW', 'dir', 'key_not_found'],
])('a secret for %s, used with %s, is %s', async (meantFor, alg, expected) => {
  const verifier = opening({ keys: { kty: 'oct', alg: meantFor, k: encode(secret) } });
  expect(await verdict(verifier.verify(await seal(signed, { alg }, secret)))).toBe(expected);
});

test.each([
  ['RSA-OAEP', 'key_not_found'],
  ['ECDH-ES', 'key_not_found'],
  ['RSA-OAEP-1', 'algorithm_not_allowed'],
  [['dir'], 'algorithm_not_allowed'],
])('a secret is not tried for %j', async (alg, expected) => {
  const token = `${encode({ alg, enc: 'A256GCM' })}.key.iv.text.tag`;
  expect(await verdict(opening({ keys: undefined, secret }).verify(token))).toBe(expected);
});
