import type { AuthError } from '../errors/auth-error.ts';
import type { AuthErrorCode } from '../errors/codes.ts';
import type { RequestView } from '../methods/method.ts';
import { isObject } from '../support/json.ts';
import type { AdaptableView } from './contract.ts';
import { fetchRequestView } from './fetch-view.ts';
import { asAuthorization, type NodeMessage, nodeRequestView } from './node-view.ts';

/** A request of Node, of a framework on Node, or of Fetch. */
interface AnyRequest {
  readonly headers: object;
  /** Fastify's request holds Node's. */
  readonly raw?: object;
}

/** Reads whatever request a GraphQL server has. The view is a plain object, so it can be spread. */
export function anyRequestView<TRequest extends AnyRequest>(
  native: TRequest,
): RequestView<TRequest> {
  const { headers, raw = native } = native;
  if (typeof (headers as Partial<Headers>).get === 'function') {
    return { ...fetchRequestView(native as unknown as Request), native };
  }
  // Fastify lets an app add to `headers`, and a cloud's event has little else.
  const { method = 'POST', url, originalUrl, rawHeaders, socket } = raw as NodeMessage;
  const message = { headers, url, rawHeaders, socket } as NodeMessage;
  const view = nodeRequestView(native, message, originalUrl);
  return {
    native,
    method: method.toUpperCase(),
    url: view.url,
    header: (name) => view.header(name),
    certificate: () => view.certificate?.(),
  };
}

function authorizationIn(parameters: unknown): string | undefined {
  const fields = isObject(parameters) ? parameters : {};
  return [fields, isObject(fields.headers) ? fields.headers : {}]
    .flatMap((each) => [each.authorization, each.Authorization])
    .find((each): each is string => typeof each === 'string' && each !== '');
}

function withAuthorization<TView extends RequestView>(view: TView, value: string): TView {
  return { ...view, header: (name) => (name === 'authorization' ? value : view.header(name)) };
}

/**
 * Reads an operation of graphql-ws. A page writes `connectionParams`, so they can stand in for the
 * handshake's `Authorization` and for no other header.
 */
export function graphqlSocketView<TRequest extends AnyRequest>(
  handshake: TRequest,
  connectionParams: unknown,
): RequestView<TRequest> {
  const view = { opensSocket: true, ...anyRequestView(handshake) };
  const given = authorizationIn(connectionParams);
  if (given === undefined) return view;
  // A parameter without a scheme is a bearer token, unless a method reads it as it is.
  const adapt: AdaptableView['adapt'] = (asSent, methods) =>
    asAuthorization(given) === given ||
    methods.some((method) => method.find(asSent)?.value === given)
      ? asSent
      : withAuthorization(asSent, asAuthorization(given));
  return withAuthorization({ adapt, ...view }, given);
}

const CODES = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHENTICATED',
  403: 'FORBIDDEN',
  503: 'SERVICE_UNAVAILABLE',
} as const;

/** The `extensions` of the GraphQL error for a refusal. */
type GraphqlExtensions = {
  readonly code: 'BAD_REQUEST' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'SERVICE_UNAVAILABLE';
  /** The AuthError's own code. */
  readonly reason: AuthErrorCode;
};

/**
 * What a GraphQL client may see of a refusal, besides its message. An outage has a code of its own,
 * so that clients do not sign the user out.
 *
 * @example
 * new GraphQLError(error.message, { extensions: graphqlExtensions(error) });
 */
export function graphqlExtensions(error: AuthError): GraphqlExtensions {
  return { code: CODES[error.status], reason: error.code };
}
