import { randomUUID } from 'node:crypto';
import { ConfigError } from '@bearerkit/core';
import { isObject, listOption, textOption } from '@bearerkit/core/internal';
import {
  logoutToken,
  SSF_CONFIGURATION,
  sharedSignals,
  ssfConfiguration,
} from '../events/standards.ts';
import type { SigningKey } from '../keys/signing-key.ts';
import { type ExchangeHabits, OAuthError } from '../sign-in/habits.ts';
import { callingClient, emailClaims, spaced, unlessEmpty } from './claims.ts';
import { DISCOVERY, discovery, keySet, plainKid, signatureJwk } from './documents.ts';
import type { Definition } from './provider.ts';
import { baseUrl, firstIfSet, type OneOrMore } from './setting-values.ts';

function publish(key: SigningKey): object {
  const jwk = signatureJwk(key);
  return key.slot === 'secondRsa' ? { ...jwk, use: 'enc', alg: 'RSA-OAEP' } : jwk;
}

function resourceAccess(clientRoles: unknown): object | undefined {
  if (clientRoles === undefined) return undefined;
  if (!isObject(clientRoles)) {
    throw new ConfigError('clientRoles', "must be an object such as { 'orders-api': ['read'] }.");
  }
  return Object.fromEntries(
    Object.entries(clientRoles).map(([client, roles]) => [
      client,
      { roles: listOption('clientRoles', roles) },
    ]),
  );
}

const EXCHANGE: ExchangeHabits = {
  badToken: () => new OAuthError('invalid_request', 'Invalid token'),
  token({ clientId, parameters }, { aud, azp }) {
    if (parameters.has('resource')) {
      throw new OAuthError('invalid_request', "The parameter 'resource' is not supported.");
    }
    if ([aud, azp].flat().includes(clientId))
      return { audience: parameters.get('audience') ?? undefined };
    throw new OAuthError('access_denied', 'Client is not within the token audience', 403);
  },
};

/** A Keycloak realm. */
export const keycloak: Definition<
  { url: string; realm: string; audience: OneOrMore | null },
  unknown,
  { clientRoles?: Readonly<Record<string, readonly string[]>> }
> = {
  defaults: { url: 'https://sso.example.com', realm: 'shop', audience: 'orders-api' },
  keySlots: ['secondRsa', 'rsa'],
  create(settings, keys) {
    const server = baseUrl('url', settings.url).replace(/\/realms\/.*/, '');
    const issuer = `${server}/realms/${encodeURIComponent(textOption('realm', settings.realm))}`;
    const { origin, pathname } = new URL(issuer);
    const protocol = `${issuer}/protocol/openid-connect`;
    const jwksUri = `${protocol}/certs`;
    const api = firstIfSet('audience', settings.audience);
    const access = ['scopes', 'roles', 'groups', 'clientId', 'audience'] as const;
    return {
      title: 'Keycloak',
      issuer,
      jwksUri,
      lifetimeSeconds: 300,
      events: {
        'shared-signals': sharedSignals(
          ['session-revoked', 'credential-change', 'account-disabled', 'verification'],
          'ALL',
        ),
        'logout-token': logoutToken,
      },
      routes: {
        [issuer + SSF_CONFIGURATION]: () => ssfConfiguration(issuer, jwksUri),
        [origin + SSF_CONFIGURATION + pathname]: () => ssfConfiguration(issuer, jwksUri),
        [issuer + DISCOVERY]: () => discovery(issuer, jwksUri),
        [jwksUri]: keySet(keys, 'no-cache', publish),
      },
      carries: {
        user: [...access, 'email', 'emailVerified'],
        machine: access,
        id: ['groups', 'email', 'emailVerified', 'clientId', 'audience'],
      },
      advice: { tenant: 'The realm is the tenant: make a second fake with another `realm`.' },
      signIn: {
        endpoints: {
          authorization_endpoint: `${protocol}/auth`,
          token_endpoint: `${protocol}/token`,
          userinfo_endpoint: `${protocol}/userinfo`,
          end_session_endpoint: `${protocol}/logout`,
        },
        namesIssuer: true,
        // `email` and `profile` are default client scopes.
        ignoresProfileScopes: true,
        // As with "Revoke Refresh Token". An app that copes with this copes without it too.
        rotation: 'single use',
        logout: { needsOneOf: ['id_token_hint', 'client_id'], endsRefresh: true },
        givesRefreshToken: () => true,
        machineToken: () => ({}),
        exchange: EXCHANGE,
      },
      variants: ['clientRoles'],
      draft(request) {
        const { shape, subject, roles, iat, exp } = request;
        if (shape === 'id' && request.clientRoles) {
          throw new ConfigError('clientRoles', 'has no place in ID tokens of Keycloak.');
        }
        const key = keys.current('rsa');
        const azp = callingClient(request, settings, shape === 'machine' ? 'worker' : 'web');
        const usualAudience = api === undefined ? 'account' : [api, 'account'];
        return {
          key,
          header: { alg: 'RS256', typ: 'JWT', kid: plainKid(key) },
          claims: {
            exp,
            iat,
            jti: randomUUID(),
            iss: issuer,
            aud: request.audience ?? (shape === 'id' ? azp : usualAudience),
            sub: subject ?? '3b5d7f91-2c4e-4a68-8b0d-1f3a5c7e9b2d',
            typ: shape === 'id' ? 'ID' : 'Bearer',
            azp,
            realm_access: unlessEmpty(roles) && { roles },
            resource_access: resourceAccess(request.clientRoles),
            scope: shape === 'id' ? undefined : spaced(request.scopes ?? ['profile', 'email']),
            groups: unlessEmpty(request.groups),
            ...emailClaims(request),
            ...(shape === 'machine'
              ? {
                  preferred_username: `service-account-${azp}`,
                  clientHost: '192.0.2.1',
                  client_id: azp,
                }
              : { preferred_username: subject ?? 'ada', sid: randomUUID(), auth_time: iat }),
          },
        };
      },
    };
  },
};
