import type { AuthError } from '../../errors/auth-error.ts';
import { ConfigError } from '../../errors/config-error.ts';
import { quote } from '../../errors/quote.ts';
import { PUBLIC_KEY_ALGORITHMS } from '../../keys/verification-key.ts';
import type { Algorithm } from '../../runtime/contract.ts';
import { type Store, storeOption } from '../../store/store.ts';
import { type Clock, clockOption } from '../../support/clock.ts';
import { checkOptionNames, flagOption, listOption, numberOption } from '../../support/options.ts';
import { checkedVerifier } from '../../verifiers/checked-verifier.ts';
import type { Verifier } from '../../verifiers/verifier.ts';
import { readHeader } from '../bearer-header.ts';
import { type Method, oauthChallenge } from '../method.ts';
import { checkNonce } from './nonces.ts';
import { proofChecker, proofError } from './proof.ts';
import { isFirstUse } from './replay.ts';
import { baseUrlsOption } from './target-url.ts';

/** The options of {@link dpop}. */
export interface DpopOptions {
  /** What clients put before the path that the app sees, such as `https://api.example.com`. */
  baseUrl: string | URL | readonly (string | URL)[];
  /** Remembers used proofs, and holds the nonces. All processes must share it. */
  store: Store;
  /** Proofs must carry a nonce from this API, so that none can be made ahead. Default: false. */
  nonce?: boolean;
  /** How far a proof's `iat` may be from now, either way. Default: 60. */
  maxAgeSeconds?: number;
  /** What a proof may be signed with. Default: every asymmetric algorithm. */
  algorithms?: readonly Exclude<Algorithm, `HS${string}`>[];
  now?: Clock;
}

const OPTIONS = ['baseUrl', 'store', 'nonce', 'maxAgeSeconds', 'algorithms', 'now'] as const;
const NONCE_HINT = 'The proof lacks a current nonce. The client must repeat with `DPoP-Nonce`.';
const REPLAY_HINT =
  'The proof has been used before. Each request, and each retry, needs a new one.';

/** RFC 9449 §8: a page's script must be able to read the nonce, and no cache may serve a stale one. */
const nonceHeaders = (nonce: string): Record<string, string> => ({
  'dpop-nonce': nonce,
  'access-control-expose-headers': 'DPoP-Nonce, WWW-Authenticate',
  'cache-control': 'no-store',
});

function algorithmsOption(value: unknown): readonly string[] {
  if (value === undefined) return PUBLIC_KEY_ALGORITHMS;
  const names = listOption('algorithms', value);
  const odd = names.find((name) => !PUBLIC_KEY_ALGORITHMS.includes(name as Algorithm));
  if (odd === undefined) return names;
  const known = PUBLIC_KEY_ALGORITHMS.join(', ');
  throw new ConfigError('algorithms', `has ${quote(odd)}, which is not one of ${known}.`);
}

/**
 * Accepts tokens that are bound to a key, with a proof of that key for each request (RFC 9449).
 * List the verifier after it to accept unbound bearer tokens too.
 *
 * @example
 * createAuth(dpop(verifier, { baseUrl: 'https://api.example.com', store: redisStore(client) }));
 */
export function dpop<TClaims>(verifier: Verifier<TClaims>, options: DpopOptions): Method<TClaims> {
  const checked = checkedVerifier('dpop', verifier);
  checkOptionNames('dpop', options, OPTIONS);
  const baseUrls = baseUrlsOption(options.baseUrl);
  const store = storeOption('store', options.store);
  const needsNonce = flagOption('nonce', options.nonce);
  const algorithms = algorithmsOption(options.algorithms);
  const now = clockOption(options.now);
  const maxAgeSeconds = numberOption('maxAgeSeconds', options.maxAgeSeconds, 60, {
    min: 1,
    max: 3600,
  });
  const checkProof = proofChecker({ baseUrls, algorithms, maxAgeSeconds, now });
  const offeredNonces = new WeakMap<AuthError, string | undefined>();

  async function nextNonce(given: unknown): Promise<string | undefined> {
    const { accepted, next } = await checkNonce(store, given, now());
    if (accepted) return next;
    const error = proofError(NONCE_HINT, 'use_dpop_nonce');
    offeredNonces.set(error, next);
    throw error;
  }

  return {
    ...checked.forMethod,
    find(request) {
      const value = readHeader(request, 'authorization', 'dpop');
      return value === undefined ? undefined : { value, from: 'header' };
    },
    missingHint: 'A DPoP token goes in `Authorization: DPoP …`, with its proof in `DPoP`.',
    async authenticate({ value: token }, request) {
      const proof = await checkProof(request, token);
      // The token comes before the store, so that only valid tokens cause a write.
      const checks = { confirmation: { jkt: proof.thumbprint } };
      const principal = await checked.verify(token, checks);
      if (request.isRecheck) return { principal, token };
      const nonce = needsNonce ? await nextNonce(proof.nonce) : undefined;
      const isFresh = await isFirstUse(store, proof, request.native);
      if (!isFresh) throw proofError(REPLAY_HINT);
      return { principal, token, headers: nonce ? Object.entries(nonceHeaders(nonce)) : undefined };
    },
    challenge(error, defaults) {
      const { scheme, parameters } = oauthChallenge('DPoP', error, defaults);
      return { scheme, parameters: { ...parameters, algs: algorithms.join(' ') } };
    },
    adjustRefusal(refusal, error) {
      const nonce = offeredNonces.get(error);
      return nonce
        ? { ...refusal, headers: { ...refusal.headers, ...nonceHeaders(nonce) } }
        : refusal;
    },
  };
}
