import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import { type CommonOptions, issuerOption, type PrincipalFields } from '@bearerkit/core/extend';
import {
  definePreset,
  flagOption,
  listOption,
  type PresetData,
  type PresetFactory,
  textOption,
} from '@bearerkit/core/internal';
import {
  mistakeHint,
  signedUpCheck,
  signInOf,
  tenantCheck,
  userIdCheck,
} from './firebase-checks.ts';

/** The claims of Firebase's ID tokens. Custom claims sit beside them. */
export interface FirebaseClaims extends JwtClaims {
  readonly sub: string;
  readonly auth_time: number;
  readonly email?: string;
  readonly email_verified?: boolean;
  readonly phone_number?: string;
  readonly name?: string;
  readonly picture?: string;
  readonly firebase: {
    /** Such as `password`, `google.com` or `anonymous`. */
    readonly sign_in_provider: string;
    readonly sign_in_second_factor?: string;
    readonly identities?: Readonly<Record<string, readonly string[] | undefined>>;
    readonly tenant?: string;
  };
}

/** The options of {@link firebase}. */
export interface FirebaseOptions<TSchema = unknown> extends CommonOptions<FirebaseClaims, TSchema> {
  /** Such as `example-app`. */
  projectId: string;
  /** Admits anonymous sign-ins, which anybody can make. */
  allowAnonymous?: boolean;
  /**
   * The Identity Platform tenants that users must belong to. Unset, they must belong to none;
   * `'any'` leaves the check to your rules.
   */
  allowedTenants?: string | readonly string[];
}

const KEYS =
  'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com';

function projectIdOption(value: unknown): string {
  const text = textOption('projectId', value);
  // The issuer and the default domains all hold the id.
  const id = text
    .replace(/^https:\/\/(securetoken\.google\.com\/)?/, '')
    .replace(/(\.firebaseapp\.com|\.web\.app)?\/?$/, '');
  if (/^([a-z\d.-]+\.[a-z]+:)?[a-z][a-z\d-]*$/.test(id)) return id;
  const mistake = /^\d+$/.test(id)
    ? "is the project's number. Its id"
    : 'is not a project id, which';
  throw new ConfigError('projectId', `${mistake} looks like example-app.`);
}

function map(claims: Claims): PrincipalFields {
  return {
    subject: claims.sub,
    kind: 'user',
    tenant: signInOf(claims).tenant,
    email: claims.email,
    emailVerified: claims.email_verified,
  };
}

function describe(options: FirebaseOptions): PresetData {
  const projectId = projectIdOption(options.projectId);
  for (const name of ['audience', 'allowedClients'] as const) {
    if (options[name] === undefined) continue;
    throw new ConfigError(
      name,
      "has no meaning for Firebase's tokens, which name only the project.",
    );
  }
  const issuers = issuerOption(options.issuer ?? `https://securetoken.google.com/${projectId}`);
  const { allowedTenants } = options;
  const tenants = allowedTenants === undefined ? [] : listOption('allowedTenants', allowedTenants);
  return {
    issuers,
    audiences: [projectId],
    algorithms: ['RS256'],
    keyLocation: options.issuer === undefined ? [KEYS] : undefined,
    checks: [
      userIdCheck,
      ...(flagOption('allowAnonymous', options.allowAnonymous) ? [] : [signedUpCheck]),
      ...(tenants.length === 1 && tenants[0] === 'any' ? [] : [tenantCheck(tenants)]),
    ],
    map,
    hints: [mistakeHint(projectId)],
  };
}

/**
 * Verifies the ID tokens of Firebase Authentication. `firebase.fromEnv()` reads
 * `FIREBASE_PROJECT_ID`.
 *
 * @example
 * const verifier = firebase({ projectId: 'example-app' });
 */
export const firebase: PresetFactory<FirebaseOptions, FirebaseClaims> =
  /* @__PURE__ */ definePreset('firebase', describe, {
    projectId: 'text',
    allowAnonymous: 'flag',
    allowedTenants: 'list',
  });
