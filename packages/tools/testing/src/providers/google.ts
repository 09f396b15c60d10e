import { RISC_ISSUER, risc } from '../events/google.ts';
import { ssfConfiguration } from '../events/standards.ts';
import type { KeyRing } from '../keys/key-ring.ts';
import type { SigningKey } from '../keys/signing-key.ts';
import { type Habits, refuseOfflineAccess } from '../sign-in/habits.ts';
import { callingClient, randomId } from './claims.ts';
import { DISCOVERY, discovery, keySet, signatureJwk } from './documents.ts';
import type { Answer, Definition } from './provider.ts';
import { first, firstIfSet, type OneOrMore } from './setting-values.ts';

const ISSUER = 'https://accounts.google.com';
const JWKS_URI = 'https://www.googleapis.com/oauth2/v3/certs';

const HABITS: Habits = {
  endpoints: {
    authorization_endpoint: `${ISSUER}/o/oauth2/v2/auth`,
    token_endpoint: 'https://oauth2.googleapis.com/token',
    userinfo_endpoint: 'https://openidconnect.googleapis.com/v1/userinfo',
  },
  rotation: 'none',
  admit: refuseOfflineAccess,
  givesRefreshToken: ({ parameters }, isFirstConsent) =>
    parameters.get('access_type') === 'offline' &&
    (isFirstConsent || /\bconsent\b/.test(parameters.get('prompt') ?? '')),
  accessToken: () => `ya29.${randomId()}`,
  tokenAnswer: (answer) => ({
    ...answer,
    scope: String(answer.scope).replaceAll(
      /(?<!\S)(email|profile)(?!\S)/g,
      'https://www.googleapis.com/auth/userinfo.$1',
    ),
  }),
};

/** A `kid` as Google and Firebase spell it. */
export function googleKid(key: SigningKey): string {
  return key.digest.subarray(0, 20).toString('hex');
}

/** A key set as Google and Firebase serve it. */
export function googleKeySet(keys: KeyRing): () => Answer {
  const cacheControl = 'public, max-age=21600, must-revalidate, no-transform';
  return keySet(keys, cacheControl, (key) => signatureJwk(key, googleKid(key)));
}

/** Google's ID tokens, for people and for service accounts. */
export const google: Definition<
  { clientId: OneOrMore },
  { hostedDomain?: OneOrMore; serviceAccounts?: OneOrMore; audience?: OneOrMore }
> = {
  defaults: { clientId: '1234567890-abc.apps.googleusercontent.com' },
  create(settings, keys) {
    const app = first('clientId', settings.clientId);
    const hostedDomain = firstIfSet('hostedDomain', settings.hostedDomain)
      ?.toLowerCase()
      .replace(/^@/, '');
    const listed = firstIfSet('serviceAccounts', settings.serviceAccounts);
    const [workerEmail, workerId] = listed?.includes('@') ? [listed] : [undefined, listed];
    const target = firstIfSet('audience', settings.audience);
    return {
      title: 'Google',
      issuer: ISSUER,
      jwksUri: JWKS_URI,
      lifetimeSeconds: 3600,
      defaultType: 'id',
      events: { 'shared-signals': risc },
      routes: {
        [`${ISSUER}/.well-known/risc-configuration`]: () => ssfConfiguration(RISC_ISSUER, JWKS_URI),
        [ISSUER + DISCOVERY]: () => discovery(ISSUER, JWKS_URI),
        [JWKS_URI]: googleKeySet(keys),
      },
      carries: {
        id: ['email', 'emailVerified', 'tenant', 'clientId', 'audience'],
        machine: ['email', 'audience'],
      },
      signIn: { ...HABITS, exampleEmail: `ada@${hostedDomain ?? 'example.com'}` },
      draft(request) {
        const key = keys.current('rsa');
        const isMachine = request.shape === 'machine';
        const sub =
          request.subject ?? (isMachine ? workerId : undefined) ?? '104729384756102938475';
        const hd = request.tenant ?? hostedDomain;
        const account = isMachine
          ? {
              azp: sub,
              email: request.email ?? workerEmail ?? 'worker@example-app.iam.gserviceaccount.com',
            }
          : {
              azp: callingClient(request, settings, app),
              hd,
              email: request.email ?? `ada@${hd ?? 'example.com'}`,
            };
        return {
          key,
          header: { alg: 'RS256', kid: googleKid(key), typ: 'JWT' },
          claims: {
            iss: ISSUER,
            aud: request.audience ?? (isMachine ? target : undefined) ?? app,
            sub,
            ...account,
            email_verified: request.emailVerified ?? true,
            iat: request.iat,
            exp: request.exp,
          },
        };
      },
    };
  },
};
