import { ConfigError } from '@bearerkit/core';
import {
  asUnavailable,
  type ClientAuthentication,
  clientAuthentication,
  flagOption,
  publicClient,
  textOption,
} from '@bearerkit/core/internal';
import type { LoginOptions, LoginSettings } from './options.ts';

// RFC 7518 §3.2, for HS256.
const MIN_HMAC_LENGTH = 32;

/** How the login proves to the token endpoint who it is. */
export function authenticationOption(
  options: LoginOptions,
  { preset, sessions, inTime }: Pick<LoginSettings, 'preset' | 'sessions' | 'inTime'>,
): ClientAuthentication {
  const { clientSecret, privateKey } = options;
  if (clientSecret === undefined && privateKey === undefined) {
    const idle = (['clientAuth', 'keyId', 'assertionAudience'] as const).find(
      (name) => options[name] !== undefined,
    );
    if (!idle) return publicClient(textOption('clientId', options.clientId));
    const needed = idle === 'clientAuth' ? 'clientSecret' : 'privateKey';
    throw new ConfigError(idle, `is of no use without \`${needed}\`.`);
  }
  const usual = {
    clientAuth: preset?.login?.clientAuth,
    assertionAudience: preset?.assertionAudience,
  };
  const withSecret = (secret: string | undefined): ClientAuthentication =>
    clientAuthentication({ ...options, clientSecret: secret }, sessions.now, usual);
  if (typeof clientSecret !== 'function') return withSecret(clientSecret);
  // The other options are checked now, not at the first sign-in.
  withSecret('not known yet');
  return async (endpoint, form) => {
    let secret: string;
    try {
      secret = await inTime('`clientSecret`', clientSecret());
    } catch (error) {
      throw asUnavailable(error, '`clientSecret`');
    }
    return withSecret(secret)(endpoint, form);
  };
}

/** The client secret as a key for the provider's tokens, if the app allows that. */
export function hmacSecretOption({
  allowHmacTokens,
  clientSecret,
}: LoginOptions): string | undefined {
  if (!flagOption('allowHmacTokens', allowHmacTokens)) return undefined;
  const secret = typeof clientSecret === 'string' ? textOption('clientSecret', clientSecret) : '';
  if (secret.length >= MIN_HMAC_LENGTH) return secret;
  throw new ConfigError(
    'allowHmacTokens',
    `needs a \`clientSecret\` of at least ${MIN_HMAC_LENGTH} characters.`,
  );
}
