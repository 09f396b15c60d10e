import { listOption, textOption } from '@bearerkit/core/internal';
import type { SigningKey } from '../keys/signing-key.ts';
import type { Asked, Habits } from '../sign-in/habits.ts';
import { spaced } from './claims.ts';
import { DISCOVERY, discovery, keySet, plainKid } from './documents.ts';
import {
  apiScopes,
  callingApp,
  defaultScope,
  EXAMPLE,
  entraEndpoints,
  firstId,
  GUID_AT_END,
  tenantLabel,
} from './entra.ts';
import type { Definition, Routes } from './provider.ts';
import { baseUrl, first, type OneOrMore } from './setting-values.ts';

/** `bases` are the addresses of the first policy, and `tenantUri` starts the URIs of APIs. */
function habits([base = '', ...others]: readonly string[], tenantUri: string): Habits {
  // An API's URI need not hold its client id, so any of the tenant's stands for the settings' API.
  const own = ({ scopes }: Asked) =>
    scopes
      .map((scope) => scope.replace(/\/[^/]*$/, ''))
      .filter((uri) => uri.startsWith(tenantUri) && !GUID_AT_END.test(uri));
  return {
    endpoints: entraEndpoints(base),
    alsoAt: others.map(entraEndpoints),
    ignoresProfileScopes: true,
    rotation: 'further',
    accessToken: (asked) =>
      asked.scopes.includes(asked.clientId)
        ? { audience: asked.clientId, scopes: [] }
        : apiScopes(asked, own(asked)),
    machineToken: (asked) => defaultScope(asked, own(asked)),
    tokenAnswer: (answer) => ({ ...answer, expires_in: answer.expires_in?.toString() }),
  };
}

/** An Azure AD B2C tenant. */
export const azureB2c: Definition<
  { tenantName: string; tenantId: string; clientId: OneOrMore; policy: OneOrMore },
  { domain?: OneOrMore },
  { policy?: string }
> = {
  defaults: {
    tenantName: 'example',
    tenantId: EXAMPLE.tenant,
    clientId: EXAMPLE.api,
    policy: 'B2C_1_signin',
  },
  create(settings, keys) {
    const name = tenantLabel(settings.tenantName);
    const tenantId = firstId('tenantId', settings.tenantId);
    const api = firstId('clientId', settings.clientId);
    const policy = first('policy', settings.policy);
    const usualOrigin = `https://${name}.b2clogin.com`;
    const origins = listOption('domain', settings.domain ?? usualOrigin).map(
      (domain) => new URL(baseUrl('domain', domain)).origin,
    );
    const issuer = `${origins[0]}/${tenantId}/v2.0/`;
    const publish = (key: SigningKey) => ({ kid: plainKid(key), use: 'sig', ...key.jwk });

    const routes: Routes = {};
    const policies = listOption('policy', settings.policy).flatMap((id) => [id, id.toLowerCase()]);
    for (const origin of [...origins, usualOrigin]) {
      for (const tenant of [`${name}.onmicrosoft.com`, tenantId]) {
        for (const base of policies.map((id) => `${origin}/${tenant}/${id}`)) {
          const jwksUri = `${base}/discovery/v2.0/keys`;
          routes[`${base}/v2.0${DISCOVERY}`] = () =>
            discovery(`${origin}/${tenantId}/v2.0/`, jwksUri);
          routes[jwksUri] = keySet(keys, 'no-store, must-revalidate, no-cache', publish);
        }
      }
    }

    return {
      title: 'Azure AD B2C',
      issuer,
      jwksUri: `${origins[0]}/${name}.onmicrosoft.com/${policy}/discovery/v2.0/keys`,
      discoveryUrl: `${origins[0]}/${name}.onmicrosoft.com/${policy}/v2.0${DISCOVERY}`,
      lifetimeSeconds: 3600,
      routes,
      carries: {
        user: ['scopes', 'email', 'clientId', 'audience'],
        machine: ['scopes', 'clientId', 'audience'],
        id: ['email', 'audience'],
      },
      signIn: habits(
        [`${name}.onmicrosoft.com`, tenantId].flatMap((tenant) =>
          [policy.toLowerCase(), policy].map((id) => `${origins[0]}/${tenant}/${id}`),
        ),
        `https://${name}.onmicrosoft.com/`,
      ),
      variants: ['policy'],
      draft(request) {
        const { shape, email, iat, exp } = request;
        const key = keys.current('rsa');
        const access = {
          scp: spaced(request.scopes ?? ['access']),
          azp: callingApp(request, settings),
        };
        return {
          key,
          header: { typ: 'JWT', alg: 'RS256', kid: plainKid(key) },
          claims: {
            iss: issuer,
            aud: request.audience ?? api,
            sub: request.subject ?? (shape === 'machine' ? EXAMPLE.servicePrincipal : EXAMPLE.user),
            emails: email === undefined ? undefined : [email],
            tfp: textOption('policy', request.policy ?? policy),
            ...(shape === 'id' ? { auth_time: iat } : access),
            ver: '1.0',
            iat,
            nbf: iat,
            exp,
          },
        };
      },
    };
  },
};
