import type { KeyRing } from '../keys/key-ring.ts';
import type { SigningKey } from '../keys/signing-key.ts';
import type { Answer } from './provider.ts';

/** The path of an OpenID Connect discovery document. */
export const DISCOVERY = '/.well-known/openid-configuration';

/** The usual path of a key set. */
export const JWKS = '/.well-known/jwks.json';

/** A `kid` in base64url. */
export function plainKid(key: SigningKey): string {
  return key.digest.toString('base64url');
}

/** A `kid` in the form of a version 4 UUID. */
export function uuidKid(key: SigningKey): string {
  const hex = key.digest.toString('hex');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/** A public key with the fields that most providers give it. */
export function signatureJwk(
  key: SigningKey,
  kid: string = plainKid(key),
): Record<string, unknown> {
  return { ...key.jwk, kid, use: 'sig', alg: key.slot === 'ec' ? 'ES256' : 'RS256' };
}

/** The route of a key set. `publish` gives one key as the provider writes it. */
export function keySet(
  keys: KeyRing,
  cacheControl?: string,
  publish: (key: SigningKey) => object = signatureJwk,
): () => Answer {
  return () => ({ cacheControl, body: { keys: keys.published().map((key) => publish(key)) } });
}

/** A discovery document, to which the sign-in endpoints are added when it is served. */
export function discovery(issuer: string, jwksUri: string, more: object = {}): Answer {
  return {
    body: {
      issuer,
      jwks_uri: jwksUri,
      response_types_supported: ['code'],
      subject_types_supported: ['public'],
      id_token_signing_alg_values_supported: ['RS256'],
      ...more,
    },
  };
}
