import { sha256 } from '@bearerkit/core/extend';
import { randomId, toBase64url } from '@bearerkit/core/internal';
import type { Attempt } from './attempts.ts';
import type { LoginSettings } from './options.ts';

// The browser can edit an attempt's start and demands in its cookie. So the attempt's nonce is an
// HMAC of them, under a key from the store: one record an hour, however many strangers begin a
// sign-in.

const HOUR_MS = 3600_000;
// Its hour, the attempts begun at the end of it, and a margin.
const KEY_SECONDS = 2 * 3600;

const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
const keyName = ({ startedAt }: Attempt): string => `login-key:${Math.floor(startedAt / HOUR_MS)}`;

/** Whether the callback must be able to rely on the attempt's start or on its demands. */
function needsProof({ parameters, preset }: LoginSettings, { demands }: Attempt): boolean {
  const maxAge = demands?.max_age ?? parameters.fixed.max_age ?? preset?.login?.parameters?.max_age;
  return maxAge !== undefined || parameters.forRequest !== undefined;
}

async function proofOf(settings: LoginSettings, secret: string, attempt: Attempt): Promise<string> {
  const { state, verifier, startedAt, demands = {} } = attempt;
  // Logins on one store share the key, and another's proof must not show that nothing was demanded.
  const chosen = settings.parameters.forRequest
    ? JSON.stringify([settings.redirectUri, demands])
    : '';
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', encode(secret), algorithm, false, ['sign']);
  const proof = await crypto.subtle.sign(
    'HMAC',
    key,
    encode(`${state}.${verifier}.${startedAt}${chosen}`),
  );
  return toBase64url(new Uint8Array(proof));
}

/** Gives the attempt a nonce that vouches for its start, if it needs one. */
export async function withStartProof(settings: LoginSettings, attempt: Attempt): Promise<Attempt> {
  if (!needsProof(settings, attempt)) return attempt;
  const { store } = settings.sessions;
  const name = keyName(attempt);
  let secret = await store.get(name);
  if (secret === undefined) {
    await store.compareAndSwap(name, undefined, `v1.${randomId()}`, KEY_SECONDS);
    secret = await store.get(name);
  }
  return secret === undefined
    ? attempt
    : { ...attempt, nonce: await proofOf(settings, secret, attempt) };
}

/** When the attempt began, if its nonce vouches for that. */
export async function provenStart(
  settings: LoginSettings,
  attempt: Attempt,
): Promise<number | undefined> {
  if (!needsProof(settings, attempt)) return undefined;
  const secret = await settings.sessions.store.get(keyName(attempt));
  if (secret === undefined) return undefined;
  // Hashes are compared, so that the time it takes tells nothing of the proof.
  const isProven =
    (await sha256(attempt.nonce)) === (await sha256(await proofOf(settings, secret, attempt)));
  return isProven ? attempt.startedAt : undefined;
}
