import type { Store } from '@bearerkit/core';
import {
  defineStore,
  type ExpiringRecord,
  type Records,
  recordDriver,
} from '@bearerkit/core/extend';
import { type Clock, checkOptionNames, clockOption, flagOption } from '@bearerkit/core/internal';
import {
  type Datastore,
  type Entity,
  PropertyFilter,
  type Transaction,
} from '@google-cloud/datastore';
import { Connection, type DatastoreOptions } from './connection.ts';
import { type ServerClock, serverClock } from './server-clock.ts';

/** Options of {@link datastoreStore}. */
export interface DatastoreStoreOptions extends DatastoreOptions {
  /**
   * Set this if a TTL policy on `expiresAt` deletes expired entities. The store then neither
   * deletes them nor indexes that property, which would limit the rate of writes.
   */
  hasTtlPolicy?: boolean;
  /** Default: the clock of the server. */
  now?: Clock;
}

const KIND = 'Store';

const recordOf = ({ value, expiresAt }: Entity): ExpiringRecord => ({
  value,
  expiresAt: expiresAt.getTime(),
});

function datastoreRecords(
  connection: Connection,
  hasTtlPolicy: boolean,
  now: Clock,
  server: ServerClock,
): Records {
  const { client, gaxOptions } = connection;

  async function read(key: string, transaction?: Transaction) {
    const entity = await connection.get(KIND, key, transaction);
    return entity && recordOf(entity);
  }

  const entityOf = (key: string, { value, expiresAt }: ExpiringRecord) => ({
    key: connection.key(KIND, key),
    data: { value, expiresAt: new Date(Math.ceil(expiresAt)) },
    excludeFromIndexes: hasTtlPolicy ? ['value', 'expiresAt'] : ['value'],
  });

  const sweep: Records['sweep'] = async (limit, signal) => {
    await server.synchronise();
    // Both clocks must agree, since either may be the wrong one.
    const time = new Date(Math.min(now(), server.now(), Date.now()));
    const keysOf = (entities: Entity[]) => entities.map((entity) => entity[client.KEY]);
    const hasExpired = new PropertyFilter('expiresAt', '<=', time);
    const candidates = await connection.query(KIND, (query) =>
      query.select('__key__').filter(hasExpired).limit(limit),
    );
    if (candidates.length === 0) return;
    // One of them may have been written again since the query.
    await connection.transact(signal, async (transaction) => {
      const [entities] = await transaction.get(keysOf(candidates), { gaxOptions });
      transaction.delete(keysOf(entities.filter((entity: Entity) => entity.expiresAt <= time)));
    });
  };

  return {
    sweep: hasTtlPolicy ? undefined : sweep,
    read: (key) => read(key),
    readMany: (keys) => connection.getMany(KIND, keys, recordOf),
    async write(key, record) {
      if (record) await client.save(entityOf(key, record), gaxOptions);
      else await client.delete(connection.key(KIND, key), gaxOptions);
    },
    rewrite: (key, decide, signal) =>
      connection.transact(signal, async (transaction) => {
        const next = decide(await read(key, transaction));
        if (next) transaction.save(entityOf(key, next));
        return next;
      }),
  };
}

/**
 * A Store in Google Datastore (Firestore in Datastore mode). It needs no set-up, and removes
 * expired entities as it writes new ones.
 *
 * @example
 * const store = datastoreStore(new Datastore());
 */
export function datastoreStore(client: Datastore, options: DatastoreStoreOptions = {}): Store {
  checkOptionNames('datastoreStore', options, [
    'kindPrefix',
    'hasTtlPolicy',
    'timeoutSeconds',
    'onEvent',
    'now',
  ]);
  const connection = new Connection(client, options);
  const server = serverClock(connection);
  const now = clockOption(options.now ?? server.now);
  const hasTtlPolicy = flagOption('hasTtlPolicy', options.hasTtlPolicy);
  const driver = recordDriver(datastoreRecords(connection, hasTtlPolicy, now, server), now);
  // These three judge whether a record has expired, or say when it will.
  const onTime =
    <TArguments extends unknown[], T>(write: (...given: TArguments) => Promise<T>) =>
    async (...given: TArguments) => {
      if (!options.now) await server.synchronise();
      return write(...given);
    };
  const writes = {
    set: onTime(driver.set),
    increment: onTime(driver.increment),
    compareAndSwap: onTime(driver.compareAndSwap),
  };
  return defineStore('datastoreStore', { ...driver, ...writes }, options);
}
