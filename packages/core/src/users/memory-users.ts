import { oncePerName } from '../store/named.ts';
import { markBounded } from '../store/own-stores.ts';
import { checkOptionNames } from '../support/options.ts';
import { defineUserStore, keyOf } from './define-user-store.ts';
import { decodeUser } from './user-encoding.ts';
import type { UserStore } from './user-store.ts';

/** The index of the first of the sorted `keys` that comes after `key`. */
function indexAfter(keys: readonly string[], key: string): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((keys[middle] as string) <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A UserStore for tests and first steps. Its users are gone when the process ends. */
export function memoryUsers(
  options: {
    /** Calls with one name get the same users in the process, as with `memoryStore`. */
    name?: string;
  } = {},
): UserStore {
  checkOptionNames('memoryUsers', options, ['name']);
  return oncePerName('memoryUsers', options.name, emptyUsers);
}

function emptyUsers(): UserStore {
  const users = new Map<string, { revision: number; record: string }>();
  const owners = new Map<string, string>();
  const sortedKeys: string[] = [];

  const store = defineUserStore('memoryUsers', {
    read: async (key) => users.get(key)?.record,
    readByAlias: async (alias) => users.get(owners.get(alias) ?? '')?.record,
    async readAfter(afterKey, limit) {
      const start = indexAfter(sortedKeys, afterKey);
      return sortedKeys.slice(start, start + limit).flatMap((key) => users.get(key)?.record ?? []);
    },
    async write({ key, expectedRevision, record, added, dropped }) {
      if ((users.get(key)?.revision ?? 0) !== expectedRevision) return 'stale';
      const taken = added.find((alias) => owners.has(alias));
      if (taken) return { taken };
      for (const alias of added) owners.set(alias, key);
      for (const alias of dropped) owners.delete(alias);
      if (record === undefined) {
        users.delete(key);
        sortedKeys.splice(indexAfter(sortedKeys, key) - 1, 1);
      } else {
        users.set(key, { revision: expectedRevision + 1, record });
        if (expectedRevision === 0) sortedKeys.splice(indexAfter(sortedKeys, key), 0, key);
      }
      return 'written';
    },
  });
  return markBounded<UserStore>({
    ...store,
    // Every request of a session calls it, and a deadline would cost more than the read.
    async get(id) {
      const record = users.get(await keyOf(id))?.record;
      return record === undefined ? undefined : decodeUser(record);
    },
  });
}
