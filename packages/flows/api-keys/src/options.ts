import { type AuthEvent, ConfigError, type Principal, type Store } from '@bearerkit/core';
import { type AuthSource, storeOption } from '@bearerkit/core/extend';
import {
  type Awaitable,
  CENTURY_SECONDS,
  type Clock,
  checkOptionNames,
  clockOption,
  functionOption,
  type HookDeadline,
  hookDeadline,
  joinMethods,
  numberOption,
  type Standing,
  standingOf,
  textOption,
  toMethods,
} from '@bearerkit/core/internal';

/** Whose key it is: a Principal, or any of its names. */
export interface ApiKeyOwner {
  readonly issuer: string;
  readonly subject: string;
}

/** The `claims` of a key's Principal. */
export type ApiKeyClaims = {
  readonly token_use: 'api_key';
  readonly owner: ApiKeyOwner;
  readonly name: string;
};

/** The options of `apiKeys`. */
export interface ApiKeysOptions {
  /** It holds the only record of each key, so it must not forget. */
  store: Store;
  /** What every key starts with, such as `shop` or `shop_test`. */
  prefix: string;
  /** The Principal's issuer. A key works only under its own. Default: `api-keys:` and the prefix. */
  issuer?: string;
  /** How owners sign in, where neither `createAuth` nor `keys.flow` is given that beside the keys. */
  owners?: AuthSource;
  /** For rights in your own tables. It is asked at each use, and only `true` accepts. */
  checkOwner?: (owner: ApiKeyOwner, key: Principal<ApiKeyClaims>) => Awaitable<boolean>;
  /** How many keys one owner may have, up to 100. Default: 25. */
  maxKeysPerOwner?: number;
  /** The longest life of a new key, and that of one which names none. Default: no limit. */
  maxLifetimeSeconds?: number;
  /** A key's last use is written at most once in this time. Default: 300. */
  lastUseIntervalSeconds?: number;
  /** How long one of your functions may take before the caller gets 503. Default: 10. */
  hookTimeoutSeconds?: number;
  /** Gets warnings, and `store_failed` if a last use is not written. Default: the console. */
  onEvent?: (event: AuthEvent) => unknown;
  now?: Clock;
}

/** {@link ApiKeysOptions}, checked. */
export interface Settings extends Pick<ApiKeysOptions, 'checkOwner' | 'onEvent'> {
  readonly store: Store;
  readonly standing: Standing;
  readonly prefix: string;
  readonly issuer: string;
  readonly maxKeysPerOwner: number;
  readonly maxLifetimeSeconds: number | undefined;
  readonly lastUseIntervalMs: number;
  readonly hookTimeoutSeconds: number | undefined;
  readonly inTime: HookDeadline;
  readonly now: Clock;
}

const OPTIONS = [
  'store',
  'prefix',
  'issuer',
  'owners',
  'checkOwner',
  'maxKeysPerOwner',
  'maxLifetimeSeconds',
  'lastUseIntervalSeconds',
  'hookTimeoutSeconds',
  'onEvent',
  'now',
] as const;

function prefixOption(value: unknown): string {
  const prefix = textOption('prefix', value);
  if (/^[a-z][a-z\d_]{0,30}[a-z\d]$/.test(prefix)) return prefix;
  throw new ConfigError(
    'prefix',
    'must be 2 to 32 small letters, digits or `_`, like shop or shop_test. It starts with a letter, and the final `_` is added for you.',
  );
}

export function checkOptions(options: ApiKeysOptions): Settings {
  checkOptionNames('apiKeys', options, OPTIONS, ['lastUseIntervalSeconds', 'maxKeysPerOwner']);
  const store = storeOption('store', options.store);
  const now = clockOption(options.now);
  const standing = standingOf(options.store, now);
  const owners = options.owners === undefined ? [] : toMethods('owners', options.owners);
  joinMethods('owners', [{ standings: [standing] }, ...owners]);
  const prefix = prefixOption(options.prefix);
  const positive = (name: keyof ApiKeysOptions, fallback: number, max = CENTURY_SECONDS): number =>
    numberOption(name, options[name], fallback, { min: 1, max });
  return {
    store,
    standing,
    prefix,
    issuer: textOption('issuer', options.issuer ?? `api-keys:${prefix}`),
    checkOwner: functionOption('checkOwner', options.checkOwner),
    maxKeysPerOwner: Math.floor(positive('maxKeysPerOwner', 25, 100)),
    maxLifetimeSeconds: positive('maxLifetimeSeconds', 0) || undefined,
    lastUseIntervalMs: positive('lastUseIntervalSeconds', 300) * 1000,
    hookTimeoutSeconds: options.hookTimeoutSeconds,
    inTime: hookDeadline(options),
    onEvent: functionOption('onEvent', options.onEvent),
    now,
  };
}
