import { AuthError } from '@bearerkit/core';
import { type Kysely, type QueryResult, type RawBuilder, sql } from 'kysely';

/** The app's Kysely instance, whatever its own tables are. */
// biome-ignore lint/suspicious/noExplicitAny: Kysely's table type is invariant, so only `any` fits all.
export type AnyKysely = Kysely<any>;

export type Sql = RawBuilder<unknown>;

/** Runs a statement on the connection at hand. */
export type Query = <Row>(statement: RawBuilder<Row>) => Promise<QueryResult<Row>>;

/** Runs `work` on one connection. It may run again if it failed and changed nothing. */
export type Connect = <T>(work: (query: Query) => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** What differs between the databases. */
export interface Dialect {
  readonly name: 'postgres' | 'mysql' | 'sqlite';
  readonly connect: Connect;
  /** The database's clock, in milliseconds since the epoch. */
  readonly now: Sql;
  /** A true condition that keeps its statement from waiting long for a locked row. */
  readonly withoutWaiting: Sql;
  /** Follows a column in a condition. */
  isAnyOf(keys: readonly string[]): Sql;
}

/** The app's database, with our tables. */
export interface Database extends Dialect {
  readonly prefix: string;
  table(name: string): Sql;
}

/** The name of a column, which MySQL reserves. */
export const KEY: Sql = /* @__PURE__ */ sql.id('key');

/** Inserts the rows whose keys are free. `rows` is what follows `insert into`. */
export const insertIfNew = ({ name }: Dialect, rows: Sql): Sql =>
  name === 'mysql'
    ? sql`insert ignore into ${rows}`
    : sql`insert into ${rows} on conflict do nothing`;

/** Runs a write, and says whether it changed a row. MySQL has no `returning`. */
export async function changesRow({ name }: Dialect, query: Query, write: Sql): Promise<boolean> {
  if (name === 'mysql') return Boolean((await query(write)).numAffectedRows);
  return (await query(sql`${write} returning 1`)).rows.length > 0;
}

export function notPermitted(cause: unknown): AuthError {
  const hint =
    "The database role may not create or use bearerkit's tables. Run `migrateSql(db)` under a role that may, and grant this one select, insert, update and delete on them.";
  return new AuthError('store_unavailable', { hint, cause });
}
