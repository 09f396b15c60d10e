import { generateKeyPairSync } from 'node:crypto';
import { accounts, memoryUsers } from '@bearerkit/accounts';
import { memoryStore, sessions } from '@bearerkit/core';
import { mount } from '@bearerkit/express';
import { expect, test } from 'vitest';
import { ADA, BOB, expectError, startApp } from './support/app.ts';

const baseUrl = 'https://app.example.com';
const refusalOf = (option) => expect.objectContaining({ name: 'ConfigError', option });

test.each([
  ['manage', 'everyone'],
  ['manage', ['admin', 'everyone']],
  ['list', ['admin', 'self']],
  ['show', []],
])('`access.%s` cannot be %j', (action, who) => {
  const session = sessions({ store: memoryStore(), baseUrl });
  expect(() =>
    accounts({ users: memoryUsers(), sessions: session, access: { [action]: who } }),
  ).toThrow(refusalOf(`access.${action}`));
});

test('a Rule among the words of `register` needs `newcomer` too', () => {
  const session = sessions({ store: memoryStore(), baseUrl });
  const access = { register: ['admin', () => false] };
  expect(() => accounts({ users: memoryUsers(), sessions: session, access })).toThrow(
    refusalOf('access.newcomer'),
  );
});

test('a key of a kind that cannot sign a JWT is refused', () => {
  const { privateKey } = generateKeyPairSync('x25519');
  const jwt = { store: memoryStore(), privateKey };
  expect(() => accounts({ users: memoryUsers(), baseUrl, jwt })).toThrow(
    refusalOf('jwt.privateKey'),
  );
});

test('`self` is the user alone', async () => {
  const app = await startApp({ access: { show: 'self' } });
  const [ada, bob] = [await app.register(), await app.register(BOB)];
  expect((await ada.get(ada.path)).status).toBe(200);
  expect((await bob.get(ada.path)).status).toBe(403);
});

test('a Rule can refuse by the presence of a header', async () => {
  const login = (_principal, request) => !request.headers.has('X-Outside');
  const app = await startApp({ access: { login } });
  await app.local.createUser(ADA);
  expect((await app.device({ 'x-outside': '1' }).post('/auth/login', ADA)).status).toBe(403);
  expect((await app.tryLogin(ADA)).status).toBe(200);
});

test('a Rule sees the headers of a request to the app’s own route, in any case', async () => {
  const login = (_principal, request) => !request.headers.has('X-Outside');
  const app = await startApp({ access: { login } });
  const { cookie } = (await app.register()).held;
  expect(await app.device({ cookie, 'x-outside': '1' }).status()).toBe(403);
});

const ownRoute = (app) => new Request(app.url, { method: 'POST', headers: { origin: app.url } });

test('a session without a user passes no Rule, and has no account', async () => {
  const app = await startApp({ access: { list: () => true } });
  const { cookies } = await app.session.start(ownRoute(app), { subject: 'guest' });
  const guest = app.device({ cookie: cookies[0].split(';')[0] });
  expect([await guest.status('/auth/users'), await guest.status('/auth/account')]).toEqual([
    403, 403,
  ]);
});

test('the app cannot start a user’s session past the gate', async () => {
  const app = await startApp();
  const { id: subject } = await app.local.createUser(ADA);
  const started = app.session.start(ownRoute(app), { issuer: app.local.issuer, subject });
  await expect(started).rejects.toMatchObject({ name: 'ConfigError', option: 'principal' });
});

test('a user of another flow passes no Rule of `register`', async () => {
  const app = await startApp();
  const access = { register: () => true, newcomer: 'everyone' };
  const options = { users: memoryUsers(), sessions: app.session, basePath: '/staff', access };
  app.app.use(mount(accounts(options)));
  expect((await (await app.register()).post('/staff/register', BOB)).status).toBe(403);
});

test.each([
  ['roles', [7]],
  ['roles', ['a\nb']],
  ['roles', ['a', 'x'.repeat(101)]],
  ['roles', Array.from({ length: 51 }, (_, n) => `role-${n}`)],
  ['emailVerified', 'no'],
])('an admin’s bad `%s` is refused (%#)', async (field, value) => {
  const app = await startApp();
  const [admin, ada] = [await app.admin(), await app.register()];
  expectError(await admin.patch(ada.path, { [field]: value }), 400, 'request_invalid', field);
});

test('a form’s words for `emailVerified` are understood', async () => {
  const app = await startApp();
  const [admin, ada] = [await app.admin(), await app.register()];
  const set = async (emailVerified) =>
    (await admin.patch(ada.path, { emailVerified })).body.user.emailVerified;
  expect([await set('on'), await set('false'), await set('true')]).toEqual([true, false, true]);
});

test('a user may send their verified flag back, and nobody registers with one', async () => {
  const app = await startApp();
  await app.local.createUser({ ...ADA, emailVerified: true });
  const ada = await app.login();
  expect((await ada.patch(ada.path, { emailVerified: true })).status).toBe(200);
  const answer = await app.device().post('/auth/register', { ...BOB, emailVerified: true });
  expectError(answer, 403, 'field_protected', 'emailVerified');
});

test('an admin who takes an account back can change its roles in the same step', async () => {
  const app = await startApp();
  const admin = await app.admin();
  const { id } = await app.local.createUser({ ...ADA, roles: ['admin'] });
  const answer = await admin.post(`/auth/users/${id}/take-back`, { roles: [] });
  expect(answer.body.user.roles).toEqual([]);
});
