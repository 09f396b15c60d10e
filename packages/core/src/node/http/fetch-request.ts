import type { IncomingMessage, ServerResponse } from 'node:http';
import { MAX_BODY_BYTES } from '../../flows/flow.ts';
import { readFlowBody, toFlowRequest } from '../../flows/flow-request.ts';

const LINGER_MS = 1000;

/** Ends the connection after the response, since the rest of the body stands in the way of reuse. */
function closeAfter(response: ServerResponse, { socket, httpVersionMajor }: IncomingMessage): void {
  if (httpVersionMajor === 2) {
    // There `socket` stands for this one stream.
    setTimeout(() => socket.destroy(), LINGER_MS).unref();
    return;
  }
  response.setHeader('connection', 'close');
  // Node would close at once. With bytes unread that is a reset, which can cost the client the
  // answer (RFC 9112, section 9.6).
  socket.destroySoon = () => {
    socket.end();
    setTimeout(() => socket.destroy(), LINGER_MS).unref();
  };
}

function hangUpSignal(response: ServerResponse, { socket }: IncomingMessage): AbortSignal {
  const controller = new AbortController();
  if (socket?.destroyed) controller.abort();
  response.once('close', () => {
    if (!response.writableEnded) controller.abort();
  });
  return controller.signal;
}

/**
 * Makes a flow's `Request` of a Node request. `parsedBody` is used once the stream has been read.
 * Its `signal` aborts when the client hangs up, and a body past the limit ends the connection.
 */
export async function toFetchRequest(
  message: IncomingMessage,
  parsedBody: unknown,
  url: string,
  response: ServerResponse,
  maxBytes: number = MAX_BODY_BYTES,
): Promise<Request> {
  const headers = new Headers();
  for (const [name, value] of Object.entries(message.headers)) {
    // HTTP/2 lists its pseudo-headers here too.
    if (!name.startsWith(':')) for (const item of [value ?? []].flat()) headers.append(name, item);
  }
  const signal = hangUpSignal(response, message);
  const unread = message.readable && !message.readableEnded && !ArrayBuffer.isView(parsedBody);
  const body = unread ? await readFlowBody(message, maxBytes) : parsedBody;
  if (ArrayBuffer.isView(body) && body.byteLength > maxBytes) closeAfter(response, message);
  return toFlowRequest({ method: message.method ?? 'GET', url, headers, body, signal });
}
