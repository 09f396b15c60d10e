import {
  discoveredUrl,
  discoveryCache,
  isWithin,
  type ProviderRequests,
  providerRequests,
} from '@bearerkit/core/internal';
import type { LoginSettings } from './options.ts';

/** What a login uses of the discovery document. Its endpoints are safe to call. */
export interface Metadata {
  readonly issuer: unknown;
  readonly authorizationUrl: string;
  readonly tokenEndpoint: { readonly url: string; readonly authMethods: unknown };
  readonly userInfoUrl: string | undefined;
  readonly logoutUrl: string | undefined;
  /** The provider says that each callback has `iss` (RFC 9207). */
  readonly namesItself: boolean;
}

const RETRY_MS = 5000;

/** Calls to one of the provider's endpoints. Each serves one request, so only its time is bounded. */
export function callsTo(
  { fetch, allowHttp, sessions }: LoginSettings,
  purpose: string,
  timeoutSeconds: number,
): ProviderRequests {
  const limits = { timeoutSeconds, maxConcurrentCalls: Number.MAX_SAFE_INTEGER };
  return providerRequests(purpose, { fetch, allowHttp, now: sessions.now, ...limits });
}

/** Gives the last good document through an outage. Without one, it rejects with a 503. */
export function cachedMetadata(settings: LoginSettings): () => Promise<Metadata> {
  const { discoveryUrl, idToken, allowHttp, sessions } = settings;
  const names = [...idToken.issuers, ...(idToken.issuerMatcher?.discoveryNames ?? [])];
  const calls = callsTo(settings, 'Discovery', 5);
  const cache = discoveryCache([discoveryUrl], names, (document): Metadata => {
    const url = (member: string): string =>
      discoveredUrl(document, member, discoveryUrl, allowHttp);
    const optionalUrl = (member: string) => (document[member] ? url(member) : undefined);
    const authMethods = document.token_endpoint_auth_methods_supported;
    return {
      issuer: document.issuer,
      authorizationUrl: url('authorization_endpoint'),
      tokenEndpoint: { url: url('token_endpoint'), authMethods },
      userInfoUrl: optionalUrl('userinfo_endpoint'),
      logoutUrl: optionalUrl('end_session_endpoint'),
      namesItself: String(document.authorization_response_iss_parameter_supported) === 'true',
    };
  });
  let failure: { error: unknown; at: number } | undefined;

  return async () => {
    // Strangers can call the login route, and must not multiply the calls to a provider that is down.
    if (failure && isWithin(failure.at, RETRY_MS, sessions.now())) throw failure.error;
    return calls.run(cache.get).catch((error: unknown) => {
      const known = cache.last();
      if (known) return known;
      failure = { error, at: sessions.now() };
      throw error;
    });
  };
}
