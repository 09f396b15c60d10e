import { AuthError } from '../errors/auth-error.ts';
import type { Principal } from '../principal/principal.ts';
import type { Clock } from '../support/clock.ts';
import type { Verdict } from './contract.ts';

// A socket or a subscription is guarded once, and may then last for days. So its caller is judged
// again while it is open, and it ends unless that keeps succeeding.

/** Something that stays open after its guard has passed. */
export interface Connection {
  /** The caller whom the guard accepted. */
  readonly principal: Principal<unknown>;
  /** Judges the same credential again. No verdict, or a rejection, counts as an outage. */
  recheck(): Promise<Verdict<Principal<unknown>> | undefined>;
  /** Called at most once. The error is a 503 if the caller could not be confirmed in time. */
  end(error: AuthError): void;
}

/** Starts to watch a connection. Call the function that it gives once that has closed. */
export type WatchConnection = (connection: Connection) => () => void;

/** A socket of `ws`, or one of the standard's. */
export interface WebSocketLike {
  readonly readyState: number;
  close(code: number, reason: string): void;
  terminate?(): void;
  once?(event: 'close', listener: () => void): unknown;
}

const RECHECK_MS = 25_000;
// Spreads the checks of connections that opened together, as after a restart.
const SPREAD_MS = 5000;
const RETRY_MS = 5000;
// A minute, less the time that one check may take. It outlasts an outage of 20 seconds.
const UNCONFIRMED_MS = 55_000;
const CHECKS_AT_ONCE = 64;
const CLOSING_MS = 1000;
const TRY_AGAIN_LATER = 1013;
const RIGHTS = ['scopes', 'roles', 'groups', 'permissions'] as const;

type Timer = ReturnType<typeof setTimeout>;

/** A timer that does not keep the process alive, on runtimes where one would. */
function after(milliseconds: number, action: () => void): Timer {
  const timer = setTimeout(action, milliseconds);
  timer.unref?.();
  return timer;
}

/** The app may have acted on any right when the connection opened, as by joining a room. */
function isDiminished(before: Principal<unknown>, now: Principal<unknown>): boolean {
  if (now.subject !== before.subject || now.tenant !== before.tenant) return true;
  return RIGHTS.some((list) => {
    if (now[list] === before[list]) return false;
    const held = new Set(now[list]);
    return before[list].some((name) => !held.has(name));
  });
}

/** Makes the watcher of one set-up, so that a slow store delays no other set-up's checks. */
export function connectionWatcher(now: Clock = () => Date.now()): WatchConnection {
  // The checks that wait for their turn. Each connection has at most one here.
  const due = new Set<() => Promise<void>>();
  let workers = 0;

  async function work(): Promise<void> {
    workers++;
    for (const check of due) {
      due.delete(check);
      await check();
    }
    workers--;
  }

  return (connection) => {
    let isOpen = true;
    let nextCheck: Timer | undefined;
    let deadline: Timer | undefined;

    function stop(): void {
      isOpen = false;
      clearTimeout(nextCheck);
      clearTimeout(deadline);
      due.delete(check);
    }

    function end(error: AuthError): void {
      stop();
      connection.end(error);
    }

    function checkAfter(milliseconds: number): void {
      nextCheck = after(milliseconds, () => {
        due.add(check);
        if (workers < CHECKS_AT_ONCE) void work();
      });
    }

    function confirm({ expiresAt = Number.POSITIVE_INFINITY }: Principal<unknown>): void {
      const left = Math.max(0, expiresAt * 1000 - now());
      const code = left <= UNCONFIRMED_MS ? 'token_expired' : 'store_unavailable';
      clearTimeout(deadline);
      deadline = after(Math.min(left, UNCONFIRMED_MS), () => end(new AuthError(code)));
      checkAfter(RECHECK_MS - Math.round(Math.random() * SPREAD_MS));
    }

    async function check(): Promise<void> {
      const verdict = await connection.recheck().catch(() => undefined);
      if (!isOpen) return;
      if (!verdict || (verdict.refusal && verdict.error.status >= 500)) checkAfter(RETRY_MS);
      else if (verdict.refusal) end(verdict.error);
      // A guard that ignores bad credentials passes on, but as nobody.
      else if (!verdict.principal) end(new AuthError('token_revoked'));
      else if (isDiminished(connection.principal, verdict.principal))
        end(new AuthError('forbidden'));
      else confirm(verdict.principal);
    }

    confirm(connection.principal);
    return stop;
  };
}

/** Closes a WebSocket with 4401 or 4403, or after an outage with 1013. The reason is the code. */
export function closeWebSocket(socket: WebSocketLike, { status, code }: AuthError): void {
  socket.close(status >= 500 ? TRY_AGAIN_LATER : 4000 + status, code);
  // `ws` goes on delivering the messages of a client that does not answer the close frame.
  after(CLOSING_MS, () => socket.terminate?.());
}

const CLOSED = 3;

/** Ends a WebSocket with its caller's access. A socket that tells of no closing is polled. */
export function watchWebSocket(
  watch: WatchConnection,
  socket: WebSocketLike,
  { principal, recheck }: Omit<Connection, 'end'>,
): void {
  if (socket.readyState === CLOSED) return;
  const stop = watch({
    principal,
    recheck() {
      if (socket.readyState === CLOSED) stop();
      return recheck();
    },
    end: (error) => closeWebSocket(socket, error),
  });
  socket.once?.('close', stop);
}
