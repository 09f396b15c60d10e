import type { Claims, DecodedJwt } from '@bearerkit/core';
import type { Options, ProviderName } from './catalog.ts';
import { type Clues, findRecipe, type Recipe, textOf } from './recipes.ts';

/** Who seems to have issued a token. All of it is the token's own word. */
export interface Origin {
  readonly provider: ProviderName;
  readonly isIdToken: boolean;
  /** The preset's options that would accept it. */
  readonly options: Options;
  /** Why no options would. */
  readonly obstacle?: string;
  readonly recipe?: Recipe;
}

type Recogniser = (clues: Clues) => Origin | undefined;

const PROVIDERS_OWN_AUDIENCE = /^account$|\/userinfo$/;
const GRAPH = /^00000003-0000-0000-c000-000000000000$|^https:\/\/graph\.microsoft\./;
const ENTRA_HOST =
  /^(login\.(partner\.)?microsoftonline\.(com|us|cn)|sts\.(windows\.net|chinacloudapi\.cn))$/;
const GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;
const TENANT_NAME = 'your-tenant-name';
const CLIENT_ID = '00000000-0000-0000-0000-000000000000';

const poolOf = (iss: string): string | undefined =>
  /\/([a-z][a-z\d-]*_[a-zA-Z\d]+)$/.exec(iss)?.[1];
const grantsNothing = (claims: Claims): boolean =>
  ['scope', 'scp', 'client_id', 'azp', 'appid'].every((name) => claims[name] === undefined);

const loadBalancer: Recogniser = ({ header: { signer, iss, client } }) => {
  if (!textOf(signer).startsWith('arn:')) return undefined;
  const options = { albArn: signer, userPoolId: poolOf(textOf(iss)), clientId: client };
  return { provider: 'cognitoAlb', isIdToken: true, options };
};

const cognito: Recogniser = ({ claims, iss, host, audience }) => {
  if (claims.token_use === undefined || !poolOf(iss)) return undefined;
  const isIdToken = claims.token_use === 'id';
  const own = isIdToken
    ? { clientId: audience, tokenUse: 'id' }
    : {
        clientId: claims.client_id,
        audience: audience === claims.client_id ? undefined : audience,
      };
  const isAws = /^(issuer-)?cognito-idp\.[\w-]+\.amazonaws\.(com|com\.cn|eu)$/.test(host);
  const options = { userPoolId: poolOf(iss), ...own, issuer: isAws ? undefined : iss };
  return { provider: 'cognito', isIdToken, options };
};

const b2c: Recogniser = ({ claims, iss, host, audience }) => {
  const policy = claims.tfp ?? claims.acr;
  const tenantName = /^([\w-]+)\.b2clogin\.com$/.exec(host)?.[1];
  if (!tenantName && !(typeof policy === 'string' && /^b2c_1/i.test(policy))) return undefined;
  const options = {
    tenantName: tenantName ?? TENANT_NAME,
    tenantId: GUID.exec(iss)?.[0],
    clientId: audience,
    policy,
    domain: tenantName ? undefined : host,
  };
  return { provider: 'azureB2c', isIdToken: claims.scp === undefined, options };
};

const entra: Recogniser = ({ claims, host, audience }) => {
  const isIdToken = grantsNothing(claims);
  const uri = textOf(audience);
  const clientId = GUID.exec(uri)?.[0] ?? CLIENT_ID;
  const isUsual = uri === clientId || uri === `api://${clientId}`;
  // Any app of the tenant can get a token without roles, so the preset wants such callers named.
  const hasGrant = claims.scp !== undefined || [claims.roles ?? []].flat().length > 0;
  const ids = {
    tenantId: claims.tid,
    clientId,
    audience: isUsual ? undefined : audience,
    allowedClients: hasGrant ? undefined : (claims.azp ?? claims.appid),
  };
  if (host.endsWith('.ciamlogin.com')) {
    return { provider: 'azureExternalId', isIdToken, options: { tenantName: TENANT_NAME, ...ids } };
  }
  if (!ENTRA_HOST.test(host)) return undefined;
  const cloud = { us: 'usGovernment', cn: 'china' }[host.slice(-2)];
  const obstacle = GRAPH.test(uri)
    ? 'This token is for Microsoft Graph, which alone can verify it. Ask for a scope of your own API.'
    : undefined;
  return { provider: 'azure', isIdToken, options: { ...ids, cloud }, obstacle };
};

