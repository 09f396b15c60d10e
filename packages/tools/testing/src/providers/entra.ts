import { createHash } from 'node:crypto';
import type { KeyRing } from '../keys/key-ring.ts';
import type { SigningKey } from '../keys/signing-key.ts';
import {
  type Asked,
  type Endpoints,
  type ExchangeHabits,
  type Habits,
  OAuthError,
  required,
} from '../sign-in/habits.ts';
import type { TokenOptions } from '../tokens/token-options.ts';
import { randomId, spaced, unlessEmpty } from './claims.ts';
import { keySet } from './documents.ts';
import type { Answer, CoreSettings, Draft, Provider, TokenRequest } from './provider.ts';
import { baseUrl, first } from './setting-values.ts';

/** Example identifiers for Entra ID, External ID and B2C. */
export const EXAMPLE = {
  api: 'a1a1a1a1-0000-4000-8000-000000000001',
  tenant: '7e7e7e7e-0000-4000-8000-000000000002',
  caller: 'c1c1c1c1-0000-4000-8000-000000000003',
  user: '0d0d0d0d-0000-4000-8000-000000000004',
  servicePrincipal: '5b5b5b5b-0000-4000-8000-000000000005',
} as const;

/** What the tokens of Entra ID and External ID have a place for. */
export const ENTRA_TOKENS: Pick<Provider, 'carries' | 'advice' | 'lifetimeSeconds'> = {
  lifetimeSeconds: 4500,
  carries: {
    user: ['scopes', 'roles', 'groups', 'email', 'tenant', 'clientId', 'audience'],
    machine: ['roles', 'groups', 'tenant', 'clientId', 'audience'],
    id: ['roles', 'groups', 'email', 'tenant', 'audience'],
  },
  advice: {
    scopes: "Only a user's access token has scopes; an app is granted `roles`.",
    permissions: 'Entra grants `scopes` to users and `roles` to apps.',
  },
};

const MAX_GROUPS = 200;

/** The client id at the end of an application ID URI. */
export const GUID_AT_END: RegExp = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const GRAPH = 'https://graph.microsoft.com';

/** What a client gets that names no API of its own. Only Graph can verify the signature. */
const GRAPH_TOKEN: TokenOptions = {
  audience: '00000003-0000-0000-c000-000000000000',
  header: { nonce: 'q3Zk0Vb1xT0aQ9mE2c' },
  roles: [],
  groups: [],
  forged: true,
};

/** A setting's first id as tokens spell it: in lower case, without braces or `api://`. */
export function firstId(name: string, value: unknown): string {
  return first(name, value)
    .toLowerCase()
    .replaceAll(/^api:\/\/|[{}]/g, '');
}

/** The app that a token is issued to: the one asked for, else one that the settings allow. */
export function callingApp({ clientId }: TokenRequest, { allowedClients }: CoreSettings): string {
  return clientId ?? firstId('allowedClients', allowedClients ?? EXAMPLE.caller);
}

/** A `kid` as long as the SHA-1 certificate thumbprint that Entra uses. */
function entraKid(key: SigningKey): string {
  return key.digest.subarray(0, 20).toString('base64url');
}

/** A key set whose keys have no `alg`. Only v2 keys have an `issuer`. */
export function entraKeySet(keys: KeyRing, more: object): () => Answer {
  const publish = (key: SigningKey) => {
    const kid = entraKid(key);
    return { ...key.jwk, use: 'sig', kid, x5t: kid, ...more };
  };
  return keySet(keys, 'max-age=86400, private', publish);
}

function groupClaims(groups: readonly string[] | undefined, oid: string): object {
  if (!groups || groups.length <= MAX_GROUPS) return { groups: unlessEmpty(groups) };
  const endpoint = `https://graph.microsoft.com/v1.0/users/${oid}/getMemberObjects`;
  return { _claim_names: { groups: 'src1' }, _claim_sources: { src1: { endpoint } } };
}

/** An API at Entra ID or External ID. */
interface EntraApi {
  readonly clientId: string;
  /** The tenant of a token made without options. */
  readonly home: string;
  /** The issuer of a tenant's tokens. */
  issuerOf(tid: string): string;
}

