import { lookup, memoryStore, revocations, tokenCookie } from '@bearerkit/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { guardOf, issuerKey, verifier as jwts } from '../../support/bound-tokens.ts';
import { ISSUER, NOW, tokenOf, verdict } from '../../support/tokens.ts';

function find(key) {
  if (key === 'fails') throw new Error('down');
  return key === 'known' ? { subject: 'ada' } : null;
}

test.each([
  ['known', undefined],
  ['unknown', 'token_inactive'],
  ['fails', 'store_unavailable'],
  ['two words', 'token_malformed'],
])('all three calls agree on the key "%s", and two report it', async (key, code) => {
  const onEvent = vi.fn();
  const verifier = lookup(find, { onEvent });
  for (const call of ['verify', 'verifySync']) {
    expect(await verdict((async () => verifier[call](key))())).toBe(code ?? 'accepted');
  }
  const explanation = await verifier.explain(key);
  expect([explanation.valid, explanation.code]).toEqual([!code, code]);
  const event = code ? { type: 'token_refused', code } : { type: 'token_accepted', cached: false };
  expect(onEvent.mock.calls).toMatchObject([[event], [event]]);
});

test('a lookup has five seconds', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const settled = vi.fn();
  verdict(lookup(() => new Promise(() => undefined)).verify('key')).then(settled);
  await vi.advanceTimersByTimeAsync(4999);
  expect(settled).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(settled).toHaveBeenCalledWith('store_unavailable');
});

test.each([undefined, { ttlSeconds: 0 }])(
  'with `tokenCache: %j`, no request gets the answer to an earlier one',
  async (tokenCache) => {
    const once = vi.fn(async () => null).mockResolvedValueOnce({ subject: 'ada' });
    const verifier = lookup(once, { tokenCache });
    const verdicts = [verifier.verify('key'), verifier.verify('key')].map(verdict);
    expect(await Promise.all(verdicts)).toEqual(['accepted', 'token_inactive']);
  },
);

test('an answer that exceeds `maxBytes` is not kept', async () => {
  const verifier = lookup(find, { tokenCache: { maxBytes: 100 } });
  await verifier.verify('known');
  expect(verifier.status().cachedTokens).toBe(0);
});

test('its list of revocations holds for the other methods of a set-up', async () => {
  const revoked = revocations({ store: memoryStore(), now: () => NOW * 1000 });
  const guard = guardOf([lookup(find, { isRevoked: revoked.isRevoked }), tokenCookie(jwts)]);
  const headers = { cookie: `__Host-token=${tokenOf(issuerKey, { iat: NOW })}` };
  expect((await guard({ headers })).status).toBe(200);
  await revoked.revokeSubject({ issuer: ISSUER, subject: 'ada' });
  expect((await guard({ headers })).code).toBe('token_revoked');
});

test.each([
  ['lookup', () => lookup(new Map())],
  ['tokenCache', () => lookup(find, { tokenCache: 30 })],
])('a wrong `%s` is a ConfigError', (option, build) => {
  expect(build).toThrow(expect.objectContaining({ option }));
});
