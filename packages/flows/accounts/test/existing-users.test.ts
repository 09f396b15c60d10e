import { describe, expect, test } from 'vitest';
import { ADA, BOB, expectError, NEW_PASSWORD, PASSWORD } from './support/app.ts';
import { hashOf, issuer, person, start } from './support/table.ts';

test('a sign-in, a verification and a link write nothing to the row, and show no other column', async () => {
  const app = await start({}, { provesEmails: true });
  const before = structuredClone(app.rows);
  expectError(await app.tryLogin(ADA), 403, 'email_unverified');
  await app.device().post('/auth/verify-email', { token: app.lastToken(), password: PASSWORD });
  expect((await (await app.login()).get('/home')).text).not.toContain('private');
  expect([(await app.local.link(person())).subject, app.rows]).toEqual(['1', before]);
});

describe('what the app changes by itself', () => {
  test('ends sessions and links with a password, and keeps sessions with a role', async () => {
    const app = await start();
    const [ada, token] = [await app.login(), await app.askReset()];
    app.rows[0].roles = ['staff'];
    expect(await ada.status('/staff')).toBe(200);
    app.rows[0].passwordHash = hashOf(NEW_PASSWORD);
    expect(await ada.status()).toBe(401);
    expectError(
      await ada.post('/auth/reset-password', { token, password: PASSWORD }),
      400,
      'link_invalid',
      'token',
    );
    await app.login({ ...ADA, password: NEW_PASSWORD });
  });

  test("gives a new holder of the id none of the last one's proofs, links or factors", async () => {
    const app = await start();
    await app.local.updateUser('1', { emailVerified: true });
    await app.local.link(person());
    await app.local.updateUser('1', { totpSecret: 'JBSWY3DPEHPK3PXP' });
    app.rows[0] = {};
    await app.users.get('1');
    app.rows[0] = { id: 1, email: BOB.email, passwordHash: hashOf(PASSWORD) };
    expect((await (await app.login(BOB)).get('/home')).body.emailVerified).toBe(false);
    expect((await app.local.link(person())).subject).toBe('2');
  });

  test('is remembered, so that undoing it brings no session back', async () => {
    const app = await start();
    const ada = await app.login();
    app.rows[0].email = BOB.email;
    await app.login(BOB);
    app.rows[0].email = ADA.email;
    expect(await ada.status()).toBe(401);
  });

  test('removes no factor, and neither does hiding the row for a while', async () => {
    const app = await start();
    await app.local.updateUser('1', { totpSecret: 'JBSWY3DPEHPK3PXP' });
    const [row] = app.rows.splice(0, 1);
    await app.users.get('1');
    app.rows.push(row);
    expectError(await app.tryLogin(ADA), 401, 'second_factor_required');
    Object.assign(row, { email: BOB.email, passwordHash: hashOf(PASSWORD) });
    expectError(await app.tryLogin(BOB), 401, 'second_factor_required');
  });

  test.each([
    ['a registration', (app) => app.register(BOB)],
    [
      "the app's insert",
      ({ rows }) => rows.push({ id: 1, email: BOB.email, passwordHash: hashOf(PASSWORD) }),
    ],
    [
      "the app's invitation",
      ({ rows }) => rows.push({ id: 1, email: BOB.email, passwordHash: null }),
    ],
  ])(
    "leaves no key or link to the next holder of a deleted row's id, by %s",
    async (_how, reuse) => {
      const app = await start();
      await app.local.updateUser('1', { identities: [{ issuer, subject: 'ada' }] });
      const [standing] = app.local.standings;
      const names = [{ issuer: app.local.issuer, subject: '1' }];
      const key = { kind: 'key', names, issued: await standing.issue(names) };
      // As `apiKeys` asks, both at once.
      const passes = () =>
        Promise.all([standing.hasEnded(key), standing.owner(names[0], {})]).then(
          ([hasEnded]) => !hasEnded,
          () => false,
        );
      expect(await passes()).toBe(true);
      app.rows.pop();
      await reuse(app);
      expect([await passes(), await passes()]).toEqual([false, false]);
      expect((await app.local.link(person())).subject).toBe('2');
    },
  );

  test('frees the links of a deleted row', async () => {
    const app = await start();
    const bob = person({ subject: 'bob', email: BOB.email });
    await app.local.link(bob);
    app.rows[1] = {};
    expect((await app.local.link(bob)).subject).toBe('3');
  });

  test('is not written back by an update that read the row before', async () => {
    const { users, rows } = await start();
    const read = await users.get('1');
    rows[0].passwordHash = hashOf(NEW_PASSWORD);
    expect(await users.update({ ...read, roles: ['staff'] })).toEqual({
      ok: false,
      conflict: 'revision',
    });
  });
});

