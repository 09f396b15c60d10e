import { ConfigError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { rolesPart, signInPart } from '@bearerkit/core/internal';
import { afterNewPassword } from '../factors/stored.ts';
import { digest } from '../secrets.ts';
import { normalEmail } from './email.ts';

/** A row of your users table. Other columns are ignored. */
export interface ExistingUser {
  readonly id: string | number | bigint;
  readonly email: string | null;
  /** `null` for a user who has no password. */
  readonly passwordHash: string | null;
  readonly roles?: readonly string[] | null;
  /** Leave it out, and bearerkit keeps track of it. */
  readonly emailVerified?: boolean;
  /** Your own fields, which clients and the rules in `access` see. */
  readonly profile?: Readonly<Record<string, unknown>>;
  readonly createdAt?: Date | null;
}

/** An {@link ExistingUser} in the words of a record. */
export type Row = Pick<UserRecord, 'id' | 'email' | 'passwordHash' | 'roles' | 'profile'> &
  Partial<Pick<UserRecord, 'emailVerified' | 'createdAt'>>;

/** What a state remembers of its row, by which we see what the app has changed since. */
interface Seen {
  readonly existingUser: typeof FORMAT;
  readonly email: string;
  readonly password: string;
}

const FORMAT = 1;

const seenOf = ({ email = '', passwordHash = '' }: Partial<Row>): Seen => ({
  existingUser: FORMAT,
  email: digest(email),
  password: digest(passwordHash),
});

export function rowOf(found: ExistingUser): Row {
  const { id, email, passwordHash, emailVerified, profile = {}, createdAt } = found;
  const roles = found.roles ?? [];
  const isValid = {
    id: id !== undefined && id !== null,
    passwordHash: passwordHash === null || typeof passwordHash === 'string',
    roles: Array.isArray(roles) && roles.every((role) => typeof role === 'string'),
    emailVerified: emailVerified === undefined || typeof emailVerified === 'boolean',
  };
  const wrong = Object.entries(isValid).find(([, isRight]) => !isRight)?.[0];
  if (wrong) {
    throw new ConfigError(
      'existingUsers',
      `got a row with a bad \`${wrong}\`. Give { id, email, passwordHash: text or null, roles?: a list of text, emailVerified?: true or false }.`,
    );
  }
  return {
    id: String(id),
    email: normalEmail(email),
    passwordHash: passwordHash || undefined,
    roles,
    profile,
    emailVerified,
    createdAt: createdAt instanceof Date ? createdAt.getTime() : undefined,
  };
}

export const isState = ({ profile }: UserRecord): boolean => profile.existingUser === FORMAT;

/** The part of a user that the table has no columns for. */
export function stateOf(user: Omit<UserRecord, 'revision'>): Omit<UserRecord, 'revision'> {
  const { id, emailVerified, identities, factors, securityStamp, createdAt, updatedAt } = user;
  const kept = { id, emailVerified, identities, factors, securityStamp, createdAt, updatedAt };
  return { ...kept, roles: [], profile: { ...seenOf(user) } };
}

/** What a state holds while we write its row, so that nobody takes the old row for the app's change. */
export const whileWriting = (row: Row): object => ({ replaces: JSON.stringify(seenOf(row)) });

/** What the app has done to a row since its state was written. */
export function changesSince(
  { profile: before }: UserRecord,
  row: Row,
): Record<'hasNewEmail' | 'hasNewPassword' | 'hasChanged' | 'mayBeAnother', boolean> {
  const seen = seenOf(row);
  const hasNewEmail = seen.email !== before.email;
  const hasNewPassword = seen.password !== before.password;
  const isOurWrite = before.replaces === JSON.stringify(seen);
  // Nothing that tells people apart has stayed, as when a table uses an id again.
  const mayBeAnother =
    before.isGone === true || (hasNewEmail && (hasNewPassword || !row.passwordHash));
  const hasChanged = !isOurWrite && (hasNewEmail || hasNewPassword || mayBeAnother);
  return { hasNewEmail, hasNewPassword, hasChanged, mayBeAnother };
}

/** The user as they are now. Factors go only with a row that was deleted, and has a new holder. */
export function joined(row: Row, state: UserRecord): UserRecord {
  const seen = seenOf(row);
  const { hasNewEmail, hasNewPassword } = changesSince(state, row);
  const factors = hasNewPassword ? afterNewPassword(state).factors : state.factors;
  const stamp = state.securityStamp;
  const rowDigest = Buffer.from(digest(JSON.stringify(row)), 'base64url');
  return {
    ...state,
    ...row,
    emailVerified: row.emailVerified ?? (state.emailVerified && !hasNewEmail),
    identities: hasNewEmail ? [] : state.identities,
    factors: hasNewEmail && state.profile.isGone ? undefined : factors,
    securityStamp: digest(`${signInPart(stamp)} ${seen.email} ${seen.password}`) + rolesPart(stamp),
    createdAt: row.createdAt ?? state.createdAt,
    // It follows the row too, so that no update writes back what the app has just replaced.
    revision: state.revision * 2 ** 24 + rowDigest.readUIntBE(0, 3),
  };
}
