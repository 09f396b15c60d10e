import { oktaEvents } from '../events/okta.ts';
import { SSF_CONFIGURATION, ssfConfiguration } from '../events/standards.ts';
import { OAuthError, required } from '../sign-in/habits.ts';
import { callingClient, emailClaims, machineSubject, randomId, unlessEmpty } from './claims.ts';
import { DISCOVERY, discovery, keySet, plainKid, signatureJwk } from './documents.ts';
import type { Definition } from './provider.ts';
import { first, firstIfSet, homeUrl, type OneOrMore } from './setting-values.ts';

/** An Okta authorization server. */
export const okta: Definition<{ issuer: OneOrMore; audience: OneOrMore | null }> = {
  defaults: { issuer: 'https://example.okta.com/oauth2/default', audience: 'api://default' },
  create(settings, keys) {
    const issuer = homeUrl('issuer', first('issuer', settings.issuer)).replace(/\/v1\/\w+$/, '');
    const isOrgServer = new URL(issuer).pathname === '/';
    const v1 = `${issuer}${isOrgServer ? '/oauth2' : ''}/v1`;
    const jwksUri = `${v1}/keys`;
    const audience = isOrgServer ? issuer : firstIfSet('audience', settings.audience);
    const org = new URL(issuer).origin;
    const orgKeys = `${org}/oauth2/v1/keys`;
    const orgKey = () => keys.current(isOrgServer ? 'rsa' : 'secondRsa');
    return {
      title: 'Okta',
      issuer,
      jwksUri,
      lifetimeSeconds: 3600,
      events: oktaEvents(org, orgKey),
      routes: {
        [org + SSF_CONFIGURATION]: () => ssfConfiguration(org, orgKeys),
        [org + DISCOVERY]: () => discovery(org, orgKeys),
        [orgKeys]: () => ({ body: { keys: [signatureJwk(orgKey())] } }),
        [issuer + DISCOVERY]: () => discovery(issuer, jwksUri),
        [`${issuer}/.well-known/oauth-authorization-server`]: () => discovery(issuer, jwksUri),
        [jwksUri]: keySet(keys, 'max-age=3888000, must-revalidate'),
      },
      carries: {
        user: ['scopes', 'groups', 'email', 'clientId', 'audience'],
        machine: ['scopes', 'clientId', 'audience'],
        id: ['groups', 'email', 'emailVerified', 'clientId', 'audience'],
      },
      advice: { roles: 'Okta puts users in `groups`.' },
      signIn: {
        endpoints: {
          authorization_endpoint: `${v1}/authorize`,
          token_endpoint: `${v1}/token`,
          userinfo_endpoint: `${v1}/userinfo`,
          end_session_endpoint: `${v1}/logout`,
        },
        thin: ['email_verified', 'groups'],
        rotation: 'same',
        logout: { needsOneOf: ['id_token_hint'] },
        exchange: {
          badToken: () => new OAuthError('invalid_request', "'subject_token' is invalid."),
          token(asked) {
            if (!/\b(openid|offline_access)\b/.test(required(asked, 'scope'))) {
              return { audience: required(asked, 'audience') };
            }
            throw new OAuthError('invalid_scope', 'An exchange takes only custom scopes.');
          },
        },
        machineToken({ scopes }) {
          if (scopes.length > 0 && !scopes.includes('openid')) return {};
          throw new OAuthError('invalid_scope', 'A machine must ask for custom scopes.');
        },
      },
      draft(request) {
        const { shape, subject, iat, exp } = request;
        const isMachine = shape === 'machine';
        const example = (isMachine && subject) || '0oa1b2c3d4e5f6g7h8i9';
        const cid = callingClient(request, settings, example);
        const uid = subject ?? '00u9i8h7g6f5e4d3c2b1';
        const common = { ver: 1, iss: issuer, iat, exp, groups: unlessEmpty(request.groups) };
        // An org server signs its access tokens with a key that it does not publish.
        const key = keys.current(isOrgServer && shape !== 'id' ? 'secondRsa' : 'rsa');
        const header = { kid: plainKid(key), alg: 'RS256' };
        if (shape === 'id') {
          const identity = { sub: uid, aud: request.audience ?? cid, ...emailClaims(request) };
          const claims = { ...common, ...identity, jti: `ID.${randomId()}`, auth_time: iat };
          return { key, header, claims };
        }
        return {
          key,
          header,
          claims: {
            ...common,
            jti: `AT.${randomId()}`,
            aud: request.audience ?? audience,
            cid,
            scp: request.scopes ?? (isMachine ? [] : ['openid']),
            ...(isMachine
              ? { sub: machineSubject(request, cid) }
              : { uid, sub: request.email ?? 'ada@example.com', auth_time: iat }),
          },
        };
      },
    };
  },
};
