// The last steps of every verifier: the claims, who the token names, and whether it is revoked.
import { AuthError, asUnavailable } from '../errors/auth-error.ts';
import { failedCheck, inCheck } from '../errors/failed-check.ts';
import { quote } from '../errors/quote.ts';
import type { Checks } from '../jwt/call-checks.ts';
import { type ClaimRules, checkClaims, checkClaimsSync } from '../jwt/check-claims.ts';
import type { DecodedJwt } from '../jwt/parse.ts';
import type { HookOptions } from '../outbound/deadline.ts';
import { renamedFrom } from '../principal/as-verified.ts';
import { applyHook } from '../principal/hook-changes.ts';
import {
  type Changes,
  type Claims,
  createPrincipal,
  LISTS,
  namesCaller,
  type Principal,
  type PrincipalFields,
  toList,
} from '../principal/principal.ts';
import { type Awaitable, atOnce } from '../support/awaitable.ts';
import type { AuthEvent } from '../support/events.ts';
import { isObject } from '../support/json.ts';
import { functionOption } from '../support/options.ts';
import type { IssuerFacts } from './issuer-facts.ts';

type MapResult = Changes<Principal<unknown>> | undefined;

/** The app's say in who a verified token names, and whether it still counts. */
export interface CallerOptions<TClaims> extends HookOptions {
  /** Gives fields to lay over the default mapping. */
  map?: (claims: TClaims) => Awaitable<MapResult>;
  /** Runs on every call, for a cached token too. If it throws, the answer is 503. */
  isRevoked?: (principal: Principal<TClaims>) => Awaitable<boolean>;
}

/** The Principal that a token gave before, or how to make its first. */
type Known<TClaims> =
  | { readonly cached: Principal<TClaims> }
  | {
      readonly cached?: undefined;
      readonly issuer: unknown;
      readonly mapped: PrincipalFields;
    };

/** For a token that its issuer is known to stand behind. */
export interface CallerSteps<TClaims> {
  accept(
    jwt: DecodedJwt,
    checks: Checks | undefined,
    known: Known<TClaims>,
  ): Promise<Principal<TClaims>>;
  acceptSync(
    jwt: DecodedJwt,
    checks: Checks | undefined,
    known: Known<TClaims>,
  ): Principal<TClaims>;
  /** Whether `accept` would call a function of the app's, whose answer may be a promise. */
  mayWait(isCached: boolean): boolean;
  /** The names of the checks that follow those of the claims, for `explain`. */
  readonly stages: readonly string[];
  /** Where `isRevoked` looks for endings. */
  readonly forMethod: Pick<IssuerFacts, 'standings' | 'mayHideList'>;
}

const NO_SUBJECT =
  'The token names no caller in `sub`. Give one with `map`, or use verifyJwt() for such a token.';

/** Names every field: on Node 20 a spread gives each result a hidden class, and costs a tenth of a check. */
function withVerified(
  mapped: PrincipalFields,
  issuer: unknown,
  expiresAt: unknown,
  claims: Claims,
): Required<PrincipalFields> {
  const { subject, kind, clientId, actor, tenant, email, emailVerified, user } = mapped;
  const { scopes, roles, groups, permissions } = mapped;
  // A list that the mapping does not read is unknown, not empty.
  const incomplete = mapped.incomplete ? [...toList(mapped.incomplete)] : [];
  for (const list of LISTS)
    if (!(list in mapped || incomplete.includes(list))) incomplete.push(list);
  return {
    issuer,
    subject,
    kind,
    clientId,
    actor,
    tenant,
    email,
    emailVerified,
    scopes,
    roles,
    groups,
    permissions,
    incomplete,
    expiresAt,
    claims,
    user,
  };
}

function refuseUnnamed({ subject }: PrincipalFields): never {
  const hint =
    typeof subject === 'number'
      ? 'The subject is a number, which may have been rounded. Give one that is text with `map`.'
      : NO_SUBJECT;
  throw failedCheck('sub', 'claim_invalid', hint);
}

function refuseRevoked(): never {
  throw failedCheck('revocation', 'token_revoked', '`isRevoked` refused the token.');
}

const revocationOutage = (error: unknown): unknown =>
  inCheck('revocation', asUnavailable(error, '`isRevoked`'));

export const acceptance = (
  { issuer, subject }: Principal<unknown>,
  cached: boolean,
): AuthEvent => ({
  type: 'token_accepted',
  issuer,
  subject,
  cached,
});

/** `checkMapped` may refuse what `map` has returned. */
export function callerSteps<TClaims>(
  rules: ClaimRules,
  options: CallerOptions<TClaims>,
  checkMapped?: (changes: NonNullable<MapResult>) => void,
): CallerSteps<TClaims> {
  const map = functionOption('map', options.map);
  const isRevoked = functionOption('isRevoked', options.isRevoked);
  const { inTime } = rules;

  function toPrincipal(
    { issuer, mapped }: Known<TClaims> & { cached?: undefined },
    stated: Claims,
    claims: Claims,
    changes: MapResult,
  ): Principal<TClaims> {
    const base = withVerified(mapped, issuer, stated.exp, claims);
    // `null` reads as "nobody", as it does from `enrich`, and must not leave the token's rights.
    if (changes !== undefined && !isObject(changes)) {
      const hint = `\`map\` returned ${quote(changes)}. To change nothing, return undefined.`;
      throw new AuthError('user_not_found', { hint });
    }
    if (changes) checkMapped?.(changes);
    const fields = changes ? applyHook('map', base, changes) : base;
    if (!namesCaller(fields)) return refuseUnnamed(fields);
    const principal = createPrincipal<TClaims>(fields);
    return changes ? renamedFrom(principal, base) : principal;
  }

  const { standings }: IssuerFacts = Object(isRevoked);
  return {
    mayWait: (isCached) =>
      Boolean(isRevoked || rules.hasPredicates || (!isCached && (map || rules.schema))),
    stages: isRevoked ? ['sub', 'revocation'] : ['sub'],
    forMethod: { standings, mayHideList: isRevoked && !standings },
    async accept(jwt, checks, known) {
      const claims = await checkClaims(rules, jwt, checks, known.cached !== undefined);
      const changes =
        map && !known.cached ? await inTime('`map`', map(claims as TClaims)) : undefined;
      const principal = known.cached ?? toPrincipal(known, jwt.claims, claims, changes);
      if (!isRevoked) return principal;
      let revoked: boolean;
      try {
        revoked = await inTime('`isRevoked`', isRevoked(principal));
      } catch (error) {
        throw revocationOutage(error);
      }
      return revoked ? refuseRevoked() : principal;
    },
    acceptSync(jwt, checks, known) {
      const claims = checkClaimsSync(rules, jwt, checks, known.cached !== undefined);
      const changes = map && !known.cached ? atOnce(map(claims as TClaims)) : undefined;
      const principal = known.cached ?? toPrincipal(known, jwt.claims, claims, changes);
      let revoked: boolean | undefined;
      try {
        revoked = atOnce(isRevoked?.(principal));
      } catch (error) {
        throw revocationOutage(error);
      }
      return revoked ? refuseRevoked() : principal;
    },
  };
}
