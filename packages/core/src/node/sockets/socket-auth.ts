import type { IncomingMessage } from 'node:http';
import { ConfigError } from '../../errors/config-error.ts';
import type {
  AuthOptions,
  AuthSource,
  ClaimsOf,
  OptionalOptions,
  UserOf,
} from '../../guard/auth-options.ts';
import { connectionWatcher } from '../../guard/connections.ts';
import type { HandlerAccess } from '../../guard/contract.ts';
import { handshakeView } from '../../guard/node-view.ts';
import { createPipeline } from '../../guard/pipeline.ts';
import type { RequestView } from '../../methods/method.ts';
import type { Principal } from '../../principal/principal.ts';
import type { Rule } from '../../rules/rule.ts';
import { type Clock, clockOption } from '../../support/clock.ts';
import { functionOption } from '../../support/options.ts';
import type { Gate } from './handshake.ts';
import {
  type IoMiddleware,
  type IoSocket,
  ownHandshake,
  protectServer,
  socketIoView,
} from './socket-io.ts';
import { type VerifyClient, wsHandshake } from './ws.ts';

/** The options of `createAuth` that mean something for a socket. */
export interface SocketAuthOptions<TClaims, TUser, TRequest>
  extends Omit<AuthOptions<TClaims, TUser, TRequest>, 'errors' | 'property' | 'userProperty'> {
  /** Gets what a rule or a hook threw. The client is refused. Default: `console.error`. */
  onError?: (error: unknown, request: TRequest) => unknown;
  /** The clock by which an open connection's credential expires. Default: `Date.now`. */
  now?: Clock;
}

/** One set-up's guards for handshakes, and the callers that they have accepted. */
export interface SocketAuth<TPrincipal, TRequest, THook>
  extends HandlerAccess<TPrincipal, TRequest> {
  /** Refuses a connection without a valid credential, or one that a rule denies. */
  require(...rules: Rule<TPrincipal, TRequest>[]): THook;
  /** Lets a connection without a credential pass too. */
  optional(options?: OptionalOptions): THook;
}

/** The same for Socket.IO. */
export interface SocketIoAuth<TPrincipal> extends SocketAuth<TPrincipal, IoSocket, IoMiddleware> {
  /** Puts `require(...rules)` before the main namespace, and each other that has no guard of its own. */
  protect(io: { readonly sockets: object }, ...rules: Rule<TPrincipal, IoSocket>[]): void;
}

function createSocketAuth<TSource extends AuthSource, TUser, TRequest extends object, THook>(
  source: TSource,
  options: SocketAuthOptions<ClaimsOf<TSource>, TUser, TRequest> | undefined,
  view: (request: TRequest) => RequestView<TRequest>,
  toHook: (gate: Gate<TRequest>) => THook,
): SocketAuth<Principal<ClaimsOf<TSource>, TUser>, TRequest, THook> {
  const { onError = (error: unknown) => console.error(error), now, ...shared } = options ?? {};
  functionOption('onError', onError);
  for (const name of ['errors', 'property', 'userProperty']) {
    if (name in shared) throw new ConfigError(name, 'has no meaning for a socket.');
  }
  const pipeline = createPipeline(source, shared, view);
  const watch = connectionWatcher(clockOption(now));
  return {
    ...pipeline.access,
    require: (...rules) => toHook({ guard: pipeline.require(rules), watch, onError }),
    optional: (...given) => toHook({ guard: pipeline.optional(...given), watch, onError }),
  };
}

/**
 * Sets up authentication for a `ws` server. A guard also ends a connection when its caller's access ends.
 *
 * @example
 * const auth = createWsAuth(verifier);
 * const sockets = new WebSocketServer({ server, verifyClient: auth.require(hasScope('chat')) });
 * sockets.on('connection', (socket, request) => socket.send(auth.principal(request).subject));
 */
export function createWsAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: SocketAuthOptions<ClaimsOf<TSource>, TUser, IncomingMessage>,
): SocketAuth<Principal<ClaimsOf<TSource>, TUser>, IncomingMessage, VerifyClient> {
  const view = (request: IncomingMessage) => handshakeView(request, request);
  return createSocketAuth(source, options, view, wsHandshake);
}

/**
 * Sets up authentication for a Socket.IO server. A guard also ends a connection when its caller's access ends.
 *
 * @example
 * const auth = createSocketIoAuth(verifier);
 * auth.protect(io, hasScope('chat'));
 * io.on('connection', (socket) => socket.join(auth.principal(socket).subject));
 */
export function createSocketIoAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: SocketAuthOptions<ClaimsOf<TSource>, TUser, IoSocket>,
): SocketIoAuth<Principal<ClaimsOf<TSource>, TUser>> {
  const auth = createSocketAuth(source, options, socketIoView<IoSocket>, ownHandshake);
  return { ...auth, protect: (io, ...rules) => protectServer(io, auth.require(...rules)) };
}
