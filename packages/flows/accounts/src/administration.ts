import { ConfigError } from '@bearerkit/core';
import type { UserIdentity, UserRecord } from '@bearerkit/core/extend';
import { invalidField, isObject } from '@bearerkit/core/internal';
import { type Account, toAccount } from './account.ts';
import { hasPart, type Parts } from './context.ts';
import { withFactors } from './factors/stored.ts';
import { importSecret, reencryptAll } from './factors/totp.ts';
import { randomText } from './secrets.ts';
import {
  addUser,
  endAccess,
  findByEmail,
  newUser,
  noSuchUser,
  removeFactors,
  removeUser,
  type UserChanges,
} from './users/directory.ts';
import { emailField, normalEmail } from './users/email.ts';
import { hasIdentity } from './users/links.ts';
import { refuseDropped } from './users/profile.ts';
import { newStamp } from './users/stamps.ts';
import { changesFor, readUserInput, takeBack, updateOther } from './users/user-input.ts';

/** What your own code may set on a user, beside the profile's fields. */
interface UserFields {
  email?: string;
  emailVerified?: boolean;
  roles?: readonly string[];
  password?: string;
  /** An existing hash, in place of `password`: bcrypt, Argon2, or any that `passwords.verifyLegacy` checks. */
  passwordHash?: string | null | undefined;
  /** The base32 secret that the user's authenticator app has already. It needs `totp`. */
  totpSecret?: string | null | undefined;
  /** Accounts at providers to add, which `link` then knows. */
  identities?: readonly UserIdentity[];
}

/** What an import keeps besides. */
interface ImportedFields {
  email: string;
  /** At most 64 bytes, and never one that another user has had. Default: a random UUID. */
  id?: string | number;
  createdAt?: Date | string;
}

/**
 * Manages users from your own code. No access rule or throttle applies, and no link is mailed. A
 * function that takes an `id` rejects with the FlowError `account_not_found` if nobody has it.
 */
export interface Administration<TProfile> {
  /** Rejects with the FlowError `email_taken`, `id_taken` or `identity_taken`. */
  createUser(fields: UserFields & ImportedFields & Partial<TProfile>): Promise<Account<TProfile>>;
  /** Another email together with a password is a `takeBack`. */
  updateUser(id: string, fields: UserFields & Partial<TProfile>): Promise<Account<TProfile>>;
  /**
   * Takes an account from a thief: it replaces the password, and removes all sessions, API keys,
   * links and second factors. Without a `password`, the owner then resets it.
   */
  takeBack(id: string, fields?: UserFields): Promise<Account<TProfile>>;
  findUser(email: string): Promise<Account<TProfile> | undefined>;
  /** Ends all of the user's access, and deletes them. */
  deleteUser(id: string): Promise<void>;
  /** Ends every session, token, mailed link and API key of the user. They can sign in again. */
  endAccess(id: string): Promise<void>;
  /** Removes the user's authenticator app, passkeys and recovery codes, and signs them out. */
  resetFactors(id: string): Promise<void>;
  /**
   * Encrypts every TOTP secret under the first `totp.encryptionKey`, so that the others can go.
   * `unreadable` has the ids of users whose secret no key opens.
   */
  reencryptSecrets(): Promise<{ changed: number; unreadable: string[] }>;
}

// A passkey holds the id, and has room for no more (WebAuthn §5.4.3).
const MAX_ID_BYTES = 64;

const TRUSTED = async (): Promise<boolean> => true;

function idArgument(owner: string, id: unknown): string {
  if (typeof id === 'string') return id;
  throw new ConfigError(owner, "takes an account's `id`, as text.");
}

function importedId(value: unknown): string {
  const id = Number.isSafeInteger(value) ? String(value) : value;
  if (typeof id === 'string' && /^\P{C}+$/u.test(id) && Buffer.byteLength(id) <= MAX_ID_BYTES)
    return id;
  throw invalidField('id', `must be a whole number, or text of at most ${MAX_ID_BYTES} bytes.`);
}

function importedTime(value: Date | string): number {
  const time = typeof value === 'string' || value instanceof Date ? new Date(value).getTime() : NaN;
  if (Number.isFinite(time)) return time;
  throw invalidField('createdAt', 'must be a Date, or text in ISO 8601.');
}

export function administration(parts: Parts): Administration<Record<string, unknown>> {
  const { users, passwords, totp, now } = parts;

  /** Gives the password's hash, and what else to write to the user. */
  async function read(fields: UserFields) {
    if (!isObject(fields)) throw new ConfigError('fields', 'must be an object.');
    const { passwordHash: given, totpSecret, identities = [], ...rest } = fields as UserFields;
    const input = readUserInput(rest);
    if (given && input.password !== undefined)
      throw new ConfigError('passwordHash', 'cannot be given with `password`.');
    if (totpSecret && !totp)
      throw new ConfigError('totpSecret', 'needs `accounts` to have `totp`.');
    let passwordHash = given === undefined || given === null ? undefined : passwords.import(given);
    // An unset environment variable must not make an admin without a password.
    if (!passwordHash && 'password' in rest) passwordHash = await passwords.hashNew(rest.password);

    async function change(user: UserRecord): Promise<UserChanges> {
      const stored = user.revision === 0 ? undefined : user;
      const added = identities.filter((identity) => !hasIdentity(user, identity));
      const changes = {
        ...(await changesFor(parts, stored, input, TRUSTED)),
        ...(added.length > 0 && { identities: [...user.identities, ...added] }),
      };
      await refuseDropped(parts, user.profile, input.profile);
      if (!totpSecret || !totp) return changes;
      const imported = await importSecret(totp, user.id, totpSecret);
      return { ...changes, ...withFactors(user, { totp: imported }), ...newStamp() };
    }
    return { email: input.email, passwordHash, change };
  }

  return {
    async createUser(fields) {
      emailField(fields?.email);
      const { id, createdAt, ...rest } = fields;
      if (id !== undefined && parts.isExistingTable)
        throw new ConfigError('id', 'is chosen by your own table.');
      const { passwordHash, change } = await read(rest);
      const kept = {
        ...(id !== undefined && { id: importedId(id) }),
        ...(createdAt !== undefined && { createdAt: importedTime(createdAt) }),
      };
      const blank = newUser({ ...kept, passwordHash }, now());
      return toAccount(await addUser(parts, { ...blank, ...(await change(blank)) }));
    },
    async updateUser(id, fields) {
      const { change, ...keys } = await read(fields);
      const target = await users.get(idArgument('updateUser', id));
      if (!target) throw noSuchUser();
      return toAccount(await updateOther(parts, target, keys, change));
    },
    async takeBack(id, fields = {}) {
      const { passwordHash, change } = await read(fields);
      const hash = passwordHash ?? (await passwords.hashNew(randomText(32)));
      return toAccount(await takeBack(parts, idArgument('takeBack', id), hash, change));
    },
    async findUser(value) {
      const email = normalEmail(value);
      const user = email === undefined ? undefined : await findByEmail(parts, email);
      return user && toAccount(user);
    },
    deleteUser: async (id) => removeUser(parts, idArgument('deleteUser', id)),
    async endAccess(id) {
      await endAccess(parts, idArgument('endAccess', id));
    },
    resetFactors: async (id) => removeFactors(parts, idArgument('resetFactors', id)),
    async reencryptSecrets() {
      if (hasPart(parts, 'totp')) return reencryptAll(parts);
      throw new ConfigError('reencryptSecrets', 'needs `accounts` to have `totp`.');
    },
  };
}
