import { AuthError, decodeUnverified, FlowError, type Principal } from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import {
  asUnavailable,
  joinStandings,
  originOf,
  type SessionParticipant,
  withOrigin,
} from '@bearerkit/core/internal';
import { claimsOf, issuerOf, mapIdToken } from './id-tokens.ts';
import type { LoginSettings } from './options.ts';
import type { ProviderClient } from './provider-client.ts';
import { loginFailed } from './provider-errors.ts';
import type { Refresher } from './refresher.ts';
import { LISTS, type LoginData, type Session } from './session-data.ts';
import { askApp } from './start-session.ts';
import { askedLists, isStated } from './user-info.ts';

/** The ID token was verified at sign-in and is stored sealed, so it shows whose session this is. */
async function owns(settings: LoginSettings, data: LoginData): Promise<boolean> {
  const { clientId, idToken } = settings;
  const { header, claims } = decodeUnverified(data.idToken);
  const client = data.clientId ?? claims.azp ?? [claims.aud].flat()[0];
  if (client !== clientId || issuerOf(settings, claims) === undefined) return false;
  if (data.revision) return true;
  // The first release did not note the site, and sites that share a client differ in these limits.
  const problems = Promise.all([
    idToken.issuerMatcher?.problem?.(claims),
    ...(idToken.checks ?? []).map((check) => check.problem(claims, header, Number(claims.iat))),
  ]);
  const found = await settings.inTime("The preset's check of the tenant", problems);
  return found.every((problem) => problem === undefined);
}

/** Asks the preset's `isRevoked` about the person as its verifier named them at sign-in. */
async function isRevoked(settings: LoginSettings, { principal, data }: Session): Promise<boolean> {
  const ask = settings.appOptions.isRevoked;
  if (!ask) return false;
  const { standing, now } = settings.sessions;
  const list = joinStandings(ask);
  // The first release kept the revocation of one session only as long as its ID token lived.
  if (list && !data.revision && Number(claimsOf(data.idToken).exp) * 1000 <= now()) return true;
  // The sessions have already checked a list that is in their own store.
  if (list?.store === standing.store) return false;
  const caller = withOrigin(
    createPrincipal({ ...principal, ...data.identity }),
    originOf(principal),
  );
  try {
    return await settings.inTime('`isRevoked`', ask(caller));
  } catch (error) {
    throw asUnavailable(error, '`isRevoked`');
  }
}

/**
 * The first release did not note which site a session is for. It belongs here only if this login
 * would make the same of the person. The next write then notes the site.
 */
async function checkSite(settings: LoginSettings, { principal, data }: Session): Promise<void> {
  const { tenant, ...fields } = mapIdToken(settings, claimsOf(data.idToken));
  const chosen = LISTS.filter((list) => !data.follows.includes(list));
  const lists = Object.fromEntries(chosen.map((list) => [list, fields[list]]));
  const stated = createPrincipal({ ...principal, ...lists, tenant, ...data.identity });
  const request = new Request(settings.redirectUri);
  const changes = await askApp(settings, request, { principal: stated, tokens: data.tokens });
  const today = createPrincipal({ ...stated, ...(changes as object) });
  const summary = (each: Principal): string =>
    JSON.stringify([each.issuer, each.subject, each.tenant, chosen.map((list) => each[list])]);
  if (summary(today) !== summary(principal))
    throw loginFailed('This login would make another caller of the person.');
}

function asOtherSite(error: unknown): never {
  if (!(error instanceof FlowError)) throw error;
  throw new AuthError('token_inactive', { message: 'The session has ended.', hint: error.hint });
}

/** The first release did not look for lists at userinfo, and stored them as empty. */
function unseenLists(settings: LoginSettings, { principal, data }: Session): string[] {
  const unseen = askedLists(settings).filter(
    (list) => data.follows.includes(list) && !isStated(list, principal, claimsOf(data.idToken)),
  );
  return [...(principal.incomplete ?? []), ...unseen];
}

/** A login's part in each request of its sessions. */
export function loginParticipant(
  settings: LoginSettings,
  client: ProviderClient,
  refresher: Refresher,
): SessionParticipant<LoginData> {
  const isReadable = (data: LoginData | null): boolean => data?.version === 1;
  const setUp = JSON.stringify([settings.idToken.issuers[0], settings.clientId]);
  // Requests share a session's data until it changes, so its ID token is read once.
  const owned = new WeakSet<LoginData>();
  return {
    summary: () => setUp,
    isLive: (summary) => summary === setUp,
    async owns(data) {
      if (!isReadable(data) || owned.has(data)) return true;
      return (await owns(settings, data)) && !!owned.add(data);
    },
    async check(session) {
      const { data, principal, hasNoSite } = session;
      if (!isReadable(data)) return null;
      // Earlier releases did not end a session by it.
      if (Number(principal.claims.session_expiry) * 1000 <= settings.sessions.now()) {
        throw new AuthError('token_inactive', { hint: 'Its `session_expiry` has passed.' });
      }
      if (await isRevoked(settings, session)) return null;
      // Another flow's data, such as a linked account's, already ties it to its site.
      if (hasNoSite && originOf(principal).session?.flows.length === 1) {
        await checkSite(settings, session).catch(asOtherSite);
      }
      const added = await refresher.check(session);
      if (!added || data.revision || added.principal) return added;
      const incomplete = unseenLists(settings, session);
      return { ...added, principal: session.changed({ incomplete }) };
    },
    // The session has ended by now, whether or not the provider can be reached.
    signedOut: (data) =>
      isReadable(data) ? client.logoutUrl(data.idToken).catch(() => undefined) : undefined,
  };
}
