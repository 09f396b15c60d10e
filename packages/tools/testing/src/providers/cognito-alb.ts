import { ConfigError } from '@bearerkit/core';
import { callingClient, emailClaims } from './claims.ts';
import { EXAMPLE_POOL, EXAMPLE_USER, poolIssuer } from './cognito.ts';
import { uuidKid } from './documents.ts';
import type { Definition } from './provider.ts';
import { first, type OneOrMore } from './setting-values.ts';

function keyFolder(arn: string): string {
  const region = /^arn:[a-z-]+:elasticloadbalancing:([a-z0-9-]+):/.exec(arn)?.[1];
  if (!region)
    throw new ConfigError('albArn', 'must start like arn:aws:elasticloadbalancing:eu-west-1:.');
  return region.startsWith('us-gov-')
    ? `https://s3-${region}.amazonaws.com/aws-elb-public-keys-prod-${region}`
    : `https://public-keys.auth.elb.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
}

/** The `x-amzn-oidc-data` header of an Application Load Balancer in front of Cognito. */
export const cognitoAlb: Definition<{
  albArn: OneOrMore;
  userPoolId: string;
  clientId: OneOrMore;
}> = {
  envNames: { albArn: 'ARN' },
  defaults: {
    albArn:
      'arn:aws:elasticloadbalancing:eu-west-1:111122223333:loadbalancer/app/web/0a1b2c3d4e5f6a7b',
    ...EXAMPLE_POOL,
  },
  keySlots: ['ec'],
  create(settings, keys) {
    const signer = first('albArn', settings.albArn);
    const folder = keyFolder(signer);
    const iss = poolIssuer(settings.userPoolId);
    const appClient = first('clientId', settings.clientId);
    return {
      title: 'the load balancer',
      issuer: iss,
      jwksUri: folder,
      lifetimeSeconds: 120,
      routes: {
        [`${folder}/*`]: (kid) => {
          const key = keys.published().find((candidate) => uuidKid(candidate) === kid);
          return key ? { body: key.pem } : { status: 404, body: 'Not Found' };
        },
      },
      carries: { user: ['email', 'emailVerified', 'clientId'] },
      draft(request) {
        const { subject, exp } = request;
        const key = keys.current('ec');
        const client = callingClient(request, settings, appClient);
        const { email, email_verified } = emailClaims(request);
        return {
          key,
          padded: true,
          header: { typ: 'JWT', kid: uuidKid(key), alg: 'ES256', iss, client, signer, exp },
          claims: {
            sub: subject ?? EXAMPLE_USER,
            email,
            // The payload is Cognito's user-info answer, which spells this as text.
            email_verified: email_verified?.toString(),
            username: subject ?? 'ada',
            exp,
            iss,
          },
        };
      },
    };
  },
};
