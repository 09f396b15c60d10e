import { createHash, randomUUID } from 'node:crypto';
import type { KeyRing } from '../keys/key-ring.ts';
import { randomId, unlessEmpty } from '../providers/claims.ts';
import type { Answer, Provider } from '../providers/provider.ts';
import { mint } from '../tokens/mint.ts';
import type { TokenOptions } from '../tokens/token-options.ts';
import { exchangeToken, TOKEN_EXCHANGE } from './exchange.ts';
import { type Asked, type Endpoints, type Habits, OAuthError } from './habits.ts';
import { claimsIn, clientOf, parametersOf, returnUrl, sendBack } from './messages.ts';
import { type FakeUser, optionsFor } from './user.ts';

type Claims = Record<string, unknown>;

/** One sign-in of one person to one client. */
interface Grant extends Asked {
  readonly sid: string;
  readonly user: FakeUser;
  /** What the provider made of the request, such as an organization. */
  readonly admitted: TokenOptions;
  readonly signedInAt: number;
  readonly isOffline: boolean;
}

const CODE_LIFETIME_MS = 600_000;
const MAX_REMEMBERED = 10_000;
const PROFILE = ['sub', 'name', 'preferred_username', 'email', 'email_verified', 'groups', 'hd'];

function remember<T>(records: Map<string, T>, key: string, value: T): string {
  if (records.size >= MAX_REMEMBERED) records.delete(records.keys().next().value as string);
  records.set(key, value);
  return key;
}

const invalidGrant = (problem: string): OAuthError => new OAuthError('invalid_grant', problem);

function askedBy(clientId: string, parameters: URLSearchParams): Asked {
  return { clientId, parameters, scopes: parameters.get('scope')?.match(/\S+/g) ?? [] };
}

function checkRequest({ parameters }: Asked): void {
  if (parameters.get('response_type') !== 'code') {
    throw new OAuthError('unsupported_response_type', 'A fake has only the code flow.');
  }
  if (parameters.has('code_challenge') && parameters.get('code_challenge_method') !== 'S256') {
    throw new OAuthError('invalid_request', 'code_challenge_method must be S256.');
  }
}

/** A provider's authorization, token, userinfo and logout endpoints. */
export class AuthorizationServer {
  /** Who signs in next. `null` is somebody who cancels. */
  user: FakeUser | null = {};
  readonly #current: () => Provider;
  readonly #keys: KeyRing;
  readonly #now: () => number;
  readonly #codes = new Map<string, Grant>();
  readonly #refreshTokens = new Map<string, Grant>();
  readonly #accessTokens = new Map<string, { grant: Grant; expiresAt: number }>();
  readonly #consents = new Map<string, true>();

  constructor(current: () => Provider, keys: KeyRing, now: () => number) {
    this.#keys = keys;
    this.#current = current;
    this.#now = now;
  }

