// What `existingUsers` writes to the app's table, and what it refuses to confirm.
import { memoryUsers } from '@bearerkit/accounts';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { ADA, BOB, expectError, startApp } from './support/app.ts';
import { start } from './support/table.ts';

const profile = z.object({ name: z.string().optional(), tags: z.array(z.string()).optional() });
const EMAIL_TAKEN = { code: 'email_taken' };

test.each([
  ['email', { email: BOB.email }],
  ['roles', { roles: ['staff'] }],
  ['name', { name: 'Ada' }],
])('an update that drops `%s` is an error', async (field, changes) => {
  const { local } = await start({ update() {} }, { profile });
  await expect(local.updateUser('1', changes)).rejects.toThrow(`did not store \`${field}\``);
});

test('an insert that drops the roles is an error', async () => {
  const { local } = await start();
  await expect(local.createUser({ ...BOB, roles: ['staff'] })).rejects.toThrow('`roles`');
});

test('an update writes the profile, the roles and a column `emailVerified`', async () => {
  const { local, rows } = await start({}, { profile });
  rows[0].emailVerified = false;
  await local.updateUser('1', { name: 'Ada', tags: ['a'], roles: ['staff'], emailVerified: true });
  const written = { profile: { name: 'Ada', tags: ['a'] }, roles: ['staff'], emailVerified: true };
  expect(rows[0]).toMatchObject(written);
});

test('no two rows get one email, though the table would allow it', async () => {
  const { local, rows } = await start();
  await expect(local.createUser(ADA)).rejects.toMatchObject(EMAIL_TAKEN);
  await local.createUser(BOB);
  await expect(local.updateUser('2', { email: ADA.email })).rejects.toMatchObject(EMAIL_TAKEN);
  expect(rows.map(({ email }) => email)).toEqual([ADA.email, BOB.email]);
});

test.each([
  [true, 'email_taken'],
  [false, 'store_unavailable'],
])('an insert that fails, where a rival’s row is there (%s), is %s', async (hasRival, code) => {
  const app = await start({
    create({ email }) {
      if (hasRival) app.rows.push({ id: 2, email, passwordHash: null });
      throw new Error('refused');
    },
  });
  await expect(app.local.createUser(BOB)).rejects.toMatchObject({ code });
});

test('a row that the database finds by a look-alike email signs nobody in', async () => {
  const app = await start({ findByEmail: () => structuredClone(app.rows[0]) });
  expectError(await app.tryLogin({ ...ADA, email: 'adá@example.com' }), 401, 'credentials_invalid');
});

test('a deletion removes the row, its state and its sessions', async () => {
  const app = await start({ delete: () => app.rows.pop() });
  const ada = await app.login();
  await app.local.deleteUser('1');
  expect([app.rows, await app.state.get('1'), await ada.status()]).toEqual([[], undefined, 401]);
  expect(await app.users.delete('1')).toBe(false);
});

test('a `state` that holds users of its own is refused, and keeps them', async () => {
  const state = memoryUsers();
  const { id } = await (await startApp({ users: state })).local.createUser(BOB);
  const row = { id, email: ADA.email, passwordHash: null };
  const before = await state.get(id);
  const { local, users } = await start({ state, findByEmail: () => row, findById: () => null });
  await expect(local.findUser(ADA.email)).rejects.toThrow('holds users of its own');
  await users.get(id);
  expect(await state.get(id)).toEqual(before);
});

test.each([
  ['a new email', { email: BOB.email }, false],
  ['a new email, in a row without a password', { email: BOB.email, passwordHash: null }, true],
])('after %s, the row counts as another person’s: %#', async (_name, changes, isAnother) => {
  const { keyOf, users, rows } = await start();
  if (isAnother) rows[0].passwordHash = null;
  await users.get('1');
  const hasEnded = await keyOf('1');
  Object.assign(rows[0], changes);
  await users.get('1');
  expect(await hasEnded()).toBe(isAnother);
});
