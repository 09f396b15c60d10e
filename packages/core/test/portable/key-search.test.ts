import { createPresetVerifier } from '@bearerkit/core/extend';
import { standardMapping } from '@bearerkit/core/internal';
import { expect, test, vi } from 'vitest';
import {
  AUDIENCE,
  ISSUER,
  makeKey,
  NOW,
  tokenOf,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();

test('in an outage an unknown `kid` is a 503, and a forgery of a known one still a 401', async () => {
  const fetch = vi.fn(async () => Response.json({ keys: [key.jwk] }));
  const verifier = verifierWith({ jwksUri: `${ISSUER}/keys`, fetch });
  await verifier.ready();
  fetch.mockImplementation(async () => new Response(null, { status: 500 }));
  expect(await verdict(verifier.verify(tokenOf(makeKey('k2'))))).toBe('provider_unavailable');
  expect(await verdict(verifier.verify(tokenOf(makeKey())))).toBe('signature_invalid');
});

test('of several key URLs, the first serves where the provider does not choose', async () => {
  const keys = [key, makeKey()];
  const fetch = async (url) => Response.json({ keys: [keys[url.at(-1)].jwk] });
  const keyLocation = [`${ISSUER}/0`, `${ISSUER}/1`];
  const verifier = createPresetVerifier(
    { issuers: [ISSUER], audiences: [AUDIENCE], map: standardMapping, keyLocation },
    { fetch, now: () => NOW * 1000 },
  );
  expect(await verdict(verifier.verify(tokenOf(keys[0])))).toBe('accepted');
  expect(await verdict(verifier.verify(tokenOf(keys[1])))).toBe('signature_invalid');
});
