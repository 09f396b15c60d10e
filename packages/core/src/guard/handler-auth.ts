import { ConfigError } from '../errors/config-error.ts';
import type { HeaderList, Refusal, RequestView } from '../methods/method.ts';
import type { Principal } from '../principal/principal.ts';
import type { Rule } from '../rules/rule.ts';
import type { Awaitable } from '../support/awaitable.ts';
import {
  type AuthOptions,
  type AuthSource,
  type ClaimsOf,
  type OptionalOptions,
  refuseIdleRules,
} from './auth-options.ts';
import type { Guard, HandlerAccess } from './contract.ts';
import { createPipeline } from './pipeline.ts';
import { refusalOf } from './refusal.ts';

/** A host whose handlers take a request and return a response. */
export interface HandlerHost<TRequest, TResponse> {
  /** Throws a ConfigError for anything that is not this host's request. */
  view(request: TRequest): RequestView<TRequest>;
  refuse(refusal: Refusal, request: TRequest): TResponse;
  /** Adds a verdict's headers to whatever the app's handler returned. */
  addHeaders(result: unknown, headers: HeaderList, request: TRequest): unknown;
}

/** Puts a guard before a handler, which gets the caller second and then the host's arguments. */
type HandlerGuard<TPrincipal, TRequest, TResponse> = <
  TResult,
  TOwnRequest extends TRequest = TRequest,
  TRest extends unknown[] = [],
>(
  handler: (request: TOwnRequest, principal: TPrincipal, ...rest: TRest) => Awaitable<TResult>,
) => (request: TOwnRequest, ...rest: TRest) => Promise<TResult | TResponse>;

/** The caller and the headers to add to your response, or the response that refuses. */
type Outcome<TPrincipal, TResponse> =
  | { readonly principal: TPrincipal; readonly headers: HeaderList; readonly response?: undefined }
  | { readonly principal?: undefined; readonly headers?: undefined; readonly response: TResponse };

/** One set-up's guards, and the callers that they have accepted. */
export interface HandlerAuth<TPrincipal, TRequest, TResponse>
  extends HandlerAccess<TPrincipal, TRequest> {
  /** Answers 401 without a valid credential, and 403 if a rule denies. */
  require(...rules: Rule<TPrincipal, TRequest>[]): HandlerGuard<TPrincipal, TRequest, TResponse>;
  /** Lets a request without a credential pass too. */
  optional(options?: OptionalOptions): HandlerGuard<TPrincipal | undefined, TRequest, TResponse>;
  /** Decides like `require`, for a hook or middleware that has no handler to wrap. */
  check(
    request: TRequest,
    ...rules: Rule<TPrincipal, TRequest>[]
  ): Promise<Outcome<TPrincipal, TResponse>>;
}

/** The options of `createAuth` where the handler gets the caller as an argument. */
export type HandlerAuthOptions<TClaims, TUser, TRequest> = Omit<
  AuthOptions<TClaims, TUser, TRequest>,
  'property' | 'userProperty'
>;

/** Throws unless a wrapper was given a function. Otherwise it was itself used as the handler. */
export function checkHandler(handler: unknown, ...unread: unknown[]): void {
  refuseIdleRules('handler', unread);
  if (typeof handler === 'function') return;
  throw new ConfigError('handler', 'must be a function, as in auth.require()(handler).');
}

/** Builds `createAuth` for a host whose handlers return their response. */
export function createHandlerAuth<
  TSource extends AuthSource,
  TUser,
  TRequest extends object,
  TResponse,
>(
  source: TSource,
  options: HandlerAuthOptions<ClaimsOf<TSource>, TUser, TRequest> | undefined,
  host: HandlerHost<TRequest, TResponse>,
): HandlerAuth<Principal<ClaimsOf<TSource>, TUser>, TRequest, TResponse> {
  type Caller = Principal<ClaimsOf<TSource>, TUser>;
  const pipeline = createPipeline(source, options, host.view);
  if (pipeline.property !== 'principal' || pipeline.userProperty) {
    const option = pipeline.userProperty ? 'userProperty' : 'property';
    throw new ConfigError(option, 'has no effect here: the caller is the second argument.');
  }

  function wrapper(guard: Guard<Caller, TRequest>): HandlerGuard<Caller, TRequest, TResponse> {
    return (handler, ...unread) => {
      checkHandler(handler, ...unread);
      return async (request, ...rest) => {
        const verdict = await guard(request);
        if (verdict.refusal) return host.refuse(verdict.refusal, request);
        const { principal, headers } = verdict;
        let result: unknown;
        try {
          result = await handler(request, principal as Caller, ...rest);
        } catch (error) {
          const refusal = refusalOf(error);
          if (!refusal) throw error;
          result = host.refuse(refusal, request);
        }
        return (headers?.length ? host.addHeaders(result, headers, request) : result) as never;
      };
    };
  }

  return {
    ...pipeline.access,
    require: (...rules) => wrapper(pipeline.require(rules)),
    optional: (...given) => wrapper(pipeline.optional(...given)),
    async check(request, ...rules) {
      // The calls of a batch share a request, and what one has met says nothing about the next.
      const verdict = await pipeline.require(rules, true)(request);
      if (verdict.refusal) return { response: host.refuse(verdict.refusal, request) };
      return { principal: verdict.principal as Caller, headers: verdict.headers ?? [] };
    },
  };
}
