import { toleranceOption } from '../../jwt/claims.ts';
import { maxTokenBytesOption, peekJwt } from '../../jwt/parse.ts';
import { type Clock, clockOption } from '../../support/clock.ts';
import { type AuthEventListener, eventOption } from '../../support/events.ts';
import { checkOptionNames, numberOption } from '../../support/options.ts';
import { warn } from '../../support/warnings.ts';
import { type TokenCacheOption, tokenCacheOption } from '../token-cache.ts';
import { defineVerifier, type Verifier, type VerifierStatus } from '../verifier.ts';
import { router } from './router.ts';
import { type ResolveTenant, TenantDirectory } from './tenant-directory.ts';

/** The options of {@link tenants}. */
export interface TenantsOptions {
  /** How many tenants are kept. Default: 1000. */
  max?: number;
  /** How long `resolve`'s verifier is used before it is asked again. Default: 60. */
  cacheSeconds?: number;
  /** The one budget that all tenants share. */
  tokenCache?: TokenCacheOption;
  /** Default: 16 KiB. */
  maxTokenBytes?: number;
  now?: Clock;
  /** Is told of tokens that reach no tenant. Each tenant's verifier has its own. */
  onEvent?: AuthEventListener;
}

/** What {@link tenants} returns. */
export interface TenantsVerifier<TClaims> extends Verifier<TClaims> {
  /** Drops this process's answer for an issuer, so that its next token asks `resolve` again. */
  forget(issuer: string): void;
}

const OPTIONS = ['max', 'cacheSeconds', 'tokenCache', 'maxTokenBytes', 'now', 'onEvent'] as const;

function issuerOf(token: string): NonNullable<unknown> {
  const { header, claims } = peekJwt(token);
  // Some issuers name themselves only in the header.
  return (claims.iss ?? header.iss) as NonNullable<unknown>;
}

/**
 * Trusts issuers that are known only at run time. `resolve` gets **untrusted text**: it must look
 * the issuer up in an allow-list, and give `null` for any other.
 *
 * @example
 * tenants(async (issuer) => (await isCustomer(issuer)) ? createVerifier({ issuer, audience }) : null);
 */
export function tenants<TClaims>(
  resolve: ResolveTenant<TClaims>,
  options: TenantsOptions = {},
): TenantsVerifier<TClaims> {
  checkOptionNames('tenants', options, OPTIONS);
  const max = numberOption('max', options.max, 1000, { min: 1 });
  const now = clockOption(options.now);
  const cache = tokenCacheOption(options.tokenCache);
  const directory = new TenantDirectory(resolve, {
    cache,
    max,
    lifetimeMs: numberOption('cacheSeconds', options.cacheSeconds, 60) * 1000,
    now,
    onFull: () =>
      warn(
        `tenants() has more than its \`max\` of ${max} tenants. Those that it drops must fetch their keys again, and get 503 while their provider is down. Raise \`max\`.`,
        options.onEvent,
      ),
  });
  const maxTokenBytes = maxTokenBytesOption(options.maxTokenBytes);
  const emit = eventOption(options.onEvent);

  function status(): VerifierStatus {
    let keys: VerifierStatus['keys'] | undefined;
    return {
      // One tenant's outage does not make the service unfit for the others.
      healthy: true,
      cachedTokens: cache?.size ?? 0,
      // A readiness probe reads only `healthy`, and need not pay for thousands of tenants.
      get keys() {
        keys ??= directory.all().flatMap((tenant) => tenant.status().keys);
        return keys;
      },
    };
  }

  const verifier = defineVerifier<TClaims>({
    ...router({ maxTokenBytes, routeOf: issuerOf, verifierAt: (iss) => directory.find(iss), emit }),
    // No tenant is known before its first token.
    ready: async () => undefined,
    status,
    takes: 'any issuer',
    maxTokenBytes,
    clock: { now, tolerance: toleranceOption(undefined) },
    emit,
    forMethod: {
      adjustDenial: (denial, claims) =>
        directory.known(claims.iss)?.forMethod.adjustDenial?.(denial, claims) ?? denial,
      mayHideList: true,
      trusts: 'tenants',
    },
  });
  return { ...verifier, forget: (issuer) => directory.forget(issuer) };
}
