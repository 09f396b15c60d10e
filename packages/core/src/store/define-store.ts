import { AuthError } from '../errors/auth-error.ts';
import { inBackground } from '../outbound/background.ts';
import { canShareIo } from '../support/concurrency.ts';
import {
  isCount,
  isPlainKey,
  lifetimeMs,
  notACount,
  storageKey,
  textArgument,
} from './arguments.ts';
import { batchedReads, type GetAll, type ReadMany } from './batched-reads.ts';
import { boundedOperations } from './bounded-operations.ts';
import { markBounded, readsSeveral } from './own-stores.ts';
import type { Store } from './store.ts';
import { type Database, StoreCalls, type StoreOptions } from './store-calls.ts';

/**
 * The database's side of a Store. Keys are at most 203 characters of URL-safe ASCII. A value is
 * JSON without NUL or lone surrogates: a count is bare digits, and anything else starts with `"`.
 * Lifetimes are whole milliseconds. `signal` aborts when the caller has stopped waiting.
 */
export interface StoreDriver extends Database {
  /** Reads up to 100 keys that were asked for in one turn of the event loop. */
  getMany?: ReadMany<string>;
  set(key: string, value: string, lifetimeMs: number, signal: AbortSignal): Promise<void>;
  delete(key: string, signal: AbortSignal): Promise<void>;
  /** Gives `undefined`, and changes nothing, if the key holds a live value that is not a count. */
  increment(key: string, lifetimeMs: number, signal: AbortSignal): Promise<number | undefined>;
  compareAndSwap(
    key: string,
    expected: string | undefined,
    next: string,
    lifetimeMs: number,
    signal: AbortSignal,
  ): Promise<boolean>;
  /**
   * For a database that does not remove expired records itself: removes up to `limit` of them.
   * It runs in the background after the first write and now and then, and may fail without harm.
   */
  sweep?(limit: number, signal: AbortSignal): Promise<void>;
}

const FORMAT = 'v1';
// A sweep removes more than the writes between two can add, so a backlog shrinks.
const WRITES_PER_SWEEP = 50;
const RECORDS_PER_SWEEP = 200;
const MAX_SWEEPS_OWED = 20;

const encodeKey = async (key: string): Promise<string> =>
  `${FORMAT}:${await storageKey(textArgument('key', key))}`;

const encodeValue = (value: string): string =>
  isCount(textArgument('value', value)) ? value : JSON.stringify(value);

function decodeValue(name: string, stored: string | undefined): string | undefined {
  if (stored === undefined || isCount(stored)) return stored;
  try {
    if (stored.startsWith('"')) return JSON.parse(stored);
  } catch {
    // The parser's message would quote the value.
  }
  throw new AuthError('store_unavailable', {
    hint: `${name} holds a value that bearerkit did not write.`,
  });
}

/** Gives the function to call after each write. It starts the sweeps that are due, one at a time. */
function sweeper(name: string, driver: StoreDriver, calls: StoreCalls, options: StoreOptions) {
  const call = boundedOperations(name, options);
  const sweep = () =>
    call(async (signal) => driver.sweep?.(RECORDS_PER_SWEEP, signal)).catch((cause) => {
      calls.emit({
        type: 'store_failed',
        hint: `${name} could not remove expired records.`,
        cause,
      });
    });
  let writes = 0;
  let owed = 0;
  async function catchUp(): Promise<void> {
    for (; owed > 0; owed--) await sweep();
  }
  return (): Promise<void> | undefined => {
    if (!driver.sweep || writes++ % WRITES_PER_SWEEP !== 0) return;
    // workerd would cancel it with the response.
    if (!canShareIo()) return sweep();
    if (owed < MAX_SWEEPS_OWED && owed++ === 0) inBackground(catchUp());
  };
}

/**
 * Makes a Store of a driver. It checks arguments, encodes keys and values so that any text is safe
 * in any database, gives each operation a deadline, and turns failures into `store_unavailable`.
 */
export function defineStore(name: string, driver: StoreDriver, options: StoreOptions = {}): Store {
  const calls = new StoreCalls(name, driver, options);
  const read = batchedReads(calls, driver.getMany?.bind(driver));
  const afterWrite = sweeper(name, driver, calls, options);

  async function write<T>(
    operation: string,
    key: string,
    work: (stored: string, signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const stored = await encodeKey(key);
    const result = await calls.write(operation, stored, (signal) => work(stored, signal));
    if (operation !== 'delete') await afterWrite();
    return result;
  }

  // A frozen list comes again with each request of its session or token.
  const encoded = new WeakMap<readonly string[], string[]>();
  const getAll: GetAll = async (keys) => {
    let stored = encoded.get(keys);
    if (!stored) {
      stored = keys.every(isPlainKey)
        ? keys.map((key) => `${FORMAT}:${key}`)
        : await Promise.all(keys.map(encodeKey));
      if (Object.isFrozen(keys)) encoded.set(keys, stored);
    }
    return (await read(stored)).map((value) => decodeValue(name, value));
  };

  return markBounded<Store>({
    get: readsSeveral(async (key) => (await getAll([key]))[0], getAll),
    set: (key, value, ttlSeconds) =>
      write('set', key, (stored, signal) =>
        driver.set(stored, encodeValue(value), lifetimeMs(ttlSeconds), signal),
      ),
    delete: (key) => write('delete', key, (stored, signal) => driver.delete(stored, signal)),
    increment: (key, ttlSeconds) =>
      write('increment', key, async (stored, signal) => {
        const count = await driver.increment(stored, lifetimeMs(ttlSeconds), signal);
        if (count === undefined) throw notACount();
        return count;
      }),
    compareAndSwap: (key, expected, next, ttlSeconds) =>
      write('compareAndSwap', key, (stored, signal) =>
        driver.compareAndSwap(
          stored,
          expected === undefined ? undefined : encodeValue(expected),
          encodeValue(next),
          lifetimeMs(ttlSeconds),
          signal,
        ),
      ),
  });
}
