import { quote } from '../../errors/quote.ts';
import { within } from '../../outbound/deadline.ts';
import type { Awaitable } from '../../support/awaitable.ts';
import type { Clock } from '../../support/clock.ts';
import { canShareIo } from '../../support/concurrency.ts';
import { displayUrl } from '../../support/urls.ts';
import {
  indexPublishedKeys,
  KeyIndex,
  type KeySearch,
  type KeySource,
  type KeyStatus,
} from '../key-source.ts';
import type { VerificationKey } from '../verification-key.ts';
import {
  CROWDED,
  type FetchFailure,
  fetchKeys,
  keysUnavailable,
  type RemoteSettings,
} from './key-fetcher.ts';
import type { KeyLoader, PublishedKeys } from './key-loader.ts';
import type { KeyPolicy } from './key-policy.ts';
import { readStoredKeys, storeKeys } from './stored-keys.ts';

/** Keys with the times that govern them, on a clock that never runs backwards. */
interface KeyLease {
  readonly index: KeyIndex;
  /** Absent for `initialKeys`. */
  readonly fetchedAt: number | undefined;
  /** From here a request sets off a refresh in the background. */
  refreshAt: number;
  /** From here a request waits for the refresh. */
  expiresAt: number;
  /** From here the keys are not trusted at all. */
  readonly usableUntil: number;
}

const REFRESH_AT_FRACTION = 0.8;
// Smaller corrections of the clock are routine, and hide too little time to matter.
const JUMP_MS = 1000;
// A refresh also reads and writes the store. One that is older than this was frozen or cancelled.
const REFRESH_SLACK_MS = 1000;
const MAX_UNSHARED_FETCHES = 10;

function leaseKeys(
  index: KeyIndex,
  fetchedAt: number,
  policy: KeyPolicy,
  maxAgeSeconds = policy.defaultFreshSeconds,
): KeyLease {
  const freshMs =
    Math.min(Math.max(maxAgeSeconds, policy.minFreshSeconds), policy.maxFreshSeconds) * 1000;
  return {
    index,
    fetchedAt,
    refreshAt: fetchedAt + freshMs * REFRESH_AT_FRACTION,
    expiresAt: fetchedAt + freshMs,
    usableUntil: fetchedAt + freshMs + policy.staleSeconds * 1000,
  };
}

interface Refresh {
  readonly startedAt: number;
  readonly done: Promise<void>;
  /** Settles with `done`, or when requests that have older keys have waited long enough. */
  brief?: Promise<void>;
}

/** All that is known about one key URL. A tenant's successive verifiers share it. */
class KeyState {
  lease: KeyLease | undefined;
  refresh: Refresh | undefined;
  /** Numbers the refreshes, so that a late answer can be told from a newer one. */
  refreshesStarted = 0;
  /** The number of the refresh that brought the present keys. */
  newestAnswered = 0;
  /** Counts the provider's answers, good and bad, so that a search knows if one came meanwhile. */
  answers = 0;
  failure: FetchFailure | undefined;
  failuresInARow = 0;
  /** After a failure, nothing is fetched before this time. */
  retryAt: number = Number.NEGATIVE_INFINITY;
  /** An unknown `kid` causes no fetch before this time. */
  missesPausedUntil: number = Number.NEGATIVE_INFINITY;
  /** Fetches under way in a runtime where requests cannot share one. */
  unsharedFetches = 0;
  /** When the keys were fetched, by the wall clock that dates the store's records. */
  recordTime: number | undefined;
  readonly #wallClock: Clock;
  #lastTime = Number.NEGATIVE_INFINITY;
  #clockOffset = 0;

  constructor(wallClock: Clock) {
    this.#wallClock = wallClock;
  }

