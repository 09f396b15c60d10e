// What `maxDelaySeconds` remembers. No timer runs: each check looks at the age of a read.
import { LRUCache } from 'lru-cache';
import type { GetAll } from '../store/batched-reads.ts';
import type { Clock } from '../support/clock.ts';
import { inProcess } from './joined.ts';

/** The times and the count are taken before the read is sent. */
interface Read {
  readonly startedAt: number;
  readonly startedAtUptime: number;
  readonly ownWrites: number;
  readonly isClear: boolean;
}

const MAX_READS = 20_000;

/** Remembers for `maxAgeMs` that a credential's records were all absent. Any others are read again. */
export function recentReads(read: GetAll, maxAgeMs: number, now: Clock): GetAll {
  const reads = new LRUCache<string, Read>({ max: MAX_READS });
  const shared = inProcess();
  let lastTime = Number.NEGATIVE_INFINITY;
  return async (keys) => {
    // The wall clock can be set back, and uptime can stand still in a frozen machine.
    const [time, uptime, ownWrites] = [now(), performance.now(), shared.writes];
    if (time < lastTime) reads.clear();
    lastTime = time;
    const name = keys.join();
    const last = reads.get(name);
    const isRecent =
      last?.isClear &&
      last.ownWrites === ownWrites &&
      time >= last.startedAt &&
      time - last.startedAt < maxAgeMs &&
      uptime - last.startedAtUptime < maxAgeMs;
    if (isRecent) return [];
    const records = await read(keys);
    const isClear = records.every((record) => record === undefined);
    // A slow read must not take back what another has found meanwhile.
    if (!isClear || reads.get(name) === last) {
      reads.set(name, { startedAt: time, startedAtUptime: uptime, ownWrites, isClear });
    }
    return records;
  };
}
