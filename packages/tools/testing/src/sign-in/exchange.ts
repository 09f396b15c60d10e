import type { KeyRing } from '../keys/key-ring.ts';
import { unlessEmpty } from '../providers/claims.ts';
import type { Provider } from '../providers/provider.ts';
import { mint } from '../tokens/mint.ts';
import { isSignedBy } from '../tokens/sign.ts';
import { type Asked, type ExchangeHabits, required } from './habits.ts';
import { claimsIn } from './messages.ts';
import { optionsFor } from './user.ts';

/** The grant of RFC 8693. */
export const TOKEN_EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange';

// The rest of a token says who it is about, and stays.
const OF_ONE_TOKEN =
  /^(aud|scope|scp|azp|azpacr|appid|appidacr|cid|client_id|iat|nbf|exp|jti|uti|cnf|act|ver|iss)$/;

/** Answers a request to exchange one of the provider's own tokens. `now` is in milliseconds. */
export function exchangeToken(
  provider: Provider,
  keys: KeyRing,
  habits: ExchangeHabits,
  asked: Asked,
  now: number,
): Record<string, unknown> {
  const given = required(asked, habits.tokenField ?? 'subject_token');
  const subject = claimsIn(given);
  const secondsLeft = Number(subject.exp) - Math.floor(now / 1000);
  const usual = provider.draft({ shape: 'user', iat: 0, exp: 0 });
  const isOwn = [usual.key, ...keys.published()].some((key) => isSignedBy(given, key));
  if (!isOwn || !(secondsLeft > 0)) throw habits.badToken();
  if (!habits.tokenField) required(asked, 'subject_token_type');
  const kept = Object.keys({ ...usual.claims, ...subject })
    .filter((name) => !OF_ONE_TOKEN.test(name))
    .map((name) => [name, subject[name]]);
  const expiresInSeconds = Math.min(secondsLeft, provider.lifetimeSeconds);
  const base = {
    clientId: asked.clientId,
    scopes: unlessEmpty(asked.scopes),
    expiresInSeconds,
    claims: Object.fromEntries(kept),
  };
  const options = optionsFor(provider, 'user', base, habits.token(asked, subject));
  return {
    token_type: 'Bearer',
    access_token: mint(provider, options, now),
    expires_in: expiresInSeconds,
    issued_token_type: habits.grantType
      ? undefined
      : 'urn:ietf:params:oauth:token-type:access_token',
  };
}
