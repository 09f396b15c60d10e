import { LRUCache } from 'lru-cache';
import {
  type CallerName,
  type CredentialFacts,
  distinctNames,
  type Issued,
  isSameName,
  statedNames,
} from '../principal/as-verified.ts';
import type { Principal } from '../principal/principal.ts';
import type { SealingKey } from '../runtime/contract.ts';
import { sha256 } from '../runtime/primitives.ts';
import { CLOCK_SKEW_SECONDS } from '../standing/endings.ts';
import { hasMarks, type Marks, markKeys } from '../standing/marks.ts';
import { keysToRead } from '../standing/record-keys.ts';
import { isEnded } from '../standing/standing.ts';
import { updateRecord } from '../standing/update-record.ts';
import { getAll } from '../store/own-stores.ts';
import { canShareIo } from '../support/concurrency.ts';
import { deepFreeze } from '../support/json.ts';
import type { FlowData } from './contract.ts';
import { seal, sealingKey, unseal } from './sealing.ts';
import type { SessionSettings } from './session-options.ts';

/** A session as it is stored, once decrypted. Times are in milliseconds. */
export interface SessionRecord {
  readonly principal: Omit<Principal<unknown>, 'user' | 'expiresAt'>;
  readonly flowData: FlowData;
  /** The set-up that started it. The first release stored neither this nor `aliases`. */
  readonly site?: { readonly baseUrl: string; readonly cookie: string };
  readonly aliases?: readonly CallerName[];
  /** Names that `enrich` has given it. It ends with them, but may only have acted for those people. */
  readonly keptNames?: readonly CallerName[];
  readonly marks: Marks;
  /** Absent in what the first two releases stored. */
  readonly issued?: Issued;
  /** After a renewal, the key of the first session on this device. */
  readonly device?: string;
  readonly startedAt: number;
  readonly seenAt: number;
  readonly endsAt: number;
  /** When it was last entered in the list of devices. The first release did not write it. */
  readonly listedAt?: number;
}

/** A stored session, decrypted. Requests share it until the stored record changes. */
export interface OpenSession {
  readonly key: string;
  /** The same across renewals. */
  readonly device: string;
  readonly secret: SealingKey;
  readonly stored: string;
  readonly record: SessionRecord;
  /** With the `keptNames`. */
  readonly credential: CredentialFacts;
  /** When this process last tried to `touch` it. */
  triedAt?: number;
  hasOfferedName?: boolean;
  readonly checklist: Checklist;
}

/** All that can end a session, with the keys under which the store has it. */
interface Checklist {
  readonly marks: Marks;
  readonly credential: CredentialFacts;
  readonly standingKeys: readonly string[];
  /** Those, then the keys of its marks, and last its own if it is stored. */
  readonly keys: readonly string[];
}

/** Enough to tell whether a session lives, for somebody who cannot decrypt it. */
export interface SessionTrace
  extends Pick<SessionRecord, 'marks' | 'startedAt' | 'seenAt' | 'endsAt'> {
  readonly key: string;
  /** The hash of the stored record. While that is the same, so is `seenAt`. */
  readonly digest: string;
  readonly credential: CredentialFacts;
}

type Content = Pick<SessionRecord, 'principal' | 'aliases' | 'issued'>;

const REPLACED = '{"version":1,"replaced":true}';
const REPLACED_SECONDS = 60;
const MAX_TOUCH_INTERVAL_MS = 60_000;
const MAX_KEPT_NAMES = 5;
const MAX_DECRYPTED = 10_000;
const MAX_DECRYPTED_BYTES = 16 * 2 ** 20;

const storeKey = (key: string): string => `session:${key}`;

/** The names under which a session has marks and is listed. */
export const namesIn = ({ principal, aliases = [] }: Content): CallerName[] =>
  distinctNames([principal, ...aliases]);

export function factsOf(content: Content, startedAt: number): CredentialFacts {
  const { principal, issued = { at: startedAt } } = content;
  const names = distinctNames([...namesIn(content), ...statedNames(principal.claims)]);
  return { kind: 'sign-in', names, issued, principal };
}

async function checklistOf(marks: Marks, credential: CredentialFacts, key?: string) {
  const standingKeys = await keysToRead(credential);
  const keys = [...standingKeys, ...markKeys(marks), ...(key ? [storeKey(key)] : [])];
  return { marks, credential, standingKeys, keys: Object.freeze(keys) };
}

