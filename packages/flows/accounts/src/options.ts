import type { AuthEvent, Sessions } from '@bearerkit/core';
import type { FlowOptions, UserStore } from '@bearerkit/core/extend';
import type { Clock, HookOptions, StandardSchema } from '@bearerkit/core/internal';
import type { AccessOptions } from './access.ts';
import type { JwtOptions } from './credentials/jwt-credentials.ts';
import type { FactorRules } from './factors/policy.ts';
import type { PasskeyOptions } from './factors/relying-party.ts';
import type { TotpOptions } from './factors/totp.ts';
import type { MailOptions } from './mail/mailer.ts';
import type { Notice } from './mail/notices.ts';
import type { PasswordOptions } from './passwords/passwords.ts';
import type { ThrottleOptions } from './throttle/throttle.ts';
import type { ProviderDomains } from './users/provider-email.ts';

/** The options of `accounts`. Give either `sessions`, or `jwt` and `baseUrl`. */
export interface AccountsOptions<TProfile = Record<string, unknown>>
  extends FlowOptions,
    HookOptions,
    FactorRules,
    MailOptions<NoInfer<TProfile>> {
  users: UserStore;
  sessions?: Sessions;
  jwt?: JwtOptions;
  /** The Principal's `issuer`. Default: `baseUrl` and `basePath`, joined. */
  issuer?: string;
  access?: AccessOptions;
  /** The role that `admin` means in `access`. Default: `admin`. */
  adminRole?: string;
  /** The schema of a user's further fields. It must accept its own output. */
  profile?: StandardSchema<TProfile>;
  /** Profile fields that, like roles, nobody can set on themself. */
  protectedFields?: readonly (keyof NoInfer<TProfile> & string)[];
  /**
   * With `sendMail`, a user with a password needs a verified email to sign in. `true` asks that of a
   * provider's users too. `false` lets in anybody who types an address, and shows who has an account.
   */
  requireVerifiedEmail?: boolean;
  /** For `link`: by issuer, the domains whose accounts a provider opens on its word alone. */
  providerDomains?: ProviderDomains;
  passwords?: PasswordOptions;
  throttle?: ThrottleOptions;
  /** Lets users add an authenticator app as a second factor. */
  totp?: TotpOptions;
  /** Lets users add passkeys, as a second factor and in place of the password. */
  passkeys?: PasskeyOptions;
  /** Gets the notices that would otherwise go to `sendMail`. */
  sendNotice?: (notice: Notice<NoInfer<TProfile>>) => unknown;
  /** Gets warnings, such as that of a filling hashing queue. Default: they go to the console. */
  onEvent?: (event: AuthEvent) => unknown;
  /** Default: the clock of `sessions`. */
  now?: Clock;
}

export const OPTION_NAMES = [
  'users',
  'sessions',
  'jwt',
  'issuer',
  'access',
  'adminRole',
  'profile',
  'protectedFields',
  'requireVerifiedEmail',
  'providerDomains',
  'passwords',
  'throttle',
  'totp',
  'passkeys',
  'requireSecondFactor',
  'trustProviderFactor',
  'sendMail',
  'sendNotice',
  'resetPage',
  'verifyPage',
  'resetWaitSeconds',
  'hookTimeoutSeconds',
  'onEvent',
  'now',
] as const;

/** Leaving one of these out admits nobody more. */
export const MAY_BE_UNDEFINED = [
  'sessions',
  'jwt',
  'totp',
  'passkeys',
  'profile',
  'providerDomains',
  'trustProviderFactor',
  'sendNotice',
  'resetWaitSeconds',
] as const;
