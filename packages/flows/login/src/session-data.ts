import type { AuthErrorCode, Principal } from '@bearerkit/core';
import type { FlowSession, TokenAnswer } from '@bearerkit/core/internal';

/** The lists of a Principal that follow the provider's latest ID token. */
export const LISTS = ['roles', 'groups', 'permissions'] as const;
export type List = (typeof LISTS)[number];

/** The provider's tokens. Times are in milliseconds. */
export interface Tokens {
  readonly accessToken?: string;
  readonly refreshToken?: string;
  readonly refreshAt: number;
  readonly expiresAt: number;
}

/** What a login keeps in a session, which is stored encrypted. */
export interface LoginData {
  readonly version: 1;
  /** Absent in what the first release stored. */
  readonly revision?: 2;
  /** Absent in what the first release stored, whose ID tokens all name their client alone or in `azp`. */
  readonly clientId?: string;
  /** The login's `name`, by which `customerLogins` finds the customer. */
  readonly name?: string;
  /** The API that the `parameters` function named, for each refresh. */
  readonly resource?: string;
  /** Who the verifier said it was, after `map` and before `onLogin`. */
  readonly identity: Pick<Principal, 'issuer' | 'subject'>;
  /** The one from the sign-in, which shows the issuer and client, and goes to the logout page. */
  readonly idToken: string;
  /** Absent for a session that began with an ID token alone. */
  readonly tokens?: Tokens;
  /** The lists that `onLogin` left alone. */
  readonly follows: readonly List[];
  /** Userinfo was asked at sign-in, so the provider may keep lists there. */
  readonly usesUserInfo?: boolean;
  /** Those lists as of the last refresh. */
  readonly latest?: Partial<Principal>;
  /** Held by the one request that is refreshing. */
  readonly lease?: { readonly id: string; readonly until: number };
  /** The last refresh found the provider, or something else that it needs, unavailable. */
  readonly outage?: {
    readonly code?: AuthErrorCode;
    readonly hint?: string;
    readonly until: number;
  };
}

export type Session = FlowSession<LoginData>;

const DEFAULT_LIFETIME_SECONDS = 3600;
// So that a token does not expire on its way to the next service.
const EARLY_MS = 30_000;

export function tokensOf(grant: TokenAnswer, now: number, previous?: Tokens): Tokens {
  const lifetime = (grant.expiresInSeconds ?? DEFAULT_LIFETIME_SECONDS) * 1000;
  return {
    accessToken: grant.accessToken,
    refreshToken: grant.refreshToken ?? previous?.refreshToken,
    refreshAt: now + lifetime - Math.min(EARLY_MS, lifetime / 4),
    expiresAt: now + lifetime,
  };
}
