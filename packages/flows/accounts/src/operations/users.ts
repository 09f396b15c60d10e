import { AuthError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField } from '@bearerkit/core/internal';
import type { Action } from '../access.ts';
import { toAccount } from '../account.ts';
import type { Context } from '../context.ts';
import { randomText } from '../secrets.ts';
import {
  addUser,
  type Change,
  newUser,
  noSuchUser,
  removeFactors,
  removeUser,
} from '../users/directory.ts';
import { linksOf } from '../users/links.ts';
import { protectedField } from '../users/profile.ts';
import {
  changesFor,
  protectedChange,
  takeBack as takeAccountBack,
  updateOther,
} from '../users/user-input.ts';
import { shownLinks } from './links.ts';
import { freshProof } from './prove.ts';
import { requireNewcomer } from './register.ts';
import {
  inputOf,
  jobOf,
  maybeOwnUser,
  ON_THEMSELF,
  ownUser,
  updateAndSignIn,
  updateProven,
} from './steps.ts';

/** The user in the path. Only a caller who may act on them learns whether they exist. */
async function targetOf(context: Context, action: Action): Promise<UserRecord> {
  const target = await context.users.get(context.call.params.id as string);
  await context.access.require(action, context, target);
  if (target) return target;
  throw noSuchUser();
}

/** Not an admin's own account, which would spare them the password that its changes need. */
async function otherManaged(context: Context, field: string): Promise<UserRecord> {
  const target = await targetOf(context, 'manage');
  if ((await ownUser(context)).id === target.id) throw protectedField(field);
  return target;
}

/** There is no caller only where `access` lets everyone act, and then a proof would add nothing. */
async function requireFreshCaller(context: Context, field?: string): Promise<void> {
  if (await maybeOwnUser(context)) await freshProof(context, { field });
}

async function requireManage(context: Context, field: string, target?: UserRecord) {
  if (!(await context.access.allows('manage', context, target))) throw protectedField(field);
}

/** For `changesFor`. Where `access` lets everyone write, there may be no caller. */
const mayManage = (context: Context, target?: UserRecord) => (): Promise<boolean> =>
  context.access.allows('manage', context, target).catch((error) => {
    if (error instanceof AuthError && error.status === 401) return false;
    throw error;
  });

export async function showAccount(context: Context): Promise<object> {
  const user = await ownUser(context);
  const can: Record<string, boolean> = {};
  for (const action of ['changePassword', 'show', 'update', 'delete'] as const) {
    can[action] = await context.access.allows(action, context, user);
  }
  for (const action of ['create', 'list', 'manage'] as const) {
    can[action] = await context.access.allows(action, context);
  }
  can.changePassword &&= user.passwordHash !== undefined;
  return { user: toAccount(user), can };
}

export async function createUser(context: Context): Promise<object> {
  await context.access.require('create', context);
  const input = await inputOf(context);
  if (!input.email) throw invalidField('email', 'is required.');
  const field = protectedChange(input, undefined, context.protectedFields);
  if (field) await requireManage(context, field);
  await requireFreshCaller(context, 'currentPassword');
  await context.throttle.countAddress(context.call);
  const job = jobOf(context, { isRegistration: true });
  const passwordHash =
    input.password === undefined ? undefined : await context.passwords.hashNew(input.password, job);
  const changes = await changesFor(context, undefined, input, mayManage(context));
  const user = await addUser(context, newUser({ ...changes, passwordHash }, context.now()));
  if (passwordHash) await context.mailer?.offerVerification(context.call, user);
  return { user: toAccount(user) };
}

export async function listUsers(context: Context): Promise<object> {
  await context.access.require('list', context);
  const limit = context.call.query.get('limit');
  const { users, cursor } = await context.users.list({
    cursor: context.call.query.get('cursor') || undefined,
    limit: limit ? Number(limit) : undefined,
  });
  return { users: users.map(toAccount), cursor };
}

export async function showUser(context: Context): Promise<object> {
  const target = await targetOf(context, 'show');
  const isSelf = (await maybeOwnUser(context))?.id === target.id;
  const seesLinks = isSelf || (await mayManage(context, target)());
  return { user: toAccount(target), ...(seesLinks && { links: shownLinks(target) }) };
}

async function updateSelf(context: Context, self: UserRecord): Promise<object> {
  const { call, mailer, protectedFields } = context;
  const sent = await inputOf(context, self);
  if (sent.password !== undefined)
    throw invalidField('password', 'is changed at /change-password.');
  const newEmail = sent.email === self.email ? undefined : sent.email;
  // With mail, the address changes only once its link is opened, so a typo locks nobody out.
  const input = { ...sent, email: mailer ? undefined : newEmail };
  const change: Change = (current) => {
    const field = protectedChange(input, current, protectedFields);
    if (field) throw protectedField(field);
    return changesFor(context, current, input, ON_THEMSELF);
  };
  if (!newEmail) return { user: toAccount(await updateProven(context, self, change)) };

  const proven = await freshProof(context, { field: 'currentPassword', changesWayIn: true });
  // Somebody who never proved the address that let them in must not swap it for one that would not.
  if (!self.emailVerified && linksOf(self).length === 0)
    await requireNewcomer(context, { ...self, email: newEmail, emailVerified: !!mailer });
  if (!mailer) return updateAndSignIn(context, proven, change);
  await context.throttle.countAddress(call);
  const user = await updateProven(context, self, change);
  await mailer.sendVerification(user, newEmail);
  return { user: toAccount(user), pendingEmail: newEmail };
}

export async function updateUser(context: Context): Promise<object> {
  const target = await targetOf(context, 'update');
  const self = await maybeOwnUser(context);
  if (self?.id === target.id) return updateSelf(context, self);
  const input = await inputOf(context, target);
  await requireFreshCaller(context, 'currentPassword');
  let passwordHash: string | undefined;
  if (input.password !== undefined) {
    await requireManage(context, 'password', target);
    await context.throttle.countAddress(context.call);
    passwordHash = await context.passwords.hashNew(input.password, jobOf(context));
  }
  const keys = { email: input.email, passwordHash };
  const user = await updateOther(context, target, keys, async (current) => {
    const movesEmail = input.email !== undefined && input.email !== current.email;
    const field = movesEmail ? 'email' : protectedChange(input, current, context.protectedFields);
    if (field) await requireManage(context, field, current);
    return changesFor(context, current, input, mayManage(context, current));
  });
  return { user: toAccount(user) };
}

/** Without a `password`, nobody knows the new one, and the owner resets it. */
export async function takeBack(context: Context): Promise<object> {
  const target = await otherManaged(context, 'password');
  const input = await inputOf(context, target);
  await freshProof(context, { field: 'currentPassword' });
  await context.throttle.countAddress(context.call);
  const hash = await context.passwords.hashNew(input.password ?? randomText(32), jobOf(context));
  const change = (user: UserRecord) => changesFor(context, user, input, mayManage(context, user));
  return { user: toAccount(await takeAccountBack(context, target.id, hash, change)) };
}

export async function deleteUser(context: Context): Promise<undefined> {
  const target = await targetOf(context, 'delete');
  await requireFreshCaller(context);
  await removeUser(context, target.id);
}

export async function resetFactors(context: Context): Promise<undefined> {
  const target = await otherManaged(context, 'factors');
  await freshProof(context);
  await removeFactors(context, target.id);
}
