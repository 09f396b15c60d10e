import { randomBytes } from 'node:crypto';
import { ConfigError } from '@bearerkit/core';
import type { CoreSettings, TokenRequest } from './provider.ts';
import { firstIfSet } from './setting-values.ts';

/** The app that a token is issued to: the one asked for, else one that the settings allow. */
export function callingClient(
  request: TokenRequest,
  settings: CoreSettings,
  example: string,
): string {
  return request.clientId ?? firstIfSet('allowedClients', settings.allowedClients) ?? example;
}

/** The subject of a machine token, where the provider derives it from the client. */
export function machineSubject({ subject }: TokenRequest, derived: string): string {
  if (subject === undefined || subject === derived) return derived;
  throw new ConfigError(
    'subject',
    'of this machine token follows from its client. Set `clientId`.',
  );
}

/** A list claim, which providers leave out when it is empty. */
export function unlessEmpty(list: readonly string[] | undefined): readonly string[] | undefined {
  return list?.length ? list : undefined;
}

/** A space-separated claim. */
export function spaced(list: readonly string[] | undefined): string | undefined {
  return unlessEmpty(list)?.join(' ');
}

/** The `email` and `email_verified` claims of OpenID Connect, if either was asked for. */
export function emailClaims({ email, emailVerified }: TokenRequest): Record<string, unknown> {
  if (email === undefined && emailVerified === undefined) return {};
  return { email: email ?? 'ada@example.com', email_verified: emailVerified ?? true };
}

/** An opaque identifier. */
export function randomId(): string {
  return randomBytes(16).toString('base64url');
}