  /** The app's clock with its backward steps taken out, so that nothing grows younger. */
  now(): number {
    const time = this.#wallClock() + this.#clockOffset;
    const stepBack = this.#lastTime - time;
    if (stepBack > 0) this.#clockOffset += stepBack;
    else this.#lastTime = time;
    if (stepBack > JUMP_MS) {
      // Nobody knows how much time the jump hid, so the keys are due and the pauses over.
      this.retryAt = this.missesPausedUntil = this.#lastTime;
      if (this.lease) {
        this.lease.refreshAt = Math.min(this.lease.refreshAt, this.#lastTime);
        this.lease.expiresAt = Math.min(this.lease.expiresAt, this.#lastTime);
      }
    }
    return this.#lastTime;
  }
}

/**
 * The keys of one URL. No timer runs: each request looks at the age of the keys.
 *
 * | State   | Until               | What a request does                                          |
 * | ------- | ------------------- | ------------------------------------------------------------ |
 * | Fresh   | `lease.refreshAt`   | Uses the keys.                                               |
 * | Due     | `lease.expiresAt`   | Uses them, and starts a refresh in the background.           |
 * | Stale   | `lease.usableUntil` | Waits `staleWaitSeconds` for a refresh, and then uses them.  |
 * | Missing | a fetch succeeds    | Waits for the whole refresh, and gets 503 if that fails.     |
 *
 * A failed fetch forbids the next until `retryAt`, and until then nobody waits. An unknown `kid`
 * causes a fetch in any state. If that does not bring the key, other unknown ones cause none until
 * `missesPausedUntil`. Only a successful fetch withdraws a key.
 */
export class RemoteKeys implements KeySource {
  readonly #loader: KeyLoader;
  readonly #settings: RemoteSettings;
  readonly #permanent: KeyIndex;
  readonly #initial: KeyIndex | undefined;
  #state: KeyState;

  /** `permanent` and `initial` are the keys that the app gave beside the URL. */
  constructor(
    loader: KeyLoader,
    settings: RemoteSettings,
    permanent: readonly VerificationKey[] = [],
    initial: readonly VerificationKey[] = [],
  ) {
    this.#loader = loader;
    this.#settings = settings;
    this.#permanent = new KeyIndex(permanent);
    if (initial.length > 0) this.#initial = new KeyIndex(initial).over(permanent);
    this.#state = new KeyState(settings.now);
  }

  search(_kid: string | undefined, sync: boolean): KeySearch {
    const state = this.#state;
    const now = state.now();
    const { lease, answers: answersBefore } = state;
    return {
      keys: lease && now < lease.refreshAt ? lease.index : this.#notFresh(now, sync),
      refetch: () => this.#refetch(answersBefore, sync),
      giveUp: () => {
        if (state.answers !== answersBefore) this.#pauseMisses();
        // The key may well exist, so this is an outage and not a bad token.
        if (state.failure) throw this.#unavailable();
      },
    };
  }

  #notFresh(now: number, sync: boolean): Awaitable<KeyIndex> {
    const state = this.#state;
    // `initialKeys` come up for refresh like fetched ones, but serve until a fetch succeeds.
    state.lease ??= this.#initial && {
      ...leaseKeys(this.#initial, now, this.#settings.policy),
      fetchedAt: undefined,
      usableUntil: Number.POSITIVE_INFINITY,
    };
    const { lease, retryAt } = state;
    if (now < retryAt || (lease && now < lease.refreshAt)) return this.#trusted();
    if (sync || (lease && now < lease.expiresAt)) {
      if (!this.#running(now)) this.#start(now, 'store first');
      return this.#trusted();
    }
    return this.#waitBriefly(this.#join(now, 'store first'));
  }

  /** The lease, if its keys were fetched and may still be used. */
  #fetched(now: number): KeyLease | undefined {
    const { lease } = this.#state;
    return lease?.fetchedAt !== undefined && now < lease.usableUntil ? lease : undefined;
  }

  async ready(): Promise<void> {
    const state = this.#state;
    const now = state.now();
    const expiresAt = this.#fetched(now)?.expiresAt ?? now;
    if (now >= expiresAt && now >= state.retryAt) await this.#join(now, 'store first').done;
    if (state.failure && !this.#fetched(state.now())) throw this.#unavailable();
  }

  status(): KeyStatus[] {
    const now = this.#state.now();
    const { failure } = this.#state;
    const lease = this.#fetched(now);
    const usable = this.#usable(now);
    let state: KeyStatus['state'] = 'unloaded';
    if (lease) state = now < lease.expiresAt ? 'fresh' : 'stale';
    else if (failure) state = usable ? 'stale' : 'unavailable';
    return [
      {
        url: displayUrl(this.#loader.url),
        state,
        keyCount: usable?.keys.length ?? 0,
        ...(lease && { ageSeconds: Math.floor((now - (lease.fetchedAt as number)) / 1000) }),
        ...(failure && { lastFailure: failure.hint }),
      },
    ];
  }

  inherit(earlier: KeySource): void {
    if (!(#state in earlier) || this.#state.lease || this.#state.refreshesStarted > 0) return;
    // Shared, not copied: a fetch that is under way must reach whichever verifier is current.
    if (earlier.#setUp() === this.#setUp()) this.#state = earlier.#state;
  }

  /** Everything that decides which keys are trusted, and for how long. */
  #setUp(): string {
    const { policy, allowHttp } = this.#settings;
    const given = [this.#permanent, this.#initial].map((index) =>
      index?.keys.map(({ jwk }) => jwk),
    );
    return JSON.stringify([this.#loader.url, policy, allowHttp, given]);
  }

  #usable(now: number): KeyIndex | undefined {
    if (this.#state.lease && now < this.#state.lease.usableUntil) return this.#state.lease.index;
    return this.#permanent.keys.length > 0 ? this.#permanent : undefined;
  }

  #trusted(): KeyIndex {
    const index = this.#usable(this.#state.now());
    if (!index) throw this.#unavailable();
    return index;
  }

  #unavailable(): Error {
    return keysUnavailable(this.#state.failure, this.#state.retryAt - this.#state.now());
  }

  async #waitBriefly(refresh: Refresh): Promise<KeyIndex> {
    const waitMs = this.#settings.policy.staleWaitSeconds * 1000;
    refresh.brief ??= within(waitMs, refresh.done).catch(() => undefined);
    await refresh.brief;
    if (!this.#usable(this.#state.now())) await refresh.done;
    // The answer is the newest there is, even if the policy gives it no lifetime at all.
    const { lease } = this.#state;
    return lease?.fetchedAt === refresh.startedAt ? lease.index : this.#trusted();
  }

  #refetch(answersBefore: number, sync: boolean): Awaitable<KeyIndex> {
    const now = this.#state.now();
    const isPaused = now < this.#state.missesPausedUntil || now < this.#state.retryAt;
    const hasJustAnswered = this.#state.answers !== answersBefore;
    if (hasJustAnswered || (isPaused && !this.#running(now))) return this.#trusted();
    const asked = this.#askProvider(now, isPaused);
    if (!sync) return asked.then(() => this.#trusted());
    this.#pauseMisses();
    asked.catch(() => undefined);
    return this.#trusted();
  }

  #pauseMisses(): void {
    const pauseMs = this.#settings.policy.unknownKeyPauseSeconds * 1000;
    this.#state.missesPausedUntil = this.#state.now() + pauseMs;
  }

  async #askProvider(now: number, isPaused: boolean): Promise<void> {
    const answersBefore = this.#state.answers;
    if (!canShareIo()) {
      // Each miss makes its own fetch until the first returns, so their number needs a cap.
      if (isPaused) return;
      this.#state.unsharedFetches = this.#running(now) ? this.#state.unsharedFetches + 1 : 1;
      if (this.#state.unsharedFetches > MAX_UNSHARED_FETCHES) throw keysUnavailable(CROWDED, 0);
    }
    await this.#join(now, 'provider').done;
    // The refresh that was joined may have ended at the store.
    if (this.#state.answers === answersBefore) await this.#join(this.#state.now(), 'provider').done;
  }

  #running(now: number): Refresh | undefined {
    const limitMs = this.#settings.policy.timeoutSeconds * 1000 + REFRESH_SLACK_MS;
    const { refresh } = this.#state;
    return refresh && now - refresh.startedAt <= limitMs ? refresh : undefined;
  }

  #join(now: number, from: 'store first' | 'provider'): Refresh {
    return (canShareIo() && this.#running(now)) || this.#start(now, from);
  }

  #start(startedAt: number, from: 'store first' | 'provider'): Refresh {
    const done = this.#load(startedAt, from).finally(() => {
      if (this.#state.refresh === refresh) this.#state.refresh = undefined;
    });
    // Only a broken `now` can reject it, and the next request reports that.
    done.catch(() => undefined);
    const refresh: Refresh = { startedAt, done };
    this.#state.refresh = refresh;
    return refresh;
  }

  async #load(startedAt: number, from: 'store first' | 'provider'): Promise<void> {
    const { store, now: wallClock, emit } = this.#settings;
    const turn = ++this.#state.refreshesStarted;
    const fetchedAt = wallClock();
    if (from === 'store first' && store && (await this.#adoptStored())) return;
    const answer = await fetchKeys(this.#loader, this.#settings);
    this.#state.answers++;
    // A slow answer must not replace the keys of a later request, or a withdrawn key could return.
    if (turn < this.#state.newestAnswered) return;
    if (!('jwks' in answer)) return this.#backOff(answer, startedAt);
    this.#state.newestAnswered = turn;
    // The keys are as old as the request: a serverless process may be frozen before the answer.
    const lease = this.#install(answer, startedAt);
    this.#state.recordTime = fetchedAt;
    this.#state.failure = undefined;
    this.#state.failuresInARow = 0;
    this.#state.retryAt = Number.NEGATIVE_INFINITY;
    const { url, durationMs } = answer;
    for (const [kid, reason] of lease.index.skipped) {
      const hint = `The key ${quote(kid)} was skipped: ${reason}.`;
      emit?.({ type: 'key_skipped', url, kid: kid as string | undefined, hint });
    }
    emit?.({ type: 'keys_fetched', url, keyCount: lease.index.keys.length, durationMs });
    await storeKeys(this.#loader.url, { ...answer, fetchedAt }, this.#settings);
  }

  #backOff(failure: FetchFailure, startedAt: number): void {
    const { policy } = this.#settings;
    // A fetch that was frozen failed long ago, and its pause has passed.
    const failedAt = Math.min(this.#state.now(), startedAt + policy.timeoutSeconds * 1000);
    const doubled = policy.minBackoffSeconds * 2 ** Math.min(this.#state.failuresInARow++, 30);
    const pause = Math.min(
      Math.max(doubled, failure.retryAfterSeconds ?? 0),
      policy.maxBackoffSeconds,
    );
    this.#state.failure = failure;
    this.#state.retryAt = failedAt + pause * 1000;
  }

  /** Takes the store's keys if they are newer. True if they need no refresh. */
  async #adoptStored(): Promise<boolean> {
    const record = await readStoredKeys(this.#loader.url, this.#settings);
    if (!record || record.fetchedAt === this.#state.recordTime) return false;
    const now = this.#state.now();
    const fetchedAt = now - Math.max(0, this.#settings.now() - record.fetchedAt);
    if (fetchedAt <= (this.#state.lease?.fetchedAt ?? Number.NEGATIVE_INFINITY)) return false;
    this.#state.recordTime = record.fetchedAt;
    return now < this.#install(record, fetchedAt).refreshAt;
  }

  #install({ jwks, maxAgeSeconds }: PublishedKeys, fetchedAt: number): KeyLease {
    const index = indexPublishedKeys(jwks, this.#state.lease?.index).over(this.#permanent.keys);
    this.#state.lease = leaseKeys(index, fetchedAt, this.#settings.policy, maxAgeSeconds);
    return this.#state.lease;
  }
}
