import { ConfigError } from '@bearerkit/core';
import type { StoreOptions } from '@bearerkit/core/extend';
import { pause, textOption, timeoutOption } from '@bearerkit/core/internal';
import type { Datastore, Entity, Key, Query, Transaction } from '@google-cloud/datastore';

/** Options of every Datastore store. The namespace and the database are the client's. */
export interface DatastoreOptions extends StoreOptions {
  /** Starts the name of each kind. Default: `Bearerkit`. */
  kindPrefix?: string;
}

type Work<T> = (transaction: Transaction) => Promise<T>;

const INVALID_ARGUMENT = 3;
const ABORTED = 10;
const LONGEST_PAUSE_MS = 250;

/** Whether a transaction surely wrote nothing. After any other failure the commit may have happened. */
function lostToContention(error: unknown): boolean {
  const { code, message } = error as { code?: number; message: string };
  return code === ABORTED || (code === INVALID_ARGUMENT && /transaction has expired/.test(message));
}

/** The app's client, with our kinds and deadline. */
export class Connection {
  readonly client: Datastore;
  /** Ends the client's own retries when our caller has stopped waiting. */
  readonly gaxOptions: { timeout: number };
  readonly #prefix: string;

  constructor(client: Datastore, options: DatastoreOptions) {
    if (typeof client?.transaction !== 'function' || typeof client.key !== 'function') {
      throw new ConfigError('client', 'must be a Datastore from @google-cloud/datastore.');
    }
    this.client = client;
    this.#prefix = textOption('kindPrefix', options.kindPrefix ?? 'Bearerkit');
    this.gaxOptions = { timeout: timeoutOption(options) * 1000 };
  }

  key(kind: string, name: string): Key {
    return this.client.key([this.#prefix + kind, name]);
  }

  async get(kind: string, name: string, transaction?: Transaction): Promise<Entity> {
    const source = transaction ?? this.client;
    const [entity] = await source.get(this.key(kind, name), { gaxOptions: this.gaxOptions });
    return entity;
  }

  /** Reads entities by name. One that `read` cannot make sense of is left out. */
  async getMany<T>(
    kind: string,
    names: string[],
    read: (entity: Entity) => T,
  ): Promise<Map<string, T | undefined>> {
    const keys = names.map((name) => this.key(kind, name));
    const [entities] = await this.client.get(keys, { gaxOptions: this.gaxOptions });
    const found = new Map<string, T | undefined>(names.map((name) => [name, undefined]));
    for (const entity of entities) {
      const { name } = entity[this.client.KEY];
      try {
        found.set(name, read(entity));
      } catch {
        found.delete(name);
      }
    }
    return found;
  }

  async query(kind: string, narrow: (query: Query) => Query): Promise<Entity[]> {
    const query = narrow(this.client.createQuery(this.#prefix + kind));
    const [entities] = await this.client.runQuery(query, { gaxOptions: this.gaxOptions });
    return entities;
  }

  /** Commits what `work` does, and runs it again if another transaction got in the way. */
  async transact<T>(signal: AbortSignal, work: Work<T>): Promise<T> {
    for (let wait = 10; ; wait = Math.min(2 * wait, LONGEST_PAUSE_MS)) {
      try {
        return await this.#attempt(signal, work);
      } catch (error) {
        if (!lostToContention(error)) throw error;
      }
      await pause(Math.random() * wait, signal);
    }
  }

  async #attempt<T>(signal: AbortSignal, work: Work<T>): Promise<T> {
    const { gaxOptions } = this;
    const transaction = this.client.transaction();
    await transaction.run({ gaxOptions });
    let result: T;
    try {
      result = await work(transaction);
      signal.throwIfAborted();
    } catch (error) {
      await transaction.rollback(gaxOptions).catch(() => undefined);
      throw error;
    }
    await transaction.commit(gaxOptions);
    return result;
  }
}
