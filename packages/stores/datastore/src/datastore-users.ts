import {
  defineUserStore,
  type UserChange,
  type UserChangeOutcome,
  type UserDriver,
  type UserStore,
} from '@bearerkit/core/extend';
import { checkOptionNames } from '@bearerkit/core/internal';
import { type Datastore, PropertyFilter, type Transaction } from '@google-cloud/datastore';
import { Connection, type DatastoreOptions } from './connection.ts';

const USER = 'User';
const ALIAS = 'UserAlias';
const VERSION = 1;

function datastoreUserDriver(connection: Connection): UserDriver {
  const entityOf = (kind: string, name: string, fields: object) => {
    const data = { version: VERSION, ...fields };
    return { key: connection.key(kind, name), data, excludeFromIndexes: Object.keys(data) };
  };

  async function apply(transaction: Transaction, change: UserChange): Promise<UserChangeOutcome> {
    const { key, expectedRevision, record, added, dropped } = change;
    const user = await connection.get(USER, key, transaction);
    if ((user?.revision ?? 0) !== expectedRevision) return 'stale';
    for (const alias of added) {
      if (await connection.get(ALIAS, alias, transaction)) return { taken: alias };
    }
    transaction.save(added.map((alias) => entityOf(ALIAS, alias, { owner: key })));
    transaction.delete(dropped.map((alias) => connection.key(ALIAS, alias)));
    if (record === undefined) transaction.delete(connection.key(USER, key));
    else transaction.save(entityOf(USER, key, { revision: expectedRevision + 1, record }));
    return 'written';
  }

  const read = async (key: string) => (await connection.get(USER, key))?.record;

  return {
    read,
    readMany: (keys) => connection.getMany(USER, keys, (user) => user.record),
    write: (change, signal) =>
      connection.transact(signal, (transaction) => apply(transaction, change)),
    async readByAlias(alias) {
      const pointer = await connection.get(ALIAS, alias);
      return pointer && read(pointer.owner);
    },
    async readAfter(afterKey, limit) {
      const isAfter = new PropertyFilter('__key__', '>', connection.key(USER, afterKey));
      const entities = await connection.query(USER, (query) =>
        query.filter(isAfter).order('__key__').limit(limit),
      );
      return entities.map((entity) => entity.record);
    },
  };
}

/** A UserStore in Google Datastore (Firestore in Datastore mode). It needs no index or set-up. */
export function datastoreUsers(client: Datastore, options: DatastoreOptions = {}): UserStore {
  checkOptionNames('datastoreUsers', options, ['kindPrefix', 'timeoutSeconds', 'onEvent']);
  const driver = datastoreUserDriver(new Connection(client, options));
  return defineUserStore('datastoreUsers', driver, options);
}
