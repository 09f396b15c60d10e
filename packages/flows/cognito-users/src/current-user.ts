import { AuthError, decodeUnverified, header } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import { quote } from '@bearerkit/core/internal';
import { deadToken } from './errors.ts';
import type { Pool } from './pool.ts';

/** A user of the pool. */
export interface CognitoUser {
  readonly username: string;
  /** All text. Users can change those that their app client may write. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

const bearerHeader = header();

/**
 * Cognito checks the signature, but takes the tokens of every pool in the region. So the pool is
 * checked here, which also keeps another issuer's token from being sent to AWS.
 */
export function checkPoolToken(pool: Pool, token: string): Readonly<Record<string, unknown>> {
  const { claims } = decodeUnverified(token);
  if (typeof claims.iss !== 'string' || !claims.iss.endsWith(`/${pool.userPoolId}`)) {
    throw new AuthError('issuer_mismatch', {
      hint: `The token is from ${quote(claims.iss)}, not from the pool ${pool.userPoolId}.`,
    });
  }
  if (claims.token_use === 'access' && typeof claims.username === 'string') return claims;
  throw new AuthError('token_type_mismatch', {
    hint: "Cognito needs a user's access token, not an ID token or a machine's.",
  });
}

/** The request's access token, if it claims to be one of this pool and app client. */
export function accessTokenOf(pool: Pool, call: FlowCall): string {
  const token = bearerHeader.read(call.view);
  if (!token)
    throw new AuthError('token_missing', { hint: 'Send the access token as a bearer token.' });
  if (checkPoolToken(pool, token).client_id === pool.clientId) return token;
  throw new AuthError('client_mismatch', { hint: 'The token is from another app client.' });
}

export async function getUser(pool: Pool, AccessToken: string): Promise<CognitoUser> {
  const answers = { InvalidParameter: deadToken };
  const { Username, UserAttributes = [] } = await pool.call('getUser', { AccessToken }, answers);
  if (!Username)
    throw new AuthError('provider_unavailable', { hint: 'Cognito answered without a user.' });
  const attributes = Object.fromEntries(UserAttributes.map(({ Name, Value }) => [Name, Value]));
  return Object.freeze({ username: Username, attributes: Object.freeze(attributes) });
}

export async function showAccount(pool: Pool, call: FlowCall): Promise<Response> {
  return call.json({ user: await getUser(pool, accessTokenOf(pool, call)) });
}
