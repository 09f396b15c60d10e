import { generateKeyPairSync } from 'node:crypto';
import { accounts, memoryUsers } from '@bearerkit/accounts';
import { memoryStore, sessions } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { ADA, BOB, startApp } from './support/app.ts';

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
