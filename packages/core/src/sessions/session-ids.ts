// A session is stored under the hash of its whole id, and a token's id has a prefix that a cookie's
// never has. So neither opens as the other.
import { readHeader } from '../methods/bearer-header.ts';
import type { Credential, RequestView } from '../methods/method.ts';
import { randomId } from '../standing/marks.ts';
import type { Delivery } from './contract.ts';
import type { SessionSettings } from './session-options.ts';

const TOKEN_PREFIX = 'bks_';
const FORMS = { cookie: /^[\w-]{43}$/, header: /^bks_[\w-]{43}$/ };

export const newId = (deliver: Delivery): string =>
  (deliver === 'token' ? TOKEN_PREFIX : '') + randomId();

export const isWellFormed = ({ value, from }: Credential): boolean =>
  FORMS[from === 'cookie' ? 'cookie' : 'header'].test(value);

export function cookieIn(
  { cookie }: SessionSettings,
  request: RequestView,
): Credential | undefined {
  const value = cookie.read(request);
  return value === undefined ? undefined : { value, from: 'cookie' };
}

/** Any other bearer token is left to the later methods. */
export function tokenIn(settings: SessionSettings, request: RequestView): Credential | undefined {
  const value = settings.hasBearer ? readHeader(request, 'authorization', 'bearer') : undefined;
  return value?.startsWith(TOKEN_PREFIX) ? { value, from: 'header' } : undefined;
}

/** A token was sent on purpose, so it comes before the cookie. */
export const idIn = (settings: SessionSettings, request: RequestView): Credential | undefined =>
  tokenIn(settings, request) ?? cookieIn(settings, request);
