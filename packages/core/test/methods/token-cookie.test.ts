import { lookup, tokenCookie } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { guardOf, issuerKey, verifier } from '../support/bound-tokens.ts';
import { makeKey, NOW, tokenOf, verifierWith } from '../support/tokens.ts';

const now = () => NOW * 1000;
const token = tokenOf(issuerKey);

test.each([
  [{}, '__Host-token', 'Max-Age=300; Path=/; HttpOnly; Secure; SameSite=Lax'],
  [{ baseUrl: 'http://localhost:3000' }, 'token', 'Max-Age=300; Path=/; HttpOnly; SameSite=Lax'],
  [
    { name: 'auth', sameSite: 'strict' },
    'auth',
    'Max-Age=300; Path=/; HttpOnly; Secure; SameSite=Strict',
  ],
  [{ maxAgeSeconds: 60 }, '__Host-token', 'Max-Age=60; Path=/; HttpOnly; Secure; SameSite=Lax'],
  [{ maxAgeSeconds: 900 }, '__Host-token', 'Max-Age=300; Path=/; HttpOnly; Secure; SameSite=Lax'],
])('sets and clears the cookie with %j', async (options, name, attributes) => {
  const cookies = tokenCookie(verifier, { now, ...options });
  expect(await cookies.set(token)).toBe(`${name}=${token}; ${attributes}`);
  expect(cookies.clear()).toBe(`${name}=; ${attributes.replace(/\d+/, '0')}`);
});

test('a token that does not verify gets no cookie', async () => {
  const setting = tokenCookie(verifier).set(tokenOf(makeKey()));
  await expect(setting).rejects.toMatchObject({ code: 'signature_invalid' });
});

test('an opaque token cannot add attributes, lasts an hour and is read back', async () => {
  const key = 'a;Domain=example.com';
  const cookies = tokenCookie(lookup((given) => (given === key ? { subject: 'ada' } : null)));
  const [pair, ...attributes] = (await cookies.set(key)).split('; ');
  expect(attributes).toEqual(['Max-Age=3600', 'Path=/', 'HttpOnly', 'Secure', 'SameSite=Lax']);
  expect((await guardOf(cookies)({ headers: { cookie: pair } })).subject).toBe('ada');
});

test('a token over 4 KiB passes with a warning, and removes the cookie', async () => {
  const events = [];
  const source = verifierWith({ keys: issuerKey.jwk, onEvent: (event) => events.push(event) });
  const cookies = tokenCookie(source, { now, setFromHeader: true });
  const large = tokenOf(issuerKey, { padding: 'x'.repeat(4000) });
  const answer = await guardOf(cookies)({ headers: { authorization: `Bearer ${large}` } });
  expect(answer).toMatchObject({ status: 200, headers: { 'set-cookie': cookies.clear() } });
  expect(events).toContainEqual({ type: 'warning', hint: expect.stringContaining('4096') });
  await expect(cookies.set(large)).rejects.toThrow('4096');
});

test('a cookie for other sites is Secure even on http', async () => {
  const cookies = tokenCookie(verifier, { baseUrl: 'http://localhost', sameSite: 'none', now });
  expect(await cookies.set(token)).toContain('; Secure;');
});
