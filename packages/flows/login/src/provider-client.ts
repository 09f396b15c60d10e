import type { Claims, ProviderInfo } from '@bearerkit/core';
import { sha256 } from '@bearerkit/core/extend';
import {
  badStatus,
  type ProviderRequests,
  parseAnswer,
  quote,
  readTokenAnswer,
  type TokenAnswer,
  tokenIn,
  withStandardMembers,
} from '@bearerkit/core/internal';
import type { Attempt } from './attempts.ts';
import { claimsOf, issuerOf } from './id-tokens.ts';
import { cachedMetadata, callsTo, type Metadata } from './metadata.ts';
import type { LoginSettings, Query } from './options.ts';
import {
  callbackError,
  describeError,
  loginFailed,
  RefusedGrant,
  refusesGrant,
} from './provider-errors.ts';

const DEADLINE_SECONDS = 10;
// Entra ID refuses a query of about 4,000 characters, and an ID token with many groups is longer.
const MAX_LOGOUT_URL_LENGTH = 3500;
const STANDARD_LOGOUT: ProviderInfo['logout'] = {
  returnParameter: 'post_logout_redirect_uri',
  sendsIdToken: true,
};

/** Adds to a URL's own query. Every server reads `%20` as a space, but not `+`. */
function withQuery(url: URL, parameters: Readonly<Record<string, string>>): string {
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  url.search = url.searchParams.toString().replaceAll('+', '%20');
  return url.href;
}

/** The calls to one provider, and the URLs of its pages. */
export class ProviderClient {
  readonly #settings: LoginSettings;
  readonly #metadata: () => Promise<Metadata>;
  readonly #tokenCalls: ProviderRequests;
  readonly #userInfoCalls: ProviderRequests;

  constructor(settings: LoginSettings) {
    this.#settings = settings;
    this.#metadata = cachedMetadata(settings);
    this.#tokenCalls = callsTo(settings, 'Getting tokens', DEADLINE_SECONDS);
    this.#userInfoCalls = callsTo(settings, 'Asking userinfo', DEADLINE_SECONDS);
  }

  async authorizationUrl(attempt: Attempt, parameters: Query): Promise<string> {
    const { clientId, redirectUri, scopes } = this.#settings;
    return withQuery(new URL((await this.#metadata()).authorizationUrl), {
      ...parameters,
      client_id: clientId,
      response_type: 'code',
      redirect_uri: redirectUri,
      scope: scopes.join(' '),
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await sha256(attempt.verifier),
      code_challenge_method: 'S256',
    });
  }

  /** The code in a callback, whose `state` has already found its attempt. */
  async codeOf(query: URLSearchParams): Promise<string> {
    const repeated = ['state', 'iss', 'code'].find((name) => query.getAll(name).length > 1);
    if (repeated) throw loginFailed(`The callback has \`${repeated}\` more than once.`);
    const { issuer, namesItself } = await this.#metadata();
    const [iss, error, code] = ['iss', 'error', 'code'].map((name) => query.get(name));
    // RFC 9207: another provider's code must not be sent to this one.
    const isOurs = iss
      ? iss === issuer || this.#settings.idToken.issuers.includes(iss)
      : !namesItself || !!error;
    if (!isOurs) {
      throw loginFailed(
        `The callback's \`iss\` is ${quote(iss ?? undefined)}, not ${quote(issuer)}.`,
      );
    }
    if (error) throw callbackError(query);
    if (!code) throw loginFailed('The callback has no `code`.');
    return code;
  }

  /**
   * Asks the token endpoint. Every failure but a RefusedGrant is a 503.
   * `onRefreshToken` gets a new refresh token even if the rest of the answer is of no use.
   */
  async grant(
    fields: Query,
    chosenResource: string | undefined,
    onRefreshToken?: (token: string) => void,
  ): Promise<TokenAnswer> {
    const { authenticate, parameters, scopes } = this.#settings;
    const { tokenEndpoint } = await this.#metadata();
    // RFC 8707 §2.2: without it here, a server may give a token for userinfo alone.
    const resource = chosenResource || parameters.fixed.resource;
    const form = new URLSearchParams({ ...fields, ...(resource && { resource }) });
    const request = await authenticate(tokenEndpoint, form);
    const outcome = await this.#tokenCalls.run(async (call) => {
      const response = await call.send(request);
      const { status } = response;
      const answer = parseAnswer(response.text) ?? {};
      const hasTokens = tokenIn(answer.access_token) ?? tokenIn(answer.id_token);
      if ((status === 200 || status === 201) && (hasTokens || !answer.error)) {
        const rotated = tokenIn(answer.refresh_token);
        if (rotated) onRefreshToken?.(rotated);
        return readTokenAnswer(answer, scopes);
      }
      const said = describeError(answer, request.secrets);
      // Glewlwyd refuses a refresh token without a word. A proxy's 400 comes with a page.
      if (refusesGrant(status, answer.error) || (status === 400 && response.text === '')) {
        return new RefusedGrant(said || 'HTTP 400');
      }
      const isClients = status === 401 || answer.error === 'invalid_client';
      const detail = `${said && ` with ${said}`}${isClients ? `. ${request.cure}` : ''}`;
      throw badStatus(response, call.now, detail);
    });
    if (outcome instanceof RefusedGrant) throw outcome;
    return outcome;
  }

  /** Gives nothing where the endpoint is absent, or does not take this token or name this user. */
  async userInfo(accessToken: string | undefined, idToken: string): Promise<Claims | undefined> {
    if (accessToken === undefined || this.#settings.userInfo === false) return undefined;
    const url = (await this.#metadata()).userInfoUrl;
    if (!url) return undefined;
    const subject = claimsOf(idToken).sub;
    return this.#userInfoCalls.run(async (call) => {
      const headers = { authorization: `Bearer ${accessToken}`, accept: 'application/json' };
      const response = await call.send({ url, init: { headers }, secrets: [accessToken] });
      if (response.status >= 500 || response.status === 429) throw badStatus(response, call.now);
      if (response.status !== 200) return undefined;
      const answer = parseAnswer(response.text);
      const claims = answer ? withStandardMembers(answer) : this.#signedUserInfo(response.text);
      return claims?.sub === subject ? claims : undefined;
    });
  }

  async logoutUrl(idToken: string): Promise<string | undefined> {
    const { preset, signedOutUrl, clientId } = this.#settings;
    const logout = preset ? preset.logout : STANDARD_LOGOUT;
    if (!logout || !signedOutUrl) return undefined;
    const metadata = await this.#metadata();
    const address = logout.url ?? metadata.logoutUrl;
    if (!address) return undefined;
    const plain = withQuery(new URL(address, metadata.authorizationUrl), {
      client_id: clientId,
      [logout.returnParameter]: signedOutUrl,
    });
    if (!logout.sendsIdToken) return plain;
    const hinted = withQuery(new URL(plain), { id_token_hint: idToken });
    return hinted.length <= MAX_LOGOUT_URL_LENGTH || logout.needsIdToken ? hinted : plain;
  }

  /** OpenID Connect Core §5.3.2. It comes over the same connection as plain JSON, and counts as that. */
  #signedUserInfo(text: string): Claims | undefined {
    const settings = this.#settings;
    let claims: Claims;
    try {
      claims = claimsOf(text.trim());
    } catch {
      return undefined;
    }
    const { iss, aud = settings.clientId } = claims;
    const isOurs = iss === undefined || issuerOf(settings, claims) !== undefined;
    return isOurs && [aud].flat().includes(settings.clientId) ? claims : undefined;
  }
}
