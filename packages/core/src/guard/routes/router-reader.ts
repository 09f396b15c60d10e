// Works out which guards cover what, where routers are lists of middleware, as in Express and Koa.

import { declarationOf } from '../demand.ts';
import { PathIndex } from './path-index.ts';
import { covers, isBelow, joinPaths, keysOf, type PathScope, segmentsOf } from './path-patterns.ts';
import { type Declarations, flowRoutesOf, isUndeclared } from './route-table.ts';
import { type Row, rowOf, standsBefore } from './rows.ts';

/** Any middleware or handler. */
type Step = (...given: never[]) => unknown;

/** A `require` that stands apart from the routes, and covers what is added after it. */
export interface Scope extends PathScope {
  readonly guard: Step;
  /** The one method for which it runs, or `ALL`. */
  readonly method: string;
  /** The paths that were given with it, as one text. A route of only guards has none. */
  readonly mount?: string;
  readonly position: number;
  /** The router has it and what follows at the same path, so those are not reached without it. */
  isBefore?: 'router' | 'middleware';
  /** Something that it covers reads the guard's part of a URL by itself, as an inner router does. */
  isApart?: boolean;
}

/** Middleware, as its adapter sees it. */
export interface Middleware {
  readonly step: Step;
  /** Why it counts as a route. Without that, it is taken to pass requests on. */
  readonly note?: string;
  /** It is known to serve requests, and not only suspected of it. */
  readonly serves?: 'files' | 'routes';
  /** A tracer hides what it is. */
  readonly isTraced?: boolean;
}

/** What holds for all the routers of one app. */
interface Settings {
  /** How many parameters come before `next`. */
  readonly arity: number;
  readonly declarations?: Declarations;
  /** A tracer wraps middleware so that a guard cannot be told from any other. */
  readonly isTraced?: boolean;
  /** Other middleware hides these routes, so guards around them are not known. */
  readonly isHidden?: boolean;
}

export const NO_PATH = '/';

/** Where a router is mounted. */
interface Place {
  readonly bases: readonly string[];
  readonly parent?: RouterReader;
  readonly mount?: string;
  /** The `public()` or `optional()` right before it. */
  readonly lent: readonly Step[];
}

/** Is told what one router holds, from top to bottom, as a request passes it. */
export class RouterReader {
  readonly settings: Settings;
  // These three are shared by all the readers of an app.
  readonly rows: Row[];
  readonly scopes: Scope[];
  readonly #mayPassOn: PathIndex<Row>;
  readonly #place: Place;
  readonly #ownScopes = new PathIndex<Scope>();
  /** The `public()` or `optional()` that waits for what follows it. */
  #waiting: { guard: Step; mount: string; isUsed?: boolean } | undefined;

  constructor(settings: Settings, place: Place = { bases: [NO_PATH], lent: [] }) {
    const { parent } = place;
    this.settings = settings;
    this.rows = parent?.rows ?? [];
    this.scopes = parent?.scopes ?? [];
    this.#mayPassOn = parent ? parent.#mayPassOn : new PathIndex();
    this.#place = place;
  }

  /** Whether a function's parameters show that it answers every request that it gets. */
  takesNoNext(step: Step): boolean {
    return step.length > 0 && step.length <= this.settings.arity;
  }

