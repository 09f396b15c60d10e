import { AuthError } from '../errors/auth-error.ts';
import { storageKey, textArgument } from '../store/arguments.ts';
import { batchedReads } from '../store/batched-reads.ts';
import { markBounded } from '../store/own-stores.ts';
import { StoreCalls, type StoreOptions } from '../store/store-calls.ts';
import { stampAfter } from './security-stamp.ts';
import type { UserChangeOutcome, UserDriver } from './user-driver.ts';
import { checkUser, decodeUser, encodeUser } from './user-encoding.ts';
import type { UserIdentity, UserRecord, UserStore, UserWriteResult } from './user-store.ts';

const KEY_PREFIX = 'user:';
const CURSOR = /^[\w.:~-]{1,200}$/;
const MAX_PAGE = 100;

export const keyOf = (id: string): Promise<string> =>
  storageKey(KEY_PREFIX + textArgument('id', id));
const emailAlias = (email: string) => `email:${textArgument('email', email)}`;
// The length keeps issuer and subject apart, whatever they hold.
const identityAlias = ({ issuer, subject }: UserIdentity) =>
  `identity:${textArgument('issuer', issuer).length}:${issuer}:${textArgument('subject', subject)}`;

function aliasesOf(user: UserRecord | undefined): string[] {
  const identities = user?.identities.map(identityAlias) ?? [];
  return user?.email === undefined ? identities : [emailAlias(user.email), ...identities];
}

const storedAliasesOf = async (user: UserRecord | undefined): Promise<string[]> =>
  [...new Set(await Promise.all(aliasesOf(user).map(storageKey)))].sort();

function resultOf(outcome: UserChangeOutcome, user: UserRecord): UserWriteResult {
  if (outcome === 'written') return { ok: true, user };
  if (outcome === 'stale') return { ok: false, conflict: user.revision === 1 ? 'id' : 'revision' };
  return { ok: false, conflict: outcome.taken.startsWith('email:') ? 'email' : 'identity' };
}

/** Throws a 400 unless `list` may be given these. */
export function checkPage(cursor: unknown, limit: number): void {
  if (cursor !== undefined && !(typeof cursor === 'string' && CURSOR.test(cursor))) {
    throw new AuthError('request_invalid', { message: '`cursor` is not one that a page gave.' });
  }
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE) {
    throw new AuthError('request_invalid', { message: `\`limit\` must be from 1 to ${MAX_PAGE}.` });
  }
}

/**
 * Makes a UserStore of a driver. It checks and encodes records, works out which emails and
 * identities a change takes and frees, pages, and turns failures into `store_unavailable`.
 */
export function defineUserStore(
  name: string,
  driver: UserDriver,
  options: StoreOptions = {},
): UserStore {
  const calls = new StoreCalls(
    name,
    { get: driver.read.bind(driver), locksRecords: true },
    options,
  );
  const readInBatch = batchedReads(calls, driver.readMany?.bind(driver));

  async function read(id: string, signal: AbortSignal): Promise<UserRecord | undefined> {
    const record = await driver.read(await keyOf(id), signal);
    return record === undefined ? undefined : decodeUser(record);
  }

  async function find(alias: string, signal: AbortSignal): Promise<UserRecord | undefined> {
    const record = await driver.readByAlias(await storageKey(alias), signal);
    const user = record === undefined ? undefined : decodeUser(record);
    return aliasesOf(user).includes(alias) ? user : undefined;
  }

  async function write(
    id: string,
    before: UserRecord | undefined,
    after: UserRecord | undefined,
    signal: AbortSignal,
  ): Promise<UserChangeOutcome> {
    const held = await storedAliasesOf(before);
    const aliases = await storedAliasesOf(after);
    const change = {
      key: await keyOf(id),
      expectedRevision: before?.revision ?? 0,
      record: after && encodeUser(after),
      aliases,
      added: aliases.filter((alias) => !held.includes(alias)),
      dropped: held.filter((alias) => !aliases.includes(alias)),
    };
    return driver.write(change, signal);
  }

  // A copy as it will read back, which the caller can no longer change under us.
  const asStored = (user: UserRecord) => decodeUser(encodeUser(user));

  return markBounded<UserStore>({
    async get(id) {
      const [record] = await readInBatch([await keyOf(id)]);
      return record === undefined ? undefined : decodeUser(record);
    },
    findByEmail: (email) => calls.run('findByEmail', (signal) => find(emailAlias(email), signal)),
    findByIdentity: (identity) =>
      calls.run('findByIdentity', (signal) => find(identityAlias(identity), signal)),
    create: (fields) =>
      calls.write('create', fields?.id, async (signal) => {
        const user = asStored({ ...fields, revision: 1 });
        return resultOf(await write(user.id, undefined, user, signal), user);
      }),
    update: (changed) =>
      calls.write('update', changed?.id, async (signal) => {
        checkUser(changed);
        const next = asStored({ ...changed, revision: changed.revision + 1 });
        const before = await read(next.id, signal);
        if (before?.revision !== next.revision - 1) return resultOf('stale', next);
        const user = { ...next, securityStamp: stampAfter(before, next) };
        return resultOf(await write(user.id, before, user, signal), user);
      }),
    delete: (id) =>
      calls.write('delete', id, async (signal) => {
        for (let before = await read(id, signal); before; before = await read(id, signal)) {
          if ((await write(id, before, undefined, signal)) === 'written') return true;
          signal.throwIfAborted();
        }
        return false;
      }),
    list: ({ cursor, limit = 20 } = {}) =>
      calls.run('list', async (signal) => {
        checkPage(cursor, limit);
        const records = await driver.readAfter(KEY_PREFIX + (cursor ?? ''), limit + 1, signal);
        const users = records.slice(0, limit).map(decodeUser);
        const last = records.length > limit && users.at(-1);
        return last
          ? { users, cursor: (await keyOf(last.id)).slice(KEY_PREFIX.length) }
          : { users };
      }),
  });
}
