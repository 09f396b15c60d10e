import { runtime } from '#runtime';
import { failedCheck, failedChecks, inCheck } from '../../errors/failed-check.ts';
import type { StandardSchema } from '../../jwt/app-checks.ts';
import { type Checks, NO_HEADER } from '../../jwt/call-checks.ts';
import { appChecks, type ClaimRules } from '../../jwt/check-claims.ts';
import {
  type ClaimCheck,
  type FixedChecks,
  fixedFailures,
  toleranceOption,
} from '../../jwt/claims.ts';
import { checkTokenSize, maxTokenBytesOption } from '../../jwt/parse.ts';
import type { ClaimExpectation } from '../../principal/claim-expectation.ts';
import type { Claims, Principal, PrincipalFields } from '../../principal/principal.ts';
import { cannotWait } from '../../support/awaitable.ts';
import { type Clock, clockOption } from '../../support/clock.ts';
import { singleFlight } from '../../support/concurrency.ts';
import { type AuthEventListener, eventOption } from '../../support/events.ts';
import { acceptance, type CallerOptions, callerSteps } from '../caller.ts';
import { claimStage, explain, reported } from '../reports.ts';
import { defineVerifier, type Verifier } from '../verifier.ts';
import { type AnswerCacheOption, answerCacheOption } from './answer-cache.ts';

/** The options that every verifier of opaque tokens shares. */
export interface OpaqueOptions<TClaims = Claims, TSchema = unknown>
  extends CallerOptions<TClaims & NoInfer<TSchema>> {
  /** Further claims to require, by name. Names are never split on dots. */
  claims?: Readonly<Record<string, ClaimExpectation>>;
  /** Checks the claims and types them. */
  schema?: StandardSchema<TSchema>;
  /** Default: 5 after `exp` (0 for `lookup`), and 60 before `nbf` and `iat`. */
  clockToleranceSeconds?: number;
  /** Remembers accepted tokens briefly, and never past their expiry. Off by default in `lookup`. */
  tokenCache?: AnswerCacheOption;
  /** How long an answer may take before the caller gets 503. Default: 5. */
  timeoutSeconds?: number;
  /** Default: 16 KiB. */
  maxTokenBytes?: number;
  /** The only clock, in milliseconds. Default: `Date.now`. */
  now?: Clock;
  onEvent?: AuthEventListener;
}

/** The names of the options that every opaque verifier takes. */
export const OPAQUE_OPTIONS = [
  'claims',
  'schema',
  'clockToleranceSeconds',
  'map',
  'isRevoked',
  'tokenCache',
  'timeoutSeconds',
  'hookTimeoutSeconds',
  'maxTokenBytes',
  'now',
  'onEvent',
] as const;

/** What is known about a live token. Its claims no longer hold the token. */
export interface Answer {
  readonly claims: Claims;
  readonly fields: PrincipalFields;
}

/** Where the truth about a token is kept. */
export interface AnswerSource {
  /** Rejects with an AuthError: 401 for a token that is not live, 503 for no answer. */
  ask(token: string): Promise<Answer>;
  /** The same, where the answer may be at hand. */
  askSync?(token: string): Answer;
  /** Another server answers: calls are shared and cached by default, and its clock may differ. */
  readonly remote: boolean;
  readonly audiences?: readonly string[] | null;
  readonly checks?: readonly ClaimCheck[];
  ready?(): Promise<void>;
  healthy?(): boolean;
}

// Wider than RFC 6750's token, since API keys hold marks such as `|`. Still safe in any header.
const VISIBLE_ASCII = /^[\x21-\x7e]+$/;

function checkTokenShape(token: string): void {
  const unset = token === 'undefined' || token === 'null';
  if (!unset && VISIBLE_ASCII.test(token)) return;
  const hint =
    unset || token === ''
      ? 'The client sent an unset variable in place of its token.'
      : 'The token holds a space, a control character or a character outside ASCII.';
  throw failedCheck('format', 'token_malformed', hint);
}

// The year 5138 in seconds, and 1973 in milliseconds.
const LATEST_EXPIRY = 1e11;

const expiryInSeconds: ClaimCheck = {
  check: 'exp',
  code: 'claim_invalid',
  problem: ({ exp }) =>
    typeof exp === 'number' && exp > LATEST_EXPIRY
      ? 'The expiry is thousands of years away. It must be in seconds, not milliseconds.'
      : undefined,
};

// A `lookup` that leaves a list out says that it is empty, whereas a preset has not read it.
const NO_LISTS = { scopes: [], roles: [], groups: [], permissions: [] };

