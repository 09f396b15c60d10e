// What the pipeline offers to an adapter.
import type { AuthError } from '../errors/auth-error.ts';
import type { HeaderList, Method, Refusal, RequestView } from '../methods/method.ts';
import type { Rule } from '../rules/rule.ts';
import type { OptionalOptions } from './auth-options.ts';

/** A guard's decision: go on, adding `headers` to the response, or answer with `refusal`. */
export type Verdict<TPrincipal> =
  | {
      readonly refusal?: undefined;
      readonly principal: TPrincipal | undefined;
      readonly headers: HeaderList | undefined;
    }
  | Refused;

export type Refused = { readonly refusal: Refusal; readonly error: AuthError };

/**
 * Decides one request. It rejects with what the app's own function threw, and with
 * `errors: 'throw'` with the AuthError, its `headers` set.
 */
export interface Guard<TPrincipal, TRequest> {
  (request: TRequest): Promise<Verdict<TPrincipal>>;
  /**
   * Judges a request that has passed once more, for a connection that is still open. A refusal is
   * given and never thrown. After a 503 the caller stays as they were.
   */
  recheck(request: TRequest): Promise<Verdict<TPrincipal>>;
}

/** A guard as the pipeline makes it. */
export interface QuickGuard<TPrincipal, TRequest> extends Guard<TPrincipal, TRequest> {
  /**
   * The same decision where nothing has to be waited for, as for a token that was seen before.
   * Otherwise it gives `undefined`, and the guard itself must be called.
   */
  atOnce(request: TRequest): Verdict<TPrincipal> | undefined;
}

/** All that a handler can ask of one `createAuth`. */
export interface HandlerAccess<TPrincipal, TRequest> {
  /** The caller. Throws if no guard of this `createAuth` has accepted one for the request. */
  principal(request: TRequest): TPrincipal;
  maybePrincipal(request: TRequest): TPrincipal | undefined;
  /** The access token as received, to call the next service with. Throws if there is none. */
  token(request: TRequest): string;
  /**
   * Checks rules in a handler, once it has loaded its record, and throws the refusal. It never
   * waits, so that no forgotten `await` can pass: a rule that returns a promise is an error.
   *
   * @example
   * auth.authorize(request, named('owns the order', ({ subject }) => subject === order.owner));
   */
  authorize<TOwnRequest extends TRequest>(
    request: TOwnRequest,
    ...rules: Rule<TPrincipal, TOwnRequest>[]
  ): void;
}

/** All of `createAuth` that knows no framework. */
export interface Pipeline<TPrincipal, TRequest> {
  /** With `standsAlone`, the guards that the request has passed before do not count for this one. */
  require(
    rules: readonly Rule<TPrincipal, TRequest>[],
    standsAlone?: boolean,
  ): QuickGuard<TPrincipal, TRequest>;
  /** Pass on all that the app gave, so that a rule after the options is an error. */
  optional(options?: OptionalOptions, ...unread: never[]): QuickGuard<TPrincipal, TRequest>;
  /** Declares a route open on purpose. It reads no credential, and leaves an earlier guard's caller. */
  public(...unread: never[]): QuickGuard<TPrincipal, TRequest>;
  /** To spread into the adapter's `auth` object. */
  readonly access: HandlerAccess<TPrincipal, TRequest>;
  /** The name under which the adapter also puts the Principal. */
  readonly property: string;
  /** The name under which it puts `principal.user`, if the app gave one. */
  readonly userProperty?: string;
}

/** A view that depends on what the set-up's methods read. */
export interface AdaptableView extends RequestView {
  adapt?(view: RequestView, methods: readonly Method<unknown>[]): RequestView;
}
