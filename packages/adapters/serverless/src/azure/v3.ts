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
  fetchRequestView,
  isObject,
  toFlowRequest,
  type UserOf,
} from '@bearerkit/core/internal';
import { flowHeaders, forwardedAddress } from '../headers.ts';
import { type Cookie, fromRefusal, fromResponse, type HttpResult, toFields } from './result.ts';

interface HttpRequest {
  readonly method: string | null;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly params: Readonly<Record<string, string>>;
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly bufferBody?: unknown;
}

/** The part of Azure's `Context` that is used here. */
export interface Context {
  readonly req?: HttpRequest;
  res?: object;
  readonly bindings: Record<string, unknown>;
  readonly bindingDefinitions: readonly { name: string; type: string }[];
}

/** One set-up's guards, and the callers that they have accepted. */
export type AuthV3<TPrincipal = Principal> = Omit<
  HandlerAuth<TPrincipal, Context, Returned>,
  'check'
>;

type Returned = HttpResult | undefined;

function requestOf(context: Context): HttpRequest {
  if (context?.req?.headers && context.bindingDefinitions) return context.req;
  throw new ConfigError(
    'context',
    'is not that of an HTTP function of programming model v3. For v4, use createAuth or mount.',
  );
}

function view(context: Context): RequestView<Context> {
  const { method, url, headers } = requestOf(context);
  const get = (name: string): string | null =>
    Object.hasOwn(headers, name) ? (headers[name] as string) : null;
  return { ...fetchRequestView({ method: method ?? '', url, headers: { get } }), native: context };
}

/** What `function.json` calls the response. */
function outputName({ bindingDefinitions }: Context): string {
  return bindingDefinitions.find(({ type }) => type.toLowerCase() === 'http')?.name ?? 'res';
}

/** A returned value goes to `$return` whatever that is bound to, so only a response's is given. */
function send(result: HttpResult, context: Context): Returned {
  context.res = result;
  return outputName(context) === '$return' ? result : undefined;
}

function withHeaders(response: unknown, added: HeaderList): object {
  const own = isObject(response) ? response : {};
  const pairs = Object.entries(own.headers ?? {})
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, String(value)] as const);
  const status = typeof own.status === 'function' ? undefined : own.status;
  return { ...own, status, ...toFields([...pairs, ...added], own.cookies as Cookie[]) };
}

/** A function may answer in four places. This looks in the order that Azure does. */
function addHeaders(result: unknown, added: HeaderList, context: Context): unknown {
  const name = outputName(context);
  if (name === '$return' && result) return withHeaders(result, added);
  if (isObject(result) && result[name]) {
    return { ...result, [name]: withHeaders(result[name], added) };
  }
  if (context.bindings[name]) context.bindings[name] = withHeaders(context.bindings[name], added);
  else context.res = withHeaders(context.res, added);
  return result;
}

/**
 * Sets up authentication for async HTTP functions of programming model v3.
 *
 * @example
 * const auth = createAuthV3(verifier);
 * export default auth.require(hasScope('Orders.Read'))(async (context, principal) => {
 *   context.res = { body: { user: principal.subject } };
 * });
 */
export function createAuthV3<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: HandlerAuthOptions<ClaimsOf<TSource>, TUser, Context>,
): AuthV3<Principal<ClaimsOf<TSource>, TUser>> {
  // Without `check`: a refusal is often no value here, which a caller would take for a pass.
  const { check: _check, ...auth } = createHandlerAuth(source, options, {
    view,
    refuse: (refusal, context) => send(fromRefusal(refusal), context),
    addHeaders,
  });
  return auth;
}

/**
 * Serves the routes of flows in programming model v3.
 *
 * @example
 * export default mountV3(session, local);
 */
export function mountV3(...flows: MountArguments<Context>): Mounted<Context, Returned> {
  return createHandlerMount(flows, {
    view,
    address: (context) => forwardedAddress(view(context).header('x-forwarded-for')),
    toRequest(context, url) {
      const { headers, bufferBody, rawBody, body } = requestOf(context);
      return toFlowRequest({
        method: view(context).method,
        url,
        headers: flowHeaders(Object.entries(headers)),
        body: bufferBody ?? rawBody ?? body,
      });
    },
    respond: async (response, context) => send(await fromResponse(response), context),
  });
}
