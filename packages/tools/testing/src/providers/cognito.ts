import { randomUUID } from 'node:crypto';
import { ConfigError } from '@bearerkit/core';
import { flagOption, textOption } from '@bearerkit/core/internal';
import type { SigningKey } from '../keys/signing-key.ts';
import { type Habits, OAuthError, refuseOfflineAccess, required } from '../sign-in/habits.ts';
import { claimsIn } from '../sign-in/messages.ts';
import { callingClient, emailClaims, machineSubject, spaced, unlessEmpty } from './claims.ts';
import { DISCOVERY, discovery, JWKS, keySet, signatureJwk } from './documents.ts';
import type { Answer, Definition } from './provider.ts';
import { first, firstIfSet, type OneOrMore } from './setting-values.ts';

/** The example pool and app client. */
export const EXAMPLE_POOL: { userPoolId: string; clientId: string } = {
  userPoolId: 'eu-west-1_Ab12Cd34E',
  clientId: '4k2m9q7r1s5t8v3w6x0y2z4a6b',
};

/** The `sub` of the example user. */
export const EXAMPLE_USER = '7c1e44a8-20b1-70d3-5e6f-0a1b2c3d4e5f';

/** A pool's issuer on the original or the updated host. */
export function poolIssuer(userPoolId: unknown, updated = false): string {
  // In an ARN and in a URL, the id follows the first single slash.
  const text = textOption('userPoolId', userPoolId);
  const id = text.replace('https://', '').split('/')[1] ?? text;
  const region = /^([a-z0-9-]+)_[a-zA-Z0-9]+$/.exec(id)?.[1];
  if (!region) throw new ConfigError('userPoolId', 'must look like eu-west-1_Ab12Cd34E.');
  const sovereign = region.startsWith('eusc-') ? 'amazonaws.eu' : 'amazonaws.com';
  const suffix = region.startsWith('cn-') ? 'amazonaws.com.cn' : sovereign;
  return `https://${updated ? 'issuer-' : ''}cognito-idp.${region}.${suffix}/${id}`;
}

const kid = (key: SigningKey): string => key.digest.toString('base64');

/** Sign-in is served at the pool's own domain, which only discovery tells. */
function habits(issuer: string): Habits {
  const domain = `https://example.auth.${new URL(issuer).hostname.split('.')[1]}.amazoncognito.com`;
  return {
    endpoints: {
      authorization_endpoint: `${domain}/oauth2/authorize`,
      token_endpoint: `${domain}/oauth2/token`,
      userinfo_endpoint: `${domain}/oauth2/userInfo`,
      end_session_endpoint: `${domain}/logout`,
    },
    rotation: 'none',
    logout: { returnParameter: 'logout_uri', needsOneOf: ['client_id'] },
    admit: refuseOfflineAccess,
    givesRefreshToken: () => true,
    accessToken: ({ parameters }) => ({ claims: { aud: parameters.get('resource') ?? undefined } }),
    machineToken: () => ({ claims: { aud: undefined } }),
    exchange: {
      badToken: () => new OAuthError('invalid_request', 'The subject token is not valid.'),
      token(asked, { scope }) {
        const held = String(scope).split(' ');
        const { sub } = claimsIn(asked.parameters.get('actor_token'));
        return {
          audience: required(asked, 'audience', 'resource'),
          scopes: held.filter((each) => asked.scopes.length === 0 || asked.scopes.includes(each)),
          claims: { act: sub && { sub } },
        };
      },
    },
    tokenAnswer: (answer) => ({ ...answer, scope: undefined }),
    userInfo: (info) => ({ ...info, email_verified: info.email_verified?.toString() }),
  };
}

/** An Amazon Cognito user pool. */
export const cognito: Definition<
  { userPoolId: string; clientId: OneOrMore },
  { tokenUse?: 'access' | 'id' | 'any'; audience?: OneOrMore | null },
  { updatedIssuer?: boolean }
> = {
  defaults: EXAMPLE_POOL,
  keySlots: ['rsa', 'secondRsa'],
  create(settings, keys) {
    const issuer = poolIssuer(settings.userPoolId);
    const updated = poolIssuer(settings.userPoolId, true);
    const appClient = first('clientId', settings.clientId);
    const audience = firstIfSet('audience', settings.audience);
    const ownKeys = keySet(keys, 'public, max-age=86400', (key) => signatureJwk(key, kid(key)));
    // The updated host refuses a pool until it has switched, which its first such token does here.
    let hasSwitched = false;
    const onceSwitched = (answer: Answer): Answer =>
      hasSwitched ? answer : { status: 403, body: { message: 'Forbidden' } };

    return {
      title: 'Cognito',
      issuer,
      jwksUri: issuer + JWKS,
      lifetimeSeconds: 3600,
      defaultType: settings.tokenUse === 'id' ? 'id' : 'access',
      routes: {
        [issuer + JWKS]: ownKeys,
        [issuer + DISCOVERY]: () => discovery(issuer, issuer + JWKS),
        [updated + JWKS]: () => onceSwitched(ownKeys()),
        [updated + DISCOVERY]: () => onceSwitched(discovery(updated, updated + JWKS)),
      },
      carries: {
        user: ['scopes', 'groups', 'clientId', 'audience'],
        machine: ['scopes', 'clientId', 'audience'],
        id: ['groups', 'email', 'emailVerified', 'clientId', 'audience'],
      },
      advice: {
        email: "Only a user's ID token has it: `type: 'id'`.",
        roles: 'Cognito puts users in `groups`.',
      },
      signIn: habits(issuer),
      variants: ['updatedIssuer'],
      draft(request) {
        const { shape, iat, exp } = request;
        const isUpdated = flagOption('updatedIssuer', request.updatedIssuer);
        const client = callingClient(request, settings, appClient);
        const username = request.subject ?? 'ada';
        const key = keys.current(shape === 'id' ? 'secondRsa' : 'rsa');
        const user = shape !== 'machine' && {
          'cognito:groups': unlessEmpty(request.groups),
          origin_jti: randomUUID(),
        };
        const sub = user ? (request.subject ?? EXAMPLE_USER) : machineSubject(request, client);
        const access = {
          token_use: 'access',
          client_id: client,
          aud: request.audience ?? audience,
          scope: spaced(request.scopes ?? (user ? ['aws.cognito.signin.user.admin'] : [])),
          ...(user ? { username } : { version: 2 }),
        };
        const identity = {
          token_use: 'id',
          aud: request.audience ?? client,
          'cognito:username': username,
          ...emailClaims(request),
        };
        const claims = { sub, ...user, ...(shape === 'id' ? identity : access) };
        hasSwitched ||= isUpdated;
        const iss = isUpdated ? updated : issuer;
        return {
          key,
          header: { kid: kid(key), alg: 'RS256' },
          claims: { ...claims, iss, auth_time: iat, iat, exp, jti: randomUUID() },
        };
      },
    };
  },
};
