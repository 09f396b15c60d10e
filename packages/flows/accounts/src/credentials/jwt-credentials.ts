import {
  AuthError,
  bearer,
  type Claims,
  ConfigError,
  cookie,
  createVerifier,
  header,
  type Method,
  type Store,
} from '@bearerkit/core';
import {
  createPipeline,
  createPrincipal,
  type FlowCall,
  type RouteDefinition,
} from '@bearerkit/core/extend';
import {
  accessEnded,
  checkOptionNames,
  choiceOption,
  forAnotherMethod,
  hostCookieName,
  httpNameOption,
  listOption,
  numberOption,
  withOrigin,
} from '@bearerkit/core/internal';
import { SignJWT } from 'jose';
import { asCaller, type Caller, principalFields, type SignIn } from '../caller.ts';
import { setCookie } from '../cookies.ts';
import { forgetPending } from '../factors/pending.ts';
import { randomText } from '../secrets.ts';
import { type Settings, secondsNow } from '../settings.ts';
import { type Credentials, type RequestRules, stillCounts } from './credentials.ts';
import { tokenFacts, userClaims, userOfToken } from './jwt-claims.ts';
import {
  type PublicJwk,
  privateKeyOption,
  publicJwkOption,
  type SigningKey,
} from './signing-keys.ts';

/** Makes the result of a sign-in a signed JWT. */
export interface JwtOptions {
  /** Holds sign-outs, throttles and mailed links. */
  store: Store;
  /** The same in every process. */
  privateKey: SigningKey;
  /** Published and accepted, but never used to sign: the last key, or the next. */
  otherKeys?: readonly SigningKey[];
  /** Default: `baseUrl`. */
  audience?: string | readonly string[];
  /** Default: 900. */
  lifetimeSeconds?: number;
  /** Where the client gets the token. Default: `body`. */
  deliver?: 'body' | 'cookie';
  /** Default: `token`. */
  cookieName?: string;
}

const OPTIONS = [
  'store',
  'privateKey',
  'otherKeys',
  'audience',
  'lifetimeSeconds',
  'deliver',
  'cookieName',
] as const;

const ENDED =
  'The user signed out or was deleted, or needs a second factor, or their password, email, factors or roles changed.';

/** The name of the token's cookie, unless the token goes in the body. */
function cookieNameOption({ deliver, cookieName }: JwtOptions, { flow }: Settings) {
  if (choiceOption('jwt.deliver', deliver, ['body', 'cookie']) === 'cookie')
    return hostCookieName(httpNameOption('jwt.cookieName', cookieName ?? 'token'), flow.secure);
  if (cookieName === undefined) return undefined;
  throw new ConfigError('jwt.cookieName', "needs `deliver: 'cookie'`.");
}

/** Adds the checks of the user to `signed`, which checks the token. */
function tokenMethod(signed: Method, parts: Settings & RequestRules): Method {
  const { issuer, flow, standing } = parts;
  return {
    ...signed,
    standings: [standing],
    trustedOrigins: flow.trustedOrigins,
    async authenticate(found, request) {
      const verifying = async () => signed.authenticate(found, request);
      const { principal, token } = await verifying().catch((error: unknown) => {
        const isForeign = error instanceof AuthError && error.code === 'issuer_mismatch';
        throw isForeign ? forAnotherMethod(error) : error;
      });
      const credential = tokenFacts(principal);
      const user = await userOfToken(parts, credential);
      if (!user) throw accessEnded(ENDED);
      const { claims } = principal;
      const signIn = { signedInAt: claims.auth_time, amr: claims.amr } as SignIn;
      const fields = principalFields(issuer, user, signIn, claims);
      const caller = createPrincipal({ ...principal, ...fields });
      if (!(await stillCounts(parts, request, caller, user, signIn))) throw accessEnded(ENDED);
      return { token, principal: withOrigin(caller, { credential, standing }) };
    },
  };
}

