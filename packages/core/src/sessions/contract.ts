import type { FlowCall } from '../flows/flow-call.ts';
import type { FlowSettings } from '../flows/flow-settings.ts';
import type { Method, RequestView } from '../methods/method.ts';
import type { CallerName, Issued } from '../principal/as-verified.ts';
import type { Changes, Claims, Principal } from '../principal/principal.ts';
import type { Marks } from '../standing/marks.ts';
import type { Standing } from '../standing/standing.ts';
import type { Store } from '../store/store.ts';
import type { Awaitable } from '../support/awaitable.ts';
import type { Clock } from '../support/clock.ts';

/** Each flow's private JSON in a session, under the name that it gave to `join`. */
export type FlowData = Readonly<Record<string, unknown>>;

/** What a session starts with. */
export interface NewSession {
  /** Stored, but for `user` and `expiresAt`. */
  readonly principal: Principal<unknown>;
  /** The session passes only in a process where every flow named here has joined. */
  readonly flowData?: FlowData;
  /** The person's other names, such as the provider's, by which `endAll` finds it too. */
  readonly aliases?: readonly CallerName[];
  /** Further names by which `endLabelled` finds it. Each costs one store read per request. */
  readonly labels?: readonly string[];
  /** It ends by then, even if its usual lifetime is longer. In milliseconds. */
  readonly endsAt?: number;
  /**
   * Set by `successor` and for `beforeStart`, so that what has ended the sign-in since then ends
   * this session too. Pass them on.
   */
  readonly marks?: Marks;
  readonly issued?: Issued;
  /** Set by `successor`: the key of the session that goes on. */
  readonly renews?: string;
}

/** How a session reaches its holder. */
export type Delivery = 'cookie' | 'token';

/** A session that has just started. */
export interface StartedSession {
  readonly principal: Principal;
  /** Only for `deliver: 'token'`. */
  readonly token?: string;
}

/** A live session, as one flow sees it. */
export interface FlowSession<TData, TLoaded = unknown> {
  /** The hash of the session's id. It is no credential. */
  readonly key: string;
  /** With the changes of the flows that were asked before this one. */
  readonly principal: Principal;
  readonly data: TData;
  /** What the flow's `load` gave. */
  readonly loaded: TLoaded;
  readonly request: RequestView;
  /** The first release stored it, and did not note for which site. */
  readonly hasNoSite: boolean;
  /** `principal` with these fields laid over it. */
  changed(changes: Changes<Principal>): Principal;
  /**
   * Reads this flow's data afresh and atomically replaces it with what `change` returns, which may
   * be called again after a conflict. Returning the argument writes nothing. Gives the data as it
   * then is, or `undefined` if the session has ended.
   */
  update(change: (data: TData) => TData): Promise<TData | undefined>;
}

/** What a flow adds to one request. */
export interface SessionContribution {
  /** What `changed` gave. It is not stored. `/auth/me` shows all of it, `user` too. */
  readonly principal?: Principal;
  /** For `auth.token`. */
  readonly token?: string;
}

/** A flow's part in the sessions that hold its data. */
export interface SessionParticipant<TData, TLoaded = unknown> {
  /** Says `false` for data that another set-up wrote under this name. It then counts as no session. */
  owns?(data: TData): Awaitable<boolean>;
  /** Its users sign in afresh at `loginPage`, so a page that `stepUp` finds too old is sent there. */
  readonly stepsUpAtLoginPage?: boolean;
  /**
   * Runs before any flow starts a session, whether or not it holds this flow's data. It may give
   * further `aliases`. What it throws refuses the sign-in.
   */
  beforeStart?(call: FlowCall, session: NewSession): Awaitable<NewSession['aliases']>;
  /** Reads what `check` needs. Where the session is known, that shares its round trip. */
  load?(data: TData): Promise<TLoaded>;
  /** Runs on every request. `null` ends the session. What it throws refuses only the request. */
  check(session: FlowSession<TData, TLoaded>): Awaitable<SessionContribution | null>;
  /** JSON for `isLive`, kept in the person's list of devices. It must hold no token or secret. */
  summary?(data: TData): Awaitable<unknown>;
  /** Says `false` for a session that `owns` or `check` would refuse. It is then not listed. */
  isLive?(summary: unknown): Awaitable<boolean>;
  /** Runs once sign-out has ended the session. May give a URL for the browser to visit next. */
  signedOut?(data: TData): Awaitable<string | undefined>;
}

/** What `sessions` offers to other flows. */
export interface SessionControl {
  /** To pass to `flowSettings` as what is inherited. */
  readonly settings: FlowSettings;
  /** The sessions' store. Its failures are 503s. */
  readonly store: Store;
  readonly now: Clock;
  readonly standing: Standing;
  /** That of the session's cookie. A flow's own cookies need the same. */
  readonly sameSite: 'lax' | 'none';
  /** Whether a session can be delivered as a token. */
  readonly hasBearer: boolean;
  /** Whether the app has chosen `absoluteSeconds` itself. */
  readonly hasChosenLifetime: boolean;
  /** Call it at construction. Throws if the name is taken. */
  join<TData, TLoaded = unknown>(
    name: string,
    participant: SessionParticipant<TData, TLoaded>,
  ): void;
  /** The sessions as a Method that admits only those with this flow's data. */
  methodOf(name: string, hint: string): Method;
  /**
   * Starts a session with a new id, and ends the request's own of that kind. A renewal keeps the
   * caller's kind. Rejects with a 401 if the sign-in has been ended since it was made.
   */
  start(call: FlowCall, session: NewSession, how?: { deliver?: Delivery }): Promise<StartedSession>;
  /** Whether a session that `beforeStart` has kept back would be refused now. */
  hasEnded(session: NewSession): Promise<boolean>;
  /**
   * What to `start` so that the request's session goes on under a new id, with every flow's part in
   * it. Rejects with a 401 without a live session.
   */
  successor(request: RequestView): Promise<NewSession>;
  /** The caller, after every flow's check. Rejects with a 401 without a live session. */
  caller(request: RequestView): Promise<Principal>;
  /** Ends the request's session, if it has one, and removes the cookie. */
  end(call: FlowCall): Promise<void>;
  /** Ends every session that has the label now. */
  endLabelled(label: string): Promise<void>;
}

/** What `onLogin` returns: fields to lay over the Principal for the whole session. Lists replace. */
export interface LoginResult extends Changes<Omit<Principal, 'user' | 'expiresAt'>> {
  /** Set by a flow's own hook, such as `link`, so that it checks the session too. Pass it on. */
  readonly flowData?: FlowData;
}

/**
 * Maps or refuses somebody whom a provider has signed in. `{}` accepts them as they are, and
 * anything but an object refuses. So does throwing an AuthError or a FlowError, with its code.
 */
export type OnLogin<TClaims = Claims> = (
  principal: Principal<TClaims>,
  context: {
    /** The `name` of the login. */
    readonly name: string;
    readonly request: Request;
    /** The provider's access token, if it gave one. Some providers put roles only there. */
    readonly accessToken?: string;
  },
) => Awaitable<LoginResult | null>;