  /** Reads one method of a route. A chain of only guards has no rows, and covers the routes after it. */
  route(paths: readonly string[], method: string, chain: readonly Step[], note?: string): Row[] {
    this.#waiting = undefined;
    const { isTraced, isHidden, declarations } = this.settings;
    const last = chain.findLastIndex((step) => !declarationOf(step));
    if (last < 0) {
      for (const guard of chain) this.#cover(guard, paths, { method, isPrefix: false });
      return [];
    }
    const first = chain.findIndex((step) => !declarationOf(step) && this.takesNoNext(step));
    const handler = first < 0 || isTraced ? last : first;
    const own = chain.slice(0, handler).filter((step) => declarationOf(step));
    const from = isTraced ? handler : chain.lastIndexOf(own.at(-1) as Step, handler) + 1;
    // The gate is known by its function, which must not stand before the guards as well.
    const gate =
      chain.find((step) => chain.indexOf(step) >= from && chain.indexOf(step) < handler) ??
      chain[handler];
    const isLast = handler === first;
    const found = { method, gate, isLast, isTraced, isUnseen: isTraced || isHidden, note };
    return this.#below(paths).map((path) => {
      const route = { ...found, path, kind: note ? 'opaque' : undefined } as const;
      return this.#add(rowOf(route, this.#over(method, path), own, declarations), !isLast);
    });
  }

  /** Reads a guard that was given to `use`. A `require` gives rows that demand just that guard. */
  guard(paths: readonly string[], guard: Step, isPrefix = true): Row[] {
    const mount = paths.join();
    const access = declarationOf(guard)?.access;
    // Without a path, optional() is there to learn who calls. If it declared anything, no route
    // could be noticed as forgotten.
    const declares = access === 'public' || (access === 'optional' && mount !== NO_PATH);
    this.#waiting = declares ? { guard, mount } : undefined;
    this.#cover(guard, paths, { method: 'ALL', isPrefix, mount });
    if (access !== 'required') return [];
    return this.#below(paths).map((path) =>
      rowOf({ method: 'ALL', path, base: path, isListed: false }, [], [guard]),
    );
  }

  /** Reads a guard whose path the router does not tell, and which so covers nothing. */
  guardAtUnknownPath(path: string, guard: Step, isBeforeAnother: boolean): void {
    this.#waiting = undefined;
    if (declarationOf(guard)?.access !== 'required') return;
    const scope = { guard, path, mount: path, method: 'ALL', isPrefix: true, position: 0 };
    this.scopes.push({ ...scope, isBefore: isBeforeAnother ? 'router' : undefined });
  }

  /** Reads middleware that is neither a guard nor a router. */
  middleware(paths: readonly string[], middleware: Middleware): Row[] {
    const { declarations } = this.settings;
    const { step, note, serves, isTraced = this.settings.isTraced } = middleware;
    const mount = paths.join();
    const own = this.#takeWaiting(mount, serves);
    if (this.takesNoNext(step)) this.#waiting = undefined;
    const flows = flowRoutesOf(step);
    for (const { method, path } of flows ?? []) {
      const outer = this.#over(method, path, mount);
      this.#add(rowOf({ method, path, kind: 'flow' }, outer, [], declarations));
    }
    const method = serves === 'files' ? 'GET' : 'ALL';
    return this.#below(paths).map((base) => {
      const path = joinPaths(base, '/*');
      const found = { method, path, base, note, isTraced, handler: step, kind: 'opaque' } as const;
      // All that a tracer hides on the app shares one path, so `trust` cannot name it by that.
      const named = { handler: step, path: note && !middleware.isTraced ? path : '' };
      const details = {
        isListed: !flows && note !== undefined,
        isTrusted: Boolean(flows) || declarations?.isTrusted(named),
        servesFiles: serves === 'files',
      };
      const outer = this.#over(method, base, mount, 'middleware');
      const row = rowOf({ ...found, ...details }, outer, own, declarations);
      if (row.servesFiles) this.#exposeFilesBelow(base);
      return this.#add(row, !serves && !this.takesNoNext(step));
    });
  }

  /** Gives the reader for a router that is mounted here. */
  router(paths: readonly string[]): RouterReader {
    const mount = paths.join();
    const bases = this.#below(paths);
    const lent = this.#takeWaiting(mount, 'routes');
    for (const base of bases) this.#over('ALL', base, mount, 'router');
    return new RouterReader(this.settings, { bases, parent: this, mount, lent });
  }

  /** What has routes after it at its path, as a body parser or a cache has, is there to pass on. */
  #add(row: Row, mayPassOn = false): Row {
    if (!row.isListed) return row;
    for (const earlier of this.#mayPassOn.along(segmentsOf(row.path))) {
      if (earlier.base === undefined) earlier.isBeforeRoute ||= standsBefore(earlier, row);
      else if (isBelow(earlier.base, row.path)) earlier.isListed = false;
    }
    if (mayPassOn && (row.base === undefined || isUndeclared(row.info))) {
      this.#mayPassOn.add(keysOf(row.path), row);
    }
    this.rows.push(row);
    return row;
  }

  #below(paths: readonly string[]): string[] {
    return this.#place.bases.flatMap((base) => paths.map((path) => joinPaths(base, path)));
  }

  #cover(guard: Step, paths: readonly string[], how: Pick<Scope, 'method' | 'isPrefix' | 'mount'>) {
    if (declarationOf(guard)?.access !== 'required') return;
    for (const path of this.#below(paths)) {
      const scope = { ...how, guard, path, position: this.scopes.length };
      this.scopes.push(scope);
      this.#ownScopes.add(keysOf(path), scope);
    }
  }

  /**
   * A `public()` or `optional()` declares one router, sub-app or file server. Other middleware may
   * come in parts, as Swagger UI does, so `public()` lasts while the same path is given.
   */
  #takeWaiting(mount: string, serves: Middleware['serves']): Step[] {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting?.mount !== mount || (waiting.isUsed && serves === 'routes')) return [];
    const isPublic = declarationOf(waiting.guard)?.access === 'public';
    if (isPublic && mount !== NO_PATH && (waiting.isUsed || !serves)) {
      this.#waiting = { ...waiting, isUsed: true };
    }
    return [waiting.guard];
  }

  /**
   * The guards that cover a path, outermost first. It also notes on each scope whether a URL could
   * reach that path without it. `mount` and `what` say how this router was given the path, and
   * `matched` is the part of it that this router compares itself.
   */
  #over(
    method: string,
    path: string,
    mount?: string,
    what?: Scope['isBefore'],
    matched: readonly string[] = [path],
  ): Step[] {
    const { parent, lent } = this.#place;
    const scopes = this.#ownScopes
      .along(segmentsOf(path))
      .filter((scope) => [method, 'ALL'].includes(scope.method) && covers(scope, path))
      .sort((a, b) => a.position - b.position);
    for (const scope of scopes) {
      if (scope.mount !== mount) scope.isApart ||= !matched.every((each) => covers(scope, each));
      else if (scope.isBefore !== 'router') scope.isBefore = what;
    }
    const outer = parent
      ? parent.#over(method, path, this.#place.mount, 'router', this.#place.bases)
      : [];
    return [...outer, ...lent, ...scopes.map(({ guard }) => guard)];
  }

  /** A file server decodes a URL by itself, so it can serve the files at a guard's path. */
  #exposeFilesBelow(base: string): void {
    for (const scope of this.scopes) {
      const isInside = scope.path !== base && isBelow(base, scope.path);
      if (isInside && scope.isBefore !== 'router') scope.isApart = true;
    }
  }
}
