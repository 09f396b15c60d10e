import { AuthError, FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField, requireFreshProof } from '@bearerkit/core/internal';
import { type Context, hasPart } from '../context.ts';
import { checkPasskey } from '../factors/passkeys.ts';
import { checkRecoveryCode } from '../factors/recovery-codes.ts';
import { type Spend, wrongCode } from '../factors/stored.ts';
import { checkCode } from '../factors/totp.ts';
import { passwordField } from '../passwords/passwords.ts';
import { credentialProof, type Proof, type Proven } from '../proofs.ts';
import { secondsNow } from '../settings.ts';
import { isKnownDevice } from '../throttle/known-device.ts';
import { findByEmail } from '../users/directory.ts';
import { jobOf, ownUser, updateProven } from './steps.ts';

/** A password that was right. */
export interface ProvenPassword extends Proven {
  /** A better hash of it, to store. */
  readonly upgrade?: string;
}

function whyWrong({ passwords }: Context, user: UserRecord | undefined): string {
  if (!user) return 'No user has that email.';
  if (user.passwordHash === undefined) return 'The user has no password.';
  return passwords.canCheck(user.passwordHash)
    ? 'The password is wrong.'
    : 'The stored hash is of an unknown kind. Give `passwords.verifyLegacy`.';
}

/**
 * Throttles and checks the password in a field of the body, with the same work and the same
 * refusal whether or not there is a user.
 */
export async function provePassword(
  context: Context,
  field: string,
  who: UserRecord | string,
  isSignedIn = false,
): Promise<ProvenPassword> {
  const { call, throttle, passwords } = context;
  const password = passwordField(field, (await call.body()).fields[field]);
  const user = typeof who === 'string' ? await findByEmail(context, who) : who;
  const name = typeof who === 'string' ? who : (who.email ?? who.id);
  // A client with a token has no cookie, and strangers must not lock it out either.
  const isKnown = isSignedIn || (await isKnownDevice(context, call, user));
  if (!isKnown) await throttle.countAddress(call);
  const attempts = throttle.passwords(name, isKnown);
  // It counts only if it is checked, so that retries during an overload lock nobody out.
  let isCounted = false;
  const job = jobOf(context, {
    knownAs: isKnown ? user?.id : undefined,
    async onAdmitted() {
      await attempts.take();
      isCounted = true;
    },
  });
  const proof = await passwords.verify(password, user?.passwordHash, job).catch(async (error) => {
    if (isCounted && error instanceof FlowError) await attempts.giveBack();
    throw error;
  });
  if (!proof || !user) {
    const hint = whyWrong(context, user);
    // A 401 would tell a client that is signed in that it no longer is.
    if (typeof who !== 'string')
      throw new FlowError(403, 'password_wrong', 'The password is wrong.', { field, hint });
    const message = 'The email or the password is wrong.';
    throw new AuthError('credentials_invalid', { message, hint });
  }
  await attempts.clear().catch(async (error: unknown) => {
    await attempts.giveBack();
    throw error;
  });
  await throttle.uncountUnknownAddress(call);
  return { user, proofs: [{ by: 'password', at: secondsNow(context) }], upgrade: proof.upgrade };
}

/** Checks the body's `passkey`, `code` or `recoveryCode`, if it has one. */
export async function checkFactor(
  context: Context,
  user: UserRecord,
  gavePassword: boolean,
): Promise<{ proof: Proof; spend: Spend } | undefined> {
  const { call, throttle, policy } = context;
  const body = await call.body();
  const at = secondsNow(context);
  if (hasPart(context, 'passkeys') && body.fields.passkey) {
    const claimed = { user, gavePassword };
    const { spend, standsAlone } = await checkPasskey(context, body.fields.passkey, claimed);
    const by = standsAlone && !gavePassword ? 'verified-passkey' : 'passkey';
    return { spend, proof: { by, at } };
  }
  const [code, recoveryCode] = [body.optionalText('code'), body.optionalText('recoveryCode')];
  if (code && recoveryCode) throw invalidField('recoveryCode', 'cannot be given with `code`.');
  const proof = { by: 'code', at } as const;
  if (code && hasPart(context, 'totp'))
    return { proof, spend: await checkCode(context, user, code) };
  if (recoveryCode && policy.methodsOf(user).includes('recoveryCode'))
    return { proof, spend: await checkRecoveryCode(throttle, user, recoveryCode) };
  if (code || recoveryCode) throw wrongCode(code ? 'code' : 'recoveryCode');
  return undefined;
}

/** The same, and it uses the factor's answer up. */
export async function spendFactor(
  context: Context,
  user: UserRecord,
  gavePassword: boolean,
): Promise<Proof | undefined> {
  const checked = user.factors && (await checkFactor(context, user, gavePassword));
  if (checked) await updateProven(context, user, checked.spend);
  return checked?.proof;
}

/**
 * The proof for a lasting change: the password and the second factor in this request, or else a
 * recent sign-in. To change a way in, even a recent sign-in needs the password again, or a passkey
 * that stands in for it. The password is in `currentPassword`, or else in `field`.
 */
export async function freshProof(
  context: Context,
  { field = 'password', changesWayIn = false }: { field?: string; changesWayIn?: boolean } = {},
): Promise<Proven> {
  const user = await ownUser(context);
  const credential = credentialProof(await context.caller());
  const { fields } = await context.call.body();
  const name = fields.currentPassword === undefined ? field : 'currentPassword';
  const hasPassword = user.passwordHash !== undefined;
  const gavePassword = hasPassword && Boolean(fields[name]);
  const shown = gavePassword ? (await provePassword(context, name, user, true)).proofs : [];
  // A code is not looked at without the password, or a stolen cookie could use up the attempts.
  const mayShowFactor = gavePassword || !hasPassword || Boolean(fields.passkey);
  const factor = mayShowFactor ? await spendFactor(context, user, gavePassword) : undefined;
  const knowsPassword = gavePassword || factor?.by === 'verified-passkey';
  if (changesWayIn && hasPassword && !knowsPassword) throw invalidField(name, 'is required.');

  const needsFactor = user.factors !== undefined || credential.signIn.factorAtProvider;
  const isWhole = needsFactor ? factor && (knowsPassword || !hasPassword) : gavePassword;
  if (!isWhole) {
    requireFreshProof(credential.principal, context.now);
    return { user, proofs: [credential, ...shown] };
  }
  // Without a password it is no new sign-in, since the provider has not been asked.
  const endsAt = knowsPassword ? undefined : credential.endsAt;
  const renewed = { ...credential, at: secondsNow(context), endsAt };
  return { user, proofs: [renewed, ...shown, ...(factor ? [factor] : [])] };
}
