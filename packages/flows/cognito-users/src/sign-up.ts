import type { FlowCall } from '@bearerkit/core/extend';
import { ANY_WRONG_CODE, acceptQuietly } from './codes.ts';
import { WITHOUT_TOKEN } from './errors.ts';
import { aboutUser, attributesOf, codeOf, passwordOf } from './fields.ts';
import type { Pool } from './pool.ts';

export async function register(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  const attributes = attributesOf(pool, body, ['username', 'password']);
  const input = {
    ...aboutUser(pool, body),
    Password: passwordOf(body),
    UserAttributes: attributes.map(([Name, Value]) => ({ Name, Value })),
  };
  const made = await pool.call('signUp', input, WITHOUT_TOKEN);
  const sent = made.CodeDeliveryDetails;
  const delivery = sent && { medium: sent.DeliveryMedium, destination: sent.Destination };
  return call.done(
    { subject: made.UserSub, confirmed: made.UserConfirmed === true, delivery },
    201,
  );
}

export async function confirm(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  const input = { ...aboutUser(pool, body), ConfirmationCode: codeOf(body) };
  await pool.call('confirmSignUp', input, ANY_WRONG_CODE);
  return call.done({});
}

export async function resendCode(pool: Pool, call: FlowCall): Promise<Response> {
  const input = aboutUser(pool, await call.body());
  const sending = pool.call('resendConfirmationCode', input, WITHOUT_TOKEN);
  return acceptQuietly(pool, call, sending);
}
