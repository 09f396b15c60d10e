import { dpop, lookup, memoryStore } from '@bearerkit/core';
import { describe, expect, test, vi } from 'vitest';
import { API, digest, dpopClient, guardOf, issuerKey, verifier } from '../support/bound-tokens.ts';
import {
  lastingToken,
  makeClock,
  makeKey,
  NOW,
  PUBLIC_ALGORITHMS,
  secretKey,
} from '../support/tokens.ts';
import { hasVectors, vector } from '../support/vectors.ts';

const client = await dpopClient();

function api(options = {}, source = verifier) {
  const clock = makeClock();
  const store = memoryStore({ now: clock.now });
  const method = (more = {}) =>
    dpop(source, { baseUrl: API, store, now: clock.now, ...options, ...more });
  return { clock, store, method, send: guardOf(method()) };
}

test.each(PUBLIC_ALGORITHMS)('accepts a proof signed with %s', async (alg) => {
  expect(await api().send((await dpopClient(alg)).request())).toMatchObject({ subject: 'ada' });
});

test('accepts a proof whose `exp` is still ahead', async () => {
  expect((await api().send(client.request({ claims: { exp: NOW + 1 } }))).status).toBe(200);
});

test.skipIf(!hasVectors)(
  'accepts the example of RFC 9449, and not its token request (needs ../shared/vectors)',
  async () => {
    const { jkt, accessToken, proofs } = vector('rfc/9449-dpop.json');
    const opaque = lookup(() => ({ subject: 'someone', claims: { cnf: { jkt } } }));
    const baseUrl = ['https://resource.example.org', 'https://server.example.com'];
    const { send } = api({ baseUrl, now: () => proofs[2].validAt * 1000 }, opaque);
    const headers = (index) => ({
      authorization: `DPoP ${accessToken}`,
      dpop: proofs[index].token,
    });
    expect((await send({ url: '/protectedresource', headers: headers(2) })).subject).toBe(
      'someone',
    );
    const other = await send({ method: 'POST', url: '/token', headers: headers(0) });
    expect(other.hint).toContain('no `ath`');
  },
);

test.each([
  ['another method', { claims: { htm: 'POST' } }, '`htm`'],
  ['a method in lower case', { claims: { htm: 'get' } }, '`htm`'],
  ['no jti', { claims: { jti: undefined } }, '`jti`'],
  ['a huge jti', { claims: { jti: 'x'.repeat(257) } }, '`jti`'],
  ['no iat', { claims: { iat: undefined } }, '`iat`'],
  ['an iat in text', { claims: { iat: String(NOW) } }, '`iat`'],
  ['an old iat', { claims: { iat: NOW - 61 } }, '61 seconds old'],
  ['a future iat', { claims: { iat: NOW + 61 } }, 'in the future'],
  ['a past exp', { claims: { exp: NOW } }, '`exp`'],
  ['an exp that is text', { claims: { exp: String(NOW + 60) } }, '`exp`'],
  ['an empty jti', { claims: { jti: '' } }, '`jti`'],
  ['the hash of another token', { claims: { ath: digest('other') } }, "another token's"],
  ['a relative htu', { claims: { htu: '/orders' } }, 'whole URL'],
  ['another type', { header: { typ: 'JWT' } }, '`typ`'],
  ['a type that only ends so', { header: { typ: 'xdpop+jwt' } }, '`typ`'],
  ['a type that only starts so', { header: { typ: 'dpop+jwtx' } }, '`typ`'],
  ['alg none', { header: { alg: 'none' } }, '`alg`'],
  ['a MAC', { header: { alg: 'HS256' }, signer: secretKey() }, '`alg`'],
  ['an alg that its key lacks', { header: { alg: 'RS256' } }, 'not signed by'],
  ['no key', { header: { jwk: undefined } }, 'there is none'],
  [
    'a private key',
    { header: { jwk: client.key.privateKey.export({ format: 'jwk' }) } },
    'private',
  ],
  ['a factor of a private key', { header: { jwk: { ...client.key.jwk, p: 'AQ' } } }, 'private'],
  ['a point off the curve', { header: { jwk: { ...client.key.jwk, x: 'AQ' } } }, 'cannot be used'],
  ['a huge exponent', { header: { jwk: { kty: 'RSA', e: 'AQAB'.repeat(80) } } }, 'exponent'],
  ['a signature by another key', { signer: makeKey() }, 'not signed by'],
  ['crit', { header: { crit: ['x'] } }, 'well-formed'],
  ['more than 8 KiB', { claims: { padding: 'x'.repeat(8192) } }, 'the limit is 8192'],
])('refuses a proof with %s, though its key is known', async (_name, changes, hint) => {
  const { send } = api();
  expect((await send(client.request())).status).toBe(200);
  const answer = await send(client.request(changes));
  expect(answer).toMatchObject({ code: 'proof_invalid', hint: expect.stringContaining(hint) });
  expect(answer.headers['www-authenticate']).toContain('error="invalid_dpop_proof"');
});

