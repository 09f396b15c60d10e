import { ConfigError } from '../errors/config-error.ts';
import { failedCheck } from '../errors/failed-check.ts';
import {
  asVerified,
  type CallerName,
  type CredentialFacts,
  credentialOf,
  fromElsewhere,
  namesOf,
  originOf,
} from '../principal/as-verified.ts';
import type { Principal } from '../principal/principal.ts';
import type { Store } from '../store/store.ts';
import { type Clock, clockOption } from '../support/clock.ts';
import type { AuthEventListener } from '../support/events.ts';
import { isObject } from '../support/json.ts';
import { checkOptionNames, listOption, numberOption } from '../support/options.ts';
import { CENTURY_SECONDS, CLOCK_SKEW_SECONDS } from './endings.ts';
import { inProcess, joinedWith, type TokenCheck } from './joined.ts';
import { recentReads } from './recent-reads.ts';
import { keysToRead, sidKeys, tokenKeys } from './record-keys.ts';
import {
  checkerOf,
  DEFAULT_TOLERANCE_SECONDS,
  expiryOf,
  joinStandings,
  type Standing,
  standingOf,
} from './standing.ts';

/** The options of {@link revocations}. */
export interface RevocationsOptions {
  /** With a list, tokens are checked in the first, and each ending is written to all. */
  store: Store | readonly Store[];
  /**
   * How long "not revoked" is remembered, which spares most reads. A revocation then takes effect
   * within this time in other processes, and at once in its own. Sessions always read. Default: 0.
   */
  maxDelaySeconds?: number;
  /** How long your longest token lives, and so a revoked id is kept. Default: no limit. */
  maxTokenLifetimeSeconds?: number;
  /** At least the largest `clockToleranceSeconds` of your verifiers. Default: 300. */
  clockToleranceSeconds?: number;
  /**
   * How far the issuer's clock may be ahead of yours. `revokeSubject` reaches that far into the
   * future, so it also refuses the issuer's tokens of those seconds. Default: 30.
   */
  issuerAheadSeconds?: number;
  /** Has no effect, since a call either works or rejects. */
  onEvent?: AuthEventListener;
  /** The clock, in milliseconds. Default: `Date.now`. */
  now?: Clock;
}

/** The Principal's issuer, or a list of the issuer's spellings. */
type Issuer = string | readonly string[];

/** Somebody by any of their names. A Principal will do. */
type Subject = { readonly issuer: Issuer; readonly subject: string };

/** With `at`, the time of an event that was reported later, nothing that was issued since ends. */
type EventTime = { readonly at?: Date };

/** Ends access. Each function rejects with a 503 if the store fails. */
export interface Revocations {
  /** Ends the token, session or API key that this Principal came from. */
  revoke(principal: Principal<unknown>): Promise<void>;
  /** Ends a token by its `jti`. */
  revokeId(token: { readonly issuer: Issuer; readonly jwtId: string }): Promise<void>;
  /** Ends the tokens and sessions of one `sid`, and the tokens of `subject` that name no `sid`. */
  revokeSession(
    session: { readonly issuer: Issuer; readonly sessionId: string; readonly subject?: string },
    time?: EventTime,
  ): Promise<void>;
  /** Ends all that somebody has been issued. */
  revokeSubject(caller: Subject, time?: EventTime): Promise<void>;
  /** Ends somebody's sessions and tokens, and leaves their API keys and mailed links. */
  signOutSubject(caller: Subject, time?: EventTime): Promise<void>;
  /** Give this to a verifier as its `isRevoked`. */
  isRevoked(principal: Principal<unknown>): Promise<boolean>;
}

const OPTIONS = [
  'store',
  'maxDelaySeconds',
  'maxTokenLifetimeSeconds',
  'clockToleranceSeconds',
  'issuerAheadSeconds',
  'onEvent',
  'now',
] as const;
const UP_TO_AN_HOUR = { max: 3600 };

/** Not trimmed like an option: an id is compared exactly. */
function idArgument(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw new ConfigError(name, 'must be text that is not empty.');
}

function checkPrincipal(owner: string, principal: Principal<unknown>): void {
  if (isObject(principal?.claims) && typeof principal.issuer === 'string') return;
  throw new ConfigError(owner, 'takes a Principal, such as auth.principal(request).');
}

/** The ending has been written all the same, since another service may check for it. */
function refuseIfUnchecked(owner: string, given: unknown): void {
  const { claims } = asVerified(given) as { claims?: object };
  const check = claims && inProcess().checks.get(claims);
  if (!check || check.standing) return;
  throw new ConfigError(
    owner,
    'got a token whose verifier does not ask this list, so it would go on. Give that verifier `isRevoked: revoked.isRevoked`.',
  );
}

/**
 * Ends tokens, sessions and API keys in every process that shares `store`.
 *
 * @example
 * const revoked = revocations({ store: redisStore(client) });
 * const verifier = createVerifier({ issuer, audience, isRevoked: revoked.isRevoked });
 * await revoked.revokeSubject(principal);
 */
