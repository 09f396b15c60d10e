import type { AuthError } from '../../errors/auth-error.ts';
import type { Connection, WatchConnection } from '../../guard/connections.ts';
import type { Guard, Verdict } from '../../guard/contract.ts';
import type { Principal } from '../../principal/principal.ts';
import { notify } from '../../support/awaitable.ts';

type CallerVerdict = Verdict<Principal<unknown>>;

/** What guards the connections of one server or namespace. */
export interface Gate<TRequest> {
  readonly guard: Guard<Principal<unknown>, TRequest>;
  readonly watch: WatchConnection;
  /** Gets what the app's own function threw. */
  onError(error: unknown, request: TRequest): unknown;
}

/** The verdict, or `undefined` if the app's own function threw. */
export async function decide<TRequest>(
  { onError }: Gate<TRequest>,
  request: TRequest,
  ask: (request: TRequest) => Promise<CallerVerdict>,
): Promise<CallerVerdict | undefined> {
  try {
    return await ask(request);
  } catch (error) {
    notify(() => onError(error, request));
    return undefined;
  }
}

/** Watches a connection that the gate has let in, and gives the function that stops it. */
export function watchAdmitted<TRequest>(
  gate: Gate<TRequest>,
  request: TRequest,
  principal: Connection['principal'],
  end: (error: AuthError) => void,
): () => void {
  const recheck = () => decide(gate, request, gate.guard.recheck);
  return gate.watch({ principal, recheck, end });
}
