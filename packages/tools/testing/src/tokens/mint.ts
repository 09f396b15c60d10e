import { ConfigError } from '@bearerkit/core';
import type { Provider, TokenShape } from '../providers/provider.ts';
import { forgersKey, signToken } from './sign.ts';
import { checkTokenOptions, FIELDS, type TokenOptions } from './token-options.ts';

const SHAPE_NAMES = { user: 'user access tokens', machine: 'machine tokens', id: 'ID tokens' };

function chooseShape(provider: Provider, { kind, type }: TokenOptions): TokenShape {
  if (kind === 'machine') {
    if (!provider.carries.machine) {
      throw new ConfigError('kind', `cannot be 'machine': ${provider.title} has no such tokens.`);
    }
    if (type === undefined || type === (provider.carries.user ? 'access' : 'id')) return 'machine';
    throw new ConfigError('type', `cannot be '${type}' for a machine token of ${provider.title}.`);
  }
  const shape = (type ?? provider.defaultType ?? 'access') === 'id' ? 'id' : 'user';
  if (provider.carries[shape]) return shape;
  throw new ConfigError('type', `cannot be '${type}': ${provider.title} has no such JWT.`);
}

/** A test must not pass on a claim that production will never see in any of these tokens. */
export function refuseImpossible(
  provider: Provider,
  shapes: readonly TokenShape[],
  options: TokenOptions,
): void {
  const carried = shapes.flatMap((shape) => provider.carries[shape] ?? []);
  const field = FIELDS.find(
    (name) => !carried.includes(name) && [options[name] ?? []].flat().length > 0,
  );
  if (!field) return;
  const tokens = shapes.length === 1 ? SHAPE_NAMES[shapes[0] as TokenShape] : 'the tokens';
  const advice = provider.advice?.[field] ?? 'Use `claims` for a claim that you add yourself.';
  throw new ConfigError(field, `has no place in ${tokens} of ${provider.title}. ${advice}`);
}

/**
 * Makes one signed token. `now` is in milliseconds. `session` holds the claims that stay the same
 * through a sign-in, and counts only for those that the provider's token has.
 */
export function mint(
  provider: Provider,
  options: TokenOptions,
  now: number,
  session: object = {},
): string {
  checkTokenOptions(options, provider.variants ?? []);
  const shape = chooseShape(provider, options);
  refuseImpossible(provider, [shape], options);

  const seconds = Math.floor(now / 1000);
  const exp = seconds + (options.expiresInSeconds ?? provider.lifetimeSeconds);
  const iat = exp > seconds ? seconds : exp - provider.lifetimeSeconds;
  const draft = provider.draft({ ...options, shape, iat, exp });
  const kept = Object.entries(session).filter(([name]) => draft.claims[name] !== undefined);
  return signToken({
    ...draft,
    header: { ...draft.header, ...options.header },
    claims: { ...draft.claims, ...Object.fromEntries(kept), ...options.claims },
    key: options.forged ? forgersKey(draft.key) : draft.key,
  });
}
