import { pause } from '@bearerkit/core/internal';
import type { Expressions, Item, Table } from './table.ts';

// An intent is a mark on a user's item that names the one write which may commit there. Anybody can
// cancel it, and a cancelled write can never commit, so waiting is a courtesy: no clock decides
// what is correct.

const CANCELLED = 'cancelled:';
const PATIENCE_MS = 1000;
const LONGEST_PAUSE_MS = 250;
const ABANDONED_ITEM_SECONDS = 86_400;

export const revisionOf = (user: Item | undefined): number => Number(user?.revision?.N ?? 0);

export const hasRevision = (revision: number): string =>
  revision === 0 ? 'attribute_not_exists(#revision)' : '#revision = :revision';

/** Makes sure that a write does not commit from now on. It may have done so already. */
export async function cancelIntent(table: Table, key: string, writeId: string): Promise<void> {
  // The mark stays, so that a late copy of the request that set it cannot set it again.
  await table.update(key, {
    update: 'SET #intent = :cancelled',
    condition: '#intent = :writeId',
    values: { writeId, cancelled: CANCELLED + writeId },
  });
}

/** Gives a user's item once a write is over. One that takes too long is cancelled. */
export async function readAfterWrite(
  table: Table,
  key: string,
  writeId: string,
): Promise<Item | undefined> {
  for (let waited = 0; ; ) {
    const user = await table.get(key);
    if (user?.intent?.S !== writeId) return user;
    if (waited >= PATIENCE_MS) await cancelIntent(table, key, writeId);
    else {
      const wait = Math.min(waited + 20, LONGEST_PAUSE_MS);
      await pause(wait, table.options.abortSignal);
      waited += wait;
    }
  }
}

function markIntent(revision: number, writeId: string, seen: string | undefined): Expressions {
  const isUnchanged = seen === undefined ? 'attribute_not_exists(#intent)' : '#intent = :seen';
  const ttl = Math.ceil(Date.now() / 1000) + ABANDONED_ITEM_SECONDS;
  return {
    // An item that never becomes a user expires. A commit replaces the item, `ttl` and all.
    update: `SET #intent = :writeId${revision === 0 ? ', #ttl = :ttl' : ''}`,
    condition: `${hasRevision(revision)} AND ${isUnchanged}`,
    values: { revision, writeId, ttl, seen: seen ?? '' },
  };
}

/** Marks a user's item with a write. Gives false if the item has another revision. */
export async function declareIntent(
  table: Table,
  { key, expectedRevision }: { key: string; expectedRevision: number },
  writeId: string,
): Promise<boolean> {
  for (;;) {
    const user = await table.get(key);
    if (revisionOf(user) !== expectedRevision) return false;
    const seen = user?.intent?.S;
    // Ours already: the SDK repeated a request whose answer was lost.
    if (seen?.endsWith(writeId)) return true;
    if (seen !== undefined && !seen.startsWith(CANCELLED)) await readAfterWrite(table, key, seen);
    else if (await table.update(key, markIntent(expectedRevision, writeId, seen))) return true;
  }
}
