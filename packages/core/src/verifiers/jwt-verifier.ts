import { runtime } from '#runtime';
import type { Checks } from '../jwt/call-checks.ts';
import { clientCheck } from '../jwt/claims.ts';
import {
  checkTokenSize,
  type DecodedJwt,
  type JwtClaims,
  type ParsedJwt,
  parseJwt,
  readIfJwt,
} from '../jwt/parse.ts';
import type { TokenProfile } from '../jwt/profile.ts';
import { JWT_OPTIONS, type JwtOptions, jwtSettings } from '../jwt/settings.ts';
import {
  checkIssuer,
  refuseIssuer,
  searchKeys,
  signingKey,
  signingKeySync,
  trustedIssuer,
} from '../jwt/verify.ts';
import type { KeyIndex, KeySource } from '../keys/key-source.ts';
import type { VerificationKey } from '../keys/verification-key.ts';
import type { Claims, Principal, PrincipalFields } from '../principal/principal.ts';
import { type Awaitable, atOnce } from '../support/awaitable.ts';
import type { Emit } from '../support/events.ts';
import {
  checkOptionNames,
  type ExactNames,
  listOption,
  type OptionName,
} from '../support/options.ts';
import { acceptance, type CallerOptions, callerSteps } from './caller.ts';
import type { IssuerFacts } from './issuer-facts.ts';
import { claimStage, explain, type Hint, reported } from './reports.ts';
import { type Shortcut, verifyWith } from './shortcut.ts';
import {
  type SeenToken,
  type Signer,
  type TokenCache,
  type TokenCacheOption,
  tokenCacheOption,
} from './token-cache.ts';
import { defineVerifier, type Verifier, type VerifierStatus } from './verifier.ts';

/** The options that `createVerifier` and every preset share. */
export interface CommonOptions<TClaims = JwtClaims, TSchema = unknown>
  extends JwtOptions<TSchema>,
    CallerOptions<TClaims & NoInfer<TSchema>> {
  /** The issuer, or its several spellings. Compared exactly. */
  issuer?: string | readonly string[];
  /** The token must be for one of these. `null` accepts any, on purpose. */
  audience?: string | readonly string[] | null;
  /** The ids of the clients that may call. Default: any. */
  allowedClients?: string | readonly string[];
  tokenCache?: TokenCacheOption;
}

/** All that a provider supplies: how its tokens look, what they mean, and its usual mistakes. */
export interface Preset extends TokenProfile, Pick<IssuerFacts, 'adjustDenial'> {
  readonly issuers: readonly string[];
  /** Reads the Principal from claims, which may have any shape: it must not throw. */
  map(claims: Claims): PrincipalFields;
  /** The first that recognises a refused token gives the error's hint. */
  readonly hints?: readonly Hint[];
}

const COMMON_OPTIONS = [
  'issuer',
  'audience',
  'allowedClients',
  'map',
  'isRevoked',
  'tokenCache',
  ...JWT_OPTIONS,
] as const;

/**
 * Throws for an option that is neither common nor among the preset's `ownNames`, and for a
 * restriction that is named but `undefined`.
 */
export function checkPresetOptions<TOptions, TListed extends string = never>(
  name: string,
  options: TOptions,
  ownNames: ExactNames<TListed, Exclude<OptionName<TOptions>, keyof CommonOptions>>,
): void;
export function checkPresetOptions(
  name: string,
  options: unknown,
  ownNames: readonly string[],
): void {
  const given = options as CommonOptions;
  // The signature above has checked the preset's own names, and this checks the common ones.
  checkOptionNames(name, given, [...(ownNames as never[]), ...COMMON_OPTIONS]);
}

/** A provider may publish at only one of its URLs, so the first that loads is enough. */
async function loadAny([source, ...others]: readonly KeySource[]): Promise<void> {
  await source?.ready().catch(async (error: unknown) => {
    if (others.length === 0) throw error;
    await loadAny(others).catch(() => Promise.reject(error));
  });
}

