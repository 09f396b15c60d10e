import type { IncomingMessage, ServerResponse } from 'node:http';
import { ConfigError } from '@bearerkit/core';
import type { RequestView } from '@bearerkit/core/extend';
import {
  anyRequestView,
  graphqlSocketView,
  isObject,
  objectMap,
  type WebSocketLike,
} from '@bearerkit/core/internal';
import { nodeRequestView } from '@bearerkit/core/node';
import {
  handshakeView,
  type IoSocket,
  socketIoView,
  useHashTable,
} from '@bearerkit/core/node-internal';
import type { ExecutionContext } from '@nestjs/common';
import { EVENT_STREAM } from './nest-keys.ts';

/** One occasion to check a credential: a request, or a handshake or a message on a socket. */
export interface Call {
  /** Its `native` is what the app's functions get. */
  readonly view: RequestView<object>;
  /** Where headers go, if the call has a response of its own. */
  readonly response?: object;
  /** What stays open after the call, and is to be closed when the caller's access ends. */
  socket?: WebSocketLike;
  /** A refusal is then an error of one field, not a response. */
  readonly isGraphql?: boolean;
}

/** A Socket.IO socket, or the request that opens a socket of `ws`. */
export type Source = IoSocket | IncomingMessage;

type PlatformRequest = IncomingMessage & { raw?: IncomingMessage; res?: ServerResponse };

/** What a GraphQL server gives its context function, or the request itself. */
interface ServerContext {
  req?: PlatformRequest & ServerContext;
  res?: object;
  reply?: object;
  connectionParams?: unknown;
  extra?: { request?: PlatformRequest; socket?: WebSocketLike };
}

/** A socket of `ws` does not know the request that opened it. */
export const upgrades: WeakMap<object, IncomingMessage> = new WeakMap();

// The guards of one request or operation share a call, so that its credential is verified once.
const calls = objectMap<object, Call>();
const OPERATION = Symbol('operation');

function callFor(scope: object, make: () => Call): Call {
  const known = calls.get(scope);
  if (known) return known;
  const call = make();
  calls.set(scope, call);
  return call;
}

/** Fastify's request holds Node's, and its reply Node's response. */
export const rawOf = <T>(holder: T & { raw?: T }): T => holder.raw ?? holder;

/** Lets something that has no close codes be watched like a WebSocket. */
function asSocket(
  emitter: NodeJS.EventEmitter,
  endEvent: string,
  close: () => unknown,
): WebSocketLike {
  return { readyState: 1, close, once: (_event, listener) => emitter.once(endEvent, listener) };
}

/** A stream of events lasts like a socket, and its client reconnects when that is cut. */
function streaming(call: Call): Call {
  const response = call.response && rawOf(call.response as ServerResponse);
  if (!response || call.socket) return call;
  if (!response.destroyed) call.socket = asSocket(response, 'close', () => response.destroy());
  return call;
}

function operationCall(given: ServerContext, reply?: object): Call {
  const peer = [given, given.req].find((each) => each?.extra?.request);
  const request = peer?.extra?.request ?? given.req ?? (given as PlatformRequest);
  if (!isObject(request.headers) || typeof request.method !== 'string') {
    throw new ConfigError('context', 'of GraphQLModule must keep the request as `req`.');
  }
  const { socket, upgrade } = rawOf<IncomingMessage & { upgrade?: boolean }>(request);
  if (!peer && !upgrade) {
    const response = request.res ?? given.reply ?? given.res ?? reply;
    const view = (): RequestView<object> => ({ hasParts: true, ...anyRequestView(request) });
    return callFor(request, () => ({ view: view(), response, isGraphql: true }));
  }
  // Each operation of a connection is checked anew, since its credential can be revoked.
  return {
    view: { hasParts: true, ...graphqlSocketView(request, peer?.connectionParams) },
    isGraphql: true,
    socket: peer?.extra?.socket ?? asSocket(socket, 'close', () => socket.destroy()),
  };
}

/**
 * Wraps the `context` option of GraphQLModule. Whatever that gives, each operation gets a copy of its
 * own, which also holds the server's arguments. The request is read from those.
 */
export function ownContext(option: unknown): (...given: object[]) => Promise<object> {
  return async (...given) => {
    const made = Object(typeof option === 'function' ? await option(...given) : option);
    return Object.assign(Object.create(Object.getPrototypeOf(made)), made, { [OPERATION]: given });
  };
}

/** The call of a resolver, from its arguments. */
export function graphqlCall(args: unknown[]): Call {
  // A federation's reference resolver has no arguments before its context.
  const [found, info] = args.slice(args.length === 3 ? 1 : 2);
  const context = Object(found);
  // Some drivers make the context of a subscription by themselves.
  const given: [ServerContext, object?] = context[OPERATION] ?? [context];
  const call = callFor(context[OPERATION] ?? context, () => operationCall(...given));
  return Object(info).operation?.operation === 'subscription' ? streaming(call) : call;
}

function socketView(source: Source): RequestView<object> {
  return 'handshake' in source ? socketIoView(source) : handshakeView(source, source);
}

export const handshakeCall = (source: Source): Call =>
  callFor(source, () => ({ view: socketView(source) }));

function messageCall(client: NodeJS.EventEmitter & { conn: { close(): void } }): Call {
  if ('handshake' in client) {
    const socket = asSocket(client, 'disconnect', () => client.conn.close());
    return { view: socketView(client as never), socket };
  }
  const request = upgrades.get(client);
  if (request) return { view: socketView(request), socket: client as never };
  throw new ConfigError('AuthGuard', 'did not see this client connect through ws or Socket.IO.');
}

function httpCall(context: ExecutionContext): Call {
  const [request, response] = context.getArgs<[PlatformRequest, object]>();
  if (!request.raw) useHashTable(request);
  return callFor(request, () => {
    const call = { view: nodeRequestView(request, rawOf<IncomingMessage>(request)), response };
    const handler = context.getHandler();
    return handler && Reflect.hasOwnMetadata(EVENT_STREAM, handler) ? streaming(call) : call;
  });
}

/** Finds the request in a context. A kind that is not known here is refused, never passed. */
export function callOf(context: ExecutionContext): Call {
  const kind = context.getType<string>();
  if (kind === 'http') return httpCall(context);
  if (kind === 'graphql') return graphqlCall(context.getArgs());
  if (kind === 'ws') return messageCall(context.getArgByIndex(0));
  throw new ConfigError(
    'AuthGuard',
    `cannot find a credential in a context of the kind "${kind}". If the handler needs none, mark it @Public().`,
  );
}
