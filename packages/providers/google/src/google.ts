import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import { type CommonOptions, issuerOption, type PrincipalFields } from '@bearerkit/core/extend';
import {
  definePreset,
  listOption,
  type PresetData,
  type PresetFactory,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import {
  isServiceAccount,
  mistakeHint,
  personCheck,
  serviceAccountCheck,
  workspaceCheck,
} from './google-checks.ts';

/** The claims of Google's ID tokens. */
export interface GoogleClaims extends JwtClaims {
  readonly sub: string;
  readonly azp?: string;
  /** The Workspace domain. A consumer account has none. */
  readonly hd?: string;
  readonly email?: string;
  readonly email_verified?: boolean;
  readonly name?: string;
  readonly given_name?: string;
  readonly family_name?: string;
  readonly picture?: string;
}

/** The options of {@link google}. */
export interface GoogleOptions<TSchema = unknown> extends CommonOptions<GoogleClaims, TSchema> {
  /** Your apps' OAuth client ids. Required, unless only service accounts call. */
  clientId?: string | readonly string[];
  /** The Workspace domains that people must belong to. Default: any Google account. */
  hostedDomain?: string | readonly string[];
  /** The service accounts that may call, by address or numeric id. Default: none. */
  serviceAccounts?: string | readonly string[];
  /** What those service accounts ask tokens for, such as the API's URL. */
  audience?: string | readonly string[];
}

const ISSUERS = ['https://accounts.google.com', 'accounts.google.com'];
const KEYS = 'https://www.googleapis.com/oauth2/v3/certs';

const optionalList = (name: string, value: unknown): string[] =>
  value === undefined ? [] : listOption(name, value);

function clientIdOption(id: string): string {
  if (id.startsWith('GOCSPX-')) {
    throw new ConfigError('clientId', 'is the secret. The id ends in .apps.googleusercontent.com.');
  }
  if (!/[\s,]/.test(id)) return id;
  throw new ConfigError('clientId', 'holds a space or a comma. Give several ids as a list.');
}

function domainOption(value: string): string {
  const domain = value.toLowerCase().replace(/^@/, '');
  if (/^[\da-z-]+(\.[\da-z-]+)+$/.test(domain) && domain !== 'gmail.com') return domain;
  throw new ConfigError('hostedDomain', 'must be a Workspace domain, such as example.com.');
}

/** Google hosts only these mailboxes. Any other may have changed hands since Google checked it. */
function vouchesForEmail(claims: Claims): boolean {
  const { email, hd } = claims;
  if (email === undefined || isServiceAccount(claims)) return true;
  if (typeof email !== 'string') return false;
  return (typeof hd === 'string' && hd !== '') || /@(gmail|googlemail)\.com$/i.test(email);
}

function map(claims: Claims): PrincipalFields {
  return {
    subject: claims.sub,
    kind: isServiceAccount(claims) ? 'machine' : 'user',
    clientId: claims.azp ?? claims.aud,
    tenant: claims.hd,
    email: claims.email,
    emailVerified: vouchesForEmail(claims) ? claims.email_verified : false,
  };
}

function callersOf(options: Pick<GoogleOptions, 'clientId' | 'serviceAccounts' | 'audience'>) {
  if (options.audience === null) {
    throw new ConfigError('audience', "cannot be null: every app shares Google's issuer.");
  }
  const accounts = optionalList('serviceAccounts', options.serviceAccounts);
  const targets = optionalList('audience', options.audience);
  if (targets.length > 0 && accounts.length === 0) {
    throw new ConfigError(
      'audience',
      "is for `serviceAccounts`. A person's token names `clientId`.",
    );
  }
  const clientIds = (targets.length > 0 ? optionalList : listOption)('clientId', options.clientId);
  return {
    clientIds: clientIds.map(clientIdOption),
    accounts: accounts.map((account) => account.toLowerCase()),
    targets,
  };
}

function describe(options: GoogleOptions): PresetData {
  const { clientIds, accounts, targets } = callersOf(options);
  const audiences = [...clientIds, ...targets];
  const domains = optionalList('hostedDomain', options.hostedDomain).map(domainOption);
  const issuers = issuerOption(options.issuer ?? ISSUERS);
  const workspace = domains.length > 0 ? [workspaceCheck(domains)] : [];
  const home = withoutFinalSlash(issuers[0] as string);
  return {
    issuers,
    audiences,
    algorithms: ['RS256'],
    keyLocation: options.issuer === undefined ? [KEYS] : undefined,
    checks: [
      serviceAccountCheck(accounts),
      ...(targets.length > 0 ? [personCheck(clientIds)] : []),
      ...workspace,
    ],
    map,
    hints: [mistakeHint(issuers, audiences)],
    provider: {
      login: {
        scopes: ['openid', 'email', 'profile'],
        // Google has no `offline_access`. `hd` only narrows the account chooser; the check decides.
        parameters: { access_type: 'offline', ...(domains.length === 1 && { hd: domains[0] }) },
        clientAuth: 'post',
        idToken: {
          issuers,
          // An Android app's token has the web client in `aud`, and its own in `azp`.
          authorizedParties: clientIds,
          checks: [
            serviceAccountCheck([]),
            ...(clientIds.length === 0 ? [personCheck([])] : []),
            ...workspace,
          ],
          map: (claims) => ({ ...map(claims), incomplete: ['roles', 'groups', 'permissions'] }),
        },
      },
      signals: {
        issuers: [`${home}/`, home],
        configurationUrl: `${home}/.well-known/risc-configuration`,
        audiences: clientIds,
      },
    },
  };
}

/**
 * Verifies Google's ID tokens, of people and of the service accounts that you list.
 * `google.fromEnv()` reads `GOOGLE_CLIENT_ID` and, if set, `GOOGLE_HOSTED_DOMAIN`.
 *
 * @example
 * const verifier = google({ clientId: '1234567890-abc.apps.googleusercontent.com' });
 */
export const google: PresetFactory<GoogleOptions, GoogleClaims> = /* @__PURE__ */ definePreset(
  'google',
  describe,
  { clientId: 'list', hostedDomain: 'list', serviceAccounts: 'list' },
);
