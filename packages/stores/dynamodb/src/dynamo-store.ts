import type { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import type { Store } from '@bearerkit/core';
import { defineStore, type StoreDriver, type StoreOptions } from '@bearerkit/core/extend';
import { type Clock, checkOptionNames, clockOption } from '@bearerkit/core/internal';
import { createTable } from './create-table.ts';
import {
  attributeOf,
  clientOption,
  type Expressions,
  type Item,
  nameOption,
  Table,
} from './table.ts';

/** Options of {@link dynamoStore}. */
export interface DynamoStoreOptions extends StoreOptions {
  /** Default: `bearerkit_store`. */
  table?: string;
  /** Default: the clock of the server. */
  now?: Clock;
}

const IS_LIVE = '#expiresAt > :now';

// An item names its last conditional writes, newest first. The SDK sends a request again if its
// answer is lost, and by these marks that copy changes nothing and learns what the first one did.
const MARKS = ['w0', 'w1', 'w2', 'w3', 'w4', 'w5', 'w6', 'w7'];
const ADD_MARK = MARKS.map((mark, age) =>
  age === 0 ? `#${mark} = :id` : `#${mark} = if_not_exists(#${MARKS[age - 1]}, :none)`,
).join(', ');
const IS_FIRST_COPY = MARKS.map((mark) => `NOT #${mark} = :id`).join(' AND ');

// The SDK measures the offset in whole seconds and after a round trip, so a small one is noise.
const LEAST_OFFSET_MS = 5000;

const tableOption = (table: unknown) => nameOption('table', table ?? 'bearerkit_store');

// Counts are numbers, so that DynamoDB can add to them.
const typed = (value: string) => (value.startsWith('"') ? value : Number(value));

/** How many writes came after the one with this id, or -1 if the item does not name it. */
const writesSince = (item: Item | undefined, id: string) =>
  MARKS.findIndex((mark) => item?.[mark]?.S === id);

/** The server's time, so that no instance with a wrong clock takes a live item for expired. */
function serverClock(client: DynamoDBClient): Clock {
  return () => {
    const offset = client.config?.systemClockOffset ?? 0;
    return Date.now() + (Math.abs(offset) < LEAST_OFFSET_MS ? 0 : offset);
  };
}

function dynamoDriver(client: DynamoDBClient, name: string, now: Clock): StoreDriver {
  const open = (signal: AbortSignal) => new Table(client, name, signal);

  function fieldsOf(value: string, lifetimeMs: number) {
    const expiresAt = now() + lifetimeMs;
    return { value: typed(value), expiresAt, ttl: Math.ceil(expiresAt / 1000) };
  }

  // DynamoDB deletes expired items days late, so every read and condition checks the time itself.
  const liveValue = (item: Item | undefined) =>
    Number(item?.expiresAt?.N) > now() ? (item?.value?.S ?? item?.value?.N) : undefined;

  const updateOnce = (table: Table, key: string, id: string, change: Required<Expressions>) =>
    table.update(key, {
      update: `${change.update}, ${ADD_MARK}`,
      condition: `${change.condition} AND ${IS_FIRST_COPY}`,
      values: { ...change.values, id, none: '-', now: now() },
    });

  const replace = (value: string, lifetimeMs: number, condition: string, expected = '0') => ({
    update: 'SET #value = :value, #expiresAt = :expiresAt, #ttl = :ttl',
    condition,
    values: { ...fieldsOf(value, lifetimeMs), expected: typed(expected) },
  });
  // An expired item is replaced only once it has been read, which also sets the clock right.
  const isAbsent = (seen: Item | undefined) =>
    seen ? `NOT ${IS_LIVE}` : 'attribute_not_exists(#key)';

  return {
    get: async (key, signal) => liveValue(await open(signal).get(key)),
    getMany: (keys, signal) => open(signal).getMany(keys, liveValue),
    async set(key, value, lifetimeMs, signal) {
      const fields = Object.entries(fieldsOf(value, lifetimeMs));
      const item = Object.fromEntries(fields.map(([name, field]) => [name, attributeOf(field)]));
      await open(signal).put(key, item);
    },
    async delete(key, signal) {
      await open(signal).delete(key);
    },
    async compareAndSwap(key, expected, next, lifetimeMs, signal) {
      const [table, id] = [open(signal), crypto.randomUUID()];
      for (let seen: Item | undefined; ; ) {
        const condition =
          expected === undefined ? isAbsent(seen) : `${IS_LIVE} AND #value = :expected`;
        if (await updateOnce(table, key, id, replace(next, lifetimeMs, condition, expected)))
          return true;
        seen = await table.get(key);
        if (writesSince(seen, id) >= 0) return true;
        if (liveValue(seen) !== expected) return false;
      }
    },
    async increment(key, lifetimeMs, signal) {
      const [table, id] = [open(signal), crypto.randomUUID()];
      const addOne = {
        update: 'SET #value = #value + :one',
        condition: `${IS_LIVE} AND attribute_type(#value, :number)`,
        values: { one: 1, number: 'N' },
      };
      for (let change: Required<Expressions> = addOne; ; ) {
        const item = (await updateOnce(table, key, id, change)) ?? (await table.get(key));
        const later = writesSince(item, id);
        // Each later write added one, unless it swapped the count. Then ours is lost, and was at least 1.
        if (later >= 0) return Math.max(1, Number(item?.value?.N ?? 0) - later);
        const value = liveValue(item);
        if (value?.startsWith('"')) return undefined;
        change = value === undefined ? replace('1', lifetimeMs, isAbsent(item)) : addOne;
      }
    },
  };
}

/**
 * A Store in a DynamoDB table, which {@link createStoreTable} can create.
 *
 * @example
 * const store = dynamoStore(new DynamoDBClient({ region: 'eu-west-1' }));
 */
export function dynamoStore(client: DynamoDBClient, options: DynamoStoreOptions = {}): Store {
  checkOptionNames('dynamoStore', options, ['table', 'timeoutSeconds', 'onEvent', 'now']);
  const driver = dynamoDriver(
    clientOption(client),
    tableOption(options.table),
    clockOption(options.now ?? serverClock(client)),
  );
  return defineStore('dynamoStore', driver, options);
}

/** Creates the table of {@link dynamoStore} unless it exists, and turns on its time to live. */
export async function createStoreTable(
  client: DynamoDBClient,
  options: Pick<DynamoStoreOptions, 'table'> = {},
): Promise<void> {
  checkOptionNames('createStoreTable', options, ['table']);
  const name = tableOption(options.table);
  await createTable(clientOption(client), { name, key: 'key', expiryAttribute: 'ttl' });
}