export function revocations(options: RevocationsOptions): Revocations {
  const harmless = ['maxDelaySeconds', 'maxTokenLifetimeSeconds', 'issuerAheadSeconds'] as const;
  checkOptionNames('revocations', options, OPTIONS, harmless);
  const now = clockOption(options.now);
  const [first, ...others] = [options.store].flat();
  const standings = [first as Store, ...others].map((store) => standingOf(store, now));
  const standing = joinStandings(...standings) as Standing;
  const seconds = (name: (typeof OPTIONS)[number], fallback: number, range?: object): number =>
    numberOption(name, options[name], fallback, range);
  const tolerance = seconds('clockToleranceSeconds', DEFAULT_TOLERANCE_SECONDS);
  const issuerAhead = seconds('issuerAheadSeconds', CLOCK_SKEW_SECONDS, UP_TO_AN_HOUR);
  const maxLifetime = seconds('maxTokenLifetimeSeconds', CENTURY_SECONDS, { min: 1 });
  const maxDelay = seconds('maxDelaySeconds', 0, UP_TO_AN_HOUR);
  const keepSeconds = Math.min(maxLifetime + tolerance, CENTURY_SECONDS);
  const read = maxDelay > 0 ? recentReads(standing.read, maxDelay * 1000, now) : standing.read;
  const shared = inProcess();
  shared.hasList = true;
  joinedWith(standing.store).hasList = true;

  function eventTime(owner: string, time: EventTime = {}): number | undefined {
    checkOptionNames(owner, time, ['at'], ['at']);
    if (time.at === undefined) return undefined;
    if (!(time.at instanceof Date && time.at.getTime() > 0)) {
      throw new ConfigError('at', 'must be a Date.');
    }
    // An event from the future must not keep anybody from signing in until then.
    return Math.min(time.at.getTime(), now() + issuerAhead * 1000);
  }

  async function tokenCheck(principal: Principal<unknown>): Promise<TokenCheck> {
    const facts = credentialOf(principal);
    // Without `iat`, only the stated longest life shows that a token is newer than an ending.
    const earliest = ((expiryOf(principal) ?? 0) - maxLifetime) * 1000;
    const credential = facts.issued.at ? facts : { ...facts, issued: { at: earliest } };
    const check = {
      principal,
      standing,
      credential,
      keys: await keysToRead(credential),
      askedAs: 0,
    };
    shared.checks.set(principal.claims as object, check);
    return check;
  }

  async function isRevoked(given: Principal<unknown>): Promise<boolean> {
    const principal = asVerified(given);
    checkPrincipal('isRevoked', principal);
    const { credential } = originOf(given);
    if (credential) return standing.hasEnded(fromElsewhere(credential));
    if (now() / 1000 >= (expiryOf(principal) ?? Infinity) + tolerance) {
      const hint = `The token expired over ${tolerance} s ago, so its revocation may be forgotten. Give revocations() the verifier's \`clockToleranceSeconds\` and \`now\`.`;
      throw failedCheck('revocation', 'token_expired', hint);
    }
    const known = shared.checks.get(principal.claims as object);
    const cannotChange = Object.isFrozen(principal) && Object.isFrozen(principal.claims);
    const isKnown = known?.principal === principal && known.standing === standing && known.keys;
    const check = isKnown && cannotChange ? known : await tokenCheck(principal);
    // This token has come again, and the store encodes a frozen list of keys only once.
    if (check === known) Object.freeze(check.keys);
    check.askedAs = ++shared.asks;
    return standing.hasEnded(check.credential as CredentialFacts, check.keys, read);
  }

  const endSubject = (owner: string, reach: 'access' | 'sign-ins and tokens') =>
    async function end(given: Subject, time?: EventTime): Promise<void> {
      if (!isObject(given)) {
        throw new ConfigError(owner, 'takes { issuer, subject }, or a Principal.');
      }
      const subject = idArgument('subject', given.subject);
      const spellings = listOption('issuer', given.issuer).map((issuer) => ({ issuer, subject }));
      const isWhole = typeof given.issuer === 'string' && 'claims' in given;
      const names = isWhole ? namesOf(given as CallerName) : spellings;
      const at = eventTime(owner, time);
      // The token in hand ends even if it is dated further ahead.
      const inHand = isWhole ? credentialOf(given as CallerName).issued.at : 0;
      const tokensUntil = at ?? Math.max(now() + issuerAhead * 1000, inHand);
      joinStandings(standing, checkerOf(given));
      await standing.end(reach, names, { at, tokensUntil });
      if (at === undefined && originOf(given).credential?.kind === 'key') {
        await standing.revoke(given as Principal);
      }
      refuseIfUnchecked(owner, given);
    };

  return {
    async revoke(given) {
      checkPrincipal('revoke', asVerified(given));
      joinStandings(standing, checkerOf(given));
      await standing.revoke(given, tolerance);
      refuseIfUnchecked('revoke', given);
    },
    async revokeId(token) {
      checkOptionNames('revokeId', token, ['issuer', 'jwtId']);
      const id = idArgument('jwtId', token.jwtId);
      await standing.endToken(
        await tokenKeys(listOption('issuer', token.issuer), [id]),
        keepSeconds,
      );
    },
    async revokeSession(session, time) {
      checkOptionNames('revokeSession', session, ['issuer', 'sessionId', 'subject']);
      const sid = idArgument('sessionId', session.sessionId);
      const issuers = listOption('issuer', session.issuer);
      const at = eventTime('revokeSession', time);
      await standing.endSid(await sidKeys(issuers, sid), at, keepSeconds);
      if (session.subject === undefined) return;
      const subject = idArgument('subject', session.subject);
      const names = issuers.map((issuer) => ({ issuer, subject }));
      await standing.endTokensWithoutSid(names, {
        at,
        tokensUntil: at ?? now() + issuerAhead * 1000,
      });
    },
    revokeSubject: endSubject('revokeSubject', 'access'),
    signOutSubject: endSubject('signOutSubject', 'sign-ins and tokens'),
    isRevoked: Object.assign(isRevoked, { standings: [standing] }),
  };
}
