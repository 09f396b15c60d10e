import { ConfigError } from '@bearerkit/core';
import { type CommonOptions, issuerOption } from '@bearerkit/core/extend';
import {
  choiceOption,
  definePreset,
  type PresetData,
  type PresetFactory,
  textOption,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { accessTokens } from './access-tokens.ts';
import type { AzureClaims } from './claims.ts';
import { CLOUDS } from './clouds.ts';
import { entraFlows } from './flows.ts';
import { customKeyHint, otherProductHint, otherTenantHint } from './issuer-hints.ts';
import { clientIdVariable, tenantIdOption, withClientGuids } from './options.ts';
import { forTenant, keyRestriction, manyTenants, oneTenant, PERSONAL_ACCOUNTS } from './tenancy.ts';

/** The options of {@link azure}. */
export interface AzureOptions<TSchema = unknown> extends CommonOptions<AzureClaims, TSchema> {
  /**
   * The tenant's GUID. Or `'organizations'` for many tenants, `'consumers'` for personal accounts,
   * or `'common'` for both.
   */
  tenantId: string;
  /** The GUID of the API's own app registration. */
  clientId: string | readonly string[];
  /** Further Application ID URIs. The GUID and `api://<clientId>` are always accepted. */
  audience?: string | readonly string[];
  /**
   * Required with `'organizations'` and `'common'`: GUIDs, `'any'`, or a function that runs on
   * every call. It gets a lower-case GUID from a token that is not verified yet.
   */
  allowedTenants?: string | readonly string[] | ((tenantId: string) => boolean | Promise<boolean>);
  /** Default: `'public'`. */
  cloud?: 'public' | 'usGovernment' | 'china';
}

/** The path segment of the endpoints, and the tenant's GUID if there is only one. */
function authorityOption(options: { tenantId: unknown; allowedTenants?: unknown }) {
  const word = textOption('tenantId', options.tenantId).toLowerCase();
  if (word === 'common' || word === 'organizations') return { authority: word };
  if (options.allowedTenants !== undefined) {
    throw new ConfigError('allowedTenants', "needs `tenantId: 'organizations'` or 'common'.");
  }
  if (word === 'consumers') return { authority: word, tenantId: PERSONAL_ACCOUNTS };
  const tenantId = tenantIdOption('tenantId', word);
  return { authority: tenantId, tenantId };
}

function describe(options: AzureOptions): PresetData {
  const cloud = CLOUDS[choiceOption('cloud', options.cloud, ['public', 'usGovernment', 'china'])];
  const { authority, tenantId } = authorityOption(options);
  const isUsual = options.issuer === undefined;
  const templates = issuerOption(options.issuer ?? cloud.issuers);
  const tenancy = tenantId
    ? oneTenant(templates, tenantId)
    : manyTenants(templates, authority, options.allowedTenants);
  const trust = {
    ...tenancy,
    keyRestriction: isUsual
      ? keyRestriction([cloud.issuers[0]], cloud.instance)
      : keyRestriction([...templates, cloud.issuers[0]], undefined),
  };
  const { appIdUri, ...tokens } = accessTokens(options);
  const endpoints = `${cloud.login}/${authority}`;
  // The v2 keys sign v1 tokens too, and only they say whom they may sign for.
  const keysUrl = `${endpoints}/discovery/v2.0/keys`;
  const template = templates[0] as string;
  // An app gets its token from one tenant, so with many the caller has to name the URL.
  const tokenUrl = isUsual && tenantId ? `${endpoints}/oauth2/v2.0/token` : undefined;
  // A user's token is exchanged at the tenant that issued it, which for a guest is not their own.
  const exchangeUrl = tokenUrl ?? (isUsual ? `${cloud.login}/{tid}/oauth2/v2.0/token` : undefined);
  return {
    ...trust,
    ...tokens,
    keyLocation: isUsual ? [keysUrl] : undefined,
    hints: [
      ...tokens.hints,
      otherProductHint('azure'),
      ...(isUsual ? [otherTenantHint(templates, tenantId, tenancy), customKeyHint(keysUrl)] : []),
    ],
    options: withClientGuids(options),
    provider: {
      issuer: tenancy.issuers[0] ?? template,
      discoveryUrl: `${withoutFinalSlash(forTenant(template, authority))}/.well-known/openid-configuration`,
      ...entraFlows(trust, tokenUrl, appIdUri, exchangeUrl),
    },
  };
}

/**
 * Verifies the v1 and v2 access tokens of Microsoft Entra ID, for one tenant or many.
 * `azure.fromEnv()` reads `AZURE_TENANT_ID`, and `AZURE_API_CLIENT_ID` or else `AZURE_CLIENT_ID`.
 *
 * @example
 * const verifier = azure({ tenantId: 'organizations', clientId, allowedTenants: [customerId] });
 */
export const azure: PresetFactory<AzureOptions, AzureClaims> = /* @__PURE__ */ definePreset(
  'azure',
  describe,
  {
    tenantId: 'text',
    clientId: { kind: 'list', variable: clientIdVariable },
    allowedTenants: 'list',
    cloud: 'text',
  },
);
