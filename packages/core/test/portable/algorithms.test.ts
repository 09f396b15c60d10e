import { generateKeyPairSync } from 'node:crypto';
import { SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import {
  configErrorOf,
  encode,
  makeKey,
  PUBLIC_ALGORITHMS,
  refusalOf,
  SECRET,
  secretKey,
  signText,
  tokenOf,
  validClaims,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const unsigned = (header) => `${encode(header)}.${encode(validClaims())}`;
const withPayload = (token, claims) => token.replace(/\..*\./, `.${encode(validClaims(claims))}.`);

describe.each([...PUBLIC_ALGORITHMS, 'HS256', 'HS384', 'HS512'])('%s', (alg) => {
  const key = alg.startsWith('HS') ? secretKey(alg) : makeKey('k1', alg);
  const verifier = verifierWith(key.secret ? { secret: SECRET } : { keys: key.jwk });

  test('accepts a token that jose signed', async () => {
    const token = await new SignJWT(validClaims())
      .setProtectedHeader({ alg, kid: 'k1' })
      .sign(key.privateKey ?? Buffer.from(SECRET));
    expect((await verifier.verify(token)).subject).toBe('ada');
  });

  test('refuses a changed payload and a signature that is missing, short, long or zero', async () => {
    const token = tokenOf(key);
    const text = token.slice(0, token.lastIndexOf('.'));
    const signature = Buffer.from(token.slice(text.length + 1), 'base64url');
    const zero = Buffer.alloc(1);
    for (const forged of [
      withPayload(token, { sub: 'admin' }),
      ...[
        '',
        signature.subarray(0, -1),
        Buffer.concat([signature, zero]),
        Buffer.concat([zero, signature]),
        Buffer.alloc(signature.length),
      ].map((bytes) => `${text}.${encode(bytes)}`),
    ]) {
      expect(await verdict(verifier.verify(forged))).toBe('signature_invalid');
    }
  });
});

describe('a key must fit its token', () => {
  const rsa = makeKey('k1', 'RS256');
  const ec = makeKey('k1', 'ES256');

  test.each(['none', 'None', 'NONE', '', 'rs256', 'RS256 ', 'ES256K', 'constructor'])(
    'alg %j is refused',
    async (alg) => {
      const verifier = verifierWith({ keys: rsa.jwk });
      for (const token of [`${unsigned({ alg })}.`, tokenOf(rsa, {}, { alg })]) {
        expect(await verdict(verifier.verify(token))).toBe('algorithm_not_allowed');
      }
    },
  );

  test('a public key is never an HMAC secret', async () => {
    const pem = rsa.publicKey.export({ type: 'spki', format: 'pem' });
    const der = rsa.publicKey.export({ type: 'spki', format: 'der' });
    for (const secret of [pem, der, JSON.stringify(rsa.jwk), '']) {
      const token = tokenOf(secretKey('HS256', secret), {}, { kid: 'k1' });
      expect(await verdict(verifierWith({ keys: pem }).verify(token))).toBe(
        'algorithm_not_allowed',
      );
      expect(await verdict(verifierWith({ keys: pem, secret: SECRET }).verify(token))).toBe(
        'signature_invalid',
      );
    }
    for (const secret of [pem, Buffer.from(pem), der.toString('base64'), JSON.stringify(rsa.jwk)]) {
      expect((await configErrorOf(() => verifierWith({ secret }))).message).toMatch(/is a key/);
    }
  });

  test.each([
    ['empty', '', /empty/],
    ['blank', ' '.repeat(40), /empty/],
    ['short', 'x'.repeat(31), /31 bytes/],
    ['a number', 1234, /text or bytes/],
  ])('a secret that is %s is a ConfigError', async (_name, secret, message) => {
    expect((await configErrorOf(() => verifierWith({ secret }))).message).toMatch(message);
  });

  test('a secret serves only the hashes that are no longer than it', async () => {
    const secret = 'x'.repeat(32);
    const verify = (alg) => verifierWith({ secret }).verify(tokenOf(secretKey(alg, secret)));
    expect(await verdict(verify('HS256'))).toBe('accepted');
    expect(await verdict(verify('HS384'))).toBe('algorithm_not_allowed');
  });

  test('a secret alone allows no algorithm of a public key', async () => {
    const verifier = verifierWith({ secret: SECRET });
    expect(await verdict(verifier.verify(tokenOf(ec)))).toBe('algorithm_not_allowed');
    await configErrorOf(() => verifierWith({ secret: SECRET, algorithms: ['HS256', 'ES256'] }));
  });

  test('the type, curve and `alg` of the key must match', async () => {
    for (const [keys, token] of [
      [rsa.jwk, tokenOf(ec)],
      [ec.jwk, tokenOf(rsa)],
      [ec.jwk, tokenOf({ ...ec, alg: 'ES384' })],
      [{ ...rsa.jwk, alg: 'RS256' }, tokenOf({ ...rsa, alg: 'PS256' })],
    ]) {
      expect(await verdict(verifierWith({ keys }).verify(token))).toBe('algorithm_not_allowed');
    }
  });

  test('`algorithms` narrows what is accepted', async () => {
    const verifier = verifierWith({ keys: rsa.jwk, algorithms: ['PS256'] });
    expect(await verdict(verifier.verify(tokenOf({ ...rsa, alg: 'PS256' })))).toBe('accepted');
    expect(await verdict(verifier.verify(tokenOf(rsa)))).toBe('algorithm_not_allowed');
  });

  test.each([
    [{ use: 'enc' }, /`use` is "enc"/],
    [{ key_ops: ['encrypt'] }, /`key_ops`/],
    [{ alg: 'RSA-OAEP' }, /not a signature algorithm/],
    [{ e: 'AQ' }, /exponent/],
    [{ d: 'AQAB' }, /private key/],
    [{ kty: 'oct', k: encode(SECRET) }, /shared secret/],
  ])('a published key with %j is not used, and the hint says why', async (changes, hint) => {
    const verifier = verifierWith({
      keys: { keys: [{ ...rsa.jwk, ...changes }, makeKey('k2').jwk] },
    });
    const served = verifierWith({
      jwksUri: 'https://id.example.com/jwks',
      fetch: async () => Response.json({ keys: [{ ...rsa.jwk, ...changes }] }),
    });
    expect(await verdict(verifier.verify(tokenOf(rsa)))).toBe('key_not_found');
    expect((await refusalOf(served.verify(tokenOf(rsa)))).hint).toMatch(hint);
  });

  test('an RSA key under 2048 bits is refused', async () => {
    const weak = makeKey('k1', 'RS256', generateKeyPairSync('rsa', { modulusLength: 1024 }));
    const error = await configErrorOf(() => verifierWith({ keys: weak.jwk }));
    expect(error.message).toMatch(/1024 bits/);
  });

  test('an ECDSA signature in DER is refused', async () => {
    const token = signText(ec, unsigned({ alg: 'ES256' }), { dsaEncoding: 'der' });
    expect(await verdict(verifierWith({ keys: ec.jwk }).verify(token))).toBe('signature_invalid');
  });

  test.each([
    [0, 'signature_invalid'],
    [32, 'accepted'],
    [64, 'signature_invalid'],
  ])('PS256 with a salt of %i bytes is %s', async (saltLength, expected) => {
    const token = signText({ ...rsa, alg: 'PS256' }, unsigned({ alg: 'PS256' }), { saltLength });
    expect(await verdict(verifierWith({ keys: rsa.jwk }).verify(token))).toBe(expected);
  });

  test('keys without a `kid`, or with the same one, are each tried', async () => {
    const twin = makeKey('k1');
    const nameless = { ...twin.jwk, kid: undefined };
    for (const [keys, token] of [
      [[ec.jwk, twin.jwk], tokenOf(twin)],
      [[rsa.jwk, twin.jwk], tokenOf(twin, {}, { kid: undefined })],
      [[nameless], tokenOf(twin)],
    ]) {
      expect(await verdict(verifierWith({ keys }).verify(token))).toBe('accepted');
    }
  });
});
