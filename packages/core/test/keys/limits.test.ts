import { memoryStore } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { first, second } from '../support/remote.ts';
import {
  configErrorOf,
  lastingToken,
  makeClock,
  makeKey,
  NOW,
  PUBLIC_ALGORITHMS,
  refusalOf,
  SECRET,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const jwksUri = 'https://id.example.com/jwks';
const pem = first.publicKey.export({ type: 'spki', format: 'pem' });
const bytes = (length) => Buffer.alloc(length, 255).toString('base64url');
const rsa = (n, e) => ({ kty: 'RSA', n, e });

function setup(options = {}, headers = {}) {
  const clock = makeClock();
  const provider = { keys: [first.jwk], status: 200, calls: 0 };
  const fetch = async () => {
    provider.calls++;
    return Response.json({ keys: provider.keys }, { status: provider.status, headers });
  };
  const build = () => verifierWith({ jwksUri, fetch, now: clock.now, onEvent() {}, ...options });
  const verifier = build();
  const check = (key) => verdict(verifier.verify(lastingToken(key)));
  return { clock, provider, verifier, build, check };
}

test.each([
  ['two URLs', { discoveryUrl: jwksUri }, 'discoveryUrl'],
  [
    'initial keys that cannot lapse',
    { jwksUri: undefined, keys: pem, initialKeys: pem },
    'initialKeys',
  ],
  ['a store that is none', { keyStore: {} }, 'keyStore'],
  ['no time to fetch', { keyPolicy: { timeoutSeconds: 0 } }, 'timeoutSeconds'],
  ['too long a wait', { keyPolicy: { staleWaitSeconds: 3601 } }, 'staleWaitSeconds'],
  ['no room for a document', { keyPolicy: { maxDocumentBytes: 0 } }, 'maxDocumentBytes'],
  ['crossed bounds', { keyPolicy: { minFreshSeconds: 9, maxFreshSeconds: 8 } }, 'minFreshSeconds'],
  ['a second PEM that is cut short', { keys: pem + pem.slice(0, 60) }, 'cut short'],
  ['an even exponent', { keys: rsa(bytes(256), 'BA') }, 'exponent'],
  ['an oversized modulus', { keys: rsa(bytes(2049), 'AQAB') }, 'bits'],
  ['a short Ed25519 key', { keys: { kty: 'OKP', crv: 'Ed25519', x: bytes(31) } }, 'length'],
  ['a long coordinate', { keys: { ...first.jwk, x: bytes(33) } }, 'length'],
  ['a curve of another type', { keys: { ...first.jwk, kty: 'OKP' } }, 'not supported'],
  ['a `kid` that is not text', { keys: { ...first.jwk, kid: true } }, 'kid'],
])('a set-up with %s is refused', async (_name, options, word) => {
  expect((await configErrorOf(() => setup(options).verifier)).message).toContain(word);
});

test.each([
  ['a low maximum', { maxFreshSeconds: 10 }, undefined, 10],
  ['a low default', { defaultFreshSeconds: 10 }, undefined, 10],
  ['a high minimum', { minFreshSeconds: 5000 }, undefined, 5000],
  ['equal bounds', { minFreshSeconds: 20, maxFreshSeconds: 20 }, undefined, 20],
  ['a lone max-age', {}, 'max-age=100', 100],
  ['a max-age below the minimum', {}, 'max-age=1', 60],
])('keys expire on time with %s', async (_name, keyPolicy, cache, seconds) => {
  const { clock, verifier } = setup({ keyPolicy }, cache && { 'cache-control': cache });
  await verifier.ready();
  clock.advance(seconds - 1);
  expect(verifier.status().keys[0].state).toBe('fresh');
  clock.advance(1);
  expect(verifier.status().keys[0].state).toBe('stale');
});

test('a published key replaces a given one of the same `kid`', async () => {
  const given = makeKey('first');
  const { check } = setup({ keys: given.jwk });
  expect(await check(first)).toBe('accepted');
  expect(await check(given)).not.toBe('accepted');
});

test('keys that share a `kid` all serve, beside a member that is no key', async () => {
  const twin = makeKey('first');
  const { check, provider } = setup();
  provider.keys = [null, first.jwk, twin.jwk];
  expect([await check(first), await check(twin)]).toEqual(['accepted', 'accepted']);
});

test('initial keys beside a secret lapse with the first discovery', async () => {
  const fetch = async (url) =>
    Response.json(
      String(url) === jwksUri
        ? { keys: [first.jwk] }
        : { issuer: 'https://id.example.com', jwks_uri: jwksUri },
    );
  const { verifier, check } = setup({
    jwksUri: undefined,
    secret: SECRET,
    initialKeys: second.jwk,
    fetch,
  });
  await verifier.ready();
  expect([await check(first), await check(second)]).toEqual(['accepted', 'key_not_found']);
});

test('an outage fails `ready` only once the keys are no longer usable', async () => {
  const { clock, provider, verifier } = setup({
    keyPolicy: { staleSeconds: 100, minBackoffSeconds: 30 },
  });
  await verifier.ready();
  provider.status = 500;
  clock.advance(600);
  await verifier.ready();
  clock.advance(100);
  expect(await refusalOf(verifier.ready())).toMatchObject({
    code: 'provider_unavailable',
    retryAfterSeconds: 60,
  });
});

test('a step back of the clock neither makes keys younger nor stops them ageing', async () => {
  const { clock, verifier } = setup();
  await verifier.ready();
  clock.advance(-1000);
  verifier.status();
  clock.advance(50);
  expect(verifier.status().keys[0].ageSeconds).toBe(50);
});

test('stored keys keep their max-age', async () => {
  const { clock, provider, verifier, build } = setup(
    { keyStore: memoryStore() },
    { 'cache-control': 'max-age=100' },
  );
  await verifier.ready();
  const other = build();
  await other.ready();
  clock.advance(100);
  expect([provider.calls, other.status().keys[0].state]).toEqual([1, 'stale']);
});

test('stored keys last through the stale period', async () => {
  const clock = makeClock();
  const keyStore = memoryStore({ now: clock.now });
  await setup({ keyStore }).verifier.ready();
  clock.advance(89_999);
  expect(await keyStore.get(`keys:${jwksUri}`)).toContain(first.jwk.x);
});

test.each([
  ['dated in text', String(NOW * 1000)],
  ['from the future', NOW * 2000],
])('a record that is %s is replaced', async (_name, fetchedAt) => {
  const keyStore = memoryStore();
  await keyStore.set(
    `keys:${jwksUri}`,
    JSON.stringify({ version: 1, fetchedAt, keys: [second.jwk] }),
    60,
  );
  expect(await setup({ keyStore }).check(second)).toBe('key_not_found');
  expect(JSON.parse(await keyStore.get(`keys:${jwksUri}`)).keys).toEqual([first.jwk]);
});

test.each(PUBLIC_ALGORITHMS)(
  'a published %s key serves, though spelt in lower case',
  async (alg) => {
    const key = makeKey('k', alg);
    const { check, provider } = setup();
    provider.keys = [
      { ...key.jwk, kty: key.jwk.kty.toLowerCase(), crv: key.jwk.crv?.toLowerCase() },
    ];
    expect(await check(key)).toBe('accepted');
  },
);

test.each([
  [
    'a JWK as the secret',
    { secret: JSON.stringify(first.jwk).replace('"kty":', '"kty" :') },
    'is a key',
  ],
  ['no issuer to ask', { jwksUri: undefined, issuer: 'http://id.example.com' }, 'issuer'],
])('%s is refused', async (_name, options, word) => {
  expect((await configErrorOf(() => setup(options).verifier)).message).toContain(word);
});

test('a given key serves beside published ones, also where neither has a `kid`', async () => {
  const [given, published] = [first, second].map((key) => ({
    ...key,
    kid: undefined,
    jwk: { ...key.jwk, kid: undefined },
  }));
  const { check, provider } = setup({ keys: given.jwk });
  provider.keys = [published.jwk];
  expect([await check(published), await check(given)]).toEqual(['accepted', 'accepted']);
});

test('an answer serves its own request, though the policy gives it no lifetime', async () => {
  const { check } = setup({ keyPolicy: { maxFreshSeconds: 0, staleSeconds: 0 } });
  expect(await check(first)).toBe('accepted');
});
