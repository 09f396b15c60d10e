import { AuthError, type Claims, ConfigError } from '@bearerkit/core';
import { functionOption } from '@bearerkit/core/internal';
import { callerIssuerCheck } from './caller-issuers.ts';
import { callersFault } from './callers-fault.ts';
import { grantForm } from './grant-form.ts';
import type { OnBehalfOfOptions } from './options.ts';
import { type Grant, presetOption, readGrant, tokenEndpoint } from './token-request.ts';

/** A caller's token, which a guard has verified. An opaque one has no claims. */
export interface Subject {
  readonly token: string;
  readonly claims: Claims;
}

const ACCESS_TOKEN = 'urn:ietf:params:oauth:token-type:access_token';
const GRANT_TYPE = 'urn:ietf:params:oauth:grant-type:token-exchange';
// The result must not long outlive a token whose expiry cannot be read.
const SECONDS_WITHOUT_EXPIRY = 60;

function readExchanged(answer: Readonly<Record<string, unknown>>): Grant {
  if (!/:(id|refresh)_token$/.test(String(answer.issued_token_type))) return readGrant(answer);
  throw new Error('the answer holds another kind of token than an access token');
}

/** Fills each `{claim}` of an address, with nothing that could lead to another path or host. */
function urlFor(template: string, claims: Claims): string {
  return template.replace(/\{(\w+)\}/g, (_whole, name: string) => {
    const value = claims[name];
    if (typeof value === 'string' && /^[\w-]+$/.test(value)) return value;
    const hint = `The caller's token has no usable \`${name}\`, which says where to exchange it.`;
    throw new AuthError('claim_invalid', { hint });
  });
}

/**
 * Gives a function that exchanges a caller's token (RFC 8693). `wanted` are claims that the next
 * API has asked for. It rejects with a 401 or 403 for the caller's fault, and a 503 for any other.
 */
export function tokenExchange(
  options: OnBehalfOfOptions,
): (subject: Subject, wanted?: string) => Promise<Grant> {
  const preset = presetOption(options, 'exchange');
  const endpoint = tokenEndpoint('Exchanging a token', options, preset, callersFault);
  const { tokenField, tokenUrl } = preset?.grant ?? {};
  const template = options.tokenUrl === undefined && tokenUrl?.includes('{') ? tokenUrl : undefined;
  const actorToken = functionOption('actorToken', options.actorToken);
  const checkIssuer = callerIssuerCheck(options, preset);
  const fields = {
    grant_type: GRANT_TYPE,
    ...(!tokenField && { subject_token_type: ACCESS_TOKEN }),
  };
  const common = grantForm(fields, options, preset);
  if (!['audience', 'resource', 'scope'].some((name) => common.has(name))) {
    throw new ConfigError(
      'audience',
      'is required, unless `resource` or `scopes` names the next API.',
    );
  }

  return async ({ token, claims }, wanted) => {
    checkIssuer(claims);
    const form = new URLSearchParams(common);
    form.set(tokenField ?? 'subject_token', token);
    if (wanted) form.set('claims', wanted);
    if (actorToken) {
      form.set('actor_token', await actorToken());
      form.set('actor_token_type', ACCESS_TOKEN);
    }
    const result = await endpoint.post(form, readExchanged, template && urlFor(template, claims));
    if (typeof claims.exp === 'number') return result;
    return { ...result, lifetimeSeconds: Math.min(result.lifetimeSeconds, SECONDS_WITHOUT_EXPIRY) };
  };
}
