import { FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { toAccount } from '../account.ts';
import type { Context, With } from '../context.ts';
import { factorRequired, type SignedIn } from '../gate.ts';
import type { OpenLink } from '../mail/mail-links.ts';
import { credentialProof } from '../proofs.ts';
import { displace, findByEmail, type UserChanges } from '../users/directory.ts';
import { formerEmail, hasIdentity, isProviderOnly, linksOf } from '../users/links.ts';
import { newStamp } from '../users/stamps.ts';
import { provePassword, spendFactor } from './prove.ts';
import { finishRegistration } from './register.ts';
import { maybeOwnUser, openLink, ownUser, updateAndSignIn, updateProven } from './steps.ts';

/** Takes the address from whoever has a weaker claim to it than the reader of this link. */
async function freeAddress(context: Context, { user, email }: OpenLink): Promise<void> {
  const holder = await findByEmail(context, email);
  if (!holder || holder.id === user.id) return;
  // An address that was lost to a provider's word goes back to the account that now proves it.
  const hadIt = hasIdentity(user, formerEmail(email));
  await displace(context, holder, (each) => hadIt && isProviderOnly(each));
}

export async function verifyEmail(context: Context): Promise<SignedIn> {
  const link = await openLink(context, 'verify-email');
  if (link.isNewcomer) return finishRegistration(context, link);
  const { user, email } = link;
  // The link shows who reads the mail, not who chose the password. If a click were enough, it
  // would vouch for an account that a stranger has registered with the reader's address.
  const isSignedIn = (await maybeOwnUser(context))?.id === user.id;
  if (!isSignedIn) {
    await provePassword(context, 'password', user);
    if (user.factors && !(await spendFactor(context, user, true))) throw factorRequired();
  }
  if (email === user.email) {
    const verified = await updateProven(context, user, () => ({ emailVerified: true }));
    // Last, so that an outage leaves the link good for another try.
    await link.spend();
    return { user: toAccount(verified) };
  }
  await freeAddress(context, link);
  // The new stamp uses the link up.
  const move = (current: UserRecord): UserChanges => ({
    email,
    emailVerified: true,
    identities: linksOf(current),
    ...newStamp(),
  });
  if (!isSignedIn) return { user: toAccount(await updateProven(context, user, move)) };
  const proofs = [credentialProof(await context.caller())] as const;
  return updateAndSignIn(context, { user, proofs }, move);
}

export async function sendVerification(context: Context & With<'mailer'>): Promise<object> {
  const user = await ownUser(context);
  if (!user.email || user.emailVerified) {
    throw new FlowError(409, 'nothing_to_verify', 'The account has no unverified email.');
  }
  await context.throttle.countAddress(context.call);
  await context.mailer.sendVerification(user, user.email);
  return {};
}