/** A v2 token for an API. */
export function entraDraft(
  request: TokenRequest,
  settings: CoreSettings,
  key: SigningKey,
  api: EntraApi,
): Draft {
  const { shape, email, tenant: tid = api.home, iat, exp } = request;
  const isMachine = shape === 'machine';
  const azp = callingApp(request, settings);
  const oid = request.subject ?? (isMachine ? EXAMPLE.servicePrincipal : EXAMPLE.user);
  const claims = {
    aud: request.audience ?? api.clientId,
    iss: api.issuerOf(tid),
    tid,
    iat,
    nbf: iat,
    exp,
    oid,
    // A user's `sub` differs for each application.
    sub: isMachine
      ? oid
      : createHash('sha256').update(`${api.clientId} ${oid}`).digest('base64url'),
    // An API must refuse a token that was granted nothing, so the defaults grant something.
    scp: shape === 'user' ? spaced(request.scopes ?? ['access_as_user']) : undefined,
    roles: unlessEmpty(request.roles ?? (isMachine ? ['access_as_application'] : [])),
    ...groupClaims(request.groups, oid),
    email,
    uti: randomId(),
    ...(shape !== 'id' && { azp, azpacr: isMachine ? '1' : '0' }),
    preferred_username: email,
    ver: '2.0',
  };
  return { key, header: { typ: 'JWT', alg: 'RS256', kid: entraKid(key) }, claims };
}

/** The `example` of `example`, `example.onmicrosoft.com` or `https://example.b2clogin.com`. */
export function tenantLabel(tenantName: unknown): string {
  return new URL(baseUrl('tenantName', tenantName)).hostname.replace(/\..*/, '');
}

/** The endpoints under a tenant's or a policy's address. */
export function entraEndpoints(base: string): Endpoints {
  return {
    authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
    token_endpoint: `${base}/oauth2/v2.0/token`,
    end_session_endpoint: `${base}/oauth2/v2.0/logout`,
  };
}

/**
 * The API and the scopes that are named as `<application ID URI>/<scope>`. A token has the API's
 * client id in place of its URI, and a fake knows that only for `own` and for URIs that hold it.
 */
export function apiScopes({ scopes }: Asked, own: readonly string[]): TokenOptions | undefined {
  const named = scopes.filter((scope) => scope.includes('/') && !scope.startsWith(GRAPH));
  const uri = named[0]?.replace(/\/[^/]*$/, '');
  if (uri === undefined) return undefined;
  const names = named.map((scope) => scope.slice(uri.length + 1));
  return {
    audience: own.includes(uri) ? undefined : (GUID_AT_END.exec(uri)?.[0] ?? uri),
    scopes: names.includes('.default') ? undefined : names,
  };
}

/** A machine names its API by one scope. */
export function defaultScope(asked: Asked, own: readonly string[]): TokenOptions {
  const [scope, ...others] = asked.scopes;
  if (scope?.endsWith('/.default') && others.length === 0) {
    return apiScopes(asked, own) ?? GRAPH_TOKEN;
  }
  throw new OAuthError('invalid_scope', 'The one scope must be an API followed by /.default.');
}

function onBehalfOf(own: readonly string[]): ExchangeHabits {
  return {
    grantType: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
    tokenField: 'assertion',
    badToken: () => new OAuthError('invalid_grant', 'AADSTS50013: The assertion is not valid.'),
    token(asked, { aud, scp, tid, acrs }) {
      required(asked, 'requested_token_use');
      if (!own.includes(aud as string) && !String(aud).endsWith(asked.clientId)) {
        throw new OAuthError(
          'invalid_grant',
          "AADSTS500131: The assertion's audience is another client.",
        );
      }
      if (scp === undefined) throw new OAuthError('invalid_grant', 'The assertion is of no user.');
      const claims = asked.parameters.get('claims');
      if (claims && ![acrs].flat().some((context) => claims.includes(`"${context}"`))) {
        throw new OAuthError('interaction_required', 'AADSTS50076: Sign in again.', 400, {
          claims,
        });
      }
      // Roles belong to one API.
      const api = apiScopes(asked, own) ?? GRAPH_TOKEN;
      return { ...api, tenant: tid as string, claims: { roles: undefined } };
    },
  };
}

/** How Entra ID and External ID sign people in. `own` are the URIs of the settings' API. */
export function entraHabits(base: string, own: readonly string[]): Habits {
  return {
    endpoints: { ...entraEndpoints(base), userinfo_endpoint: `${GRAPH}/oidc/userinfo` },
    rotation: 'further',
    accessToken: (asked) => apiScopes(asked, own) ?? GRAPH_TOKEN,
    idClaims: ({ scopes }) =>
      scopes.includes('profile') ? {} : { oid: undefined, preferred_username: undefined },
    machineToken: (asked) => defaultScope(asked, own),
    exchange: onBehalfOf(own),
    userInfo({ sub, name, email }, asked) {
      if (!apiScopes(asked, own)) return { sub, name, email };
      throw new OAuthError('invalid_token', 'Userinfo takes only tokens for Microsoft Graph.', 401);
    },
  };
}
