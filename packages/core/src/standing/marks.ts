// A session lives only while the store holds each of its marks. So one deletion ends any number of
// sessions, also in a store that is full, and no expiry or eviction can undo it.
import type { CallerName } from '../principal/as-verified.ts';
import { sha256 } from '../runtime/primitives.ts';
import type { Store } from '../store/store.ts';
import { toBase64url } from '../support/base64.ts';
import { updateRecord } from './update-record.ts';

/** For the hash of each label, its mark. */
export type Marks = Readonly<Record<string, string>>;

const DAY_SECONDS = 86_400;
/** No session lasts longer, since browsers keep no cookie longer. */
export const MAX_SESSION_SECONDS: number = 400 * DAY_SECONDS;

export const randomId = (bytes = 32): string =>
  toBase64url(crypto.getRandomValues(new Uint8Array(bytes)));

export const subjectLabel = ({ issuer, subject }: CallerName): string =>
  JSON.stringify(['subject', issuer, subject]);

const keyOf = (labelHash: string): string => `session-mark:${labelHash}`;

/** The record is the mark, and after a space the time in seconds until which it is kept. */
const markIn = (text: string | undefined): string | undefined => text?.split(' ', 1)[0];

/** Gives the label's mark, or a new one. It lasts `seconds` more, and no less long than it did. */
export async function keepMark(
  store: Store,
  labelHash: string,
  seconds: number,
  now: number,
): Promise<string> {
  const text = await updateRecord(store, keyOf(labelHash), (old) => {
    const [mark = `v1.${randomId()}`, until] = old?.split(' ') ?? [];
    // With a day to spare for other clocks, and another so that most sign-ins write nothing.
    if (Number(until) >= now / 1000 + seconds + DAY_SECONDS) return undefined;
    // Earlier releases stored no time, and another set-up's sessions may need the mark.
    const lifetime = (old && !until ? MAX_SESSION_SECONDS : seconds) + 2 * DAY_SECONDS;
    return [`${mark} ${Math.floor(now / 1000 + lifetime)}`, lifetime];
  });
  return markIn(text) as string;
}

/** `undefined` if no live session has the label. */
export async function markOf(store: Store, label: string): Promise<string | undefined> {
  return markIn(await store.get(keyOf(await sha256(label))));
}

export const markKeys = (marks: Marks): string[] => Object.keys(marks).map(keyOf);

/** Whether these records, which were read under its `markKeys`, still hold a session's marks. */
export const hasMarks = (marks: Marks, records: readonly (string | undefined)[]): boolean =>
  Object.values(marks).every((mark, position) => markIn(records[position]) === mark);

export async function deleteMark(store: Store, label: string): Promise<void> {
  await store.delete(keyOf(await sha256(label)));
}
