import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import { addressOption, type CommonOptions, issuerOption } from '@bearerkit/core/extend';
import {
  definePreset,
  listOption,
  type PresetData,
  type PresetFactory,
} from '@bearerkit/core/internal';
import {
  accessTokenCheck,
  mistakeHint,
  policyCheck,
  policyPosition,
  subjectCheck,
  subjectOf,
} from './b2c-checks.ts';
import { idTokenCheck } from './flows.ts';
import { otherProductHint } from './issuer-hints.ts';
import {
  appIdUrisOption,
  clientIdsOption,
  isGuid,
  tenantIdOption,
  tenantNameOption,
  withClientGuids,
} from './options.ts';

/** The claims of Azure AD B2C's access tokens. A policy may add more. */
export interface AzureB2cClaims extends JwtClaims {
  readonly sub: string;
  /** The caller, where `sub` is set to "Not supported". */
  readonly oid?: string;
  readonly scp: string;
  readonly azp?: string;
  /** The policy. Older set-ups have it in `acr`. */
  readonly tfp?: string;
  readonly acr?: string;
  readonly emails?: readonly string[];
  readonly name?: string;
  readonly auth_time?: number;
}

/** The options of {@link azureB2c}. */
export interface AzureB2cOptions<TSchema = unknown> extends CommonOptions<AzureB2cClaims, TSchema> {
  /** The `example` of `example.onmicrosoft.com`. */
  tenantName: string;
  /** The tenant's GUID. */
  tenantId: string;
  /** The GUID of the API's own app registration. */
  clientId: string | readonly string[];
  /** The user flows or custom policies whose tokens are accepted. Sign-in uses the first. */
  policy: string | readonly string[];
  /** The hosts that users sign in through. Default: `<tenantName>.b2clogin.com`. */
  domain?: string | readonly string[];
  /** The Application ID URI, for clients of this API. Tokens always name `clientId`. */
  audience?: string;
}

function policiesOption(value: unknown): string[] {
  const policies = listOption('policy', value);
  if (policies.every((policy) => /^[\w-]+$/.test(policy))) return policies;
  throw new ConfigError('policy', 'must be a name such as B2C_1_signin, or a list of them.');
}

function mapping(tenant: string) {
  return (claims: Claims) => ({
    subject: subjectOf(claims),
    // B2C marks no token as a machine's.
    kind: claims.emails === undefined && claims.auth_time === undefined ? 'unknown' : 'user',
    clientId: claims.azp,
    tenant,
    scopes: claims.scp,
    email: Array.isArray(claims.emails) ? claims.emails[0] : claims.email,
  });
}

function issuersAt(origin: string, tenantId: string, policies: readonly string[]): string[] {
  const spellings = policies.flatMap((policy) => [policy.toLowerCase(), policy]);
  return [
    `${origin}/${tenantId}/v2.0/`,
    ...spellings.map((policy) => `${origin}/tfp/${tenantId}/${policy}/v2.0/`),
  ];
}

function describe(options: AzureB2cOptions): PresetData {
  const name = tenantNameOption(options.tenantName);
  if (isGuid(name)) {
    throw new ConfigError(
      'tenantName',
      'is a GUID. Give the first part of <name>.onmicrosoft.com.',
    );
  }
  const tenantId = tenantIdOption('tenantId', options.tenantId);
  const clientIds = clientIdsOption('clientId', options.clientId);
  const policies = policiesOption(options.policy);
  const origins = listOption('domain', options.domain ?? `${name}.b2clogin.com`).map(
    (domain) => new URL(addressOption('domain', domain, options.allowHttp)).origin,
  );
  const issuers = issuerOption(
    options.issuer ?? origins.flatMap((origin) => issuersAt(origin, tenantId, policies)),
  );
  const bases = policies.map((policy) => `${origins[0]}/${name}.onmicrosoft.com/${policy}`);
  const [appIdUri = `https://${name}.onmicrosoft.com/${clientIds[0]}`] = appIdUrisOption(
    options.audience,
  );
  const map = mapping(tenantId);
  return {
    issuers,
    audiences: clientIds,
    algorithms: ['RS256'],
    keyLocation: bases.map((base) => `${base}/discovery/v2.0/keys`),
    keyLocationOf: (claims) => policyPosition(policies, claims),
    checks: [accessTokenCheck, policyCheck(policies), subjectCheck],
    map,
    hints: [mistakeHint(tenantId, policies, origins), otherProductHint('azureB2c')],
    options: withClientGuids(options),
    provider: {
      discoveryUrl: `${bases[0]}/v2.0/.well-known/openid-configuration`,
      login: {
        // Unless a scope names an API or the app itself, B2C answers with no access token.
        scopes: ['openid', 'offline_access'],
        clientIdAsScope: true,
        clientAuth: 'post',
        idToken: {
          issuers,
          checks: [idTokenCheck, policyCheck(policies), subjectCheck],
          map: (claims) => ({
            ...map(claims),
            kind: 'user',
            incomplete: ['roles', 'groups', 'permissions'],
          }),
        },
      },
      logout: { returnParameter: 'post_logout_redirect_uri', sendsIdToken: true },
      clientCredentials: {
        tokenUrl: `${bases[0]}/oauth2/v2.0/token`,
        clientAuth: 'post',
        target: 'default scope',
        audience: appIdUri,
      },
    },
  };
}

/**
 * Verifies the access tokens of an Azure AD B2C tenant. `azureB2c.fromEnv()` reads
 * `AZURE_B2C_TENANT_NAME`, `AZURE_B2C_TENANT_ID`, `AZURE_B2C_CLIENT_ID` and `AZURE_B2C_POLICY`.
 *
 * @example
 * const verifier = azureB2c({ tenantName: 'example', tenantId, clientId, policy: 'B2C_1_signin' });
 */
export const azureB2c: PresetFactory<AzureB2cOptions, AzureB2cClaims> =
  /* @__PURE__ */ definePreset('azureB2c', describe, {
    tenantName: 'text',
    tenantId: 'text',
    clientId: 'list',
    policy: 'list',
    domain: 'list',
  });
