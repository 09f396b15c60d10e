import { LRUCache } from 'lru-cache';
import { ConfigError } from '../errors/config-error.ts';
import type { DecodedJwt } from '../jwt/parse.ts';
import type { Principal } from '../principal/principal.ts';
import { checkOptionNames, numberOption } from '../support/options.ts';

/** `false` turns the cache of verified tokens off. Defaults: 100,000 tokens and 20 MiB. */
export type TokenCacheOption = boolean | { max?: number; maxBytes?: number };

const MIB = 1024 * 1024;

interface Limits {
  readonly max?: number;
  readonly maxBytes?: number;
}

function cacheBounds(
  limits: Limits,
  defaultMax: number,
  defaultBytes: number,
): [max: number, maxBytes: number] {
  const max = numberOption('tokenCache.max', limits.max, defaultMax, { min: 1 });
  const bytes = numberOption('tokenCache.maxBytes', limits.maxBytes, defaultBytes, { min: 1 });
  return [Math.floor(max), Math.floor(bytes)];
}

// Measured on V8, where a member whose name is rare needs a hidden class.
const BYTES = { signature: 178, entry: 500, character: 1.5, item: 70, member: 240 };
// A `schema` can give data with a cycle, which is then too large to cache.
const MAX_VALUES = 100_000;

/**
 * An upper estimate of what a token's data holds on the heap. Length alone would not do: `{},` is three
 * characters and takes 64 bytes.
 */
export function entryBytes(textLength: number, ...data: unknown[]): number {
  const values = [...new Set(data)];
  let bytes = BYTES.entry + Math.ceil(BYTES.character * textLength);
  for (const value of values) {
    if (values.length > MAX_VALUES) return Number.MAX_SAFE_INTEGER;
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    const inside = Object.values(value);
    bytes += inside.length * (Array.isArray(value) ? BYTES.item : BYTES.member);
    for (const each of inside) if (typeof each === 'object') values.push(each);
  }
  return bytes;
}

/** A cache for 10,000 entries and 16 MiB by default, each set with its {@link entryBytes} as `size`. */
export function sizedCache<TValue extends {}>(limits: Limits = {}): LRUCache<string, TValue> {
  const [max, maxSize] = cacheBounds(limits, 10_000, 16 * MIB);
  return new LRUCache({ max: Math.min(max, Math.ceil(maxSize / BYTES.entry)), maxSize });
}

/** Stands for one key of one verifier, without keeping either in memory. */
export interface Signer {
  readonly verifier: object;
}

/** All that was worked out from an accepted token. */
interface ReadToken {
  readonly jwt: DecodedJwt;
  readonly principal: Principal<unknown>;
}

/** What the cache has of an accepted token. */
export interface SeenToken {
  readonly signer: Signer;
  readonly read: ReadToken | undefined;
}

const NEARLY_FULL_BYTES = 16 * 1024;
const SIGNATURES_SHARE = 0.85;
// Replacing a Principal costs about as much as building one, so a full cache does it seldom.
const REPEATS_PER_EVICTION = 16;

/**
 * Accepted tokens by their SHA-256. No token itself is kept. For each it remembers who signed it,
 * which spares the dear part of a verification. In the room that is left it keeps whole Principals.
 */
export class TokenCache {
  readonly #signers: LRUCache<string, Signer>;
  readonly #read: LRUCache<string, ReadToken>;
  readonly #maxBytes: number;
  #repeats = 0;

  constructor(max: number, maxBytes: number) {
    const affordable = Math.ceil((maxBytes * SIGNATURES_SHARE) / BYTES.signature);
    this.#maxBytes = maxBytes;
    this.#read = new LRUCache({ maxSize: maxBytes });
    // Given `max`, the library would reserve all of its memory at once.
    this.#signers = new LRUCache({
      maxSize: Math.min(max, affordable),
      sizeCalculation: () => 1,
      dispose: (_signer, digest) => this.#read.delete(digest),
    });
  }

  get size(): number {
    return this.#signers.size;
  }

  /** What `verifier` knows of a token. Tenants share a cache, and none may trust another's entry. */
  find(digest: string, verifier: object): SeenToken | undefined {
    const signer = this.#signers.get(digest);
    return signer?.verifier === verifier ? { signer, read: this.#read.get(digest) } : undefined;
  }

  /** Once the cache is full, a token that comes only once evicts no Principal. */
  remember(
    digest: string,
    signer: Signer,
    { header, claims }: DecodedJwt,
    principal: Principal<unknown>,
    textLength: number,
  ): void {
    const isRepeated = this.#signers.peek(digest) === signer;
    if (!isRepeated) this.#signers.set(digest, signer);
    const mayEvict = isRepeated && ++this.#repeats % REPEATS_PER_EVICTION === 0;
    // Measuring is spared where the cache is all but full.
    if (mayEvict || this.#room() >= Math.min(NEARLY_FULL_BYTES, this.#maxBytes / 2)) {
      const size = entryBytes(textLength, header, claims, principal.claims, principal.scopes);
      if (mayEvict || size <= this.#room()) {
        this.#read.set(digest, { jwt: { header, claims }, principal }, { size });
      }
    }
    while (this.#room() < 0 && this.#read.size > 0) this.#read.pop();
  }

  #room(): number {
    return this.#maxBytes - this.#signers.size * BYTES.signature - this.#read.calculatedSize;
  }
}

export function tokenCacheOption(option: TokenCacheOption = true): TokenCache | undefined {
  if (option === false) return undefined;
  const limits = option === true ? {} : option;
  if (typeof limits !== 'object') throw new ConfigError('tokenCache', 'must be false or { max }.');
  checkOptionNames('tokenCache', limits, ['max', 'maxBytes']);
  return new TokenCache(...cacheBounds(limits, 100_000, 20 * MIB));
}
