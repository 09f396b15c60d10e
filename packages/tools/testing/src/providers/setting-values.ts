import { ConfigError } from '@bearerkit/core';
import { listOption, textOption, urlOption, withoutFinalSlash } from '@bearerkit/core/internal';
import { DISCOVERY } from './documents.ts';

/** One text or several. */
export type OneOrMore = string | readonly string[];

/** The first value of a setting that takes one or several. */
export function first(name: string, value: unknown): string {
  return listOption(name, value)[0] as string;
}

/** {@link first}, for a setting that may be absent. */
export function firstIfSet(name: string, value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : first(name, value);
}

/** A URL setting as people paste it: perhaps with no scheme, a final slash or the discovery path. */
export function baseUrl(name: string, value: unknown): string {
  const text = textOption(name, value instanceof URL ? value.href : value);
  const url = urlOption(name, text.includes('://') ? text : `https://${text}`, true);
  const { origin, pathname } = new URL(url);
  return withoutFinalSlash(origin + pathname.replace(DISCOVERY, ''));
}

/** {@link baseUrl}, for a provider's own address, which may be pasted from any well-known URL. */
export function homeUrl(name: string, value: unknown): string {
  return baseUrl(name, value).replace(/\/\.well-known\/.*/, '');
}

/** A shared secret exactly as given, since the verifier does not trim it either. */
export function secretBytes(secret: string | Uint8Array): Buffer {
  if (typeof secret === 'string' || ArrayBuffer.isView(secret)) return Buffer.from(secret);
  throw new ConfigError('secret', 'must be text or bytes.');
}
