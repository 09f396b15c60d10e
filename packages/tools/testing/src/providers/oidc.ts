import { ConfigError } from '@bearerkit/core';
import { choiceOption } from '@bearerkit/core/internal';
import type { EventType } from '../events/event.ts';
import {
  EVENT_NAMES,
  logoutToken,
  SSF_CONFIGURATION,
  sharedSignals,
  ssfConfiguration,
} from '../events/standards.ts';
import { type Asked, OAuthError } from '../sign-in/habits.ts';
import {
  callingClient,
  emailClaims,
  machineSubject,
  randomId,
  spaced,
  unlessEmpty,
} from './claims.ts';
import { DISCOVERY, discovery, JWKS, keySet, plainKid } from './documents.ts';
import type { Definition } from './provider.ts';
import { baseUrl, first, firstIfSet, type OneOrMore, secretBytes } from './setting-values.ts';

const EXAMPLE_ISSUER = 'https://issuer.example.com';

const forResource = ({ parameters }: Asked) => ({
  audience: parameters.get('resource') ?? undefined,
});

/** Any issuer that follows OpenID Connect and RFC 9068. */
export const oidc: Definition<
  { issuer: OneOrMore; audience: OneOrMore | null },
  { secret?: string | Uint8Array },
  { algorithm?: 'RS256' | 'ES256' | 'HS256' }
> = {
  envNames: { secret: 'SIGNING_SECRET' },
  defaults: { issuer: EXAMPLE_ISSUER, audience: 'https://api.example.com' },
  keySlots: ['rsa', 'ec'],
  create(settings, keys) {
    const given = first('issuer', settings.issuer);
    // An issuer may be any text, where the app also says where the keys are.
    const base = given.includes('://') ? baseUrl('issuer', given) : EXAMPLE_ISSUER;
    const issuer = given.includes(DISCOVERY) ? base : given;
    const { origin } = new URL(base);
    const jwksUri = base + JWKS;
    const audience = firstIfSet('audience', settings.audience);
    const metadata = () =>
      discovery(issuer, jwksUri, { id_token_signing_alg_values_supported: ['RS256', 'ES256'] });

    function signer(algorithm: string | undefined) {
      const usual = settings.secret === undefined ? 'RS256' : 'HS256';
      const alg = choiceOption('algorithm', algorithm ?? usual, ['RS256', 'ES256', 'HS256']);
      if (alg !== 'HS256') {
        const key = keys.current(alg === 'ES256' ? 'ec' : 'rsa');
        return { alg, key, kid: plainKid(key) };
      }
      if (settings.secret !== undefined) return { alg, key: secretBytes(settings.secret) };
      throw new ConfigError('algorithm', "can be 'HS256' only if the settings have a `secret`.");
    }

    const access = ['scopes', 'roles', 'groups', 'permissions', 'clientId', 'audience'] as const;
    return {
      title: 'an OpenID Connect issuer',
      issuer,
      jwksUri,
      discoveryUrl: base + DISCOVERY,
      lifetimeSeconds: 3600,
      events: {
        'shared-signals': sharedSignals(Object.keys(EVENT_NAMES) as EventType[]),
        'logout-token': logoutToken,
      },
      routes: {
        [origin + SSF_CONFIGURATION + base.slice(origin.length)]: () =>
          ssfConfiguration(issuer, jwksUri),
        [base + DISCOVERY]: metadata,
        [`${origin}/.well-known/oauth-authorization-server${base.slice(origin.length)}`]: metadata,
        [jwksUri]: keySet(keys),
      },
      carries: {
        user: [...access, 'email', 'emailVerified'],
        machine: access,
        id: ['roles', 'groups', 'clientId', 'audience', 'email', 'emailVerified'],
      },
      signIn: {
        endpoints: {
          authorization_endpoint: `${base}/authorize`,
          token_endpoint: `${base}/token`,
          userinfo_endpoint: `${base}/userinfo`,
          end_session_endpoint: `${base}/logout`,
        },
        namesIssuer: true,
        rotation: 'single use',
        accessToken: forResource,
        machineToken: forResource,
        exchange: {
          badToken: () => new OAuthError('invalid_request', 'The subject_token is not valid.'),
          token: ({ parameters, clientId }, { act }) => ({
            audience: parameters.get('audience') ?? parameters.get('resource') ?? undefined,
            claims: { act: { sub: clientId, act } },
          }),
        },
      },
      variants: ['algorithm'],
      draft(request) {
        const { shape, subject, iat, exp } = request;
        const isMachine = shape === 'machine';
        const client = callingClient(request, settings, (isMachine && subject) || 'example-client');
        const { alg, kid, key } = signer(request.algorithm);
        return {
          key,
          header: { alg, typ: shape === 'id' ? 'JWT' : 'at+jwt', kid },
          claims: {
            iss: issuer,
            sub: isMachine ? machineSubject(request, client) : (subject ?? 'ada'),
            aud: request.audience ?? (shape === 'id' ? client : audience),
            client_id: shape === 'id' ? undefined : client,
            scope: spaced(request.scopes),
            roles: unlessEmpty(request.roles),
            groups: unlessEmpty(request.groups),
            permissions: unlessEmpty(request.permissions),
            ...emailClaims(request),
            auth_time: isMachine ? undefined : iat,
            iat,
            exp,
            jti: randomId(),
          },
        };
      },
    };
  },
};
