import { type CommonOptions, issuerOption } from '@bearerkit/core/extend';
import {
  definePreset,
  type PresetData,
  type PresetFactory,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { accessTokens } from './access-tokens.ts';
import type { AzureClaims } from './claims.ts';
import { CLOUDS } from './clouds.ts';
import { entraFlows } from './flows.ts';
import { otherProductHint } from './issuer-hints.ts';
import { tenantIdOption, tenantNameOption, withClientGuids } from './options.ts';
import { keyRestriction, oneTenant } from './tenancy.ts';

/** The options of {@link azureExternalId}. */
export interface AzureExternalIdOptions<TSchema = unknown>
  extends CommonOptions<AzureClaims, TSchema> {
  /** The `example` of `example.ciamlogin.com`. */
  tenantName: string;
  /** The tenant's GUID. */
  tenantId: string;
  /** The GUID of the API's own app registration. */
  clientId: string | readonly string[];
  /** Further Application ID URIs. The GUID and `api://<clientId>` are always accepted. */
  audience?: string | readonly string[];
}

function describe(options: AzureExternalIdOptions): PresetData {
  const name = tenantNameOption(options.tenantName);
  const tenantId = tenantIdOption('tenantId', options.tenantId);
  // The endpoints have the tenant's name for a subdomain, and the issuer has its GUID.
  const usual = `https://${tenantId}.ciamlogin.com/${tenantId}/v2.0`;
  const issuers = issuerOption(options.issuer ?? usual);
  const named = `https://${name}.ciamlogin.com/${tenantId}/v2.0`;
  const base = options.issuer === undefined ? named : (issuers[0] as string);
  const discoveryUrl = `${withoutFinalSlash(base)}/.well-known/openid-configuration`;
  const trust = {
    ...oneTenant(issuers, tenantId),
    keyRestriction: keyRestriction([...issuers, usual, CLOUDS.public.issuers[0]], undefined),
  };
  const { appIdUri, ...tokens } = accessTokens(options);
  const namesKeys = (options.jwksUri ?? options.discoveryUrl ?? options.keys) !== undefined;
  return {
    ...trust,
    ...tokens,
    hints: [...tokens.hints, otherProductHint('azureExternalId')],
    options: { ...withClientGuids(options), ...(!namesKeys && { discoveryUrl }) },
    provider: { discoveryUrl, ...entraFlows(trust, undefined, appIdUri) },
  };
}

/**
 * Verifies the access tokens of a Microsoft Entra External ID tenant. `azureExternalId.fromEnv()`
 * reads `AZURE_EXTERNAL_ID_TENANT_NAME`, `AZURE_EXTERNAL_ID_TENANT_ID` and
 * `AZURE_EXTERNAL_ID_CLIENT_ID`.
 *
 * @example
 * const verifier = azureExternalId({ tenantName: 'example', tenantId, clientId });
 */
export const azureExternalId: PresetFactory<AzureExternalIdOptions, AzureClaims> =
  /* @__PURE__ */ definePreset('azureExternalId', describe, {
    tenantName: 'text',
    tenantId: 'text',
    clientId: 'list',
  });
