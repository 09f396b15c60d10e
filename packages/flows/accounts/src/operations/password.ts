import { FlowError } from '@bearerkit/core';
import type { Context, With } from '../context.ts';
import type { SignedIn } from '../gate.ts';
import { deadLink } from '../mail/mail-links.ts';
import { rememberDevice } from '../throttle/known-device.ts';
import { findByEmail, resetUser } from '../users/directory.ts';
import { emailField } from '../users/email.ts';
import { isProviderOnly } from '../users/links.ts';
import { hasStamp } from '../users/stamps.ts';
import { passwordChanges } from '../users/user-input.ts';
import { freshProof } from './prove.ts';
import { deliveryOf, jobOf, openLink, ownUser, updateAndSignIn } from './steps.ts';

export async function changePassword(context: Context): Promise<SignedIn> {
  const user = await ownUser(context);
  await context.access.require('changePassword', context, user);
  // It would be a way in that outlives the provider.
  if (user.passwordHash === undefined) {
    const field = 'currentPassword';
    throw new FlowError(403, 'password_wrong', 'The account has no password.', { field });
  }
  const proven = await freshProof(context, { field: 'currentPassword', changesWayIn: true });
  const { password } = (await context.call.body()).fields;
  const hash = await context.passwords.hashNew(password, jobOf(context, { knownAs: user.id }));
  return updateAndSignIn(context, proven, (current) => passwordChanges(current, hash));
}

export async function forgotPassword(context: Context & With<'mailer'>): Promise<object> {
  await context.access.require('resetPassword', context);
  const email = emailField((await context.call.body()).fields.email);
  await context.throttle.countAddress(context.call);
  await context.mailer.sendReset(context.call, email, async () => {
    const user = await findByEmail(context, email);
    return user && !isProviderOnly(user) ? user : undefined;
  });
  return {};
}

export async function resetPassword(context: Context): Promise<object> {
  const { call, access, passwords, throttle } = context;
  await access.require('resetPassword', context);
  const deliver = await deliveryOf(context);
  const body = await call.body();
  const link = await openLink(context, 'reset-password');
  const { id, securityStamp } = link.user;
  const hash = await passwords.hashNew(body.fields.password, jobOf(context, { knownAs: id }));
  await Promise.all([
    throttle.passwords(link.email, false).clear(),
    throttle.passwords(link.email, true).clear(),
    throttle.restartCodes('totp', id),
  ]);
  const user = await resetUser(context, id, (current) => {
    // The new stamp is what uses the link up.
    if (
      !hasStamp(current, securityStamp) ||
      current.email !== link.email ||
      isProviderOnly(current)
    )
      throw deadLink();
    // Factors outlast a reset, so whoever added them must not get a verified email out of it.
    const emailVerified = current.emailVerified || !current.factors;
    return { ...passwordChanges(current, hash), emailVerified };
  });
  if (!deliver) await rememberDevice(context, call, user);
  return {};
}
