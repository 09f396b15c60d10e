import { decodeUnverified } from '@bearerkit/core';
import { claimsOf, issuerOf } from './id-tokens.ts';
import type { LoginSettings } from './options.ts';

/** Read from the verified token itself, since `map` and `schema` never see a logout token. */
function labelsOf(settings: LoginSettings, token: string) {
  const claims = claimsOf(token);
  const issuer = issuerOf(settings, claims);
  // A customer can name another's issuer and client, and sign with a secret of their own choice.
  const isSignedByCustomer = settings.isCustomer && /^HS/.test(decodeUnverified(token).header.alg);
  const scope = isSignedByCustomer ? `customer:${settings.name}` : 'login';
  const label = (kind: string, value: unknown): string[] =>
    typeof value === 'string' && value !== ''
      ? [JSON.stringify([scope, issuer, settings.clientId, kind, value])]
      : [];
  return {
    user: label('sub', claims.sub),
    device: label('sid', claims.sid),
    unknownDevice: label('sub without sid', claims.sub),
  };
}

/** The names by which a logout token can find the session that an ID token starts. */
export function sessionLabels(settings: LoginSettings, idToken: string): string[] {
  const { user, device, unknownDevice } = labelsOf(settings, idToken);
  return [...user, ...(device.length > 0 ? device : unknownDevice)];
}

/** What a logout token ends. A session that was given no `sid` may be the one that it means. */
export function logoutLabels(settings: LoginSettings, logoutToken: string): string[] {
  const { user, device, unknownDevice } = labelsOf(settings, logoutToken);
  return device.length > 0 ? [...device, ...unknownDevice] : user;
}
