// Each credential is checked in the store of the part that issued it. Parts that meet in one app
// join their stores, and an ending is then written to all of them.
import type { CallerName, CredentialFacts } from '../principal/as-verified.ts';
import type { Principal } from '../principal/principal.ts';
import { type Store, storeOption } from '../store/store.ts';

/** A local user as of today. */
export interface Person<TRequest = never> {
  /** Their own name, and those at the providers that they have linked. */
  readonly names: readonly CallerName[];
  readonly principal: Principal;
  /** They are in the app's own table, where any read of them may find cause to end their access. */
  readonly isInAppTable?: boolean;
  /** False while they are banned. */
  isAllowed(request: TRequest): Promise<boolean>;
  /** Tells them by mail. It never rejects. */
  notice?(type: 'api-key-created'): Promise<void>;
}

/** The users of one `accounts`. */
export interface Directory {
  readonly issuer: string;
  /** Takes a name of its own issuer, or that of a linked provider. */
  find(name: CallerName): Promise<Person | undefined>;
  hasEmail?(email: string): Promise<boolean>;
}

export interface Joined {
  /** From each store as the app gave it, to the same with a deadline. */
  readonly stores: Map<Store, Store>;
  readonly directories: Map<string, Directory>;
  /** A `revocations` writes to them. */
  hasList?: boolean;
}

/** How a token was checked. A cached token gives the same Principal, so its digests are made once. */
export interface TokenCheck {
  readonly principal: object;
  /** Absent where a guard had no Standing to ask. */
  readonly standing?: object;
  readonly credential?: CredentialFacts;
  readonly keys?: readonly string[];
  /** The count of `asks` when `isRevoked` last checked it. */
  askedAs?: number;
}

interface Shared {
  readonly joined: WeakMap<Store, Joined>;
  /** The issuers of all directories. */
  readonly localIssuers: Set<string>;
  /** For the claims of a token, its last check. */
  readonly checks: WeakMap<object, TokenCheck>;
  /** How often an `isRevoked` of ours has been asked. */
  asks: number;
  /** Whether there is a `revocations` at all. */
  hasList: boolean;
  /** How many endings this process has written. */
  writes: number;
}

// Registered, so that the ESM and CommonJS copies of core share it.
const SHARED = Symbol.for('bearerkit.standing');

export function inProcess(): Shared {
  const host = globalThis as { [SHARED]?: Shared };
  host[SHARED] ??= {
    joined: new WeakMap(),
    localIssuers: new Set(),
    checks: new WeakMap(),
    asks: 0,
    hasList: false,
    writes: 0,
  };
  return host[SHARED];
}

export function joinedWith(store: Store): Joined {
  const { joined } = inProcess();
  if (!joined.has(store)) {
    const stores = new Map([[store, storeOption('store', store)]]);
    joined.set(store, { stores, directories: new Map() });
  }
  return joined.get(store) as Joined;
}

export function joinStores(one: Store, other: Store): void {
  const [kept, added] = [joinedWith(one), joinedWith(other)];
  if (kept === added) return;
  kept.hasList ||= added.hasList;
  for (const [issuer, directory] of added.directories) kept.directories.set(issuer, directory);
  for (const [given, guarded] of added.stores) {
    kept.stores.set(given, guarded);
    inProcess().joined.set(given, kept);
  }
}
