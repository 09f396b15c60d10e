import { FlowError } from '@bearerkit/core';
import type { UserIdentity, UserRecord } from '@bearerkit/core/extend';
import type { Context } from '../context.ts';
import type { SignedIn } from '../gate.ts';
import { digest } from '../secrets.ts';
import { isProviderOnly, linksOf } from '../users/links.ts';
import { newStamp } from '../users/stamps.ts';
import { freshProof } from './prove.ts';
import { ownUser, updateAndSignIn } from './steps.ts';

const idOf = ({ issuer, subject }: UserIdentity): string =>
  digest(JSON.stringify([issuer, subject])).slice(0, 22);

/** A user's links as clients see them. */
export const shownLinks = (user: UserRecord): object[] =>
  linksOf(user).map((link) => ({ id: idOf(link), issuer: link.issuer, subject: link.subject }));

export async function listLinks(context: Context): Promise<object> {
  return { links: shownLinks(await ownUser(context)) };
}

function without(user: UserRecord, id: string | undefined): UserIdentity[] {
  if (!linksOf(user).some((link) => idOf(link) === id))
    throw new FlowError(404, 'link_not_found', 'The account has no such link.');
  if (isProviderOnly(user) && linksOf(user).length === 1)
    throw new FlowError(409, 'last_link', 'The account has no other way to sign in.');
  return user.identities.filter((link) => idOf(link) !== id);
}

/** The new stamp ends the sessions that came through the link. */
export async function deleteLink(context: Context): Promise<SignedIn> {
  const { id } = context.call.params;
  // First, so that no code is used up for nothing.
  without(await ownUser(context), id);
  const proven = await freshProof(context, { changesWayIn: true });
  return updateAndSignIn(context, proven, (user) => ({
    identities: without(user, id),
    ...newStamp(),
  }));
}
