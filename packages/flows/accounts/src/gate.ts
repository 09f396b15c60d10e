import { type AuthError, FlowError } from '@bearerkit/core';
import type { FlowCall, UserRecord } from '@bearerkit/core/extend';
import type { LoginResult } from '@bearerkit/core/internal';
import { forbidden, type RuleView } from './access.ts';
import { type Account, toAccount } from './account.ts';
import { principalOf } from './caller.ts';
import type { Credentials, HowToIssue, RequestRules, Tokens } from './credentials/credentials.ts';
import { sessionData } from './credentials/session-credentials.ts';
import type { FactorPolicy } from './factors/policy.ts';
import { type Proofs, type Terms, termsOf } from './proofs.ts';
import type { Settings } from './settings.ts';
import { rememberDevice } from './throttle/known-device.ts';

/** A user who has just been given a credential. */
export interface SignedIn<TProfile = Record<string, unknown>> extends Tokens {
  readonly user: Account<TProfile>;
}

/** The gate's yes, and the only way to a credential. Both functions take the user as stored. */
export interface Pass {
  /** Issues the session or the JWT. */
  signIn(call: FlowCall, user: UserRecord, how: HowToIssue): Promise<SignedIn>;
  /** What makes a `login` start the session. */
  loginResult(user: UserRecord): LoginResult;
}

/** Decides who gets a credential. Ask before writing, about the user as they will be stored. */
export type Gate = (
  view: RuleView,
  user: UserRecord,
  proofs: Proofs,
) => Promise<Pass | AuthError | FlowError>;

export const emailUnverified = (hint: string): FlowError =>
  new FlowError(403, 'email_unverified', 'The email must be verified first.', { hint });

export const factorRequired = (): FlowError =>
  new FlowError(401, 'second_factor_required', 'A second factor is required.');

/** Whether the refusal is one that a second factor would lift. */
export const isFactorMissing = (refusal: Error): refusal is FlowError =>
  refusal instanceof FlowError && refusal.status === 401;

/** What a login's Principal becomes for a local user. */
export function loginFields(issuer: string, user: UserRecord): LoginResult {
  const { id: subject, email, emailVerified, roles } = user;
  return { issuer, subject, email, emailVerified, roles };
}

function factorRefusal(policy: FactorPolicy, user: UserRecord, [first]: Proofs): FlowError {
  if (policy.methodsOf(user).length > 0) return factorRequired();
  if (user.factors) {
    const message = 'The second factor cannot be checked here.';
    return new FlowError(403, 'second_factor_unavailable', message, {
      hint: 'The user has a second factor, and this `accounts` lacks its option: `totp` or `passkeys`.',
    });
  }
  const hint = '`requireSecondFactor` applies to the user.';
  return first.by === 'credential'
    ? new FlowError(409, 'last_factor', 'The account must keep a second factor.', { hint })
    : new FlowError(401, 'second_factor_setup_required', 'A second factor must be set up first.', {
        hint,
      });
}

export interface GateRules extends RequestRules {
  /** Whose email must be verified. A provider vouches for a user who has no password. */
  readonly verifiedEmailOf: 'everybody' | 'users with a password' | 'nobody';
}

export function createGate(parts: Settings & GateRules, issue: Credentials['issue']): Gate {
  const { issuer, access, policy, verifiedEmailOf } = parts;

  const passFor = (terms: Terms): Pass => ({
    async signIn(call, user, how) {
      if (!how.deliver) await rememberDevice(parts, call, user);
      return { user: toAccount(user), ...(await issue(call, user, terms, how)) };
    },
    loginResult: (user) => ({
      ...loginFields(issuer, user),
      flowData: sessionData(issuer, user, terms),
    }),
  });

  return async (view, user, proofs) => {
    const isConcerned = verifiedEmailOf === 'everybody' || user.passwordHash !== undefined;
    if (verifiedEmailOf !== 'nobody' && isConcerned && !user.emailVerified) {
      return emailUnverified(
        'The user has no verified email. Signing in with the password mails them a link. If you know the address to be theirs, set `emailVerified: true`.',
      );
    }
    const [first] = proofs;
    const terms = termsOf(proofs);
    const base = 'principal' in first ? first.principal : undefined;
    const principal = principalOf(issuer, user, terms, base);
    if (!(await access.admits(view, principal, user))) return forbidden('login');
    if (await policy.isMet(user, terms, principal)) return passFor(terms);
    return factorRefusal(policy, user, proofs);
  };
}
