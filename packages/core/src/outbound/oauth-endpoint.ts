import { AuthError } from '../errors/auth-error.ts';
import { quote } from '../errors/quote.ts';
import { clockOption } from '../support/clock.ts';
import { type JsonObject, ownMember } from '../support/json.ts';
import { urlOption } from '../support/urls.ts';
import { parseAnswer } from './answers.ts';
import {
  type ClientAuthOptions,
  type ClientEndpoint,
  clientAuthentication,
  type UsualAuth,
} from './client-authentication.ts';
import { discoveredUrl, discoveryCache, discoveryUrls } from './discovery.ts';
import { jsonOf, type LoadSettings } from './fetch-document.ts';
import { badStatus, type ProviderRequestOptions, providerRequests } from './provider-requests.ts';

/** An endpoint of an authorization server. `url` wins over `discoveryUrl`, and that over `issuers`. */
export interface EndpointDescription {
  /** Starts the hint of a failure, such as `Introspection`. */
  readonly purpose: string;
  /** Its name in the discovery document, such as `token_endpoint`. */
  readonly member: string;
  readonly url?: string;
  readonly discoveryUrl?: string;
  /** The discovery document must name one of these. */
  readonly issuers?: readonly string[];
  readonly usualAuth?: UsualAuth;
  /** The caller's refusal, for an error that is no failure of the provider's, or of this client's. */
  refusalIn?(answer: JsonObject, status: number): AuthError | undefined;
}

/** Every failure is a 503 `provider_unavailable`. */
export interface OAuthEndpoint {
  /**
   * Posts a form as the client, to `url` if that is given. `read` gets the JSON. It throws the reason
   * if that is of no use, and returns an AuthError to refuse the caller.
   */
  post<T>(
    form: URLSearchParams,
    read: (answer: JsonObject, url: string) => T | AuthError,
    url?: string,
  ): Promise<T>;
  /** Finds the endpoint and tries the client's key. */
  ready(): Promise<void>;
  healthy(): boolean;
}

/** The names of the options that {@link oauthEndpoint} reads, besides `now` and `timeoutSeconds`. */
export const ENDPOINT_OPTIONS = [
  'clientId',
  'clientSecret',
  'clientAuth',
  'privateKey',
  'keyId',
  'assertionAudience',
  'fetch',
  'allowHttp',
] as const;

const CURES: Readonly<Record<string, string>> = {
  unauthorized_client: 'Allow this client that kind of request at the provider',
  unsupported_grant_type: 'Allow this client that grant at the provider',
  access_denied: 'Grant this client access to the API at the provider',
  invalid_scope: 'Check `scopes` against those that the client is allowed',
  invalid_target: 'Check `audience` or `resource`',
  invalid_request: 'Check the options, and that the provider allows this client such a request',
};

/** Only the code is shown: a description can repeat what was sent. */
function detailOf(status: number, error: unknown, clientCure: string): string {
  const code = typeof error === 'string' && /^[a-z_]{1,40}$/.test(error) ? error : undefined;
  const cure = ownMember(
    { ...CURES, invalid_client: clientCure },
    code ?? (status === 401 ? 'invalid_client' : ''),
  );
  return `${code ? ` with ${quote(code)}` : ''}${cure ? `. ${cure}` : ''}`;
}

function locator(
  { url, discoveryUrl, issuers, member }: EndpointDescription,
  allowHttp: boolean | undefined,
): (settings: LoadSettings) => Promise<ClientEndpoint> {
  if (url) return async () => ({ url });
  const urls = discoveryUrl
    ? ([discoveryUrl] as const)
    : discoveryUrls(urlOption('issuer', issuers?.[0], allowHttp));
  return discoveryCache(urls, issuers ?? null, (document, settings) => ({
    url: discoveredUrl(document, member, urls[0], settings.allowHttp),
    authMethods: document[`${member}_auth_methods_supported`],
  })).get;
}

/**
 * An endpoint that a client posts forms to, found by discovery unless its URL is given.
 *
 * @example
 * const endpoint = oauthEndpoint({ purpose: 'Getting a token', member: 'token_endpoint', issuers }, options);
 * const answer = await endpoint.post(new URLSearchParams({ grant_type }), (json) => json);
 */
export function oauthEndpoint(
  description: EndpointDescription,
  options: ClientAuthOptions & ProviderRequestOptions,
): OAuthEndpoint {
  const calls = providerRequests(description.purpose, options);
  const locate = locator(description, options.allowHttp);
  const authenticate = clientAuthentication(
    options,
    clockOption(options.now),
    description.usualAuth,
  );
  return {
    healthy: calls.healthy,
    ready: () =>
      calls.run(async (settings) => {
        await authenticate(await locate(settings), new URLSearchParams());
      }),
    async post(form, read, url) {
      const result = await calls.run(async (settings) => {
        const request = await authenticate(url ? { url } : await locate(settings), form);
        const init = { ...request.init, body: String(request.init.body) };
        const response = await settings.send({ ...request, init });
        const { status } = response;
        const answer = parseAnswer(response.text);
        if (status === 200 || status === 201) return read(answer ?? jsonOf(response), request.url);
        const refusal = answer && description.refusalIn?.(answer, status);
        if (refusal) return refusal;
        throw badStatus(response, settings.now, detailOf(status, answer?.error, request.cure));
      });
      // Thrown only here, so that it does not count as an outage.
      if (result instanceof AuthError) throw result;
      return result;
    },
  };
}
