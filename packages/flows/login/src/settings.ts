import { ConfigError, type ProviderInfo } from '@bearerkit/core';
import { type FlowSettings, flowSettings, issuerOption } from '@bearerkit/core/extend';
import {
  appOptionsOf,
  checkOptionNames,
  discoveryUrls,
  ENDPOINT_OPTIONS,
  type Fetch,
  FLOW_OPTIONS,
  fetchOption,
  flagOption,
  functionOption,
  hookDeadline,
  isObject,
  joinStandings,
  listOption,
  pageOption,
  quote,
  sessionsOption,
  textOption,
  urlOption,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { authenticationOption, hmacSecretOption } from './client-options.ts';
import { failurePageOption, isLoginRoute, routePath } from './failures.ts';
import type { AppOptions, LoginInfo, LoginOptions, LoginSettings } from './options.ts';
import { parameterSettings } from './parameters.ts';

/** The options that `login` and `customerLogins` both take, besides `fetch` and `allowHttp`. */
export const SHARED_OPTIONS = [
  'sessions',
  'scopes',
  'parameters',
  'forwardParameters',
  'userInfo',
  'onLogin',
  'failurePage',
  'providerLogout',
  'signedOutPage',
  'maxTokenBytes',
  'hookTimeoutSeconds',
  'onEvent',
] as const;

/** The departures from the standard that one provider may be allowed. */
export const DEPARTURES = [
  'allowMissingNonce',
  'trustedAudiences',
  'authorizedParties',
  'allowHmacTokens',
  'allowLogoutWithoutExpiry',
] as const;

const OPTIONS = [
  'name',
  'provider',
  'issuer',
  'discoveryUrl',
  'internalUrl',
  'idTokenRoute',
  'allowUnmetAcr',
  ...ENDPOINT_OPTIONS,
  ...DEPARTURES,
  ...SHARED_OPTIONS,
  ...FLOW_OPTIONS,
] as const;

function nameOption(value: unknown): string {
  const name = textOption('name', value);
  if (/^[\w-]{1,40}$/.test(name)) return name;
  throw new ConfigError('name', `goes in a path, so it must be like "work", not ${quote(name)}.`);
}

function presetOption({ provider, issuer }: LoginOptions): ProviderInfo | undefined {
  if ((provider === undefined) === (issuer === undefined)) {
    throw new ConfigError('issuer', 'or `provider` is required, and only one of them.');
  }
  if (provider === undefined) return undefined;
  const info = (isObject(provider) && 'provider' in provider ? provider.provider : provider) as
    | ProviderInfo
    | undefined;
  if (typeof info?.issuer !== 'string') {
    throw new ConfigError('provider', 'must be a preset, such as okta({ … }). Or give `issuer`.');
  }
  if (info.login) return info;
  throw new ConfigError('provider', `is ${quote(info.name)}, which has no OpenID Connect login.`);
}

function scopesOption(given: unknown, usual: LoginInfo | undefined, clientId: string): string[] {
  const value =
    given ??
    (usual?.clientIdAsScope ? [...usual.scopes, clientId] : usual?.scopes) ??
    'email profile';
  const scopes = listOption('scopes', value).flatMap((each) => each.match(/[^\s,]+/g) ?? []);
  return [...new Set(['openid', ...scopes])];
}

/** Sends the calls that discovery directs to the issuer's public address to its inner one. */
function fetchWithin(
  options: LoginOptions,
  issuer: string,
  preset: ProviderInfo | undefined,
): Fetch {
  const fetch = fetchOption(options.fetch);
  const presets = options.discoveryUrl === undefined ? preset?.discoveryUrl : undefined;
  const inner =
    options.internalUrl === undefined
      ? /^(.*)\/\.well-known\/openid-configuration$/.exec(presets ?? '')?.[1]
      : withoutFinalSlash(urlOption('internalUrl', options.internalUrl, options.allowHttp));
  if (inner === undefined) return fetch;
  const outer = withoutFinalSlash(issuer);
  return (url, init) =>
    fetch(url.startsWith(`${outer}/`) ? inner + url.slice(outer.length) : url, init);
}

/** Behind a proxy that strips a prefix, the app sees its routes without it, but browsers do not. */
function checkLoginPage(flow: FlowSettings, name: string): void {
  const { loginPage = '' } = flow;
  if (isLoginRoute(loginPage, flow) || loginPage !== `${flow.basePath}/${name}/login`) return;
  const cure = `Give ${routePath(flow, `${name}/login`)}.`;
  throw new ConfigError('loginPage', `lacks the path of \`baseUrl\`. ${cure}`);
}

/** Leaving one of these out admits nobody more. */
const MAY_BE_UNDEFINED = [
  'forwardParameters',
  'userInfo',
  'providerLogout',
  'idTokenRoute',
  'authorizedParties',
] as const;

export function loginSettings(options: LoginOptions): LoginSettings {
  checkOptionNames('login', options, OPTIONS, MAY_BE_UNDEFINED);
  const name = nameOption(options.name);
  const sessions = sessionsOption('sessions', options.sessions);
  const flow = flowSettings(options, sessions.settings);
  const flag = (option: keyof LoginOptions): boolean => flagOption(option, options[option]);
  const allowHttp = flag('allowHttp');
  const preset = presetOption(options);
  const [issuer] = issuerOption(preset?.issuer ?? urlOption('issuer', options.issuer, allowHttp));
  const discoveryUrl =
    options.discoveryUrl ?? preset?.discoveryUrl ?? discoveryUrls(issuer as string)[0];
  const signedOutPage = pageOption('signedOutPage', options.signedOutPage) ?? flow.home;
  const clientId = textOption('clientId', options.clientId);
  const listed = (option: 'trustedAudiences' | 'authorizedParties'): string[] =>
    options[option] === undefined ? [] : listOption(option, options[option]);
  const appOptions: AppOptions = appOptionsOf('provider', options.provider);
  const hookTimeoutSeconds = options.hookTimeoutSeconds ?? appOptions.hookTimeoutSeconds;
  const inTime = hookDeadline({ hookTimeoutSeconds });
  checkLoginPage(flow, name);
  joinStandings(sessions.standing, appOptions.isRevoked);
  return {
    name,
    dataName: `login:${name}`,
    sessions,
    flow,
    preset,
    appOptions,
    hookTimeoutSeconds,
    inTime,
    idToken: preset?.login?.idToken ?? { issuers: [issuer as string] },
    discoveryUrl: urlOption('discoveryUrl', discoveryUrl, allowHttp),
    clientId,
    authenticate: authenticationOption(options, { preset, sessions, inTime }),
    scopes: scopesOption(options.scopes, preset?.login, clientId),
    parameters: parameterSettings(options),
    userInfo: options.userInfo === undefined ? undefined : flag('userInfo'),
    allowMissingNonce: flag('allowMissingNonce'),
    allowUnmetAcr: flag('allowUnmetAcr'),
    trustedAudiences: listed('trustedAudiences'),
    authorizedParties: [
      ...listed('authorizedParties'),
      ...(preset?.login?.idToken?.authorizedParties ?? []),
    ],
    hmacSecret: hmacSecretOption(options),
    allowLogoutWithoutExpiry: flag('allowLogoutWithoutExpiry'),
    maxTokenBytes: options.maxTokenBytes,
    redirectUri: `${flow.baseUrl}${flow.basePath}/${name}/callback`,
    onLogin: functionOption('onLogin', options.onLogin),
    failurePage: failurePageOption(options.failurePage, flow),
    chooseFailurePage: typeof options.failurePage === 'function' ? options.failurePage : undefined,
    signedOutUrl: flagOption('providerLogout', options.providerLogout ?? true)
      ? new URL(signedOutPage, flow.baseUrl).href
      : undefined,
    idTokenRoute: flag('idTokenRoute'),
    onEvent: options.onEvent,
    fetch: fetchWithin(options, issuer as string, preset),
    allowHttp,
  };
}
