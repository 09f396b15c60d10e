import { AuthError, type AuthEvent } from '@bearerkit/core';
import { checkOptionNames, warn } from '@bearerkit/core/internal';
import { sql } from 'kysely';
import { openDatabase, type SqlOptions } from './database.ts';
import {
  type AnyKysely,
  type Connect,
  type Database,
  insertIfNew,
  KEY,
  type Query,
  type Sql,
} from './dialect.ts';
import { type OpenGrant, openGrants, revoking } from './postgres-grants.ts';
import { inSqliteTransaction } from './sqlite.ts';

type Part = 'store' | 'users';
type OnEvent = SqlOptions['onEvent'];

// Any number would do, as long as every release uses the same.
const LOCK = /* @__PURE__ */ sql`perform pg_advisory_xact_lock(${sql.lit(0x62656172)})`;
const VERSION = 1;
const MIGRATE_TIMEOUT_SECONDS = 60;
const TABLES = { store: ['store'], users: ['users', 'user_aliases'] };

// Keys are compared and sorted as bytes, whatever the locale of the database.
const TYPES = {
  postgres: { key: 'text collate "C"', text: 'text' },
  mysql: { key: 'varbinary(255)', text: 'longblob' },
  sqlite: { key: 'text', text: 'text' },
};

// Each statement is safe to repeat, since MySQL commits them one by one. On PostgreSQL they run
// inside a `do` block, so they take no parameters.
function creation(database: Database, part: Part): Sql[] {
  const { name, table } = database;
  const isMysql = name === 'mysql';
  const key = sql.raw(`${TYPES[name].key} not null`);
  const text = sql.raw(`${TYPES[name].text} not null`);
  const engine = sql.raw(isMysql ? 'engine = InnoDB' : '');
  const create = (which: string, columns: Sql) =>
    sql`create table if not exists ${table(which)} (${columns}) ${engine}`;

  const records = sql`${KEY} ${key} primary key, value ${text}, expires_at bigint not null`;
  const tables = {
    store: isMysql
      ? [create('store', sql`${records}, index (expires_at)`)]
      : [
          create('store', records),
          sql`create index if not exists ${table('store_expiry')} on ${table('store')} (expires_at)`,
        ],
    users: [
      create('users', sql`${KEY} ${key} primary key, revision bigint not null, record ${text}`),
      create('user_aliases', sql`alias ${key} primary key, user_key ${key}`),
    ],
  };
  const version = sql`${table('schema')} (part, version) values (${sql.lit(part)}, ${sql.lit(VERSION)})`;
  return [
    create('schema', sql`part ${key} primary key, version integer not null`),
    ...tables[part],
    insertIfNew(database, version),
  ];
}

/** Throws if they are those of a later release. */
async function hasTables(database: Database, query: Query, part: Part): Promise<boolean> {
  const name = `${database.prefix}schema`;
  const lookUp = {
    postgres: sql`select 1 from pg_class where relname = ${name} and pg_table_is_visible(oid)`,
    mysql: sql`select 1 from information_schema.tables where table_schema = database() and table_name = ${name}`,
    sqlite: sql`select 1 from sqlite_master where name = ${name}`,
  };
  if ((await query(lookUp[database.name])).rows.length === 0) return false;
  const { rows } = await query(
    sql<{ version: number }>`select version from ${database.table('schema')} where part = ${part}`,
  );
  const version = Number(rows[0]?.version ?? 0);
  if (version <= VERSION) return version === VERSION;
  throw new AuthError('store_unavailable', {
    hint: `The ${part} tables have version ${version}, and this release knows ${VERSION}. Upgrade @bearerkit/sql.`,
  });
}

/** On first use the app itself is asking, so tables that are made now need admit no other role. */
async function ensureTables(database: Database, query: Query, part: Part, isFirstUse: boolean) {
  // Looking first lets a role that may not create tables use those that exist.
  if (await hasTables(database, query, part)) return;
  const statements = creation(database, part);
  if (database.name === 'postgres') {
    const closing = revoking(openGrants(database, TABLES[part], isFirstUse));
    await query(sql`do $$ begin ${LOCK}; ${sql.join([...statements, closing], sql`; `)}; end $$`);
    return;
  }
  async function runEach(): Promise<void> {
    for (const statement of statements) await query(statement);
  }
  await (database.name === 'sqlite' ? inSqliteTransaction(query, runEach) : runEach());
}

/** It changes no version, so that a role which may not change the tables can still use them. */
async function closeTables(database: Database, query: Query, onEvent?: OnEvent): Promise<void> {
  if (database.name !== 'postgres') return;
  const grants = openGrants(database, ['schema', ...TABLES.store, ...TABLES.users]);
  const { rows } = await query(sql<OpenGrant>`${grants}`);
  if (rows.some((grant) => grant.is_owner)) {
    await query(sql`do $$ begin ${LOCK}; ${revoking(grants)}; end $$`);
  }
  const open = rows.find((grant) => !grant.is_owner);
  if (!open) return;
  warn(
    `The table ${open.name} is open to the role ${open.role}. Run \`migrateSql(db)\` under the table's owner to close it.`,
    onEvent as ((event: AuthEvent) => unknown) | undefined,
  );
}

/** Like `database.connect`, but makes a part's tables ready until that has worked once. */
export function connectMigrated(database: Database, part: Part, onEvent: OnEvent): Connect {
  let isMigrated = false;
  return (work, signal) =>
    database.connect(async (query) => {
      if (!isMigrated) {
        await ensureTables(database, query, part, true);
        await closeTables(database, query, onEvent);
        isMigrated = true;
        signal?.throwIfAborted();
      }
      return work(query);
    }, signal);
}

/**
 * Creates or upgrades the tables of `sqlStore` and `sqlUsers`. Both do that on first use, so call
 * this only to do it ahead, or under another role. Any number of processes may run it at once.
 */
export async function migrateSql(
  db: AnyKysely,
  options: Pick<SqlOptions, 'tablePrefix'> = {},
): Promise<void> {
  checkOptionNames('migrateSql', options, ['tablePrefix']);
  const database = openDatabase(db, { ...options, timeoutSeconds: MIGRATE_TIMEOUT_SECONDS });
  await database.connect(async (query) => {
    for (const part of ['store', 'users'] as const) {
      await ensureTables(database, query, part, false);
      await closeTables(database, query);
    }
  });
}
