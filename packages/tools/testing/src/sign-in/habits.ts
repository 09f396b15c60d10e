import type { TokenOptions } from '../tokens/token-options.ts';

type Claims = Record<string, unknown>;

/** Where a provider's sign-in is served. */
export interface Endpoints {
  readonly authorization_endpoint: string;
  readonly token_endpoint: string;
  readonly userinfo_endpoint?: string;
  readonly end_session_endpoint?: string;
}

/** What a client asked for, in an authorization request or for itself. */
export interface Asked {
  readonly clientId: string;
  readonly scopes: readonly string[];
  readonly parameters: URLSearchParams;
}

/** An error of RFC 6749, which the endpoint puts in its answer. */
export class OAuthError extends Error {
  readonly code: string;
  readonly status: number;
  /** Further members of the answer. */
  readonly more: Claims;

  constructor(code: string, description: string, status = 400, more: Claims = {}) {
    super(description);
    this.more = more;
    this.code = code;
    this.status = status;
  }
}

/** How one provider exchanges tokens, where it departs from RFC 8693. */
export interface ExchangeHabits {
  readonly grantType?: string;
  readonly tokenField?: string;
  /** Its error for a token that is not its own, or not live. */
  badToken(): OAuthError;
  /** What to lay over the new token. Throws an OAuthError for a request that it would refuse. */
  token(asked: Asked, subject: Claims): TokenOptions;
}

/** The value of a parameter without which the provider refuses a request. */
export function required({ parameters }: Asked, ...names: string[]): string {
  const value = names.map((name) => parameters.get(name)).find(Boolean);
  if (value) return value;
  throw new OAuthError('invalid_request', `The parameter ${names.join(' or ')} is missing.`);
}

/** How one provider signs people in, where it departs from plain OpenID Connect. */
export interface Habits {
  readonly endpoints: Endpoints;
  /** Further addresses of the same endpoints, which discovery does not name. */
  readonly alsoAt?: readonly Endpoints[];
  /** The address of a user who was given none. */
  readonly exampleEmail?: string;
  /** Whether the callback has the `iss` of RFC 9207. */
  readonly namesIssuer?: boolean;
  /** Whether the user's email and name are given without the scopes for them. */
  readonly ignoresProfileScopes?: boolean;
  /** Claims that only userinfo has. */
  readonly thin?: readonly string[];
  /** What a refresh gives: no refresh token, the same, a further one, or one that ends the old. */
  readonly rotation: 'none' | 'same' | 'further' | 'single use';
  /** What the logout page reads. Default: the standard's parameters, none of them required. */
  readonly logout?: {
    readonly returnParameter?: string;
    readonly needsOneOf?: readonly string[];
    readonly endsRefresh?: boolean;
  };
  /** Gives what to lay over both of the user's tokens, or throws an OAuthError. */
  admit?(asked: Asked, user: TokenOptions): TokenOptions;
  /** Default: for the scope `offline_access`. */
  givesRefreshToken?(asked: Asked, isFirstConsent: boolean): boolean;
  /** What to lay over a JWT access token, or an opaque token, or `undefined` for none. */
  accessToken?(asked: Asked): TokenOptions | string | undefined;
  /** What to lay over the ID token's claims. */
  idClaims?(asked: Asked): Claims;
  /** What to lay over a machine's token. Throws an OAuthError for a request that names no API. */
  machineToken?(asked: Asked): TokenOptions;
  /** Absent where the provider exchanges no tokens. */
  readonly exchange?: ExchangeHabits;
  /** Changes the token endpoint's answer. */
  tokenAnswer?(answer: Claims): Claims;
  /** Changes the userinfo answer, or throws an OAuthError. */
  userInfo?(info: Claims, asked: Asked): Claims;
}

/** For a provider that gives refresh tokens in another way, and does not know the scope. */
export function refuseOfflineAccess({ scopes }: Asked): TokenOptions {
  if (!scopes.includes('offline_access')) return {};
  throw new OAuthError('invalid_scope', 'This provider has no scope offline_access.');
}
