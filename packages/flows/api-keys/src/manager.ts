// Makes, lists and ends keys, for the app's code and for the routes. Each change can be applied
// twice, since a store's client may repeat a swap whose answer was lost and then report a conflict.
import { FlowError } from '@bearerkit/core';
import { sha256 } from '@bearerkit/core/extend';
import { credentialOf, namesOf } from '@bearerkit/core/internal';
import type { KeyFields } from './fields.ts';
import { newKey, tagFor } from './key-format.ts';
import type { ApiKeyOwner, Settings } from './options.ts';
import { holdingsOf, isAmong, ownerName } from './owners.ts';
import {
  changeRecord,
  deleteRecord,
  factsOf,
  readRecord,
  removeKeys,
  type StoredKey,
} from './records.ts';

/** A key as its owner sees it. It holds nothing secret. Times are in ISO 8601. */
export interface ApiKey {
  /** The `subject` of its Principal. Rotation keeps it. */
  readonly id: string;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly tenant?: string;
  /** The last four characters of the key, to tell it by. */
  readonly endsWith: string;
  readonly createdAt: string;
  readonly expiresAt?: string;
  /** Up to `lastUseIntervalSeconds` early. */
  readonly lastUsedAt?: string;
  /** Until then a secret that was replaced still works. */
  readonly graceEndsAt?: string;
}

/** A key together with its secret, which is shown this once. */
export type IssuedKey = ApiKey & { readonly key: string };

/** Whose keys an operation is about. The routes limit it, and the app's own code is trusted. */
export interface Reach {
  readonly owner: ApiKeyOwner;
  /** Only this tenant's keys are seen. */
  readonly tenant?: string;
  /** Rejects unless the caller may hold such a key. */
  approve?(key: Pick<KeyFields, 'scopes' | 'tenant'>): Promise<void>;
}

/** A key, and the name under which it is stored. */
interface Found {
  readonly key: StoredKey;
  readonly owner: ApiKeyOwner;
}

const MAX_REPLACED = 3;
const MAX_SEE_ALSO = 100;

const toIso = (time: number | undefined): string | undefined =>
  time === undefined ? undefined : new Date(time).toISOString();

function describe(key: StoredKey, time: number): ApiKey {
  const { id, name, scopes, tenant, endsWith, replaced = [] } = key;
  const graceEnd = Math.max(time, ...replaced.map(({ until }) => until));
  return {
    id,
    name,
    scopes,
    tenant,
    endsWith,
    createdAt: toIso(key.createdAt) as string,
    expiresAt: toIso(key.expiresAt),
    lastUsedAt: toIso(key.lastUsedAt),
    graceEndsAt: graceEnd > time ? toIso(graceEnd) : undefined,
  };
}

const isExpired = ({ expiresAt = Infinity }: StoredKey, time: number): boolean => time >= expiresAt;

// The id stays out of the error, since a key is easily given in its place.
const notFound = (): FlowError =>
  new FlowError(404, 'api_key_not_found', 'The owner has no such API key.');

const tooMany = (message: string, hint: string): FlowError =>
  new FlowError(409, 'too_many_api_keys', message, { hint });

/** The secrets that still work after a rotation. None gains time by it. */
function replacedSecrets(
  key: StoredKey,
  graceSeconds: number,
  time: number,
): StoredKey['replaced'] {
  if (graceSeconds === 0) return undefined;
  const end = Math.min(time + graceSeconds * 1000, key.expiresAt ?? Infinity);
  const working = (key.replaced ?? []).filter(({ until }) => time < until);
  const secrets = [...working, { digest: key.digest, until: end }];
  if (secrets.length > MAX_REPLACED) {
    throw new FlowError(
      409,
      'too_many_rotations',
      `${MAX_REPLACED} earlier secrets of this key still work. Rotate it without a grace period, or wait.`,
    );
  }
  return secrets.map(({ digest, until }) => ({ digest, until: Math.min(until, end) }));
}

async function newSecret(settings: Settings, owner: ApiKeyOwner) {
  const key = newKey(settings.prefix, await tagFor(settings, owner));
  return { key, digest: await sha256(key), endsWith: key.slice(-4) };
}

async function storedKeys(settings: Settings, reach: Reach): Promise<Found[]> {
  const holdings = await holdingsOf(settings, reach.owner, reach.tenant);
  return holdings.flatMap(({ record: { owner, keys }, isMeant }) =>
    keys.filter(isMeant).map((key) => ({ key, owner })),
  );
}

/** The ids of those keys that ended with their owner's access. */
async function endedIds({ standing, issuer }: Settings, found: Found[]): Promise<Set<string>> {
  const verdicts = await Promise.all(
    found.map(({ key, owner }) => standing.hasEnded(factsOf(key, owner, issuer))),
  );
  return new Set(found.filter((_, position) => verdicts[position]).map(({ key }) => key.id));
}

async function workingKeys(settings: Settings, reach: Reach): Promise<Found[]> {
  const time = settings.now();
  const found = (await storedKeys(settings, reach)).filter(({ key }) => !isExpired(key, time));
  const ended = await endedIds(settings, found);
  return found.filter(({ key }) => !ended.has(key.id));
}

