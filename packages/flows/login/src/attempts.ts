import type { FlowCall } from '@bearerkit/core/extend';
import {
  fromBase64,
  fromUtf8,
  hostCookieName,
  invalidField,
  localPath,
  randomId,
  readCookie,
  serializeCookie,
  toBase64url,
} from '@bearerkit/core/internal';
import { type Demands, demandsIn } from './demands.ts';
import type { LoginSettings } from './options.ts';
import { loginExpired } from './provider-errors.ts';

/** A sign-in between the login route and the callback. */
export interface Attempt {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly returnTo: string | undefined;
  readonly startedAt: number;
  /** Absent where this sign-in has none of its own. */
  readonly demands?: Demands;
}

const LIFETIME_SECONDS = 30 * 60;
// Abandoned attempts must not grow the Cookie header past what proxies take, often 8 KiB.
const MAX_COOKIE_BYTES = 4096;
const STATE = /^[\w-]{43}$/;
// Version 2 adds demands.
const VALUE = /^[12]\.([\w-]+)\.(\d{1,15})\.([\w-]{43})\.([\w-]{43})\.([\w-]*)(?:\.([\w-]+))?$/;
// With the longest `returnTo`, the cookie must still fit.
const MAX_DEMANDS_LENGTH = 800;
// Marks the `state` of a second try. A cookie would not do, since the browser may keep none.
const SECOND_TRY = 'again-';

/** Whether a callback's `state` is one of ours that no failure has led to. */
export const isFirstTry = (state: string | null): boolean =>
  STATE.test(state ?? '') && !state?.startsWith(SECOND_TRY);

// A local path and a query are ASCII. Unlike percent-encoding, base64url cannot triple its size.
const encode = (text = ''): string => toBase64url(new TextEncoder().encode(text));
const decode = (text: string): string => fromUtf8(fromBase64(text)) ?? '';
const asQuery = (demands: Demands): string => String(new URLSearchParams({ ...demands }));

/**
 * Keeps each attempt in a cookie of its own. Tabs then cannot overwrite each other's, a callback
 * works only in the browser that began it, and strangers cannot fill the store.
 */
export class Attempts {
  readonly #settings: LoginSettings;
  readonly #prefix: string;

  constructor(settings: LoginSettings) {
    this.#settings = settings;
    this.#prefix = hostCookieName('login-', settings.flow.secure);
  }

  create(returnTo: string | undefined, demands: Demands = {}, isSecondTry = false): Attempt {
    const names = Object.keys(demands);
    if (asQuery(demands).length > MAX_DEMANDS_LENGTH)
      throw invalidField(names.join(), 'is too long.');
    const mark = isSecondTry ? SECOND_TRY : '';
    return {
      ...(names.length > 0 && { demands }),
      state: mark + randomId().slice(mark.length),
      nonce: randomId(),
      verifier: randomId(),
      returnTo,
      startedAt: Math.floor(this.#settings.sessions.now()),
    };
  }

  save(call: FlowCall, { state, nonce, verifier, returnTo, startedAt, demands }: Attempt): void {
    const { name } = this.#settings;
    const parts = [name, startedAt, nonce, verifier, encode(returnTo)];
    const value = (demands ? ['2', ...parts, encode(asQuery(demands))] : ['1', ...parts]).join('.');
    let bytes = `${this.#prefix}${state}=${value}`.length;
    // Browsers list the oldest cookie first (RFC 6265 §5.4).
    for (const pair of (call.view.header('cookie') ?? '').split(';').reverse()) {
      const [cookie = ''] = pair.trim().split('=', 1);
      const other = cookie.slice(this.#prefix.length);
      if (!cookie.startsWith(this.#prefix) || !STATE.test(other)) continue;
      bytes += pair.length;
      if (bytes > MAX_COOKIE_BYTES) this.#set(call, other, '', 0);
    }
    this.#set(call, state, value, LIFETIME_SECONDS);
  }

  /** The attempt that a callback's `state` names, if this browser began it with this login. */
  find(call: FlowCall): Attempt | undefined {
    const state = call.query.get('state') ?? '';
    if (!STATE.test(state)) return undefined;
    const value = readCookie(call.view.header('cookie'), this.#prefix + state) ?? '';
    const [, name, startedAt, nonce = '', verifier = '', path = '', query] =
      VALUE.exec(value) ?? [];
    if (name !== this.#settings.name) return undefined;
    const demands =
      query === undefined
        ? undefined
        : demandsIn(Object.fromEntries(new URLSearchParams(decode(query))));
    const returnTo = localPath(decode(path));
    return { state, nonce, verifier, returnTo, startedAt: Number(startedAt), demands };
  }

  /** Removes the attempt's cookie. Throws if the attempt is too old to finish. */
  spend(call: FlowCall, { state, startedAt }: Attempt): void {
    this.#set(call, state, '', 0);
    if (this.#settings.sessions.now() - startedAt >= LIFETIME_SECONDS * 1000) {
      throw loginExpired('It took more than 30 minutes.');
    }
  }

  #set(call: FlowCall, state: string, value: string, maxAgeSeconds: number): void {
    const { flow, sessions } = this.#settings;
    const attributes = { secure: flow.secure, sameSite: sessions.sameSite, maxAgeSeconds };
    call.headers.append('set-cookie', serializeCookie(this.#prefix + state, value, attributes));
  }
}
