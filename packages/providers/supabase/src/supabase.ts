import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import {
  type CommonOptions,
  issuerOption,
  listOrNullOption,
  type PrincipalFields,
} from '@bearerkit/core/extend';
import {
  definePreset,
  flagOption,
  isObject,
  listOption,
  type PresetData,
  type PresetFactory,
  textOption,
} from '@bearerkit/core/internal';
import {
  apiKeyHint,
  idTokenCheck,
  oauthAppCheck,
  setupHint,
  signedUpCheck,
  userTokenCheck,
} from './checks.ts';
import { projectUrl } from './project-url.ts';

/** The claims of a Supabase session's access token. */
export interface SupabaseClaims extends JwtClaims {
  readonly sub: string;
  /** A Postgres role, usually `authenticated`. */
  readonly role: string;
  /** Empty for a user without one. */
  readonly email?: string;
  readonly phone?: string;
  /** `aal2` after a second factor. */
  readonly aal?: 'aal1' | 'aal2';
  readonly amr?: readonly (string | { readonly method: string; readonly timestamp: number })[];
  readonly session_id?: string;
  readonly is_anonymous?: boolean;
  /** Only admins can write it. */
  readonly app_metadata?: Claims;
  /** Users can write it, so never authorize by it. */
  readonly user_metadata?: Claims;
  /** In the tokens of OAuth apps, as is `scope`. */
  readonly client_id?: string;
  readonly scope?: string;
}

/** The options of {@link supabase}. */
export interface SupabaseOptions<TSchema = unknown> extends CommonOptions<SupabaseClaims, TSchema> {
  /** The project URL, such as `https://qwertyuiopasdfghjklz.supabase.co`. */
  url: string | URL;
  /** The legacy JWT secret, while the project still signs with it. The key set works beside it. */
  secret?: string | Uint8Array;
  /** Admits anonymous sign-ins, which anybody can make. */
  allowAnonymous?: boolean;
  /** The apps of the project's OAuth server that may call as its users, or `'any'`. Default: none. */
  oauthClients?: string | readonly string[];
}

// The defaults of the local stack and of the Docker set-up both end in this.
const EXAMPLE_SECRET = 'super-secret-jwt-token-with-at-least-32-characters-long';
const LOCAL_STACK = /^(http:|https:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/;

// Taking a public value, such as the anon key, for the secret would let anybody sign tokens.
function secretOption(value: SupabaseOptions['secret'], auth: string): SupabaseOptions['secret'] {
  if (typeof value !== 'string') return value;
  const secret = textOption('secret', value);
  if (secret.includes(EXAMPLE_SECRET) && !LOCAL_STACK.test(auth)) {
    throw new ConfigError(
      'secret',
      "is the local stack's, which everybody knows, and `url` is not local. Give the project's own, or leave it out.",
    );
  }
  if (!/\bsb_(publishable|secret)_|\beyJ[\w-]+\.[\w-]+\./.test(secret)) return secret;
  throw new ConfigError('secret', 'is an API key. Give the legacy JWT secret, or leave it out.');
}

// The local stack calls itself 127.0.0.1, whichever name it was reached by.
function spellingsOf(issuer: string): string[] {
  return [...new Set([issuer.replace(/^http:\/\/localhost(?=[:/])/, 'http://127.0.0.1'), issuer])];
}

function map(claims: Claims): PrincipalFields {
  return {
    subject: claims.sub,
    kind: 'user',
    clientId: claims.client_id,
    scopes: claims.scope,
    roles: isObject(claims.app_metadata) ? claims.app_metadata.roles : undefined,
    email: claims.email,
  };
}

function describe(options: SupabaseOptions): PresetData {
  const auth = `${projectUrl(options.url, options.allowHttp)}/auth/v1`;
  const issuers = issuerOption(options.issuer ?? spellingsOf(auth));
  const secret = secretOption(options.secret, auth);
  const allowAnonymous = flagOption('allowAnonymous', options.allowAnonymous);
  const { audience = 'authenticated', oauthClients = options.allowedClients } = options;
  const apps = oauthClients === undefined ? [] : listOption('oauthClients', oauthClients);
  return {
    issuers,
    audiences: listOrNullOption('audience', audience),
    algorithms: ['ES256', 'ES512', 'RS256', 'RS512', 'EdDSA', 'HS256'],
    keyLocation: [`${auth}/.well-known/jwks.json`],
    checks: [
      userTokenCheck,
      ...(allowAnonymous ? [] : [signedUpCheck]),
      ...(apps.length === 1 && apps[0] === 'any' ? [] : [oauthAppCheck(apps)]),
    ],
    map,
    hints: [apiKeyHint, setupHint(issuers, secret !== undefined)],
    options: { ...options, secret },
    provider: {
      discoveryUrl: `${auth}/.well-known/openid-configuration`,
      login: {
        scopes: ['openid', 'email', 'phone', 'profile'],
        clientAuth: 'basic',
        idToken: {
          issuers,
          checks: [idTokenCheck(allowAnonymous)],
          // With confirmation off, `email_verified` is true for any address.
          map: () => ({ emailVerified: false, incomplete: ['roles', 'groups', 'permissions'] }),
        },
      },
    },
  };
}

/**
 * Verifies the access tokens of a Supabase project's users, and never its API keys.
 * `supabase.fromEnv()` reads `SUPABASE_URL` and, if set, `SUPABASE_JWT_SECRET`.
 *
 * @example
 * const verifier = supabase({ url: 'https://qwertyuiopasdfghjklz.supabase.co' });
 */
export const supabase: PresetFactory<SupabaseOptions, SupabaseClaims> =
  /* @__PURE__ */ definePreset(
    'supabase',
    describe,
    { url: 'text', allowAnonymous: 'flag', oauthClients: 'list' },
    { secret: { kind: 'text', variable: 'SUPABASE_JWT_SECRET' } },
  );
