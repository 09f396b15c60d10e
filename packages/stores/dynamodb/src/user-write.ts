import type { UserChange, UserChangeOutcome } from '@bearerkit/core/extend';
import { attributeOf, type Expressions, type Item, type Table } from './table.ts';
import {
  cancelIntent,
  declareIntent,
  hasRevision,
  readAfterWrite,
  revisionOf,
} from './user-intent.ts';

// Unique emails and identities with conditional writes alone:
//   1. declare an intent on the user's item;
//   2. point an item for each new alias at the user and that write;
//   3. commit, by replacing the user's item if the intent still stands.
// An alias is held only while its user's item lists it. So whatever a dead process leaves behind
// holds nothing once its intent is cancelled, and the next writer takes it over.

/** The partition of the index that lists users. */
export const LISTED = 'user';
const VERSION = { N: '1' };

const sameWrite = (pointer: Item): Expressions => ({
  condition: '#writeId = :writeId',
  values: { writeId: pointer.writeId?.S ?? '' },
});

/** Once false, it stays false: to regain an alias, a user must write a new pointer. */
async function isHeld(table: Table, pointer: Item): Promise<boolean> {
  const user = await readAfterWrite(table, pointer.owner?.S ?? '', pointer.writeId?.S ?? '');
  return user?.aliases?.L?.some((alias) => alias.S === pointer.key?.S) ?? false;
}

async function take(table: Table, alias: string, owner: string, writeId: string) {
  const ours = { version: VERSION, owner: { S: owner }, writeId: { S: writeId } };
  for (let pointer: Item | undefined; ; ) {
    const isUnchanged = pointer ? sameWrite(pointer) : { condition: 'attribute_not_exists(#key)' };
    if (await table.put(alias, ours, isUnchanged)) return true;
    pointer = await table.get(alias);
    if (pointer?.writeId?.S === writeId) return true;
    if (pointer && (await isHeld(table, pointer))) return false;
  }
}

/** Only tidies up, so a failure does not change the outcome. */
async function release(table: Table, aliases: readonly string[], owner: string) {
  const releaseOne = async (alias: string) => {
    const pointer = await table.get(alias);
    if (pointer?.owner?.S !== owner || (await isHeld(table, pointer))) return;
    await table.delete(alias, sameWrite(pointer));
  };
  await Promise.allSettled(aliases.map(releaseOne));
}

function commit(table: Table, change: UserChange, writeId: string): Promise<boolean> {
  const { key, expectedRevision: revision, record, aliases, added } = change;
  const expressions = {
    condition: hasRevision(revision) + (added.length > 0 ? ' AND #intent = :writeId' : ''),
    values: { revision, writeId },
  };
  if (record === undefined) return table.delete(key, expressions);
  const item = {
    version: VERSION,
    listed: { S: LISTED },
    revision: attributeOf(revision + 1),
    record: { S: record },
    aliases: { L: aliases.map(attributeOf) },
    writeId: { S: writeId },
  };
  return table.put(key, item, expressions);
}

async function takeAll(table: Table, change: UserChange, writeId: string) {
  // In sorted order, so that two writers never wait for each other.
  for (const alias of change.added) {
    if (!(await take(table, alias, change.key, writeId))) return { taken: alias };
  }
  return undefined;
}

/** Applies a change to a user, all or nothing. */
export async function writeUser(table: Table, change: UserChange): Promise<UserChangeOutcome> {
  const { key, expectedRevision, added, dropped } = change;
  for (;;) {
    const writeId = crypto.randomUUID();
    if (added.length > 0 && !(await declareIntent(table, change, writeId))) return 'stale';
    const conflict = await takeAll(table, change, writeId);
    if (!conflict && (await commit(table, change, writeId))) break;

    await cancelIntent(table, key, writeId);
    const user = await table.get(key);
    // The commit worked, but its answer was lost and the SDK's second try failed.
    if (change.record === undefined ? !user : user?.writeId?.S === writeId) break;
    await release(table, added, key);
    if (revisionOf(user) !== expectedRevision) return 'stale';
    if (conflict) return conflict;
  }
  await release(table, dropped, key);
  return 'written';
}
