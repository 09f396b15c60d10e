// Reads a token from a header. It stands apart so that bundles which need no other source hold none.
import { isPromise } from '../support/awaitable.ts';
import { checkedVerifier } from '../verifiers/checked-verifier.ts';
import { shortcutOf } from '../verifiers/shortcut.ts';
import type { Verifier } from '../verifiers/verifier.ts';
import { invalidRequest, type Method, oauthChallenge, type RequestView } from './method.ts';

function oneToken(name: string, text: string): string {
  // Three searches for one character are faster than one for a class.
  if (!text.includes(' ') && !text.includes(',') && !text.includes('\t')) return text;
  throw invalidRequest(`The \`${name}\` header is repeated, or holds more than one token.`);
}

/** `field` and `scheme` are in lower case. */
export function readHeader(
  request: RequestView,
  field: string,
  scheme: string | null,
): string | undefined {
  const value = request.header(field)?.trim();
  if (!value) return undefined;
  if (scheme === null) return oneToken(field, value);
  const end = value.indexOf(' ');
  if ((end < 0 ? value : value.slice(0, end)).toLowerCase() === scheme) {
    return end < 0 ? '' : oneToken(field, value.slice(end + 1).trimStart());
  }
  // A doubled header whose first copy has another scheme: a proxy may have read the second.
  const hidden = value
    .split(',')
    .some((part) => part.trim().toLowerCase().startsWith(`${scheme} `));
  if (hidden) throw invalidRequest(`The \`${field}\` header is repeated.`);
  return undefined;
}

/** The Method for `Authorization: Bearer …`. */
export function bearerInHeader<TClaims>(verifier: Verifier<TClaims>): Method<TClaims> {
  const checked = checkedVerifier('bearer', verifier);
  const verify = shortcutOf(checked.verify);
  return {
    ...checked.forMethod,
    find(request) {
      const value = readHeader(request, 'authorization', 'bearer');
      return value === undefined ? undefined : { value, from: 'header' };
    },
    authenticate({ value: token }) {
      const found = verify(token);
      if (!isPromise(found)) return { principal: found, token };
      return found.then((principal) => ({ principal, token }));
    },
    challenge: (error, defaults) => oauthChallenge('Bearer', error, defaults),
    missingHint: 'A bearer token goes in `Authorization: Bearer …`.',
  };
}
