import { AuthError } from '@bearerkit/core';
import { type Clock, inBackground } from '@bearerkit/core/internal';
import type { LoginData, Session } from './session-data.ts';

/** A change to a session that does no harm if it is made twice. */
export type Change = (data: LoginData) => LoginData;

const RETRY_MS = 500;
const MAX_PENDING = 1000;

/** Unlike a plain timer, this lets a process exit that has given up waiting for `drain`. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const timer: unknown = setTimeout(resolve, RETRY_MS);
    (timer as { unref?(): void }).unref?.();
  });
}

/** Writes to sessions that the store has failed, and that are tried again until it takes them. */
export class PendingWrites {
  readonly #changes = new Map<string, Change>();
  readonly #now: Clock;

  constructor(now: Clock) {
    this.#now = now;
  }

  /** Keeps trying in the background, until the time `until` at the latest. */
  add(session: Session, change: Change, until: number): void {
    this.#changes.set(session.key, change);
    inBackground(this.#retry(session, change, until));
  }

  /** Makes the session's pending write now, if it has one. Rejects with the store's failure. */
  async flush(session: Session): Promise<void> {
    const change = this.#changes.get(session.key);
    if (!change) return;
    await session.update(change);
    this.#forget(session, change);
  }

  /** The bound holds by starting no further refresh, never by dropping a token. */
  checkRoom(): void {
    if (this.#changes.size < MAX_PENDING) return;
    throw new AuthError('store_unavailable', {
      hint: `The session store has yet to take the writes of ${MAX_PENDING} earlier refreshes.`,
    });
  }

  async #retry(session: Session, change: Change, until: number): Promise<void> {
    const isPending = (): boolean => this.#changes.get(session.key) === change;
    while (isPending() && this.#now() < until) {
      await pause();
      // The request that first met the failure has reported it.
      if (isPending()) await this.flush(session).catch(() => undefined);
    }
    this.#forget(session, change);
  }

  #forget({ key }: Session, change: Change): void {
    if (this.#changes.get(key) === change) this.#changes.delete(key);
  }
}
