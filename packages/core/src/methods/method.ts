import { AuthError } from '../errors/auth-error.ts';
import type { Claims, Principal } from '../principal/principal.ts';
import type { Awaitable } from '../support/awaitable.ts';
import type { IssuerFacts } from '../verifiers/issuer-facts.ts';

/** What core needs to know about a request. An adapter supplies it. */
export interface RequestView<TRequest = unknown> {
  /** The framework's own request, which the app's functions get. */
  readonly native: TRequest;
  /** In capitals. */
  readonly method: string;
  /** The path and query, as received. */
  readonly url: string;
  /** Takes a lower-case name. Repeated headers are joined with a comma, as Fetch does. */
  header(name: string): string | undefined;
  /** The client's TLS certificate in DER, where the host has it. */
  certificate?(): Uint8Array | undefined;
  /** The request opens a socket, even though it has no `Upgrade` header. */
  readonly opensSocket?: boolean;
  /**
   * This request passed earlier, and its connection is still open. Judge the credential again, but
   * ask for no one-time proof and renew nothing, since no response is sent.
   */
  readonly isRecheck?: boolean;
  /** Its parts are judged one by one, as GraphQL's fields are. A rule then refuses only a part. */
  readonly hasParts?: true;
}

/** A credential as found in a request, not yet checked. */
export interface Credential {
  readonly value: string;
  /** A browser sends a cookie by itself, so such a request gets the origin check. */
  readonly from: 'header' | 'cookie' | 'query' | 'custom';
}

/** Header names and values to add to a response. */
export type HeaderList = readonly (readonly [name: string, value: string])[];

/** A credential that was accepted. */
export interface Authenticated<TClaims = Claims, TUser = unknown> {
  readonly principal: Principal<TClaims, TUser>;
  /** The access token for `auth.token`. Never a password or a session id. */
  readonly token?: string;
  /** To add to the handler's response. */
  readonly headers?: HeaderList;
  /** An API key: beside other credentials, it passes only rules that ask for a scope or a machine. */
  readonly narrow?: true;
}

/** One `WWW-Authenticate` challenge. Its values are escaped later. */
export interface Challenge {
  readonly scheme: string;
  readonly parameters: Readonly<Record<string, string | undefined>>;
}

/** The parameters that all challenges of one `createAuth` share. */
export interface ChallengeDefaults {
  readonly realm: string;
  readonly resource_metadata?: string;
}

/** The response to a refused request. Header names are in lower case. */
export interface Refusal {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** Finds one kind of credential in a request, and has it checked. */
export interface Method<TClaims = Claims, TUser = unknown> extends IssuerFacts {
  /** Gives `undefined` for "none here". Throws an AuthError for a request that is ambiguous. */
  find(request: RequestView): Credential | undefined;
  /** Throws or rejects with an AuthError to refuse. */
  authenticate(
    credential: Credential,
    request: RequestView,
  ): Awaitable<Authenticated<TClaims, TUser>>;
  /** Asked when this method's credential is refused, or when the request has none at all. */
  challenge?(error: AuthError, defaults: ChallengeDefaults): Challenge | undefined;
  /** Asked at the same times, to change the response: a redirect, another body, a header more. */
  adjustRefusal?(refusal: Refusal, error: AuthError, request: RequestView): Refusal;
  /** A sentence on where this method's credential goes, for the hint of `token_missing`. */
  readonly missingHint?: string;
  /** Origins that may send this method's cookie, besides those of `createAuth`. */
  readonly trustedOrigins?: readonly string[];
  /** It accepts nothing but API keys. */
  readonly keysOnly?: true;
  /** Is shown the `createAuth` that it was given to. Throws a ConfigError if that would be unsafe. */
  join?(setUp: {
    readonly methods: readonly Method<unknown>[];
    readonly position: number;
    readonly hasEnrich: boolean;
  }): void;
}

/** Whether a value can be used as a Method. */
export function isMethod(value: unknown): value is Method<unknown> {
  const method = value as Method | null | undefined;
  return typeof method?.find === 'function' && typeof method.authenticate === 'function';
}

/** The challenge of RFC 6750 §3, under `Bearer` or a scheme that follows it. */
export function oauthChallenge(
  scheme: string,
  error: AuthError,
  defaults: ChallengeDefaults,
): Challenge {
  const body = error.toJSON();
  // §3.1: a request without a credential gets no error code, and none fits a rule's plain no.
  const plain = error.code === 'token_missing' || body.error === 'access_denied';
  const details = plain ? undefined : { error: body.error, error_description: body.message };
  return { scheme, parameters: { ...defaults, ...details, ...error.challenge } };
}

export const invalidRequest = (hint: string): AuthError =>
  new AuthError('request_invalid', { hint });

// Registered, so that the ESM and CommonJS copies of core agree.
const ANOTHERS = Symbol.for('bearerkit.anothers');

/** Marks an error after which the later Methods are asked, since the credential may be theirs. */
export const forAnotherMethod = (error: AuthError): AuthError =>
  Object.defineProperty(error, ANOTHERS, { value: true });

export const isForAnotherMethod = (error: unknown): boolean => ANOTHERS in Object(error);
