// The one synchronous shortcut. A token that was accepted before is checked again without a promise,
// so that its request is decided in the same call. That is a tenth of a small route's time on Fastify.
import type { Checks } from '../jwt/call-checks.ts';
import type { Principal } from '../principal/principal.ts';
import type { Awaitable } from '../support/awaitable.ts';

/** Like `verify`, but it may accept at once. It never throws. `digest` is the token's SHA-256. */
export type Shortcut<TClaims> = (
  token: string,
  checks?: Checks,
  digest?: Awaitable<string>,
) => Awaitable<Principal<TClaims>>;

type Verify<TClaims> = (token: string, checks?: Checks) => Promise<Principal<TClaims>>;

// By the very function, so that no wrapper or copy of a verifier can be passed by.
const shortcuts = /* @__PURE__ */ new WeakMap<object, Shortcut<unknown>>();

/** Makes a verifier's `verify` of its shortcut. */
export function verifyWith<TClaims>(shortcut: Shortcut<TClaims>): Verify<TClaims> {
  const verify: Verify<TClaims> = (token, checks) => Promise.resolve(shortcut(token, checks));
  shortcuts.set(verify, shortcut);
  return verify;
}

/** The shortcut of a `verify`, or else that function itself. */
export const shortcutOf = <TClaims>(verify: Verify<TClaims>): Shortcut<TClaims> =>
  (shortcuts.get(verify) as Shortcut<TClaims> | undefined) ?? verify;
