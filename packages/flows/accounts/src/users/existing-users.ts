import { isDeepStrictEqual } from 'node:util';
import { ConfigError } from '@bearerkit/core';
import type { UserIdentity, UserRecord, UserStore, UserWriteResult } from '@bearerkit/core/extend';
import {
  type Awaitable,
  checkOptionNames,
  checkPage,
  functionOption,
  rolesPart,
  sameRoles,
  signInPart,
  userStoreOption,
} from '@bearerkit/core/internal';
import { normalEmail } from './email.ts';
import { hasIdentity } from './links.ts';
import { type ExistingUser, joined, type Row, rowOf, stateOf, whileWriting } from './rows.ts';
import { hasStamp } from './stamps.ts';
import { createStates, type States } from './states.ts';

/** The columns that bearerkit asks you to write. */
interface ExistingUserFields {
  email: string;
  emailVerified: boolean;
  /** Absent for a user who signs in through a provider, or has been invited. */
  passwordHash?: string;
  roles: string[];
  profile: Record<string, unknown>;
}

type Found = Awaitable<ExistingUser | null | undefined>;

/** The functions over your own table. Without `create`, `delete` or `list`, their routes refuse everybody. */
export interface ExistingUsersOptions {
  /** Holds what your table has no column for, such as second factors: `sqlUsers(db)`, say. */
  state: UserStore;
  /** `id` may be any text, since it can come from a path. */
  findById(id: string): Found;
  /** `email` is in lower case. */
  findByEmail(email: string): Found;
  /** Inserts a user, and gives the id of the new row. */
  create?(user: ExistingUserFields): Awaitable<ExistingUser['id'] | undefined>;
  /** Writes the fields that have changed. */
  update?(id: string, changes: Partial<ExistingUserFields>): Awaitable<unknown>;
  delete?(id: string): Awaitable<unknown>;
  /** The first `limit` users in order of id, after the id `after` if that is given. */
  list?(page: { after: string | undefined; limit: number }): Awaitable<readonly ExistingUser[]>;
}

const FUNCTIONS = ['findById', 'findByEmail', 'create', 'update', 'delete', 'list'] as const;
const COLUMNS = ['email', 'emailVerified', 'passwordHash', 'roles', 'profile'] as const;
// Registered, so that the ESM and CommonJS copies of this package agree.
const EXISTING = Symbol.for('bearerkit.existingUsers');

interface Table {
  readonly functions: ExistingUsersOptions;
  readonly states: States;
}

/** What is behind a store that `existingUsers` made. */
export const tableOf = (users: object): Table | undefined =>
  (users as { [EXISTING]?: Table })[EXISTING];

const EMAIL_TAKEN: UserWriteResult = { ok: false, conflict: 'email' };

/** What must be written to a row for it to hold the user. */
function changesTo(row: Row, user: UserRecord): Partial<ExistingUserFields> {
  const changed = COLUMNS.filter(
    (name) =>
      !isDeepStrictEqual(user[name], row[name]) &&
      // Without such a column, the state keeps it.
      (name !== 'emailVerified' || row.emailVerified !== undefined),
  );
  return Object.fromEntries(changed.map((name) => [name, user[name]]));
}

/** The first of the fields that the row does not hold. */
function lostField(row: Row, fields: Partial<Row>): string | undefined {
  const { email, passwordHash, roles, profile = {} } = fields;
  if (email && email !== row.email) return 'email';
  if (passwordHash && passwordHash !== row.passwordHash) return 'passwordHash';
  if (roles && !sameRoles(roles, row.roles)) return 'roles';
  // A database gives dates and nested JSON back in its own form.
  return Object.keys(profile).find(
    (name) =>
      typeof profile[name] !== 'object' && profile[name] !== (row.profile[name] ?? undefined),
  );
}

/**
 * Makes a UserStore of your own users table, which stays the truth for ids, emails, hashes and
 * roles, and needs no new column.
 *
 * @example
 * const users = existingUsers({ state: sqlUsers(db), findById, findByEmail, create, update });
 * accounts({ users, sessions });
 */
