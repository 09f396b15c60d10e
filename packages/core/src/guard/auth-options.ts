import type { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import { bearerInHeader } from '../methods/bearer-header.ts';
import { type ChallengeDefaults, isMethod, type Method } from '../methods/method.ts';
import { type OriginOptions, trustedOriginsOption } from '../methods/origin-check.ts';
import { type HookDeadline, type HookOptions, hookDeadline } from '../outbound/deadline.ts';
import type { Changes, Principal } from '../principal/principal.ts';
import { inProcess, joinedWith } from '../standing/joined.ts';
import { joinStandings, type Standing } from '../standing/standing.ts';
import type { Awaitable } from '../support/awaitable.ts';
import { checkOptionNames, choiceOption, functionOption, textOption } from '../support/options.ts';
import { urlOption } from '../support/urls.ts';
import { checkedVerifier } from '../verifiers/checked-verifier.ts';
import type { IssuerFacts } from '../verifiers/issuer-facts.ts';
import { isVerifier, type Verifier } from '../verifiers/verifier.ts';

type Source = Verifier<unknown> | Method<unknown>;

/** What `createAuth` accepts: a Verifier, for a bearer header; a Method; or a list of them. */
export type AuthSource = Source | readonly Source[];

/** The type of the claims that an {@link AuthSource} yields. */
export type ClaimsOf<TSource> = TSource extends readonly (infer TItem)[]
  ? ClaimsOf<TItem>
  : TSource extends Verifier<infer TClaims>
    ? TClaims
    : TSource extends Method<infer TClaims>
      ? TClaims
      : never;

/** The type of `principal.user` that an {@link AuthSource} yields, where `enrich` gives none. */
export type UserOf<TSource> = TSource extends readonly (infer TItem)[]
  ? UserOf<TItem>
  : TSource extends Method<unknown, infer TUser>
    ? TUser
    : unknown;

/** What `enrich` returns: fields to lay over the Principal. Lists replace. */
type Enrichment<TUser> = Changes<Omit<Principal<unknown>, 'user'>> & { user?: TUser };

/** One verdict of a guard or of `authorize`, as `onDecision` gets it. */
export interface Decision<TClaims = unknown, TRequest = unknown> {
  readonly allowed: boolean;
  /** The caller, wherever one was verified, even if `enrich` or a rule then refused. */
  readonly principal: Principal<TClaims> | undefined;
  readonly request: TRequest;
  /** The name of the rule that refused or threw. If the request is allowed, those that it met. */
  readonly rule: string | undefined;
  /** Why it is refused: an AuthError, or whatever one of your functions threw. */
  readonly error: unknown;
}

/** The options of `createAuth`. */
export interface AuthOptions<TClaims = unknown, TUser = unknown, TRequest = unknown>
  extends OriginOptions,
    HookOptions {
  /** The realm of the challenge. Default: `api`. */
  realm?: string;
  /** Where the adapter also puts the Principal. Default: `principal`. */
  property?: string;
  /** Where the adapter puts your own record, `principal.user`: `user` gives passport's `req.user`. */
  userProperty?: string;
  /** `throw` hands an AuthError to the framework's error handling. Default: `respond`. */
  errors?: 'respond' | 'throw';
  /** Challenges point to this RFC 9728 metadata: a `protectedResource`, or its URL. */
  resourceMetadata?: string | { readonly metadataUrl: string; readonly scopes?: readonly string[] };
  /** Is told of each refusal, with its hint. It cannot change the verdict. */
  onDenied?: (error: AuthError, request: TRequest) => unknown;
  /** Is told of each verdict, allowed or refused, for an audit log. It cannot change it. */
  onDecision?: (decision: Decision<TClaims, TRequest>) => unknown;
  /** Runs once per request, before the rules. Anything but an object is a 401. */
  enrich?: (
    principal: Principal<TClaims>,
    request: TRequest,
    credential: { readonly token: string | undefined },
  ) => Awaitable<Enrichment<TUser> | null>;
}

/** The options of `auth.optional`. */
export interface OptionalOptions {
  /** `ignore` treats a bad credential as none. A 503 is never ignored. Default: `refuse`. */
  onInvalid?: 'refuse' | 'ignore';
}

export interface AuthSettings {
  readonly methods: readonly Method<unknown>[];
  /** Where the credentials of this set-up are checked for an ending, if it has a store. */
  readonly standing: Standing | undefined;
  readonly shared: ReturnType<typeof inProcess>;
  readonly missingHint: string;
  /** `tenants` stands beside another source of callers. */
  readonly mixesTenants: boolean;
  readonly takesOnlyKeys: boolean;
  readonly defaults: ChallengeDefaults;
  /** What `resourceMetadata` tells clients to ask for. */
  readonly advertisedScopes: readonly string[];
  readonly enrich: AuthOptions['enrich'];
  readonly onDenied: AuthOptions['onDenied'];
  readonly onDecision: AuthOptions['onDecision'];
  readonly inTime: HookDeadline;
  /** A Method or a Verifier may be the app's own, or may wait for several things in turn. */
  readonly methodInTime: HookDeadline | undefined;
  readonly trustedOrigins: readonly string[];
  readonly property: string;
  readonly userProperty: string | undefined;
  readonly errors: 'respond' | 'throw';
}

const OPTIONS = [
  'realm',
  'property',
  'userProperty',
  'baseUrl',
  'hookTimeoutSeconds',
  'trustedOrigins',
  'errors',
  'resourceMetadata',
  'onDenied',
  'onDecision',
  'enrich',
] as const;

/** The Methods of what `option` was given, where a Verifier stands for its bearer tokens. */
export function toMethods(option: string, source: AuthSource): Method<unknown>[] {
  const sources = [source].flat();
  if (sources.length === 0 || !sources.every((each) => isMethod(each) || isVerifier(each))) {
    throw new ConfigError(option, 'needs a Verifier, such as cognito({ … }), or a Method.');
  }
  // They would read the same header, and the first would refuse the tokens of all others.
  if (sources.filter((each) => !isMethod(each)).length > 1) {
    throw new ConfigError(option, 'takes one Verifier. Join several with combine(a, b).');
  }
  return sources.map((each) => (isMethod(each) ? each : bearerInHeader(each)));
}

/** Joins the stores of one set-up, and throws if an ending might not reach its keys and sessions. */
export function joinMethods(option: string, methods: readonly IssuerFacts[]): Standing | undefined {
  const standing = joinStandings(...methods);
  const isUnreached = standing && inProcess().hasList && !joinedWith(standing.store).hasList;
  if (!isUnreached || !methods.some((method) => method.mayHideList)) return standing;
  throw new ConfigError(
    option,
    'cannot see which `revocations` your `tenants` or your own `isRevoked` asks, so keys and sessions could outlive an ending. Before it, give the list their store too, as in revocations({ store: [store, otherStore] }).',
  );
}

function propertyOption(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const property = textOption(name, value);
  if (property in Object.prototype) throw new ConfigError(name, 'is a name that every object has.');
  return property;
}

/** Throws for a rule among arguments that `owner` does not read, since it would never run. */
export function refuseIdleRules(owner: string, unread: readonly unknown[]): void {
  if (!unread.flat().some((each) => typeof each === 'function')) return;
  throw new ConfigError(owner, 'takes no rules. Give them to require(), or in Nest to @Require().');
}

export function authSettings(
  source: AuthSource,
  options: AuthOptions<never, unknown, never>,
): AuthSettings {
  checkOptionNames('createAuth', options, OPTIONS);
  const hooks = options as AuthOptions;
  const onDenied = functionOption('onDenied', hooks.onDenied);
  const onDecision = functionOption('onDecision', hooks.onDecision);
  const enrich = functionOption('enrich', hooks.enrich);
  const { realm = 'api', resourceMetadata: metadata } = options;
  const property = propertyOption('property', options.property) ?? 'principal';
  const userProperty = propertyOption('userProperty', options.userProperty);
  if (userProperty === property) {
    throw new ConfigError(
      'userProperty',
      'must differ from `property`, which holds the Principal.',
    );
  }
  const { metadataUrl = metadata, scopes } = Object(metadata);
  const methods = toMethods('createAuth', source);
  for (const [position, method] of methods.entries()) {
    method.join?.({ methods, position, hasEnrich: options.enrich !== undefined });
  }
  const places = new Set(methods.flatMap((method) => method.missingHint ?? []));
  const trusts = methods.map((method) => method.trusts);
  // Each wait of a JWT verifier of ours has its own deadline, so no request need pay for a timer.
  const isBounded =
    isVerifier(source) &&
    !isMethod(source) &&
    checkedVerifier('createAuth', source).takes === 'issuer';
  return {
    methods,
    standing: joinMethods('createAuth', methods),
    shared: inProcess(),
    missingHint: ['No credential was found.', ...places].join(' '),
    mixesTenants:
      trusts.includes('tenants and others') ||
      (trusts.includes('tenants') && trusts.includes(undefined)),
    takesOnlyKeys: methods.every((method) => method.keysOnly),
    enrich,
    onDenied,
    onDecision,
    inTime: hookDeadline(options),
    methodInTime: isBounded ? undefined : hookDeadline(options, 30),
    defaults: {
      realm: textOption('realm', realm),
      resource_metadata:
        metadata === undefined ? undefined : urlOption('resourceMetadata', metadataUrl, true),
    },
    advertisedScopes: Array.isArray(scopes) ? scopes : [],
    trustedOrigins: trustedOriginsOption(options),
    property,
    userProperty,
    errors: choiceOption('errors', options.errors, ['respond', 'throw']),
  };
}
