import { ConfigError } from '@bearerkit/core';
import { isObject, listOption, quote, textOption } from '@bearerkit/core/internal';
import type { ClientOptions } from './options.ts';
import type { Preset } from './token-request.ts';

interface Target {
  readonly scopes: readonly string[];
  readonly audience?: string | undefined;
}

const DEFAULT_SCOPE = '/.default';
const OWN_FIELDS =
  /^(grant_type|scope|audience|resource|assertion|(subject|actor)_token|client_(id|secret|assertion(_type)?))$/;

const unnamed = (provider: string): ConfigError =>
  new ConfigError('audience', `is required: ${provider} must be told which API the token is for.`);

/** A user's token may have chosen scopes, each of which names its API. A client's has all its roles. */
function scopesNamingApi({ name, grant }: Preset, { scopes, audience }: Target): string[] {
  const isForUser = 'tokenField' in grant;
  if (scopes.length === 0) {
    if (!audience) throw unnamed(name);
    return [audience.endsWith(DEFAULT_SCOPE) ? audience : audience + DEFAULT_SCOPE];
  }
  if (isForUser) {
    return scopes.map((scope) =>
      audience && !scope.includes('/') ? `${audience}/${scope}` : scope,
    );
  }
  if (scopes.length === 1 && !audience && scopes[0]?.endsWith(DEFAULT_SCOPE)) return [...scopes];
  throw new ConfigError(
    'scopes',
    `cannot be chosen: ${name} grants a client all its roles for one API. Give only \`audience\`.`,
  );
}

/** Says which API is meant in the provider's own way. */
function targetAt(preset: Preset, wanted: Target, hasResource: boolean): Target {
  const { name, grant } = preset;
  if (grant.target === 'default scope') return { scopes: scopesNamingApi(preset, wanted) };
  if (grant.needsScopes && wanted.scopes.length === 0) {
    throw new ConfigError('scopes', `is required: ${name} needs at least one of the API's.`);
  }
  if (grant.target === 'audience' && !wanted.audience && !hasResource) throw unnamed(name);
  if (grant.target === 'audience' || wanted.audience === undefined) return wanted;
  throw new ConfigError('audience', `would be ignored: ${name} tells APIs apart by \`scopes\`.`);
}

function furtherFields(parameters: unknown = {}): [string, string][] {
  if (!isObject(parameters)) throw new ConfigError('parameters', 'must be an object of texts.');
  return Object.entries(parameters).map(([name, value]) => {
    if (!OWN_FIELDS.test(name)) return [name, textOption(`parameters.${name}`, value)];
    throw new ConfigError('parameters', `must not hold ${quote(name)}, which other options set.`);
  });
}

/** A token request, without the client's own proof. `fields` are those of the grant's standard. */
export function grantForm(
  fields: Readonly<Record<string, string>>,
  options: ClientOptions,
  preset: Preset | undefined,
): URLSearchParams {
  // An unset variable must not ask for all that the provider would give.
  const listed = (name: 'scopes' | 'resource'): string[] =>
    name in options ? listOption(name, options[name]) : [];
  const resources = listed('resource');
  const wanted = {
    scopes: listed('scopes').flatMap((text) => text.split(/\s+/)),
    audience: options.audience === undefined ? undefined : textOption('audience', options.audience),
  };
  const { scopes, audience } = preset ? targetAt(preset, wanted, resources.length > 0) : wanted;
  const grant = preset?.grant;
  const isForAnotherApi = grant && 'audience' in grant && grant.audience !== wanted.audience;
  const form = new URLSearchParams({
    ...fields,
    ...(!isForAnotherApi && grant?.parameters),
    ...Object.fromEntries(furtherFields(options.parameters)),
  });
  if (scopes.length > 0) form.set('scope', scopes.join(' '));
  if (audience) form.set('audience', audience);
  for (const resource of resources) form.append('resource', resource);
  return form;
}
