import { AuthError } from '@bearerkit/core';
import type { RouteDefinition } from '@bearerkit/core/extend';
import { invalidField, joinStandings } from '@bearerkit/core/internal';
import { checkDemands } from '../demands.ts';
import { claimsOf } from '../id-tokens.ts';
import type { LoginSettings } from '../options.ts';
import { appsParameters } from '../parameters.ts';
import { startSession } from '../start-session.ts';
import type { TokenVerifier } from '../token-verifier.ts';
import { MAX_AGE_SECONDS, markUsed } from '../used-tokens.ts';

/** Starts a session from an ID token that the front end obtained, once. */
export function idTokenRoute(settings: LoginSettings, idTokens: TokenVerifier): RouteDefinition {
  return {
    method: 'POST',
    path: `/${settings.name}/id-token`,
    async handle(call) {
      const { sessions } = settings;
      const body = await call.body();
      const idToken = body.text('idToken').trim();
      const deliver = body.optionalText('deliver') === 'token' ? 'token' : 'cookie';
      if (deliver === 'token' && !sessions.hasBearer) {
        throw invalidField('deliver', 'can be "token" only with sessions({ bearer: true }).');
      }
      const principal = await idTokens.verify(idToken, { maxAgeSeconds: MAX_AGE_SECONDS });
      // Where a client and its API share an id, their tokens share an `aud`.
      if (principal.claims.scope !== undefined || principal.claims.scp !== undefined) {
        const hint = 'The token has scopes, so it is an access token. Send the ID token.';
        throw new AuthError('token_type_mismatch', { hint });
      }
      const demands = await appsParameters(settings, call.request);
      checkDemands(settings, demands, claimsOf(idToken), sessions.now());
      // It may have been kept since before the person's access was ended.
      const standing = joinStandings(settings.appOptions.isRevoked) ?? sessions.standing;
      await standing.check(principal);
      if (!(await markUsed(sessions.store, idToken))) {
        throw new AuthError('token_revoked', { message: 'The ID token has been used before.' });
      }
      const started = await startSession(settings, call, { principal, idToken, deliver });
      return started.token ? call.json(started) : call.done(started.principal);
    },
  };
}
