import { AuthError, FlowError } from '@bearerkit/core';
import { invalidField } from '@bearerkit/core/internal';
import type { Context, With } from '../context.ts';
import { checkPasskey, requestOptions } from '../factors/passkeys.ts';
import { forgetPending, type PendingSignIn, signInExpired } from '../factors/pending.ts';
import { emailUnverified, isFactorMissing, type SignedIn } from '../gate.ts';
import { type Proofs, withProof } from '../proofs.ts';
import { secondsNow } from '../settings.ts';
import { emailField } from '../users/email.ts';
import { formerEmail } from '../users/links.ts';
import { checkFactor, freshProof, type ProvenPassword, provePassword } from './prove.ts';
import { registeredHash } from './register.ts';
import { deliveryOf, jobOf, ownUser, updateAndSignIn } from './steps.ts';

/** A sign-in whose password was right, and which is not finished. Nobody is signed in. */
export interface Waiting {
  readonly user?: undefined;
  /** Its `code` is `second_factor_required` or `second_factor_setup_required`. */
  readonly refusal: FlowError;
  /** The fields that the user can answer with. */
  readonly methods: readonly string[];
  /** For a client without cookies, which sends it back with the second factor. */
  readonly pending?: string;
}

/** The password is not that of the address's holder, but others may have a claim to the address. */
async function otherClaimant(context: Context, email: string): Promise<ProvenPassword | undefined> {
  const { call, users, passwords, throttle } = context;
  const password = (await call.body()).text('password');
  const [displaced, registered] = await Promise.all([
    users.findByIdentity(formerEmail(email)),
    registeredHash(context, email),
  ]);
  if (displaced && (await passwords.verify(password, displaced.passwordHash, jobOf(context)))) {
    // Only this attempt: clearing the count would buy guesses at the holder's password.
    await throttle.passwords(email, false).giveBack();
    return { user: displaced, proofs: [{ by: 'password', at: secondsNow(context) }] };
  }
  if (registered && (await passwords.verify(password, registered, jobOf(context))))
    throw emailUnverified('The user has registered, and has not opened the mailed link.');
  return undefined;
}

export async function signIn(context: Context): Promise<SignedIn | Waiting> {
  const { call, users, mailer } = context;
  const deliver = await deliveryOf(context);
  const email = emailField((await call.body()).fields.email);
  const proven = await provePassword(context, 'password', email).catch(async (error) => {
    const isWrong = error instanceof AuthError && error.code === 'credentials_invalid';
    const other = isWrong && (await otherClaimant(context, email));
    if (other) return other;
    throw error;
  });
  const { proofs, upgrade } = proven;
  const verdict = await context.gate(context.view, proven.user, proofs);
  if (verdict instanceof FlowError && verdict.code === 'email_unverified')
    await mailer?.offerVerification(call, proven.user, proven.user.email ?? email);
  if (verdict instanceof Error && !isFactorMissing(verdict)) throw verdict;
  // If this loses a race or meets an outage, the old hash still works and the next sign-in tries.
  const upgrading = upgrade ? users.update({ ...proven.user, passwordHash: upgrade }) : undefined;
  const upgraded = await upgrading?.catch(() => undefined);
  const user = upgraded?.ok ? upgraded.user : proven.user;
  if (!(verdict instanceof Error)) return verdict.signIn(call, user, { deliver });
  const pending = await context.pending.start(call, { user, proofs, deliver });
  return { refusal: verdict, methods: context.policy.methodsOf(user), pending };
}

async function pendingOf(context: Context): Promise<PendingSignIn> {
  const waiting = await context.pending.find(context.call);
  if (waiting) return waiting;
  throw signInExpired();
}

export async function finishSignIn(context: Context): Promise<SignedIn> {
  const waiting = await pendingOf(context);
  const gavePassword = waiting.proofs[0].by === 'password';
  const factor = await checkFactor(context, waiting.user, gavePassword);
  if (!factor) throw invalidField('code', 'is required, or another second factor.');
  await waiting.spend();
  return updateAndSignIn(context, withProof(waiting, factor.proof), factor.spend);
}

/** What a page must ask for, after a reload or a provider's redirect. */
export async function showWaiting(context: Context): Promise<object> {
  return { methods: context.policy.methodsOf((await pendingOf(context)).user) };
}

export async function cancelWaiting(context: Context): Promise<undefined> {
  await (await context.pending.find(context.call))?.spend();
  forgetPending(context, context.call);
}

/** Renews the caller's credential with a fresh proof, for the lasting changes that follow. */
export async function confirm(context: Context): Promise<SignedIn> {
  return updateAndSignIn(context, await freshProof(context), () => ({}));
}

export async function signInByPasskey(context: Context & With<'passkeys'>): Promise<SignedIn> {
  const deliver = await deliveryOf(context);
  const { user, spend } = await checkPasskey(context, (await context.call.body()).fields.passkey);
  const proofs: Proofs = [{ by: 'verified-passkey', at: secondsNow(context) }];
  return updateAndSignIn(context, { user, proofs, deliver }, spend);
}

/** What a browser needs to ask a passkey for one of these. */
export const passkeyChallenge =
  (purpose: 'sign-in' | 'second factor' | 'confirm') =>
  async (context: Context & With<'passkeys'>): Promise<object> => {
    const self = purpose === 'confirm' ? await ownUser(context) : undefined;
    const waiting = purpose === 'second factor' ? await pendingOf(context) : undefined;
    await context.throttle.countAddress(context.call);
    return requestOptions(context, self ?? waiting?.user, self !== undefined);
  };
