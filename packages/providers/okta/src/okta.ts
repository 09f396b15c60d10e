import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import {
  addressOption,
  type CommonOptions,
  listOrNullOption,
  type PrincipalFields,
} from '@bearerkit/core/extend';
import {
  definePreset,
  listOption,
  type PresetData,
  type PresetFactory,
} from '@bearerkit/core/internal';
import { accessTokenCheck, idTokenCheck, otherServerHint } from './checks.ts';

/** The claims of a custom authorization server's access tokens. */
export interface OktaClaims extends JwtClaims {
  /** By default the user's login, which can change, or else the client's id. */
  readonly sub: string;
  /** The user's id. A machine's token has none. */
  readonly uid?: string;
  readonly cid: string;
  readonly scp?: readonly string[];
  /** Only where the server has a claim of this name. */
  readonly groups?: readonly string[];
  readonly auth_time?: number;
}

/** The options of {@link okta}. */
export interface OktaOptions<TSchema = unknown> extends CommonOptions<OktaClaims, TSchema> {
  /**
   * A custom authorization server, such as `https://example.okta.com/oauth2/default`. List it once
   * for each of its domains; the first goes in the Principal.
   */
  issuer: string | readonly string[];
  /** The server's audience, such as `api://default`. */
  audience: string | readonly string[] | null;
}

const ADMIN_HOST = /-admin(\.(?:okta|oktapreview|okta-emea|okta-gov)\.com)$/;

function serverOption(value: string, allowHttp: boolean | undefined): string {
  const { origin, hostname, pathname } = new URL(addressOption('issuer', value, allowHttp));
  if (ADMIN_HOST.test(hostname)) {
    const host = hostname.replace(ADMIN_HOST, '$1');
    throw new ConfigError('issuer', `is on the admin console's host. Use ${host}, without -admin.`);
  }
  const path = pathname.replace(/\/v1\/\w+$/, '');
  if (/^\/oauth2\/[\w-]+$/.test(path)) return origin + path;
  const mistake = /^\/(oauth2)?$/.test(path)
    ? 'is the org authorization server, whose access tokens only Okta can verify'
    : 'is not an authorization server';
  throw new ConfigError('issuer', `${mistake}. Use a custom one: ${origin}/oauth2/default.`);
}

function map(claims: Claims): PrincipalFields {
  const { sub } = claims;
  const uid = claims.uid ?? undefined;
  const loginIsEmail = uid !== undefined && typeof sub === 'string' && sub.includes('@');
  return {
    subject: uid ?? sub,
    kind: uid === undefined && claims.sub_profile !== 'user' ? 'machine' : 'user',
    clientId: claims.cid,
    actor: claims.act,
    scopes: claims.scp ?? claims.scope,
    groups: claims.groups,
    email: claims.email ?? (loginIsEmail ? sub : undefined),
    // The flag speaks of `email`, never of the login.
    emailVerified: claims.email ? claims.email_verified : undefined,
  };
}

function describe(options: OktaOptions): PresetData {
  const issuers = listOption('issuer', options.issuer).map((each) =>
    serverOption(each, options.allowHttp),
  );
  const tokenUrl = `${issuers[0]}/v1/token`;
  const grant = { tokenUrl, clientAuth: 'basic', needsScopes: true } as const;
  // Events come from the org, whichever of its servers issues the tokens.
  const orgs = [...new Set(issuers.map((each) => new URL(each).origin))];
  return {
    issuers,
    audiences: listOrNullOption('audience', options.audience),
    algorithms: ['RS256'],
    keyLocation: issuers.map((issuer) => `${issuer}/v1/keys`),
    keyLocationOf: ({ iss }) => issuers.indexOf(iss as string),
    checks: [accessTokenCheck],
    map,
    hints: [otherServerHint(issuers)],
    provider: {
      login: {
        scopes: ['openid', 'email', 'profile', 'offline_access'],
        clientAuth: 'basic',
        thinIdTokens: true,
        idToken: { issuers, checks: [idTokenCheck] },
      },
      logout: {
        returnParameter: 'post_logout_redirect_uri',
        sendsIdToken: true,
        needsIdToken: true,
      },
      clientCredentials: { ...grant, target: 'scope' },
      exchange: { ...grant, target: 'audience' },
      signals: { issuers: orgs, configurationUrl: `${orgs[0]}/.well-known/ssf-configuration` },
    },
  };
}

/**
 * Verifies the access tokens of an Okta custom authorization server. `okta.fromEnv()` reads
 * `OKTA_ISSUER` and `OKTA_AUDIENCE`.
 *
 * @example
 * const verifier = okta({ issuer: 'https://example.okta.com/oauth2/default', audience: 'api://default' });
 */
export const okta: PresetFactory<OktaOptions, OktaClaims> = /* @__PURE__ */ definePreset(
  'okta',
  describe,
  {},
);
