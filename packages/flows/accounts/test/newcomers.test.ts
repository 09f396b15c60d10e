import { generateKeyPairSync } from 'node:crypto';
import { accounts, memoryUsers } from '@bearerkit/accounts';
import { memoryStore } from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { createAuth, mount } from '@bearerkit/fetch';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { ADA, expectError, PASSWORD, startApp } from './support/app.ts';

const fromProvider = createPrincipal({ issuer: 'https://id.example.com', subject: '1' });
const pending = z.boolean().default(true);

test('an unverified address cannot be swapped for one that `newcomer` refuses', async () => {
  const newcomer = (person) => person.email?.endsWith('@example.com');
  const app = await startApp({ access: { newcomer } });
  await app.local.createUser(ADA);
  const ada = await app.login();
  const move = (email) => ada.post(`/auth/users/${ada.id}`, { email, currentPassword: PASSWORD });
  expectError(await move('eve@other.example'), 403, 'forbidden');
  expect((await move('ada2@example.com')).status).toBe(200);
});

test.each([
  ['only defaults', z.object({ pending })],
  ['a required field', z.object({ name: z.string(), pending })],
])('a linked newcomer gets the defaults of a schema with %s', async (_what, profile) => {
  const access = { login: ({ user }) => !user.pending };
  const { local } = await startApp({ profile, protectedFields: ['pending'], access });
  await expect(local.link(fromProvider)).rejects.toMatchObject({ code: 'forbidden' });
});

test('a linked user who lacks a required field can be banned', async () => {
  const { local } = await startApp({
    profile: z.object({ name: z.string(), banned: z.boolean().default(false) }),
    protectedFields: ['banned'],
    access: { login: ({ user }) => !user.banned },
  });
  const { subject } = await local.link(fromProvider);
  await expect(local.updateUser(subject, { banned: 'yes' })).rejects.toMatchObject({ status: 400 });
  await local.updateUser(subject, { banned: true });
  await expect(local.link(fromProvider)).rejects.toMatchObject({ code: 'forbidden' });
});

test('a list of two flows with JWTs takes the users of both, and each alone only its own', async () => {
  const baseUrl = 'https://app.example.com';
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const [shop, staff] = ['/shop', '/staff'].map((basePath) =>
    accounts({
      users: memoryUsers(),
      baseUrl,
      basePath,
      jwt: { privateKey, store: memoryStore() },
    }),
  );
  const registered = await mount(staff)(
    new Request(`${baseUrl}/staff/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(ADA),
    }),
  );
  const { accessToken } = await registered.json();
  const request = () =>
    new Request(baseUrl, { headers: { authorization: `Bearer ${accessToken}` } });
  const statusAt = async (source) =>
    (await createAuth(source).require()(() => new Response())(request())).status;
  expect([await statusAt([shop, staff]), await statusAt(shop)]).toEqual([200, 401]);
});

test('a ban of a user who lacks a required field lets no other field past the schema', async () => {
  const profile = z.object({ name: z.string(), banned: z.boolean().default(false) });
  const app = await startApp({ profile, protectedFields: ['banned'] });
  const { subject } = await app.local.link(fromProvider);
  await app.local.createUser({ ...ADA, name: 'Ada', roles: ['admin'] });
  const answer = await (await app.login()).patch(`/auth/users/${subject}`, {
    banned: true,
    extra: 1,
  });
  expectError(answer, 400, 'request_invalid', 'name');
});

test('a linked newcomer’s profile keeps no stand-in for a required field', async () => {
  const profile = z.object({ name: z.string(), plan: z.string(), pending });
  const { local, users } = await startApp({ profile, protectedFields: ['plan', 'pending'] });
  const { subject } = await local.link(
    createPrincipal({ ...fromProvider, claims: { plan: 'gold' } }),
  );
  expect((await users.get(subject)).profile).toEqual({ pending: true });
});

test('a schema cannot give a profile the names of the account’s own fields', async () => {
  const profile = z.object({}).transform(() => ({ roles: ['admin'] }));
  const { local, users } = await startApp({ profile });
  for (const id of [(await local.createUser(ADA)).id, (await local.link(fromProvider)).subject]) {
    expect((await users.get(id)).profile).toEqual({});
  }
});

test('a schema that is too slow gives a linked newcomer no empty profile', async () => {
  const profile = z.object({ pending }).refine(() => new Promise(() => undefined));
  const options = { profile, protectedFields: ['pending'], hookTimeoutSeconds: 0.01 };
  await expect((await startApp(options)).local.link(fromProvider)).rejects.toMatchObject({
    status: 503,
  });
});

test('a protected field that is not stored yet gets its default, beside one that is', async () => {
  const profile = z
    .object({ note: z.string().optional(), plan: z.string().optional(), pending })
    .transform(({ note, ...rest }) => ({
      ...rest,
      plan: rest.plan ?? note ?? 'free',
      pending: !note,
    }));
  const app = await startApp({ profile, protectedFields: ['plan', 'pending'] });
  const ada = await app.register();
  const stored = await app.users.get(ada.id);
  await app.users.update({ ...stored, profile: { pending: true } });
  await ada.patch(ada.path, { note: 'gold' });
  expect((await app.users.get(ada.id)).profile).toEqual({ plan: 'free', pending: true });
});