test.each([
  [200, API, '/orders?page=2', `${API}/orders`],
  [200, API, '/orders', 'HTTPS://API.example.com:443/orders?x#y'],
  [200, `${API}/`, '/', API],
  [200, API, '/%7eada/%c3%a9', `${API}/~ada/é`],
  [200, `${API}/v1/`, '/orders', `${API}/v1/orders`],
  [200, [API, new URL('https://eu.example.com')], '/orders', 'https://eu.example.com/orders'],
  [401, API, '/orders', 'http://api.example.com/orders'],
  [401, API, '/orders', `${API}:8443/orders`],
  [401, API, '/orders/', `${API}/orders`],
  [401, API, '/Orders', `${API}/orders`],
  [401, API, '/a%2Fb', `${API}/a/b`],
  [401, API, '/admin/../orders', `${API}/orders`],
  [401, API, '/admin/%2e%2e/orders', `${API}/orders`],
  [401, API, '//other.example/orders', 'https://other.example/orders'],
  [401, API, '.other.example/orders', `${API}.other.example/orders`],
])('%i under %s for %s with a proof for %s', async (status, baseUrl, url, htu) => {
  const answer = await api({ baseUrl }).send(client.request({ url, claims: { htu } }));
  expect(answer.status).toBe(status);
});

test('a sound proof needs the token that is bound to its key', async () => {
  const thief = await dpopClient();
  for (const accessToken of [client.token, lastingToken(issuerKey)]) {
    const answer = await api().send(thief.request({ accessToken }));
    expect(answer.code).toBe('proof_invalid');
    expect(answer.headers['www-authenticate']).toContain('error="invalid_token"');
  }
});

describe('replay', () => {
  test('one of many simultaneous uses passes, across methods that share the store', async () => {
    const { method } = api();
    const request = client.request();
    const uses = Array.from({ length: 20 }, () => guardOf(method())({ ...request }));
    expect((await Promise.all(uses)).filter(({ status }) => status === 200)).toHaveLength(1);
  });

  test('a recheck of an open connection is none', async () => {
    const { method, clock } = api();
    const { headers } = client.request();
    const view = (isRecheck) => ({
      native: {},
      method: 'GET',
      url: '/orders',
      header: (name) => headers[name],
      isRecheck,
    });
    await method().authenticate({ value: client.token }, view(false));
    clock.advance(61);
    const { principal } = await method().authenticate({ value: client.token }, view(true));
    expect(principal.subject).toBe('ada');
  });

  test('the mark lasts as long as a proof from a fast clock does', async () => {
    const { send, clock } = api();
    const request = client.request({ claims: { iat: NOW + 60 } });
    expect((await send({ ...request })).status).toBe(200);
    clock.advance(120);
    expect((await send({ ...request })).hint).toContain('used before');
    clock.advance(1);
    expect((await send({ ...request })).hint).toContain('61 seconds old');
  });

  test('two set-ups on one request, and two clients with one jti, are no replay', async () => {
    const { send, method } = api();
    const claims = { jti: 'first' };
    const request = client.request({ claims });
    expect((await send(request)).status).toBe(200);
    expect((await guardOf(method())(request)).status).toBe(200);
    expect((await send((await dpopClient()).request({ claims }))).status).toBe(200);
    expect((await send(client.request({ claims }))).status).toBe(401);
  });

  test('a stranger never reaches the store', async () => {
    const { send, store } = api({ nonce: true });
    const calls = [vi.spyOn(store, 'get'), vi.spyOn(store, 'compareAndSwap')];
    const forged = lastingToken(makeKey());
    expect((await send(client.request({ accessToken: forged }))).code).toBe('signature_invalid');
    for (const call of calls) expect(call).not.toHaveBeenCalled();
  });

  test('a full store is a 503', async () => {
    const { send } = api({ store: memoryStore({ maxEntries: 1 }) });
    expect((await send(client.request())).status).toBe(200);
    expect((await send(client.request())).code).toBe('store_unavailable');
  });
});

