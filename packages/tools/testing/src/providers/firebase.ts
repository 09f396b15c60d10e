import { ConfigError } from '@bearerkit/core';
import { flagOption, textOption } from '@bearerkit/core/internal';
import { emailClaims } from './claims.ts';
import { DISCOVERY, discovery } from './documents.ts';
import { googleKeySet, googleKid } from './google.ts';
import type { Definition } from './provider.ts';
import { firstIfSet, type OneOrMore } from './setting-values.ts';

const JWKS_URI =
  'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com';

/** A Firebase project's ID tokens. */
export const firebase: Definition<
  { projectId: string },
  { allowedTenants?: OneOrMore },
  { anonymous?: boolean }
> = {
  defaults: { projectId: 'example-app' },
  create(settings, keys) {
    const projectId = textOption('projectId', settings.projectId).replaceAll(
      /^https:\/\/(securetoken\.google\.com\/)?|(\.firebaseapp\.com|\.web\.app)?\/?$/g,
      '',
    );
    const issuer = `https://securetoken.google.com/${projectId}`;
    const listed = firstIfSet('allowedTenants', settings.allowedTenants);
    return {
      title: 'Firebase',
      issuer,
      jwksUri: JWKS_URI,
      lifetimeSeconds: 3600,
      defaultType: 'id',
      routes: {
        [issuer + DISCOVERY]: () => discovery(issuer, JWKS_URI),
        [JWKS_URI]: googleKeySet(keys),
      },
      carries: { id: ['email', 'emailVerified', 'tenant', 'audience'] },
      variants: ['anonymous'],
      draft(request) {
        const { iat, exp } = request;
        const anonymous = flagOption('anonymous', request.anonymous);
        const contact = emailClaims(request);
        if (anonymous && contact.email)
          throw new ConfigError('email', 'has no place in the token of an anonymous user.');
        const key = keys.current('rsa');
        const sub = request.subject ?? 'Xk3Lm9Qv2Bn7Rt1Yc5Wd8Hs4Fz0A';
        return {
          key,
          header: { alg: 'RS256', kid: googleKid(key), typ: 'JWT' },
          claims: {
            iss: issuer,
            aud: request.audience ?? projectId,
            auth_time: iat,
            user_id: sub,
            sub,
            iat,
            exp,
            ...contact,
            firebase: {
              identities: contact.email ? { email: [contact.email] } : {},
              sign_in_provider: anonymous ? 'anonymous' : 'password',
              tenant: request.tenant ?? (listed === 'any' ? undefined : listed),
            },
          },
        };
      },
    };
  },
};
