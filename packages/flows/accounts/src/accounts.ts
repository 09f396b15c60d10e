import { type Claims, ConfigError, type Flow, type Method, type Principal } from '@bearerkit/core';
import type { UserStore } from '@bearerkit/core/extend';
import {
  type CallerName,
  joinStandings,
  type LoginResult,
  type Person,
  type Standing,
} from '@bearerkit/core/internal';
import type { RuleView } from './access.ts';
import type { Account } from './account.ts';
import { type Administration, administration } from './administration.ts';
import { principalOf } from './caller.ts';
import { createParts, type Parts } from './context.ts';
import { type AccountFunctions, accountFunctions } from './functions.ts';
import { link } from './operations/link.ts';
import type { AccountsOptions } from './options.ts';
import { type HashingStatus, hashingStatus } from './passwords/hash-queue.ts';
import { accountRoutes } from './routes.ts';
import { tableOf } from './users/existing-users.ts';
import { linksOf } from './users/links.ts';
import type { States } from './users/states.ts';

/** A Flow for `mount`, and a Method for `createAuth`. */
export interface Accounts<TProfile = Record<string, unknown>>
  extends Flow,
    Method<Claims, Account<TProfile>>,
    AccountFunctions<TProfile>,
    Administration<TProfile> {
  /** The `issuer` of its users' Principals and tokens. */
  readonly issuer: string;
  /**
   * An `onLogin` hook. It finds a user by issuer and subject, or else creates one without a
   * password. It joins an account of the same email only if the browser has just signed in to that
   * account, or `providerDomains` allows it. If you wrap it, pass on both arguments and return its
   * whole result.
   */
  readonly link: (
    principal: Principal<unknown>,
    login?: { readonly request: Request; readonly name?: string },
  ) => Promise<LoginResult>;
  /** Only `/confirm` and the routes of second factors, for `mount` in an app that has its own others. */
  readonly factorRoutes: Flow;
  /** How many passwords this process is hashing, and how many wait. It does no I/O. */
  status(): { readonly hashing: HashingStatus };
}

/** The flows that share each UserStore, by issuer. To all of them a user is the same person. */
const flowsOf = new WeakMap<UserStore, Map<string, Standing>>();

/** A user as of today, for the standing and for their API keys. */
async function personOf(
  parts: Parts,
  name: CallerName,
  states?: States,
): Promise<Person<RuleView> | undefined> {
  const { issuer, users, access, notices } = parts;
  const user = await (name.issuer === issuer
    ? users.get(name.subject)
    : users.findByIdentity(name));
  if (!user) return undefined;
  const issuers = [...(flowsOf.get(users)?.keys() ?? [])];
  const principal = principalOf(issuer, user);
  return {
    principal,
    names: [
      ...issuers.map((each) => ({ issuer: each, subject: user.id })),
      ...linksOf(user),
      // By this one, a script that has another `baseUrl` reaches the app's name in the store.
      { issuer: 'bearerkit:user', subject: `${user.id} ${user.createdAt}` },
    ],
    isInAppTable: states !== undefined,
    isAllowed: async (view) => !states?.justEnded.has(user) && access.admits(view, principal, user),
    notice: (type) => notices.send(type, user),
  };
}

/**
 * Keeps user accounts with passwords, and serves the routes that register, sign in and manage them.
 *
 * @example
 * const session = sessions({ store: memoryStore(), baseUrl, loginPage: '/sign-in' });
 * const local = accounts({ users: memoryUsers(), sessions: session });
 * app.use(mount(session, local));
 * app.get('/home', createAuth(local).require(), handler);
 */
export function accounts<TProfile = Record<string, unknown>>(
  options: AccountsOptions<TProfile>,
): Accounts<TProfile> {
  const parts = createParts(options as AccountsOptions);
  const { issuer, users, standing, credentials } = parts;
  const flows = (flowsOf.get(users) ?? new Map()).set(issuer, standing);
  flowsOf.set(users, flows);
  joinStandings(...flows.values());
  const states = tableOf(options.users)?.states;
  states?.enders.push((subject) => standing.end('credentials', [{ issuer, subject }]));
  const admin = administration(parts);
  standing.addDirectory({
    issuer,
    find: (name) => personOf(parts, name, states),
    hasEmail: async (email) => (await admin.findUser(email)) !== undefined,
  });
  return {
    ...(credentials.method as Method<Claims, Account<TProfile>>),
    ...(accountFunctions(parts) as AccountFunctions<TProfile>),
    ...(admin as Administration<TProfile>),
    issuer,
    ...accountRoutes(parts),
    status: () => ({ hashing: hashingStatus() }),
    async link(principal, login) {
      if (credentials.sessions) return link(parts, principal, login);
      throw new ConfigError('link', 'needs `accounts` to have `sessions`, not `jwt`.');
    },
  };
}
