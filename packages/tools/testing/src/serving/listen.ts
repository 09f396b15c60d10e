import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ConfigError } from '@bearerkit/core';
import { readBytes } from '@bearerkit/core/internal';
import type { Answer } from '../providers/provider.ts';
import { LOOPBACK } from './intercept.ts';

const HOST = '127.0.0.1';
const MAX_BODY_BYTES = 65_536;

/** A running HTTP server. */
export interface Listener {
  readonly url: string;
  close(): Promise<void>;
}

type Respond = (request: Request, signal: AbortSignal) => Promise<Response>;

/** Lets a page on loopback read the answers. Any other site could get tokens that the app trusts. */
function corsHeaders({ headers }: IncomingMessage): Record<string, string> {
  const { origin = '' } = headers;
  if (!URL.canParse(origin) || !LOOPBACK.test(new URL(origin).hostname)) return {};
  return {
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    vary: 'origin',
  };
}

async function relay(respond: Respond, request: IncomingMessage, reply: ServerResponse) {
  if (request.method === 'OPTIONS') {
    reply.writeHead(204, { ...corsHeaders(request), connection: 'close' }).end();
    return;
  }
  const gone = new AbortController();
  reply.on('close', () => gone.abort());
  const url = new URL(`http://${HOST}:${request.socket.localPort}${request.url}`);
  const { method } = request;
  const { authorization } = request.headers;
  const form = method === 'POST' ? await readBytes(request, MAX_BODY_BYTES) : undefined;
  if (form && form.length > MAX_BODY_BYTES) throw new Error('The body is too long.');
  const init: RequestInit = { method, headers: authorization ? { authorization } : {}, body: form };
  const response = await respond(new Request(url, init), gone.signal);
  const body = await response.text();
  // No connection is kept, so that none outlives the server in a client's pool.
  reply.writeHead(response.status, {
    ...Object.fromEntries(response.headers),
    ...corsHeaders(request),
    connection: 'close',
  });
  reply.end(body);
}

/** Serves `respond` on loopback. When it rejects, the connection is dropped. */
export async function listenOnLoopback(port: number, respond: Respond): Promise<Listener> {
  const server = createServer((request, reply) => {
    relay(respond, request, reply).catch(() => reply.destroy());
  });
  await once(server.listen(port, HOST), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const problem = cause.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${cause.code})`;
    throw new ConfigError('port', `${port} ${problem}. Choose another.`, { cause });
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Where a server at `origin` serves one of the provider's real URLs. */
export function onLoopback(origin: string, url: string): string {
  const { pathname } = new URL(url);
  return pathname === '/' ? origin : origin + pathname;
}

/** Makes a discovery document lead to the keys and endpoints at `origin`, not to the real provider. */
export function pointingAt(origin: string, answer: Answer): Answer {
  const { body } = answer;
  if (typeof body === 'string' || typeof body.jwks_uri !== 'string') return answer;
  const moved = Object.entries(body)
    .filter(([name]) => name === 'jwks_uri' || name.endsWith('_endpoint'))
    .map(([name, url]) => [name, onLoopback(origin, url as string)]);
  return { ...answer, body: { ...body, ...Object.fromEntries(moved) } };
}
