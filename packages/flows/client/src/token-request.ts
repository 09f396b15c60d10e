import { type AuthError, ConfigError, type ProviderInfo } from '@bearerkit/core';
import { issuerOption } from '@bearerkit/core/extend';
import {
  isObject,
  type OAuthEndpoint,
  oauthEndpoint,
  readTokenAnswer,
  urlOption,
} from '@bearerkit/core/internal';
import type { ClientOptions } from './options.ts';

export interface Grant {
  readonly token: string;
  readonly lifetimeSeconds: number;
}

/** How a provider serves one grant. */
type GrantInfo = NonNullable<ProviderInfo['clientCredentials'] | ProviderInfo['exchange']>;

/** A provider with what it says of the one grant that a client uses. */
export type Preset<TGrant = GrantInfo> = ProviderInfo & { readonly grant: TGrant };

// RFC 6749 §5.1 lets a server leave the lifetime out.
const ASSUMED_LIFETIME_SECONDS = 300;
const FIT_FOR_A_HEADER = /^[\x21-\x7e]{1,16384}$/;
const LACKS = {
  clientCredentials: 'has no client-credentials grant as it is set up.',
  exchange: 'exchanges no tokens. If the next API takes the same ones, pass on the caller’s.',
};

export function presetOption<TName extends keyof typeof LACKS>(
  { provider, issuer }: ClientOptions,
  name: TName,
): Preset<NonNullable<ProviderInfo[TName]>> | undefined {
  if (provider === undefined) return undefined;
  const info = (
    isObject(provider) && 'provider' in provider ? provider.provider : provider
  ) as ProviderInfo;
  if (typeof info?.name !== 'string' || typeof info.issuer !== 'string') {
    throw new ConfigError(
      'provider',
      'must be what a preset returns. For any other server, give `issuer`.',
    );
  }
  if (issuer !== undefined)
    throw new ConfigError('issuer', 'cannot be given together with `provider`.');
  const grant = info[name];
  if (grant) return { ...info, grant };
  throw new ConfigError('provider', `is ${info.name}, which ${LACKS[name]}`);
}

function placeOf(options: ClientOptions, preset: Preset | undefined) {
  const tokenUrl = options.tokenUrl ?? preset?.grant.tokenUrl;
  if (tokenUrl !== undefined) return { url: urlOption('tokenUrl', tokenUrl, options.allowHttp) };
  if (preset?.issuer.includes('{')) {
    throw new ConfigError(
      'tokenUrl',
      'is required: the preset trusts many tenants, and a token comes from one.',
    );
  }
  // A preset's document may call the issuer by another of its spellings.
  if (preset?.discoveryUrl) {
    return { discoveryUrl: urlOption('provider', preset.discoveryUrl, options.allowHttp) };
  }
  const issuer = preset?.issuer ?? options.issuer;
  if (issuer !== undefined) return { issuers: issuerOption(issuer) };
  throw new ConfigError('issuer', 'is required, unless you give `provider` or `tokenUrl`.');
}

export function readGrant(answer: Readonly<Record<string, unknown>>): Grant {
  const { accessToken: token, expiresInSeconds } = readTokenAnswer(answer);
  if (token === undefined || !FIT_FOR_A_HEADER.test(token)) {
    throw new Error('the answer has no `access_token` that a header can hold');
  }
  const lifetimeSeconds = expiresInSeconds ?? ASSUMED_LIFETIME_SECONDS;
  if (lifetimeSeconds >= 1) return { token, lifetimeSeconds };
  throw new Error("the answer's `expires_in` is less than a second");
}

/** The provider's token endpoint. `purpose` starts the hint of a failure. */
export function tokenEndpoint(
  purpose: string,
  options: ClientOptions,
  preset: Preset | undefined,
  refusalIn?: (answer: Readonly<Record<string, unknown>>, status: number) => AuthError | undefined,
): OAuthEndpoint {
  const usualAuth = {
    clientAuth: preset?.grant.clientAuth,
    // An assertion that names the preset's issuer must go to no other server.
    assertionAudience: options.tokenUrl === undefined ? preset?.assertionAudience : undefined,
  };
  const place = placeOf(options, preset);
  return oauthEndpoint(
    { purpose, member: 'token_endpoint', ...place, usualAuth, refusalIn },
    options,
  );
}