async function addKey(settings: Settings, owner: ApiKeyOwner, made: StoredKey): Promise<void> {
  const { maxKeysPerOwner: max } = settings;
  const before = (await readRecord(settings, owner)).keys.map((key) => ({ key, owner }));
  const ended = await endedIds(settings, before);
  await changeRecord(settings, owner, (record) => {
    if (record.keys.some(({ id }) => id === made.id)) return undefined;
    const keys = record.keys.filter(({ id }) => !ended.has(id));
    const expired = keys.filter((key) => isExpired(key, made.createdAt));
    if (keys.length - expired.length >= max) {
      throw tooMany(`An owner can have ${max} keys.`, 'Revoke one, or raise `maxKeysPerOwner`.');
    }
    // This clock may be wrong, so a key that looks expired goes only when its room is needed.
    expired.sort((a, b) => Number(a.expiresAt) - Number(b.expiresAt));
    const dropped = expired.slice(0, Math.max(0, keys.length + 1 - max));
    return { keys: [...keys.filter((key) => !dropped.includes(key)), made] };
  });
}

/** Lets the keys of `owner` be found from another of their names. */
function addAlias(settings: Settings, alias: ApiKeyOwner, owner: ApiKeyOwner): Promise<void> {
  return changeRecord(settings, alias, ({ seeAlso = [] }) => {
    if (isAmong(seeAlso, owner)) return undefined;
    if (seeAlso.length < MAX_SEE_ALSO) return { seeAlso: [...seeAlso, owner] };
    throw tooMany(
      'Too many owners of keys share one name.',
      'Have `map` and `enrich` give each person a subject of their own.',
    );
  });
}

export async function createKey(
  settings: Settings,
  { owner: given, approve }: Reach,
  fields: KeyFields,
): Promise<IssuedKey> {
  const { now, standing } = settings;
  const owner = ownerName(given, settings);
  standing.checkReach(given);
  await approve?.(fields);
  const person = await standing.find(owner);
  // An account knows its own names, and may lose one when a provider is unlinked.
  const aliases = namesOf(given).filter((name) => !isAmong(person?.names ?? [owner], name));
  // A bare name has no credential that could have ended.
  const maker = credentialOf(given).issued.at > 0 ? given : undefined;
  const issued = await standing.issue([owner, ...aliases], maker);
  const { key, ...secret } = await newSecret(settings, owner);
  const { expiresInSeconds: seconds, ...rest } = fields;
  const createdAt = now();
  const made: StoredKey = {
    ...{ id: crypto.randomUUID(), ...rest, ...secret, aliases, issued, createdAt },
    expiresAt: seconds === undefined ? undefined : createdAt + seconds * 1000,
    byApp: approve ? undefined : true,
  };
  await Promise.all(aliases.map((alias) => addAlias(settings, alias, owner)));
  await addKey(settings, owner, made);
  // A sign-out followed by `revokeAll` must not miss a key that was being written.
  await standing.issue([], maker).catch(async (error) => {
    await removeKeys(settings, owner, ({ id }) => id === made.id);
    throw error;
  });
  await person?.notice?.('api-key-created');
  return { key, ...describe(made, createdAt) };
}

export async function listKeys(settings: Settings, reach: Reach): Promise<ApiKey[]> {
  const time = settings.now();
  const keys = (await workingKeys(settings, reach)).map(({ key }) => key);
  return keys.sort((a, b) => a.createdAt - b.createdAt).map((key) => describe(key, time));
}

export async function rotateKey(
  settings: Settings,
  reach: Reach,
  id: string,
  graceSeconds: number,
): Promise<IssuedKey> {
  const { now, standing } = settings;
  const found = (await workingKeys(settings, reach)).find(({ key }) => key.id === id);
  if (!found) throw notFound();
  // A key's scopes and tenant never change, so the approval still holds at the write.
  await reach.approve?.(found.key);
  const person = await standing.find(found.owner);
  const { key, ...secret } = await newSecret(settings, found.owner);
  let rotated = found.key;
  await changeRecord(settings, found.owner, ({ keys }) => {
    const old = keys.find((each) => each.id === id);
    if (!old) throw notFound();
    if (old.digest === secret.digest) return undefined;
    rotated = { ...old, ...secret, replaced: replacedSecrets(old, graceSeconds, now()) };
    return { keys: keys.map((each) => (each === old ? rotated : each)) };
  });
  await person?.notice?.('api-key-created');
  return { key, ...describe(rotated, now()) };
}

export async function revokeKey(settings: Settings, reach: Reach, id: string): Promise<void> {
  const found = (await storedKeys(settings, reach)).find(({ key }) => key.id === id);
  if (!found) throw notFound();
  await removeKeys(settings, found.owner, (key) => key.id === id);
}

export async function revokeAllKeys(settings: Settings, reach: Reach): Promise<void> {
  const holdings = await holdingsOf(settings, reach.owner, reach.tenant);
  const ending = holdings.map(({ record: { owner, keys, seeAlso }, isMeant }) => {
    if (!keys.some(isMeant)) return undefined;
    // Unlike a swap, a deletion cannot lose to a stream of other writes.
    if (!seeAlso && keys.every(isMeant)) return deleteRecord(settings, owner);
    return removeKeys(settings, owner, isMeant);
  });
  await Promise.all(ending);
}
