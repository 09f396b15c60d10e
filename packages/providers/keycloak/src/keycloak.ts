import { ConfigError, type JwtClaims } from '@bearerkit/core';
import {
  addressOption,
  type CommonOptions,
  issuerOption,
  listOrNullOption,
} from '@bearerkit/core/extend';
import {
  definePreset,
  type PresetData,
  type PresetFactory,
  quote,
  textOption,
} from '@bearerkit/core/internal';
import { accessTokenCheck, idTokenCheck, mistakeHint } from './checks.ts';
import { mapping } from './principal.ts';

/** The claims of a realm's access tokens. */
export interface KeycloakClaims extends JwtClaims {
  readonly sub: string;
  readonly typ: 'Bearer' | 'DPoP';
  readonly azp?: string;
  readonly scope?: string;
  readonly realm_access?: { readonly roles: readonly string[] };
  /** Roles by client id. */
  readonly resource_access?: Readonly<
    Record<string, { readonly roles: readonly string[] } | undefined>
  >;
  /** Needs a Group Membership mapper. */
  readonly groups?: readonly string[];
  readonly preferred_username?: string;
  readonly email?: string;
  readonly email_verified?: boolean;
  readonly sid?: string;
  readonly acr?: string;
}

/** The options of {@link keycloak}. */
export interface KeycloakOptions<TSchema = unknown> extends CommonOptions<KeycloakClaims, TSchema> {
  /** The server, such as `https://sso.example.com`. If tokens name another address, set `issuer`. */
  url: string | URL;
  realm: string;
  /** The API's client id. Its client roles join the realm's in the Principal. */
  audience: string | readonly string[] | null;
}

// Every user has roles in this built-in client, so nearly every token names it.
const ACCOUNT_CLIENT = 'account';

function realmUrl(options: { url: unknown; allowHttp?: boolean }, realm: string): string {
  const { origin, pathname } = new URL(addressOption('url', options.url, options.allowHttp));
  if (/\/admin(\/[^/]+\/console|\/realms\/.*)?$/.test(pathname)) {
    throw new ConfigError('url', "is the admin console's. Give what comes before /admin.");
  }
  const [, base = pathname, pasted] = /^(.*?)\/realms\/([^/]+)/.exec(pathname) ?? [];
  const segment = encodeURIComponent(realm);
  if (pasted !== undefined && pasted !== segment) {
    throw new ConfigError('url', `names the realm ${quote(pasted)}, not ${quote(realm)}.`);
  }
  return `${origin}${base === '/' ? '' : base}/realms/${segment}`;
}

function describe(options: KeycloakOptions): PresetData {
  const realm = textOption('realm', options.realm);
  if (/\/|\p{Surrogate}|^\.+$/u.test(realm)) {
    throw new ConfigError('realm', "must be only the realm's name.");
  }
  const address = realmUrl(options, realm);
  const issuers = issuerOption(options.issuer ?? address);
  const audiences = listOrNullOption('audience', options.audience);
  if (audiences?.includes(ACCOUNT_CLIENT) && options.allowedClients === undefined) {
    throw new ConfigError(
      'audience',
      "is 'account', which admits every client of the realm. Give your API's client id and add an Audience mapper, or set `allowedClients`.",
    );
  }
  const map = mapping(realm, audiences?.filter((client) => client !== ACCOUNT_CLIENT) ?? []);
  const grant = {
    tokenUrl: `${address}/protocol/openid-connect/token`,
    clientAuth: 'basic',
  } as const;
  return {
    issuers,
    audiences,
    // A realm may pick any of these. Its HS tokens are for Keycloak alone.
    algorithms: [
      ...(['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'] as const),
      ...(['ES256', 'ES384', 'ES512', 'EdDSA'] as const),
    ],
    keyLocation: [`${address}/protocol/openid-connect/certs`],
    checks: [accessTokenCheck],
    map,
    hints: [mistakeHint(issuers, audiences)],
    provider: {
      discoveryUrl: `${address}/.well-known/openid-configuration`,
      // Refresh needs no scope. `offline_access` would ask for a token that outlives sign-out.
      login: {
        scopes: ['openid', 'email', 'profile'],
        clientAuth: 'basic',
        idToken: {
          issuers,
          checks: [idTokenCheck],
          map: (claims) => ({
            ...map(claims),
            kind: 'user',
            // Roles reach ID tokens only once their mapper is told so.
            incomplete: (claims.realm_access ?? claims.resource_access) ? [] : ['roles'],
          }),
        },
      },
      logout: { returnParameter: 'post_logout_redirect_uri', sendsIdToken: true },
      clientCredentials: { ...grant, target: 'scope' },
      exchange: { ...grant, target: 'audience' },
      // Unlike the standard's address, this one also serves a server that is not at its host's root.
      signals: { issuers, configurationUrl: `${address}/.well-known/ssf-configuration` },
    },
  };
}

/**
 * Verifies the access tokens of a Keycloak realm. `keycloak.fromEnv()` reads `KEYCLOAK_URL`,
 * `KEYCLOAK_REALM` and `KEYCLOAK_AUDIENCE`.
 *
 * @example
 * const verifier = keycloak({ url: 'https://sso.example.com', realm: 'shop', audience: 'orders-api' });
 */
export const keycloak: PresetFactory<KeycloakOptions, KeycloakClaims> =
  /* @__PURE__ */ definePreset('keycloak', describe, { url: 'text', realm: 'text' });
