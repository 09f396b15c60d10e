import { decodeUnverified } from '@bearerkit/core';
import { expect, test, vi } from 'vitest';
import {
  AUDIENCE,
  encode,
  ISSUER,
  makeKey,
  NOW,
  refusalOf,
  signText,
  tokenOf,
  validClaims,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
const verifier = verifierWith({ keys: key.jwk });
const good = tokenOf(key);
const HEADER = { alg: 'ES256', kid: 'k1' };
const signed = (payload, header = HEADER) => signText(key, `${encode(header)}.${encode(payload)}`);
/** A valid payload with raw JSON added, which wins over a member of the same name. */
const withJson = (members) => `${JSON.stringify(validClaims()).slice(0, -1)},${members}}`;

test.each([
  ['', /unset variable/],
  ['undefined', /unset variable/],
  ['[object Object]', /unset variable/],
  [`Bearer ${good}`, /"Bearer " in front/],
  [`"${good}"`, /in quotes/],
  [JSON.stringify({ access_token: good }), /access_token/],
  [`${good}\n`, /line break/],
  [`${good}=`, /outside base64url/],
  [`${good}é`, /outside base64url/],
  [good.slice(0, 60), /cut short/],
  [`${good}.a.b`, /encrypted/],
  ['2YotnFZFEjr1zCsicMWpAA', /opaque/],
])('malformed token %# gets a hint that matches %s', async (token, hint) => {
  const error = await refusalOf(verifier.verify(token));
  expect(error).toMatchObject({ code: 'token_malformed', hint: expect.stringMatching(hint) });
});

test.each([undefined, null, 42, {}, [good], Buffer.from(good), Symbol('token')].map((v) => [v]))(
  'value %# is no text, and so is malformed',
  async (token) => {
    expect(await verdict(verifier.verify(token))).toBe('token_malformed');
  },
);

const invalidUtf8 = Buffer.from(withJson('"name":"\xff"'), 'latin1');

test.each(
  Object.entries({
    'a `crit` header': signed(validClaims(), { ...HEADER, crit: ['exp'] }),
    'an empty `crit`': signed(validClaims(), { ...HEADER, crit: [] }),
    'a `b64` header': signed(validClaims(), { ...HEADER, b64: true }),
    'no `alg`': signed(validClaims(), { kid: 'k1' }),
    'a list for `alg`': signed(validClaims(), { alg: ['ES256'] }),
    'an object for `kid`': signed(validClaims(), { alg: 'ES256', kid: {} }),
    'null for `typ`': signed(validClaims(), { ...HEADER, typ: null }),
    'a header that is a list': signed(validClaims(), [HEADER]),
    'a payload that is a list': signed([validClaims()]),
    'a payload that is null': signed('null'),
    'a payload that is a string': signed('"ada"'),
    'a payload that is not JSON': signed('ada'),
    'invalid UTF-8': signed(invalidUtf8),
    'a byte-order mark': signed(`\ufeff${JSON.stringify(validClaims())}`),
    'standard base64': signText(key, `${encode(HEADER)}.${btoa(withJson('"a":"???>>>???"'))}`),
    'an empty payload': signText(key, `${encode(HEADER)}.`),
  }),
)('a signed token with %s is malformed', async (_name, token) => {
  expect(await verdict(verifier.verify(token))).toBe('token_malformed');
});

test.each([
  ['"exp":"1900000000"', 'claim_invalid'],
  ['"exp":null', 'claim_invalid'],
  ['"exp":1e999', 'claim_invalid'],
  ['"exp":[1900000000]', 'claim_invalid'],
  ['"nbf":-1e999', 'claim_invalid'],
  ['"iat":"now"', 'claim_invalid'],
  ['"sub":9007199254740993', 'claim_invalid'],
  ['"sub":""', 'claim_invalid'],
  [`"iss":["${ISSUER}"]`, 'issuer_mismatch'],
  ['"iss":{"toString":1}', 'issuer_mismatch'],
  [`"aud":[["${AUDIENCE}"]]`, 'audience_mismatch'],
  [`"aud":["${AUDIENCE}",1]`, 'audience_mismatch'],
  [`"aud":"${AUDIENCE}-test"`, 'audience_mismatch'],
  ['"aud":[]', 'audience_mismatch'],
  ['"cnf":null', 'proof_invalid'],
  ['"events":{}', 'token_type_mismatch'],
])('a signed token with %s is %s', async (members, code) => {
  expect(await verdict(verifier.verify(signed(withJson(members))))).toBe(code);
});

test('a `__proto__` claim stays plain data', async () => {
  const token = signed(withJson('"__proto__":{"roles":["admin"],"scope":"all"}'));
  const principal = await verifier.verify(token);
  expect(principal).toMatchObject({ roles: [], scopes: [] });
  expect(Object.getPrototypeOf(principal.claims)).toBe(Object.prototype);
  expect(Object.keys(principal.claims)).toContain('__proto__');
  expect({}.roles).toBeUndefined();
  const inherited = signed(`{"__proto__":${JSON.stringify(validClaims())}}`);
  expect(await verdict(verifier.verify(inherited))).toBe('issuer_mismatch');
});

test('thousands of nested levels overflow no stack', async () => {
  const token = signed(withJson(`"deep":${'['.repeat(5000)}${']'.repeat(5000)}`));
  expect(await verdict(verifier.verify(token))).toBe('accepted');
  const nestedAudience = signed(withJson(`"aud":${'['.repeat(5000)}${']'.repeat(5000)}`));
  expect(await verdict(verifier.verify(nestedAudience))).toBe('audience_mismatch');
});

test('a token over 16 KiB is refused, unless `maxTokenBytes` allows it', async () => {
  const large = tokenOf(key, { filler: 'x'.repeat(12_300) });
  expect(large.length).toBeGreaterThan(16_384);
  expect(await verdict(verifier.verify(large))).toBe('token_too_large');
  const roomy = verifierWith({ keys: key.jwk, maxTokenBytes: large.length });
  expect(await verdict(roomy.verify(large))).toBe('accepted');
});

test('`jku`, `x5u` and `jwk` headers are never followed', async () => {
  const stranger = makeKey('other');
  const fetch = vi.fn(async () => Response.json({ keys: [key.jwk] }));
  const remote = verifierWith({ jwksUri: `${ISSUER}/jwks`, fetch });
  const url = 'https://stranger.example/keys';
  const token = tokenOf(stranger, {}, { jku: url, x5u: url, jwk: stranger.jwk });
  expect(await verdict(remote.verify(token))).toBe('key_not_found');
  expect(fetch.mock.calls.map(([address]) => address)).toEqual([`${ISSUER}/jwks`]);
});

test('a refusal shows no part of the token, and its hint holds no control character', async () => {
  const token = tokenOf(key, { aud: 'a\r\n\u001b[2J\u009b\u202eb', exp: NOW - 60 });
  const error = await refusalOf(verifier.verify(token));
  const shown = [error.message, error.stack, error.hint, ...error.failures.map(({ hint }) => hint)];
  for (const part of token.split('.')) expect(shown.join()).not.toContain(part);
  expect(error.hint).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    error: 'invalid_token',
    code: 'audience_mismatch',
    message: 'The token is not meant for this API.',
  });
});

test('decodeUnverified reads any JWT and refuses other text', () => {
  expect(decodeUnverified(`${good.slice(0, good.lastIndexOf('.'))}.`)).toEqual({
    header: HEADER,
    claims: validClaims(),
  });
  expect(() => decodeUnverified('opaque')).toThrow('malformed');
});

test('no caller can change the header that later tokens share', async () => {
  expect(() => Object.assign(decodeUnverified(good).header, { kid: 'other' })).toThrow(TypeError);
  expect(await verdict(verifier.verify(tokenOf(key)))).toBe('accepted');
});

test('a long header is not kept in memory', () => {
  const isKept = (bytes) => {
    const header = JSON.stringify(HEADER).padEnd(bytes);
    const token = signed(validClaims(), header);
    const first = decodeUnverified(token).header;
    return decodeUnverified(token).header === first;
  };
  expect([isKept(384), isKept(385)]).toEqual([true, false]);
});
