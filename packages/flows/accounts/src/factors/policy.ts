import { ConfigError, type Principal, type Rule } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { functionOption, type HookDeadline } from '@bearerkit/core/internal';
import type { SignIn } from '../caller.ts';
import { factorsOf } from './stored.ts';

/** Who needs a second factor, and whose counts. Neither Rule gets a request. */
export interface FactorRules {
  /** The users who must have one, such as `hasRole('admin')`. Only a clear no exempts a user. */
  requireSecondFactor?: boolean | Rule<Principal, undefined>;
  /** Asked of the provider's Principal in `link`. `true` says that it has checked a second factor. */
  trustProviderFactor?: Rule<Principal, undefined>;
}

export interface FactorPolicy {
  /** Whether such a sign-in is enough for the user. Asked by the gate, and again at every request. */
  isMet(user: UserRecord, signIn: SignIn, principal: Principal): Promise<boolean>;
  /** The fields of `/login/second-factor` that the user can answer in this flow. */
  methodsOf(user: UserRecord): string[];
  trustsProvider(principal: Principal): Promise<boolean>;
}

export function createFactorPolicy(
  options: FactorRules & { totp?: unknown; passkeys?: unknown },
  inTime: HookDeadline,
): FactorPolicy {
  const { requireSecondFactor: required = false } = options;
  if (typeof required !== 'boolean' && typeof required !== 'function') {
    throw new ConfigError('requireSecondFactor', 'takes true, false or a Rule.');
  }
  if (required && !options.totp && !options.passkeys) {
    throw new ConfigError('requireSecondFactor', 'needs `totp` or `passkeys`.');
  }
  const trusted = functionOption('trustProviderFactor', options.trustProviderFactor);

  async function isExempt(principal: Principal): Promise<boolean> {
    if (typeof required === 'boolean') return !required;
    return (await inTime('`requireSecondFactor`', required(principal, undefined))) === false;
  }

  return {
    async isMet(user, signIn, principal) {
      if (user.factors) return signIn.amr?.includes('mfa') === true;
      return signIn.factorAtProvider === true || isExempt(principal);
    },
    methodsOf(user) {
      const { totp, passkeys, recoveryCodes } = factorsOf(user);
      const methods = [
        ...(options.totp && totp ? ['code'] : []),
        ...(options.passkeys && passkeys?.length ? ['passkey'] : []),
      ];
      return methods.length > 0 && recoveryCodes?.length ? [...methods, 'recoveryCode'] : methods;
    },
    trustsProvider: async (principal) =>
      (await inTime('`trustProviderFactor`', trusted?.(principal, undefined))) === true,
  };
}
