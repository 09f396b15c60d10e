import { expect, test } from 'vitest';
import { NOW, verdict } from '../../support/tokens.ts';
import { askingInfo, introspecting, live, status, TOKEN } from './endpoint.ts';

test.each([
  [400, 'invalid_token', 'token_inactive'],
  [400, 'invalid_client', 'provider_unavailable'],
  [401, 'invalid_token', 'provider_unavailable'],
])('a %i with %s from introspection is %s', async (code, error, expected) => {
  const { verifier } = introspecting(status(code, JSON.stringify({ error })));
  expect(await verdict(verifier.verify(TOKEN))).toBe(expected);
});

test.each([
  { exp: ` ${NOW + 60}` },
  { exp: '2e9' },
  { exp: [NOW + 60] },
  { exp: undefined, expires_in: '' },
])('tokenInfo reads no time in %j', async (changes) => {
  expect(await verdict(askingInfo(live(changes)).verifier.verify(TOKEN))).toBe('claim_invalid');
});

test('a stated `exp` counts in place of `expires_in`', async () => {
  const principal = await askingInfo(live({ expires_in: 10 })).verifier.verify(TOKEN);
  expect(principal.expiresAt).toBe(NOW + 300);
  expect(principal.claims).not.toHaveProperty('expires_in');
});

test.each([
  [{ sub: 'job', client_id: 'job' }, 'machine'],
  [{ auth_time: NOW }, 'user'],
  [{ sub: undefined, auth_time: NOW }, 'unknown'],
])('tokenInfo takes %j for the kind %s', async (changes, kind) => {
  const { verifier } = askingInfo(live(changes), { map: ({ sub }) => ({ subject: sub ?? 'ada' }) });
  expect((await verifier.verify(TOKEN)).kind).toBe(kind);
});

test.each([
  [1024, 'provider_unavailable'],
  [1025, 'token_inactive'],
])('a 414 for a token of %i characters is %s', async (length, expected) => {
  expect(await verdict(askingInfo(status(414)).verifier.verify('x'.repeat(length)))).toBe(expected);
});

test.each([
  ['query', {}],
  ['form', { 'content-type': 'application/x-www-form-urlencoded' }],
])('a token in the %s goes with the app’s headers', async (sendIn, more) => {
  const { verifier, calls } = askingInfo(live(), { sendIn, headers: { 'X-Key': 'own' } });
  await verifier.verify(TOKEN);
  expect(calls[0].headers).toMatchObject({ accept: 'application/json', 'x-key': 'own', ...more });
});

test.each([
  [{ inactiveStatuses: [200] }, 'inactiveStatuses'],
  [{ inactiveStatuses: [429] }, 'inactiveStatuses'],
  [{ inactiveStatuses: [401, 503] }, 'inactiveStatuses'],
  [{ headers: { 'x key': 'own' } }, 'headers.x key'],
])('%j is a ConfigError', (options, option) => {
  expect(() => askingInfo(live(), options)).toThrow(expect.objectContaining({ option }));
});

test('`verifySync` is a ConfigError, and asks nobody', () => {
  const { verifier, calls } = introspecting();
  expect(() => verifier.verifySync(TOKEN)).toThrow(
    expect.objectContaining({ option: 'verifySync' }),
  );
  expect(calls).toEqual([]);
});