/** Sessions in a Store. Only `create` writes blindly, so no late write brings one back. */
export class SessionRecords {
  readonly #settings: SessionSettings;
  /** It saves work and decides nothing: every request reads its record and standing from the store. */
  readonly #decrypted = new LRUCache<string, OpenSession>({
    max: MAX_DECRYPTED,
    maxSize: MAX_DECRYPTED_BYTES,
    sizeCalculation: ({ stored }) => 3 * stored.length,
  });

  constructor(settings: SessionSettings) {
    this.#settings = settings;
  }

  async create(id: string, record: SessionRecord): Promise<OpenSession> {
    const [key, secret] = [await sha256(id), await sealingKey(id)];
    const stored = await seal(secret, record);
    await this.#settings.store.set(storeKey(key), stored, this.#storeSeconds(record));
    return (await this.#decrypt(key, secret, stored)) as OpenSession;
  }

  /**
   * `replaced`: a sign-in has just given its holder another id. `onKnown` gets the session as it was
   * last read, to add reads to the same round trip.
   */
  async open(
    id: string,
    onKnown?: (session: OpenSession) => void,
  ): Promise<OpenSession | 'replaced' | undefined> {
    const key = await sha256(id);
    const known = this.#decrypted.get(key);
    if (known) onKnown?.(known);
    // What can end a session seldom changes, so that of a known one is read at the same time.
    const { stored, hasEnded } = known
      ? await this.#read(known.checklist)
      : { stored: await this.#settings.store.get(storeKey(key)), hasEnded: false };
    if (stored === undefined || stored === REPLACED || hasEnded) {
      this.#decrypted.delete(key);
      return stored === REPLACED ? 'replaced' : undefined;
    }
    const session =
      stored === known?.stored
        ? known
        : await this.#decrypt(key, known?.secret ?? (await sealingKey(id)), stored);
    if (!session || this.#secondsLeft(session.record) <= 0) return undefined;
    if (session.credential === known?.credential) return session;
    return (await this.hasEnded(session.record.marks, session.credential)) ? undefined : session;
  }

  async hasEnded(marks: Marks, credential: CredentialFacts): Promise<boolean> {
    return (await this.#read(await checklistOf(marks, credential))).hasEnded;
  }

  /** Whether `touch` is due. That is once a minute, and at once for a session that is not listed. */
  needsTouch({ record: { listedAt = -Infinity }, triedAt = -Infinity }: OpenSession): boolean {
    const { now, idleMs } = this.#settings;
    const interval = Math.min(MAX_TOUCH_INTERVAL_MS, idleMs / 10);
    // A time far ahead comes from a wrong clock, and must not put off the next write.
    return now() - triedAt >= interval && Math.abs(now() - listedAt) >= interval;
  }

  /** Puts off the idle end. Gives `undefined` after a lost race, which costs nothing. */
  async touch(session: OpenSession, site: SessionRecord['site']): Promise<OpenSession | undefined> {
    const { key, secret, record } = session;
    const { now, store } = this.#settings;
    const time = now();
    // One write at a time, so that a locked row holds one connection. workerd may drop it unsettled.
    session.triedAt = canShareIo() ? Infinity : time;
    try {
      const next = { site, ...record, seenAt: Math.max(record.seenAt, time), listedAt: time };
      const stored = await seal(secret, next);
      const seconds = this.#storeSeconds(next);
      if (!(await store.compareAndSwap(storeKey(key), session.stored, stored, seconds))) return;
      return await this.#remember(key, secret, stored, next);
    } finally {
      session.triedAt = time;
    }
  }

  /** `usedAt` counts as activity, since another request's `touch` may lose to this write. */
  async update(
    { key, secret }: OpenSession,
    change: (record: SessionRecord) => SessionRecord,
    usedAt: number,
  ): Promise<OpenSession | undefined> {
    let isLive = false;
    const stored = await updateRecord(this.#settings.store, storeKey(key), async (old) => {
      const { record, credential } = (old && (await this.#decrypt(key, secret, old))) || {};
      isLive = false;
      if (!record || !credential || this.#secondsLeft(record) <= 0) return undefined;
      isLive = !(await this.hasEnded(record.marks, credential));
      const changed = isLive ? change(record) : record;
      if (changed === record) return undefined;
      const next = { ...changed, seenAt: Math.max(changed.seenAt, usedAt) };
      return [await seal(secret, next), this.#storeSeconds(next)];
    });
    return isLive ? this.#decrypt(key, secret, stored as string) : undefined;
  }

  /**
   * Checks a name from `enrich`. The session then keeps it, so that a later ending under that name
   * needs no clock, and also holds on the routes where `enrich` does not run.
   */
  async hasEndedAs(session: OpenSession, name: CallerName): Promise<boolean> {
    const { standing } = this.#settings;
    const {
      credential,
      record: { keptNames = [] },
    } = session;
    if (keptNames.some((each) => isSameName(each, name))) return false;
    const mayKeep = !session.hasOfferedName && keptNames.length < MAX_KEPT_NAMES;
    session.hasOfferedName = true;
    const { seen } = mayKeep ? await standing.issue([name]) : credential.issued;
    // The usual allowance for clocks would refuse a sign-in that has just followed the ending.
    const issued = { ...credential.issued, at: credential.issued.at + CLOCK_SKEW_SECONDS * 1000 };
    if (await standing.hasEnded({ ...credential, names: [name], issued })) {
      await this.remove(session.key);
      return true;
    }
    const keep = (record: SessionRecord): SessionRecord => ({
      ...record,
      keptNames: distinctNames([...(record.keptNames ?? []), name]),
      issued: { ...credential.issued, seen: { ...seen, ...record.issued?.seen } },
    });
    // A failure refuses nothing, and is tried again once the record has changed.
    if (mayKeep) await this.update(session, keep, 0).catch(() => undefined);
    return false;
  }

  /** Whether a session is still in the store, and nothing has ended it. No clock counts here. */
  async isKept({ key, marks, credential }: SessionTrace): Promise<string | undefined> {
    const { stored, hasEnded } = await this.#read(await checklistOf(marks, credential, key));
    return hasEnded || stored === REPLACED ? undefined : stored;
  }

  async isLive(trace: SessionTrace): Promise<boolean> {
    const stored = this.endOf(trace) > this.#settings.now() && (await this.isKept(trace));
    if (!stored) return false;
    // A record that has been written since may have been used since. The store then times it.
    return this.#secondsLeft(trace) > 0 || (await sha256(stored)) !== trace.digest;
  }

  remove(key: string): Promise<void> {
    this.#decrypted.delete(key);
    return this.#settings.store.delete(storeKey(key));
  }

  /** Ends a session for the sake of a newer one. Of any number of calls, one at most gives true. */
  async replace(key: string): Promise<boolean> {
    let wasThere = false;
    await updateRecord(this.#settings.store, storeKey(key), (old) => {
      wasThere = old !== undefined && old !== REPLACED;
      return wasThere ? [REPLACED, REPLACED_SECONDS] : undefined;
    });
    return wasThere;
  }

  /** The absolute end. A lifetime that has been shortened since the start applies at once. */
  endOf({ startedAt, endsAt }: SessionRecord | SessionTrace): number {
    return Math.min(endsAt, startedAt + this.#settings.absoluteMs);
  }

  /** One round trip says whether a session has ended, and gives its record if it is stored. */
  async #read({ marks, credential, standingKeys, keys }: Checklist) {
    const { store } = this.#settings;
    const records = await getAll(store, keys);
    const hasEnded =
      isEnded(store, standingKeys, records, credential) ||
      !hasMarks(marks, records.slice(standingKeys.length));
    return { stored: records.at(-1), hasEnded };
  }

  #secondsLeft(record: SessionRecord | SessionTrace): number {
    const end = Math.min(this.endOf(record), record.seenAt + this.#settings.idleMs);
    return (end - this.#settings.now()) / 1000;
  }

  /** It does not depend on the clock, so that a wrong one never has the record dropped early. */
  #storeSeconds({ startedAt, endsAt }: SessionRecord): number {
    return Math.min(this.#settings.idleMs, endsAt - startedAt) / 1000;
  }

  async #decrypt(key: string, secret: SealingKey, stored: string) {
    const record = await unseal<SessionRecord>(secret, stored);
    return record && this.#remember(key, secret, stored, record);
  }

  async #remember(key: string, secret: SealingKey, stored: string, record: SessionRecord) {
    const { device = key, keptNames = [] } = deepFreeze(record);
    const own = factsOf(record, record.startedAt);
    const names = [...own.names, ...keptNames];
    const checklist = await checklistOf(record.marks, { ...own, names }, key);
    const known = this.#decrypted.get(key);
    if (known?.stored === stored) return known;
    const isSame = known?.credential.names.length === names.length;
    const credential = isSame ? known.credential : checklist.credential;
    const session: OpenSession = { key, device, secret, stored, record, credential, checklist };
    this.#decrypted.set(key, session);
    return session;
  }
}
