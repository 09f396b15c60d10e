import { ConfigError } from '@bearerkit/core';
import {
  checkOptionNames,
  choiceOption,
  flagOption,
  isObject,
  listOption,
  numberOption,
  textOption,
} from '@bearerkit/core/internal';

/** What a token should say. Each value goes where the provider really puts it. */
export interface TokenOptions {
  /** Becomes `principal.subject`. */
  readonly subject?: string;
  /** Default: `'user'`. */
  readonly kind?: 'user' | 'machine';
  /** Default: the type that the settings accept. */
  readonly type?: 'access' | 'id';
  readonly scopes?: readonly string[];
  readonly roles?: readonly string[];
  readonly groups?: readonly string[];
  readonly permissions?: readonly string[];
  readonly email?: string;
  /** Default: true, where the provider has such a claim. */
  readonly emailVerified?: boolean;
  readonly tenant?: string;
  /** The app that the token was issued to. */
  readonly clientId?: string;
  readonly audience?: string | readonly string[];
  /** Default: the provider's usual lifetime. A negative number gives an expired token. */
  readonly expiresInSeconds?: number;
  /** Laid over the claims. `undefined` removes one. */
  readonly claims?: Readonly<Record<string, unknown>>;
  /** Laid over the header. `undefined` removes a field. It does not change how the token is signed. */
  readonly header?: Readonly<Record<string, unknown>>;
  /** Signs with a stranger's key, under the provider's own `kid`. */
  readonly forged?: boolean;
}

const TEXTS = ['subject', 'email', 'tenant', 'clientId'] as const;
const LISTS = ['scopes', 'roles', 'groups', 'permissions'] as const;
const OBJECTS = ['claims', 'header'] as const;
const OTHERS = ['kind', 'type', 'emailVerified', 'audience', 'expiresInSeconds', 'forged'] as const;

/** The options that some providers' tokens have no place for. */
export const FIELDS = [
  'scopes',
  'roles',
  'groups',
  'permissions',
  'email',
  'emailVerified',
  'tenant',
  'clientId',
  'audience',
] as const;

/** One of {@link FIELDS}. */
export type Field = (typeof FIELDS)[number];

function checkList(name: string, list: unknown): void {
  if (!Array.isArray(list)) throw new ConfigError(name, "must be a list, such as ['a', 'b'].");
  for (const item of list) textOption(name, item);
  if (name === 'scopes' && list.some((scope) => /\s/.test(scope))) {
    throw new ConfigError(name, 'has a scope with a space in it. Give each as its own item.');
  }
}

/** Checks names and types. `variants` are the provider's own options, which it checks itself. */
export function checkTokenOptions(options: TokenOptions, variants: readonly string[]): void {
  const names = [...TEXTS, ...LISTS, ...OBJECTS, ...OTHERS, ...(variants as never[])];
  checkOptionNames('token()', options, names, names);
  for (const name of TEXTS) if (options[name] !== undefined) textOption(name, options[name]);
  for (const name of LISTS) if (options[name] !== undefined) checkList(name, options[name]);
  for (const name of OBJECTS) {
    if (options[name] !== undefined && !isObject(options[name])) {
      throw new ConfigError(name, 'must be an object.');
    }
  }
  if (options.audience !== undefined) listOption('audience', options.audience);
  choiceOption('kind', options.kind, ['user', 'machine']);
  choiceOption('type', options.type, ['access', 'id']);
  flagOption('emailVerified', options.emailVerified);
  flagOption('forged', options.forged);
  numberOption('expiresInSeconds', options.expiresInSeconds, 0, { min: -1e12, max: 1e12 });
}
