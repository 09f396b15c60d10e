import { type ClaimCheck, clientCheck } from '../../jwt/claims.ts';
import type { ProviderRequestOptions } from '../../outbound/provider-requests.ts';
import { type Claims, standardMapping } from '../../principal/principal.ts';
import { listOption, listOrNullOption } from '../../support/options.ts';
import type { OpaqueOptions } from './opaque-verifier.ts';

/** The options of the verifiers that ask another server. */
export interface RemoteOptions<TSchema>
  extends OpaqueOptions<Claims, TSchema>,
    ProviderRequestOptions {
  /** The token must be for one of these. `null` accepts any, on purpose. */
  audience: string | readonly string[] | null;
  /** The ids of the clients that may call. Default: any. */
  allowedClients?: string | readonly string[];
}

export const REMOTE_OPTIONS = ['audience', 'allowedClients', 'maxConcurrentCalls'] as const;

// Members in which servers say what a token is for.
const KIND_MEMBERS = ['token_type', 'token_use', 'typ', 'purpose'];
const ACCESS_KIND = /^(bearer|dpop|pop|at\+jwt|(.*:)?access([_ -]?token)?)$/i;
const OTHER_KIND = /refresh|offline|logout|code|(^|:)id([_ -]?token)?$/i;

const says = (kind: RegExp, value: unknown): boolean =>
  typeof value === 'string' && kind.test(value);

/** Whether the answer calls the token an access token. */
export function isTypedAsAccess(claims: Claims): boolean {
  return KIND_MEMBERS.some((name) => says(ACCESS_KIND, claims[name]));
}

// RFC 7662 §2.1: the server also looks among its other tokens, whatever the hint said.
const kindCheck: ClaimCheck = {
  check: 'token_type',
  code: 'token_type_mismatch',
  problem(claims) {
    const member = KIND_MEMBERS.find((name) => says(OTHER_KIND, claims[name]));
    if (member) {
      return `By its \`${member}\`, this is a refresh token or another kind. Send the access token.`;
    }
    return says(/^(dpop|pop)$/i, claims.token_type) && claims.cnf === undefined
      ? 'The token is bound to a key, but the answer has no `cnf` to check a proof against.'
      : undefined;
  },
};

/** The checks of the token's kind, audience and client. */
export function remoteChecks<TSchema>(options: RemoteOptions<TSchema>): {
  audiences: string[] | null;
  checks: ClaimCheck[];
} {
  const audiences = listOrNullOption('audience', options.audience);
  if (options.allowedClients === undefined) return { audiences, checks: [kindCheck] };
  const allowed = listOption('allowedClients', options.allowedClients);
  const clientOf = (claims: Claims): unknown => standardMapping(claims).clientId;
  return { audiences, checks: [kindCheck, clientCheck(allowed, clientOf, 'allowedClients')] };
}
