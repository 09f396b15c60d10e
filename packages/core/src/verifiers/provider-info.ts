import type { TokenProfile } from '../jwt/profile.ts';
import type { Claims, PrincipalFields } from '../principal/principal.ts';
import { textOption } from '../support/options.ts';
import { urlOption, withoutFinalSlash } from '../support/urls.ts';
import {
  type Environment,
  type EnvOption,
  type EnvOptions,
  inCapitals,
  withFromEnv,
} from './from-env.ts';
import {
  type CommonOptions,
  checkPresetOptions,
  createPresetVerifier,
  type Preset,
} from './jwt-verifier.ts';
import type { Verifier } from './verifier.ts';

/** A provider's addresses and quirks as plain data, so that flows repeat none of them. */
export interface ProviderInfo {
  /** The preset's name, such as `auth0`. */
  readonly name: string;
  /** The form of the issuer that goes in the Principal, or a template for many tenants. */
  readonly issuer: string;
  readonly discoveryUrl?: string;
  /** The `aud` of a client's assertion. Default: the URL that it is sent to. */
  readonly assertionAudience?: string;
  /** Absent where the provider has no OpenID Connect login. */
  readonly login?: {
    /** Scopes to ask for by default, with `offline_access` where refresh needs it. */
    readonly scopes: readonly string[];
    /** The default scopes also hold the login's own client id. */
    readonly clientIdAsScope?: boolean;
    /** ID tokens may lack profile claims, so a login asks userinfo for them. */
    readonly thinIdTokens?: boolean;
    /** Levels are asked for as this claim of the ID token, in place of `acr_values`. */
    readonly levelClaim?: string;
    /** Further parameters of the authorization request, such as `audience`. */
    readonly parameters?: Readonly<Record<string, string>>;
    /** The claim of the ID token that matches the Principal's subject. Default: `sub`. */
    readonly subjectClaim?: string;
    /** How the client secret is sent. */
    readonly clientAuth: 'basic' | 'post';
    /**
     * What an ID token must meet for a sign-in to admit the same people as the preset: the issuer's
     * spellings or tenants, and checks such as an organization's. Default: `issuer` alone.
     */
    readonly idToken?: Pick<TokenProfile, 'issuerMatcher' | 'keyRestriction' | 'checks'> & {
      readonly issuers: readonly string[];
      /** The app's other clients, which may be the `azp` of a token for the login's client. */
      readonly authorizedParties?: readonly string[];
      /** Fields to lay over the standard mapping of an ID token, such as groups under another name. */
      map?(claims: Claims): PrincipalFields;
    };
  };
  /** Absent where the provider has no logout page. */
  readonly logout?: {
    /** Absolute, or a path on the authorization endpoint's host. Default: from discovery. */
    readonly url?: string;
    /** The parameter that says where to return, such as `post_logout_redirect_uri`. */
    readonly returnParameter: string;
    readonly sendsIdToken: boolean;
    /** The page fails without the ID token, so it is sent however long the URL becomes. */
    readonly needsIdToken?: boolean;
  };
  /** Absent where the provider has no client-credentials grant. */
  readonly clientCredentials?: {
    /** Default: from discovery. */
    readonly tokenUrl?: string;
    readonly clientAuth: 'basic' | 'post';
    /**
     * How a client names the API. `scope`: only by its scopes. `audience`: by a parameter of that
     * name. `default scope`: by the one scope `<audience>/.default`.
     */
    readonly target: 'scope' | 'audience' | 'default scope';
    /** The API that this preset protects. A token for it also gets `parameters`. */
    readonly audience?: string;
    readonly needsScopes?: boolean;
    /** Further fields that a token for the preset's own API needs, such as its organization. */
    readonly parameters?: Readonly<Record<string, string>>;
  };
  /** Absent where the provider exchanges no tokens. What is not said here follows RFC 8693. */
  readonly exchange?: {
    /** May hold `{claim}`, which is filled from the caller's token. Default: from discovery. */
    readonly tokenUrl?: string;
    readonly clientAuth: 'basic' | 'post';
    readonly target: 'audience' | 'default scope';
    readonly needsScopes?: boolean;
    /** Fields of the request, which may replace its `grant_type`. */
    readonly parameters?: Readonly<Record<string, string>>;
    /** The field for the caller's token, in place of `subject_token` and its type. */
    readonly tokenField?: string;
  };
  /** Absent where the provider transmits no Shared Signals. */
  readonly signals?: {
    /** The spellings of `iss` in its events and their subjects, which may not be that of its tokens. */
    readonly issuers: readonly string[];
    /** The document that names the keys of its events. */
    readonly configurationUrl: string;
    /** The `aud` of its events, where the receiver cannot choose it. */
    readonly audiences?: readonly string[];
  };
}

/** What a preset returns. */
export interface ProviderVerifier<TClaims> extends Verifier<TClaims> {
  readonly provider: ProviderInfo;
}

type WithoutClaimTypes<TOptions> = Omit<TOptions, 'schema' | 'map' | 'isRevoked'>;

/** A preset: a function of its options, whose `schema` adds to the types of its claims. */
export interface PresetFactory<TOptions, TClaims> {
  <TSchema = unknown>(
    options: WithoutClaimTypes<TOptions> & CommonOptions<TClaims, TSchema>,
  ): ProviderVerifier<TClaims & TSchema>;
  /** Reads the options from `<PROVIDER>_<OPTION>`. `overrides` win over the environment. */
  fromEnv<TSchema = unknown>(
    overrides?: Partial<WithoutClaimTypes<TOptions>> & CommonOptions<TClaims, TSchema>,
    env?: Environment,
  ): ProviderVerifier<TClaims & TSchema>;
}

/** What a provider makes of the user's options. */
export interface PresetData extends Preset {
  /** `issuer` is by default the first of `issuers`, and `discoveryUrl` the usual path under it. */
  readonly provider?: Partial<ProviderInfo>;
  /** The options for core, where the provider has corrected some. */
  readonly options?: object;
}

/**
 * Makes a preset. `own` lists the options that only it has, with how each is read from the
 * environment. `common` is for shared options that it reads in a way of its own.
 */
export function definePreset<TOptions extends object, TClaims>(
  name: string,
  describe: (options: TOptions) => PresetData,
  own: NoInfer<Record<Exclude<keyof TOptions, keyof CommonOptions>, EnvOption>>,
  common?: EnvOptions,
): PresetFactory<TOptions, TClaims> {
  function build(given: object): ProviderVerifier<never> {
    checkPresetOptions(name, given, Object.keys(own) as never[]);
    const { provider, options = given, ...preset } = describe(given as TOptions);
    const issuer = preset.issuers[0] ?? '';
    const discoveryUrl = `${withoutFinalSlash(issuer)}/.well-known/openid-configuration`;
    return {
      ...createPresetVerifier<never, never>(preset, options),
      provider: { name, issuer, discoveryUrl, ...provider },
    };
  }
  return withFromEnv(build, inCapitals(name), { ...own, ...common });
}

/**
 * A provider's address as people paste it: with or without a scheme, a final slash or the path of
 * a well-known document. Gives the URL with a scheme and without the others.
 */
export function addressOption(name: string, value: unknown, allowHttp?: boolean): string {
  const text = textOption(name, value instanceof URL ? value.href : value);
  const url = urlOption(name, text.includes('://') ? text : `https://${text}`, allowHttp);
  const { origin, pathname } = new URL(url);
  return withoutFinalSlash(origin + pathname.replace(/\/\.well-known\/.*/, ''));
}