export function existingUsers(table: ExistingUsersOptions): UserStore {
  checkOptionNames('existingUsers', table, ['state', ...FUNCTIONS]);
  const store = userStoreOption('state', table.state);
  const states = createStates(store);
  for (const name of FUNCTIONS) functionOption(name, table[name]);

  function needed<TName extends (typeof FUNCTIONS)[number]>(name: TName) {
    const given = table[name];
    if (given) return given;
    throw new ConfigError(name, 'is a function that `existingUsers` needs for this.');
  }
  const [findById, findByEmail] = [needed('findById'), needed('findByEmail')];

  // A database may read `7x` as the id 7, and `é` as `e`, so what it finds is compared again.
  async function rowById(id: string): Promise<Row | undefined> {
    const found = await findById(id);
    return found && String(found.id) === id ? rowOf(found) : undefined;
  }

  async function rowByEmail(email: string): Promise<Row | undefined> {
    const found = await findByEmail(email);
    return found && normalEmail(found.email) === email ? rowOf(found) : undefined;
  }

  async function get(id: string): Promise<UserRecord | undefined> {
    const [row, stored] = await Promise.all([rowById(id), store.get(id)]);
    if (row) return states.userOf(row, stored);
    if (stored) await states.noteGone(stored);
    return undefined;
  }

  /** Reads back what the app has written, so that a column which it forgot is no silent loss. */
  async function written(name: 'create' | 'update', id: string, fields: Partial<Row>) {
    const row = await rowById(id);
    const lost = row ? lostField(row, fields) : 'id';
    if (row && !lost) return row;
    throw new ConfigError(name, `of \`existingUsers\` did not store \`${lost}\`.`);
  }

  /** The state of a row that the app has deleted must not keep its identities from others. */
  async function findByIdentity(identity: UserIdentity) {
    const state = await store.findByIdentity(identity);
    if (!state) return undefined;
    const user = await get(state.id);
    if (user) return hasIdentity(user, identity) ? user : undefined;
    const left = await store.get(state.id);
    if (left) await store.update({ ...left, identities: [] });
    return undefined;
  }

  async function create(user: Omit<UserRecord, 'revision'>): Promise<UserWriteResult> {
    const { email, emailVerified, passwordHash, profile } = user;
    const roles = [...user.roles];
    if (!email || (await rowByEmail(email))) return EMAIL_TAKEN;
    const fields = { email, emailVerified, passwordHash, roles, profile };
    let id: string;
    try {
      id = String(await needed('create')(fields));
    } catch (error) {
      if (await rowByEmail(email)) return EMAIL_TAKEN;
      throw error;
    }
    // The table may give a new row default roles.
    const row = await written('create', id, { ...fields, roles: roles[0] ? roles : undefined });
    await states.forget(id);
    const state = stateOf({ ...user, id });
    const made = await store.create(state);
    // Another request may have read the new row first.
    const revision = made.ok ? undefined : (await store.get(id))?.revision;
    const result = revision ? await store.update({ ...state, revision }) : made;
    return result.ok ? { ok: true, user: joined(row, result.user) } : result;
  }

  async function update(user: UserRecord): Promise<UserWriteResult> {
    const [row, state] = await Promise.all([rowById(user.id), store.get(user.id)]);
    const current = row && state && joined(row, state);
    if (!current || current.revision !== user.revision) return { ok: false, conflict: 'revision' };
    const changes = changesTo(row, user);
    if ('email' in changes && (!user.email || (await rowByEmail(user.email)))) return EMAIL_TAKEN;
    const write = Object.keys(changes).length > 0 && needed('update');
    const securityStamp = hasStamp(current, user.securityStamp)
      ? signInPart(state.securityStamp) + rolesPart(user.securityStamp)
      : user.securityStamp;
    // The state goes first, since its revision lets only one of two rival changes through.
    const next = stateOf({ ...user, securityStamp });
    const profile = { ...next.profile, ...(write && whileWriting(row)) };
    const result = await store.update({ ...next, profile, revision: state.revision });
    if (!result.ok) return result;
    if (!write) return { ok: true, user: joined(row, result.user) };
    const { revision } = result.user;
    let after: Row;
    try {
      await write(user.id, changes);
      after = await written('update', user.id, changes);
    } catch (error) {
      await store.update({ ...state, revision });
      throw error;
    }
    const done = await store.update({ ...next, revision });
    return { ok: true, user: joined(after, done.ok ? done.user : result.user) };
  }

  const users: UserStore = {
    get,
    findByIdentity,
    create,
    update,
    async findByEmail(email) {
      const row = await rowByEmail(email);
      return row && states.userOf(row);
    },
    async delete(id) {
      if (!(await rowById(id))) return false;
      await needed('delete')(id);
      await states.forget(id);
      return true;
    },
    async list({ cursor, limit = 20 } = {}) {
      checkPage(cursor, limit);
      const rows = (await needed('list')({ after: cursor, limit: limit + 1 })).map(rowOf);
      const page = await Promise.all(rows.slice(0, limit).map((row) => states.userOf(row)));
      return rows.length > limit ? { users: page, cursor: page.at(-1)?.id } : { users: page };
    },
  };
  return Object.assign(users, { [EXISTING]: { functions: table, states } });
}
