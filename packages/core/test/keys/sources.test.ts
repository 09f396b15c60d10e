import { generateKeyPairSync } from 'node:crypto';
import { memoryStore, tenants } from '@bearerkit/core';
import { afterEach, expect, test, vi } from 'vitest';
import {
  configErrorOf,
  ISSUER,
  lastingToken,
  makeClock,
  makeKey,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const [old, next] = [makeKey('old'), makeKey('next')];
const jwksUri = `${ISSUER}/keys`;
const publishing = (...keys) => Response.json({ keys: keys.map(({ jwk }) => jwk) });

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['the same set-up', {}, 'accepted'],
  ['another URL', { jwksUri: `${ISSUER}/other` }, 'provider_unavailable'],
  ['another policy', { keyPolicy: { timeoutSeconds: 2 } }, 'provider_unavailable'],
  ['other given keys', { keys: makeKey('third').jwk }, 'provider_unavailable'],
])('in an outage, a tenant’s next verifier with %s gives %s', async (_name, changes, expected) => {
  let options = { jwksUri, keys: next.jwk, fetch: async () => publishing(old) };
  const verifier = tenants(() => verifierWith(options), { cacheSeconds: 0 });
  expect(await verdict(verifier.verify(lastingToken(old)))).toBe('accepted');
  options = { ...options, fetch: async () => new Response('', { status: 500 }), ...changes };
  expect(await verdict(verifier.verify(lastingToken(old)))).toBe(expected);
});

test('a tenant’s verifier that has keys of its own does not go back to the earlier ones', async () => {
  let tenant = verifierWith({ jwksUri, fetch: async () => publishing(old) });
  const verifier = tenants(() => tenant, { cacheSeconds: 0 });
  await verifier.verify(lastingToken(old));
  tenant = verifierWith({ jwksUri, fetch: async () => publishing(next) });
  await tenant.ready();
  expect(await verdict(verifier.verify(lastingToken(old)))).toBe('key_not_found');
});

test('an unknown kid asks the provider, even where the store has newer keys', async () => {
  const [clock, keyStore] = [makeClock(), memoryStore()];
  let published = [old];
  const fetch = async () => publishing(...published);
  const instance = () => verifierWith({ jwksUri, fetch, keyStore, now: clock.now });
  const [one, other] = [instance(), instance()];
  await one.ready();
  clock.advance(60);
  await verdict(other.verify(lastingToken(makeKey('unknown'))));
  published = [next];
  expect(await verdict(one.verify(lastingToken(next)))).toBe('accepted');
});

test('on workerd, at most ten unknown kids fetch at once, and the others get 503', async () => {
  let answer = Promise.resolve();
  const fetch = vi.fn(() => answer.then(() => publishing(old)));
  const verifier = verifierWith({ jwksUri, fetch });
  await verifier.ready();
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  let release;
  answer = new Promise((resolve) => {
    release = resolve;
  });
  const verdicts = Array.from({ length: 12 }, () => verdict(verifier.verify(lastingToken(next))));
  expect(await verdicts[11]).toBe('provider_unavailable');
  release();
  expect((await Promise.all(verdicts)).filter((code) => code === 'key_not_found')).toHaveLength(10);
  expect(await verdict(verifier.verify(lastingToken(next)))).toBe('key_not_found');
  expect(fetch).toHaveBeenCalledTimes(11);
});

test('a CryptoKey that may not verify is refused', async () => {
  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const jwk = publicKey.export({ format: 'jwk' });
  const algorithm = { name: 'ECDH', namedCurve: 'P-256' };
  const keys = await crypto.subtle.importKey('jwk', jwk, algorithm, true, []);
  expect((await configErrorOf(() => verifierWith({ keys }))).message).toMatch(/used to verify/);
});
