import { type Claims, ConfigError, type JwtClaims } from '@bearerkit/core';
import type { CommonOptions, Hint, PrincipalFields } from '@bearerkit/core/extend';
import {
  clientCheck,
  definePreset,
  listOption,
  type PresetData,
  type PresetFactory,
  pemPerKid,
  quote,
  urlOption,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { awsDomain, clientIdsOption, poolIssuers } from './pool.ts';

/** The user's attributes, with `signer`, `client`, `iss` and `exp` from the token's header. */
export interface CognitoAlbClaims extends JwtClaims {
  readonly sub: string;
  /** The ARN of the load balancer. */
  readonly signer: string;
  readonly client: string;
  readonly username?: string;
  readonly email?: string;
  readonly email_verified?: boolean | 'true' | 'false';
  readonly [attribute: `custom:${string}`]: string | undefined;
}

/** The options of {@link cognitoAlb}. */
export interface CognitoAlbOptions<TSchema = unknown>
  extends CommonOptions<CognitoAlbClaims, TSchema> {
  /** The ARNs of your load balancers, all in one region. */
  albArn: string | readonly string[];
  userPoolId: string;
  /** The app clients that the load balancer signs users in with. */
  clientId: string | readonly string[];
  /** The folder that holds one PEM per `kid`. Default: the region's. */
  jwksUri?: string | URL;
}

const ALB_ARN =
  /^arn:aws[a-z-]*:elasticloadbalancing:([a-z\d-]+):\d{12}:loadbalancer\/app\/[\w-]+\/\w+$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function keyFolder(arns: readonly string[]): string {
  const regions = new Set(arns.map((arn) => ALB_ARN.exec(arn)?.[1]));
  const [region] = regions;
  if (!region || regions.has(undefined)) {
    throw new ConfigError(
      'albArn',
      "must be the load balancer's own ARN, not a listener's, a target group's or a DNS name: arn:aws:elasticloadbalancing:<region>:<account>:loadbalancer/app/<name>/<id>.",
    );
  }
  if (regions.size > 1) {
    throw new ConfigError('albArn', "names several regions. Give each region's API its own.");
  }
  return region.startsWith('us-gov-')
    ? `https://s3-${region}.amazonaws.com/aws-elb-public-keys-prod-${region}`
    : `https://public-keys.auth.elb.${region}.${awsDomain(region)}`;
}

function map(claims: Claims): PrincipalFields {
  return {
    subject: claims.sub,
    kind: 'user',
    clientId: claims.client,
    email: claims.email,
    emailVerified: claims.email_verified,
  };
}

const poolTokenHint: Hint = ({ header, claims }) =>
  claims?.token_use !== undefined && header?.signer === undefined
    ? "This is the pool's own token, which cognito() verifies. The load balancer's is in the `x-amzn-oidc-data` header."
    : undefined;

function describe(options: CognitoAlbOptions): PresetData {
  const { jwksUri, ...others } = options;
  for (const name of ['audience', 'discoveryUrl'] as const) {
    if (options[name]) throw new ConfigError(name, "has no meaning for a load balancer's tokens.");
  }
  const arns = listOption('albArn', options.albArn);
  const regional = keyFolder(arns);
  const folder = withoutFinalSlash(urlOption('jwksUri', jwksUri ?? regional, options.allowHttp));
  return {
    issuers: poolIssuers(options),
    // One key signs for every AWS customer in a region, so `signer` is part of who issued it.
    issuerMatcher: {
      match: () => undefined,
      problem: ({ signer }) =>
        arns.includes(signer as string)
          ? undefined
          : `The token's \`signer\` is ${quote(signer)}, not your load balancer, ${quote(arns)}. If it is yours, add it to \`albArn\`.`,
    },
    audiences: null,
    algorithms: ['ES256'],
    keyLocation: (settings) =>
      pemPerKid((kid) => (UUID.test(kid) ? `${folder}/${kid}` : undefined), settings),
    dialect: {
      padded: true,
      // The payload is whatever the user-info endpoint said, so it never stands in for these.
      claims: ({ signer, client, iss, exp }, payload) => ({
        ...payload,
        signer,
        client,
        iss,
        exp,
      }),
    },
    checks: [clientCheck(clientIdsOption(options.clientId), ({ client }) => client, 'clientId')],
    map,
    hints: [poolTokenHint],
    options: others,
    provider: { discoveryUrl: undefined },
  };
}

/**
 * Verifies the `x-amzn-oidc-data` header of an Application Load Balancer that signs users in with
 * Cognito. `cognitoAlb.fromEnv()` reads `COGNITO_ALB_ARN`, `COGNITO_ALB_USER_POOL_ID` and
 * `COGNITO_ALB_CLIENT_ID`.
 *
 * @example
 * bearer(cognitoAlb({ albArn, userPoolId, clientId }), {
 *   from: header('x-amzn-oidc-data', { scheme: null }),
 * });
 */
export const cognitoAlb: PresetFactory<CognitoAlbOptions, CognitoAlbClaims> =
  /* @__PURE__ */ definePreset('cognitoAlb', describe, {
    albArn: { kind: 'list', variable: 'COGNITO_ALB_ARN' },
    userPoolId: 'text',
    clientId: 'list',
  });
