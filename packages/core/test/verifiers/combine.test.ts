import { combine, lookup } from '@bearerkit/core';
import { createPipeline } from '@bearerkit/core/extend';
import { expect, test, vi } from 'vitest';
import { startKeyServer } from '../support/key-server.ts';
import {
  encode,
  ISSUER,
  makeKey,
  NOW,
  refusalOf,
  tokenOf,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const STAFF = 'https://staff.example.com';
const customerKey = makeKey();
const staffKey = makeKey();
const customers = (options) => verifierWith({ keys: customerKey.jwk, ...options });
const staff = (options) => verifierWith({ issuer: STAFF, keys: staffKey.jwk, ...options });

test('`iss` picks the verifier before any fetch', async () => {
  const servers = [await startKeyServer([customerKey]), await startKeyServer([staffKey])];
  const verifier = combine(
    verifierWith({ jwksUri: servers[0].jwksUri }),
    verifierWith({ issuer: STAFF, jwksUri: servers[1].jwksUri }),
  );
  const fetches = () => servers.map(({ requests }) => requests.length);
  const error = await refusalOf(verifier.verify(tokenOf(staffKey, { iss: `${STAFF}/` })));
  expect(error).toMatchObject({
    code: 'issuer_mismatch',
    hint: expect.stringMatching(/final slash/),
  });
  expect(fetches()).toEqual([0, 0]);
  expect((await verifier.verify(tokenOf(staffKey, { iss: STAFF }))).issuer).toBe(STAFF);
  expect(fetches()).toEqual([0, 1]);

  await servers[0].stop();
  expect(await verdict(verifier.verify(tokenOf(customerKey)))).toBe('provider_unavailable');
  expect(await verdict(verifier.verify(tokenOf(staffKey, { iss: STAFF })))).toBe('accepted');
  await expect(verifier.ready()).rejects.toMatchObject({ status: 503 });
  expect(verifier.status().keys.map(({ state }) => state)).toEqual(['unavailable', 'fresh']);
});

test('one issuer’s key does not sign for another', async () => {
  const verifier = combine(customers(), staff());
  expect(await verdict(verifier.verify(tokenOf(customerKey)))).toBe('accepted');
  expect(await verdict(verifier.verify(tokenOf(customerKey, { iss: STAFF })))).toBe(
    'signature_invalid',
  );
});

test('a token seen before still meets its verifier’s checks', async () => {
  let time = NOW;
  const verifier = combine(combine(staff()), customers({ now: () => time * 1000 }));
  const token = tokenOf(customerKey);
  await verifier.verify(token);
  expect(await verdict(verifier.verify(token, { subject: 'bob' }))).toBe('claim_invalid');
  time += 400;
  expect(await verdict(verifier.verify(token))).toBe('token_expired');
});

test('an opaque verifier never gets a JWT', async () => {
  const find = vi.fn(() => ({ subject: 'robot' }));
  const verifier = combine(customers(), lookup(find));
  const header = { crit: ['x'] };
  expect(await verdict(verifier.verify(tokenOf(staffKey, { iss: STAFF })))).toBe('issuer_mismatch');
  expect(await verdict(verifier.verify(tokenOf(customerKey, {}, header)))).toBe('token_malformed');
  expect(find).not.toHaveBeenCalled();
  expect((await verifier.verify('api.key.1')).subject).toBe('robot');
});

test.each([1, 8])('nor does it get one behind %i other encoded objects', async (count) => {
  const verifier = combine(
    customers(),
    lookup(() => ({ subject: 'robot' })),
  );
  const others = `${encode({ filler: 'enough to count' })}~`.repeat(count);
  expect(await verdict(verifier.verify(`~${others}`))).toBe('accepted');
  expect(await verdict(verifier.verify(`~${others}${tokenOf(customerKey)}`))).toBe(
    'token_malformed',
  );
});

test('a wrapper’s own `verify` is not bypassed', async () => {
  const failure = new Error('the wrapper ran');
  const wrapped = { ...customers(), verify: () => Promise.reject(failure) };
  await expect(combine(staff(), wrapped).verify(tokenOf(customerKey))).rejects.toBe(failure);
});

test('two verifiers on one header are refused, with combine as the cure', () => {
  expect(() => createPipeline([customers(), staff()], {}, vi.fn())).toThrow(/combine\(a, b\)/);
});

test.each([
  [/at least one/, () => []],
  [/needs a Verifier/, () => [{ issuer: ISSUER }]],
  [/two verifiers for/, () => [customers(), customers({ audience: 'other' })]],
  [/at most one opaque/, () => [lookup(() => null), lookup(() => null)]],
])('a set-up is refused: %s', (message, verifiers) => {
  expect(() => combine(...verifiers())).toThrow(message);
});
