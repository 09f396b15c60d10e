import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '@bearerkit/core/internal';
import { type Invocation, UsageError } from '../command.ts';
import { findJwts } from './find-jwts.ts';
import { readText } from './text.ts';

const MAX_TOKEN_LENGTH = 64 * 1024;
const QUOTES = String.raw`[\p{Quotation_Mark}\x60\\]{0,4}`;
// What names the token that an API takes, where a text may hold an ID token too.
const LABEL = new RegExp(
  String.raw`\b(?:access_?token${QUOTES} ?[:=]|authorization${QUOTES} ?[:=]\s{0,9}${QUOTES}(?:bearer|dpop)\s)\s{0,9}${QUOTES}(?:bearer )?(?=[\w$%<{])(?!null\b|None\b)`,
  'iu',
);
const VALUE = /^[^\p{Quotation_Mark}`\\&]*/u;
const JSON_ERROR = /"error"\s*:\s*"([^"]{1,80})"/;
const AROUND_A_BARE_TOKEN =
  /^(?:["'`]|(?:export )?[\w-]+["']? ?[:=] ?(?![=.]|$)|(?:bearer|dpop)(?: |$)){0,6}|["'`,;%]{1,4}$/gi;
const PLACEHOLDER = /^(?:\$[\w{(]|%\w+%?$|\{\{|<[\w-]+>$)/;
// Other issuers' tokens may hold any other printable character. A `+` or `/` has a hint of its own.
const STRAY_IN_JWT = /[^\w.=+/-]/u;
const STRAY_IN_ANY = /[^!-~]|[,"]/u;

/** The value after a label, which need not be a JWT. */
function labelled(text: string): string {
  const value = VALUE.exec(text)?.[0] as string;
  const [word = ''] = value.split(/\s/, 1);
  const [jwt] = findJwts(value);
  return jwt?.startsWith(word.slice(0, 3)) ? jwt : word;
}

/** A text that is all one token, but none with the shape of a JWT. */
function bare(text: string): string {
  if (text.startsWith('{') && !text.startsWith('{{')) {
    const error = JSON_ERROR.exec(text);
    if (error) throw new UsageError(`The JSON is the error ${quote(error[1])}, not a token.`);
    throw new UsageError('The JSON holds no token. Is it cut short?');
  }
  const token = text.replace(AROUND_A_BARE_TOKEN, '');
  if (token.startsWith('eyJ')) return token.replace(/\s/g, '');
  if (token === '' || /\s/.test(token)) throw new UsageError('There is no token in the input.');
  return token;
}

/** Names what cannot be part of the token, since a verifier would only guess at the cause. */
function checkCharacters(token: string): void {
  if (PLACEHOLDER.test(token)) {
    throw new UsageError('That is a variable or a placeholder. Give the token that it stands for.');
  }
  if (/^eyJ.*(…|\.\.\.)/.test(token)) throw new UsageError('The token was cut short with "…".');
  const stray = (token.startsWith('eyJ') ? STRAY_IN_JWT : STRAY_IN_ANY).exec(token);
  if (!stray) return;
  const [character] = stray;
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const name = /\p{C}/u.test(character) ? code : `${character} (${code})`;
  throw new UsageError(`The token has a stray ${name} at position ${stray.index + 1}. Remove it.`);
}

/**
 * Finds the token in what people paste: a header, a curl line, a token response or a variable.
 * The demo's playground reads with it too.
 */
export function extractToken(pasted: string): string {
  // Neither invisible characters nor a shell's continued lines are ever part of a token.
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cf}|\\\n/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/(?<=bearer)%20/gi, ' ')
    .trim();
  const named = text.split(LABEL).slice(1).map(labelled);
  const found = new Set(named.length > 0 ? named : findJwts(text));
  if (found.size > 1) throw new UsageError('The input holds several tokens. Give one.');
  const [token = bare(text)] = found;
  if (token.length > MAX_TOKEN_LENGTH) throw new UsageError('The token is larger than 64 KiB.');
  checkCharacters(token);
  return token;
}

export async function readToken({ words, host, remarks }: Invocation): Promise<string> {
  const [first] = words;
  if (first && first !== '-' && existsSync(resolve(host.cwd, first))) {
    throw new UsageError("That is a file's name, not a token. Give the file on standard input.");
  }
  // Without quotes, `Bearer eyJ…` arrives as two arguments.
  if (first !== undefined && first !== '-') return extractToken(words.join(' '));
  if (host.stdin.isTTY) remarks.line('Paste the token, then press Enter and Ctrl-D.');
  const text = await readText(host.stdin, 'The input');
  if (text.trim()) return extractToken(text);
  throw new UsageError('There is no token. Give it as an argument or on standard input.');
}