function keyRoutes(keys: PublicJwk[], { issuer, flow }: Settings): RouteDefinition[] {
  const keysPath = '/.well-known/jwks.json';
  const documents = {
    [keysPath]: { keys },
    '/.well-known/openid-configuration': {
      issuer,
      jwks_uri: flow.baseUrl + flow.basePath + keysPath,
    },
  };
  return Object.entries(documents).map(([path, document]) => ({
    method: 'GET',
    path,
    handle: () => Response.json(document, { headers: { 'cache-control': 'public, max-age=300' } }),
  }));
}

export function jwtCredentials(options: JwtOptions, parts: Settings & RequestRules): Credentials {
  checkOptionNames('jwt', options, OPTIONS);
  const { issuer, standing, flow, now } = parts;
  const privateKey = privateKeyOption('jwt.privateKey', options.privateKey);
  const ownKey = publicJwkOption('jwt.privateKey', privateKey);
  const otherKeys = [options.otherKeys ?? []].flat();
  const keys = [ownKey, ...otherKeys.map((key) => publicJwkOption('jwt.otherKeys', key))];
  const audience = listOption('jwt.audience', options.audience ?? flow.baseUrl);
  const lifetimeSeconds = Math.floor(
    numberOption('jwt.lifetimeSeconds', options.lifetimeSeconds, 900, { min: 1, max: 86_400 }),
  );
  const cookieName = cookieNameOption(options, parts);
  const watched = parts.access.canBan ? parts.protectedFields : [];
  const verifier = createVerifier({ issuer, audience, keys: { keys }, now });
  const from = cookieName ? [header(), cookie(cookieName)] : [header()];
  const method = tokenMethod(bearer(verifier, { from }), parts);
  const pipeline = createPipeline(method, { errors: 'throw' }, (call: Pick<FlowCall, 'view'>) => ({
    ...call.view,
    native: call,
  }));
  const guard = pipeline.require([]);

  function sign(claims: Claims): Promise<string> {
    const aud = audience.length === 1 ? audience[0] : audience;
    return new SignJWT({ iss: issuer, aud, jti: randomText(16), ...claims })
      .setProtectedHeader({ alg: ownKey.alg, kid: ownKey.kid, typ: 'JWT' })
      .sign(privateKey);
  }

  async function caller(call: Pick<FlowCall, 'view'>): Promise<Caller> {
    await guard(call);
    return asCaller(issuer, pipeline.access.principal(call));
  }

  async function signOut(call: FlowCall): Promise<void> {
    if ((await call.body()).flag('everywhere')) {
      await standing.end('sign-ins', [(await caller(call)).principal]);
    }
    // Without the checks of the user, so that a token which a ban refuses for now ends too.
    const token = method.find(call.view)?.value;
    const principal = token && (await verifier.verify(token).catch(() => undefined));
    if (principal) await standing.revoke(principal);
    if (cookieName) setCookie(parts, call, cookieName, '', 0);
  }

  return {
    method,
    caller,
    signOut,
    routes: [
      {
        method: 'GET',
        path: '/me',
        handle: async (call) => call.json((await caller(call)).principal),
      },
      {
        method: 'POST',
        path: '/logout',
        handle: (call) => signOut(call).then(() => call.done({})),
      },
      ...keyRoutes(keys, parts),
    ],
    async issue(call, user, { signedInAt, amr, endsAt = Infinity }, { renews }) {
      const names = [{ issuer, subject: user.id }];
      await standing.noteAliases(names);
      const issued = await standing.issue(names, renews);
      const iat = secondsNow(parts);
      const exp = Math.min(iat + lifetimeSeconds, endsAt);
      const claims = { ...userClaims(user, issued, watched), iat, exp, auth_time: signedInAt, amr };
      const accessToken = await sign(claims);
      if (renews) await standing.revoke(renews);
      const expiresIn = Math.max(0, exp - iat);
      forgetPending(parts, call);
      if (!cookieName) return { accessToken, tokenType: 'Bearer', expiresIn };
      setCookie(parts, call, cookieName, accessToken, expiresIn);
      return {};
    },
  };
}
