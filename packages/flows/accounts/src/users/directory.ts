import { randomUUID } from 'node:crypto';
import { AuthError, ConfigError, FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { type Awaitable, stampAfter } from '@bearerkit/core/internal';
import type { Notices } from '../mail/notices.ts';
import type { Settings } from '../settings.ts';
import { spellingsOf } from './email.ts';
import { formerEmail, isProviderOnly, linksOf } from './links.ts';
import { newStamp } from './stamps.ts';

export type UserChanges = Partial<Omit<UserRecord, 'id' | 'createdAt' | 'updatedAt' | 'revision'>>;

/** It is asked again after a conflict, and may throw to refuse. */
export type Change = (user: UserRecord) => Awaitable<UserChanges>;

const MAX_CONFLICTS = 20;
const TAKEN = {
  email: 'That email already has an account.',
  id: 'That id already has an account.',
  identity: "That provider's account is linked to another user.",
};

export const noSuchUser = (): FlowError =>
  new FlowError(404, 'account_not_found', 'There is no such user.');

const taken = (what: keyof typeof TAKEN): FlowError =>
  new FlowError(409, `${what}_taken`, TAKEN[what], what === 'identity' ? {} : { field: what });

/** A user who is not stored yet, so that rules can be asked about them first. */
export function newUser(fields: Partial<UserRecord>, now: number): UserRecord {
  const blank = { emailVerified: false, roles: [], identities: [], profile: {}, revision: 0 };
  return { ...blank, ...newStamp(), id: randomUUID(), createdAt: now, updatedAt: now, ...fields };
}

/** What it takes to write a user, and to tell them. */
export type Writer = Settings & { readonly notices: Notices };

async function firstWith({ users }: Settings, emails: string[]): Promise<UserRecord | undefined> {
  return (await Promise.all(emails.map((email) => users.findByEmail(email)))).find(Boolean);
}

/** The user of that mailbox, whichever way its domain is spelt. */
export const findByEmail = (settings: Settings, email: string): Promise<UserRecord | undefined> =>
  firstWith(settings, spellingsOf(email));

/** The store itself refuses the same spelling. */
async function checkOtherSpelling(settings: Settings, { id, email }: UserRecord): Promise<void> {
  const holder = email && (await firstWith(settings, spellingsOf(email).slice(1)));
  if (holder && holder.id !== id) throw taken('email');
}

/** A store of the app's own may keep only the fields that it knows. */
async function checkKeepsFactors({ users }: Settings, { id, revision }: UserRecord): Promise<void> {
  const stored = await users.get(id);
  if (stored?.revision !== revision || stored.factors) return;
  throw new ConfigError('users', "must store a user's `factors`, and has dropped them.");
}

export async function addUser(settings: Settings, user: UserRecord): Promise<UserRecord> {
  const { users, standing, issuer } = settings;
  await checkOtherSpelling(settings, user);
  const { revision: _none, ...record } = user;
  const result = await users.create(record);
  if (!result.ok) throw taken(result.conflict === 'revision' ? 'id' : result.conflict);
  if (user.factors) await checkKeepsFactors(settings, result.user);
  if (user.identities.length > 0) await standing.noteAliases([{ issuer, subject: result.user.id }]);
  return result.user;
}

/** Changes a user atomically, and tells them what it means for them. */
export async function changeUser(parts: Writer, id: string, change: Change): Promise<UserRecord> {
  const { users, standing, notices, issuer, now } = parts;
  for (let conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
    const user = await users.get(id);
    if (!user) throw noSuchUser();
    const changes = await change(user);
    if (Object.keys(changes).length === 0) return user;
    const next = { ...user, ...changes, updatedAt: now() };
    if (next.email !== user.email) await checkOtherSpelling(parts, next);
    const result = await users.update({ ...next, securityStamp: stampAfter(user, next) });
    if (result.ok) {
      if (next.factors && !user.factors) await checkKeepsFactors(parts, result.user);
      await notices.ofChange(user, result.user);
      // An ending under a provider's name must reach a new link, and no longer a removed one.
      if (next.identities !== user.identities)
        await standing.noteAliases([{ issuer, subject: id }]);
      return result.user;
    }
    if (result.conflict === 'email' || result.conflict === 'identity') throw taken(result.conflict);
  }
  throw new AuthError('store_unavailable', { hint: 'A user kept changing during an update.' });
}

/** The same, and it ends the user's sessions, mailed links and keys, and unlinks their providers. */
export async function resetUser(parts: Writer, id: string, change: Change): Promise<UserRecord> {
  const names = [{ issuer: parts.issuer, subject: id }];
  const user = await changeUser(parts, id, async (current) => {
    const changes = await change(current);
    names.push(...linksOf(current));
    // Before the write, so that an outage cannot leave a new password beside the thief's keys.
    await parts.standing.end('credentials', names);
    return { identities: [], ...changes, ...newStamp() };
  });
  // And after it, for what the old password has made in between.
  await parts.standing.end('credentials', names);
  return user;
}

/** Ends every credential that the user has, under all of their names. */
export async function endAccess(parts: Writer, id: string): Promise<UserRecord> {
  const user = await changeUser(parts, id, newStamp);
  await parts.standing.end('access', [{ issuer: parts.issuer, subject: id }]);
  return user;
}

export async function removeUser(parts: Writer, id: string): Promise<void> {
  const user = await endAccess(parts, id);
  await parts.users.delete(id);
  await parts.notices.send('account-deleted', user);
}

export async function removeFactors(parts: Writer, id: string): Promise<void> {
  await changeUser(parts, id, () => ({ factors: undefined, ...newStamp() }));
}

/** Whether somebody typed the user's address and never proved it. An invitation is no such claim. */
export const isUnprovenClaim = ({ isExistingTable }: Settings, user: UserRecord): boolean =>
  !user.emailVerified &&
  (user.passwordHash !== undefined || isProviderOnly(user)) &&
  // The app's own table may need an email in every row.
  !isExistingTable;

/** Frees the holder's address if their claim to it is unproven, or `isWeaker`. Their account stays. */
export async function displace(
  parts: Writer,
  { id, email = '' }: UserRecord,
  isWeaker?: (holder: UserRecord) => boolean,
): Promise<void> {
  const former = formerEmail(email);
  const isFree = !(await parts.users.findByIdentity(former));
  await changeUser(parts, id, (user) => {
    if (user.email !== email || !(isUnprovenClaim(parts, user) || isWeaker?.(user))) return {};
    const identities = isFree && user.passwordHash ? [...linksOf(user), former] : linksOf(user);
    return { email: undefined, emailVerified: false, identities, ...newStamp() };
  });
}
