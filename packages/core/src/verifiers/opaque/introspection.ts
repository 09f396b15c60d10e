import type { AuthError } from '../../errors/auth-error.ts';
import { ConfigError } from '../../errors/config-error.ts';
import { failedCheck } from '../../errors/failed-check.ts';
import type { ClaimCheck } from '../../jwt/claims.ts';
import { issuerHint } from '../../jwt/hints.ts';
import { withStandardMembers } from '../../outbound/answers.ts';
import type { ClientAuthOptions } from '../../outbound/client-authentication.ts';
import { ENDPOINT_OPTIONS, oauthEndpoint } from '../../outbound/oauth-endpoint.ts';
import { type Claims, type PrincipalFields, standardMapping } from '../../principal/principal.ts';
import type { JsonObject } from '../../support/json.ts';
import { checkOptionNames, flagOption } from '../../support/options.ts';
import { issuerOption, urlOption } from '../../support/urls.ts';
import type { Verifier } from '../verifier.ts';
import { withoutToken } from './answer-claims.ts';
import { type Answer, OPAQUE_OPTIONS, opaqueVerifier } from './opaque-verifier.ts';
import {
  isTypedAsAccess,
  REMOTE_OPTIONS,
  type RemoteOptions,
  remoteChecks,
} from './remote-options.ts';

/** The options of {@link introspection}. */
export interface IntrospectionOptions<TSchema = unknown>
  extends RemoteOptions<TSchema>,
    ClientAuthOptions {
  /** The issuer, or its several spellings. Without `url`, the endpoint is found by discovery. */
  issuer?: string | readonly string[];
  /** The introspection endpoint. */
  url?: string | URL;
  discoveryUrl?: string | URL;
  /** With `audience: null`, accepts an answer with no `token_type`, which may be a refresh token's. */
  allowUntypedTokens?: boolean;
}

const OWN_OPTIONS = ['issuer', 'url', 'discoveryUrl', 'allowUntypedTokens'] as const;
// Some servers refuse a token of a foreign shape, which the caller chose and is no outage.
const TOKEN_ERRORS = ['unsupported_token_type', 'invalid_token'];
const INACTIVE =
  'The provider says that the token is not active: it is unknown, expired or revoked, or this client may not ask about it.';

const inactive = (): AuthError => failedCheck('active', 'token_inactive', INACTIVE);
const blamesToken = ({ error }: JsonObject): boolean => TOKEN_ERRORS.includes(error as string);

const typedCheck: ClaimCheck = {
  check: 'token_type',
  code: 'token_type_mismatch',
  problem: (claims) =>
    isTypedAsAccess(claims)
      ? undefined
      : 'The answer has no `token_type` of an access token, so this may be a refresh token. Set `audience`, or `allowUntypedTokens`.',
};

const MAYBE_REFRESH =
  'The answer has no `aud`, which at this kind of server marks a refresh token. Send the access token, or set `allowUntypedTokens`.';

/** Okta calls a refresh token `Bearer`. Only its access tokens have an `aud`, and they are JWTs. */
function mayBeOktaRefreshToken(token: string, { aud }: Claims, endpoint: string): boolean {
  if ((aud ?? '') !== '' || token.includes('.')) return false;
  return /\/oauth2(\/[^/]+)?\/v1\/introspect$/.test(new URL(endpoint).pathname);
}

function issuerCheck(issuers: readonly string[]): ClaimCheck {
  return {
    check: 'iss',
    code: 'issuer_mismatch',
    problem: ({ iss }) =>
      iss === undefined || issuers.includes(iss as string) ? undefined : issuerHint(iss, issuers),
  };
}

function fieldsOf(claims: Claims): PrincipalFields {
  const fields = standardMapping(claims);
  if (claims.sub !== undefined) return fields;
  // RFC 7662 §2.2 makes `sub` optional, and servers leave it out where no user is involved.
  return claims.username === undefined
    ? { ...fields, subject: fields.clientId, kind: 'machine' }
    : { ...fields, subject: claims.username, kind: 'user' };
}

/**
 * Verifies opaque tokens by asking their issuer (RFC 7662).
 *
 * @example
 * const verifier = introspection({ issuer, audience: 'orders-api', clientId, clientSecret });
 */
export function introspection<TSchema = unknown>(
  options: IntrospectionOptions<TSchema>,
): Verifier<Claims & TSchema> {
  const names = [
    ...OWN_OPTIONS,
    ...REMOTE_OPTIONS,
    ...ENDPOINT_OPTIONS,
    ...OPAQUE_OPTIONS,
  ] as const;
  checkOptionNames('introspection', options, names);
  const [url, discoveryUrl] = (['url', 'discoveryUrl'] as const).map((name) =>
    options[name] === undefined ? undefined : urlOption(name, options[name], options.allowHttp),
  );
  if (options.issuer === undefined && !url) {
    throw new ConfigError('issuer', 'is required, unless you give `url`.');
  }
  const issuers = options.issuer === undefined ? undefined : issuerOption(options.issuer);
  const allowUntyped = flagOption('allowUntypedTokens', options.allowUntypedTokens);
  const needsType = options.audience === null && !allowUntyped;
  const { audiences, checks } = remoteChecks(options);
  if (issuers) checks.unshift(issuerCheck(issuers));
  if (needsType) checks.push(typedCheck);
  const endpoint = oauthEndpoint(
    {
      purpose: 'Introspection',
      member: 'introspection_endpoint',
      url,
      discoveryUrl,
      issuers,
      refusalIn: (answer, status) =>
        status === 400 && blamesToken(answer) ? inactive() : undefined,
    },
    options,
  );

  function activeClaims(token: string, answer: JsonObject, address: string): Claims | AuthError {
    if (answer.active !== true) {
      if (answer.active === false || blamesToken(answer)) return inactive();
      throw new Error(
        'the answer has no `active` that is true or false. Is it tokenInfo() you need?',
      );
    }
    const claims = withoutToken(withStandardMembers(answer), token);
    if (!needsType || !mayBeOktaRefreshToken(token, claims, address)) return claims;
    return failedCheck('token_type', 'token_type_mismatch', MAYBE_REFRESH);
  }

  async function ask(token: string): Promise<Answer> {
    const form = new URLSearchParams({ token, token_type_hint: 'access_token' });
    const claims = await endpoint.post(form, (answer, at) => activeClaims(token, answer, at));
    const issuer = issuers?.[0] ?? claims.iss ?? new URL(url as string).origin;
    return { claims, fields: { ...fieldsOf(claims), issuer } };
  }

  const { ready, healthy } = endpoint;
  return opaqueVerifier<Claims, TSchema>(
    { remote: true, ask, audiences, checks, ready, healthy },
    options,
  );
}