  async answer(
    endpoint: keyof Endpoints,
    request: Request,
    user: FakeUser | null = this.user,
  ): Promise<Answer> {
    const parameters = await parametersOf(request);
    try {
      if (endpoint === 'authorization_endpoint') return this.#authorize(parameters, user);
      if (endpoint === 'end_session_endpoint') return this.#logOut(parameters);
      if (endpoint === 'userinfo_endpoint') return { body: this.#userInfo(request) };
      const body = this.#token(request, parameters);
      return { cacheControl: 'no-store', body: this.#habits.tokenAnswer?.(body) ?? body };
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      const body = { error: error.code, error_description: error.message, ...error.more };
      return { status: error.status, body };
    }
  }

  get #habits(): Habits {
    return this.#current().signIn as Habits;
  }

  #authorize(parameters: URLSearchParams, user: FakeUser | null): Answer {
    const callback = returnUrl(parameters, 'redirect_uri');
    const clientId = parameters.get('client_id');
    if (!clientId) throw new OAuthError('invalid_request', 'client_id is missing.');
    const iss = this.#habits.namesIssuer ? this.#current().issuer : undefined;
    const byForm = parameters.get('response_mode') === 'form_post';
    const back = (fields: Record<string, string>) =>
      sendBack(callback, { ...fields, state: parameters.get('state'), iss }, byForm);
    try {
      const grant = this.#grant(askedBy(clientId, parameters), user);
      return back({ code: remember(this.#codes, randomId(), grant) });
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      return back({ error: error.code, error_description: error.message });
    }
  }

  #grant(asked: Asked, user: FakeUser | null): Grant {
    checkRequest(asked);
    if (!user) {
      const isSilent = asked.parameters.get('prompt') === 'none';
      throw new OAuthError(isSilent ? 'login_required' : 'access_denied', 'Nobody signed in.');
    }
    const admitted = this.#habits.admit?.(asked, user) ?? {};
    const consent = JSON.stringify([asked.clientId, user.subject]);
    const isOffline =
      this.#habits.givesRefreshToken?.(asked, !this.#consents.has(consent)) ??
      asked.scopes.includes('offline_access');
    if (isOffline) remember(this.#consents, consent, true);
    return { ...asked, user, admitted, isOffline, sid: randomUUID(), signedInAt: this.#now() };
  }

  #token(request: Request, form: URLSearchParams): Claims {
    if (request.method !== 'POST') throw new OAuthError('invalid_request', 'Use POST.', 405);
    const { clientId, isConfidential } = clientOf(request, form);
    const type = form.get('grant_type');
    if (type === 'authorization_code') return this.#exchangeCode(clientId, form);
    if (type === 'refresh_token') return this.#refresh(clientId, form.get('refresh_token') ?? '');
    if (!isConfidential) throw new OAuthError('invalid_client', 'The client gave no secret.', 401);
    const asked = askedBy(clientId, form);
    const provider = this.#current();
    const { exchange, machineToken } = this.#habits;
    if (exchange && type === (exchange.grantType ?? TOKEN_EXCHANGE)) {
      return exchangeToken(provider, this.#keys, exchange, asked, this.#now());
    }
    if (type !== 'client_credentials' || !machineToken) {
      throw new OAuthError('unsupported_grant_type', 'This provider has no such grant.');
    }
    const base = { clientId, scopes: unlessEmpty(asked.scopes) };
    const options = optionsFor(provider, 'machine', base, machineToken(asked));
    const token = mint(provider, options, this.#now());
    return { token_type: 'Bearer', access_token: token, expires_in: provider.lifetimeSeconds };
  }

  #exchangeCode(clientId: string, form: URLSearchParams): Claims {
    const code = form.get('code') ?? '';
    const grant = this.#codes.get(code);
    this.#codes.delete(code);
    if (grant?.clientId !== clientId || this.#now() > grant.signedInAt + CODE_LIFETIME_MS) {
      throw invalidGrant('The code is unknown, used, late or for another client.');
    }
    const { parameters } = grant;
    if (form.get('redirect_uri') !== parameters.get('redirect_uri')) {
      throw invalidGrant('redirect_uri is not that of the authorization request.');
    }
    const verifier = form.get('code_verifier');
    const challenge = verifier && createHash('sha256').update(verifier).digest('base64url');
    if (challenge !== parameters.get('code_challenge')) {
      throw invalidGrant('code_verifier does not fit code_challenge.');
    }
    return {
      ...this.#tokens(grant, parameters.get('nonce') ?? undefined),
      refresh_token: grant.isOffline ? remember(this.#refreshTokens, randomId(), grant) : undefined,
    };
  }

  #refresh(clientId: string, token: string): Claims {
    const grant = this.#refreshTokens.get(token);
    if (grant?.clientId !== clientId) {
      throw invalidGrant('The refresh token is unknown, used or ended.');
    }
    const { rotation } = this.#habits;
    const tokens = this.#tokens(grant, undefined);
    if (rotation === 'none') return tokens;
    if (rotation === 'same') return { ...tokens, refresh_token: token };
    if (rotation === 'single use') this.#refreshTokens.delete(token);
    return { ...tokens, refresh_token: remember(this.#refreshTokens, randomId(), grant) };
  }

  #tokens(grant: Grant, nonce: string | undefined): Claims {
    const { lifetimeSeconds } = this.#current();
    const access = this.#habits.accessToken ? this.#habits.accessToken(grant) : {};
    const accessToken = typeof access === 'object' ? this.#mint('user', grant, access) : access;
    const expiresAt = this.#now() + lifetimeSeconds * 1000;
    if (accessToken) remember(this.#accessTokens, accessToken, { grant, expiresAt });
    const omitted = Object.fromEntries((this.#habits.thin ?? []).map((name) => [name, undefined]));
    return {
      token_type: 'Bearer',
      access_token: accessToken,
      expires_in: accessToken ? lifetimeSeconds : undefined,
      scope: grant.scopes.join(' '),
      id_token: grant.scopes.includes('openid')
        ? this.#idToken(grant, { ...omitted, nonce })
        : undefined,
    };
  }

  #idToken(grant: Grant, more: Claims): string {
    const habits = this.#habits;
    const lacks = (scope: string) => !habits.ignoresProfileScopes && !grant.scopes.includes(scope);
    const claims = {
      name: lacks('profile') ? undefined : (grant.user.name ?? 'Ada Lovelace'),
      ...(lacks('email') && { email: undefined, email_verified: undefined }),
      ...(grant.parameters.has('max_age') && { auth_time: Math.floor(grant.signedInAt / 1000) }),
      ...habits.idClaims?.(grant),
      ...more,
    };
    return this.#mint('id', grant, { audience: grant.clientId, claims });
  }

  #mint(shape: 'user' | 'id', grant: Grant, own: TokenOptions): string {
    const provider = this.#current();
    const { clientId, scopes, admitted, sid, signedInAt } = grant;
    const { name: _, claims, ...user } = grant.user;
    const email = user.email ?? this.#habits.exampleEmail ?? 'ada@example.com';
    const layers = [{ ...user, email, clientId, scopes }, admitted, own, { claims }];
    const session = { sid, auth_time: Math.floor(signedInAt / 1000) };
    return mint(provider, optionsFor(provider, shape, ...layers), this.#now(), session);
  }

  #userInfo(request: Request): Claims {
    const token = /^bearer (.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
    const held = this.#accessTokens.get(token ?? '');
    if (!held || this.#now() >= held.expiresAt || !held.grant.scopes.includes('openid')) {
      throw new OAuthError('invalid_token', 'This is no live access token of a sign-in.', 401);
    }
    const { grant } = held;
    const claims = claimsIn(this.#idToken(grant, {}));
    const info = Object.fromEntries(PROFILE.map((name) => [name, claims[name]]));
    return this.#habits.userInfo?.(info, grant) ?? info;
  }

  #logOut(parameters: URLSearchParams): Answer {
    const {
      returnParameter = 'post_logout_redirect_uri',
      needsOneOf,
      endsRefresh,
    } = this.#habits.logout ?? {};
    if (needsOneOf && !needsOneOf.some((name) => parameters.get(name))) {
      throw new OAuthError('invalid_request', `${needsOneOf.join(' or ')} is missing.`);
    }
    const isStandard = returnParameter === 'post_logout_redirect_uri';
    const staysHere = isStandard && !parameters.has(returnParameter);
    const back = staysHere ? undefined : returnUrl(parameters, returnParameter);
    const { sid } = claimsIn(parameters.get('id_token_hint'));
    for (const [token, grant] of endsRefresh ? this.#refreshTokens : []) {
      if (grant.sid === sid) this.#refreshTokens.delete(token);
    }
    return back ? sendBack(back, { state: parameters.get('state') }) : { body: 'Signed out.' };
  }
}
