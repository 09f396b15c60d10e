import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import {
  addressOption,
  type CommonOptions,
  issuerOption,
  listOrNullOption,
  type PrincipalFields,
} from '@bearerkit/core/extend';
import {
  definePreset,
  type Environment,
  flagOption,
  listOption,
  type PresetData,
  type PresetFactory,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import {
  accessTokenCheck,
  noAudienceHint,
  organizationCheck,
  otherDomainHint,
  sharedSecretHint,
  signedUpCheck,
} from './checks.ts';

/** The claims of Auth0's access tokens, in its own profile and in that of RFC 9068. */
export interface Auth0Claims extends JwtClaims {
  readonly sub: string;
  readonly azp?: string;
  readonly client_id?: string;
  /** With RBAC off, this holds whatever the client asked for. */
  readonly scope?: string;
  /** Needs RBAC and "Add Permissions in the Access Token". */
  readonly permissions?: readonly string[];
  readonly gty?: string | readonly string[];
  readonly org_id?: string;
  readonly org_name?: string;
  readonly sub_profile?: string;
}

/** The options of {@link auth0}. */
export interface Auth0Options<TSchema = unknown> extends CommonOptions<Auth0Claims, TSchema> {
  /** The tenant's domains, such as `example.eu.auth0.com`. The first goes in the Principal. */
  domain: string | readonly string[];
  /** The API's identifier. */
  audience: string | readonly string[] | null;
  /**
   * The organizations that tokens must belong to, by id or name. Unset, they must belong to none;
   * `'any'` leaves the check to your rules.
   */
  organization?: string | readonly string[];
  /** Admits anonymous sessions, which anybody can start. */
  allowAnonymous?: boolean;
}

function issuerOf(domain: string, allowHttp: boolean | undefined): string {
  const { origin, hostname, pathname } = new URL(addressOption('domain', domain, allowHttp));
  if (hostname === 'manage.auth0.com') {
    throw new ConfigError('domain', "is the dashboard's. Yours looks like example.eu.auth0.com.");
  }
  if (pathname !== '/' || !/[.:]|^localhost$/.test(hostname) || hostname.includes(',')) {
    throw new ConfigError('domain', 'must be a whole host name, such as example.eu.auth0.com.');
  }
  return `${origin}/`;
}

// Auth.js has AUTH0_ISSUER without the final slash, which every token has.
const withRootSlash = (issuer: string): string => issuer.replace(/^https:\/\/[^/]+$/, '$&/');

/**
 * An app that calls the Management API often names it in AUTH0_AUDIENCE. The tenant's other apps
 * can get tokens for that API too, so it counts only when it is given in code.
 */
function audienceVariable(env: Environment): string {
  if (!/\.auth0\.com\/api\/v2\b/i.test(env.AUTH0_AUDIENCE ?? '')) return 'AUTH0_AUDIENCE';
  throw new ConfigError(
    'AUTH0_AUDIENCE',
    "names Auth0's Management API, whose tokens are not meant for yours. Give your own API's identifier, there or as `fromEnv({ audience })`.",
  );
}

function kindOf({ sub, gty, sub_profile: profile }: Claims, client: unknown): string {
  const isClient = typeof client === 'string' && (sub === client || sub === `${client}@clients`);
  if (gty === 'client-credentials' || isClient) return 'machine';
  if (profile === undefined || profile === 'user') return 'user';
  return profile === 'service' || profile === 'ai_agent' ? 'machine' : 'unknown';
}

function map(claims: Claims): PrincipalFields {
  const clientId = claims.azp ?? claims.client_id;
  return {
    subject: claims.sub,
    kind: kindOf(claims, clientId),
    clientId,
    actor: claims.act,
    tenant: claims.org_id,
    scopes: claims.scope,
    // With RBAC the claim is always there, if only empty. Without it, nothing is known.
    ...(claims.permissions !== undefined && { permissions: claims.permissions }),
    email: claims.email,
    emailVerified: claims.email_verified,
  };
}

function describe(options: Auth0Options): PresetData {
  const domains = listOption('domain', options.domain).map((each) =>
    issuerOf(each, options.allowHttp),
  );
  const issuers = issuerOption(options.issuer ?? domains).map(withRootSlash);
  const audiences = listOrNullOption('audience', options.audience);
  if (audiences?.some((each) => /\.auth0\.com\/userinfo$/.test(each))) {
    throw new ConfigError('audience', "is in the tokens of every API. Give your API's identifier.");
  }
  const known =
    options.organization === undefined ? [] : listOption('organization', options.organization);
  const anyOrganization = known.length === 1 && known[0] === 'any';
  const organizationChecks = anyOrganization ? [] : [organizationCheck(known)];
  const guestChecks = flagOption('allowAnonymous', options.allowAnonymous) ? [] : [signedUpCheck];
  const audience = audiences?.[0];
  const organization = known.length === 1 && !anyOrganization ? known[0] : undefined;
  const tokenUrl = `${withoutFinalSlash(issuers[0] as string)}/oauth/token`;
  return {
    issuers,
    audiences,
    algorithms: ['RS256', 'RS512', 'PS256', 'HS256'],
    keyLocation: issuers.map((issuer) => `${withoutFinalSlash(issuer)}/.well-known/jwks.json`),
    keyLocationOf: ({ iss }) => issuers.indexOf(iss as string),
    checks: [accessTokenCheck, ...guestChecks, ...organizationChecks],
    map,
    hints: [
      noAudienceHint,
      sharedSecretHint(options.secret !== undefined),
      otherDomainHint(issuers, audiences ?? []),
    ],
    provider: {
      assertionAudience: issuers[0],
      login: {
        scopes: ['openid', 'email', 'profile', 'offline_access'],
        parameters: { ...(audience && { audience }), ...(organization && { organization }) },
        clientAuth: 'post',
        idToken: {
          issuers,
          checks: [...guestChecks, ...organizationChecks],
          map: (claims) => ({
            tenant: claims.org_id,
            incomplete: ['roles', 'groups', 'permissions'],
          }),
        },
      },
      // Older tenants serve this too, but leave it out of their discovery document.
      logout: {
        url: '/oidc/logout',
        returnParameter: 'post_logout_redirect_uri',
        sendsIdToken: true,
      },
      clientCredentials: {
        tokenUrl,
        clientAuth: 'post',
        target: 'audience',
        audience,
        parameters: organization === undefined ? undefined : { organization },
      },
      exchange: {
        tokenUrl,
        clientAuth: 'post',
        target: 'audience',
        parameters: { requested_token_type: 'urn:ietf:params:oauth:token-type:access_token' },
      },
    },
  };
}

/**
 * Verifies the access tokens of an Auth0 tenant. `auth0.fromEnv()` reads `AUTH0_DOMAIN` and
 * `AUTH0_AUDIENCE`.
 *
 * @example
 * const verifier = auth0({ domain: 'example.eu.auth0.com', audience: 'https://api.example.com' });
 */
export const auth0: PresetFactory<Auth0Options, Auth0Claims> = /* @__PURE__ */ definePreset(
  'auth0',
  describe,
  { domain: 'list', organization: 'list', allowAnonymous: 'flag' },
  {
    audience: { kind: 'list', variable: audienceVariable },
    // AUTH0_SECRET is the cookie secret of Auth0's Next.js SDK, or a client secret.
    secret: { kind: 'text', variable: 'AUTH0_SIGNING_SECRET' },
  },
);
