import { AuthError, FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField } from '@bearerkit/core/internal';
import { forbidden } from '../access.ts';
import { principalOf } from '../caller.ts';
import type { Context } from '../context.ts';
import type { Pass, SignedIn } from '../gate.ts';
import { type OpenLink, readLink } from '../mail/mail-links.ts';
import type { LinkType } from '../mail/texts.ts';
import type { HashJob } from '../passwords/hash-queue.ts';
import type { Delivery, Proven } from '../proofs.ts';
import { type Change, changeUser } from '../users/directory.ts';
import { isPlainEmail } from '../users/email.ts';
import { hasIdentity } from '../users/links.ts';
import { hasStamp } from '../users/stamps.ts';
import { readUserInput, type UserInput } from '../users/user-input.ts';

/** The body as the fields of a user. `user` is absent for a new one. */
export async function inputOf(
  { call, passkeys, credentials }: Context,
  user?: UserRecord,
): Promise<UserInput> {
  const { returnTo: _page, currentPassword, ...rest } = (await call.body()).fields;
  const fields: Record<string, unknown> = rest;
  // A profile may have fields of these names, so they are ours only where they can be meant.
  const hasProof = currentPassword !== undefined || (passkeys && fields.passkey !== undefined);
  if (hasProof) for (const name of ['code', 'recoveryCode', 'passkey']) delete fields[name];
  if (credentials.sessions?.hasBearer) delete fields.deliver;
  const input = readUserInput(fields);
  if (input.email === undefined || input.email === user?.email || isPlainEmail(input.email))
    return input;
  throw invalidField(
    'email',
    'must be a plain address, with no invisible or imitated characters and no `!` or `%`.',
  );
}

/** How the client of a sign-in wants its session. */
export async function deliveryOf({ call, credentials }: Context): Promise<Delivery> {
  const { sessions } = credentials;
  const { deliver = 'cookie' } = (await call.body()).fields;
  if (sessions?.hasBearer && deliver !== 'token' && deliver !== 'cookie')
    throw invalidField('deliver', 'must be `token` or `cookie`.');
  if (!sessions || deliver !== 'token') return undefined;
  if (sessions.hasBearer) return deliver;
  throw new FlowError(400, 'request_invalid', 'This app gives no tokens.', {
    field: 'deliver',
    hint: 'Give `bearer: true` to `sessions`.',
  });
}

/** For `changesFor`, where users write to their own account. */
export const ON_THEMSELF = async (): Promise<boolean> => false;

/** A place in the hashing queue, which is given up if the client hangs up. */
export const jobOf = ({ call }: Context, job?: HashJob): HashJob => ({
  ...job,
  signal: call.request.signal,
});

/** The caller's own account. */
export async function ownUser(context: Context): Promise<UserRecord> {
  const { user } = await context.caller();
  if (user) return user;
  throw new AuthError('forbidden', {
    hint: 'The caller has no account in this flow. If they came through a provider, give `link` as `onLogin`.',
  });
}

/** The caller's account, if the request has a caller with one. */
export async function maybeOwnUser(context: Context): Promise<UserRecord | undefined> {
  try {
    return (await context.caller()).user;
  } catch (error) {
    if (error instanceof AuthError && error.status === 401) return undefined;
    throw error;
  }
}

/** Opens the body's mailed link. A ban refuses it meanwhile. */
export async function openLink(context: Context, type: LinkType): Promise<OpenLink> {
  const { call, access, issuer } = context;
  const link = await readLink(context, type, (await call.body()).text('token'));
  if (link.isNewcomer) return link;
  // As the link would leave them, since the Rule may be waiting for this very proof.
  const user = { ...link.user, email: link.email, emailVerified: true };
  if (await access.admits(call.view, principalOf(issuer, user), user)) return link;
  throw forbidden('login');
}

/** Changes a user on the strength of a proof, unless a new password or email has overtaken it. */
export function updateProven(
  context: Context,
  proven: UserRecord,
  change: Change,
): Promise<UserRecord> {
  return changeUser(context, proven.id, (user) => {
    if (hasStamp(user, proven.securityStamp)) return change(user);
    throw new AuthError('token_revoked', { message: 'The account has changed. Sign in again.' });
  });
}

/** The same where the caller gets a new credential, which needs the gate's yes. */
export async function updateAndSignIn(
  context: Context,
  proven: Proven,
  change: Change,
): Promise<SignedIn> {
  const { proofs, identity } = proven;
  const { sessions } = context.credentials;
  // A session that is renewed stays subject to its provider, and to whatever would have ended it.
  // It is read first, since after the write any other request of the browser would remove it.
  const [first] = proofs;
  const how =
    first.by === 'credential'
      ? {
          renews: first.principal,
          held: await sessions?.successor(context.call),
          deliver: sessions?.deliveryOf(context.call),
        }
      : proven;
  let pass: Pass | undefined;
  const user = await updateProven(context, proven.user, async (current) => {
    const isNew = identity && !hasIdentity(current, identity);
    const changes = {
      ...(await change(current)),
      ...(isNew && { identities: [...current.identities, identity] }),
    };
    const verdict = await context.gate(context.view, { ...current, ...changes }, proofs);
    if (verdict instanceof Error) throw verdict;
    pass = verdict;
    return changes;
  });
  return (pass as Pass).signIn(context.call, user, how);
}
