import { sql } from 'kysely';
import { changesRow, type Database, KEY, type Query, type Sql } from './dialect.ts';
import { bytesOf, withShortLockWait } from './mysql.ts';

/** One record at one moment. `end` is when it expires if it is written now. */
export interface Target {
  readonly key: string;
  readonly now: Sql;
  readonly end: Sql;
}

/** The writes of a Store. The database makes each atomic. */
export interface Writes {
  set(query: Query, target: Target, value: string): Promise<unknown>;
  delete(query: Query, key: string): Promise<unknown>;
  increment(query: Query, target: Target): Promise<number | undefined>;
  /** Writes unless there is a live record. */
  add(query: Query, target: Target, value: string): Promise<boolean>;
  swap(query: Query, target: Target, expected: string, next: string): Promise<boolean>;
  /** Removes up to `limit` rows that meet the condition, and passes over locked ones. */
  sweep(query: Query, hasExpired: Sql, limit: number): Promise<unknown>;
}

/** For PostgreSQL and SQLite, where each is one statement. */
export function upsertWrites(database: Database): Writes {
  const { name, withoutWaiting } = database;
  const table = database.table('store');
  const upsert = ({ key, end }: Target, value: string) => sql`
    insert into ${table} as stored (key, value, expires_at)
    select ${key}, ${value}, ${end} where ${withoutWaiting} on conflict (key) do update set`;
  const overwrite = sql`value = excluded.value, expires_at = excluded.expires_at`;
  const changes = (query: Query, statement: Sql) => changesRow(database, query, statement);

  return {
    set: (query, target, value) => query(sql`${upsert(target, value)} ${overwrite}`),
    delete: (query, key) =>
      query(sql`delete from ${table} where key = ${key} and ${withoutWaiting}`),
    async increment(query, target) {
      const hasExpired = sql`stored.expires_at <= ${target.now}`;
      const { rows } = await query(sql<{ value: string }>`${upsert(target, '1')}
        value = case when ${hasExpired} then excluded.value
          else cast(cast(stored.value as bigint) + 1 as text) end,
        expires_at = case when ${hasExpired} then excluded.expires_at else stored.expires_at end
        where ${hasExpired} or stored.value not like '"%' returning value`);
      return rows[0] && Number(rows[0].value);
    },
    add: (query, target, value) =>
      changes(
        query,
        sql`${upsert(target, value)} ${overwrite} where stored.expires_at <= ${target.now}`,
      ),
    swap: (query, { key, now, end }, expected, next) =>
      changes(
        query,
        sql`update ${table} set value = ${next}, expires_at = ${end}
          where key = ${key} and value = ${expected} and expires_at > ${now} and ${withoutWaiting}`,
      ),
    sweep: (query, hasExpired, limit) =>
      query(sql`delete from ${table} where key in (select key from ${table} where ${hasExpired}
        order by expires_at limit ${limit} ${name === 'postgres' ? sql`for update skip locked` : sql``})`),
  };
}

/**
 * For MySQL, which has no `returning`. A client chooses whether it counts the rows that matched or
 * those that changed, so each count here is of a statement for which the two are the same.
 */
export function mysqlWrites(database: Database): Writes {
  const table = database.table('store');
  const row = ({ key, end }: Target, value: string) =>
    sql`${table} (${KEY}, value, expires_at) values (${key}, ${bytesOf(value)}, ${end})`;
  const isLive = ({ key, now }: Target) => sql`${KEY} = ${key} and expires_at > ${now}`;
  const write = (query: Query, statement: Sql) => withShortLockWait(query, () => query(statement));

  async function add(query: Query, target: Target, value: string): Promise<boolean> {
    await query(
      sql`delete from ${table} where ${KEY} = ${target.key} and expires_at <= ${target.now}`,
    );
    return changesRow(database, query, sql`insert ignore into ${row(target, value)}`);
  }

  async function increment(query: Query, target: Target): Promise<number | undefined> {
    const isText = sql`left(value, 1) = ${bytesOf('"')}`;
    for (;;) {
      // The server reports the argument of `last_insert_id` with its answer.
      const { insertId } = await query(sql`update ${table}
        set value = last_insert_id(cast(value as unsigned) + 1) where ${isLive(target)} and not (${isText})`);
      if (insertId) return Number(insertId);
      if (await add(query, target, '1')) return 1;
      const { rows } = await query(
        sql`select 1 from ${table} where ${isLive(target)} and ${isText}`,
      );
      if (rows.length > 0) return undefined;
    }
  }

  return {
    set: (query, target, value) =>
      write(
        query,
        sql`insert into ${row(target, value)}
          on duplicate key update value = values(value), expires_at = values(expires_at)`,
      ),
    delete: (query, key) => write(query, sql`delete from ${table} where ${KEY} = ${key}`),
    increment: (query, target) => withShortLockWait(query, () => increment(query, target)),
    add: (query, target, value) => withShortLockWait(query, () => add(query, target, value)),
    swap(query, target, expected, next) {
      // A row that would stay as it is lives a millisecond longer, so that it counts as changed.
      const statement = sql`update ${table}
        set value = ${bytesOf(next)}, expires_at = ${target.end} + (expires_at = ${target.end})
        where ${isLive(target)} and value = ${bytesOf(expected)}`;
      return withShortLockWait(query, () => changesRow(database, query, statement));
    },
    async sweep(query, hasExpired, limit) {
      const { rows } = await query(sql<{ key: unknown }>`select ${KEY} from ${table}
        where ${hasExpired} order by expires_at limit ${limit} for update skip locked`);
      if (rows.length === 0) return;
      const isFound = database.isAnyOf(rows.map(({ key }) => String(key)));
      await write(query, sql`delete from ${table} where ${KEY} ${isFound} and ${hasExpired}`);
    },
  };
}
