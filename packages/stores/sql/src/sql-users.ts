import {
  defineUserStore,
  type UserChange,
  type UserChangeOutcome,
  type UserDriver,
  type UserStore,
} from '@bearerkit/core/extend';
import { checkOptionNames } from '@bearerkit/core/internal';
import { type RawBuilder, sql } from 'kysely';
import { openDatabase, type SqlOptions } from './database.ts';
import {
  type AnyKysely,
  changesRow,
  type Database,
  insertIfNew,
  KEY,
  type Query,
  type Sql,
} from './dialect.ts';
import { connectMigrated } from './migrations.ts';
import { bytesOf, withShortLockWait } from './mysql.ts';
import { readMany } from './read-many.ts';
import { inSqliteTransaction } from './sqlite.ts';
import { inTransaction } from './transaction.ts';

const isWritten = (outcome: UserChangeOutcome) => outcome === 'written';

function sqlUserDriver(database: Database, options: SqlOptions): UserDriver {
  const users = database.table('users');
  const aliases = database.table('user_aliases');
  const connect = connectMigrated(database, 'users', options.onEvent);
  const isMysql = database.name === 'mysql';

  async function records(statement: RawBuilder<{ record: unknown }>, signal: AbortSignal) {
    const { rows } = await connect((query) => query(statement), signal);
    return rows.map((row) => String(row.record));
  }

  function changeRow({ key, expectedRevision, record }: UserChange, condition = sql`true`): Sql {
    const isExpected = sql`${KEY} = ${key} and revision = ${expectedRevision} and ${condition}`;
    if (record === undefined) return sql`delete from ${users} where ${isExpected}`;
    const text = isMysql ? bytesOf(record) : record;
    if (expectedRevision > 0) {
      return sql`update ${users} set revision = revision + 1, record = ${text} where ${isExpected}`;
    }
    return insertIfNew(
      database,
      sql`${users} (${KEY}, revision, record) select ${key}, 1, ${text} where ${condition}`,
    );
  }

  // One statement, so that a stall cannot leave a transaction open on the app's connection. An alias
  // that is taken while it runs violates the primary key, and the next attempt finds it in `held`.
  async function applyInPostgres(query: Query, change: UserChange): Promise<UserChangeOutcome> {
    const list = (names: readonly string[]) => sql`array[${sql.join(names)}]::text[]`;
    const statement = sql<{ written: string | null; revision: unknown; held: string | null }>`
      with held as (select min(alias) as alias from ${aliases} where alias = any(${list(change.added)})),
      changed as (${changeRow(change, sql`(select alias from held) is null and ${database.withoutWaiting}`)} returning key),
      added as (insert into ${aliases} (alias, user_key)
        select alias, key from changed, unnest(${list(change.added)}) as alias),
      dropped as (delete from ${aliases}
        where alias = any(${list(change.dropped)}) and exists (select from changed))
      select (select key from changed) as written, (select alias from held) as held,
        (select revision from ${users} where key = ${change.key}) as revision`;
    const [row] = (await query(statement)).rows;
    if (row?.written) return 'written';
    const isCurrent = Number(row?.revision ?? 0) === change.expectedRevision;
    return isCurrent && row?.held ? { taken: row.held } : 'stale';
  }

  async function applyInSteps(query: Query, change: UserChange): Promise<UserChangeOutcome> {
    if (!(await changesRow(database, query, changeRow(change)))) return 'stale';
    for (const alias of change.added) {
      const row = sql`${aliases} (alias, user_key) values (${alias}, ${change.key})`;
      if (!(await changesRow(database, query, insertIfNew(database, row)))) return { taken: alias };
    }
    if (change.dropped.length > 0) {
      await query(sql`delete from ${aliases} where alias ${database.isAnyOf(change.dropped)}`);
    }
    return 'written';
  }

  function apply(query: Query, change: UserChange): Promise<UserChangeOutcome> {
    if (database.name === 'postgres') return applyInPostgres(query, change);
    const steps = () => applyInSteps(query, change);
    if (!isMysql) return inSqliteTransaction(query, steps, isWritten);
    return withShortLockWait(query, () => inTransaction(query, sql`begin`, steps, isWritten));
  }

  const readUsers = (keys: string[], signal: AbortSignal) =>
    connect(
      (query) => readMany(database, query, { table: 'users', column: 'record' }, keys),
      signal,
    );

  return {
    readMany: readUsers,
    read: async (key, signal) => (await readUsers([key], signal)).get(key),
    async readByAlias(alias, signal) {
      const owner = sql`select user_key from ${aliases} where alias = ${alias}`;
      return (await records(sql`select record from ${users} where ${KEY} = (${owner})`, signal))[0];
    },
    readAfter: (afterKey, limit, signal) =>
      records(
        sql`select record from ${users} where ${KEY} > ${afterKey} order by ${KEY} limit ${limit}`,
        signal,
      ),
    write: (change, signal) => connect((query) => apply(query, change), signal),
  };
}

/**
 * A UserStore in SQLite, PostgreSQL, MySQL or MariaDB. It creates its tables on first use.
 *
 * @example
 * const local = accounts({ users: sqlUsers(db), sessions });
 */
export function sqlUsers(db: AnyKysely, options: SqlOptions = {}): UserStore {
  checkOptionNames('sqlUsers', options, ['tablePrefix', 'timeoutSeconds', 'onEvent']);
  return defineUserStore('sqlUsers', sqlUserDriver(openDatabase(db, options), options), options);
}
