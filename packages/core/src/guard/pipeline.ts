import { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import type { RequestView } from '../methods/method.ts';
import type { Principal } from '../principal/principal.ts';
import { checkSomeRules } from '../rules/combinators.ts';
import { asksForKey, neverWaits, withReason } from '../rules/description.ts';
import { checkRules, type Rule, toDenial } from '../rules/rule.ts';
import { checkWhoseRights } from '../rules/whose-rights.ts';
import { isPromise, notify } from '../support/awaitable.ts';
import { objectMap } from '../support/object-map.ts';
import { checkOptionNames, choiceOption } from '../support/options.ts';
import {
  type AuthOptions,
  type AuthSource,
  authSettings,
  type ClaimsOf,
  refuseIdleRules,
} from './auth-options.ts';
import type { AdaptableView, HandlerAccess, Pipeline, Refused, Verdict } from './contract.ts';
import { declared } from './demand.ts';
import { type Identity, type Inquiry, identify, type Reason } from './identity.ts';
import { refuse, report } from './observers.ts';
import { withRefusal } from './refusal.ts';
import { denialError, missingError, withBearerRefusal } from './scope-challenge.ts';

/** A request is authenticated once, however many guards it passes. */
interface RequestState extends Inquiry {
  identifying: Promise<void> | undefined;
  /** The rules that the request has met so far. A later challenge names their scopes too. */
  met: readonly object[];
  /** A guard has let its caller in. */
  isAdmitted: boolean;
  /** The latest guard has refused it. */
  isRefused: boolean;
  hasSentHeaders: boolean;
}

const CURE = 'Put this set-up’s require() before the handler.';
const NARROW_KEY =
  'An API key passes only a guard that asks for a scope or a machine. Add hasScope(…), or anyOf(isUser, isMachine) to admit every key.';
const NO_RULES: readonly never[] = [];
const NOBODY: Identity = {};

const isOutage = (error: unknown): boolean => !(error instanceof AuthError) || error.status >= 500;

function recheckView(view: RequestView): RequestView {
  const { native, method, url, opensSocket } = view;
  const header = (name: string): string | undefined => view.header(name);
  const certificate = view.certificate?.bind(view);
  return { native, method, url, opensSocket, header, certificate, isRecheck: true };
}

/** Builds the request pipeline for an adapter, which says in `view` how to read its requests. */
export function createPipeline<TSource extends AuthSource, TUser, TRequest extends object>(
  source: TSource,
  options: AuthOptions<ClaimsOf<TSource>, TUser, TRequest> | undefined = {},
  view: (request: TRequest) => RequestView<TRequest>,
): Pipeline<Principal<ClaimsOf<TSource>, TUser>, TRequest> {
  type Caller = Principal<ClaimsOf<TSource>, TUser>;
  type Rules = readonly Rule<Caller, TRequest>[];
  const settings = authSettings(source, options);
  const { methods, missingHint, mixesTenants, takesOnlyKeys } = settings;
  // Private to this set-up, so that no other's caller, and no `req.principal`, can satisfy a guard.
  const states = objectMap<TRequest, RequestState>();

  /** The first call for a request starts to identify its caller. */
  function stateOf(request: TRequest): RequestState {
    const known = states.get(request);
    if (known) return known;
    const given: AdaptableView = view(request);
    const state: RequestState = {
      view: given.adapt?.(given, methods) ?? given,
      identity: NOBODY,
      isIdentified: false,
      identifying: undefined,
      met: NO_RULES,
      isAdmitted: false,
      isRefused: false,
      hasSentHeaders: false,
    };
    states.set(request, state);
    state.identifying = identify(state, settings);
    return state;
  }

  /** For a function that comes after a guard. */
  function identified(owner: string, request: TRequest): RequestState {
    const state = states.get(request);
    if (state?.isIdentified) return state;
    throw new ConfigError(owner, `found no guard. ${CURE}`);
  }

  /** What a handler may know. Nobody is the caller of a refused request, nor is a key unasked for. */
  function shown(state: RequestState | undefined): Identity {
    if (!state || state.isRefused) return NOBODY;
    return state.identity.narrow && !takesOnlyKeys && !state.isAdmitted ? NOBODY : state.identity;
  }

  /** The reason to refuse an identity that has no Principal. */
  const noCaller = ({ failure }: Identity, rules: Rules): Reason =>
    failure ?? { error: missingError(rules, missingHint, settings.advertisedScopes) };

  /** The reason to refuse an API key that these rules, which it has met, did not ask for. */
  function unaskedKey({ principal }: Identity, needed: readonly object[]): Reason | undefined {
    if (takesOnlyKeys || asksForKey(needed, (principal as Caller).scopes)) return undefined;
    return { error: new AuthError('forbidden', { hint: NARROW_KEY }) };
  }

  /** Gives the reason to refuse, if there is one. `needed` are these rules and those met before. */
  async function failureOf(
    rules: Rules,
    needed: readonly object[],
    identity: Identity,
    request: TRequest,
  ): Promise<Reason | undefined> {
    if (!identity.principal) return noCaller(identity, rules);
    for (const rule of rules) {
      try {
        const answer = withReason(rule)(identity.principal as Caller, request);
        const denial = answer !== true && toDenial(await settings.inTime('A rule', answer));
        if (denial) return { error: denialError(denial, identity, needed), rule };
      } catch (error) {
        return { error, rule };
      }
    }
    // A recheck may have ended the credential while a rule was waiting.
    const ended = states.get(request)?.identity.failure;
    return ended ?? (identity.narrow && unaskedKey(identity, needed));
  }

  /** {@link failureOf} for a caller that cannot wait. */
  function failureAtOnce(
    rules: Rules,
    needed: readonly object[],
    identity: Identity,
    request: TRequest,
  ): Reason | undefined {
    if (!identity.principal) return noCaller(identity, rules);
    for (const rule of rules) {
      try {
        const answer = withReason(rule)(identity.principal as Caller, request);
        if (isPromise(answer)) {
          // Nobody else is left to handle its rejection.
          notify(() => answer);
          throw new ConfigError('authorize', 'cannot wait for a rule. Load what it needs first.');
        }
        const denial = toDenial(answer);
        if (denial) return { error: denialError(denial, identity, needed), rule };
      } catch (error) {
        return { error, rule };
      }
    }
    return identity.narrow && unaskedKey(identity, needed);
  }

  function refuseRequest(state: RequestState, request: TRequest, failure: Reason): Refused {
    try {
      const refused = refuse(settings, view(request), request, state.identity, failure);
      if (settings.errors === 'throw') throw refused.error;
      return refused;
    } finally {
      // The other fields of an operation go on, and so do the other calls of a batch that throws.
      const othersGoOn = state.view.hasParts || (settings.errors === 'throw' && state.isAdmitted);
      state.isRefused = !othersGoOn;
    }
  }

  function pass(rules: Rules, state: RequestState, request: TRequest): Verdict<Caller> {
    const { identity, hasSentHeaders } = state;
    if (settings.errors === 'throw') state.isRefused = false;
    state.hasSentHeaders = true;
    if (settings.onDecision) report(settings, request, identity, rules);
    const isUnaskedKey = identity.narrow && !takesOnlyKeys && !state.isAdmitted;
    const principal = isUnaskedKey ? undefined : (identity.principal as Caller | undefined);
    return { principal, headers: hasSentHeaders ? undefined : identity.headers };
  }

  /** `rules` are absent for a guard that needs no caller. */
  async function recheck(request: TRequest, rules?: Rules): Promise<Verdict<Caller>> {
    const state = identified('recheck', request);
    const latest = { view: recheckView(state.view), identity: NOBODY, isIdentified: false };
    await identify(latest, settings);
    // A credential that has ended stays ended, even if an earlier recheck answers later.
    const identity = state.identity.failure ? state.identity : latest.identity;
    const isGone = state.identity.principal && !identity.principal;
    const failure = rules
      ? await failureOf(rules, [...state.met, ...rules], identity, request)
      : (identity.failure ?? (isGone && noCaller(identity, NO_RULES)));
    if (!state.identity.failure && !(failure && isOutage(failure.error))) state.identity = identity;
    if (!failure) return { principal: shown(state).principal as Caller, headers: undefined };
    if (!isOutage(failure.error) && !state.view.hasParts) state.isRefused = true;
    return refuse(settings, view(request), request, identity, failure);
  }

  async function hasCaller(request: TRequest): Promise<boolean> {
    const state = stateOf(request);
    await state.identifying;
    return state.identity.principal !== undefined;
  }

  const access: HandlerAccess<Caller, TRequest> = {
    maybePrincipal: (request) => shown(states.get(request)).principal as Caller | undefined,
    principal(request) {
      const state = states.get(request);
      const { principal } = shown(state);
      if (principal) return principal as Caller;
      const cure = state?.isRefused
        ? 'A guard has refused this request, so send that refusal.'
        : `${CURE} After optional(), use maybePrincipal().`;
      throw new ConfigError('principal', `found no caller. ${cure}`);
    },
    token(request) {
      const { token, principal } = shown(states.get(request));
      if (token !== undefined) return token;
      if (principal) {
        const hint =
          'auth.token() was called for an API key or a session that has no access token.';
        throw withBearerRefusal(new AuthError('forbidden', { hint }));
      }
      throw new ConfigError('token', `found no access token for this request. ${CURE}`);
    },
    // These rules are about one record, so their refusal leaves the request its caller.
    authorize(request, ...given) {
      checkSomeRules('authorize', given);
      const state = identified('authorize', request);
      const rules = given as unknown as Rules;
      const needed = [...state.met, ...rules];
      if (mixesTenants) checkWhoseRights('authorize', needed);
      const identity = state.isRefused && state.identity.principal ? NOBODY : state.identity;
      const failure = failureAtOnce(rules, needed, identity, request);
      if (failure) {
        const { error, refusal } = refuse(settings, view(request), request, identity, failure);
        throw settings.errors === 'throw' ? error : withRefusal(error, refusal);
      }
      state.isAdmitted = true;
      if (settings.onDecision) report(settings, request, identity, rules);
    },
  };

  return {
    access,
    property: settings.property,
    userProperty: settings.userProperty,
    require(rules, standsAlone = false) {
      checkRules('require', rules);
      if (mixesTenants) checkWhoseRights('require', rules);
      const mayWait = !rules.every(neverWaits);
      const neededBy = ({ met }: RequestState): readonly object[] =>
        standsAlone || met.length === 0 ? rules : [...new Set([...met, ...rules])];

      function admit(state: RequestState, request: TRequest, needed: readonly object[]) {
        // What one field has met says nothing about the next.
        if (!state.view.hasParts) state.met = needed;
        state.isAdmitted = true;
        return pass(rules, state, request);
      }
      async function guard(request: TRequest): Promise<Verdict<Caller>> {
        const state = stateOf(request);
        state.isRefused = false;
        await state.identifying;
        const needed = neededBy(state);
        const failure = await failureOf(rules, needed, state.identity, request);
        return failure ? refuseRequest(state, request, failure) : admit(state, request, needed);
      }
      guard.atOnce = (request: TRequest) => {
        const state = stateOf(request);
        if (!state.isIdentified || mayWait) return undefined;
        state.isRefused = false;
        const needed = neededBy(state);
        const failure = failureAtOnce(rules, needed, state.identity, request);
        return failure ? refuseRequest(state, request, failure) : admit(state, request, needed);
      };
      guard.recheck = (request: TRequest) => recheck(request, rules);
      return declared(['required', rules, methods, hasCaller], guard);
    },
    optional(optionalOptions = {}, ...unread) {
      refuseIdleRules('optional', [optionalOptions, ...unread]);
      checkOptionNames('optional', optionalOptions, ['onInvalid']);
      const onInvalid = choiceOption('onInvalid', optionalOptions.onInvalid, ['refuse', 'ignore']);
      function decide(state: RequestState, request: TRequest): Verdict<Caller> {
        const { failure, narrow } = state.identity;
        if (failure && (onInvalid === 'refuse' || isOutage(failure.error))) {
          return refuseRequest(state, request, failure);
        }
        state.isAdmitted ||= !narrow;
        return pass(NO_RULES, state, request);
      }
      async function guard(request: TRequest): Promise<Verdict<Caller>> {
        const state = stateOf(request);
        state.isRefused = false;
        await state.identifying;
        return decide(state, request);
      }
      guard.atOnce = (request: TRequest) => {
        const state = stateOf(request);
        state.isRefused = false;
        return state.isIdentified ? decide(state, request) : undefined;
      };
      guard.recheck = (request: TRequest) => recheck(request);
      return declared(['optional', NO_RULES, methods], guard);
    },
    public(...unread) {
      refuseIdleRules('public', unread);
      const atOnce = (request: TRequest): Verdict<Caller> => ({
        principal: access.maybePrincipal(request),
        headers: undefined,
      });
      const guard = async (request: TRequest): Promise<Verdict<Caller>> => atOnce(request);
      guard.atOnce = atOnce;
      guard.recheck = guard;
      return declared(['public', NO_RULES, methods], guard);
    },
  };
}
