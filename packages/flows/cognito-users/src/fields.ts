import type { FlowBody } from '@bearerkit/core/extend';
import { invalidField } from '@bearerkit/core/internal';
import { printable } from './errors.ts';
import type { Pool } from './pool.ts';

const MAX_USERNAME = 128;
const MAX_PASSWORD = 256;
const MAX_VALUE = 2048;

function bounded(name: string, text: string, max: number): string {
  if (text === '') throw invalidField(name, 'is required.');
  if (text.length <= max) return text;
  throw invalidField(name, `must have at most ${max} characters.`);
}

/** `username`, or `email` where the pool signs in by that. Its letter case is the pool's to judge. */
export function usernameOf(body: FlowBody): string {
  const name = !body.optionalText('username') && body.optionalText('email') ? 'email' : 'username';
  return bounded(name, body.text(name).trim(), MAX_USERNAME);
}

export const passwordOf = (body: FlowBody, name = 'password'): string =>
  bounded(name, body.text(name), MAX_PASSWORD);

/** Codes are copied from mail, often with spaces in or around them. */
export const codeOf = (body: FlowBody): string =>
  bounded('code', body.text('code').replaceAll(/\s/g, ''), MAX_VALUE);

/** The attributes in a body. A field that is neither one of them nor among `others` is refused. */
export function attributesOf(
  pool: Pool,
  body: FlowBody,
  others: readonly string[],
): [string, string][] {
  return Object.keys(body.fields).flatMap((name): [string, string][] => {
    if (others.includes(name) || name === 'returnTo') return [];
    if (!pool.attributes.includes(name))
      throw invalidField(printable(name.slice(0, 100)), 'cannot be set here.');
    const value = body.optionalText(name)?.trim();
    return value ? [[name, bounded(name, value, MAX_VALUE)]] : [];
  });
}

/** The input that most operations on one user share. */
export function aboutUser(
  pool: Pool,
  body: FlowBody,
): { ClientId: string; Username: string; SecretHash: string | undefined } {
  const Username = usernameOf(body);
  return { ClientId: pool.clientId, Username, SecretHash: pool.secretHash(Username) };
}
