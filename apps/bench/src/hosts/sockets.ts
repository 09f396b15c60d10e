import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { hasScope } from '@bearerkit/core';
import { createSocketIoAuth, createWsAuth } from '@bearerkit/core/node';
import { Server as IoServer } from 'socket.io';
import { type ServerOptions, WebSocketServer } from 'ws';
import type { Report } from '../report/report.ts';
import { callers, compare, expectThat, type Pair } from './compare.ts';
import { ask, dial } from './tcp.ts';

const UPGRADE = [
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  'Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==',
].join('\r\n');

/** Takes a new TCP connection as far as the server's yes. */
type Handshake = (socket: Socket, authorization: string) => Promise<void>;

const openWs: Handshake = (socket, authorization) =>
  ask(socket, '/', `${UPGRADE}\r\nAuthorization: ${authorization}`, 101);

/** A text frame of 126 to 65,535 bytes. Its mask is all zeros, which leaves the text as it is. */
function textFrame(text: string): Buffer {
  const head = Buffer.from([0x81, 0xfe, text.length >> 8, text.length & 0xff, 0, 0, 0, 0]);
  return Buffer.concat([head, Buffer.from(text)]);
}

/** As a client with `transports: ['websocket']`. Packet 40 connects, and 44 refuses. */
const openSocketIo: Handshake = async (socket, token) => {
  await ask(socket, '/socket.io/?EIO=4&transport=websocket', UPGRADE, 101);
  socket.write(textFrame(`40${JSON.stringify({ token })}`));
  let answer = '';
  while (!/4[04]\{/.test(answer)) answer += await once(socket, 'data');
  expectThat(answer.includes('40{'), 'a connection');
};

function wsServer(options: ServerOptions): Server {
  const server = createServer();
  new WebSocketServer({ ...options, server }).on('connection', (socket) =>
    socket.on('error', () => {}),
  );
  return server;
}

function socketIoServer(protect?: (io: IoServer) => void): Server {
  const server = createServer();
  const io = new IoServer(server);
  protect?.(io);
  return server;
}

/** A guard sees no message, so this times connections: opened, watched and closed. */
export async function socketHandshakes(): Promise<Report> {
  const { verifier, usual, large } = await callers();
  const rule = hasScope('orders:read');

  async function time(host: string, handshake: Handshake, open: Server, guarded: Server) {
    for (const server of [open, guarded]) await once(server.listen(0, '127.0.0.1'), 'listening');
    function pair(title: string, authorization: string, atOnce: number): Pair {
      const call = (server: Server) => async () => {
        const sockets = Array.from({ length: atOnce }, () => dial(server));
        await Promise.all(sockets.map((socket) => handshake(socket, authorization)));
        await Promise.all(sockets.map((socket) => once(socket.resetAndDestroy(), 'close')));
      };
      return { title, calls: Math.ceil(150 / atOnce), open: call(open), guarded: call(guarded) };
    }
    const report = await compare(host, [
      pair('one connection', usual, 1),
      pair('300 at once, 300 roles', large, 300),
    ]);
    for (const server of [open, guarded]) server.close();
    return report;
  }

  const verifyClient = createWsAuth(verifier).require(rule);
  const protect = (io: IoServer) => createSocketIoAuth(verifier).protect(io, rule);
  const reports = [
    await time('ws', openWs, wsServer({}), wsServer({ verifyClient })),
    await time('Socket.IO', openSocketIo, socketIoServer(), socketIoServer(protect)),
  ];
  return {
    contests: reports.flatMap(({ contests }) => contests),
    targets: reports.flatMap(({ targets }) => targets),
  };
}
