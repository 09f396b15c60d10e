import { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import {
  type Authenticated,
  isForAnotherMethod,
  type Method,
  type RequestView,
} from '../methods/method.ts';
import { checkOrigin } from '../methods/origin-check.ts';
import { isSameName, originOf, rememberVerified } from '../principal/as-verified.ts';
import { applyHook } from '../principal/hook-changes.ts';
import { createPrincipal, namesCaller, type Principal } from '../principal/principal.ts';
import { checkerOf, type Standing } from '../standing/standing.ts';
import { isPromise } from '../support/awaitable.ts';
import { isObject } from '../support/json.ts';
import type { AuthSettings } from './auth-options.ts';

/** Why a request is refused. */
export interface Reason {
  readonly error: unknown;
  /** The rule that denied or threw. */
  readonly rule?: object;
  /** A caller who was verified, and whom `enrich` did not accept. */
  readonly caller?: Principal<unknown>;
}

/** What one `createAuth` has found out about one request. With no member, it has no credential. */
export interface Identity extends Partial<Authenticated<unknown>> {
  /** The method that found a credential. */
  readonly method?: Method<unknown>;
  readonly failure?: Reason;
}

/** A request, and what is known of its caller so far. */
export interface Inquiry {
  readonly view: RequestView;
  identity: Identity;
  /** `identity` is final. */
  isIdentified: boolean;
}

/**
 * A token whose verifier has not just asked its list is checked in the store of the set-up's other
 * parts. This gives that store's Standing. `asksBefore` is the count from before it was verified.
 */
function standingToAsk(
  principal: Principal<unknown>,
  method: Method<unknown>,
  { standing: ofSetUp, shared }: AuthSettings,
  asksBefore: number,
): Standing | undefined {
  const claims = principal.claims as object;
  const known = shared.checks.get(claims);
  const own = method.standings?.[0] as Standing | undefined;
  const wasAsked = own && (known?.askedAs ?? 0) > asksBefore;
  if (wasAsked || originOf(principal).credential) return undefined;
  const standing = own ?? ofSetUp;
  if (!known?.standing) shared.checks.set(claims, { principal, standing });
  return standing;
}

/**
 * Has the first method that finds a credential check it, and then runs `enrich`. It never rejects.
 * Where nothing has to be waited for, `inquiry` is final by the time that it returns.
 */
export async function identify(inquiry: Inquiry, settings: AuthSettings): Promise<void> {
  const { view } = inquiry;
  const { asks, hasList } = settings.shared;
  let identity: Identity = {};
  for (const method of settings.methods) {
    try {
      const credential = method.find(view);
      if (!credential) continue;
      // A browser sends cookies by itself, and a custom source may read one.
      if (credential.from !== 'header' && credential.from !== 'query') {
        checkOrigin(view, [...settings.trustedOrigins, ...(method.trustedOrigins ?? [])]);
      }
      const answer = method.authenticate(credential, view);
      const { principal, token, headers, narrow } = isPromise(answer)
        ? await (settings.methodInTime?.('The verifier or method', answer) ?? answer)
        : answer;
      if (token !== undefined && (settings.standing || hasList)) {
        const standing = standingToAsk(principal, method, settings, asks);
        if (standing) await standing.check(principal);
      }
      identity = { method, principal, token, headers, narrow };
      break;
    } catch (error) {
      identity = { method, failure: { error } };
      if (!isForAnotherMethod(error)) break;
    }
  }
  if (settings.enrich) {
    // `enrich` may ask for the token, but there is no caller until it has agreed.
    inquiry.identity = { token: identity.token };
    identity = await enrich(identity, view.native as object, settings);
  }
  inquiry.identity = identity;
  inquiry.isIdentified = true;
}

/** Lays the app's own data over the caller. */
async function enrich(
  identity: Identity,
  request: object,
  settings: AuthSettings,
): Promise<Identity> {
  const { method, principal, token } = identity;
  if (!principal || !settings.enrich) return identity;
  try {
    const answer = settings.enrich(principal as Principal, request, { token });
    const changes = await settings.inTime('`enrich`', answer);
    if (!isObject(changes)) {
      const hint = `\`enrich\` returned ${changes === null ? 'null' : 'no object'} for this caller.`;
      throw new AuthError('user_not_found', { hint });
    }
    const fields = applyHook('enrich', principal, changes);
    if (!namesCaller(fields)) {
      throw new ConfigError('enrich', 'gave an issuer or a subject that is not text.');
    }
    const enriched = rememberVerified(createPrincipal(fields), principal);
    if (!isSameName(enriched, principal)) await checkerOf(principal)?.checkAs(principal, enriched);
    return { ...identity, principal: enriched };
  } catch (error) {
    return { method, failure: { error, caller: principal } };
  }
}
