import { AuthError } from '@bearerkit/core';
import { sha256 } from '@bearerkit/core/extend';
import {
  CENTURY_SECONDS,
  type CredentialFacts,
  type Issued,
  isObject,
  parseObject,
  updateRecord,
} from '@bearerkit/core/internal';
import { tagFor } from './key-format.ts';
import type { ApiKeyOwner, Settings } from './options.ts';

/** A key as stored. Times are in milliseconds. */
export interface StoredKey {
  readonly id: string;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly tenant?: string;
  readonly digest: string;
  readonly endsWith: string;
  readonly createdAt: number;
  readonly expiresAt?: number;
  readonly lastUsedAt?: number;
  /** The secrets that rotations have replaced, each with the end of its grace period. */
  readonly replaced?: readonly { readonly digest: string; readonly until: number }[];
  /** The owner's other names when the key was made, such as those from `map` and `enrich`. */
  readonly aliases?: readonly ApiKeyOwner[];
  /** What the standing compares with later endings. Version 1 has none. */
  readonly issued?: Issued;
  /** The app's own code made it, so `grantableScopes` does not bound it. */
  readonly byApp?: true;
}

/**
 * All keys of one owner. A Store is atomic only within one record, so this is the index as well:
 * no key can work without being listed, whatever crashes and whatever the store forgets.
 */
export interface OwnerRecord {
  readonly owner: ApiKeyOwner;
  readonly keys: readonly StoredKey[];
  /** The owners of keys that have this name among their aliases. */
  readonly seeAlso?: readonly ApiKeyOwner[];
}

const FORMAT = 2;
// For this long at least, an expired key is called expired and not unknown.
const LINGER_SECONDS = 86_400;

const isOptionalTime = (value: unknown): boolean => value === undefined || Number.isFinite(value);

const isStoredKey = (key: StoredKey | null): boolean =>
  typeof key?.id === 'string' &&
  typeof key.digest === 'string' &&
  Array.isArray(key.scopes) &&
  Number.isFinite(key.createdAt) &&
  isOptionalTime(key.expiresAt) &&
  (key.replaced === undefined ||
    (Array.isArray(key.replaced) && key.replaced.every((old) => Number.isFinite(old?.until))));

/** A record that cannot be read is an outage: taking it for empty would let a write destroy it. */
export function parseRecord(text: string): OwnerRecord {
  const record = parseObject(text);
  const isKnown = (record?.version === 1 || record?.version === FORMAT) && isObject(record.owner);
  if (isKnown && Array.isArray(record.keys) && record.keys.every(isStoredKey)) {
    const { owner, keys, seeAlso } = record as unknown as OwnerRecord;
    return { owner, keys, seeAlso };
  }
  throw new AuthError('store_unavailable', {
    hint: "An owner's API keys are stored in a form that this release cannot read. Did a later release write them?",
  });
}

/** What the standing needs to know of a key. An ending under its own name reaches it too. */
export function factsOf(key: StoredKey, owner: ApiKeyOwner, issuer: string): CredentialFacts {
  const { id, aliases = [], issued = { at: key.createdAt } } = key;
  return { kind: 'key', names: [owner, ...aliases, { issuer, subject: id }], issued };
}

/** It takes no clock, so that a wrong one cannot make the store forget a key early. */
function lifetimeOf({ keys, seeAlso }: OwnerRecord): number {
  const lives = keys.map(({ createdAt, expiresAt = Infinity }) => (expiresAt - createdAt) / 1000);
  return Math.min(Math.max(seeAlso ? Infinity : 0, ...lives) + LINGER_SECONDS, CENTURY_SECONDS);
}

const open = (owner: ApiKeyOwner, text: string | undefined): OwnerRecord =>
  text === undefined ? { owner, keys: [] } : parseRecord(text);

/** Where the record with this tag is stored. It holds the set-up, so another's key leads to none. */
export async function recordName({ prefix, issuer }: Settings, tag: string): Promise<string> {
  return `api-keys:${await sha256(`${prefix} ${tag} ${issuer}`)}`;
}

const nameFor = async (settings: Settings, owner: ApiKeyOwner): Promise<string> =>
  recordName(settings, await tagFor(settings, owner));

export async function readRecord(settings: Settings, owner: ApiKeyOwner): Promise<OwnerRecord> {
  return open(owner, await settings.store.get(await nameFor(settings, owner)));
}

/**
 * Atomic. `change` is asked again after a conflict. It may throw to refuse, or give `undefined`
 * to write nothing.
 */
export async function changeRecord(
  settings: Settings,
  owner: ApiKeyOwner,
  change: (record: OwnerRecord) => Partial<OwnerRecord> | undefined,
): Promise<void> {
  await updateRecord(settings.store, await nameFor(settings, owner), (text) => {
    const record = open(owner, text);
    const changes = change(record);
    const next = { version: FORMAT, ...record, ...changes };
    return changes && [JSON.stringify(next), lifetimeOf(next)];
  });
}

export function removeKeys(
  settings: Settings,
  owner: ApiKeyOwner,
  isMeant: (key: StoredKey) => boolean,
): Promise<void> {
  return changeRecord(settings, owner, ({ keys }) =>
    keys.some(isMeant) ? { keys: keys.filter((key) => !isMeant(key)) } : undefined,
  );
}

export async function deleteRecord(settings: Settings, owner: ApiKeyOwner): Promise<void> {
  await settings.store.delete(await nameFor(settings, owner));
}