function statusOf(sources: readonly KeySource[], cache: TokenCache | undefined): VerifierStatus {
  const keys = sources.flatMap((source) => source.status());
  const isDown = keys.some(({ state }) => state === 'unavailable');
  const isServing = keys.some(({ state }) => state === 'fresh' || state === 'stale');
  return { healthy: isServing || !isDown, keys, cachedTokens: cache?.size ?? 0 };
}

const BEFORE_CLAIMS = ['format', 'alg', 'iss', 'key', 'signature'];

/** What a verification leaves behind. `explain` has neither. */
interface Effects {
  cache?: TokenCache;
  readonly emit?: Emit;
}

/** A token whose signature is good. */
interface Signed {
  readonly token: string;
  /** Absent where there is no cache. */
  readonly digest: string | undefined;
  readonly jwt: DecodedJwt;
  readonly key: VerificationKey;
  /** Its entry in the cache, if that spared the check of the signature. */
  readonly seen: SeenToken | undefined;
}

/**
 * Builds a JWT verifier from a provider's data and the user's options. The preset has already
 * folded the `issuer` and `audience` options into its `issuers` and `audiences`.
 */
export function createPresetVerifier<TClaims, TSchema>(
  preset: Preset,
  options: CommonOptions<TClaims, TSchema>,
): Verifier<TClaims & TSchema> {
  type Caller = Principal<TClaims & TSchema>;
  const ownChecks = [...(preset.checks ?? [])];
  if (options.allowedClients !== undefined) {
    const allowed = listOption('allowedClients', options.allowedClients);
    ownChecks.push(clientCheck(allowed, (claims) => preset.map(claims).clientId, 'allowedClients'));
  }
  const ownCache = tokenCacheOption(options.tokenCache);
  const settings = jwtSettings({ ...preset, checks: ownChecks }, options);
  const caller = callerSteps<TClaims & TSchema>(settings, options);
  const { hints, issuerMatcher, dialect, adjustDenial } = preset;
  const { emit, publicKeys, maxTokenBytes, inTime } = settings;
  const effects: Effects = { cache: ownCache, emit };
  // Marks this verifier's entries in a shared cache, without keeping the verifier alive.
  const self = {};
  const signers = new WeakMap<VerificationKey, Signer>();

  /** The key that a cached token was signed with, if that is still trusted. */
  function keyOf({ signer }: SeenToken, keys: KeyIndex, jwt: DecodedJwt) {
    for (const key of keys.candidates(jwt.header.kid)) if (signers.get(key) === signer) return key;
    return undefined;
  }

  /** The cache keeps no signature, so a cached token whose key has gone is parsed again. */
  const withSignature = (jwt: DecodedJwt, token: string): ParsedJwt =>
    'signature' in jwt ? (jwt as ParsedJwt) : parseJwt(token, dialect);

  const knownOf = ({ claims }: DecodedJwt, issuer: string, seen: SeenToken | undefined) =>
    seen?.read ? { cached: seen.read.principal as Caller } : { issuer, mapped: preset.map(claims) };

  /** Caches a token that has passed, and tells the listener. */
  function accepted(principal: Caller, signed: Signed, { cache, emit }: Effects): Caller {
    const { token, digest, jwt, key, seen } = signed;
    if (digest && principal !== seen?.read?.principal) {
      const signer = signers.get(key) ?? { verifier: self };
      signers.set(key, signer);
      cache?.remember(digest, signer, jwt, principal, token.length);
    }
    emit?.(acceptance(principal, seen !== undefined));
    return principal;
  }

  async function verify(
    token: string,
    checks: Checks | undefined,
    effects: Effects,
    hash?: Awaitable<string>,
  ): Promise<Caller> {
    let jwt: DecodedJwt | undefined;
    try {
      checkTokenSize(token, maxTokenBytes);
      const digest = await hash;
      const cached = digest ? effects.cache?.find(digest, self) : undefined;
      jwt = cached?.read?.jwt ?? parseJwt(token, dialect, cached !== undefined);
      const issuer = checkIssuer(settings, jwt);
      const problem = issuerMatcher?.problem
        ? await inTime('The check of the issuer or tenant', issuerMatcher.problem(jwt.claims))
        : undefined;
      if (problem !== undefined) refuseIssuer(settings, jwt, problem);

      const search = searchKeys(settings, jwt, false);
      const keys = await search.keys;
      const knownKey = cached && keyOf(cached, keys, jwt);
      const key = knownKey ?? (await signingKey(settings, withSignature(jwt, token), search, keys));

      const seen = knownKey && cached;
      const principal = await caller.accept(jwt, checks, knownOf(jwt, issuer, seen));
      return accepted(principal, { token, digest, jwt, key, seen }, effects);
    } catch (error) {
      throw reported(error, { hints, emit: effects.emit }, token, jwt);
    }
  }

  /** The same steps, for a caller that cannot wait. */
  function verifySync(token: string, checks?: Checks): Caller {
    let jwt: DecodedJwt | undefined;
    try {
      checkTokenSize(token, maxTokenBytes);
      const digest = effects.cache && atOnce(runtime.digest('sha256', token));
      const cached = digest ? effects.cache?.find(digest, self) : undefined;
      jwt = cached?.read?.jwt ?? parseJwt(token, dialect, cached !== undefined);
      const issuer = checkIssuer(settings, jwt);
      const problem = atOnce(issuerMatcher?.problem?.(jwt.claims));
      if (problem !== undefined) refuseIssuer(settings, jwt, problem);

      const search = searchKeys(settings, jwt, true);
      const keys = atOnce(search.keys);
      const knownKey = cached && keyOf(cached, keys, jwt);
      const key = knownKey ?? signingKeySync(settings, withSignature(jwt, token), search, keys);

      const seen = knownKey && cached;
      const principal = caller.acceptSync(jwt, checks, knownOf(jwt, issuer, seen));
      return accepted(principal, { token, digest, jwt, key, seen }, effects);
    } catch (error) {
      throw reported(error, { hints, emit }, token, jwt);
    }
  }

  /** Checks a token that was accepted before, without waiting. `undefined` leaves it to `verify`. */
  function recall(token: string, digest: string): Caller | undefined {
    const seen = effects.cache?.find(digest, self);
    if (!seen || issuerMatcher?.problem || caller.mayWait(seen.read !== undefined))
      return undefined;
    try {
      const jwt = seen.read?.jwt ?? parseJwt(token, dialect, true);
      const issuer = checkIssuer(settings, jwt);
      const key = keyOf(seen, atOnce(searchKeys(settings, jwt, false).keys), jwt);
      if (!key) return undefined;
      const principal = caller.acceptSync(jwt, undefined, knownOf(jwt, issuer, seen));
      return accepted(principal, { token, digest, jwt, key, seen }, effects);
    } catch {
      // `verify` waits for the keys, or says why the token is refused.
      return undefined;
    }
  }

  const shortcut: Shortcut<TClaims & TSchema> = (token, checks, given) => {
    const isCacheable = effects.cache && typeof token === 'string' && token.length <= maxTokenBytes;
    const digest = isCacheable ? (given ?? runtime.digest('sha256', token)) : undefined;
    const known = typeof digest === 'string' && checks === undefined && recall(token, digest);
    return known || verify(token, checks, effects, digest);
  };

  const { claims, schema, map, isRevoked, hookTimeoutSeconds } = options;
  return defineVerifier<TClaims & TSchema>({
    verify: verifyWith(shortcut),
    verifySync,
    explain: (token, checks) =>
      explain(
        verify(token, checks, {}),
        () => [...BEFORE_CLAIMS, claimStage(settings, checks), ...caller.stages],
        readIfJwt(token, dialect ?? {}),
      ),
    ready: () => loadAny(publicKeys),
    status: () => statusOf(publicKeys, effects.cache),
    takes: 'issuer',
    issuers: preset.issuers,
    recognises: issuerMatcher && ((stated) => trustedIssuer(preset, stated) !== undefined),
    maxTokenBytes,
    clock: settings,
    hints,
    emit,
    forMethod: { adjustDenial, ...caller.forMethod },
    appOptions: { claims, schema, map, isRevoked, hookTimeoutSeconds },
    keySources: publicKeys,
    shareCache(shared) {
      effects.cache = ownCache && shared;
    },
  });
}
