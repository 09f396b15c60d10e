import { generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import { decodeUnverified } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { ISSUER, makeKey, refusalOf, verdict } from '../../support/tokens.ts';
import { CLIENT_SECRET, introspecting, live, status, TOKEN } from './endpoint.ts';

const { privateKey, publicKey } = makeKey();
const withKey = (key, more = {}) => ({ clientSecret: undefined, privateKey: key, ...more });

test.each([
  [{ client_id: 'web' }, { subject: 'ada', kind: 'unknown', clientId: 'web' }],
  [
    { sub: undefined, client_id: 'job' },
    { subject: 'job', kind: 'machine' },
  ],
  [
    { sub: undefined, client_id: 'web', username: 'grace' },
    { subject: 'grace', kind: 'user' },
  ],
  [
    { scope: 'a b', roles: ['admin'] },
    { scopes: ['a', 'b'], roles: ['admin'] },
  ],
])('%j maps to %j', async (changes, principal) => {
  expect(await introspecting(live(changes)).verifier.verify(TOKEN)).toMatchObject(principal);
});

test('the issuer has one spelling, and another issuer is refused', async () => {
  const from = (iss, issuer) => introspecting(live({ iss }), { issuer }).verifier.verify(TOKEN);
  expect((await from('old-name', [ISSUER, 'old-name'])).issuer).toBe(ISSUER);
  expect(await verdict(from('other', ISSUER))).toBe('issuer_mismatch');
  expect((await from('tenant-7', undefined)).issuer).toBe('tenant-7');
  expect((await from(undefined, undefined)).issuer).toBe(ISSUER);
});

test.each([
  [{}, {}, 'token_type_mismatch'],
  [{ token_type: 'Bearer' }, {}, 'accepted'],
  [{}, { allowUntypedTokens: true }, 'accepted'],
  [{ token_type: 'Refresh' }, { allowUntypedTokens: true }, 'token_type_mismatch'],
])('with no audience, %j under %j is %s', async (changes, options, expected) => {
  const { verifier } = introspecting(live(changes), { audience: null, ...options });
  expect(await verdict(verifier.verify(TOKEN))).toBe(expected);
});

test.each([undefined, 'true', 1, null])('`active: %j` is no answer', async (active) => {
  expect(await verdict(introspecting(live({ active })).verifier.verify(TOKEN))).toBe(
    'provider_unavailable',
  );
});

test('the API’s own wrong secret is a 503 that repeats no secret', async () => {
  const body = { error: 'invalid_client', error_description: `${CLIENT_SECRET} ${TOKEN}` };
  const { verifier } = introspecting(status(401, JSON.stringify(body)));
  const error = await refusalOf(verifier.verify(TOKEN));
  expect(error).toMatchObject({ status: 503, hint: expect.stringContaining('`clientId`') });
  expect(inspect(error)).not.toMatch(/the-secret|with-marks/);
});

test('a token of a shape that the server rejects is a 401, not an outage', async () => {
  const { verifier } = introspecting(status(400, '{"error":"unsupported_token_type"}'));
  expect(await verdict(verifier.verify(TOKEN))).toBe('token_inactive');
});

test('a token cannot add a field to the form', async () => {
  const { verifier, calls } = introspecting();
  await verifier.verify('a&client_id=b');
  expect([...new URLSearchParams(calls[0].body)]).toEqual([
    ['token', 'a&client_id=b'],
    ['token_type_hint', 'access_token'],
  ]);
});

test('a known endpoint outlives broken discovery', async () => {
  let document = { issuer: ISSUER, introspection_endpoint: `${ISSUER}/ask` };
  const answer = (url) => (url.includes('.well-known') ? document : live({ exp: undefined }));
  const { verifier, clock, calls } = introspecting(answer, { url: undefined });
  await verifier.ready();
  document = {};
  clock.advance(3600);
  expect(await verdict(verifier.verify(TOKEN))).toBe('accepted');
  expect(calls).toHaveLength(3);
});

test.each([
  [{ issuer: ISSUER }, 'no `introspection_endpoint`'],
  [{ issuer: 'other', introspection_endpoint: `${ISSUER}/ask` }, 'names the issuer'],
  [{ issuer: ISSUER, introspection_endpoint: 'http://localhost/ask' }, 'must use https'],
])('the secret is not sent by the document %j', async (document, reason) => {
  const { verifier, calls } = introspecting(document, { url: undefined });
  expect((await refusalOf(verifier.verify(TOKEN))).hint).toContain(reason);
  expect(calls).toHaveLength(1);
});

test('an assertion names its key, and only its destination unless told otherwise', async () => {
  async function assertionOf(options) {
    const jwk = { ...privateKey.export({ format: 'jwk' }), kid: 'own', x5t: 'thumb' };
    const { verifier, calls } = introspecting(live(), withKey(jwk, options));
    await verifier.verify(TOKEN);
    return decodeUnverified(new URLSearchParams(calls[0].body).get('client_assertion'));
  }
  expect(await assertionOf({})).toMatchObject({
    header: { alg: 'ES256', kid: 'own', x5t: 'thumb' },
    claims: { iss: 'api', sub: 'api', aud: `${ISSUER}/introspect` },
  });
  expect(await assertionOf({ keyId: 'given', assertionAudience: ISSUER })).toMatchObject({
    header: { kid: 'given' },
    claims: { aud: ISSUER },
  });
});

test.each([
  ['no address', { issuer: undefined, url: undefined }, '`issuer` is required'],
  ['no client', { clientId: undefined }, '`clientId` is required'],
  ['no secret', { clientSecret: undefined }, '`clientSecret` is required'],
  ['a secret and a key', { privateKey }, 'together'],
  ['a public key', withKey(publicKey), 'public key'],
  ['a public PEM', withKey(publicKey.export({ type: 'spki', format: 'pem' })), 'public key'],
  ['an older PEM', withKey(privateKey.export({ type: 'sec1', format: 'pem' })), 'openssl pkcs8'],
  ['a path', withKey('./key.pem'), 'give its content'],
  ['two keys', withKey([privateKey, privateKey]), 'several'],
  ['a short key', withKey(generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey), '2048'],
])('%s is a ConfigError', (_mistake, options, message) => {
  expect(() => introspecting(live(), options)).toThrow(message);
});

test('ready() finds a damaged PEM', async () => {
  const pem = '-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----';
  const { verifier } = introspecting(live(), withKey(pem));
  expect((await refusalOf(verifier.ready())).hint).toContain('the PEM is damaged');
});

test.each([
  [TOKEN, {}, {}, 'token_type_mismatch'],
  [TOKEN, { aud: 'api://default' }, {}, 'accepted'],
  ['a.signed.jwt', {}, {}, 'accepted'],
  [TOKEN, {}, { allowUntypedTokens: true }, 'accepted'],
])(
  "at Okta's endpoint, %s called Bearer with %j under %j is %s",
  async (token, changes, options, expected) => {
    const answer = live({ token_type: 'Bearer', aud: undefined, ...changes });
    const url = `${ISSUER}/oauth2/default/v1/introspect`;
    const { verifier } = introspecting(answer, { audience: null, url, ...options });
    expect(await verdict(verifier.verify(token))).toBe(expected);
  },
);

test('empty names are absent, an id may be a number, and a flag may be text', async () => {
  const changes = { sub: '', username: '', client_id: 7, scope: ['a'], email_verified: 'false' };
  const principal = await introspecting(live(changes)).verifier.verify(TOKEN);
  expect(principal).toMatchObject({
    subject: '7',
    kind: 'machine',
    scopes: ['a'],
    emailVerified: false,
  });
});

test.each([
  { iss: '' },
  { aud: '' },
  { aud: null },
  { exp: '9999999999' },
  { exp: '' },
  { cnf: '' },
])('%j is not read loosely', async (changes) => {
  expect((await refusalOf(introspecting(live(changes)).verifier.verify(TOKEN))).status).toBe(401);
});

test.each([
  ['a-b_c.~=/@', 'a-b_c.~=/@'],
  ['a+b %:&ä😀', 'a%2Bb%20%25%3A%26%C3%A4%F0%9F%98%80'],
])('Basic sends the secret %s as %s', async (clientSecret, sent) => {
  const { verifier, calls } = introspecting(live(), { clientSecret });
  await verifier.verify(TOKEN);
  expect(atob(calls[0].headers.authorization.slice(6))).toBe(`api:${sent}`);
});

test('the secret goes in the form where discovery offers nothing else', async () => {
  const document = {
    issuer: ISSUER,
    introspection_endpoint: `${ISSUER}/introspect`,
    introspection_endpoint_auth_methods_supported: ['client_secret_post'],
  };
  const { verifier, calls } = introspecting((_url, init) => (init.body ? live() : document), {
    url: undefined,
  });
  await verifier.verify(TOKEN);
  expect(new URLSearchParams(calls[1].body).get('client_secret')).toBe(CLIENT_SECRET);
});

test('a token that is a piece of the assertion brings none of that into a hint', async () => {
  const quoting = (_url, { body }) => Promise.reject(new Error(`could not send ${body}`));
  const { verifier, calls } = introspecting(quoting, withKey(privateKey));
  // Every assertion starts like this.
  const { hint } = await refusalOf(verifier.verify('eyJhbG'));
  const assertion = new URLSearchParams(calls[0].body).get('client_assertion');
  expect(hint).toContain('could not send');
  expect(hint).not.toContain(assertion.slice(-20));
});
