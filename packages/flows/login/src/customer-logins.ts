import { AuthError, ConfigError, FlowError } from '@bearerkit/core';
import {
  createPrincipal,
  defineFlow,
  type FlowOptions,
  type RouteDefinition,
} from '@bearerkit/core/extend';
import {
  asUnavailable,
  checkOptionNames,
  FLOW_OPTIONS,
  fetchOption,
  flagOption,
  functionOption,
  isObject,
  isWithin,
  LRUCache,
  listOption,
  type OnLogin,
  quote,
  singleFlight,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { answerFailure } from './failures.ts';
import { type Login, type LoginParts, loginParts } from './login.ts';
import type { LoginOptions, LoginSettings } from './options.ts';
import { publicFetch } from './public-fetch.ts';
import { formPostRoutes } from './routes/form-post.ts';
import type { LoginData } from './session-data.ts';
import { DEPARTURES, loginSettings, SHARED_OPTIONS } from './settings.ts';
import { ownSessions } from './step-up.ts';

const OF_CUSTOMER = [
  'clientId',
  'clientAuth',
  'privateKey',
  'keyId',
  'assertionAudience',
  'scopes',
  'userInfo',
] as const;

/** One customer's provider, as plain JSON. */
export interface CustomerProvider
  extends Pick<LoginOptions, (typeof OF_CUSTOMER | typeof DEPARTURES)[number]> {
  issuer: string;
  clientSecret?: string;
  /** The domains that you know to be the customer's. Nobody with another email gets in. */
  emailDomains?: readonly string[];
  /** Admits people outside `emailDomains` to the tenant too. Their email never counts as verified. */
  allowGuests?: boolean;
}

/** The options of {@link customerLogins}. Most are those of `login`. */
export interface CustomerLoginsOptions
  extends FlowOptions,
    Pick<LoginOptions, (typeof SHARED_OPTIONS)[number] | 'fetch' | 'allowHttp'> {
  /** Gives the provider of the customer in `/auth/<name>/login`, or nothing. */
  find(
    name: string,
  ): CustomerProvider | null | undefined | Promise<CustomerProvider | null | undefined>;
  /** Lets a customer's provider be at a loopback or private address, and so lets them probe those. */
  allowInnerAddresses?: boolean;
}

type Shared = Omit<CustomerLoginsOptions, 'find' | 'allowInnerAddresses'>;

interface Known {
  readonly json: string;
  readonly parts: LoginParts;
  readonly askedAt: number;
}

const DATA_NAME = 'customer-login';
const NAME = /^[a-z\d_-]{1,40}$/;
const FRESH_MS = 60_000;
const MAX_CUSTOMERS = 1000;

/** A customer runs their provider and can have it say anything, so it grants no rights by itself. */
function withinCustomer(
  name: string,
  domains: readonly string[],
  allowGuests: boolean,
  onLogin: OnLogin = () => ({}),
): OnLogin {
  return async (stated, context) => {
    const domain = /^[^@]+@([\w.-]+)$/.exec(stated.email ?? '')?.[1]?.toLowerCase();
    const isWithinDomains = domains.includes(domain ?? '');
    // A provider such as Google serves the whole world, and lets anybody claim an address.
    const isMember = isWithinDomains && stated.emailVerified !== false;
    if (domains.length > 0 && !isMember && !allowGuests) {
      throw new FlowError(403, 'login_refused', 'This account may not sign in.', {
        hint: 'The email is unverified or outside `emailDomains`. To admit such people, give the customer `allowGuests: true`.',
      });
    }
    const limits = {
      tenant: name,
      scopes: [],
      roles: [],
      groups: [],
      permissions: [],
      ...(!isWithinDomains && { emailVerified: false }),
    };
    const result = await onLogin(
      createPrincipal({ ...stated, ...limits, incomplete: [] }),
      context,
    );
    if (!isObject(result)) return result;
    // `undefined` would leave what the provider said in place of the limit.
    const lifted = Object.entries(limits).filter(([field]) => result[field] === undefined);
    return { ...result, ...Object.fromEntries(lifted) };
  };
}

function customerParts(shared: Shared, name: string, json: string): LoginParts {
  const found: CustomerProvider = JSON.parse(json);
  checkOptionNames('a customer', found, [
    ...OF_CUSTOMER,
    ...DEPARTURES,
    'issuer',
    'clientSecret',
    'emailDomains',
    'allowGuests',
  ]);
  const { emailDomains = [], allowGuests, ...provider } = found;
  // Loopback, which may use plain http elsewhere, is this server and not the customer's.
  if (!shared.allowHttp && !/^https:/i.test(provider.issuer)) {
    throw new ConfigError('issuer', 'must use https.');
  }
  // Customers may share a `privateKey`, and one must not get assertions that another's provider takes.
  const { issuer, assertionAudience = issuer } = provider;
  if (!`${assertionAudience}/`.startsWith(`${withoutFinalSlash(String(issuer))}/`)) {
    throw new ConfigError('assertionAudience', "must be the customer's issuer, or a URL below it.");
  }
  const domains = emailDomains.length === 0 ? [] : listOption('emailDomains', emailDomains);
  const onLogin = withinCustomer(
    name,
    domains.map((domain) => domain.toLowerCase()),
    flagOption('allowGuests', allowGuests),
    shared.onLogin,
  );
  return loginParts({
    ...loginSettings({ ...shared, ...provider, name, onLogin }),
    dataName: DATA_NAME,
    isCustomer: true,
  });
}

/** Asks `find` at most once a minute for a customer, and keeps their login while it is unchanged. */
function directory(
  find: CustomerLoginsOptions['find'],
  shared: Shared,
  { inTime, sessions: { now } }: LoginSettings,
): (name: string | undefined) => Promise<LoginParts | undefined> {
  const known = new LRUCache<string, Known>({ max: MAX_CUSTOMERS });
  const share = singleFlight<LoginParts | undefined>();

  async function load(name: string): Promise<LoginParts | undefined> {
    const askedAt = now();
    const found = await inTime('`find`', find(name));
    if (!found) return void known.delete(name);
    // A database gives `null` for what is not set.
    const json = JSON.stringify(found, (_key, value) => value ?? undefined);
    const before = known.get(name);
    const parts = before?.json === json ? before.parts : customerParts(shared, name, json);
    known.set(name, { json, parts, askedAt });
    return parts;
  }

  return async (name = '') => {
    if (!NAME.test(name)) return undefined;
    const entry = known.get(name);
    if (entry && isWithin(entry.askedAt, FRESH_MS, now())) return entry.parts;
    return share(name, () => load(name)).catch((error: unknown) => {
      if (!(error instanceof ConfigError)) throw asUnavailable(error, '`find`');
      const hint = `The provider of ${quote(name)} is not usable: ${error.message}`;
      throw new AuthError('provider_unavailable', { hint });
    });
  };
}

/**
 * Signs people in through their organization's own provider, which is looked up at run time. The
 * Principal's `tenant` is the customer's name.
 *
 * @example
 * app.use(mount(session, customerLogins({ sessions: session, find: (name) => providers.get(name) })));
 */
export function customerLogins(options: CustomerLoginsOptions): Login {
  const own = ['find', 'allowInnerAddresses', 'fetch', 'allowHttp'] as const;
  checkOptionNames('customerLogins', options, [...own, ...SHARED_OPTIONS, ...FLOW_OPTIONS]);
  const { find, allowInnerAddresses = options.allowHttp, ...given } = options;
  const fetch = fetchOption(options.fetch);
  const isOpen = flagOption('allowInnerAddresses', allowInnerAddresses);
  const shared = { ...given, fetch: isOpen ? fetch : publicFetch(fetch) };
  if (!functionOption('find', find)) throw new ConfigError('find', 'is required.');
  // A stand-in for a customer, so that the shared options are checked at start-up.
  const settings = loginSettings({
    ...shared,
    name: 'any',
    issuer: 'https://any.invalid',
    clientId: 'any',
  });
  const partsOf = directory(find, shared, settings);
  const participantOf = async (data: LoginData | null) => (await partsOf(data?.name))?.participant;
  async function ownerOf(data: LoginData) {
    const participant = await participantOf(data);
    return (await participant?.owns?.(data)) ? participant : undefined;
  }

  settings.sessions.join<LoginData>(DATA_NAME, {
    // Signing out must work while `find` is down. Every other use goes on to `check`.
    owns: (data) => ownerOf(data).then(Boolean, () => true),
    check: async (session) => (await ownerOf(session.data))?.check(session) ?? null,
    signedOut: async (data) =>
      (await participantOf(data).catch(() => undefined))?.signedOut?.(data),
  });

  async function routeOf(name: string, step: string): Promise<RouteDefinition> {
    const route = (await partsOf(name))?.routes.find(({ path }) => path === `/${name}/${step}`);
    if (route) return route;
    throw new FlowError(404, 'login_unknown', 'There is no such sign-in.', {
      hint: `\`find\` gave no provider for ${quote(name)}. A name has small letters, digits, - and _.`,
    });
  }

  const forward = (method: 'GET' | 'POST', step: string): RouteDefinition => ({
    method,
    path: `/:name/${step}`,
    errorPage: () => undefined,
    async handle(call) {
      const { name = '' } = call.params;
      let route: RouteDefinition;
      try {
        route = await routeOf(name, step);
      } catch (error) {
        if (method === 'POST') throw error;
        const returnTo = await call.returnTo();
        const situation = { name: encodeURIComponent(name), returnTo, isFirstTry: false };
        return answerFailure(settings, call, error, situation);
      }
      return route.handle(call);
    },
  });
  const routes = [
    forward('GET', 'login'),
    forward('GET', 'callback'),
    forward('POST', 'backchannel-logout'),
  ];
  return {
    ...ownSessions(settings, DATA_NAME),
    routes: [...defineFlow(settings.flow, routes).routes, ...formPostRoutes(settings, ':name')],
  };
}
