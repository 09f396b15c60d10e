import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';

// A century. Longer lifetimes would overflow the date types of some databases.
const MAX_LIFETIME_MS = 100 * 365 * 86_400_000;
const COUNT = /^(0|[1-9]\d{0,14})$/;

/** A lifetime in whole milliseconds, rounded up so that nothing is forgotten early. */
export function lifetimeMs(ttlSeconds: number): number {
  if (Number.isFinite(ttlSeconds) && ttlSeconds > 0) {
    return Math.min(Math.ceil(ttlSeconds * 1000), MAX_LIFETIME_MS);
  }
  throw new ConfigError('ttlSeconds', `must be a positive number, not ${quote(ttlSeconds)}.`);
}

/** An argument that must be text. Unlike an option, it is taken exactly as it is. */
export function textArgument(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new ConfigError(name, `must be text, not ${typeof value}.`);
}

/** Whether `increment` can add to a value. */
export function isCount(value: string): boolean {
  return COUNT.test(value);
}

export function notACount(): ConfigError {
  return new ConfigError('key', 'holds a value that is not a count, so it cannot be incremented.');
}

const MAX_PLAIN_LENGTH = 200;
const NEEDS_ESCAPE = /[^\w.:-]/;

/** Whether {@link storageKey} gives a key as it is, as it does all of our own. */
export const isPlainKey = (key: string): boolean =>
  typeof key === 'string' && key.length <= MAX_PLAIN_LENGTH && !NEEDS_ESCAPE.test(key);

const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, '0');

/**
 * Turns any text into a key that every database keeps apart from every other: at most 200
 * characters of `A-Z a-z 0-9 _ . : - ~`. Escaping works on UTF-16 units, because UTF-8 would turn
 * all lone surrogates into one character.
 */
export async function storageKey(key: string): Promise<string> {
  if (isPlainKey(key)) return key;
  const escaped = key.replace(/[^\w.:-]/g, (unit) => `~${hex(unit.charCodeAt(0), 4)}`);
  if (escaped.length <= MAX_PLAIN_LENGTH) return escaped;
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(escaped));
  // No escaped key holds `~~`.
  return `${escaped.slice(0, 32)}~~${Array.from(new Uint8Array(digest), (byte) => hex(byte, 2)).join('')}`;
}
