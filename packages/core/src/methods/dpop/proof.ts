import { LRUCache } from 'lru-cache';
import { AuthError } from '../../errors/auth-error.ts';
import { quote } from '../../errors/quote.ts';
import { type ParsedJwt, parseJwt } from '../../jwt/parse.ts';
import { isSignedBy } from '../../jwt/verify.ts';
import type { Claims } from '../../principal/principal.ts';
import { sha256 } from '../../runtime/primitives.ts';
import { type Clock, inWords } from '../../support/clock.ts';
import type { RequestView } from '../method.ts';
import { type ProofKey, readProofKey } from './proof-key.ts';
import { targetProblem } from './target-url.ts';

export interface ProofSettings {
  readonly baseUrls: readonly string[];
  readonly algorithms: readonly string[];
  readonly maxAgeSeconds: number;
  readonly now: Clock;
}

/** A proof that fits its request. Its nonce and its freshness are still to be checked. */
export interface Proof {
  readonly thumbprint: string;
  readonly id: string;
  readonly nonce: unknown;
  /** How much longer its `iat` will be accepted. */
  readonly secondsLeft: number;
}

const MAX_PROOF_BYTES = 8 * 1024;
const MAX_ID_LENGTH = 256;
const MAX_CACHED_KEYS = 1000;

/** The refusal of a DPoP proof (RFC 9449 §7.1), or with `use_dpop_nonce` of its nonce (§9). */
export function proofError(
  hint: string,
  error: 'invalid_dpop_proof' | 'use_dpop_nonce' = 'invalid_dpop_proof',
): AuthError {
  const code = 'proof_invalid';
  return new AuthError(code, {
    hint,
    failures: [{ check: 'proof', code, hint }],
    challenge: { error },
  });
}

function unusableKey(error: Error): never {
  throw proofError(`The proof's \`jwk\` cannot be used: ${error.message}.`);
}

function readProof(request: RequestView, algorithms: readonly string[]): ParsedJwt {
  const text = request.header('dpop')?.trim();
  if (!text) throw proofError('The request has no `DPoP` header. Does a proxy drop it?');
  if (text.length > MAX_PROOF_BYTES) {
    throw proofError(
      `The proof has ${text.length} characters, and the limit is ${MAX_PROOF_BYTES}.`,
    );
  }
  if (text.includes(',')) throw proofError('The request has more than one `DPoP` header.');
  let jwt: ParsedJwt;
  try {
    jwt = parseJwt(text);
  } catch {
    throw proofError('The `DPoP` header is not a well-formed JWT.');
  }
  const { typ, alg } = jwt.header;
  if (!/^(application\/)?dpop\+jwt$/i.test(typ ?? '')) {
    throw proofError(`The proof's \`typ\` is ${quote(typ)}, not "dpop+jwt".`);
  }
  if (algorithms.includes(alg)) return jwt;
  throw proofError(`The proof's \`alg\` is ${quote(alg)}. Allowed are ${algorithms.join(', ')}.`);
}

function checkRequest(
  { jti, htm, htu }: Claims,
  request: RequestView,
  baseUrls: readonly string[],
) {
  if (typeof jti !== 'string' || jti === '' || jti.length > MAX_ID_LENGTH) {
    throw proofError(`The proof's \`jti\` must be text of 1 to ${MAX_ID_LENGTH} characters.`);
  }
  if (htm !== request.method) {
    const methods = `${quote(htm)}, and the request's method is ${quote(request.method)}`;
    throw proofError(`The proof's \`htm\` is ${methods}.`);
  }
  const problem = targetProblem(htu, baseUrls, request.url);
  if (problem) throw proofError(problem);
}

function checkTimes({ iat, exp }: Claims, now: number, maxAgeSeconds: number): void {
  if (typeof iat !== 'number') throw proofError('The proof has no `iat` in seconds.');
  if (Math.abs(now - iat) > maxAgeSeconds) {
    const when = iat < now ? `${inWords(now - iat)} old` : `${inWords(iat - now)} in the future`;
    const hint = `The proof is ${when}, and \`maxAgeSeconds\` is ${maxAgeSeconds}. Check the client's clock.`;
    throw proofError(hint);
  }
  const isLive = exp === undefined || (typeof exp === 'number' && now < exp);
  if (!isLive) throw proofError('The proof has an `exp`, and it is not in the future.');
}

/** Gives a function that runs the checks of RFC 9449 §4.3 which need no store, cheapest first. */
export function proofChecker(
  settings: ProofSettings,
): (request: RequestView, token: string) => Promise<Proof> {
  const { baseUrls, algorithms, maxAgeSeconds } = settings;
  // A client signs every proof with one key, and importing it costs more than the check.
  const keys = new LRUCache<string, ProofKey>({ max: MAX_CACHED_KEYS });

  async function signerOf(jwt: ParsedJwt): Promise<string> {
    const name = await sha256(jwt.signedText.slice(0, jwt.signedText.indexOf('.')));
    const known = keys.get(name);
    const signer = known ?? (await readProofKey(jwt.header.jwk).catch(unusableKey));
    if (!(await isSignedBy(signer.key, jwt, false))) {
      throw proofError('The proof was not signed by the key in its `jwk`.');
    }
    if (!known) keys.set(name, signer);
    return signer.thumbprint;
  }

  return async (request, token) => {
    const jwt = readProof(request, algorithms);
    const { claims } = jwt;
    const now = settings.now() / 1000;
    checkRequest(claims, request, baseUrls);
    if (!request.isRecheck) checkTimes(claims, now, maxAgeSeconds);
    const { ath } = claims;
    if (ath === undefined)
      throw proofError('The proof has no `ath`, the hash of the access token.');
    if (ath !== (await sha256(token)))
      throw proofError("The proof's `ath` is another token's hash.");
    return {
      thumbprint: await signerOf(jwt),
      id: claims.jti as string,
      nonce: claims.nonce,
      secondsLeft: (claims.iat as number) + maxAgeSeconds - now,
    };
  };
}
