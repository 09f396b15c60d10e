import { within } from '../../outbound/deadline.ts';
import type { Emit } from '../../support/events.ts';
import { parseObject } from '../../support/json.ts';
import type { RemoteSettings } from './key-fetcher.ts';
import { isKeyList, type PublishedKeys } from './key-loader.ts';

/** Keys, with the time at which the provider was asked for them. */
interface DatedKeys extends PublishedKeys {
  readonly fetchedAt: number;
}

const FORMAT_VERSION = 1;
const STORE_DEADLINE_MS = 500;
const MAX_CLOCK_SKEW_MS = 5000;
const WRITE_ATTEMPTS = 3;

function decode(text: string | undefined): DatedKeys | undefined {
  const { version, fetchedAt, maxAgeSeconds, keys } = parseObject(text ?? '') ?? {};
  if (version !== FORMAT_VERSION || typeof fetchedAt !== 'number' || !isKeyList(keys)) return;
  return {
    fetchedAt,
    maxAgeSeconds: typeof maxAgeSeconds === 'number' ? maxAgeSeconds : undefined,
    jwks: keys,
  };
}

/** A broken store is reported and otherwise ignored. */
function tolerate<T>(action: string, work: () => Promise<T>, emit?: Emit): Promise<T | undefined> {
  const tooSlow = (): Error =>
    new Error(`The store did not answer within ${STORE_DEADLINE_MS} ms.`);
  return within(STORE_DEADLINE_MS, work, tooSlow).catch((cause: unknown) => {
    emit?.({ type: 'store_failed', hint: `\`keyStore\` could not be ${action}.`, cause });
    return undefined;
  });
}

/** Reads one URL's record in the shared `keyStore`. */
export function readStoredKeys(
  url: string,
  { store, now, emit }: RemoteSettings,
): Promise<DatedKeys | undefined> {
  async function read(): Promise<DatedKeys | undefined> {
    const record = decode(await store?.get(`keys:${url}`));
    // A record from the future would never grow old.
    return record && record.fetchedAt <= now() + MAX_CLOCK_SKEW_MS ? record : undefined;
  }
  return tolerate('read', read, emit);
}

/** Writes that record, unless it holds newer keys. */
export async function storeKeys(
  url: string,
  { fetchedAt, maxAgeSeconds, jwks }: DatedKeys,
  { store, policy, now, emit }: RemoteSettings,
): Promise<void> {
  if (!store) return;
  const ttlSeconds = Math.max(policy.maxFreshSeconds + policy.staleSeconds, 1);
  const write = async (): Promise<void> => {
    const next = JSON.stringify({ version: FORMAT_VERSION, fetchedAt, maxAgeSeconds, keys: jwks });
    for (let attempt = 0; attempt < WRITE_ATTEMPTS; attempt++) {
      const text = await store.get(`keys:${url}`);
      const storedAt = decode(text)?.fetchedAt ?? Number.NaN;
      if (storedAt > fetchedAt && storedAt <= now()) return;
      if (await store.compareAndSwap(`keys:${url}`, text, next, ttlSeconds)) return;
    }
  };
  await tolerate('written', write, emit);
}
