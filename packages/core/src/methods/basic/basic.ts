import type { AuthError } from '../../errors/auth-error.ts';
import { ConfigError } from '../../errors/config-error.ts';
import {
  type Changes,
  type Claims,
  createPrincipal,
  namesCaller,
  type Principal,
  type PrincipalFields,
} from '../../principal/principal.ts';
import { boundedOperations } from '../../store/bounded-operations.ts';
import { isPromise } from '../../support/awaitable.ts';
import { isObject } from '../../support/json.ts';
import { checkOptionNames, flagOption, functionOption, textOption } from '../../support/options.ts';
import { readHeader } from '../bearer-header.ts';
import type { Method, Refusal } from '../method.ts';
import { type BasicCredentials, invalidCredentials, parseCredentials } from './credentials.ts';
import { type BasicUser, fixedUsers } from './fixed-users.ts';

/** `true`, or fields with a `subject`, accepts. Anything else refuses. */
type Verdict<TClaims> =
  | boolean
  | null
  | undefined
  | (Changes<Omit<Principal<TClaims>, 'expiresAt'>> & { readonly subject: string });

type Body = string | object;

/** The options of {@link basic}. Give `users` or `verify`. */
export interface BasicOptions<TClaims = Claims> {
  /** Passwords by user name. */
  users?: Readonly<Record<string, BasicUser>>;
  /** Your own check. If it throws or is too slow, the answer is 503. */
  verify?: (
    username: string,
    password: string,
    request: never,
  ) => Verdict<TClaims> | PromiseLike<Verdict<TClaims>>;
  /** Default: the `realm` of `createAuth`. */
  realm?: string;
  /** `false` sends no `WWW-Authenticate`, so that browsers show no dialog. */
  challenge?: boolean;
  /** The body of a 401: text, an object for JSON, or a function that gives either. */
  refusalBody?: Body | ((error: AuthError) => Body);
  /** The Principal's issuer. Default: `basic`. */
  issuer?: string;
  /** Lets an empty password reach `verify`. An LDAP server takes one for an anonymous success. */
  allowEmptyPassword?: boolean;
  /** How long `verify` may take. Default: 5. */
  timeoutSeconds?: number;
}

type Identify = (given: BasicCredentials, request: unknown) => Promise<PrincipalFields | undefined>;

const OPTIONS = [
  'users',
  'verify',
  'realm',
  'challenge',
  'refusalBody',
  'issuer',
  'allowEmptyPassword',
  'timeoutSeconds',
] as const;

function identifier<TClaims>(options: BasicOptions<TClaims>): Identify {
  const verify = functionOption('verify', options.verify);
  if ((options.users === undefined) === (verify === undefined)) {
    throw new ConfigError('basic', 'needs either `users` or `verify`.');
  }
  const inTime = boundedOperations('`verify`', options);
  if (!verify) return fixedUsers(options.users);
  return async ({ username, password }, request) => {
    const verdict: unknown = await inTime(async () => verify(username, password, request as never));
    if (!verdict) return undefined;
    return verdict === true ? { subject: username } : { ...(isObject(verdict) && verdict) };
  };
}

function bodyChanger(option: BasicOptions['refusalBody']): Method['adjustRefusal'] {
  if (option === undefined) return undefined;
  if (option === null || !['string', 'object', 'function'].includes(typeof option)) {
    throw new ConfigError('refusalBody', 'must be text, an object or a function.');
  }
  return (refusal, error): Refusal => {
    if (refusal.status !== 401) return refusal;
    const body: unknown = typeof option === 'function' ? option(error) : option;
    if (isPromise(body)) {
      body.then(undefined, () => undefined);
      throw new ConfigError('refusalBody', 'is async. It must give the body at once.');
    }
    if (typeof body !== 'string') return { ...refusal, body: JSON.stringify(body) ?? refusal.body };
    const headers = { ...refusal.headers, 'content-type': 'text/plain; charset=utf-8' };
    return { ...refusal, headers, body };
  };
}

/**
 * Accepts a user name and password in the `Authorization` header (RFC 7617).
 *
 * @example
 * createAuth(basic({ users: { metrics: process.env.METRICS_PASSWORD }, realm: 'internal' }));
 */
export function basic<TClaims = Claims>(options: BasicOptions<TClaims>): Method<TClaims> {
  checkOptionNames('basic', options, OPTIONS, ['users', 'verify', 'challenge', 'refusalBody']);
  const identify = identifier(options);
  const issuer = textOption('issuer', options.issuer ?? 'basic');
  const realm = options.realm === undefined ? undefined : textOption('realm', options.realm);
  const challenges = flagOption('challenge', options.challenge ?? true);
  const allowEmptyPassword = flagOption('allowEmptyPassword', options.allowEmptyPassword);
  // After its dialog, a browser sends the password by itself like a cookie, from any site.
  const from = challenges ? 'cookie' : 'header';
  return {
    missingHint: 'A user name and password go in `Authorization: Basic …`.',
    find(request) {
      const value = readHeader(request, 'authorization', 'basic');
      return value === undefined ? undefined : { value, from };
    },
    async authenticate({ value }, request) {
      const given = parseCredentials(value);
      if (given.password === '' && !allowEmptyPassword)
        throw invalidCredentials('The password is empty.');
      const found = await identify(given, request.native);
      if (!found) throw invalidCredentials('The user name or the password is wrong.');
      const fields = { ...found, issuer: found.issuer ?? issuer };
      if (namesCaller(fields)) return { principal: createPrincipal<TClaims>(fields) };
      throw invalidCredentials(
        '`verify` must return true, false or an object with a `subject` as text.',
      );
    },
    challenge: (error, defaults) =>
      challenges && error.status === 401
        ? { scheme: 'Basic', parameters: { realm: realm ?? defaults.realm, charset: 'UTF-8' } }
        : undefined,
    adjustRefusal: bodyChanger(options.refusalBody),
  };
}
