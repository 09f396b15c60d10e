import { AuthError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField } from '@bearerkit/core/internal';
import { forbidden } from '../access.ts';
import { toAccount } from '../account.ts';
import { principalOf } from '../caller.ts';
import type { Context } from '../context.ts';
import type { SignedIn } from '../gate.ts';
import { LINK_SECONDS, type OpenLink } from '../mail/mail-links.ts';
import type { Mailer } from '../mail/mailer.ts';
import type { Delivery } from '../proofs.ts';
import { digest } from '../secrets.ts';
import { secondsNow } from '../settings.ts';
import { isKnownDevice, rememberDevice } from '../throttle/known-device.ts';
import { addUser, displace, findByEmail, isUnprovenClaim, newUser } from '../users/directory.ts';
import { mailboxOf } from '../users/email.ts';
import { protectedField } from '../users/profile.ts';
import { changesFor, protectedChange } from '../users/user-input.ts';
import { provePassword } from './prove.ts';
import { deliveryOf, inputOf, jobOf, ON_THEMSELF } from './steps.ts';

/** `user` is absent while the registration waits for its mailed link. */
export type Registered<TProfile = Record<string, unknown>> = Partial<SignedIn<TProfile>>;

const registrationKey = ({ issuer }: Context, email: string): string =>
  `registration:v1:${digest(`${issuer} ${mailboxOf(email)}`)}`;

/** The hash of the address's last registration. It serves only to tell why a sign-in fails. */
export const registeredHash = (context: Context, email: string): Promise<string | undefined> =>
  context.store.get(registrationKey(context, email));

/** Asks `access.newcomer` about a user with a password. */
export async function requireNewcomer(
  { view, access, issuer }: Context,
  user: UserRecord,
): Promise<void> {
  const allows = (shown: UserRecord): Promise<boolean> => {
    const caller = { principal: principalOf(issuer, shown), user: undefined };
    return access.allows('newcomer', { view, caller: async () => caller }, shown);
  };
  if (!(await allows(user))) throw forbidden('newcomer');
  // An address that is only typed may keep somebody out, but must not be what lets them in.
  if (user.emailVerified || (await allows({ ...user, email: 'somebody@unproven.invalid' }))) return;
  throw new AuthError('forbidden', {
    hint: '`access.newcomer` goes by an email that nobody has proven. Give `sendMail`, and leave out `requireVerifiedEmail: false`.',
  });
}

/** The gate's no withholds only the credential: the account may wait for an approval. */
async function createAndSignIn(
  context: Context,
  draft: UserRecord,
  deliver: Delivery,
): Promise<SignedIn> {
  const at = secondsNow(context);
  const verdict = await context.gate(context.view, draft, [{ by: 'password', at }]);
  const user = await addUser(context, draft);
  await context.mailer?.offerVerification(context.call, user);
  if (verdict instanceof Error) return { user: toAccount(user) };
  return verdict.signIn(context.call, user, { deliver });
}

/**
 * Stores no user, so that a stranger holds no address. The work and the answer are the same whether
 * or not the address has an account, and only the mail differs.
 */
async function awaitProof(context: Context, mailer: Mailer, draft: UserRecord): Promise<void> {
  const { email = '', passwordHash = '' } = draft;
  const holder = await findByEmail(context, email);
  if (holder && !isUnprovenClaim(context, holder))
    await mailer.sendAlreadyRegistered(holder, email);
  else await mailer.sendVerification({ ...draft, emailVerified: false }, email);
  const key = registrationKey(context, email);
  await context.store.set(key, passwordHash, LINK_SECONDS['verify-email']);
}

export async function register(context: Context): Promise<Registered> {
  const { call, access, throttle, passwords, now } = context;
  const mailer = context.verifiedEmailOf === 'nobody' ? undefined : context.mailer;
  await access.require('register', context);
  const deliver = await deliveryOf(context);
  const input = await inputOf(context);
  if (!input.email) throw invalidField('email', 'is required.');
  const field = protectedChange(input, undefined, context.protectedFields);
  if (field) throw protectedField(field);
  await throttle.countAddress(call);
  const changes = await changesFor(context, undefined, input, ON_THEMSELF);
  // No hash yet, so that none is made for somebody who is refused.
  const unhashed = newUser({ ...changes, emailVerified: !!mailer, passwordHash: '' }, now());
  await requireNewcomer(context, unhashed);
  const job = jobOf(context, { isRegistration: true });
  const draft = { ...unhashed, passwordHash: await passwords.hashNew(input.password, job) };
  if (!mailer) return createAndSignIn(context, draft, deliver);
  await awaitProof(context, mailer, draft);
  if (!deliver) await rememberDevice(context, call, draft);
  return {};
}

/** Makes the account of somebody who has registered, and has now proven their address. */
export async function finishRegistration(context: Context, link: OpenLink): Promise<SignedIn> {
  const { call, store, now } = context;
  const deliver = await deliveryOf(context);
  const draft = { ...link.user, emailVerified: true, createdAt: now(), updatedAt: now() };
  // If a click were enough, the reader would make an account with a stranger's password.
  if (!(await isKnownDevice(context, call, draft))) await provePassword(context, 'password', draft);
  await requireNewcomer(context, draft);
  const holder = await findByEmail(context, link.email);
  if (holder) await displace(context, holder);
  const signedIn = await createAndSignIn(context, draft, deliver);
  // Last, so that an outage leaves the link good for another try.
  await Promise.all([link.spend(), store.delete(registrationKey(context, link.email))]);
  return signedIn;
}
