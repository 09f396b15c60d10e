import { ConfigError, type Principal } from '@bearerkit/core';
import {
  type AuthSource,
  createHandlerAuth,
  createHandlerMount,
  type HandlerAuth,
  type HandlerAuthOptions,
  type HeaderList,
  type MountArguments,
  type Mounted,
  type RequestView,
} from '@bearerkit/core/extend';
import {
  type ClaimsOf,
  type FetchLikeMessage,
  type FetchLikeRequest,
  fetchFlowRequest,
  fetchRequestView,
  type UserOf,
} from '@bearerkit/core/internal';
import { forwardedAddress } from '../headers.ts';
import { type Cookie, fromRefusal, fromResponse, type HttpResult, toFields } from './result.ts';

/** The part of Azure's `HttpRequest` that is used here, or that a rule is likely to need. */
export type HttpRequest = FetchLikeRequest &
  FetchLikeMessage & { readonly params: Readonly<Record<string, string>> };

/** An `HttpResponseInit`, an `HttpResponse` or a `Response`. */
interface OwnResponse {
  readonly status?: number;
  readonly headers?: HeadersInit;
  readonly cookies?: readonly Cookie[];
  readonly body?: unknown;
}

/** One set-up's guards, and the callers that they have accepted. */
export type Auth<TPrincipal = Principal> = HandlerAuth<TPrincipal, HttpRequest, HttpResult>;

function view(request: HttpRequest): RequestView<HttpRequest> {
  if (request && 'bindingDefinitions' in request) {
    throw new ConfigError('request', 'is from programming model v3. Use createAuthV3 or mountV3.');
  }
  return fetchRequestView(request);
}

function addHeaders(result: unknown, added: HeaderList): unknown {
  const own = (result ?? {}) as OwnResponse;
  const fields = toFields([...new Headers(own.headers), ...added], own.cookies);
  // A class keeps these two behind getters, which spreading misses.
  return { ...own, status: own.status, body: own.body, ...fields };
}

/**
 * Sets up authentication for HTTP functions of programming model v4.
 *
 * @example
 * const auth = createAuth(verifier);
 * app.get('orders', auth.require(hasScope('Orders.Read'))(async (request, principal) => ({
 *   jsonBody: { user: principal.subject },
 * })));
 */
export function createAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: HandlerAuthOptions<ClaimsOf<TSource>, TUser, HttpRequest>,
): Auth<Principal<ClaimsOf<TSource>, TUser>> {
  return createHandlerAuth(source, options, { view, refuse: fromRefusal, addHeaders });
}

/**
 * Serves the routes of flows. Their `basePath` must include Azure's route prefix: `/api/auth`.
 *
 * @example
 * app.http('auth', { route: 'auth/{*rest}', methods: ['GET', 'POST'], handler: mount(session) });
 */
export function mount(...flows: MountArguments<HttpRequest>): Mounted<HttpRequest, HttpResult> {
  return createHandlerMount<HttpRequest, HttpResult>(flows, {
    view,
    address: (request) => forwardedAddress(request.headers.get('x-forwarded-for')),
    toRequest: fetchFlowRequest,
    respond: fromResponse,
  });
}
