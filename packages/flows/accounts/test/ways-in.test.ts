import { memoryUsers } from '@bearerkit/accounts';
import { memoryStore } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { ADA, BOB, expectError, NEW_PASSWORD, PASSWORD, startApp } from './support/app.ts';
import { codeAt, softPasskey } from './support/authenticators.ts';

const SECRET = 'JBSWY3DPEHPK3PXP';
const totp = { name: 'Shop', encryptionKey: Buffer.alloc(32) };

test('a recent sign-in alone does not change the password', async () => {
  const app = await startApp();
  const ada = await app.register();
  const answer = await ada.post('/auth/change-password', { password: NEW_PASSWORD });
  expect(answer.status).toBe(400);
  expect((await app.tryLogin(ADA)).status).toBe(200);
});

async function withFactor() {
  const app = await startApp({ totp });
  await app.local.createUser({ ...ADA, totpSecret: SECRET });
  const ada = app.device();
  await ada.post('/auth/login', ADA);
  await ada.post('/auth/login/second-factor', { code: codeAt(SECRET, app.clock.now) });
  app.clock.now += 360_000;
  return { app, ada, code: codeAt(SECRET, app.clock.now) };
}

test('a code that proved a change proves no second one', async () => {
  const { ada, code } = await withFactor();
  const proof = { password: PASSWORD, code };
  expect((await ada.post('/auth/confirm', proof)).status).toBe(200);
  expect((await ada.post('/auth/confirm', proof)).status).toBe(403);
});

test('whoever may see a user does not thereby see their links', async () => {
  const app = await startApp({ access: { show: 'everyone' } });
  const [ada, bob] = [await app.register(), await app.register(BOB)];
  expect((await ada.get(ada.path)).body.links).toEqual([]);
  for (const other of [bob, app.device()])
    expect(Object.keys((await other.get(ada.path)).body)).toEqual(['user']);
});

test('a code is not looked at without the password, so a cookie cannot use it up', async () => {
  const { ada, code } = await withFactor();
  expectError(await ada.post('/auth/confirm', { code }), 403, 'fresh_proof_required');
  expect((await ada.post('/auth/confirm', { password: PASSWORD, code })).status).toBe(200);
});

test('a code and a recovery code together are refused', async () => {
  const { ada, code } = await withFactor();
  const answer = await ada.post('/auth/confirm', { password: PASSWORD, code, recoveryCode: 'x' });
  expectError(answer, 400, 'request_invalid', 'recoveryCode');
});

test('a sign-in dates from its second factor', async () => {
  const { app } = await withFactor();
  const ada = app.device();
  await ada.post('/auth/login', ADA);
  app.clock.now += 120_000;
  await ada.post('/auth/login/second-factor', { code: codeAt(SECRET, app.clock.now) });
  expect((await ada.get('/home')).body.claims.auth_time).toBe(Math.floor(app.clock.now / 1000));
});

test('a recent sign-in alone removes no passkey', async () => {
  const origins = 'https://shop.test';
  const app = await startApp({ passkeys: { name: 'Shop', domain: 'shop.test', origins } });
  const ada = await app.register();
  expectError(await ada.post('/auth/recovery-codes', ADA), 404, 'factor_not_found');
  const options = (await ada.post('/auth/passkeys/options', { password: PASSWORD })).body;
  await ada.post('/auth/passkeys', { passkey: softPasskey(origins).create(options) });
  const { totp: hasCodes, passkeys } = (await ada.get('/auth/factors')).body;
  expect(hasCodes).toBe(false);
  const remove = (id, fields) => ada.post(`/auth/passkeys/${id}/delete`, fields);
  expectError(await remove('other', { password: PASSWORD }), 404, 'factor_not_found');
  expectError(await remove(passkeys[0].id), 400, 'request_invalid', 'password');
  expect((await remove(passkeys[0].id, { password: PASSWORD })).status).toBe(200);
});

/** Runs `rival` once, just before the next write to a user is stored. */
async function withRivalWrites() {
  const inner = memoryUsers();
  const next = {};
  async function update(user) {
    const { rival } = next;
    next.rival = undefined;
    await rival?.();
    return inner.update(user);
  }
  const app = await startApp({ users: { ...inner, update } });
  return { app, next, ada: await app.register() };
}

test('a change of password that an admin’s overtakes stores nothing', async () => {
  const { app, next, ada } = await withRivalWrites();
  next.rival = () => app.local.updateUser(ada.id, { password: NEW_PASSWORD });
  const fields = { currentPassword: PASSWORD, password: 'the thief’s long password' };
  expectError(await ada.post('/auth/change-password', fields), 401, 'token_revoked');
  await app.login({ ...ADA, password: NEW_PASSWORD });
});

test('a reset that a new email overtakes stores nothing', async () => {
  const { app, next, ada } = await withRivalWrites();
  const fields = { token: await app.askReset(), password: NEW_PASSWORD };
  next.rival = () => app.local.updateUser(ada.id, { email: BOB.email });
  expectError(
    await app.device().post('/auth/reset-password', fields),
    400,
    'link_invalid',
    'token',
  );
  await app.login(BOB);
});

test('a device that a new password has ended is not listed', async () => {
  const app = await startApp();
  const { id } = await app.register();
  await app.local.updateUser(id, { password: NEW_PASSWORD });
  const ada = await app.login({ ...ADA, password: NEW_PASSWORD });
  expect((await ada.get('/auth/devices')).body.devices).toMatchObject([{ current: true }]);
});

test('one address’s registration says nothing about a sign-in to another', async () => {
  const app = await startApp({ provesEmails: true });
  await app.device().post('/auth/register', ADA);
  expectError(await app.tryLogin(ADA), 403, 'email_unverified');
  expectError(await app.tryLogin(BOB), 401, 'credentials_invalid');
});

test('a reset ends the keys of a user who has no links', async () => {
  const app = await startApp();
  const hasEnded = await app.keyOf((await app.register()).id);
  const fields = { token: await app.askReset(), password: NEW_PASSWORD };
  await app.device().post('/auth/reset-password', fields);
  expect(await hasEnded()).toBe(true);
});

test('a link lapses, though the store keeps it', async () => {
  const app = await startApp({ store: memoryStore() });
  await app.register();
  const fields = { token: await app.askReset(), password: NEW_PASSWORD };
  app.clock.now += 3_600_000;
  expectError(
    await app.device().post('/auth/reset-password', fields),
    400,
    'link_invalid',
    'token',
  );
});

test('a Rule that admits only verified users lets a link verify one', async () => {
  const app = await startApp({ access: { login: ({ emailVerified }) => emailVerified } });
  await app.device().post('/auth/register', ADA);
  await app.device().post('/auth/verify-email', { token: app.lastToken(), password: PASSWORD });
  await app.login();
});
