import { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';
import type { FlowCall } from '../flows/flow-call.ts';
import type { FlowSettings } from '../flows/flow-settings.ts';
import {
  type Authenticated,
  type Credential,
  forAnotherMethod,
  type Method,
  type RequestView,
} from '../methods/method.ts';
import { inBackground } from '../outbound/background.ts';
import { within } from '../outbound/deadline.ts';
import { originOf, withOrigin } from '../principal/as-verified.ts';
import { overlay } from '../principal/hook-changes.ts';
import { createPrincipal, type Principal } from '../principal/principal.ts';
import { deleteMark } from '../standing/marks.ts';
import type { Standing } from '../standing/standing.ts';
import type { Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import type {
  Delivery,
  NewSession,
  SessionControl,
  SessionParticipant,
  StartedSession,
} from './contract.ts';
import { Devices } from './devices.ts';
import { flowLabel, keepable, newRecord, toPrincipal } from './new-session.ts';
import { cookieIn, idIn, isWellFormed, newId, tokenIn } from './session-ids.ts';
import { sessionMethod } from './session-method.ts';
import type { SessionSettings } from './session-options.ts';
import {
  factsOf,
  type OpenSession,
  type SessionRecord,
  SessionRecords,
} from './session-records.ts';

const TOUCH_WAIT_MS = 1000;

const ended = (hint: string): AuthError =>
  new AuthError('token_inactive', { message: 'The session has ended.', hint });

const replaced = (): AuthError =>
  new AuthError('token_revoked', { message: 'A later sign-in has replaced the session.' });

const notAccepted = (hint: string): AuthError =>
  new AuthError('token_type_mismatch', { message: 'This kind of session is not accepted.', hint });

const HINTS = {
  gone: 'It expired or was ended, or another store holds it.',
  'of another site':
    'It was started under another `baseUrl` or `cookieName`. If that `baseUrl` is this app too, list it in `sharedBaseUrls`.',
  'of another flow':
    'A flow of the same name but with other settings, such as another issuer or client, started it.',
};

type Opened = OpenSession | 'replaced' | keyof typeof HINTS;
/** What each flow's `load` gives, by the flow's name. */
type Loads = Map<string, Promise<unknown> | undefined>;

function live(session: Opened): OpenSession {
  if (typeof session === 'object') return session;
  throw session === 'replaced' ? replaced() : ended(HINTS[session]);
}

function changingData(name: string, change: (data: unknown) => unknown) {
  return (record: SessionRecord): SessionRecord => {
    const data = keepable(change(record.flowData[name]));
    if (data === record.flowData[name]) return record;
    return { ...record, flowData: { ...record.flowData, [name]: data } };
  };
}

/** Starts, checks and ends sessions, together with the flows that have joined. */
export class SessionManager implements SessionControl {
  readonly settings: FlowSettings;
  readonly store: Store;
  readonly now: Clock;
  readonly standing: Standing;
  readonly sameSite: 'lax' | 'none';
  readonly hasBearer: boolean;
  readonly hasChosenLifetime: boolean;
  readonly devices: Devices;
  readonly method: Method;
  readonly #all: SessionSettings;
  readonly #site: NonNullable<SessionRecord['site']>;
  readonly #records: SessionRecords;
  readonly #participants = new Map<string, SessionParticipant<unknown>>();
  readonly #principals = new WeakMap<OpenSession, Principal>();

  constructor(settings: SessionSettings) {
    this.settings = settings.flow;
    this.store = settings.store;
    this.now = settings.now;
    this.standing = settings.standing;
    this.sameSite = settings.cookie.sameSite;
    this.hasBearer = settings.hasBearer;
    this.hasChosenLifetime = settings.hasChosenLifetime;
    this.#all = settings;
    this.#site = { baseUrl: settings.baseUrls[0], cookie: settings.cookie.name };
    this.#records = new SessionRecords(settings);
    this.devices = new Devices(settings, this.#records, this.#participants);
    this.method = sessionMethod(
      settings,
      (id, request) => this.#authenticate(id, request),
      () => [...this.#participants.values()].some((each) => each.stepsUpAtLoginPage),
    );
  }

  join<TData, TLoaded>(name: string, participant: SessionParticipant<TData, TLoaded>): void {
    if (this.#participants.has(name)) {
      throw new ConfigError('sessions', `already serves a flow called ${quote(name)}.`);
    }
    this.#participants.set(name, participant as SessionParticipant<unknown>);
  }

  methodOf(name: string, hint: string): Method {
    const authenticate: Method['authenticate'] = async (id, request) => {
      const found = await this.#authenticate(id, request);
      if (originOf(found.principal).session?.flows.includes(name)) return found;
      throw forAnotherMethod(notAccepted(hint));
    };
    return { ...this.method, authenticate };
  }

  async start(
    call: FlowCall,
    session: NewSession,
    how: { deliver?: Delivery } = {},
  ): Promise<StartedSession> {
    const { renews } = session;
    const isToken = renews ? tokenIn(this.#all, call.view) : how.deliver === 'token';
    if (isToken && !this.hasBearer) {
      throw new ConfigError('deliver', 'can be "token" only with sessions({ bearer: true }).');
    }
    const record = await newRecord(this.#all, this.#participants, call, session);
    const previous = await this.#current((isToken ? tokenIn : cookieIn)(this.#all, call.view));
    const isGone = renews && previous?.key !== renews;
    if (isGone || (await this.#records.hasEnded(record.marks, factsOf(record, record.startedAt)))) {
      throw ended('It was ended while the sign-in or the renewal was under way.');
    }
    const id = newId(isToken ? 'token' : 'cookie');
    const device = renews && previous?.device;
    const started = await this.#records.create(id, { ...record, site: this.#site, device });
    await this.devices.note(started, call.view);
    if (previous && !(await this.#records.replace(previous.key)) && renews) {
      await this.#records.remove(started.key);
      throw replaced();
    }
    const principal = this.#principalOf(started);
    if (isToken) return { principal, token: id };
    call.headers.append('set-cookie', this.#all.cookie.set(id));
    return { principal };
  }

  hasEnded(session: NewSession): Promise<boolean> {
    return this.#records.hasEnded(session.marks ?? {}, factsOf(session, this.now()));
  }

  async successor(request: RequestView): Promise<NewSession> {
    const session = live(await this.#open(this.#idIn(request)));
    const { flowData, aliases, marks } = session.record;
    return {
      ...{ flowData, aliases, marks, issued: session.credential.issued, renews: session.key },
      principal: this.#principalOf(session),
      endsAt: this.#records.endOf(session.record),
    };
  }

  /** The request's live session, before any flow's check. */
  current(request: RequestView): Promise<OpenSession | undefined> {
    return this.#current(idIn(this.#all, request));
  }

  async caller(request: RequestView): Promise<Principal> {
    return (await this.#authenticate(this.#idIn(request), request)).principal;
  }

  /** Only a live session may end others, but an outage at the provider must keep nobody signed in. */
  async entitledToEnd(request: RequestView): Promise<{ session: OpenSession; caller: Principal }> {
    const id = this.#idIn(request);
    const session = live(await this.#open(id));
    try {
      return { session, caller: (await this.#check(id, session, request)).principal };
    } catch (error) {
      if (!(error instanceof AuthError && error.code === 'provider_unavailable')) throw error;
      return { session, caller: this.#principalOf(session) };
    }
  }

  async end(call: FlowCall): Promise<void> {
    await this.signOut(call, await this.current(call.view));
  }

  /** Ends a session, and gives the page that one of its flows wants the browser to visit. */
  async signOut(call: FlowCall, session: OpenSession | undefined): Promise<string | undefined> {
    if (session) await this.#records.remove(session.key);
    if (!tokenIn(this.#all, call.view)) call.headers.append('set-cookie', this.#all.cookie.removal);
    let page: string | undefined;
    for (const [name, data] of Object.entries(session?.record.flowData ?? {})) {
      page = (await this.#participants.get(name)?.signedOut?.(data)) ?? page;
    }
    return page;
  }

  endLabelled(label: string): Promise<void> {
    return deleteMark(this.store, flowLabel(label));
  }

  #idIn(request: RequestView): Credential {
    const id = idIn(this.#all, request);
    if (id) return id;
    throw new AuthError('token_missing', { hint: this.method.missingHint });
  }

  async #current(id: Credential | undefined): Promise<OpenSession | undefined> {
    const session = id && (await this.#open(id));
    return typeof session === 'object' ? session : undefined;
  }

  async #authenticate(id: Credential, request: RequestView): Promise<Authenticated> {
    let early: { known: OpenSession; loads: Loads } | undefined;
    const opened = await this.#open(id, (known) => {
      early = { known, loads: this.#load(known) };
    });
    const session = live(opened);
    return this.#check(id, session, request, early?.known === session ? early.loads : undefined);
  }

  #load({ record }: OpenSession): Loads {
    const loads: Loads = new Map();
    for (const [name, data] of Object.entries(record.flowData)) {
      const loading = this.#participants.get(name)?.load?.(data);
      // Nobody waits for it if the session turns out to have ended.
      loading?.catch(() => undefined);
      loads.set(name, loading);
    }
    return loads;
  }

  /** Has each of the session's flows check it, and notes the activity. */
  async #check(
    id: Credential,
    session: OpenSession,
    request: RequestView,
    loads = this.#load(session),
  ): Promise<Authenticated> {
    const usedAt = request.isRecheck ? 0 : this.now();
    let principal = this.#principalOf(session);
    const origin = originOf(principal);
    let token: string | undefined;
    let latest = session;
    for (const [name, loading] of loads) {
      const added = await this.#participant(name).check({
        key: session.key,
        principal,
        request,
        data: session.record.flowData[name],
        loaded: await loading,
        hasNoSite: !session.record.site,
        changed: (changes) => withOrigin(toPrincipal(overlay(principal, changes)), origin),
        update: async (change) => {
          const updated = await this.#records.update(session, changingData(name, change), usedAt);
          latest = updated ?? latest;
          return updated?.record.flowData[name];
        },
      });
      if (!added) {
        // A sign-in during the check looks like an end to the flow, but its cookie must stay.
        if ((await this.#records.open(id.value)) === 'replaced') throw replaced();
        await this.#records.remove(session.key);
        throw ended(`The flow ${quote(name)} ended it.`);
      }
      principal = added.principal ?? principal;
      token ??= added.token;
    }
    if (!request.isRecheck && this.#records.needsTouch(latest)) await this.#touch(latest, request);
    return { principal, token };
  }

  /** The caller is known, so a failure refuses nothing, and a store that holds writes delays little. */
  async #touch(session: OpenSession, request: RequestView): Promise<void> {
    const touching = this.#records
      .touch(session, this.#site)
      .then((touched) => touched && this.devices.note(touched, request));
    inBackground(touching);
    await within(TOUCH_WAIT_MS, touching).catch(() => undefined);
  }

  /** Every use of an id starts here, so that no flow sees another set-up's session. */
  async #open(id: Credential, onKnown?: (known: OpenSession) => void): Promise<Opened> {
    const session = isWellFormed(id) ? await this.#records.open(id.value, onKnown) : undefined;
    if (typeof session !== 'object') return session ?? 'gone';
    const { site = this.#site, flowData } = session.record;
    if (site.cookie !== this.#site.cookie || !this.#all.baseUrls.includes(site.baseUrl)) {
      return 'of another site';
    }
    for (const [name, data] of Object.entries(flowData)) {
      const participant = this.#participants.get(name);
      if (participant?.owns && !(await participant.owns(data))) return 'of another flow';
    }
    return session;
  }

  /** The stored Principal, before any flow's changes. */
  #principalOf(session: OpenSession): Principal {
    const known = this.#principals.get(session);
    if (known) return known;
    const { key, device, record } = session;
    const expiresAt = Math.floor(this.#records.endOf(record) / 1000);
    const principal: Principal = withOrigin(createPrincipal({ expiresAt, ...record.principal }), {
      credential: factsOf(record, record.startedAt),
      hasEndedAs: (name) => this.#records.hasEndedAs(session, name),
      standing: this.standing,
      session: { device, flows: Object.keys(record.flowData) },
      end: () => this.devices.endDevice(principal, device, key),
    });
    this.#principals.set(session, principal);
    return principal;
  }

  #participant(name: string): SessionParticipant<unknown> {
    const participant = this.#participants.get(name);
    if (participant) return participant;
    throw notAccepted(
      `The flow ${quote(name)} must check this session. Set it up in this process too, with the same \`sessions\`; it need not be mounted.`,
    );
  }
}
