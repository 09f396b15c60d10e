import { type Claims, ConfigError, type Denial, type JwtClaims } from '@bearerkit/core';
import {
  type ClaimCheck,
  type CommonOptions,
  type Hint,
  listOrNullOption,
  type PrincipalFields,
} from '@bearerkit/core/extend';
import {
  choiceOption,
  clientCheck,
  definePreset,
  type PresetData,
  type PresetFactory,
  quote,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { clientIdsOption, poolIssuers } from './pool.ts';

/** The claims of a user pool's access and ID tokens. */
export interface CognitoClaims extends JwtClaims {
  readonly sub: string;
  readonly token_use: 'access' | 'id';
  readonly client_id?: string;
  readonly scope?: string;
  /** In a user's access token. */
  readonly username?: string;
  /** In an ID token. */
  readonly 'cognito:username'?: string;
  readonly 'cognito:groups'?: readonly string[];
  /** IAM roles, not the app's. */
  readonly 'cognito:roles'?: readonly string[];
  readonly email?: string;
  readonly email_verified?: boolean | 'true' | 'false';
  readonly auth_time?: number;
  /** Names the sign-in, and stays the same through refreshes. */
  readonly origin_jti?: string;
  /** Always text. Users can change those that their app client may write. */
  readonly [attribute: `custom:${string}`]: string | undefined;
}

/** The options of {@link cognito}. */
export interface CognitoOptions<TSchema = unknown> extends CommonOptions<CognitoClaims, TSchema> {
  /** Such as `eu-west-1_Ab12Cd34E`. The pool's ARN works too. */
  userPoolId: string;
  /** The app clients whose tokens are accepted. */
  clientId: string | readonly string[];
  /** Default: `'access'`. */
  tokenUse?: 'access' | 'id' | 'any';
  /**
   * The `resource` that access tokens must be bound to. Unset, they must be bound to none; `null`
   * accepts both.
   */
  audience?: string | readonly string[] | null;
}

const clientOf = (claims: Claims): unknown =>
  claims.token_use === 'id' ? claims.aud : claims.client_id;

function map(claims: Claims): PrincipalFields {
  return {
    subject: claims.sub,
    kind: claims.token_use === 'access' && claims.username === undefined ? 'machine' : 'user',
    clientId: clientOf(claims),
    actor: claims.act,
    scopes: claims.scope,
    groups: claims['cognito:groups'],
    email: claims.email,
    emailVerified: claims.email_verified,
  };
}

function tokenUseCheck(wanted: string): ClaimCheck {
  return {
    check: 'token_use',
    code: 'token_type_mismatch',
    problem({ token_use: found }) {
      if (found !== 'access' && found !== 'id') {
        return `The token's \`token_use\` is ${quote(found)}: it is neither an access nor an ID token.`;
      }
      if (found === wanted || wanted === 'any') return undefined;
      return found === 'id'
        ? "This is an ID token. Send the access token, or set `tokenUse: 'id'`."
        : "This is an access token, and `tokenUse` is 'id'. Send the ID token.";
    },
  };
}

function resourceCheck(audiences: readonly string[] | undefined): ClaimCheck {
  return {
    check: 'aud',
    code: 'audience_mismatch',
    problem({ token_use, aud, client_id }) {
      if (token_use !== 'access') return undefined;
      if (!audiences) {
        // A Lambda trigger may add the client's id as `aud`, which binds the token to no API.
        return aud === undefined || aud === client_id
          ? undefined
          : `The token is bound to the API ${quote(aud)}. If that is this one, set \`audience\`.`;
      }
      if ([aud].flat().some((item) => audiences.includes(item as string))) return undefined;
      return aud === undefined
        ? 'A Cognito access token has no `aud` unless the sign-in sent `resource=<API URL>`. Send that, or drop `audience`: `clientId` already ties tokens to your app.'
        : `The token's \`aud\` is ${quote(aud)}, not ${quote(audiences)}. Send that as \`resource\` at sign-in.`;
    },
  };
}

function otherPoolHint(issuers: readonly string[]): Hint {
  const poolOf = (iss: string): string => iss.slice(iss.lastIndexOf('/'));
  return ({ code, claims }) => {
    const iss = claims?.iss;
    if (code !== 'issuer_mismatch' || typeof iss !== 'string') return undefined;
    return issuers.some((issuer) => poolOf(issuer) === poolOf(iss)) && claims?.token_use
      ? `The token names this pool at another address, ${quote(iss)}. If that is your replica or emulator, list it in \`issuer\`.`
      : undefined;
  };
}

function adjustDenial(denial: Denial, { scope }: Claims): Denial {
  if (denial.code !== 'insufficient_scope' || scope !== 'aws.cognito.signin.user.admin')
    return denial;
  const hint = 'A token from InitiateAuth has no custom scopes. Use managed login, or hasGroup().';
  return { ...denial, hint };
}

function describe(options: CognitoOptions): PresetData {
  const issuers = poolIssuers(options);
  const clientIds = clientIdsOption(options.clientId);
  const tokenUse = choiceOption('tokenUse', options.tokenUse, ['access', 'id', 'any']);
  const audiences =
    options.audience === undefined ? undefined : listOrNullOption('audience', options.audience);
  if (audiences && tokenUse === 'id') {
    throw new ConfigError('audience', "is for access tokens. An ID token's `aud` is `clientId`.");
  }
  const resource = audiences?.find((audience) => URL.canParse(audience));
  return {
    issuers,
    audiences: null,
    algorithms: ['RS256'],
    keyLocation: issuers.map((issuer) => `${withoutFinalSlash(issuer)}/.well-known/jwks.json`),
    keyLocationOf: ({ iss }) => issuers.indexOf(iss as string),
    checks: [
      tokenUseCheck(tokenUse),
      clientCheck(clientIds, clientOf, 'clientId'),
      ...(audiences === null ? [] : [resourceCheck(audiences)]),
    ],
    map,
    hints: [otherPoolHint(issuers)],
    adjustDenial,
    provider: {
      login: {
        // The code flow always gives a refresh token, and `offline_access` is an invalid scope.
        scopes: ['openid', 'email', 'profile'],
        parameters: resource === undefined ? undefined : { resource },
        clientAuth: 'basic',
        idToken: { issuers, checks: [tokenUseCheck('id')], map },
      },
      logout: { url: '/logout', returnParameter: 'logout_uri', sendsIdToken: false },
      // Without scopes, a token has all that the client may use at any API.
      clientCredentials: { clientAuth: 'basic', target: 'scope', needsScopes: true },
      exchange: { clientAuth: 'basic', target: 'audience' },
    },
  };
}

/**
 * Verifies the tokens of an Amazon Cognito user pool. `cognito.fromEnv()` reads
 * `COGNITO_USER_POOL_ID` and `COGNITO_CLIENT_ID`.
 *
 * @example
 * const verifier = cognito({ userPoolId: 'eu-west-1_Ab12Cd34E', clientId: '4k2m9q7r1s5t8v3w' });
 */
export const cognito: PresetFactory<CognitoOptions, CognitoClaims> = /* @__PURE__ */ definePreset(
  'cognito',
  describe,
  { userPoolId: 'text', clientId: 'list', tokenUse: 'text' },
);
