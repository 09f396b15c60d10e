import { AuthError, type Claims, ConfigError, decodeUnverified } from '@bearerkit/core';
import { sha256 } from '@bearerkit/core/extend';
import {
  checkOptionNames,
  ENDPOINT_OPTIONS,
  LRUCache,
  numberOption,
  withBearerRefusal,
} from '@bearerkit/core/internal';
import { authorizedFetch, type Tokens } from './authorized-fetch.ts';
import { claimsAskedBy } from './callers-fault.ts';
import { CLIENT_OPTIONS, MAY_BE_UNSET, type OnBehalfOfOptions } from './options.ts';
import { tokenExchange } from './token-exchange.ts';
import { renewalOptions, TokenHolder } from './token-holder.ts';

/**
 * Your service as it calls another for its own caller. Both calls take `auth.token(request)`, and
 * reject with an AuthError that your adapter answers.
 */
export interface OnBehalfOf {
  /** The caller's access token for the next API. */
  token(callerToken: string): Promise<string>;
  /** The standard `fetch` with that token added, for `origins` only. It retries once on 401. */
  fetch(callerToken: string, input: string | URL | Request, init?: RequestInit): Promise<Response>;
}

function claimsIn(token: string): Claims {
  try {
    return decodeUnverified(token).claims;
  } catch {
    return {};
  }
}

/**
 * Exchanges a caller's token for one that the next API accepts, and keeps the result for as long
 * as both are good.
 *
 * @example
 * const billing = onBehalfOf({ provider, clientId, clientSecret, audience: billingUrl, origins: billingUrl });
 * const response = await billing.fetch(auth.token(req), `${billingUrl}/invoices`);
 */
export function onBehalfOf(options: OnBehalfOfOptions): OnBehalfOf {
  checkOptionNames(
    'onBehalfOf',
    options,
    [...CLIENT_OPTIONS, ...ENDPOINT_OPTIONS, 'actorToken', 'callerIssuers', 'maxCachedTokens'],
    [...MAY_BE_UNSET, 'callerIssuers', 'maxCachedTokens'],
  );
  const exchange = tokenExchange(options);
  const renewal = renewalOptions(options);
  const fetchWith = authorizedFetch(options);
  const max = numberOption('maxCachedTokens', options.maxCachedTokens, 10_000, {
    min: 1,
    max: 1e6,
  });
  // By token and not by user, since a user's tokens differ in their rights.
  const holders = new LRUCache<string, TokenHolder>({ max: Math.floor(max) });

  async function tokensFor(token: string): Promise<Tokens> {
    if (typeof token !== 'string' || !/^\S+$/.test(token) || /^https?:\/\//.test(token)) {
      throw new ConfigError('onBehalfOf', 'needs the caller’s token first: auth.token(request).');
    }
    const subject = { token, claims: claimsIn(token) };
    const digest = await sha256(token);
    const { exp } = subject.claims;
    if (typeof exp === 'number' && exp * 1000 <= renewal.now()) {
      holders.delete(digest);
      const hint = 'The caller’s token expired before it could be exchanged.';
      throw withBearerRefusal(new AuthError('token_expired', { hint }));
    }
    const holder = holders.get(digest) ?? new TokenHolder(renewal);
    holders.set(digest, holder);
    return {
      current: () => holder.current(() => exchange(subject)),
      replace: (refused, response) =>
        holder.replace(refused, () => exchange(subject, claimsAskedBy(response))),
    };
  }

  return {
    token: async (callerToken) => (await tokensFor(callerToken)).current(),
    fetch: async (callerToken, input, init) => fetchWith(await tokensFor(callerToken), input, init),
  };
}
