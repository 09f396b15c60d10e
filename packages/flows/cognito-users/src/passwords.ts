import { AuthError } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import { ANY_WRONG_CODE, acceptQuietly } from './codes.ts';
import { accessTokenOf } from './current-user.ts';
import { type Answer, deadToken, isUnsupported, WITHOUT_TOKEN, wrongPassword } from './errors.ts';
import { aboutUser, codeOf, passwordOf } from './fields.ts';
import type { Pool } from './pool.ts';

export async function forgotPassword(pool: Pool, call: FlowCall): Promise<Response> {
  const input = aboutUser(pool, await call.body());
  const sending = pool.call('forgotPassword', input, WITHOUT_TOKEN);
  return acceptQuietly(pool, call, sending);
}

export async function resetPassword(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  const input = {
    ...aboutUser(pool, body),
    ConfirmationCode: codeOf(body),
    Password: passwordOf(body),
  };
  await pool.call('confirmForgotPassword', input, ANY_WRONG_CODE);
  return call.done({});
}

const tokenOrPassword: Answer = (details, said) =>
  (/token|disabled/i.test(said) ? deadToken : wrongPassword)(details, said);

/** Cognito leaves refresh tokens alive after a new password, a thief's among them. */
async function signOutEverywhere(pool: Pool, AccessToken: string): Promise<void> {
  try {
    await pool.call('globalSignOut', { AccessToken });
  } catch (cause) {
    if (isUnsupported(cause)) return;
    throw new AuthError('provider_unavailable', {
      message: 'The password is changed, but no device was signed out. Sign out everywhere.',
      hint: (cause as AuthError).hint,
      cause,
    });
  }
}

export async function changePassword(pool: Pool, call: FlowCall): Promise<Response> {
  const AccessToken = accessTokenOf(pool, call);
  const body = await call.body();
  const input = {
    AccessToken,
    PreviousPassword: passwordOf(body, 'currentPassword'),
    ProposedPassword: passwordOf(body),
  };
  await pool.call('changePassword', input, { NotAuthorized: tokenOrPassword });
  await signOutEverywhere(pool, AccessToken);
  return call.done({});
}
