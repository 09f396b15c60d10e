import type { Claims, Principal } from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { claimsOf, mapIdToken } from './id-tokens.ts';
import type { LoginSettings } from './options.ts';
import type { ProviderClient } from './provider-client.ts';
import { LISTS, type List } from './session-data.ts';

// Only the signed token says who signed in, when, how and for whom. Lists have rules of their own.
const NOT_PROFILE =
  /^(iss|sub|aud|azp|exp|iat|nbf|jti|sid|cnf|nonce|acr|amr|auth_time|client_id|scope|scp|\w+_hash|_claim_\w+|roles|groups|permissions)$/;
// A flag vouches only for the value that it came with.
const VOUCHED = ['email', 'phone_number'];

/** A verified ID token, and what the userinfo endpoint added, if it was asked and answered. */
export interface Statements {
  readonly principal: Principal;
  readonly idToken: string;
  readonly info?: Claims;
}

const isBlank = (value: unknown): boolean => (value ?? '') === '';

/** The lists that the app asks the provider for, by a scope of the same name. */
export const askedLists = ({ scopes }: LoginSettings): List[] =>
  LISTS.filter((list) => scopes.includes(list));

/** Whether the claims say anything of a list, even that it is empty. */
export const isStated = (list: List, principal: Principal, claims: Claims): boolean =>
  principal[list].length > 0 || claims[list] !== undefined;

/** Those of `lists` about which the ID token is silent. */
export function unstatedLists({ principal, idToken }: Statements, lists: readonly List[]): List[] {
  const claims = claimsOf(idToken);
  return lists.filter((list) => !isStated(list, principal, claims));
}

const fillsProfile = ({ userInfo, preset }: LoginSettings): boolean =>
  userInfo ?? (!preset || preset.login?.thinIdTokens === true);

/** Asks userinfo at sign-in. OpenID Connect Core §5.4 lets it keep whatever a scope asks for. */
export async function userInfoAtSignIn(
  settings: LoginSettings,
  client: ProviderClient,
  token: Statements,
  accessToken: string | undefined,
): Promise<Claims | undefined> {
  const claims = claimsOf(token.idToken);
  const lacks = (scope: string, claim: string): boolean =>
    fillsProfile(settings) && settings.scopes.includes(scope) && isBlank(claims[claim]);
  const isNeeded =
    settings.userInfo ||
    lacks('email', 'email') ||
    lacks('profile', 'name') ||
    unstatedLists(token, askedLists(settings)).length > 0;
  if (isNeeded) return client.userInfo(accessToken, token.idToken);
  // Many providers have no such flag anywhere, so its absence must not make userinfo vital.
  if (!lacks('email', 'email_verified')) return undefined;
  return client.userInfo(accessToken, token.idToken).catch(() => undefined);
}

/** What userinfo has of the profile and the ID token lacks. */
function gapsOf(stated: Claims, info: Claims): Claims {
  const gaps = Object.fromEntries(
    Object.entries(info).filter(
      ([name, value]) => !NOT_PROFILE.test(name) && isBlank(stated[name]) && !isBlank(value),
    ),
  );
  for (const name of VOUCHED) {
    const flag = `${name}_verified`;
    if (isBlank(stated[name])) {
      if (flag in stated || flag in info) gaps[flag] = name in gaps ? info[flag] : undefined;
    } else if (stated[name] !== info[name]) delete gaps[flag];
  }
  return gaps;
}

/** Fills the gaps of the ID token from userinfo. */
export function withProfile(settings: LoginSettings, statements: Statements): Principal {
  const { principal, idToken, info = {} } = statements;
  if (!fillsProfile(settings)) return principal;
  const stated = claimsOf(idToken);
  const gaps = gapsOf(stated, info);
  // The preset's mapping decides whether its provider can vouch for an address.
  const offered = mapIdToken(settings, { ...stated, ...gaps });
  const { email = offered.email } = principal;
  const isOffered = email === offered.email;
  const flag = principal.email === undefined ? undefined : principal.emailVerified;
  // The app's `schema` has not checked what userinfo gave, so that stays out of its claims.
  const claims = settings.appOptions.schema ? principal.claims : { ...principal.claims, ...gaps };
  const emailVerified =
    flag ?? (isOffered && !settings.appOptions.map ? offered.emailVerified : undefined);
  return createPrincipal({ ...principal, email, emailVerified, claims });
}

/**
 * Takes from userinfo the lists that the ID token lacks. One that neither states is `incomplete`
 * if it is among `expected`, or if a scope asks for it and userinfo gave no answer.
 */
export function withLists(
  settings: LoginSettings,
  statements: Statements,
  expected: readonly List[] = [],
): Principal {
  const { principal, info } = statements;
  const { issuer, subject } = principal;
  const offered = info && createPrincipal({ ...mapIdToken(settings, info), issuer, subject });
  const incomplete = new Set(principal.incomplete);
  const lists: Partial<Record<List, readonly string[]>> = {};
  const claims = { ...principal.claims };
  for (const list of unstatedLists(statements, LISTS)) {
    if (!info || !offered || !isStated(list, offered, info)) {
      const isUnseen = info
        ? offered?.incomplete?.includes(list)
        : askedLists(settings).includes(list);
      if (isUnseen || expected.includes(list)) incomplete.add(list);
    } else if (settings.appOptions.map) {
      // The app's `map` has not seen these names, and might have changed or dropped them.
      incomplete.add(list);
    } else {
      lists[list] = offered[list];
      claims[list] = info[list];
      if (offered.incomplete?.includes(list)) incomplete.add(list);
      else incomplete.delete(list);
    }
  }
  return createPrincipal({ ...principal, ...lists, claims, incomplete: [...incomplete] });
}
