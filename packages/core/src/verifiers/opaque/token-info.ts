import { ConfigError } from '../../errors/config-error.ts';
import { failedCheck } from '../../errors/failed-check.ts';
import type { ClaimCheck } from '../../jwt/claims.ts';
import { withStandardMembers } from '../../outbound/answers.ts';
import { jsonOf } from '../../outbound/fetch-document.ts';
import {
  badStatus,
  providerRequests,
  type RequestSettings,
} from '../../outbound/provider-requests.ts';
import { type Claims, standardMapping } from '../../principal/principal.ts';
import type { JsonObject } from '../../support/json.ts';
import { checkOptionNames, textOption } from '../../support/options.ts';
import { urlOption } from '../../support/urls.ts';
import type { Verifier } from '../verifier.ts';
import { withoutToken } from './answer-claims.ts';
import { type Answer, OPAQUE_OPTIONS, opaqueVerifier } from './opaque-verifier.ts';
import { REMOTE_OPTIONS, type RemoteOptions, remoteChecks } from './remote-options.ts';
import { type TokenRequestOptions, tokenRequest } from './token-request.ts';

/** The options of {@link tokenInfo}. */
export interface TokenInfoOptions<TSchema = unknown>
  extends RemoteOptions<TSchema>,
    TokenRequestOptions {
  url: string | URL;
  /** The Principal's issuer. Default: the origin of `url`. */
  issuer?: string;
  /** The statuses that mean "not a live token". Any other but 200 is a 503. Default: 400 and 401. */
  inactiveStatuses?: readonly number[];
}

const OWN_OPTIONS = [
  'url',
  'issuer',
  'inactiveStatuses',
  'sendIn',
  'parameter',
  'headers',
] as const;

// An overlong token must not count as an outage, or anybody could make the verifier unhealthy.
const TOO_LARGE_STATUSES = [413, 414, 431];
const LONG_TOKEN = 1024;

function statusesOption(value: unknown = [400, 401]): readonly number[] {
  const isClientError = (status: number): boolean =>
    status >= 400 && status < 500 && status !== 429;
  if (
    Array.isArray(value) &&
    value.every((each) => Number.isInteger(each) && isClientError(each))
  ) {
    return value;
  }
  throw new ConfigError('inactiveStatuses', 'must list statuses from 400 to 499, and not 429.');
}

const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;

/** These endpoints follow no standard, so their usual spellings become the registered claims. */
function standardClaims(answer: JsonObject, nowSeconds: number): Claims {
  const left = asNumber(answer.expires_in) ?? undefined;
  const stated = asNumber(answer.exp) ?? undefined;
  return withStandardMembers({
    ...answer,
    sub: answer.sub ?? answer.user_id,
    aud: answer.aud ?? answer.audience,
    exp: stated ?? (typeof left === 'number' ? Math.floor(nowSeconds + left) : left),
    iat: asNumber(answer.iat),
    nbf: asNumber(answer.nbf),
    // It stays only as the sign that `exp` was worked out, and may differ by a second next time.
    expires_in: stated === undefined ? left : undefined,
  });
}

// The clock's tolerance would keep a token alive for ever where the count stops at zero.
const timeLeftCheck: ClaimCheck = {
  check: 'exp',
  code: 'token_expired',
  problem: ({ expires_in: left }) =>
    typeof left === 'number' && left <= 0
      ? `The endpoint says that \`expires_in\` is ${left}. The client must get a new token.`
      : undefined,
};

const denies = (answer: JsonObject): boolean =>
  Boolean(answer.error) ||
  ['active', 'valid'].some((name) => name in answer && String(answer[name]) !== 'true');

/**
 * Verifies opaque tokens by showing them to an HTTP endpoint that answers with JSON.
 *
 * @example
 * const verifier = tokenInfo({ url: 'https://id.example.com/tokeninfo', audience: 'orders-api' });
 */
export function tokenInfo<TSchema = unknown>(
  options: TokenInfoOptions<TSchema>,
): Verifier<Claims & TSchema> {
  const names = [
    ...OWN_OPTIONS,
    'fetch',
    'allowHttp',
    ...REMOTE_OPTIONS,
    ...OPAQUE_OPTIONS,
  ] as const;
  checkOptionNames('tokenInfo', options, names);
  const url = urlOption('url', options.url, options.allowHttp);
  const issuer = textOption('issuer', options.issuer ?? new URL(url).origin);
  const inactiveStatuses = statusesOption(options.inactiveStatuses);
  const requestFor = tokenRequest(url, options);
  const calls = providerRequests('Asking about the token', options);

  async function liveClaims(token: string, settings: RequestSettings): Promise<Claims | undefined> {
    const askedAt = settings.now() / 1000;
    const response = await settings.send(requestFor(token));
    if (inactiveStatuses.includes(response.status)) return undefined;
    if (TOO_LARGE_STATUSES.includes(response.status) && token.length > LONG_TOKEN) return undefined;
    if (response.status !== 200) throw badStatus(response, settings.now);
    const answer = jsonOf(response);
    return denies(answer) ? undefined : withoutToken(standardClaims(answer, askedAt), token);
  }

  async function ask(token: string): Promise<Answer> {
    const claims = await calls.run((settings) => liveClaims(token, settings));
    if (!claims) throw failedCheck('active', 'token_inactive', 'The endpoint refused the token.');
    const fields = standardMapping(claims);
    // With no `sub`, nothing shows that the client itself is the caller.
    const kind = claims.sub === undefined ? 'unknown' : fields.kind;
    return { claims, fields: { ...fields, kind, issuer } };
  }

  const { audiences, checks } = remoteChecks(options);
  return opaqueVerifier<Claims, TSchema>(
    { remote: true, ask, audiences, checks: [...checks, timeLeftCheck], healthy: calls.healthy },
    options,
  );
}
