import { ConfigError } from '@bearerkit/core';
import type { FlowCall, UserRecord } from '@bearerkit/core/extend';
import type { NewSession, SessionControl } from '@bearerkit/core/internal';
import { asCaller, principalFields, principalOf, type SignIn } from '../caller.ts';
import { forgetPending } from '../factors/pending.ts';
import type { Terms } from '../proofs.ts';
import type { Settings } from '../settings.ts';
import { hasStamp, stampDigest } from '../users/stamps.ts';
import { type Credentials, type RequestRules, stillCounts } from './credentials.ts';

const FORMAT = 1;
const NOT_OURS =
  'The session is not that of a user of this `accounts` flow. Give its `link` to the login as `onLogin`, or give `sessions` itself to createAuth to take the sessions of every flow.';

interface SessionData extends SignIn {
  readonly version: number;
  readonly id: string;
  readonly stamp: string;
  /** In seconds. Only earlier releases stored it here, and not in the session itself. */
  readonly endsAt?: number;
}

const participantName = (issuer: string): string => `accounts ${issuer}`;

/** What ties a session to a user, so that each request checks the user afresh. */
export function sessionData(
  issuer: string,
  user: UserRecord,
  { endsAt: _inSession, ...signIn }: Terms,
): Record<string, SessionData> {
  const data = { version: FORMAT, id: user.id, stamp: user.securityStamp, ...signIn };
  return { [participantName(issuer)]: data };
}

/** Makes a session one that this flow ends at first sight. */
export const deadSessionData = (issuer: string): Record<string, null> => ({
  [participantName(issuer)]: null,
});

export function sessionCredentials(
  control: SessionControl,
  settings: Settings,
  rules: RequestRules,
): Credentials {
  const { users, issuer, now } = settings;
  const name = participantName(issuer);
  const isOver = (endsAt = Infinity): boolean => now() >= endsAt * 1000;
  // Kept by request, so that it holds whatever an `onLogin` makes of the result of `link`.
  const holds = new WeakMap<Request, (call: FlowCall, session: NewSession) => Promise<never>>();
  control.join<SessionData | null, UserRecord | undefined>(name, {
    stepsUpAtLoginPage: true,
    async beforeStart(call, session) {
      await holds.get(call.request)?.(call, session);
      const data = session.flowData?.[name] as SessionData | undefined;
      if (data) {
        forgetPending(settings, call);
        return [{ issuer, subject: data.id }];
      }
      if (session.principal.issuer !== issuer) return undefined;
      // Nothing would check such a session against the user, so it would outlive them.
      throw new ConfigError(
        'principal',
        'names a user of `accounts`, and has not passed its checks. In `onLogin`, return the whole result of `link`. Elsewhere, call `signIn` of `accounts`.',
      );
    },
    async summary(data) {
      if (data?.version !== FORMAT) return null;
      return { id: data.id, stamp: await stampDigest(data.stamp), endsAt: data.endsAt };
    },
    async isLive(summary) {
      const { id, stamp, endsAt } = (summary ?? {}) as Partial<SessionData>;
      const user = id !== undefined && !isOver(endsAt) && (await users.get(id));
      return !!user && (await stampDigest(user.securityStamp)) === stamp;
    },
    load: async (data) => (data?.version === FORMAT ? users.get(data.id) : undefined),
    async check({ data, loaded: user, principal, request, changed }) {
      if (!data || !user || !hasStamp(user, data.stamp) || isOver(data.endsAt)) return null;
      const fields = principalFields(issuer, user, data, principal.claims);
      const expiresAt = data.endsAt && Math.min(data.endsAt, principal.expiresAt ?? Infinity);
      const caller = changed(Object.assign(fields, { expiresAt }));
      return (await stillCounts(rules, request, caller, user, data)) ? { principal: caller } : null;
    },
  });
  const method = control.methodOf(name, NOT_OURS);
  return {
    method,
    routes: [],
    caller: async ({ view }) => asCaller(issuer, await control.caller(view)),
    signOut: (call) => control.end(call),
    async issue(call, user, terms, { held, deliver }) {
      const session = held ?? { principal: principalOf(issuer, user) };
      const flowData = { ...session.flowData, ...sessionData(issuer, user, terms) };
      const limit = terms.endsAt && Math.min(terms.endsAt * 1000, session.endsAt ?? Infinity);
      const endsAt = limit ?? session.endsAt;
      const { token } = await control.start(call, { ...session, flowData, endsAt }, { deliver });
      return token ? { token } : {};
    },
    sessions: {
      hasBearer: control.hasBearer,
      deliveryOf: ({ view }) => (method.find(view)?.from === 'header' ? 'token' : undefined),
      successor: ({ view }) => control.successor(view),
      hold: (request, keep) => void holds.set(request, keep),
    },
  };
}
