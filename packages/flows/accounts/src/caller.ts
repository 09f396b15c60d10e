import type { Claims, Principal } from '@bearerkit/core';
import { createPrincipal, type UserRecord } from '@bearerkit/core/extend';
import { objectMap, overlay } from '@bearerkit/core/internal';
import { toAccount } from './account.ts';

/** What a credential remembers of the sign-in that led to it. */
export interface SignIn {
  /** When the user last showed every factor, in seconds since the epoch. */
  readonly signedInAt?: number;
  /** RFC 8176. It holds `mfa` only if the gate has accepted a second factor. */
  readonly amr?: readonly string[];
  /** That factor was a provider's. */
  readonly factorAtProvider?: boolean;
}

/** Who sent a request. `user` is absent unless they are one of this flow's users. */
export interface Caller {
  readonly principal: Principal;
  readonly user: UserRecord | undefined;
  /** They are a user of another `accounts` flow on the same sessions. */
  readonly isOfAnotherFlow?: boolean;
  readonly signIn?: SignIn;
}

// A Principal must not hold the hash, so the record that was checked is found by its `user`.
const records = objectMap<object, { issuer: string; user: UserRecord; signIn: SignIn }>();

/**
 * What the stored user, as read for this request, says about the caller. Of a provider's `claims`,
 * `amr` goes, since only the gate says which factors count.
 */
export function principalFields(
  issuer: string,
  user: UserRecord,
  signIn: SignIn = {},
  { amr: _providers, ...provided }: Claims = {},
): Partial<Principal> & Pick<Principal, 'issuer' | 'subject'> {
  const account = toAccount(user);
  records.set(account, { issuer, user, signIn });
  const { id: subject, email, emailVerified, roles } = user;
  const claims: Record<string, unknown> = provided;
  if (signIn.signedInAt !== undefined) claims.auth_time = signIn.signedInAt;
  if (signIn.amr?.length) claims.amr = signIn.amr;
  return { issuer, subject, kind: 'user', email, emailVerified, roles, claims, user: account };
}

/** The user's Principal. `base` is a provider's or a credential's, whose other fields stay. */
export function principalOf(
  issuer: string,
  user: UserRecord,
  signIn?: SignIn,
  base?: Principal<unknown>,
): Principal {
  const fields = principalFields(issuer, user, signIn, base?.claims as Claims | undefined);
  return createPrincipal({ ...overlay(base ?? {}, fields), issuer, subject: user.id });
}

/** The caller as the flow with this issuer sees them. Every check of whose user they are is here. */
export function asCaller(issuer: string, principal: Principal): Caller {
  const read = records.get(principal.user as object);
  if (read?.issuer === issuer) return { principal, user: read.user, signIn: read.signIn };
  return { principal, user: undefined, isOfAnotherFlow: read !== undefined };
}