test('a reset link works once, even when used at the same time', async () => {
  const app = await start();
  const fields = { token: await app.askReset(), password: NEW_PASSWORD };
  const answers = await Promise.all(
    [1, 2, 3].map(() => app.device().post('/auth/reset-password', fields)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
  await app.login({ ...ADA, password: NEW_PASSWORD });
});

test('a write that fails or is dropped changes nothing, and is not confirmed', async () => {
  const down = await start({ update: () => Promise.reject(new Error('down')) });
  const ada = await down.login();
  const fields = { currentPassword: PASSWORD, password: NEW_PASSWORD };
  expectError(await ada.post('/auth/change-password', fields), 503, 'store_unavailable');
  expect(await ada.status()).toBe(200);
  const forgetful = await start({ update() {} });
  const other = await forgetful.login();
  await expect(forgetful.local.updateUser('1', { password: NEW_PASSWORD })).rejects.toThrow(
    'did not store `passwordHash`',
  );
  expect(await other.status()).toBe(200);
});

test("a provider's user of the table is linked by `identities`, and gets no reset", async () => {
  const app = await start({}, { providerDomains: {} });
  app.rows[0].passwordHash = null;
  await app.local.updateUser('1', { identities: [{ issuer, subject: 'ada' }] });
  await app.device().post('/auth/forgot-password', ADA);
  expect([(await app.local.link(person())).subject, app.mails]).toEqual(['1', []]);
});

test('a read during our own write costs the writer neither session nor link', async () => {
  const app = await start({
    async update(id, changes) {
      await app.users.get(id);
      Object.assign(app.rows[0], changes);
    },
  });
  await app.local.updateUser('1', { identities: [{ issuer, subject: 'ada' }] });
  const ada = await app.login();
  await ada.patch(ada.path, { email: BOB.email, currentPassword: PASSWORD });
  await ada.post('/auth/verify-email', { token: app.lastToken() });
  expect((await ada.get('/auth/links')).body.links).toHaveLength(1);
});

test('no row loses its email or is made without one', async () => {
  const { local, rows } = await start();
  await expect(local.link(person())).rejects.toMatchObject({ code: 'link_required' });
  await expect(local.link(person({ email: undefined }))).rejects.toMatchObject({
    code: 'email_unverified',
  });
  expect(rows).toMatchObject([{ email: ADA.email }]);
});

test('users are listed in pages, and a missing function closes its route', async () => {
  const app = await start({ create: null });
  app.rows[0].roles = ['admin'];
  app.rows.push({ id: 2, email: BOB.email, passwordHash: null });
  const ada = await app.login();
  const first = (await ada.get('/auth/users?limit=1')).body;
  const second = (await ada.get(`/auth/users?limit=1&cursor=${first.cursor}`)).body;
  expect([first.users[0].id, second.users[0].id, second.cursor]).toEqual(['1', '2', undefined]);
  expect(await ada.status('/auth/users/2x')).toBe(404);
  expectError(await ada.post('/auth/register', BOB), 403, 'forbidden');
  expectError(await ada.call('DELETE', '/auth/users/2'), 403, 'forbidden');
});

test.each([
  ['passwordHash', { id: 1, email: ADA.email, password_hash: 'x' }],
  ['roles', { id: 1, email: ADA.email, passwordHash: null, roles: 'administrator' }],
  ['roles', { id: 1, email: ADA.email, passwordHash: null, roles: [{ name: 'admin' }] }],
  ['id', { id: null, email: ADA.email, passwordHash: null }],
  ['id', { user_id: 1, email: ADA.email, passwordHash: null }],
  ['emailVerified', { id: 1, email: ADA.email, passwordHash: null, emailVerified: '0' }],
])('a row with a bad `%s` is named', async (field, row) => {
  const { local } = await start({ findByEmail: () => row });
  await expect(local.findUser(ADA.email)).rejects.toThrow(`bad \`${field}\``);
});
