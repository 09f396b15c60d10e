// Tells `onDecision` and `onDenied` what a guard has decided. Nothing here decides.
import { AuthError } from '../errors/auth-error.ts';
import type { RequestView } from '../methods/method.ts';
import { nameOf } from '../rules/description.ts';
import { notify } from '../support/awaitable.ts';
import type { AuthSettings } from './auth-options.ts';
import type { Refused } from './contract.ts';
import type { Identity, Reason } from './identity.ts';
import { toRefusal } from './refusal.ts';

/** `rules` are those that the request has met, or the one that it failed. */
export function report(
  { onDecision }: AuthSettings,
  request: unknown,
  identity: Identity,
  rules: readonly object[],
  failure?: Reason,
): void {
  notify(() =>
    onDecision?.({
      allowed: !failure,
      principal: identity.principal ?? failure?.caller,
      request,
      rule: rules.map(nameOf).join(', ') || undefined,
      error: failure?.error,
    }),
  );
}

/** Makes the response to a failure, and tells the observers. Throws what is no AuthError. */
export function refuse(
  settings: AuthSettings,
  view: RequestView,
  request: unknown,
  identity: Identity,
  failure: Reason,
): Refused {
  const { error, rule } = failure;
  const tell = (): void => report(settings, request, identity, rule ? [rule] : [], failure);
  if (!(error instanceof AuthError)) {
    tell();
    throw error;
  }
  const sayers = identity.method ? [identity.method] : settings.methods;
  const refusal = toRefusal(error, sayers, settings.defaults, view);
  const { 'content-type': _type, ...headers } = refusal.headers;
  error.headers = headers;
  tell();
  notify(() => settings.onDenied?.(error, request));
  return { refusal, error };
}
