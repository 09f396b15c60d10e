import { randomUUID } from 'node:crypto';
import { ConfigError } from '@bearerkit/core';
import { flagOption, textOption } from '@bearerkit/core/internal';
import type { SigningKey } from '../keys/signing-key.ts';
import { emailClaims, spaced, unlessEmpty } from './claims.ts';
import { DISCOVERY, discovery, JWKS, keySet, signatureJwk, uuidKid } from './documents.ts';
import type { Definition } from './provider.ts';
import { firstIfSet, homeUrl, type OneOrMore, secretBytes } from './setting-values.ts';

const EXAMPLE_OAUTH_APP = '6f1d3b5a-7c9e-4a2b-8d4f-0e1a2b3c4d5e';
const EXAMPLE_USER = '2c4e6a80-1b3d-4f57-9a2c-4e6a801b3d5f';

function publish(key: SigningKey): object {
  return { ...signatureJwk(key, uuidKid(key)), ext: true, key_ops: ['verify'] };
}

/** A Supabase project. */
export const supabase: Definition<
  { url: string },
  { secret?: string | Uint8Array; audience?: OneOrMore | null; oauthClients?: OneOrMore },
  { legacy?: boolean; anonymous?: boolean }
> = {
  envNames: { secret: 'JWT_SECRET' },
  defaults: { url: 'https://qwertyuiopasdfghjklz.supabase.co' },
  keySlots: ['ec'],
  create(settings, keys) {
    const auth = `${homeUrl('url', settings.url).replace(/\/(auth|rest)\/v1$/, '')}/auth/v1`;
    // The local stack answers at localhost too, but always calls itself 127.0.0.1.
    const issuer = auth.replace(/^http:\/\/localhost\b(?![.-])/, 'http://127.0.0.1');
    const audience = firstIfSet('audience', settings.audience) ?? 'authenticated';
    const secret =
      typeof settings.secret === 'string' ? textOption('secret', settings.secret) : settings.secret;

    function signer(legacy: boolean) {
      if (!legacy) {
        const key = keys.current('ec');
        return { key, header: { alg: 'ES256', kid: uuidKid(key), typ: 'JWT' } };
      }
      if (secret === undefined) {
        throw new ConfigError('legacy', "needs the project's `secret` in the fake's settings.");
      }
      return { key: secretBytes(secret), header: { alg: 'HS256', typ: 'JWT' } };
    }

    return {
      title: 'Supabase',
      issuer,
      jwksUri: auth + JWKS,
      lifetimeSeconds: 3600,
      routes: {
        [auth + DISCOVERY]: () =>
          discovery(issuer, auth + JWKS, {
            id_token_signing_alg_values_supported: ['RS256', 'HS256', 'ES256'],
          }),
        [auth + JWKS]: keySet(keys, 'public, max-age=600', publish),
      },
      carries: {
        user: ['scopes', 'roles', 'email', 'clientId', 'audience'],
        id: ['email', 'emailVerified', 'clientId', 'audience'],
      },
      signIn: {
        endpoints: {
          authorization_endpoint: `${auth}/oauth/authorize`,
          token_endpoint: `${auth}/oauth/token`,
          userinfo_endpoint: `${auth}/oauth/userinfo`,
        },
        rotation: 'single use',
        givesRefreshToken: () => true,
      },
      variants: ['legacy', 'anonymous'],
      draft(request) {
        const { iat, exp } = request;
        const anonymous = flagOption('anonymous', request.anonymous);
        if (anonymous && request.email)
          throw new ConfigError('email', 'has no place in the token of an anonymous user.');
        const scope = spaced(request.scopes);
        const client = request.clientId ?? firstIfSet('allowedClients', settings.allowedClients);
        const common = { iss: issuer, sub: request.subject ?? EXAMPLE_USER, iat, exp };
        if (request.shape === 'id') {
          const aud = request.audience ?? client ?? EXAMPLE_OAUTH_APP;
          const claims = { ...common, aud, auth_time: iat, ...emailClaims(request) };
          return { ...signer(false), claims };
        }
        return {
          ...signer(flagOption('legacy', request.legacy)),
          claims: {
            ...common,
            aud: request.audience ?? audience,
            email: anonymous ? '' : (request.email ?? 'ada@example.com'),
            phone: '',
            app_metadata: {
              ...(!anonymous && { provider: 'email', providers: ['email'] }),
              roles: unlessEmpty(request.roles),
            },
            user_metadata: {},
            role: 'authenticated',
            aal: 'aal1',
            amr: [{ method: anonymous ? 'anonymous' : 'password', timestamp: iat }],
            session_id: randomUUID(),
            is_anonymous: anonymous,
            // Only the tokens of OAuth apps have scopes.
            client_id:
              client ??
              (scope && (firstIfSet('oauthClients', settings.oauthClients) ?? EXAMPLE_OAUTH_APP)),
            scope,
          },
        };
      },
    };
  },
};
