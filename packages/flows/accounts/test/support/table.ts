import { existingUsers, memoryUsers } from '@bearerkit/accounts';
import { createPrincipal } from '@bearerkit/core/extend';
import * as bcrypt from '@node-rs/bcrypt';
import { ADA, PASSWORD, startApp } from './app.ts';

export const issuer = 'https://id.example.com';
export const person = (fields = {}) =>
  createPrincipal({ issuer, subject: 'ada', email: ADA.email, emailVerified: true, ...fields });
export const hashOf = (password) => bcrypt.hashSync(password, 4);

/** Ada is in the table already, with the id 1. */
export async function start(functions = {}, options = {}) {
  const rows = [{ id: 1, email: ADA.email, passwordHash: hashOf(PASSWORD), secret: 'private' }];
  const find = (id) => rows.find((row) => row.id === Number.parseInt(id, 10));
  const table = {
    state: memoryUsers(),
    findById: (id) => structuredClone(find(id)),
    findByEmail: (email) => structuredClone(rows.find((row) => row.email === email)),
    create: ({ email, passwordHash = null }) =>
      rows.push({ id: rows.length + 1, email, passwordHash }),
    update: (id, changes) => Object.assign(find(id), changes),
    list: ({ after = 0, limit }) => rows.filter(({ id }) => id > Number(after)).slice(0, limit),
    ...functions,
  };
  const users = existingUsers(
    Object.fromEntries(Object.entries(table).filter(([, given]) => given)),
  );
  const totp = { name: 'Shop', encryptionKey: Buffer.alloc(32) };
  const providerDomains = { [issuer]: 'example.com' };
  return {
    rows,
    state: table.state,
    ...(await startApp({ users, totp, providerDomains, ...options })),
  };
}
