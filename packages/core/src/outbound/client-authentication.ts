import { ConfigError } from '../errors/config-error.ts';
import type { PrivateKeyInput } from '../runtime/private-keys.ts';
import type { Clock } from '../support/clock.ts';
import { choiceOption, textOption } from '../support/options.ts';
import { assertionSigner } from './client-assertion.ts';
import type { SecretRequest } from './provider-requests.ts';

/** How your app proves to the provider who it is: with `clientSecret` or with `privateKey`. */
export interface ClientAuthOptions {
  /** Your own app's registration. */
  clientId: string;
  clientSecret?: string;
  /** Where the secret goes: in the `Authorization` header, or in the form. Default: `basic`, unless discovery offers only `post`. */
  clientAuth?: 'basic' | 'post';
  /** Signs a `private_key_jwt` assertion. A JWK, a PKCS#8 PEM, a KeyObject or a CryptoKey. */
  privateKey?: PrivateKeyInput;
  /** The assertion's `kid`. Default: the JWK's. */
  keyId?: string;
  /** The assertion's `aud`. Default: the URL that it is sent to. */
  assertionAudience?: string;
}

/** An endpoint, and the ways to authenticate that its discovery document lists. */
export interface ClientEndpoint {
  readonly url: string;
  readonly authMethods?: unknown;
}

/** What a preset knows that its provider wants. The app's own options win. */
export type UsualAuth = Pick<ClientAuthOptions, 'clientAuth' | 'assertionAudience'>;

interface ClientRequest extends SecretRequest {
  /** What to check if the server refuses the client. */
  readonly cure: string;
}

/** Makes the request that posts a form to an endpoint as the client. */
export type ClientAuthentication = (
  endpoint: ClientEndpoint,
  form: URLSearchParams,
) => Promise<ClientRequest>;

const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
const SECRET_FIELD = /^(code|code_verifier|(client_)?assertion|(subject_|actor_|refresh_)?token)$/;

function refuseIdle(options: ClientAuthOptions, names: (keyof ClientAuthOptions)[], used: string) {
  const idle = names.find((name) => options[name] !== undefined);
  if (idle) throw new ConfigError(idle, `cannot be given together with \`${used}\`.`);
}

function post(
  url: string,
  form: URLSearchParams,
  proof: Readonly<Record<string, string>>,
  headers?: Readonly<Record<string, string>>,
): SecretRequest {
  const type = 'application/x-www-form-urlencoded';
  const init = {
    method: 'POST',
    headers: { accept: 'application/json', 'content-type': type, ...headers },
    body: new URLSearchParams([...form, ...Object.entries(proof)]),
  };
  // The proof is hidden first, or a caller's token that is a piece of it would leave the rest shown.
  const fields = [...Object.entries(proof), ...form];
  const secrets = fields.filter(([name]) => SECRET_FIELD.test(name)).map(([, value]) => value);
  return { url, init, secrets };
}

/**
 * RFC 6749 §2.3.1 has both parts of the Basic pair encoded, but many servers never decode them.
 * Encoding only what a decoder would change or split at suits both kinds for the most secrets.
 */
const basicPart = (text: string): string => text.replace(/[%+:&]|[^!-~]+/g, encodeURIComponent);

function offersOnlyPost({ authMethods }: ClientEndpoint): boolean {
  const offered = [authMethods].flat();
  return offered.includes('client_secret_post') && !offered.includes('client_secret_basic');
}

function withSecret(
  clientId: string,
  options: ClientAuthOptions,
  usual: UsualAuth,
): ClientAuthentication {
  if (options.clientSecret === undefined) {
    throw new ConfigError('clientSecret', 'is required, unless you give `privateKey`.');
  }
  refuseIdle(options, ['keyId', 'assertionAudience'], 'clientSecret');
  const secret = textOption('clientSecret', options.clientSecret);
  const way = options.clientAuth ?? usual.clientAuth;
  choiceOption('clientAuth', way, ['basic', 'post']);
  const pair = btoa(`${basicPart(clientId)}:${basicPart(secret)}`);
  return async (endpoint, form) => {
    const isPost = way ? way === 'post' : offersOnlyPost(endpoint);
    const request = isPost
      ? post(endpoint.url, form, { client_id: clientId, client_secret: secret })
      : post(endpoint.url, form, {}, { authorization: `Basic ${pair}` });
    return {
      ...request,
      secrets: [secret, pair, ...request.secrets],
      cure: `Check \`clientId\` and \`clientSecret\`, or set \`clientAuth\` to '${isPost ? 'basic' : 'post'}'`,
    };
  };
}

/** For a client that has neither a secret nor a key, and only says who it is. */
export function publicClient(clientId: string): ClientAuthentication {
  return async ({ url }, form) => ({
    ...post(url, form, { client_id: clientId }),
    cure: 'Check `clientId`. Unless the client is public, give `clientSecret` or `privateKey`',
  });
}

/** The one way in which a client proves who it is, at any endpoint. */
export function clientAuthentication(
  options: ClientAuthOptions,
  now: Clock,
  usual: UsualAuth = {},
): ClientAuthentication {
  const clientId = textOption('clientId', options.clientId);
  if (options.privateKey === undefined) return withSecret(clientId, options, usual);
  refuseIdle(options, ['clientSecret', 'clientAuth'], 'privateKey');
  const keyId = options.keyId === undefined ? undefined : textOption('keyId', options.keyId);
  const named = options.assertionAudience ?? usual.assertionAudience;
  const audience = named === undefined ? undefined : textOption('assertionAudience', named);
  const sign = assertionSigner(options.privateKey, { clientId, keyId, now });
  return async ({ url }, form) => ({
    ...post(url, form, {
      client_id: clientId,
      client_assertion_type: ASSERTION_TYPE,
      // Naming its own destination, an assertion is of no use at any other server.
      client_assertion: await sign(audience ?? url),
    }),
    cure: 'Check `clientId`, `privateKey` and `keyId`. Some servers want their issuer as `assertionAudience`',
  });
}
