import { demandOf } from '../demand.ts';
import { covers, type PathScope } from './path-patterns.ts';
import {
  type Declarations,
  describeRoute,
  type FoundRoute,
  type RouteInfo,
} from './route-table.ts';
import { type SpellingCheck, spellingCheck } from './spellings.ts';

/** What may answer a request, with the guards that must pass first. */
export interface Row extends Omit<FoundRoute, 'demands'> {
  /** Its line in the route table. */
  readonly info: RouteInfo;
  readonly guards: readonly object[];
  /** Those of them that stand apart from it, and match a URL by themselves. */
  readonly outer: readonly object[];
  /** Where middleware is mounted. A route has none. */
  readonly base?: string;
  /** Middleware that is taken to pass requests on is not in the table. */
  isListed?: boolean;
  readonly isTrusted?: boolean;
  readonly servesFiles?: boolean;
  /** The first step of a route that must not run before its guards. */
  readonly gate?: object;
  /** Its handler takes no `next`, so no request gets past it. */
  readonly isLast?: boolean;
  /** A route that may pass on to a later one at its path, as a cache does. */
  isBeforeRoute?: boolean;
  /** Guards may apply that could not be seen, so it is judged by those that a request passes. */
  readonly isUnseen?: boolean;
}

/** Makes the row of what stands behind the guards `outer` and then `own`. */
export function rowOf(
  found: Omit<Row, 'info' | 'guards' | 'outer'>,
  outer: readonly object[],
  own: readonly object[],
  declarations?: Declarations,
): Row {
  const guards = [...outer, ...own];
  const demands = guards.flatMap((guard) => demandOf(guard) ?? []);
  const info = describeRoute({ ...found, demands }, declarations);
  return { isListed: true, ...found, info, guards, outer };
}

/** Whether a route takes every URL of a later row, for a method that both have. */
export function standsBefore(route: Row, later: Row): boolean {
  const isSameMethod =
    route.method === later.method || [route.method, later.method].includes('ALL');
  return isSameMethod && covers({ path: route.path, isPrefix: false }, later.path);
}

/** What a route has for a method. A `GET` stands for its `HEAD` too. */
export function forMethod<T>(all: Map<string, T> | undefined, method = ''): T | undefined {
  return all?.get(method) ?? (method === 'HEAD' ? all?.get('GET') : undefined) ?? all?.get('ALL');
}

/** The check of spellings for an app that has these rows, and guards at these paths. */
export function spellingsOf(rows: readonly Row[], scopes: readonly PathScope[]): SpellingCheck {
  const guarded = rows
    .filter(({ info, base, isUnseen }) => isUnseen || (!base && info.access === 'required'))
    .map(({ path, isUnseen }) => ({ path, isPrefix: isUnseen === true }));
  return spellingCheck([...scopes, ...guarded]);
}
