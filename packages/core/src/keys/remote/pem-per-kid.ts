import { LRUCache } from 'lru-cache';
import { BadAnswer, fetchOk } from '../../outbound/fetch-document.ts';
import { isWithin } from '../../support/clock.ts';
import { givenKeys } from '../given/given-keys.ts';
import { KeyIndex, type KeySource, searchAmong } from '../key-source.ts';
import { CROWDED, keysUnavailable, type RemoteSettings } from './key-fetcher.ts';
import { type KeyLoader, maxAgeOf } from './key-loader.ts';
import { RemoteKeys } from './remote-keys.ts';

/** Gives the URL of a `kid`'s PEM, or `undefined` for a `kid` that cannot be the provider's. */
type PemLocator = (kid: string) => string | undefined;

const MAX_KEYS = 100;
const NO_KEYS = new KeyIndex([]);

function pemLoader(url: string, kid: string): KeyLoader {
  return {
    url,
    async load(settings) {
      try {
        const { text, headers } = await fetchOk(url, settings);
        const keys = await givenKeys('The answer', text);
        const jwks = keys.map(({ jwk }) => ({ ...jwk, kid }));
        return { jwks, maxAgeSeconds: maxAgeOf(headers) };
      } catch (error) {
        // Object storage answers 403 for a file that does not exist.
        const absent = error instanceof BadAnswer && (error.status === 404 || error.status === 403);
        if (absent) return { jwks: [], maxAgeSeconds: undefined };
        throw error;
      }
    },
  };
}

/** Keys that are published as one PEM per `kid`. One unknown `kid` is looked up at a time. */
export function pemPerKid(locate: PemLocator, settings: RemoteSettings): KeySource {
  const { policy, now } = settings;
  const pauseMs = policy.unknownKeyPauseSeconds * 1000;
  const known = new LRUCache<string, RemoteKeys>({ max: MAX_KEYS });
  let probe: { kid: string; keys: RemoteKeys; at: number } | undefined;

  function sourceOf(kid: string | undefined): RemoteKeys | undefined {
    const url = kid === undefined ? undefined : locate(kid);
    if (kid === undefined || url === undefined) return undefined;
    if (probe?.keys.status()[0]?.keyCount) {
      known.set(probe.kid, probe.keys);
      probe = undefined;
    }
    const found = known.get(kid) ?? (probe?.kid === kid ? probe.keys : undefined);
    if (found) return found;
    if (probe && isWithin(probe.at, pauseMs, now())) {
      const [status] = probe.keys.status();
      if (status?.state === 'unloaded') throw keysUnavailable(CROWDED, 0);
      if (status?.lastFailure) throw keysUnavailable({ hint: status.lastFailure }, pauseMs);
      return undefined;
    }
    probe = { kid, keys: new RemoteKeys(pemLoader(url, kid), settings), at: now() };
    return probe.keys;
  }

  return {
    search: (kid, sync) => sourceOf(kid)?.search(kid, sync) ?? searchAmong(NO_KEYS),
    // No key's address is known until a token names it.
    ready: async () => undefined,
    status: () =>
      [...known.values(), ...(probe ? [probe.keys] : [])].flatMap((keys) => keys.status()),
  };
}
