import { AuthError } from '../../errors/auth-error.ts';
import type { Refusal } from '../../methods/method.ts';
import { plainRefusal } from '../refusal.ts';
import { PathIndex } from './path-index.ts';
import { isRest, keysOf, type PathScope, segmentsOf } from './path-patterns.ts';

// No client that follows RFC 3986 sends these: an empty or a dot segment, a backslash, or an
// encoded letter, digit or NUL. Routers and file servers disagree on what they mean.
const NEVER_HONEST = /\/\/|\\|\/\.\.?(?:\/|$)|%(?:00|3\d|[46][1-9a-f]|[57][\da])/i;
const SEPARATORS = /[/\\]+/;

/** The segments of a guarded path as clients send them. `undefined` takes any. */
type Pattern = readonly (string | undefined)[];

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/**
 * The part of a guarded path that another handler could serve under another spelling. For a plain
 * route that ends at its first parameter: `/repos/a%2Fb` is no spelling of `/repos/:owner/:name`.
 */
function patternOf({ path, isPrefix }: PathScope): Pattern {
  const keys = keysOf(path);
  const isPlain = !isPrefix && !segmentsOf(path).some(isRest);
  return isPlain && keys.includes(undefined) ? keys.slice(0, keys.indexOf(undefined)) : keys;
}

/** The path of a request's URL. */
export function pathOf(url: string): string {
  const end = url.indexOf('?');
  return end < 0 ? url : url.slice(0, end);
}

/** Tells the spellings of a URL that could pass a guard by. */
export interface SpellingCheck {
  /** Whether to refuse the request, whatever would handle it. */
  isOdd(url: string): boolean;
  /** Whether the URL reaches a guarded path only on a disk that ignores case. */
  differsInCase(url: string): boolean;
}

/**
 * Makes the check for an app whose `require` guards stand at `guarded`, written as clients send
 * them. An encoded slash or `@` is honest in a parameter, so it is odd only where decoding it
 * leads into a guarded path.
 */
export function spellingCheck(guarded: readonly PathScope[] = []): SpellingCheck {
  const all = guarded.map(patternOf).filter((pattern) => pattern.some(Boolean));
  const patterns = new PathIndex<Pattern>();
  for (const pattern of new Map(all.map((each) => [each.join('/'), each])).values()) {
    const meant = pattern.map((part) => part && (decoded(part) ?? part).toLowerCase());
    patterns.add(meant, pattern);
  }

  function hidesGuardedPath(path: string, meaning: string, fold: (text: string) => string) {
    const sent = fold(path).split('/').slice(1);
    const meant = meaning.toLowerCase().split(SEPARATORS).filter(Boolean);
    const isAsSent = (part: string | undefined, position: number) =>
      part ? fold(part) === sent[position] : sent[position];
    return patterns.along(meant).some((pattern) => !pattern.every(isAsSent));
  }

  return {
    isOdd(url) {
      // Node's old URL parser takes over for these two, and rewrites the path.
      if (url[0] !== '/' || url.includes('#')) return url !== '*';
      const path = pathOf(url);
      if (NEVER_HONEST.test(path)) return true;
      if (!path.includes('%')) return false;
      const meaning = decoded(path);
      return (
        meaning === undefined ||
        meaning.split(SEPARATORS).some((segment) => segment === '.' || segment === '..') ||
        hidesGuardedPath(path, meaning, (text) => text.toLowerCase())
      );
    },
    differsInCase(url) {
      const path = pathOf(url);
      return hidesGuardedPath(path, decoded(path) ?? path, (text) => text);
    },
  };
}

/** Whether a file server would find a separator in the URL where a router finds none. */
export function hasEncodedSeparator(url: string): boolean {
  return /%2f|%5c/i.test(pathOf(url));
}

/** The answer to a URL that is spelt oddly: 400 `request_invalid`. */
export function oddSpellingRefusal(): Refusal {
  return plainRefusal(new AuthError('request_invalid'));
}
