import type { Awaitable } from '../support/awaitable.ts';
import { toVerificationKey, type VerificationKey } from './verification-key.ts';

/** The keys of one moment, by `kid`. */
export class KeyIndex {
  readonly keys: readonly VerificationKey[];
  /** Why a published key was left out, by its `kid`. */
  readonly skipped: ReadonlyMap<unknown, string>;
  readonly #named = new Map<string | undefined, VerificationKey[]>();

  constructor(keys: readonly VerificationKey[], skipped: ReadonlyMap<unknown, string> = new Map()) {
    this.keys = keys;
    this.skipped = skipped;
    for (const key of keys) {
      const sameName = this.#named.get(key.kid);
      if (sameName) sameName.push(key);
      else this.#named.set(key.kid, [key]);
    }
  }

  /** Whether a key has this very `kid`. */
  has(kid: string | undefined): boolean {
    return kid !== undefined && this.#named.has(kid);
  }

  /** The keys that a token with this `kid` may mean. */
  candidates(kid: string | undefined): readonly VerificationKey[] {
    if (kid === undefined) return this.keys;
    return this.#named.get(kid) ?? this.#named.get(undefined) ?? [];
  }

  /** These keys, then those of `others` whose `kid` is not taken. */
  over(others: readonly VerificationKey[]): KeyIndex {
    if (others.length === 0) return this;
    return new KeyIndex(
      [...this.keys, ...others.filter((key) => !this.has(key.kid))],
      this.skipped,
    );
  }
}

/**
 * Indexes a published key set, skipping what cannot be used. An unchanged key keeps its identity,
 * which is how the token cache knows that it is still published.
 */
export function indexPublishedKeys(
  jwks: readonly unknown[],
  previous: KeyIndex | undefined,
): KeyIndex {
  const known = new Map(previous?.keys.map((key) => [JSON.stringify(key.jwk), key]));
  const keys = new Set<VerificationKey>();
  const skipped = new Map<unknown, string>();
  for (const jwk of jwks) {
    try {
      const text = JSON.stringify(jwk);
      const key = known.get(text) ?? toVerificationKey(jwk);
      known.set(text, key);
      keys.add(key);
    } catch (error) {
      const kid = (jwk as { kid?: unknown } | null)?.kid;
      skipped.set(typeof kid === 'string' ? kid : undefined, (error as Error).message);
    }
  }
  return new KeyIndex([...keys], skipped);
}

/** The state of one key URL, for health checks. */
export interface KeyStatus {
  readonly url: string;
  /** `stale`: past expiry but still serving. `unavailable`: no keys, and the last fetch failed. */
  readonly state: 'unloaded' | 'fresh' | 'stale' | 'unavailable';
  readonly keyCount: number;
  /** The time since the keys were fetched. */
  readonly ageSeconds?: number;
  /** Why the last fetch failed, if it did. */
  readonly lastFailure?: string;
}

/** The search for one token's key. */
export interface KeySearch {
  /** The keys to trust now, refreshed first if they are due. It is a 503 if there are none. */
  readonly keys: Awaitable<KeyIndex>;
  /** The keys to try if none of those fits: newer ones where a fetch is allowed, else the same. */
  refetch(): Awaitable<KeyIndex>;
  /** Call it if those lack the key too. It pauses refetching, and throws a 503 if the fetch failed. */
  giveUp(): void;
}

/** A search among keys that cannot be refetched. */
export function searchAmong(keys: KeyIndex): KeySearch {
  return { keys, refetch: () => keys, giveUp: () => undefined };
}

/** Where a verifier's keys come from. With `sync` it never waits, and refreshes in the background. */
export interface KeySource {
  search(kid: string | undefined, sync: boolean): KeySearch;
  ready(): Promise<void>;
  status(): KeyStatus[];
  /** Goes on from an earlier source with the same set-up: its keys, pauses and running fetch. */
  inherit?(earlier: KeySource): void;
}

/** Keys that the app gave. They never change. */
export function fixedKeys(
  keys: readonly VerificationKey[],
  skipped?: KeyIndex['skipped'],
): KeySource {
  const search = searchAmong(new KeyIndex(keys, skipped));
  return { search: () => search, ready: async () => undefined, status: () => [] };
}

/** A source that can only be built once given keys are imported, which WebCrypto does later. */
export function deferredKeys(pending: Promise<KeySource>): KeySource {
  let built: KeySource | undefined;
  pending.then(
    (result) => {
      built = result;
    },
    // Each use reports the failure.
    () => undefined,
  );
  return {
    search(kid, sync) {
      if (built) return built.search(kid, sync);
      let search: KeySearch;
      const keys = pending.then((keySource) => {
        search = keySource.search(kid, sync);
        return search.keys;
      });
      return { keys, refetch: () => search.refetch(), giveUp: () => search.giveUp() };
    },
    ready: async () => (await pending).ready(),
    status: () => built?.status() ?? [],
  };
}
