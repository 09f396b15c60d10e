// For bearerkit's own packages on Node. Any release may change it.

export { handshakeView } from './guard/node-view.ts';
export { visitOf } from './guard/routes/visit.ts';
export { toFetchRequest } from './node/http/fetch-request.ts';
export { flowMiddleware } from './node/http/flow-middleware.ts';
export { isSuccess, startVisit } from './node/http/hold.ts';
export { asFailure, checkRequestProperty, useHashTable } from './node/http/middleware.ts';
export {
  appendHeaders,
  mergeHeaders,
  responseBody,
  sendRefusal,
  sendResponse,
} from './node/http/response.ts';
export type { Gate } from './node/sockets/handshake.ts';
export {
  guardOtherNamespaces,
  type IoMiddleware,
  type IoSocket,
  openNamespace,
  socketIoHandshake,
  socketIoView,
} from './node/sockets/socket-io.ts';
export { type VerifyClient, wsHandshake } from './node/sockets/ws.ts';
