import { checkOptionNames } from '../support/options.ts';
import type { Verifier } from '../verifiers/verifier.ts';
import { bearerInHeader } from './bearer-header.ts';
import type { Method } from './method.ts';
import { type TokenSources, tokenFinder } from './token-sources.ts';

/** The options of {@link bearer}. */
export interface BearerOptions {
  /** Where to look, in order. Default: the `Authorization` header. */
  from?: TokenSources;
}

/**
 * Accepts bearer tokens (RFC 6750). A Verifier given to `createAuth` is short for this.
 *
 * @example
 * createAuth(bearer(verifier, { from: [header(), cookie('auth')] }));
 */
export function bearer<TClaims>(
  verifier: Verifier<TClaims>,
  options: BearerOptions = {},
): Method<TClaims> {
  checkOptionNames('bearer', options, ['from']);
  const method = bearerInHeader(verifier);
  if (options.from === undefined) return method;
  const missingHint = 'A bearer token goes in one of the places that `from` names.';
  return { ...method, find: tokenFinder(options.from), missingHint };
}
