import { AuthError, FlowError, type Principal } from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import {
  type Clock,
  inBackground,
  type SessionContribution,
  singleFlight,
  type TokenAnswer,
} from '@bearerkit/core/internal';
import { claimsOf, mapIdToken } from './id-tokens.ts';
import type { LoginSettings } from './options.ts';
import { type Change, PendingWrites } from './pending-writes.ts';
import type { ProviderClient } from './provider-client.ts';
import { loginFailed } from './provider-errors.ts';
import {
  LISTS,
  type List,
  type LoginData,
  type Session,
  type Tokens,
  tokensOf,
} from './session-data.ts';
import { type TokenVerifier, verifySeconds } from './token-verifier.ts';
import { askedLists, type Statements, unstatedLists, withLists } from './user-info.ts';

// Longer than the deadlines of discovery, the token endpoint and userinfo together.
const CALLS_MS = 40_000;
// Several times the pause between two tries of a pending write.
const TAKE_OVER_MS = 2000;
const BACK_OFF_MS = 5000;
const POLL_MS = 100;
const MAX_POLLS = 120;
const SAVE_TRIES = 3;
const TIME_CODES = ['token_expired', 'token_not_yet_valid'];
const STILL_LEASED =
  'Another request began to refresh this session and has stored no result. It is waiting for the provider or the store, or its process has died.';

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const isOutage = (error: unknown): error is AuthError =>
  error instanceof AuthError && error.status === 503;
const isRefusal = (error: unknown): boolean =>
  (error instanceof AuthError || error instanceof FlowError) && !isOutage(error);

function latestLists({ follows }: LoginData, principal: Principal, now: Principal): object {
  const stays = (list: string): boolean => !(follows as readonly string[]).includes(list);
  return {
    ...Object.fromEntries(follows.map((list) => [list, now[list]])),
    incomplete: [
      ...(principal.incomplete ?? []).filter(stays),
      ...(now.incomplete ?? []).filter((list) => !stays(list)),
    ],
  };
}

/** Stands in for a missing ID token. The lists that came from userinfo are left out, to be asked again. */
function lastStated(
  settings: LoginSettings,
  { idToken, identity }: LoginData,
  before: Principal,
): Statements {
  const atSignIn = createPrincipal({ ...mapIdToken(settings, claimsOf(idToken)), ...identity });
  const fromUserInfo = unstatedLists({ principal: atSignIn, idToken }, LISTS);
  const emptied = Object.fromEntries(fromUserInfo.map((list) => [list, []]));
  return { idToken, principal: createPrincipal({ ...before, ...identity, ...emptied }) };
}

/** It always writes, so that a write of the lease which is still on its way finds a conflict. */
const releasing =
  (id: string): Change =>
  (data) => ({ ...data, lease: data.lease?.id === id ? undefined : data.lease });

/**
 * Keeps a session's access token fresh. A rotating refresh token works once, so only the request
 * that wins a lease in the session may use it. Those in other processes wait for its result.
 */
export class Refresher {
  readonly #settings: LoginSettings;
  readonly #client: ProviderClient;
  readonly #idTokens: TokenVerifier;
  readonly #now: Clock;
  readonly #leaseMs: number;
  readonly #pending: PendingWrites;
  readonly #shared = singleFlight<LoginData | undefined>();

  constructor(settings: LoginSettings, client: ProviderClient, idTokens: TokenVerifier) {
    this.#settings = settings;
    this.#client = client;
    this.#idTokens = idTokens;
    this.#now = settings.sessions.now;
    this.#leaseMs = CALLS_MS + verifySeconds(settings) * 1000;
    this.#pending = new PendingWrites(this.#now);
  }

  /** Gives `null` once the provider has refused. Rejects with a 503 while it cannot say. */
  async check(session: Session): Promise<SessionContribution | null> {
    const data = this.#isDue(session.data) ? await this.#renewOnce(session) : session.data;
    if (!data) return null;
    const { tokens, outage, lease, latest } = data;
    const hasExpired = tokens !== undefined && this.#now() >= tokens.expiresAt;
    if (hasExpired && tokens.refreshToken && (outage || lease)) {
      const hint = outage ? outage.hint : STILL_LEASED;
      throw new AuthError(outage?.code ?? 'provider_unavailable', { hint });
    }
    const principal = latest && session.changed(latest);
    return { principal, token: hasExpired ? undefined : tokens?.accessToken };
  }