const okta: Recogniser = ({ claims, iss, host, audience }) => {
  const hasShape = claims.ver === 1 && /^(AT|ID)\./.test(textOf(claims.jti));
  if (!hasShape && !/\.(okta|oktapreview|okta-emea|okta-gov)\.com$/.test(host)) return undefined;
  const options = { issuer: iss, audience };
  return { provider: 'okta', isIdToken: claims.cid === undefined, options };
};

const supabase: Recogniser = ({ claims, iss, audience }) => {
  const isApiKey = /^supabase(-demo)?$/.test(iss);
  if (!isApiKey && !(iss.endsWith('/auth/v1') && claims.role !== undefined)) return undefined;
  const options = {
    url: iss.replace(/\/auth\/v1$/, ''),
    audience: audience === 'authenticated' ? undefined : audience,
    allowAnonymous: claims.is_anonymous === true || undefined,
  };
  const obstacle = isApiKey
    ? "This is one of the project's API keys, and names no user. Send the session's access token."
    : undefined;
  return { provider: 'supabase', isIdToken: false, options, obstacle };
};

const google: Recogniser = ({ claims, iss, host, audience }) => {
  if (host === 'securetoken.google.com') {
    const { sign_in_provider: method, tenant } = Object(claims.firebase);
    const allowAnonymous = method === 'anonymous' || undefined;
    const options = { projectId: audience, allowAnonymous, allowedTenants: tenant };
    return { provider: 'firebase', isIdToken: true, options };
  }
  if (!/^(https:\/\/)?accounts\.google\.com$/.test(iss)) return undefined;
  const options = textOf(claims.email).endsWith('.gserviceaccount.com')
    ? { audience, serviceAccounts: claims.email }
    : { clientId: audience, hostedDomain: claims.hd };
  return { provider: 'google', isIdToken: true, options };
};

const keycloak: Recogniser = ({ claims, iss, audience }) => {
  const [, url, realm] = /^(.+)\/realms\/([^/]+)$/.exec(iss) ?? [];
  if (!realm) return undefined;
  const obstacle = audience
    ? undefined
    : "The token's `aud` names no API. Add an Audience mapper to the client or to one of its scopes.";
  const options = { url, realm, audience };
  return { provider: 'keycloak', isIdToken: claims.typ === 'ID', options, obstacle };
};

const auth0: Recogniser = ({ claims, iss, host, audience }) => {
  const hasShape = iss === `https://${host}/` && /^[\w-]+\|.|@clients$/.test(textOf(claims.sub));
  if (!hasShape && !host.endsWith('.auth0.com')) return undefined;
  const options = { domain: host, audience, organization: claims.org_id };
  return { provider: 'auth0', isIdToken: grantsNothing(claims), options };
};

function anyIssuer(clues: Clues): Origin {
  const { header, claims, audience } = clues;
  const recipe = findRecipe(clues);
  const isAccessToken = /at\+jwt$/i.test(header.typ ?? '') || 'scope' in claims;
  const isIdToken = !isAccessToken && ['nonce', 'at_hash'].some((name) => name in claims);
  return {
    provider: 'oidc',
    isIdToken: recipe?.isIdToken ?? isIdToken,
    options: { issuer: claims.iss, audience: audience ?? null, ...recipe?.options },
    obstacle: recipe?.obstacle || undefined,
    recipe,
  };
}

const RECOGNISERS = [loadBalancer, cognito, b2c, entra, okta, supabase, google, keycloak, auth0];

export function recognise({ header, claims }: DecodedJwt): Origin {
  const iss = textOf(claims.iss);
  const host = URL.canParse(iss) ? new URL(iss).host : '';
  const audience = [claims.aud]
    .flat()
    .find((each) => typeof each === 'string' && !PROVIDERS_OWN_AUDIENCE.test(each));
  const clues = { header, claims, iss, host, audience };
  let origin: Origin | undefined;
  for (const recogniser of RECOGNISERS) origin ??= recogniser(clues);
  return origin ?? anyIssuer(clues);
}

/** The stand-ins for what a token does not tell. */
export const PLACEHOLDERS: readonly string[] = [TENANT_NAME, CLIENT_ID];
