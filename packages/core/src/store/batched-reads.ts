import { canShareIo } from '../support/concurrency.ts';
import type { StoreCalls } from './store-calls.ts';

/**
 * Reads several keys at once. The map has `undefined` for a key without a record. A key that it
 * leaves out is read by itself. Giving no map says that this database allows no such reads.
 */
export type ReadMany<T> = (
  keys: string[],
  signal: AbortSignal,
) => Promise<ReadonlyMap<string, T | undefined> | undefined>;

/** Gives the value of each key, in their order. */
export type GetAll = (keys: readonly string[]) => Promise<(string | undefined)[]>;

interface Batch {
  readonly keys: Set<string>;
  /** How many keys were asked for, counting repeats. */
  asked: number;
  readonly answers: Promise<ReadonlyMap<string, string | undefined> | undefined>;
  /** The reads of the keys that its answer left out. */
  readonly singles: Map<string, Promise<string | undefined>>;
  send(): void;
}

// The most that DynamoDB takes.
const MAX_KEYS = 100;

// Taken now, so that fake timers in an app's tests hold up no read. Next.js's edge runtime has one
// that throws.
const afterThisTurn = 'EdgeRuntime' in globalThis ? undefined : globalThis.setImmediate;

/**
 * Sends the reads of one turn of the event loop as one, with each key once. Callers share only a
 * read that has not been sent, so none gets an answer from before it asked.
 */
export function batchedReads(calls: StoreCalls, readMany: ReadMany<string> | undefined): GetAll {
  let open: Batch | undefined;

  function newBatch(read: ReadMany<string>): Batch {
    let answer: (answers: Batch['answers']) => void;
    const batch: Batch = {
      keys: new Set(),
      asked: 0,
      singles: new Map(),
      answers: new Promise((resolve) => {
        answer = resolve;
      }),
      send() {
        if (open !== batch) return;
        open = undefined;
        answer(calls.run('get', (signal) => read([...batch.keys], signal), batch.asked));
      },
    };
    afterThisTurn?.(batch.send);
    return batch;
  }

  return async (keys) => {
    if (!readMany || !afterThisTurn || !canShareIo() || keys.length > MAX_KEYS) {
      return Promise.all(keys.map((key) => calls.get(key)));
    }
    if (keys.length === 0) return [];
    if (open && open.keys.size + keys.length > MAX_KEYS) open.send();
    open ??= newBatch(readMany);
    open.asked += keys.length;
    for (const key of keys) open.keys.add(key);
    const { answers, singles } = open;
    const found = await answers;
    if (!found) readMany = undefined;
    if (found && keys.every((key) => found.has(key))) return keys.map((key) => found.get(key));
    for (const key of keys) {
      if (!found?.has(key) && !singles.has(key)) singles.set(key, calls.get(key));
    }
    return Promise.all(keys.map((key) => singles.get(key) ?? found?.get(key)));
  };
}
