import { FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField } from '@bearerkit/core/internal';
import type { Context, With } from '../context.ts';
import { creationOptions, newPasskey } from '../factors/passkeys.ts';
import { newRecoveryCodes } from '../factors/recovery-codes.ts';
import { type Factors, factorsOf, withFactors } from '../factors/stored.ts';
import { beginSecret, confirmSecret } from '../factors/totp.ts';
import { credentialProof, type Proven, withProof } from '../proofs.ts';
import { secondsNow } from '../settings.ts';
import { newStamp } from '../users/stamps.ts';
import { freshProof } from './prove.ts';
import { ownUser, updateAndSignIn } from './steps.ts';

const PASSKEY_NAME = /^[^\p{Cc}\p{Zl}\p{Zp}]{1,100}$/u;

const noSuchFactor = (): FlowError =>
  new FlowError(404, 'factor_not_found', 'The account has no such factor.');

/** A sign-in that waits for the user's first factor. It opens the routes that add one, and no other. */
async function awaitingSetup(context: Context): Promise<Proven | undefined> {
  const signIn = await context.pending.find(context.call);
  return signIn?.user.factors ? undefined : signIn;
}

/** The user who may begin to add a factor. */
async function whoMayBegin(context: Context): Promise<UserRecord> {
  const waiting = await awaitingSetup(context);
  const { user } = waiting ?? (await freshProof(context, { changesWayIn: true }));
  // Each beginning stores a record, and no count of passwords has bounded this one.
  if (user.passwordHash === undefined) await context.throttle.countAddress(context.call);
  return user;
}

/** The user who may finish adding one. They gave their fresh proof to get the secret or the challenge. */
async function whoMayFinish(context: Context): Promise<Proven> {
  const waiting = await awaitingSetup(context);
  if (waiting) return waiting;
  return { user: await ownUser(context), proofs: [credentialProof(await context.caller())] };
}

/** Ends the user's sessions, and gives the caller a new credential. */
async function changeFactors(
  context: Context,
  proven: Proven,
  change: (factors: Factors) => Factors,
  hasNewCodes = false,
): Promise<object> {
  const made = hasNewCodes ? newRecoveryCodes(proven.user) : undefined;
  const signedIn = await updateAndSignIn(context, proven, (user) => ({
    ...withFactors(user, {
      ...change(factorsOf(user)),
      ...(made && { recoveryCodes: made.digests }),
    }),
    ...newStamp(),
  }));
  return { ...signedIn, ...(made && { recoveryCodes: made.codes }) };
}

/** Recovery codes that the user has saved stay good when they add another factor. */
const lacksCodes = ({ user }: Proven): boolean => !factorsOf(user).recoveryCodes?.length;

export async function beginTotp(context: Context & With<'totp'>): Promise<object> {
  return beginSecret(context, await whoMayBegin(context));
}

export async function confirmTotp(context: Context & With<'totp'>): Promise<object> {
  const proven = await whoMayFinish(context);
  const code = (await context.call.body()).text('code');
  const stored = await confirmSecret(context, proven.user, code);
  const withCode = withProof(proven, { by: 'code', at: secondsNow(context) });
  return changeFactors(context, withCode, () => ({ totp: stored }), lacksCodes(proven));
}

export async function deleteTotp(context: Context): Promise<object> {
  if (!factorsOf(await ownUser(context)).totp) throw noSuchFactor();
  const proven = await freshProof(context, { changesWayIn: true });
  return changeFactors(context, proven, () => ({ totp: undefined }));
}

export async function beginPasskey(context: Context & With<'passkeys'>): Promise<object> {
  return creationOptions(context, await whoMayBegin(context));
}

export async function addPasskey(context: Context & With<'passkeys'>): Promise<object> {
  const proven = await whoMayFinish(context);
  const body = await context.call.body();
  const name = body.optionalText('name')?.trim() || 'Passkey';
  if (!PASSKEY_NAME.test(name))
    throw invalidField('name', 'must be one line of up to 100 characters.');
  const added = await newPasskey(context, proven.user, body.fields.passkey, name);
  const withKey = withProof(proven, { by: 'passkey', at: secondsNow(context) });
  const change = (factors: Factors) => ({ passkeys: [...(factors.passkeys ?? []), added] });
  return changeFactors(context, withKey, change, lacksCodes(proven));
}

export async function deletePasskey(context: Context): Promise<object> {
  const { id } = context.call.params;
  const held = factorsOf(await ownUser(context)).passkeys;
  if (!held?.some((each) => each.id === id)) throw noSuchFactor();
  const proven = await freshProof(context, { changesWayIn: true });
  return changeFactors(context, proven, (factors) => ({
    passkeys: factors.passkeys?.filter((each) => each.id !== id),
  }));
}

export async function replaceRecoveryCodes(context: Context): Promise<object> {
  if (!(await ownUser(context)).factors) throw noSuchFactor();
  const proven = await freshProof(context, { changesWayIn: true });
  return changeFactors(context, proven, () => ({}), true);
}

export async function listFactors(context: Context): Promise<object> {
  const { totp, passkeys = [], recoveryCodes = [] } = factorsOf(await ownUser(context));
  return {
    totp: totp !== undefined,
    passkeys: passkeys.map(({ id, name, createdAt }) => ({
      id,
      name,
      createdAt: new Date(createdAt).toISOString(),
    })),
    recoveryCodesLeft: recoveryCodes.length,
  };
}
