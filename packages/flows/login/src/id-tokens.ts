import { AuthError, type Claims, decodeUnverified, type Principal } from '@bearerkit/core';
import type { ClaimCheck, PrincipalFields } from '@bearerkit/core/extend';
import {
  joinStandings,
  overlay,
  quote,
  standardMapping,
  withStandardMembers,
} from '@bearerkit/core/internal';
import type { LoginSettings } from './options.ts';
import { LISTS } from './session-data.ts';
import { type TokenVerifier, tokenVerifier } from './token-verifier.ts';

/** What a token that has been verified states, before any `schema` or `map`. */
export const claimsOf = (token: string): Claims =>
  withStandardMembers(decodeUnverified(token).claims);

/** The one spelling of a token's issuer, before any `map`, if it is this login's. */
export function issuerOf({ idToken }: LoginSettings, claims: Claims): string | undefined {
  const { issuers, issuerMatcher } = idToken;
  const iss = String(claims.iss);
  return issuers.includes(iss) ? issuers[0] : issuerMatcher?.match(iss, claims);
}

/** Who an ID token names, before any `map`. */
export function mapIdToken(settings: LoginSettings, stated: Claims): PrincipalFields {
  const claims = withStandardMembers(stated);
  const { preset, idToken, clientId, scopes } = settings;
  const standard = {
    ...standardMapping(claims),
    subject: claims[preset?.login?.subjectClaim ?? 'sub'],
    kind: 'user',
  };
  const mapped = idToken.map?.(claims) ?? {};
  const fields = overlay(standard, mapped);
  // A list that the token lacks is unknown, unless a scope asked for it or the preset maps it.
  const unknown = LISTS.filter(
    (list) => claims[list] === undefined && !(list in mapped) && !scopes.includes(list),
  );
  const incomplete = [...new Set([...(fields.incomplete as string[]), ...unknown])];
  return { ...fields, incomplete, clientId };
}

/** Says why a token that names this client in `aud` may have been issued to somebody else. */
function partyProblem(settings: LoginSettings, { aud, azp }: Claims): string | undefined {
  const { clientId, authorizedParties, trustedAudiences } = settings;
  if (azp !== undefined) {
    if ([clientId, ...authorizedParties].includes(azp as string)) return undefined;
    return `The ID token's \`azp\` is ${quote(azp)}, not ${quote(clientId)}. If that client is yours too, list it in \`authorizedParties\`.`;
  }
  const trusted: unknown[] = [clientId, ...trustedAudiences];
  const others = [aud].flat().filter((audience) => !trusted.includes(audience));
  if (others.length === 0) return undefined;
  return `The ID token has no \`azp\`, and is also for ${quote(others)}. If that is yours too, list it in \`trustedAudiences\`.`;
}

/** OpenID Connect Core §3.1.3.7, beyond what holds for every JWT. */
function idTokenChecks(settings: LoginSettings): ClaimCheck[] {
  const { clientId, idToken } = settings;
  return [
    {
      check: 'azp',
      code: 'client_mismatch',
      problem: (claims) => partyProblem(settings, withStandardMembers(claims)),
    },
    {
      check: 'token type',
      code: 'token_type_mismatch',
      problem(stated, { typ = '' }) {
        const claims = withStandardMembers(stated);
        const isMachine = claims.sub === clientId || idToken.map?.(claims).kind === 'machine';
        const isComplete = typeof claims.sub === 'string' && claims.iat !== undefined;
        if (isComplete && !isMachine && !/at\+jwt$/i.test(typ)) return undefined;
        return "This is not a user's ID token.";
      },
    },
    ...(idToken.checks ?? []),
  ];
}

/** Verifies the ID token that a code was traded for. A nonce that is there must be the attempt's. */
export async function verifyWithNonce(
  { allowMissingNonce }: LoginSettings,
  idTokens: TokenVerifier,
  idToken: string,
  nonce: string,
): Promise<Principal> {
  const stated = claimsOf(idToken).nonce ?? '';
  if (stated !== '') return idTokens.verify(idToken, { nonce });
  if (allowMissingNonce) return idTokens.verify(idToken);
  throw new AuthError('claim_invalid', {
    hint: 'The ID token has no `nonce`. If the provider never sends one, set `allowMissingNonce: true`.',
  });
}

export function idTokenVerifier(settings: LoginSettings): TokenVerifier {
  const { isRevoked, ...others } = settings.appOptions;
  return tokenVerifier(
    settings,
    {
      checks: idTokenChecks(settings),
      map: (claims) => mapIdToken(settings, claims),
    },
    // `revocations` would refuse a new sign-in just after an ending. It checks the session anyway.
    joinStandings(isRevoked) ? others : settings.appOptions,
  );
}
