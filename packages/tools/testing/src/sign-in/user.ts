import { checkOptionNames, textOption } from '@bearerkit/core/internal';
import type { Provider, TokenShape } from '../providers/provider.ts';
import { refuseImpossible } from '../tokens/mint.ts';
import { checkTokenOptions, FIELDS, type TokenOptions } from '../tokens/token-options.ts';

const OF_TOKENS = [
  'subject',
  'email',
  'emailVerified',
  'roles',
  'groups',
  'permissions',
  'tenant',
  'claims',
] as const;

/** Who signs in. Each value goes where the provider puts it; `claims` go in every token. */
export interface FakeUser extends Pick<TokenOptions, (typeof OF_TOKENS)[number]> {
  /** Default: `'Ada Lovelace'`. */
  readonly name?: string;
}

/** Refuses what no token of the provider could say of a user. */
export function checkUser(provider: Provider, user: FakeUser): void {
  checkOptionNames('user', user, [...OF_TOKENS, 'name'], OF_TOKENS);
  checkTokenOptions(user, ['name']);
  if (user.name !== undefined) textOption('name', user.name);
  refuseImpossible(provider, ['user', 'id'], user);
}

/** Lays options over each other, and leaves out those that this token has no place for. */
export function optionsFor(
  provider: Provider,
  shape: TokenShape,
  ...layers: readonly TokenOptions[]
): TokenOptions {
  const options = Object.assign({}, ...layers);
  options.claims = Object.assign({}, ...layers.map((layer) => layer.claims));
  for (const field of FIELDS) if (!provider.carries[shape]?.includes(field)) delete options[field];
  if (shape === 'machine') return { ...options, kind: 'machine' };
  return { ...options, type: shape === 'id' ? 'id' : 'access' };
}