/** An answer in the form in which the steps that follow take a JWT. */
function asToken({ claims, fields }: Answer) {
  const known = { issuer: fields.issuer, mapped: { ...NO_LISTS, ...fields } };
  return { jwt: { header: NO_HEADER, claims }, known };
}

function rulesOf(
  source: AnswerSource,
  options: Omit<OpaqueOptions, 'map' | 'isRevoked'>,
): ClaimRules & { fixed: FixedChecks } {
  const given = toleranceOption(options.clockToleranceSeconds);
  const hasOurClock = !source.remote && options.clockToleranceSeconds === undefined;
  const tolerance = hasOurClock ? { ...given, afterExpiry: 0 } : given;
  const fixed: FixedChecks = {
    type: null,
    audiences: source.audiences ?? null,
    ownChecks: [...(source.checks ?? []), expiryInSeconds],
    expiry: 'optional',
    ignoresNotBefore: false,
    tolerance,
  };
  return { ...appChecks(options), fixed, tolerance, now: clockOption(options.now) };
}

/** Builds a Verifier that asks `source` about each token, and checks the answer like a JWT. */
export function opaqueVerifier<TClaims, TSchema>(
  source: AnswerSource,
  options: OpaqueOptions<TClaims, TSchema>,
): Verifier<TClaims & TSchema> {
  type Caller = Principal<TClaims & TSchema>;
  const rules = rulesOf(source, options);
  const emit = eventOption(options.onEvent);
  const maxTokenBytes = maxTokenBytesOption(options.maxTokenBytes);
  const cache = answerCacheOption(options.tokenCache ?? source.remote);
  const share = singleFlight<Awaited<ReturnType<typeof ask>>>();

  // What `map` gives as `expiresAt` may be the token's only expiry, so it is checked like `exp`.
  const timesOnly = { ...rules.fixed, audiences: null, ownChecks: [expiryInSeconds] };
  const caller = callerSteps<TClaims & TSchema>(rules, options, ({ expiresAt }) => {
    const expiry = { header: NO_HEADER, claims: { exp: expiresAt ?? undefined } };
    const failures = fixedFailures(timesOnly, expiry, rules.now() / 1000);
    if (failures.length > 0) throw failedChecks(failures);
  });

  function checkFormat(token: string): void {
    checkTokenSize(token, maxTokenBytes);
    checkTokenShape(token);
  }

  async function ask(token: string) {
    try {
      return { askedAt: rules.now(), ...asToken(await source.ask(token)) };
    } catch (error) {
      throw inCheck('active', error);
    }
  }

  async function verifyAfresh(token: string, checks: Checks | undefined): Promise<Caller> {
    checkFormat(token);
    const { jwt, known } = await ask(token);
    return caller.accept(jwt, checks, known);
  }

  async function verify(token: string, checks?: Checks): Promise<Caller> {
    try {
      checkFormat(token);
      const digest = cache || source.remote ? await runtime.digest('sha256', token) : undefined;
      const seen = digest && cache?.get(digest, rules.now());
      let principal: Caller;
      if (seen) {
        principal = await caller.accept(seen.jwt, checks, { cached: seen.principal as Caller });
      } else {
        const asking = digest ? share(digest, () => ask(token)) : ask(token);
        const { askedAt, jwt, known } = await asking;
        principal = await caller.accept(jwt, checks, known);
        if (digest) cache?.set(digest, { askedAt, jwt, principal });
      }
      emit?.(acceptance(principal, Boolean(seen)));
      return principal;
    } catch (error) {
      throw reported(error, { emit }, token);
    }
  }

  /** It uses no cache, so that it fails every time for a source that has to wait. */
  function verifySync(token: string, checks?: Checks): Caller {
    try {
      checkFormat(token);
      if (!source.askSync) throw cannotWait();
      const { jwt, known } = asToken(source.askSync(token));
      const principal = caller.acceptSync(jwt, checks, known);
      emit?.(acceptance(principal, false));
      return principal;
    } catch (error) {
      throw reported(error, { emit }, token);
    }
  }

  return defineVerifier({
    verify,
    verifySync,
    explain: (token, checks) =>
      explain(verifyAfresh(token, checks), () => [
        'format',
        'active',
        claimStage(rules, checks),
        ...caller.stages,
      ]),
    ready: async () => source.ready?.(),
    status: () => ({
      healthy: source.healthy?.() ?? true,
      keys: [],
      cachedTokens: cache?.size() ?? 0,
    }),
    takes: 'opaque',
    maxTokenBytes,
    clock: rules,
    emit,
    forMethod: caller.forMethod,
  });
}
