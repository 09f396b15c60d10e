import { generateKeyPairSync } from 'node:crypto';
import { accountRevocations } from '@bearerkit/accounts';
import { createVerifier, revocations } from '@bearerkit/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { ADA, expectError, NEW_PASSWORD, startApp } from './support/app.ts';
import { codeAt } from './support/authenticators.ts';

const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const SECRET = 'JBSWY3DPEHPK3PXP';
const bannable = {
  profile: z.object({ name: z.string().optional(), banned: z.boolean().default(false) }),
  protectedFields: ['banned'],
  access: { login: (_user, { target }) => !target.banned },
};

describe.each([
  ['sessions', {}],
  ['JWTs', { jwt: { privateKey } }],
])('with %s', (_name, mode) => {
  test('a ban is one step, and refuses the session and the links only meanwhile', async () => {
    const app = await startApp({ ...mode, ...bannable });
    const ada = await app.register();
    const verification = { token: app.lastToken(), password: ADA.password };
    const reset = { token: await app.askReset(), password: NEW_PASSWORD };
    const statuses = async () => [
      await ada.status(),
      (await app.device().post('/auth/verify-email', verification)).status,
      (await app.device().post('/auth/reset-password', reset)).status,
    ];
    await app.local.updateUser(ada.id, { banned: true });
    expect(await statuses()).toEqual([403, 403, 403]);
    await app.local.updateUser(ada.id, { banned: false });
    expect(await statuses()).toEqual([200, 200, 200]);
  });

  test('a script with another `baseUrl` reaches the keys, and an email is no subject', async () => {
    const app = await startApp(mode);
    const { id } = await app.register();
    const { issuer } = app.local;
    const hasEnded = await app.keyOf(id);
    // Other objects over the same data, as another process has.
    const wrapped = (inner) =>
      Object.fromEntries(
        Object.keys(inner).map((name) => [name, (...given) => inner[name](...given)]),
      );
    const script = await startApp({ users: wrapped(app.users), store: wrapped(app.store) });
    await script.local.endAccess(id);
    expect(await hasEnded()).toBe(true);
    const byEmail = revocations({ store: app.store }).revokeSubject({ issuer, subject: ADA.email });
    await expect(byEmail).rejects.toMatchObject({ name: 'ConfigError' });
  });

  test("`access.login` sees each request's headers", async () => {
    const login = (_user, { headers }) => headers.get('X-Country') !== 'nowhere';
    const app = await startApp({ ...mode, access: { login } });
    const { held } = await app.register();
    const sent = held.token ? { authorization: `Bearer ${held.token}` } : { cookie: held.cookie };
    const from = (country) => app.device({ ...sent, 'x-country': country }).status();
    expect([await from('nowhere'), await from('here')]).toEqual([403, 200]);
  });

  test('signing out everywhere ends waiting sign-ins and known devices, and leaves links', async () => {
    const totp = { name: 'Shop', encryptionKey: Buffer.alloc(32) };
    const app = await startApp({ ...mode, totp, throttle: { perAccount: 1 } });
    await app.local.createUser({ ...ADA, totpSecret: SECRET });
    function finish(client) {
      app.clock.now += 30_000;
      return client.post('/auth/login/second-factor', { code: codeAt(SECRET, app.clock.now) });
    }
    const [ada, waiting] = [app.device(), app.device()];
    for (const client of [ada, waiting]) await client.post('/auth/login', ADA);
    await finish(ada);
    const token = await app.askReset();
    await app.tryLogin({ ...ADA, password: 'wrong' });
    const asKnown = () => app.device({ cookie: ada.held.mark }).post('/auth/login', ADA);
    expect((await asKnown()).body.code).toBe('second_factor_required');
    await ada.post('/auth/logout', { everywhere: true });
    expectError(await finish(waiting), 401, 'sign_in_expired');
    expectError(await asKnown(), 429, 'too_many_attempts');
    expect((await ada.post('/auth/reset-password', { token, password: NEW_PASSWORD })).status).toBe(
      200,
    );
  });

  test.each([-30_000, 30_000])(
    '`revokeSubject` by a clock %i ms off ends what there is, and nothing later',
    async (offset) => {
      const app = await startApp(mode);
      const ada = await app.register();
      const token = await app.askReset();
      const revoked = revocations({ store: app.store, now: () => app.clock.now + offset });
      await revoked.revokeSubject({ issuer: app.local.issuer, subject: ada.id });
      const reset = async (token) =>
        (await app.device().post('/auth/reset-password', { token, password: NEW_PASSWORD })).status;
      expect([await ada.status(), await reset(token)]).toEqual([401, 400]);
      expect([await (await app.login()).status(), await reset(await app.askReset())]).toEqual([
        200, 200,
      ]);
    },
  );
});

test('another service sees a ban, and is not upset by an open field', async () => {
  const { local, users, store, url, register } = await startApp({
    jwt: { privateKey },
    ...bannable,
  });
  const { id, held } = await register();
  const verifier = createVerifier({
    issuer: local.issuer,
    audience: url,
    ...accountRevocations({ users, store }),
  });
  await local.updateUser(id, { name: 'Ada' });
  await verifier.verify(held.token);
  await local.updateUser(id, { banned: true });
  await expect(verifier.verify(held.token)).rejects.toMatchObject({ code: 'token_revoked' });
});

test('roles that return through the store bring no JWT back', async () => {
  const { users, register } = await startApp({ jwt: { privateKey } });
  const ada = await register();
  for (const roles of [['staff'], []]) await users.update({ ...(await users.get(ada.id)), roles });
  expect(await ada.status()).toBe(401);
});

test('an ending reaches the other flows on the same users', async () => {
  const api = await startApp({ jwt: { privateKey } });
  const web = await startApp({ users: api.users });
  const [phone, laptop] = [await api.register(), await web.login()];
  await phone.post('/auth/logout', { everywhere: true });
  expect(await laptop.status()).toBe(401);
  const again = await api.login();
  await web.session.endAll({ issuer: web.local.issuer, subject: again.id });
  expect(await again.status()).toBe(401);
});

test.each([
  ['the function', (app, id) => app.local.takeBack(id)],
  ['the route', async (app, id) => (await app.admin()).post(`/auth/users/${id}/take-back`)],
])('%s takes an account back whose email the thief left alone', async (_how, takeBack) => {
  const app = await startApp({ totp: { name: 'Shop', encryptionKey: Buffer.alloc(32) } });
  const thief = await app.register();
  expectError(await thief.post(`${thief.path}/take-back`), 403, 'forbidden');
  const identities = [{ issuer: 'https://id.example.com', subject: 'thief' }];
  await app.local.updateUser(thief.id, { totpSecret: SECRET, identities });
  await takeBack(app, thief.id);
  expectError(await app.tryLogin(ADA), 401, 'credentials_invalid');
  const token = await app.askReset();
  expect((await app.users.get(thief.id)).identities).toEqual([]);
  await app.device().post('/auth/reset-password', { token, password: NEW_PASSWORD });
  expect((await app.login({ ...ADA, password: NEW_PASSWORD })).id).toBe(thief.id);
});
