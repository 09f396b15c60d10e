import type { DecodedJwt } from '@bearerkit/core';
import type { Options } from './catalog.ts';

/** How `createVerifier` serves a provider that has a recipe in the manual and no preset. */
export interface Recipe {
  readonly title: string;
  /** Laid over `issuer` and `audience`. */
  readonly options?: Options;
  /** Options that are functions, as source text. None holds anything from the token. */
  readonly source?: readonly string[];
  readonly isIdToken?: boolean;
  /** Why no call should accept this token. */
  readonly obstacle?: string | false;
  /** The usual mistake. */
  readonly note: string;
}

/** What a token says of where it comes from. */
export interface Clues extends DecodedJwt {
  readonly iss: string;
  readonly host: string;
  /** The first audience that is not the provider's own. */
  readonly audience: unknown;
}

type Recogniser = (clues: Clues) => Recipe | false;

const ADFS = /^https?:\/\/([^/]+)\/adfs(\/services\/trust)?$/i;
const API_SERVER = /^https:\/\/kubernetes\.default\.svc(\.|$)/;

const clerk: Recogniser = ({ claims, iss, host }) =>
  (/^clerk\.|\.clerk\.accounts\.dev$/.test(host) || ('fva' in claims && 'sid' in claims)) && {
    title: 'Clerk',
    options: { jwksUri: `${iss}/.well-known/jwks.json`, allowedClients: claims.azp },
    source: [
      claims.sid === undefined
        ? "claims: { sts: (status) => status !== 'pending' }"
        : "claims: { sid: (sid) => sid !== undefined, sts: (status) => status !== 'pending' }",
    ],
    obstacle:
      claims.sts === 'pending' && 'The session has a task pending, and is not signed in yet.',
    note: 'List the origins of your own pages in `allowedClients`.',
  };

const workos: Recogniser = ({ claims, iss, host }) => {
  const inIssuer = /\/user_management\/(client_\w+)$/.exec(iss)?.[1];
  const clientId = inIssuer ?? claims.client_id ?? 'your-client-id';
  return (
    (host === 'api.workos.com' || inIssuer !== undefined) && {
      title: 'WorkOS',
      options: {
        jwksUri: `https://api.workos.com/sso/jwks/${textOf(clientId)}`,
        allowedClients: claims.client_id,
      },
      note: 'The applications of one environment may share an issuer, so keep `allowedClients`.',
    }
  );
};

const zitadel: Recogniser = ({ claims, host }) =>
  (host.endsWith('.zitadel.cloud') ||
    /^V2_\d+-at_\d+$/.test(textOf(claims.jti)) ||
    Object.keys(claims).some((name) => name.startsWith('urn:zitadel:'))) && {
    title: 'Zitadel',
    isIdToken: claims.jti === undefined,
    // The project's id follows those of its applications.
    options: {
      audience: [claims.aud].flat().at(-1),
      allowedClients: claims.client_id ?? claims.azp,
    },
    source: ['claims: { jti: (id) => id !== undefined }'],
    note: "Use your project's id as `audience`. Any client can ask for it, so keep `allowedClients`.",
  };

const authentik: Recogniser = ({ header, claims, iss }) =>
  (/\/application\/o\/[^/]+\/$/.test(iss) || textOf(claims.acr).startsWith('goauthentik.io/')) && {
    title: 'Authentik',
    isIdToken: claims.azp === undefined,
    options: { claims: { azp: claims.azp } },
    note: textOf(header.alg).startsWith('HS')
      ? 'The provider has no signing key, so it signs with the client secret. Give it a key.'
      : 'Keep the final slash of `issuer`.',
  };

const adfs: Recogniser = ({ claims, iss }) => {
  const [, host, isTrust] = ADFS.exec(iss) ?? [];
  return (
    host !== undefined && {
      title: 'AD FS',
      isIdToken: !isTrust && claims.aud === claims.appid,
      options: { issuer: isTrust ? [`https://${host}/adfs`, iss] : iss },
      source: claims.sub === undefined ? ['map: (claims) => ({ subject: claims.upn })'] : [],
      obstacle:
        (claims.sub ?? claims.upn) === undefined &&
        'The token names no user. Add an issuance rule for `upn` to the Web API.',
      note: 'Discovery and access tokens may name different issuers. `issuer` must list both.',
    }
  );
};

const cloudflare: Recogniser = ({ claims, iss, host }) =>
  host.endsWith('.cloudflareaccess.com') &&
  // Access is also an OpenID Connect provider, whose issuers have a path.
  iss === `https://${host}` && {
    title: 'Cloudflare Access',
    options: { jwksUri: `${iss}/cdn-cgi/access/certs`, claims: { type: 'app' } },
    source: ['map: (claims) => ({ subject: claims.sub || claims.common_name })'],
    obstacle: claims.type !== 'app' && "This is not an application's token, whose `type` is `app`.",
    note: 'It comes in the header Cf-Access-Jwt-Assertion. A service token has an empty `sub`.',
  };

const iap: Recogniser = ({ iss }) =>
  iss === 'https://cloud.google.com/iap' && {
    title: 'Google IAP',
    options: {
      jwksUri: 'https://www.gstatic.com/iap/verify/public_key-jwk',
      algorithms: ['ES256'],
    },
    note: 'It comes in the header X-Goog-IAP-JWT-Assertion. Keep the `-jwk` of the key URL.',
  };

const github: Recogniser = ({ claims: { repository_id, ref, event_name }, host }) =>
  host === 'token.actions.githubusercontent.com' && {
    title: 'GitHub Actions',
    options: { claims: { repository_id, ref, event_name } },
    obstacle: repository_id === undefined && 'The token has no `repository_id` to require.',
    note: 'Every repository on GitHub can get a token for this audience, so keep `claims`.',
  };

const kubernetes: Recogniser = ({ claims, iss }) =>
  ('kubernetes.io' in claims || iss === 'kubernetes/serviceaccount') && {
    title: 'Kubernetes',
    options: { claims: { sub: claims.sub } },
    obstacle:
      [claims.aud ?? iss].flat().some((aud) => aud === iss || API_SERVER.test(textOf(aud))) &&
      "This token is for the API server. Give the pod a projected token with your API's audience.",
    note: 'Any pod can ask for this audience, so keep `claims`.',
  };

/** A claim that should be text. Anything else counts as empty. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

const RECOGNISERS = [github, iap, cloudflare, kubernetes, workos, adfs, authentik, zitadel, clerk];

export function findRecipe(clues: Clues): Recipe | undefined {
  return RECOGNISERS.map((recogniser) => recogniser(clues)).find(Boolean) || undefined;
}
