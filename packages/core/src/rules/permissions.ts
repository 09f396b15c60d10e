import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';
import type { Principal } from '../principal/principal.ts';
import { isObject } from '../support/json.ts';
import { forbidden, immediate, leftOut, oneName } from './principal-rules.ts';
import type { PrincipalRule } from './rule.ts';

/** What {@link definePermissions} gives. */
export interface Permissions<TPermission extends string> {
  /** Allows a caller with a role that has this permission. The token's own `permissions` do not count. */
  hasPermission(this: void, ...name: [name: TPermission]): PrincipalRule;
  /** All that a caller's roles permit, for a page that hides what its user cannot do. */
  permissionsOf(this: void, principal: Pick<Principal<unknown>, 'roles'>): TPermission[];
}

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

/**
 * Turns roles into permissions. A name that is not in the table is a type error.
 *
 * @example
 * const { hasPermission } = definePermissions({
 *   viewer: ['invoice:read'],
 *   admin: ['invoice:read', 'invoice:void'],
 * });
 * app.delete('/invoices/:id', auth.require(hasPermission('invoice:void')), voidInvoice);
 */
export function definePermissions<const TTable extends Readonly<Record<string, readonly string[]>>>(
  table: TTable,
): Permissions<TTable[keyof TTable][number]> {
  const entries = isObject(table) ? Object.entries<readonly string[]>(table) : [];
  if (
    entries.length === 0 ||
    !entries.every(([, all]) => Array.isArray(all) && all.every(isName))
  ) {
    throw new ConfigError(
      'definePermissions',
      "takes a list of permissions for each role, as in { viewer: ['invoice:read'] }.",
    );
  }
  // A Map, so that a role named `constructor` finds nothing. A copy, so that later edits do not count.
  const granted = new Map(entries.map(([role, permissions]) => [role, [...permissions]]));
  return {
    permissionsOf: ({ roles }) => [...new Set(roles.flatMap((role) => granted.get(role) ?? []))],
    hasPermission(...given) {
      const name = oneName('hasPermission', given);
      const roles = [...granted.keys()].filter((role) => granted.get(role)?.includes(name));
      if (roles.length === 0) {
        throw new ConfigError('hasPermission', `names ${quote(name)}, which no role has.`);
      }
      return immediate({ name: `permission ${name}`, about: 'right' }, (principal) => {
        if (roles.some((role) => principal.roles.includes(role))) return true;
        if (principal.incomplete?.includes('roles')) return leftOut('roles');
        return forbidden(
          `The caller's roles are ${quote(principal.roles)}, and ${quote(name)} needs one of ${quote(roles)}.`,
        );
      });
    },
  };
}
