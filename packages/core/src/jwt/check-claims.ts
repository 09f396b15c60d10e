// Decides whether a token's claims are good, be it a JWT or an opaque token.
import { AuthError, type Failure } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import { failedChecks } from '../errors/failed-check.ts';
import { quote } from '../errors/quote.ts';
import { type HookDeadline, type HookOptions, hookDeadline } from '../outbound/deadline.ts';
import type { ClaimExpectation } from '../principal/claim-expectation.ts';
import type { Claims } from '../principal/principal.ts';
import { atOnce } from '../support/awaitable.ts';
import type { Clock } from '../support/clock.ts';
import {
  claimQuestions,
  type Findings,
  invalidClaim,
  type Question,
  type StandardSchema,
  schemaOption,
  schemaQuestion,
} from './app-checks.ts';
import { ageFailure, type Checks, callQuestions } from './call-checks.ts';
import { bindingFailure, type FixedChecks, fixedFailures, type Tolerance } from './claims.ts';
import type { DecodedJwt } from './parse.ts';
import type { TokenProfile } from './profile.ts';

interface AppChecks {
  readonly expectations: readonly Question[];
  /** Some of them are functions. */
  readonly hasPredicates: boolean;
  readonly schema: Question | undefined;
  readonly inTime: HookDeadline;
}

/** What the claims of a verifier's tokens must meet. */
export interface ClaimRules extends AppChecks {
  /** Absent behind the app's own verifier, where only the checks of a call are repeated. */
  readonly fixed?: FixedChecks;
  readonly tolerance: Tolerance;
  readonly kindProblem?: TokenProfile['kindProblem'];
  readonly now: Clock;
}

/** Reads the options `claims`, `schema` and `hookTimeoutSeconds`. */
export function appChecks(
  options: HookOptions & {
    claims?: Readonly<Record<string, ClaimExpectation>>;
    schema?: StandardSchema;
  },
): AppChecks {
  const schema = schemaOption('schema', options.schema);
  return {
    expectations: claimQuestions(options.claims),
    hasPredicates: Object.values(options.claims ?? {}).some((each) => typeof each === 'function'),
    schema: schema && schemaQuestion(schema),
    inTime: hookDeadline(options),
  };
}

/** The failures of the checks that never wait. Even a call without `checks` refuses a bound token. */
function findingsOf(rules: ClaimRules, jwt: DecodedJwt, checks: Checks | undefined): Findings {
  const { claims } = jwt;
  const now = rules.now() / 1000;
  const failures = rules.fixed ? fixedFailures(rules.fixed, jwt, now) : [];
  // Its hint names an option, which would not cure a token that has other faults too.
  const otherKind = failures.length === 0 && rules.kindProblem?.(claims, checks);
  if (otherKind) failures.push({ check: 'typ', code: 'token_type_mismatch', hint: otherKind });
  const unproved = bindingFailure(claims.cnf, checks?.confirmation);
  if (unproved) failures.push(unproved);
  const maxAge = checks?.maxAgeSeconds;
  const tooOld = maxAge !== undefined && ageFailure(claims, maxAge, rules.tolerance, now);
  if (tooOld) failures.push(tooOld);
  return { claims, failures };
}

/** The schema comes last, since it changes the claims. A cached Principal already has its output. */
export function questionsOf(
  { expectations, schema }: ClaimRules,
  checks: Checks | undefined,
  isCached = false,
): readonly Question[] {
  const questions =
    checks === undefined ? expectations : expectations.concat(callQuestions(checks));
  return schema && !isCached ? [...questions, schema] : questions;
}

// A claim of an unforeseen shape makes the app's check throw, and no token may cause a 500.
function thrownBy({ check, label }: Question, error: unknown): Failure {
  if (error instanceof AuthError || error instanceof ConfigError) throw error;
  const thrown = quote(error instanceof Error ? error.message : error);
  return invalidClaim(check, `${label} threw ${thrown}.`);
}

/** Gives the claims after `schema`, or throws every check that they fail. */
export async function checkClaims(
  rules: ClaimRules,
  jwt: DecodedJwt,
  checks: Checks | undefined,
  isCached = false,
): Promise<Claims> {
  const questions = questionsOf(rules, checks, isCached);
  const findings = findingsOf(rules, jwt, checks);
  for (const question of questions) {
    try {
      question.judge(await rules.inTime(question.label, question.ask(jwt)), findings);
    } catch (error) {
      findings.failures.push(thrownBy(question, error));
    }
  }
  if (findings.failures.length > 0) throw failedChecks(findings.failures);
  return findings.claims;
}

/** {@link checkClaims} for a caller that cannot wait. */
export function checkClaimsSync(
  rules: ClaimRules,
  jwt: DecodedJwt,
  checks: Checks | undefined,
  isCached: boolean,
): Claims {
  const questions = questionsOf(rules, checks, isCached);
  const findings = findingsOf(rules, jwt, checks);
  for (const question of questions) {
    try {
      question.judge(atOnce(question.ask(jwt)), findings);
    } catch (error) {
      findings.failures.push(thrownBy(question, error));
    }
  }
  if (findings.failures.length > 0) throw failedChecks(findings.failures);
  return findings.claims;
}
