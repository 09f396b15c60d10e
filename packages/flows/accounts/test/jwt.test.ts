import { generateKeyPairSync } from 'node:crypto';
import { accountRevocations, memoryUsers } from '@bearerkit/accounts';
import { createVerifier, decodeUnverified, lookup, memoryStore } from '@bearerkit/core';
import { createAuth } from '@bearerkit/express';
import { SignJWT } from 'jose';
import { expect, test } from 'vitest';
import { ADA, expectError, NEW_PASSWORD, PASSWORD, startApp } from './support/app.ts';

const ecPair = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const { privateKey, publicKey } = ecPair();
const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;
const jwt = { privateKey };

test.each([
  ['a PEM on one line', pem.replaceAll('\n', '\\n'), 'ES256'],
  ['the bytes of a PEM', Buffer.from(pem), 'ES256'],
  ['a JWK as text', JSON.stringify(privateKey.export({ format: 'jwk' })), 'ES256'],
  ['an Ed25519 JWK', generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' }), 'EdDSA'],
  ['an RSA key', generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey, 'RS256'],
])('another service verifies a token signed with %s', async (_name, key, alg) => {
  const app = await startApp({ jwt: { privateKey: key, audience: 'orders' } });
  await app.local.createUser({ ...ADA, roles: ['staff'] });
  const { id, held } = await app.login();
  expect([held.cookie, decodeUnverified(held.token).header.alg]).toEqual(['', alg]);
  const verifier = createVerifier({ issuer: app.local.issuer, audience: 'orders' });
  expect(await verifier.verify(held.token)).toMatchObject({
    subject: id,
    kind: 'user',
    email: ADA.email,
    roles: ['staff'],
  });
  const { text } = await app.device().get('/auth/.well-known/jwks.json');
  expect(text).toContain('"kid"');
  expect(text).not.toMatch(/"(d|p|q)":/);
});

test('a token lasts 15 minutes, and a missing one gets a challenge', async () => {
  const app = await startApp({ jwt });
  const ada = await app.register();
  app.clock.now += 899_000;
  expect((await ada.get('/auth/me')).body.user.email).toBe(ADA.email);
  app.clock.now += 10_000;
  expectError(await ada.get('/home'), 401, 'token_expired');
  expect((await ada.post('/auth/logout')).status).toBe(200);
  expect((await app.device().get('/auth/account')).challenge).toMatch(/^Bearer/);
});

test.each([
  ['sign-out', (ada) => ada.post('/auth/logout'), 200],
  ['sign-out everywhere', (ada) => ada.post('/auth/logout', { everywhere: true }), 401],
  [
    'a new password',
    (ada) =>
      ada.post('/auth/change-password', { currentPassword: PASSWORD, password: NEW_PASSWORD }),
    401,
  ],
  ['a new role', (ada, app) => app.local.updateUser(ada.id, { roles: ['staff'] }), 401],
  ['deletion', (ada) => ada.call('DELETE', ada.path), 401],
])('%s ends the token wherever the stores are shared', async (_name, act, otherDevice) => {
  const app = await startApp({ jwt });
  const [ada, phone] = [await app.register(), await app.login()];
  const { token } = ada.held;
  const options = { issuer: app.local.issuer, audience: app.url };
  const sharing = createVerifier({
    ...options,
    ...accountRevocations({ users: app.users, store: app.store }),
  });
  await sharing.verify(token);
  await act(ada, app);
  expectError(
    await app.device({ authorization: `Bearer ${token}` }).get('/home'),
    401,
    'token_revoked',
  );
  await expect(sharing.verify(token)).rejects.toMatchObject({ code: 'token_revoked' });
  expect(await phone.status()).toBe(otherDevice);
  await expect(createVerifier(options).verify(token)).resolves.toMatchObject({ subject: ada.id });
});

test('in a cookie, it is hidden from scripts and guarded against other sites', async () => {
  const app = await startApp({
    jwt: { ...jwt, deliver: 'cookie' },
    baseUrl: 'https://app.example.com',
  });
  const ada = app.device();
  const answer = await ada.post('/auth/register', ADA);
  expect(Object.keys(answer.body)).toEqual(['user']);
  expect(answer.headers['set-cookie'].at(-1)).toMatch(
    /^__Host-token=.*Max-Age=900; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
  );
  const { cookie } = ada.held;
  const postFrom = (origin) => app.device({ cookie, origin }).post('/notes');
  expect((await postFrom('https://app.example.com')).status).toBe(200);
  expectError(await postFrom('https://other.example'), 403, 'cross_site_request');
  expect((await ada.post('/auth/logout')).headers['set-cookie'][0]).toContain('Max-Age=0');
  expectError(await app.device({ cookie }).get('/home'), 401, 'token_revoked');
});

test('a key that was replaced counts only while it is listed', async () => {
  const shared = { users: memoryUsers(), store: memoryStore(), baseUrl: 'https://app.example.com' };
  const { held } = await (await startApp({ ...shared, jwt })).register();
  async function statusWith(otherKeys) {
    const app = await startApp({ ...shared, jwt: { privateKey: ecPair().privateKey, otherKeys } });
    return app.device({ authorization: `Bearer ${held.token}` }).status();
  }
  expect([await statusWith([publicKey]), await statusWith([pem]), await statusWith([])]).toEqual([
    200, 200, 401,
  ]);
});

test('a token of a later format is refused, though the key is ours', async () => {
  const app = await startApp({ jwt });
  const { header, claims } = decodeUnverified((await app.register()).held.token);
  for (const [version, status] of [
    [1, 200],
    [2, 401],
  ]) {
    const token = await new SignJWT({ ...claims, version })
      .setProtectedHeader(header)
      .sign(privateKey);
    expect(await app.device({ authorization: `Bearer ${token}` }).status()).toBe(status);
  }
});

test('a sign-out during a ban holds after it, and only a caller signs out everywhere', async () => {
  let isBanned = false;
  const app = await startApp({ jwt, access: { login: () => !isBanned } });
  const [ada, phone] = [await app.register(), await app.login()];
  expect((await app.device().post('/auth/logout', { everywhere: true })).status).toBe(401);
  isBanned = true;
  expect((await ada.post('/auth/logout', { everywhere: true })).status).toBe(403);
  expect((await ada.post('/auth/logout')).status).toBe(200);
  isBanned = false;
  expect([await ada.status(), await phone.status()]).toEqual([401, 200]);
});

test('a sign-out that the store cannot take is a 503', async () => {
  const store = { ...memoryStore() };
  const ada = await (await startApp({ jwt, store })).register();
  store.compareAndSwap = () => Promise.reject(new Error('down'));
  expectError(await ada.post('/auth/logout'), 503, 'store_unavailable');
});

test('a token names each of several audiences', async () => {
  const app = await startApp({ jwt: { privateKey, audience: ['orders', 'billing'] } });
  const { claims } = decodeUnverified((await app.register()).held.token);
  expect(claims.aud).toEqual(['orders', 'billing']);
});

test('a token of ours that is refused is left to no later method', async () => {
  const app = await startApp({ jwt });
  const anybody = lookup(() => ({ subject: 'anybody' }));
  app.app.get('/both', createAuth([app.local, anybody]).require(), (_req, res) => res.json({}));
  const ada = await app.register();
  app.clock.now += 1_000_000;
  expectError(await ada.get('/both'), 401, 'token_expired');
});
