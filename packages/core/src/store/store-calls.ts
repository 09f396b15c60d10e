import { AuthError, asUnavailable } from '../errors/auth-error.ts';
import { timeoutOption, within } from '../outbound/deadline.ts';
import { notify } from '../support/awaitable.ts';
import { canShareIo, createLimiter, type Limiter } from '../support/concurrency.ts';
import type { StoreEvent, StoreEventListener } from '../support/events.ts';
import { functionOption } from '../support/options.ts';
import type { TimeoutOptions } from './bounded-operations.ts';
import { Breaker, type Work } from './breaker.ts';

/** What every store with a database takes. */
export interface StoreOptions extends TimeoutOptions {
  /** Is told how long each operation took, and of warnings. */
  onEvent?: StoreEventListener;
}

/** What keeps the trouble of one record or one server away from the others. */
export interface Database {
  get(key: string, signal: AbortSignal): Promise<string | undefined>;
  /** For a cluster: names the server that holds a key. Each server then has its own limits. */
  nodeOf?(key: string): string;
  /** Writes of one key then take turns in the process, so a locked one holds one connection. */
  readonly locksRecords?: boolean;
}

type Outcome = Extract<StoreEvent, { type: 'store_call' }>['outcome'];

const MAX_WAITING_PER_KEY = 10_000;

/** Stands between one store and its callers: each call has a deadline, and fails only with a 503. */
export class StoreCalls {
  readonly #name: string;
  readonly #database: Database;
  readonly #seconds: number;
  readonly #onEvent: StoreEventListener | undefined;
  readonly #breakers = new Map<string | undefined, Breaker>();
  readonly #turns = new Map<string, { limit: Limiter; writers: number }>();

  constructor(name: string, database: Database, options: StoreOptions) {
    this.#name = name;
    this.#database = database;
    this.#seconds = timeoutOption(options);
    this.#onEvent = functionOption('onEvent', options.onEvent);
  }

  /** Reads one key by itself. */
  get(key: string): Promise<string | undefined> {
    return this.#call('get', (signal) => this.#database.get(key, signal), { key });
  }

  /** Runs an operation that changes the record of `key`. */
  write<T>(operation: string, key: string, work: Work<T>): Promise<T> {
    const takesTurn = this.#database.locksRecords && canShareIo();
    return this.#call(operation, work, { key, takesTurn });
  }

  /** Runs any other operation, on behalf of so many callers. */
  run<T>(operation: string, work: Work<T>, callers = 1): Promise<T> {
    return this.#call(operation, work, { callers });
  }

  /** Tells the store's listener, if it has one. */
  emit(event: StoreEvent): void {
    notify(() => this.#onEvent?.(event));
  }

  async #call<T>(
    operation: string,
    work: Work<T>,
    { key = 'probe', takesTurn = false, callers = 1 },
  ): Promise<T> {
    const startedAt = this.#onEvent ? performance.now() : 0;
    const node = this.#database.nodeOf?.(key);
    const breaker = this.#breakerOf(node);
    const noteSilence = breaker.watchForSilence();
    let outcome: Outcome = 'refused';

    const start: Work<T> = (signal) => {
      outcome = 'failed';
      return work(signal);
    };
    // Only a key of that node reaches it.
    const probe: Work<unknown> = (signal) => this.#database.get(node ? key : 'probe', signal);
    const send: Work<T> = (signal) => breaker.send(start, probe, signal);
    const sendInTurn: Work<T> = (signal) => this.#inTurn(key, send, signal);
    try {
      const result = await within(this.#seconds * 1000, takesTurn ? sendInTurn : send, () => {
        outcome = 'timeout';
        noteSilence();
        const hint = `${this.#name} got no answer within ${this.#seconds} s to ${operation}(). Is its server up, and the client connected?${takesTurn ? ' Is the record locked?' : ''} If it is only slow, raise its \`timeoutSeconds\`.`;
        return new AuthError('store_unavailable', { hint });
      });
      outcome = 'ok';
      return result;
    } catch (error) {
      throw asUnavailable(error, this.#name);
    } finally {
      for (let told = 0; this.#onEvent && told < callers; told++) {
        const durationMs = performance.now() - startedAt;
        this.emit({ type: 'store_call', store: this.#name, operation, outcome, durationMs });
      }
    }
  }

  #breakerOf(node: string | undefined): Breaker {
    let breaker = this.#breakers.get(node);
    if (!breaker) {
      breaker = new Breaker(node ? `${this.#name} at ${node}` : this.#name, this.#seconds);
      this.#breakers.set(node, breaker);
    }
    return breaker;
  }

  async #inTurn<T>(key: string, work: Work<T>, signal: AbortSignal): Promise<T> {
    const turns = this.#turns.get(key) ?? {
      writers: 0,
      limit: createLimiter({
        concurrency: 1,
        maxWaiting: MAX_WAITING_PER_KEY,
        overflow: () => new Error('Too many writes are waiting for one record.'),
      }),
    };
    // A turn has a deadline too, or a write that is never answered would block its key for good.
    // It starts after the call's own, which therefore passes first and aborts the signal.
    const takeTurn = () => within(this.#seconds * 1000, work(signal));
    this.#turns.set(key, turns);
    turns.writers++;
    try {
      return await turns.limit(takeTurn, signal);
    } finally {
      if (--turns.writers === 0) this.#turns.delete(key);
    }
  }
}
