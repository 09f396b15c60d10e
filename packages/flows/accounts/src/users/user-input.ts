import { isDeepStrictEqual } from 'node:util';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField, sameRoles } from '@bearerkit/core/internal';
import { afterNewPassword } from '../factors/stored.ts';
import type { Settings } from '../settings.ts';
import { type Change, changeUser, resetUser, type UserChanges, type Writer } from './directory.ts';
import { emailField } from './email.ts';
import { type Profile, profileAfter } from './profile.ts';
import { newStamp } from './stamps.ts';

/** What somebody asks to store about a user. Absent fields stay as they are. */
export interface UserInput {
  readonly email?: string;
  readonly emailVerified?: boolean;
  readonly roles?: readonly string[];
  /** Not yet checked. */
  readonly password?: unknown;
  readonly profile: Profile;
}

const MAX_ROLES = 50;
const ROLE = /^[^\p{C},]{1,100}$/u;

function rolesField(value: unknown): string[] {
  // A form sends one role as text, and an empty text to say "none".
  const given = [value]
    .flat()
    .flatMap((item) => (typeof item === 'string' ? item.split(',') : [null]));
  const roles = [...new Set(given.map((role) => role?.trim()))].filter((role) => role !== '');
  if (roles.length <= MAX_ROLES && roles.every((role) => role && ROLE.test(role))) {
    return roles as string[];
  }
  throw invalidField('roles', `must be at most ${MAX_ROLES} names of up to 100 characters.`);
}

function verifiedField(value: unknown): boolean {
  if (value === true || value === 'true' || value === 'on') return true;
  if (value === false || value === 'false') return false;
  throw invalidField('emailVerified', 'must be true or false.');
}

export function readUserInput(fields: Profile): UserInput {
  const { email, emailVerified, roles, password, ...profile } = fields;
  return {
    email: email === undefined ? undefined : emailField(email),
    emailVerified: emailVerified === undefined ? undefined : verifiedField(emailVerified),
    roles: roles === undefined ? undefined : rolesField(roles),
    password: password === '' ? undefined : password,
    profile,
  };
}

/** The first protected field that the input would change. `user` is absent for a new one. */
export function protectedChange(
  input: UserInput,
  user: UserRecord | undefined,
  protectedFields: readonly string[],
): string | undefined {
  const movesEmail = input.email !== undefined && input.email !== user?.email;
  const verified = !movesEmail && (user?.emailVerified ?? false);
  if (input.roles && !sameRoles(input.roles, user?.roles ?? [])) return 'roles';
  if ((input.emailVerified ?? verified) !== verified) return 'emailVerified';
  return protectedFields.find(
    (name) =>
      Object.hasOwn(input.profile, name) &&
      !isDeepStrictEqual(input.profile[name], user?.profile[name]),
  );
}

/** What to write for a new password. */
export const passwordChanges = (user: UserRecord, passwordHash: string): UserChanges => ({
  passwordHash,
  ...afterNewPassword(user),
  ...newStamp(),
});

/** What to write for an input that has been allowed, but for its password. */
export async function changesFor(
  settings: Settings,
  user: UserRecord | undefined,
  { email, emailVerified, roles, profile }: UserInput,
  mayManage: () => Promise<boolean>,
): Promise<UserChanges> {
  const touchesProfile = !user || Object.keys(profile).length > 0;
  const movesEmail = email !== undefined && email !== user?.email;
  return {
    ...(touchesProfile && {
      profile: await profileAfter(settings, user?.profile, profile, mayManage),
    }),
    ...(movesEmail && { email, emailVerified: false, ...newStamp() }),
    // With no email of its own, a session shows the provider's, which this must not vouch for.
    ...(emailVerified !== undefined && (email ?? user?.email) && { emailVerified }),
    ...(roles && { roles }),
  };
}

/** Leaves nothing of whoever held the account: no session, key, link or second factor. */
export function takeBack(
  parts: Writer,
  id: string,
  passwordHash: string,
  change: Change,
): Promise<UserRecord> {
  return resetUser(parts, id, async (user) => ({
    factors: undefined,
    ...(await change({ ...user, factors: undefined, identities: [] })),
    passwordHash,
  }));
}

/** Changes another's account, as an admin or the app does. A new email and password take it back. */
export async function updateOther(
  parts: Writer,
  target: UserRecord,
  { email, passwordHash }: { email?: string; passwordHash?: string },
  change: Change,
): Promise<UserRecord> {
  const movesEmail = email !== undefined && email !== target.email;
  if (movesEmail && passwordHash) return takeBack(parts, target.id, passwordHash, change);
  return changeUser(parts, target.id, async (user) => {
    // Whoever had the last address may have linked a provider by it. The password remains as a way in.
    const unlinked = movesEmail && user.passwordHash !== undefined && { identities: [] };
    const changes = { ...unlinked, ...(await change({ ...user, ...unlinked })) };
    return {
      ...changes,
      ...(passwordHash && passwordChanges({ ...user, ...changes }, passwordHash)),
    };
  });
}