test('an open connection is judged again without a new proof, and keeps its binding', async () => {
  const { clock, method } = api();
  const { headers } = client.request();
  const view = { native: {}, method: 'GET', url: '/orders', header: (name) => headers[name] };
  const bound = method();
  const again = (changes) => bound.authenticate(bound.find(view), { ...view, ...changes });
  await again();
  clock.advance(3600);
  await expect(again({ native: {} })).rejects.toMatchObject({ code: 'proof_invalid' });
  expect((await again({ isRecheck: true })).principal.subject).toBe('ada');
  headers.dpop = (await dpopClient()).request({ accessToken: client.token }).headers.dpop;
  await expect(again({ isRecheck: true })).rejects.toMatchObject({ code: 'proof_invalid' });
});

describe('nonces', () => {
  test('are shared, renewed on a success, and lapse', async () => {
    const { clock, method } = api({ nonce: true });
    const send = (nonce) =>
      guardOf(method())(client.request({ claims: { nonce, iat: clock.now() / 1000 } }));
    const asked = await Promise.all([send(undefined), send(undefined)]);
    const first = asked[0].headers['dpop-nonce'];
    expect(asked[0].headers['www-authenticate']).toContain('error="use_dpop_nonce"');
    expect(asked[1].headers['dpop-nonce']).toBe(first);
    expect(await send(first)).toEqual({ status: 200, subject: 'ada', headers: {} });

    clock.advance(300);
    const renewed = await send(first);
    expect(renewed.status).toBe(200);
    expect(renewed.headers['dpop-nonce']).not.toBe(first);
    for (const { headers } of [asked[0], renewed]) {
      expect(headers['cache-control']).toBe('no-store');
      expect(headers['access-control-expose-headers']).toContain('DPoP-Nonce');
    }
    clock.advance(300);
    expect((await send(first)).status).toBe(401);
    expect((await send(renewed.headers['dpop-nonce'])).status).toBe(200);
  });

  test.each([`${NOW / 300}.${'A'.repeat(22)}`, '', null, 7, {}])('%j is refused', async (nonce) => {
    const answer = await api({ nonce: true }).send(client.request({ claims: { nonce } }));
    expect(answer).toMatchObject({ status: 401, headers: { 'dpop-nonce': expect.any(String) } });
  });

  test('that cannot be read are a 503', async () => {
    const store = { ...memoryStore(), get: () => Promise.reject(new Error('down')) };
    const answer = await api({ nonce: true, store }).send(client.request());
    expect(answer.code).toBe('store_unavailable');
  });
});

test.each([
  ['baseUrl', undefined],
  ['baseUrl', 'api.example.com'],
  ['baseUrl', `${API}?x`],
  ['store', undefined],
  ['nonce', 'true'],
  ['algorithms', ['HS256']],
  ['maxAgeSeconds', 60_000],
  ['nonces', true],
])('%s: %j is a ConfigError', (option, value) => {
  expect(() => api({ [option]: value })).toThrow(expect.objectContaining({ option }));
});
