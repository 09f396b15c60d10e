import { checkOptionNames, ENDPOINT_OPTIONS, flagOption } from '@bearerkit/core/internal';
import { authorizedFetch, type Tokens } from './authorized-fetch.ts';
import { grantForm } from './grant-form.ts';
import { CLIENT_OPTIONS, type ClientCredentialsOptions, MAY_BE_UNSET } from './options.ts';
import { renewalOptions, TokenHolder } from './token-holder.ts';
import { presetOption, readGrant, tokenEndpoint } from './token-request.ts';

/** Your service as a caller of others. Without a token to be had, both calls reject with a 503. */
export interface ClientCredentials {
  /** An access token that is not about to expire. */
  token(): Promise<string>;
  /** The standard `fetch` with the token added, for `origins` only. It retries once on 401. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** Stops the timer of `autoRenew`. Tokens are still renewed on demand. */
  close(): void;
}

/**
 * Gets client-credentials tokens on first use, and renews them before they expire.
 *
 * @example
 * const billing = clientCredentials({ issuer, clientId, clientSecret, origins: billingUrl });
 * const response = await billing.fetch(`${billingUrl}/invoices`);
 */
export function clientCredentials(options: ClientCredentialsOptions): ClientCredentials {
  checkOptionNames(
    'clientCredentials',
    options,
    [...CLIENT_OPTIONS, ...ENDPOINT_OPTIONS, 'autoRenew'],
    [...MAY_BE_UNSET, 'autoRenew'],
  );
  const preset = presetOption(options, 'clientCredentials');
  const endpoint = tokenEndpoint('Getting a token', options, preset);
  const form = grantForm({ grant_type: 'client_credentials' }, options, preset);
  const holder = new TokenHolder(
    renewalOptions(options),
    flagOption('autoRenew', options.autoRenew),
  );
  const fetchWith = authorizedFetch(options);
  const ask = () => endpoint.post(form, readGrant);
  const tokens: Tokens = {
    current: () => holder.current(ask),
    replace: (refused) => holder.replace(refused, ask),
  };
  return {
    token: tokens.current,
    fetch: (input, init) => fetchWith(tokens, input, init),
    close: () => holder.close(),
  };
}
