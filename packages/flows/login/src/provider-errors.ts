import { AuthError, type Claims, FlowError } from '@bearerkit/core';
import { quote } from '@bearerkit/core/internal';

// These say nothing about the user's grant. A wrong secret must not sign everybody out.
const NOT_THE_USERS: readonly unknown[] = [
  'invalid_client',
  'server_error',
  'slow_down',
  'temporarily_unavailable',
  'too_many_requests',
];

// Apple and LinkedIn have words of their own for it.
const CANCELLED = /^(access_denied|user_cancelled_\w+)$/;
// The person must do something at the provider, as after `prompt=none`.
const NEEDS_PERSON =
  /^((login|consent|interaction|account_selection)_required|unmet_authentication_requirements)$/;
// Such as AADB2C90118, which starts the description.
const OWN_CODE = /^[A-Z][A-Z\d]{2,15}\d{3}(?=:)/;

const UNCONFIRMED = 'The provider did not confirm the sign-in.';

export const loginFailed = (hint: string): FlowError =>
  new FlowError(401, 'login_failed', UNCONFIRMED, { hint });

/** The token endpoint has refused a code or a refresh token. */
export class RefusedGrant extends FlowError {
  constructor(said: string) {
    super(401, 'login_failed', UNCONFIRMED, { hint: `The token endpoint answered ${said}.` });
  }
}

export const loginExpired = (hint: string): FlowError =>
  new FlowError(400, 'login_expired', 'The sign-in has expired. Start it again.', { hint });

/** Keycloak calls itself `temporarily_unavailable` when its own page was left open too long. */
export const isTimedOut = (answer: URLSearchParams): boolean =>
  answer.get('error_description') === 'authentication_expired';

/** The provider's own code for a failure, where it says more than ours. */
export function providerCodeOf(answer: URLSearchParams): string | undefined {
  const needed = NEEDS_PERSON.exec(answer.get('error') ?? '');
  return (needed ?? OWN_CODE.exec(answer.get('error_description') ?? ''))?.[0];
}

/** An OAuth error for a hint. Some providers repeat what they were sent. */
export function describeError(
  { error, error_description: description }: Claims,
  secrets: readonly string[] = [],
): string {
  const hide = (text: string): string =>
    secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text);
  return [error, description]
    .flatMap((each) => (typeof each === 'string' ? [quote(hide(each))] : []))
    .join(': ');
}

/** For a callback that came with `error`. */
export function callbackError(answer: URLSearchParams): AuthError | FlowError {
  const error = answer.get('error') ?? '';
  const hint = `The provider sent the browser back with ${describeError(Object.fromEntries(answer))}.`;
  if (isTimedOut(answer)) return loginExpired(hint);
  if (NOT_THE_USERS.includes(error)) return new AuthError('provider_unavailable', { hint });
  if (!CANCELLED.test(error)) return loginFailed(hint);
  return new FlowError(403, 'login_denied', 'The sign-in was cancelled or denied.', { hint });
}

/** Whether the token endpoint refused the code or the refresh token. All else is an outage. */
export function refusesGrant(status: number, error: unknown): boolean {
  const isVerdict = status === 200 || (status >= 400 && status < 500);
  if (!isVerdict || status === 408 || status === 429) return false;
  if (error === 'invalid_grant') return true;
  return (
    typeof error === 'string' && error !== '' && status !== 401 && !NOT_THE_USERS.includes(error)
  );
}
