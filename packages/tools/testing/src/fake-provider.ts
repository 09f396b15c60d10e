import { ConfigError } from '@bearerkit/core';
import {
  checkOptionNames,
  choiceOption,
  clockOption,
  flagOption,
  functionOption,
  numberOption,
  textOption,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { eventRequest } from './events/event-request.ts';
import { KeyRing } from './keys/key-ring.ts';
import type { SavedKeys } from './keys/saved-keys.ts';
import { DEFINITIONS } from './providers/all.ts';
import { DISCOVERY } from './providers/documents.ts';
import { withAddresses, withIssuer } from './providers/overrides.ts';
import type { CoreSettings, Definition, Provider } from './providers/provider.ts';
import { type Fetch, type Handler, interceptFetch, readCall } from './serving/intercept.ts';
import { type Listener, listenOnLoopback, onLoopback, pointingAt } from './serving/listen.ts';
import { findEndpoint, findPage, type Match, type Page, Site } from './serving/site.ts';
import { givenSettings, toEnv } from './settings.ts';
import { AuthorizationServer } from './sign-in/authorization-server.ts';
import { browse } from './sign-in/browse.ts';
import { checkUser, type FakeUser } from './sign-in/user.ts';
import { mint } from './tokens/mint.ts';
import type { FakeProvider, FakeProviderName, FakeSettings } from './types.ts';

type AnySettings = Record<string, unknown> & CoreSettings & { fetch?: Fetch };

const NAMES = Object.keys(DEFINITIONS) as [FakeProviderName, ...FakeProviderName[]];

const overNetwork = (request: Request): Promise<Response> => globalThis.fetch(request);

function configure(
  definition: Definition<AnySettings>,
  settings: AnySettings,
  keys: KeyRing,
): Provider {
  const provider = definition.create(settings, keys);
  const isOverride = settings.issuer !== undefined && !('issuer' in definition.defaults);
  const named = isOverride ? withIssuer(provider, settings.issuer) : provider;
  return withAddresses(named, settings);
}

/**
 * Makes a stand-in for an identity provider from your app's real settings. Its tokens have the
 * provider's real shape and pass through the real verifier.
 *
 * @example
 * const idp = await fakeProvider('cognito', { userPoolId, clientId });
 * const verifier = cognito(idp.options);
 * await verifier.verify(await idp.token({ subject: 'ada', scopes: ['orders/read'] }));
 */
export function fakeProvider<
  Name extends FakeProviderName,
  const Settings extends FakeSettings<Name> | Record<never, never> = Record<never, never>,
>(
  name: Name,
  settings?: Settings & FakeSettings<Name>,
  options?: { readonly signingKeys?: SavedKeys },
): Promise<FakeProvider<Name, Settings>>;
export async function fakeProvider(
  name: FakeProviderName,
  appSettings: unknown = {},
  fakeOptions: { readonly signingKeys?: SavedKeys } = {},
): Promise<unknown> {
  const known = choiceOption('name', textOption('name', name), NAMES);
  const definition = DEFINITIONS[known] as unknown as Definition<AnySettings>;
  checkOptionNames('fakeProvider', fakeOptions, ['signingKeys'], ['signingKeys']);
  const given: AnySettings = givenSettings(appSettings, definition.defaults);
  const now = clockOption(given.now);
  const otherFetch = functionOption('fetch', given.fetch);
  const keys = new KeyRing(definition.keySlots ?? ['rsa'], fakeOptions.signingKeys);
  const site = new Site();
  const issuesAsItself = known === 'oidc' && given.issuer === undefined;

  let settings: AnySettings = { ...definition.defaults, ...given };
  let provider = configure(definition, settings, keys);
  let stopIntercepting: (() => void) | undefined;
  let listener: Promise<Listener> | undefined;
  let origin: string | undefined;

  const authorizationServer = new AuthorizationServer(() => provider, keys, now);

  function pageAt(url: URL, by: Match, request: () => Request): Page | undefined {
    const endpoint = findEndpoint(provider, url, by);
    if (!endpoint) return findPage(provider, url, by);
    return () => authorizationServer.answer(endpoint, request());
  }

  function checkSignIn(user: FakeUser | null | undefined): void {
    if (!provider.signIn) {
      throw new ConfigError(
        'user',
        `cannot sign in: ${provider.title} has no OpenID Connect sign-in. Use \`token()\`.`,
      );
    }
    if (user !== null && user !== undefined) checkUser(provider, user);
  }

  const answerOwn: Handler = (...call) => {
    const { address, signal } = readCall(...call);
    if (!URL.canParse(address)) return undefined;
    const page = pageAt(new URL(address), 'url', () => new Request(...call));
    return page && site.respond(new URL(address), page, signal);
  };

  // Never falls back to the network: a test with a wrong setting must not call the real provider.
  const fetch: Fetch = async (...call) => {
    const { address, signal } = readCall(...call);
    return (
      answerOwn(...call) ??
      otherFetch?.(...call) ??
      site.respond(new URL(address), undefined, signal)
    );
  };

  async function startServer(port: number): Promise<Listener> {
    const server = await listenOnLoopback(port, (request, signal) => {
      const url = new URL(request.url);
      const page = pageAt(url, 'path', () => request);
      return site.respond(url, page && (async () => pointingAt(url.origin, await page())), signal);
    });
    origin = server.url;
    if (issuesAsItself) {
      settings = { ...settings, issuer: origin };
      provider = configure(definition, settings, keys);
    }
    return server;
  }

  const jwksUri = () => (origin ? onLoopback(origin, provider.jwksUri) : provider.jwksUri);

  const fake: Omit<FakeProvider, 'options'> & { options: AnySettings } = {
    get options() {
      return { ...settings, fetch };
    },
    get env() {
      const keyAddress = issuesAsItself && !given.jwksUri ? undefined : jwksUri();
      const served = origin && { discoveryUrl: undefined, jwksUri: keyAddress };
      return toEnv(known, { ...settings, ...served }, definition.envNames);
    },
    get issuer() {
      return provider.issuer;
    },
    get jwksUri() {
      return jwksUri();
    },
    get discoveryUrl() {
      const url = provider.discoveryUrl ?? withoutFinalSlash(provider.issuer) + DISCOVERY;
      return origin ? onLoopback(origin, url) : url;
    },
    get requests() {
      return [...site.requests];
    },
    token: async (options = {}) => mint(provider, options, now()),
    setUser(user) {
      checkSignIn(user);
      authorizationServer.user = user === undefined ? {} : user;
    },
    async signIn(start, options = {}) {
      checkOptionNames('signIn()', options, ['user', 'app'], ['user', 'app']);
      checkSignIn(options.user);
      if (!/^https?:\/\//.test(String(start)) || !URL.canParse(String(start))) {
        throw new ConfigError('url', "must be the whole URL of the app's login route.");
      }
      const app = functionOption('app', options.app) ?? overNetwork;
      return browse(new URL(start), app, (url) => {
        const endpoint = findEndpoint(provider, url, url.origin === origin ? 'path' : 'url');
        if (endpoint !== 'authorization_endpoint') return undefined;
        return site.respond(url, () =>
          authorizationServer.answer(endpoint, new Request(url), options.user),
        );
      });
    },
    async sendEvent(url, { app = overNetwork, ...event } = {}) {
      return app(eventRequest(provider, String(url), event, now()));
    },
    rotateKeys(options = {}) {
      checkOptionNames('rotateKeys()', options, ['withdraw']);
      keys.rotate(flagOption('withdraw', options.withdraw));
    },
    exportKeys: () => keys.save(),
    goDown(outage) {
      site.setOutage(
        choiceOption('outage', outage, ['unavailable', 'unreachable', 'hanging', 'garbage']),
      );
    },
    comeBack: () => site.setOutage(undefined),
    intercept(options: { refuseUnknown?: boolean } = {}) {
      // A hook, as in `beforeEach(idp.intercept)`, passes its context, which is no plain object.
      if (options.constructor === Object)
        checkOptionNames('intercept()', options, ['refuseUnknown']);
      const isStrict = flagOption('refuseUnknown', options.refuseUnknown);
      stopIntercepting?.();
      stopIntercepting = interceptFetch(answerOwn, isStrict);
    },
    async listen(options = {}) {
      checkOptionNames('listen()', options, ['port'], ['port']);
      const port = numberOption('port', options.port, 0, { max: 65_535 });
      if (!Number.isInteger(port)) throw new ConfigError('port', 'must be a whole number.');
      listener ??= startServer(port).catch((error) => {
        listener = undefined;
        throw error;
      });
      const { url } = await listener;
      if (port === 0 || url.endsWith(`:${port}`)) return url;
      throw new ConfigError('port', `cannot change: this fake already listens at ${url}.`);
    },
    async close() {
      stopIntercepting?.();
      site.setOutage(undefined);
      const closing = listener;
      listener = undefined;
      const server = await closing?.catch(() => undefined);
      origin = undefined;
      await server?.close();
    },
  };
  return fake;
}
