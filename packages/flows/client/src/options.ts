import type { AuthEvent, ProviderInfo } from '@bearerkit/core';
import type { ClientAuthOptions } from '@bearerkit/core/internal';

/** The standard `fetch`, or one like it. */
type Send = (input: string | Request, init: RequestInit) => Promise<Response>;

/** What both kinds of client take. Give `provider`, `issuer` or `tokenUrl`. */
export interface ClientOptions extends ClientAuthOptions {
  /** A preset such as `auth0({ … })`, or its `.provider`. It knows how to name the target API. */
  provider?: ProviderInfo | { readonly provider: ProviderInfo };
  /** The token endpoint is then found by discovery. */
  issuer?: string;
  /** Wins over the address from `provider` or `issuer`. */
  tokenUrl?: string | URL;
  /** A list, or space-separated text. */
  scopes?: string | readonly string[];
  /** The API to call. */
  audience?: string;
  /** The API to call, for servers that follow RFC 8707. */
  resource?: string | readonly string[];
  /** Further fields of the token request. */
  parameters?: Readonly<Record<string, string>>;
  /** Where `fetch` may send the token, such as `https://billing.example.com`. */
  origins?: string | readonly string[];
  /** How long before expiry a token is renewed, at most half its life. Default: 60. */
  renewBeforeSeconds?: number;
  /** The deadline for getting a token. Default: 5. */
  timeoutSeconds?: number;
  /** Requests for tokens in flight. Ten times as many may wait, and the rest get 503. Default: 64. */
  maxConcurrentCalls?: number;
  /** Allows plain http beyond loopback, to the provider and to `origins`. */
  allowHttp?: boolean;
  /** Carries every outbound call. Default: the global `fetch`. */
  fetch?: Send;
  /** The only clock, in milliseconds. Default: `Date.now`. */
  now?: () => number;
  /** Gets a `warning` for each failure to get a token, also while the old one still serves. */
  onEvent?: (event: AuthEvent) => unknown;
}

/** The options of `clientCredentials`. */
export interface ClientCredentialsOptions extends ClientOptions {
  /** Renews by a timer too, once the first token has been asked for. */
  autoRenew?: boolean;
}

/** The options of `onBehalfOf`. */
export interface OnBehalfOfOptions extends ClientOptions {
  /** Gives your service's own token, for a provider that names an actor only when it is sent one. */
  actorToken?: () => string | Promise<string>;
  /** Other issuers whose tokens the provider exchanges. No other's token is sent to it. */
  callerIssuers?: string | readonly string[];
  /** For how many callers' tokens a result is kept. Default: 10,000. */
  maxCachedTokens?: number;
}

/** The names of the options that both kinds of client take, besides those of core's endpoint. */
export const CLIENT_OPTIONS = [
  'provider',
  'issuer',
  'tokenUrl',
  'scopes',
  'audience',
  'resource',
  'parameters',
  'origins',
  'renewBeforeSeconds',
  'timeoutSeconds',
  'maxConcurrentCalls',
  'now',
  'onEvent',
] as const;

/** Leaving one of these unset never gives a token more rights, or sends it anywhere else. */
export const MAY_BE_UNSET = ['origins', 'renewBeforeSeconds'] as const;
