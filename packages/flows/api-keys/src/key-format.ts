import { sha256 } from '@bearerkit/core/extend';
import { fromBase64 } from '@bearerkit/core/internal';
import crc32 from 'crc-32';
import type { ApiKeyOwner, Settings } from './options.ts';

// A key is its prefix, `_`, and in hex its owner's tag, its secret and a CRC-32 of all before it.
const TAG_LENGTH = 32;
const SECRET_BYTES = 32;
const CHECKSUM_LENGTH = 8;
const BODY_LENGTH = TAG_LENGTH + 2 * SECRET_BYTES + CHECKSUM_LENGTH;
const ANY_KEY = /^[a-z][a-z\d_]{0,30}[a-z\d]_[\da-f]{104}$/;

const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

const checksumOf = (text: string): string =>
  (crc32.bstr(text) >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');

/** The part of a key that leads to its owner's record. It is no secret. */
export async function tagFor({ prefix, issuer }: Settings, owner: ApiKeyOwner): Promise<string> {
  const names = [prefix, issuer, owner.issuer, owner.subject];
  const digest = fromBase64(await sha256(JSON.stringify(names))) as Uint8Array;
  return toHex(digest).slice(0, TAG_LENGTH);
}

export function newKey(prefix: string, tag: string): string {
  const text = `${prefix}_${tag}${toHex(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)))}`;
  return text + checksumOf(text);
}

/** Has the form of a key, and is nobody's. It takes no randomness, which Workers deny at start-up. */
export const sampleKey = (prefix: string): string => `${prefix}_${'0'.repeat(BODY_LENGTH)}`;

/** Whether text has the form of a key with any prefix. */
export const looksLikeKey = (text: string): boolean => ANY_KEY.test(text);

/** Whether text is meant as a key with this prefix. A key of `shop_test` is none of `shop`. */
export function hasPrefix(text: string, prefix: string): boolean {
  if (!text.startsWith(prefix) || text[prefix.length] !== '_') return false;
  return text.length === prefix.length + 1 + BODY_LENGTH || !looksLikeKey(text);
}

/** The owner's tag, or `undefined` if the key is mistyped or has another prefix. */
export function tagIn(key: string, prefix: string): string | undefined {
  const start = prefix.length + 1;
  if (!looksLikeKey(key) || !hasPrefix(key, prefix)) return undefined;
  if (!key.endsWith(checksumOf(key.slice(0, -CHECKSUM_LENGTH)))) return undefined;
  return key.slice(start, start + TAG_LENGTH);
}