  #isDue({ tokens, outage }: LoginData): boolean {
    const now = this.#now();
    // A pause that is longer than any of ours was timed by a wrong clock.
    const pause = (outage?.until ?? 0) - now;
    const isPaused = pause > 0 && pause < CALLS_MS;
    return !!tokens?.refreshToken && now >= tokens.refreshAt && !isPaused;
  }

  #renewOnce(session: Session): Promise<LoginData | undefined> {
    return this.#shared(session.key, () => {
      const work = this.#renew(session);
      // A server that closes does not wait for a request whose browser has gone.
      inBackground(work);
      return work;
    });
  }

  async #renew(session: Session): Promise<LoginData | undefined> {
    await this.#pending.flush(session);
    const id = crypto.randomUUID();
    const seen = session.data.tokens?.expiresAt;
    const needsRefresh = (data: LoginData): boolean =>
      this.#isDue(data) && data.tokens?.expiresAt === seen;
    for (let polls = 0; ; polls++) {
      const data = await this.#lease(session, id, needsRefresh);
      if (data?.lease?.id === id) return this.#refresh(session, data);
      const mustWait = data && needsRefresh(data) && this.#now() >= (seen as number);
      if (!mustWait || polls === MAX_POLLS) return data;
      await sleep(POLL_MS);
    }
  }

  /** Takes the lease if it is free, and gives the data as it then is. */
  async #lease(session: Session, id: string, needsRefresh: (data: LoginData) => boolean) {
    let wasAsked = false;
    let wasAbandoned = false;
    try {
      const data = await session.update((current) => {
        if (!needsRefresh(current) || this.#now() < (current.lease?.until ?? 0)) return current;
        this.#pending.checkRoom();
        wasAsked = true;
        wasAbandoned = current.lease !== undefined;
        return { ...current, lease: { id, until: this.#now() + this.#leaseMs } };
      });
      if (!wasAbandoned || data?.lease?.id !== id) return data;
      // After a long outage of the store, the last holder may be about to save a rotated token.
      await sleep(TAKE_OVER_MS);
      return await session.update((current) => current);
    } catch (error) {
      // A write that timed out may land all the same, as a lease that nobody holds.
      if (wasAsked) this.#pending.add(session, releasing(id), this.#now() + this.#leaseMs);
      throw error;
    }
  }

  async #refresh(session: Session, data: LoginData): Promise<LoginData | undefined> {
    const old = data.tokens as Tokens;
    let { refreshToken } = old;
    let changes: Partial<LoginData>;
    try {
      const askedAt = this.#now();
      const fields = { grant_type: 'refresh_token', refresh_token: refreshToken as string };
      const grant = await this.#client.grant(fields, data.resource, (rotated) => {
        refreshToken = rotated;
      });
      const latest = await this.#latest(session, data, grant);
      changes = { tokens: tokensOf(grant, askedAt, old), latest, outage: undefined };
    } catch (error) {
      if (isRefusal(error)) return undefined;
      // Whatever failed after the provider's answer, the old refresh token is already spent.
      const tokens = { ...old, refreshToken };
      if (!isOutage(error)) {
        await this.#save(session, data, { tokens });
        throw error;
      }
      const { code, hint } = error;
      changes = { tokens, outage: { code, hint, until: this.#now() + BACK_OFF_MS } };
    }
    return this.#save(session, data, changes);
  }

  /** OpenID Connect Core §12.2: a refresh need not give an ID token, but must not change the user. */
  async #latest(
    session: Session,
    data: LoginData,
    grant: TokenAnswer,
  ): Promise<LoginData['latest']> {
    const { idToken, accessToken } = grant;
    if (idToken === undefined && (!data.usesUserInfo || this.#settings.appOptions.map))
      return data.latest;
    const before = { ...session.principal, ...data.latest };
    const token =
      idToken === undefined
        ? lastStated(this.#settings, data, before)
        : { principal: await this.#verify(idToken, data), idToken };
    const { issuer, subject } = token.principal;
    if (issuer !== data.identity.issuer || subject !== data.identity.subject) {
      throw loginFailed('The refreshed ID token names somebody else.');
    }
    const expected = data.follows.filter(
      (list) => before[list].length > 0 || before.incomplete?.includes(list),
    );
    const isSought = (list: List): boolean =>
      data.usesUserInfo || before[list].length > 0 || askedLists(this.#settings).includes(list);
    const lacksSome = unstatedLists(token, data.follows).some(isSought);
    const info = lacksSome ? await this.#client.userInfo(accessToken, token.idToken) : undefined;
    const now = withLists(this.#settings, { ...token, info }, expected);
    return latestLists(data, session.principal, now);
  }

  /** A token that the provider has just made is out of date only by a wrong clock, which ends nothing. */
  async #verify(idToken: string, data: LoginData): Promise<Principal> {
    try {
      return await this.#idTokens.verify(idToken);
    } catch (cause) {
      const isTime = cause instanceof AuthError && TIME_CODES.includes(cause.code);
      if (!isTime || idToken === data.idToken) throw cause;
      const hint = 'A refreshed ID token is not valid now. Check the clock of this machine.';
      throw new AuthError('provider_unavailable', { hint, cause });
    }
  }

  /** The new refresh token exists nowhere else, so this process keeps it until the store has it. */
  async #save(session: Session, leased: LoginData, changes: Partial<LoginData>) {
    const spent = leased.tokens?.refreshToken;
    const isRotated = changes.tokens?.refreshToken !== spent;
    const change: Change = (current) => {
      // Whoever has taken over the lease could do nothing with the spent token.
      const holdsSpent = isRotated && current.tokens?.refreshToken === spent;
      const isOurs = holdsSpent || current.lease?.id === leased.lease?.id;
      return isOurs ? { ...current, ...changes, lease: undefined } : current;
    };
    for (let tries = 1; ; tries++) {
      try {
        return await session.update(change);
      } catch (error) {
        if (tries === SAVE_TRIES) {
          this.#pending.add(session, change, (session.principal.expiresAt as number) * 1000);
          throw error;
        }
        await sleep(POLL_MS * tries);
      }
    }
  }
}
