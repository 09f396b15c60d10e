import type {
  AuthenticationResultType,
  ChallengeNameType,
  InitiateAuthResponse,
} from '@aws-sdk/client-cognito-identity-provider';
import { AuthError } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import { warn } from '@bearerkit/core/internal';
import { responsesTo } from './challenges.ts';
import { accessTokenOf } from './current-user.ts';
import { deadToken, isUnsupported, wrongCredentials } from './errors.ts';
import { passwordOf, usernameOf } from './fields.ts';
import type { Pool } from './pool.ts';

function tokensOf(result: AuthenticationResultType | undefined): object {
  if (!result?.AccessToken) {
    throw new AuthError('provider_unavailable', { hint: 'Cognito answered without tokens.' });
  }
  return {
    accessToken: result.AccessToken,
    idToken: result.IdToken,
    refreshToken: result.RefreshToken,
    tokenType: 'Bearer',
    expiresIn: result.ExpiresIn,
  };
}

const REMEMBERS_DEVICES =
  'The user pool remembers devices, so Cognito refuses to refresh tokens without a confirmed device, which cognitoUsers does not make. Set the pool\'s device tracking to "Don\'t remember".';

function outcomeOf(pool: Pool, output: InitiateAuthResponse, typedName: string): object {
  if (output.AuthenticationResult?.NewDeviceMetadata) warn(REMEMBERS_DEVICES, pool.onEvent);
  const {
    ChallengeName: challenge,
    Session: session,
    ChallengeParameters: parameters = {},
  } = output;
  if (!challenge || output.AuthenticationResult) return tokensOf(output.AuthenticationResult);
  // The answer needs the pool's own name for the user, where they signed in with an alias.
  const username = parameters.USER_ID_FOR_SRP ?? parameters.USERNAME ?? typedName;
  return { challenge, session, username, parameters };
}

function naming(pool: Pool, username: string): Record<string, string> {
  const hash = pool.secretHash(username);
  return { USERNAME: username, ...(hash && { SECRET_HASH: hash }) };
}

export async function login(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  const username = usernameOf(body);
  const AuthParameters = { ...naming(pool, username), PASSWORD: passwordOf(body) };
  const input = {
    ClientId: pool.clientId,
    AuthFlow: 'USER_PASSWORD_AUTH',
    AuthParameters,
  } as const;
  const output = await pool.call('initiateAuth', input, {
    NotAuthorized: wrongCredentials,
    UserNotFound: wrongCredentials,
    InvalidPassword: wrongCredentials,
  });
  return call.json(outcomeOf(pool, output, username));
}

export async function answerChallenge(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  const username = usernameOf(body);
  const challenge = body.text('challenge');
  const input = {
    ClientId: pool.clientId,
    ChallengeName: challenge as ChallengeNameType,
    Session: body.text('session'),
    ChallengeResponses: { ...responsesTo(pool, challenge, body), ...naming(pool, username) },
  };
  const startAgain = (details: object): AuthError =>
    new AuthError('credentials_invalid', {
      ...details,
      message: 'The sign-in has failed or expired. Start again.',
    });
  const answers = { NotAuthorized: startAgain, UserNotFound: startAgain };
  const output = await pool.call('respondToAuthChallenge', input, answers);
  return call.json(outcomeOf(pool, output, username));
}

export async function refresh(pool: Pool, call: FlowCall): Promise<Response> {
  const { clientId: ClientId, clientSecret: ClientSecret } = pool;
  const RefreshToken = (await call.body()).text('refreshToken');
  const answers = { UserNotFound: deadToken };
  // Unlike REFRESH_TOKEN_AUTH, it works with rotation and needs no user name.
  const output = await pool
    .call('getTokensFromRefreshToken', { ClientId, ClientSecret, RefreshToken }, answers)
    .catch((error) => {
      if (!isUnsupported(error)) throw error;
      const AuthParameters = { REFRESH_TOKEN: RefreshToken };
      const input = { ClientId, AuthFlow: 'REFRESH_TOKEN_AUTH', AuthParameters } as const;
      return pool.call('initiateAuth', input, answers);
    });
  const result = output.AuthenticationResult;
  return call.json(
    tokensOf(result && { ...result, RefreshToken: result.RefreshToken ?? RefreshToken }),
  );
}

export async function logout(pool: Pool, call: FlowCall): Promise<Response> {
  const body = await call.body();
  if (body.flag('everywhere')) {
    await pool.call('globalSignOut', { AccessToken: accessTokenOf(pool, call) });
  } else {
    const { clientId: ClientId, clientSecret: ClientSecret } = pool;
    await pool.call('revokeToken', { ClientId, ClientSecret, Token: body.text('refreshToken') });
  }
  return call.done({});
}
