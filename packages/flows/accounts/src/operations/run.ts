import { AuthError, FlowError } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import type { Caller } from '../caller.ts';
import type { Context, Parts } from '../context.ts';

/** One thing that a caller can do. `TNeeds` has the optional parts that it needs. */
export type Operation<TResult, TNeeds = unknown> = (context: Context & TNeeds) => Promise<TResult>;

/** Runs an operation, for a route or for the app. An outage costs the client's address no attempt. */
export async function run<TResult, TNeeds>(
  parts: Parts & TNeeds,
  call: FlowCall,
  operation: Operation<TResult, TNeeds>,
): Promise<TResult> {
  let found: Promise<Caller> | undefined;
  const caller = (): Promise<Caller> => {
    found ??= parts.credentials.caller(call);
    return found;
  };
  try {
    return await operation({ ...parts, call, view: call.view, caller });
  } catch (error) {
    const isOutage =
      (error instanceof AuthError || error instanceof FlowError) && error.status === 503;
    // A client can cause `mail_unavailable`, with an address that the mailer refuses.
    if (isOutage && error.code !== 'mail_unavailable') await parts.throttle.uncountAddress(call);
    throw error;
  }
}
