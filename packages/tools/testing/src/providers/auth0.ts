import { choiceOption, listOption } from '@bearerkit/core/internal';
import { eventStream } from '../events/auth0.ts';
import { logoutToken } from '../events/standards.ts';
import { type Asked, type Habits, OAuthError, required } from '../sign-in/habits.ts';
import { claimsIn } from '../sign-in/messages.ts';
import { callingClient, emailClaims, machineSubject, randomId, spaced } from './claims.ts';
import { DISCOVERY, discovery, JWKS, keySet, plainKid } from './documents.ts';
import type { Definition, Routes } from './provider.ts';
import { first, firstIfSet, homeUrl, type OneOrMore } from './setting-values.ts';

const customClaim = (name: string, value: string): string =>
  `Auth0 needs a custom claim: \`claims: { 'https://example.com/${name}': ${value} }\`.`;

const CACHE_CONTROL = 'public, max-age=15, stale-while-revalidate=15, stale-if-error=86400';
const PROFILES = ['auth0', 'rfc9068'] as const;
const EXAMPLE_ORGANIZATION = 'org_Ab12Cd34Ef56Gh78';

/** A token names an organization only if the request did, or the user chose one. */
function organizationClaims({ parameters }: Asked, member?: string): Record<string, unknown> {
  const named = parameters.get('organization') ?? member;
  if (named && !named.startsWith('org_')) {
    return { org_id: member ?? EXAMPLE_ORGANIZATION, org_name: named.toLowerCase() };
  }
  if (member === undefined || member === named) return { org_id: named, org_name: undefined };
  throw new OAuthError('access_denied', 'The user is not part of the organization.');
}

/** What a client gets that names no API: a JWE that only Auth0 can read. */
function opaqueToken(iss: string): string {
  const header = Buffer.from(JSON.stringify({ alg: 'dir', enc: 'A256GCM', iss }));
  return [header.toString('base64url'), '', randomId(), randomId(), randomId()].join('.');
}

function habits(home: string): Habits {
  return {
    endpoints: {
      authorization_endpoint: `${home}/authorize`,
      token_endpoint: `${home}/oauth/token`,
      userinfo_endpoint: `${home}/userinfo`,
      end_session_endpoint: `${home}/oidc/logout`,
    },
    rotation: 'none',
    admit: (asked, user) => ({ claims: organizationClaims(asked, user.tenant) }),
    accessToken({ parameters, scopes }) {
      const api = parameters.get('audience');
      if (!api) return opaqueToken(`${home}/`);
      return { audience: scopes.includes('openid') ? [api, `${home}/userinfo`] : api };
    },
    exchange: {
      badToken: () => new OAuthError('invalid_grant', 'The subject token is not valid.', 401),
      token(asked, { act, azp, client_id: client = azp }) {
        required(asked, 'requested_token_type');
        const chain = { sub: asked.clientId, act: act ?? { sub: client } };
        // Permissions belong to one API.
        return {
          audience: required(asked, 'audience'),
          claims: { act: chain, permissions: undefined },
        };
      },
    },
    machineToken(asked) {
      const assertion = asked.parameters.get('client_assertion');
      if (assertion && claimsIn(assertion).aud !== `${home}/`) {
        throw new OAuthError('invalid_client', "The assertion's aud must be the issuer.", 401);
      }
      const audience = asked.parameters.get('audience');
      if (audience) return { audience, claims: organizationClaims(asked) };
      throw new OAuthError('access_denied', 'No audience parameter was provided.', 403);
    },
  };
}

/** An Auth0 tenant. */
export const auth0: Definition<
  { domain: OneOrMore; audience: OneOrMore | null },
  { organization?: OneOrMore; type?: string },
  { profile?: 'auth0' | 'rfc9068'; domain?: string }
> = {
  envNames: { secret: 'SIGNING_SECRET' },
  defaults: { domain: 'example.eu.auth0.com', audience: 'https://api.example.com' },
  create(settings, keys) {
    const home = homeUrl('domain', first('domain', settings.domain));
    const api = firstIfSet('audience', settings.audience);
    const listed = firstIfSet('organization', settings.organization);
    const organization = listed === 'any' ? undefined : listed;
    const usualProfile = /at\+jwt/i.test(settings.type ?? '') ? 'rfc9068' : 'auth0';
    const routes: Routes = {};
    for (const domain of listOption('domain', settings.domain)) {
      const base = homeUrl('domain', domain);
      routes[base + DISCOVERY] = () => discovery(`${base}/`, base + JWKS);
      routes[base + JWKS] = keySet(keys, CACHE_CONTROL);
    }

    const access = ['scopes', 'permissions', 'tenant', 'clientId', 'audience'] as const;
    return {
      title: 'Auth0',
      issuer: `${home}/`,
      jwksUri: home + JWKS,
      lifetimeSeconds: 86_400,
      routes,
      events: { 'logout-token': logoutToken, 'event-stream': eventStream },
      carries: {
        user: access,
        machine: access,
        id: ['email', 'emailVerified', 'tenant', 'clientId', 'audience'],
      },
      advice: {
        roles: customClaim('roles', "['admin']"),
        groups: customClaim('groups', "['staff']"),
        email: customClaim('email', "'ada@example.com'"),
      },
      signIn: habits(home),
      variants: ['profile', 'domain'],
      draft(request) {
        const { shape, iat, exp } = request;
        const isMachine = shape === 'machine';
        const profile = choiceOption('profile', request.profile ?? usualProfile, PROFILES);
        const base = request.domain === undefined ? home : homeUrl('domain', request.domain);
        const client = callingClient(request, settings, 'Hq7Lm2Xv9Bc4Nd1Rk8Ts3Wf6Yg0Jp5Za');
        const key = keys.current('rsa');
        const typ = profile === 'rfc9068' && shape !== 'id' ? 'at+jwt' : 'JWT';
        const hasUserInfo = api !== undefined && request.scopes?.includes('openid');
        const accessClaims = {
          aud: request.audience ?? (hasUserInfo ? [api, `${base}/userinfo`] : api),
          scope: spaced(request.scopes),
          permissions: request.permissions,
          ...(profile === 'rfc9068'
            ? { client_id: client, jti: randomId() }
            : { azp: client, gty: isMachine ? 'client-credentials' : undefined }),
        };
        const idClaims = {
          aud: request.audience ?? client,
          sid: randomId(),
          ...emailClaims(request),
        };
        return {
          key,
          header: { alg: 'RS256', typ, kid: plainKid(key) },
          claims: {
            iss: `${base}/`,
            sub: isMachine
              ? machineSubject(request, `${client}@clients`)
              : (request.subject ?? 'auth0|64f0c1d2e3a4b5c6d7e8f901'),
            ...(shape === 'id' ? idClaims : accessClaims),
            // The setting may name an organization by its id or by its name.
            ...(request.tenant === undefined && organization && !organization.startsWith('org_')
              ? { org_id: EXAMPLE_ORGANIZATION, org_name: organization.toLowerCase() }
              : { org_id: request.tenant ?? organization }),
            iat,
            exp,
          },
        };
      },
    };
  },
};
