import { auth0 } from '@bearerkit/auth0';
import { azure, azureB2c, azureExternalId } from '@bearerkit/azure';
import { cognito, cognitoAlb } from '@bearerkit/cognito';
import { createVerifier, type ProviderInfo, type Verifier } from '@bearerkit/core';
import type { Environment } from '@bearerkit/core/internal';
import { firebase, google } from '@bearerkit/google';
import { keycloak } from '@bearerkit/keycloak';
import { okta } from '@bearerkit/okta';
import { supabase } from '@bearerkit/supabase';
import type { FakeProviderName } from '@bearerkit/testing';
import { UsageError } from '../command.ts';

export type ProviderName = FakeProviderName;
export type Options = Readonly<Record<string, unknown>>;
export type AnyVerifier = Verifier<unknown> & { readonly provider?: ProviderInfo };

interface Entry {
  readonly title: string;
  readonly packageName: string;
  /** The option whose variable shows that an environment is set up for it. */
  readonly marker: string;
  readonly preset: { fromEnv(overrides: never, env: Environment): AnyVerifier };
}

function entry(preset: Entry['preset'], title: string, folder: string, marker: string): Entry {
  return { preset, title, packageName: `@bearerkit/${folder}`, marker };
}

export const PROVIDERS: Readonly<Record<ProviderName, Entry>> = {
  oidc: entry(createVerifier, 'Any issuer', 'core', 'issuer'),
  auth0: entry(auth0, 'Auth0', 'auth0', 'domain'),
  azure: entry(azure, 'Microsoft Entra ID', 'azure', 'tenantId'),
  azureB2c: entry(azureB2c, 'Azure AD B2C', 'azure', 'tenantId'),
  azureExternalId: entry(azureExternalId, 'Entra External ID', 'azure', 'tenantId'),
  cognito: entry(cognito, 'Amazon Cognito', 'cognito', 'userPoolId'),
  cognitoAlb: entry(cognitoAlb, 'AWS Application Load Balancer', 'cognito', 'arn'),
  firebase: entry(firebase, 'Firebase', 'google', 'projectId'),
  google: entry(google, 'Google', 'google', 'clientId'),
  keycloak: entry(keycloak, 'Keycloak', 'keycloak', 'url'),
  okta: entry(okta, 'Okta', 'okta', 'issuer'),
  supabase: entry(supabase, 'Supabase', 'supabase', 'url'),
};

/** The variable of a preset's option, such as `AZURE_B2C_TENANT_ID`. */
export const variableOf = (name: ProviderName, option: string): string =>
  `${name}_${option}`.replace(/[A-Z]/g, '_$&').toUpperCase();

export const PROVIDER_NAMES: readonly ProviderName[] = Object.keys(PROVIDERS) as ProviderName[];

/** Takes `azureB2c`, `azure-b2c` and `AZURE_B2C` alike. */
export function providerNamed(typed: string): ProviderName {
  const simple = typed.toLowerCase().replace(/[\s_-]/g, '');
  const name = PROVIDER_NAMES.find((known) => known.toLowerCase() === simple);
  if (name) return name;
  throw new UsageError(`--provider must be one of ${PROVIDER_NAMES.join(', ')}.`);
}

/** Builds a verifier as an app's `fromEnv()` would. It does no I/O. */
export function buildVerifier(name: ProviderName, options: Options, env: Environment): AnyVerifier {
  return PROVIDERS[name].preset.fromEnv(options as never, env);
}
