import { AuthError, FlowError } from '@bearerkit/core';
import type { FlowCall, RouteDefinition } from '@bearerkit/core/extend';
import { asksForPage, type TokenAnswer } from '@bearerkit/core/internal';
import { type Attempt, Attempts, isFirstTry } from '../attempts.ts';
import { checkDemands } from '../demands.ts';
import { AGAIN, answerFailure } from '../failures.ts';
import { claimsOf, verifyWithNonce } from '../id-tokens.ts';
import type { LoginSettings } from '../options.ts';
import { askedBy } from '../parameters.ts';
import type { ProviderClient } from '../provider-client.ts';
import { isTimedOut, loginExpired, loginFailed, RefusedGrant } from '../provider-errors.ts';
import { tokensOf } from '../session-data.ts';
import { provenStart, withStartProof } from '../start-proof.ts';
import { startSession } from '../start-session.ts';
import { noteMet, refuseLoop } from '../step-up.ts';
import type { TokenVerifier } from '../token-verifier.ts';
import { markUsed } from '../used-tokens.ts';
import { userInfoAtSignIn } from '../user-info.ts';

function noAttemptHint({ flow, sessions }: LoginSettings, { view }: FlowCall): string {
  const cause = !view.header('sec-fetch-dest')?.endsWith('frame')
    ? `It was used before, or the sign-in did not begin at ${flow.baseUrl}, which is \`baseUrl\`.`
    : sessions.sameSite === 'none'
      ? 'It may block the cookies of frames. Sign in at the top of the window.'
      : "In a frame on another site, `sessions` needs `sameSite: 'none'`.";
  return `The browser has no cookie for this \`state\`. ${cause}`;
}

/**
 * An answer without `scope` grants what was asked for (RFC 6749 §5.1). But the browser may have
 * asked for less than the app did, so only an access token that lists its scopes shows them.
 */
function grantedScopes(settings: LoginSettings, grant: TokenAnswer): readonly string[] | undefined {
  if (grant.scopes) return grant.scopes;
  try {
    const { scope, scp = scope } = claimsOf(grant.accessToken ?? '');
    const held = [scp].flat().join(' ').split(' ');
    return scp === undefined ? undefined : settings.scopes.filter((each) => held.includes(each));
  } catch {
    return undefined;
  }
}

/** `/login` and `/callback`: the authorization code flow with PKCE, state and nonce. */
export function codeFlowRoutes(
  settings: LoginSettings,
  client: ProviderClient,
  idTokens: TokenVerifier,
): RouteDefinition[] {
  const { name, sessions, flow, parameters } = settings;
  const attempts = new Attempts(settings);

  async function atLogin(call: FlowCall): Promise<Response> {
    const returnTo = await call.returnTo();
    const isSecondTry = call.query.has(AGAIN);
    try {
      const asked = await askedBy(settings, call.request, call.query);
      await refuseLoop(settings, call, asked.demands);
      const created = attempts.create(returnTo, asked.demands, isSecondTry);
      const attempt = await withStartProof(settings, created);
      const url = await client.authorizationUrl(attempt, asked.parameters);
      attempts.save(call, attempt);
      return call.redirect(url);
    } catch (error) {
      return answerFailure(settings, call, error, { name, returnTo, isFirstTry: !isSecondTry });
    }
  }

  async function finish(call: FlowCall, attempt: Attempt): Promise<Response> {
    attempts.spend(call, attempt);
    const code = await client.codeOf(call.query);
    const startedAt = await provenStart(settings, attempt);
    if (parameters.forRequest && startedAt === undefined) {
      throw loginExpired('The cookie of the sign-in was changed, or its key has left the store.');
    }
    const { demands = {} } = attempt;
    const resource = parameters.forRequest ? demands.resource : undefined;
    const askedAt = sessions.now();
    const fields = {
      grant_type: 'authorization_code',
      code,
      code_verifier: attempt.verifier,
      redirect_uri: settings.redirectUri,
    };
    const grant = await client.grant(fields, resource);
    const { idToken } = grant;
    if (!idToken) throw loginFailed('The provider gave no ID token. May the client use `openid`?');
    const verified = await verifyWithNonce(settings, idTokens, idToken, attempt.nonce);
    checkDemands(settings, demands, claimsOf(idToken), startedAt ?? askedAt);
    // The logout URL will show this token to the browser, where it must not start a session.
    await markUsed(sessions.store, idToken);
    const token = { principal: verified, idToken };
    const info = await userInfoAtSignIn(settings, client, token, grant.accessToken);
    const tokens = tokensOf(grant, askedAt);
    const scopes = grantedScopes(settings, grant);
    await startSession(settings, call, { ...token, info, tokens, resource, scopes });
    await noteMet(settings, call, demands);
    return call.redirect(attempt.returnTo ?? flow.home);
  }

  /** After the Back button, or in an old tab, the visitor may be signed in already. */
  async function withoutAttempt(call: FlowCall): Promise<Response> {
    const asNobody = (error: unknown): undefined => {
      if (!(error instanceof AuthError || error instanceof FlowError)) throw error;
    };
    const caller = asksForPage(call.view) && (await sessions.caller(call.view).catch(asNobody));
    if (caller) return call.redirect(flow.home);
    throw loginExpired(noAttemptHint(settings, call));
  }

  async function atCallback(call: FlowCall): Promise<Response> {
    let attempt: Attempt | undefined;
    try {
      attempt = attempts.find(call);
      return await (attempt ? finish(call, attempt) : withoutAttempt(call));
    } catch (error) {
      const isExpired = error instanceof FlowError && error.code === 'login_expired';
      const wasStopped = call.query.has('error') && !isTimedOut(call.query);
      return answerFailure(settings, call, error, {
        name,
        returnTo: attempt?.returnTo,
        answer: attempt && call.query,
        isFirstTry: isFirstTry(call.query.get('state')),
        // A code is refused when it has lapsed, or a double click has spent it.
        isCurable: error instanceof RefusedGrant || (isExpired && !wasStopped),
      });
    }
  }

  const errorPage = (): undefined => undefined;
  return [
    { method: 'GET', path: `/${name}/login`, handle: atLogin, errorPage },
    { method: 'GET', path: `/${name}/callback`, handle: atCallback, errorPage },
  ];
}
