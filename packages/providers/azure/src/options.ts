import { ConfigError } from '@bearerkit/core';
import { type Environment, listOption, textOption } from '@bearerkit/core/internal';

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const GUIDS_IN_TEXT = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi;
const GRAPH =
  /^00000003-0000-0000-c000-000000000000$|^https:\/\/(graph\.microsoft\.(com|us)|microsoftgraph\.chinacloudapi\.cn)\/?$/;
// Every user or workload of a tenant can get a token for these, under the same keys.
const AZURE_SERVICE =
  /^api:\/\/AzureADTokenExchange|^https:\/\/((management|storage|cognitiveservices)\.azure\.com|(management\.core|graph|database)\.windows\.net|vault\.azure\.net)(\/|$)/i;
const SDK_CREDENTIALS = [
  'AZURE_CLIENT_SECRET',
  'AZURE_CLIENT_CERTIFICATE_PATH',
  'AZURE_FEDERATED_TOKEN_FILE',
];

/** Whether a value is a GUID as tokens spell it, in lower case. */
export const isGuid = (value: unknown): value is string =>
  typeof value === 'string' && GUID.test(value);

export const isGraph = (audience: unknown): boolean =>
  typeof audience === 'string' && GRAPH.test(audience);

function guidOption(name: string, text: string, where: string): string {
  const guid = text.toLowerCase().replace(/^\{(.*)\}$/, '$1');
  if (isGuid(guid)) return guid;
  throw new ConfigError(name, `must be a GUID, not a name. Give the ${where}.`);
}

export function tenantIdOption(name: string, value: unknown): string {
  return guidOption(name, textOption(name, value), '"Directory (tenant) ID"');
}

export function clientIdsOption(name: string, value: unknown): string[] {
  return listOption(name, value).map((id) =>
    guidOption(name, id.replace(/^api:\/\//, ''), '"Application (client) ID"'),
  );
}

/** Azure's SDKs read AZURE_CLIENT_ID too. Where it is theirs, it must not become the audience. */
export function clientIdVariable(env: Environment): string {
  if (env.AZURE_API_CLIENT_ID !== undefined) return 'AZURE_API_CLIENT_ID';
  const credential = SDK_CREDENTIALS.find((name) => env[name]);
  if (!credential) return 'AZURE_CLIENT_ID';
  throw new ConfigError(
    'AZURE_API_CLIENT_ID',
    `is required beside ${credential}: AZURE_CLIENT_ID then names the app that Azure's SDKs sign in as. Give this API's "Application (client) ID".`,
  );
}

/** The common options, with the GUIDs of `allowedClients` spelt as tokens spell them. */
export function withClientGuids<TOptions extends { allowedClients?: unknown }>(
  options: TOptions,
): TOptions {
  if (options.allowedClients === undefined) return options;
  return { ...options, allowedClients: clientIdsOption('allowedClients', options.allowedClients) };
}

/** The API's own App ID URIs, if it has others than the default. */
export function appIdUrisOption(value: unknown): string[] {
  if (value === undefined) return [];
  if (value === null) {
    throw new ConfigError('audience', "cannot be null: any API's tokens would pass. Leave it out.");
  }
  return listOption('audience', value).flatMap((uri) => {
    if (isGraph(uri) || AZURE_SERVICE.test(uri)) {
      const service = isGraph(uri) ? 'Microsoft Graph' : "one of Azure's own services";
      throw new ConfigError('audience', `is ${service}. Give your API's Application ID URI.`);
    }
    if (uri.endsWith('/.default')) {
      throw new ConfigError('audience', 'is a scope. Give it without /.default.');
    }
    return [uri.replace(GUIDS_IN_TEXT, (guid) => guid.toLowerCase()), uri];
  });
}

/** The `example` of `example`, `example.onmicrosoft.com` or `https://example.b2clogin.com/…`. */
export function tenantNameOption(value: unknown): string {
  const host = textOption('tenantName', value).toLowerCase();
  const name = /^(?:https:\/\/)?([\w-]+)(\.(onmicrosoft|b2clogin|ciamlogin)\.com(\/.*)?)?$/.exec(
    host,
  );
  if (name) return name[1] as string;
  throw new ConfigError('tenantName', 'must be the first part of <name>.onmicrosoft.com.');
}
