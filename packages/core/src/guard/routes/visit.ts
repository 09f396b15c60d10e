// The one rule of `protect`: no handler runs, and no successful answer leaves, before the guards
// that the route table lists for that request have passed.

import { ConfigError } from '../../errors/config-error.ts';
import { quote } from '../../errors/quote.ts';
import type { Refusal } from '../../methods/method.ts';
import { type Declaration, declarationOf } from '../demand.ts';
import { type Cures, openRoutesError } from './open-routes.ts';
import { isBelow } from './path-patterns.ts';
import { type Declarations, isUndeclared } from './route-table.ts';
import { type Row, standsBefore } from './rows.ts';
import {
  hasEncodedSeparator,
  oddSpellingRefusal,
  pathOf,
  type SpellingCheck,
} from './spellings.ts';

/** What the requests of one app are held to. */
export interface Protection {
  readonly declarations: Declarations;
  readonly cures: Cures;
  spellings: SpellingCheck;
  /** The framework's own ways to declare what no row shows. */
  declares?(visit: Visit): boolean;
}

// Registered, so that the ESM and CommonJS copies of core agree.
const VISIT: unique symbol = Symbol.for('bearerkit.visit');

type NodeRequest = { method?: string; url?: string; [VISIT]?: Visit };

const SKIPPED =
  'because a guard of its route has not passed. A wrapper must call its guard, and go on only when that does.';
const UNGUARDED =
  'for which no guard has run. Other middleware or a tracer hides the route. Put auth.require() or auth.public() on it.';

/** Where Node's request is in a protected app, or `undefined` outside of one. */
export const visitOf = (request: object): Visit | undefined => (request as NodeRequest)[VISIT];

/** Notes that a guard has let Node's request go on. No wrapper round the guard can hide this. */
export function notePassed(request: object, guard: object): void {
  (request as NodeRequest)[VISIT]?.passed.push(declarationOf(guard) as Declaration);
}

/** One request in one protected app. Its adapter keeps `row` and `mount` up to date. */
export class Visit {
  readonly protection: Protection;
  readonly method: string;
  /** As the app got it. */
  readonly url: string;
  readonly passed: Declaration[];
  /** The request's visit to a protected app around this one. */
  readonly outer: Visit | undefined;
  /** The rows that the app's routers match for this URL and a method, in their order. */
  readonly matches: (method: string) => Row[];
  /** What has the request, and so would be the one that answers. */
  row: Row | undefined;
  /** The middleware that the request is in, which may hide routes. */
  mount: Row | undefined;
  /** `row` is a file server. */
  isFile = false;
  /** How many guards had passed when the request came to its route. */
  passedBeforeRoute = 0;
  readonly #request: NodeRequest;

  constructor(request: NodeRequest, protection: Protection, matches: Visit['matches']) {
    this.#request = request;
    this.protection = protection;
    this.matches = matches;
    this.method = request.method ?? '';
    this.url = request.url ?? '/';
    this.outer = request[VISIT];
    this.passed = this.outer?.passed ?? [];
    this.setInside(true);
  }

  /** Says whether the request is in this app, or has been handed back to the one around it. */
  setInside(isInside: boolean): void {
    this.#request[VISIT] = isInside ? this : this.outer;
  }

  /** Of these guards, those whose demand the request has not met. */
  missed(guards: readonly object[]): object[] {
    return guards.filter((guard) => !this.#hasMet(declarationOf(guard) as Declaration));
  }

  /**
   * The rows that could answer the request, up to the first that surely would. Those of a `GET`
   * always count, since a cache may give their answer to any method.
   */
  rowsAhead(): Row[] {
    return [...new Set([this.method, 'GET'])].flatMap((method) => {
      const rows = this.matches(method).filter(({ isListed, handler }) => isListed || !handler);
      const last = rows.findIndex(({ isLast }) => isLast);
      return last < 0 ? rows : rows.slice(0, last + 1);
    });
  }

  /**
   * Hands the request to a row, or gives the reason not to. Before a route's `gate`, its own guards
   * may be still to come.
   */
  enter(row: Row, isAtGate: boolean): Error | Refusal | undefined {
    if (this.row === row) return undefined;
    const { declarations, cures, spellings } = this.protection;
    this.row = undefined;
    this.isFile = row.servesFiles === true;
    if (row.isListed && !row.isUnseen && isUndeclared(row.info) && !declarations.allowUndeclared) {
      return openRoutesError([row.info], cures);
    }
    const isMet = this.#hasMetAll(row);
    // The row took a spelling that its guard's path did not.
    if (!isMet && this.missed(row.outer).length > 0) return oddSpellingRefusal();
    if (!isAtGate && (!isMet || row.isUnseen)) return undefined;
    if (!isMet) return this.#stopped(SKIPPED);
    if (row.isUnseen && row.guards.length === 0) {
      // Its hidden guards may have a path, which only the route's own spelling is sure to match.
      if (spellings.differsInCase(this.url)) return oddSpellingRefusal();
      const hasOwnGuard = this.passed.length > this.passedBeforeRoute;
      if (!hasOwnGuard && !this.#isDeclared(this.mount)) return this.#stopped(UNGUARDED);
    }
    this.row = row;
    return undefined;
  }

  /**
   * The guard that will refuse the request for want of a caller, if one will. To run it at once keeps
   * a stranger from what comes before it. Its rules stay in their place, since they may need that.
   */
  async refusingGuard(row: Row | undefined, request: object): Promise<object | undefined> {
    for (const guard of this.missed(row?.guards ?? [])) {
      if ((await declarationOf(guard)?.hasCaller?.(request as never)) === false) return guard;
    }
    return undefined;
  }

  /** Judges a successful answer that is about to leave. */
  mayAnswer(): boolean | Refusal {
    const { row, url } = this;
    if (row && row.base === undefined && !row.isBeforeRoute) return true;
    const isFile = row !== undefined && this.isFile;
    // A disk may ignore case, and has a folder where a router sees part of a name.
    if (isFile && (hasEncodedSeparator(url) || this.protection.spellings.differsInCase(url))) {
      return oddSpellingRefusal();
    }
    if (row?.isTrusted) return true;
    if (!row?.isBeforeRoute && !this.#isDeclared(row)) return false;
    // A file cannot be a route's answer. Anything else may be one, from a cache.
    if (isFile) return true;
    const { declarations } = this.protection;
    // A path that is named as public does not wait for a wider pattern, such as /:page.
    const isNamed = declarations.isPublic({ method: this.method, path: pathOf(url) });
    return this.rowsAhead()
      .filter((other) => waitsFor(row, other))
      .filter((other) => !isNamed || declarations.isPublic({ ...other, method: this.method }))
      .every((other) => this.#hasMetAll(other) && !other.isUnseen);
  }

  /** `public()` demands nothing, and any `require` of a set-up does all that one without rules would. */
  #hasMet(guard: Declaration): boolean {
    if (guard.access === 'public' || this.passed.includes(guard)) return true;
    return (
      guard.rules.length === 0 &&
      this.passed.some(({ access, methods }) => access === 'required' && methods === guard.methods)
    );
  }

  #hasMetAll({ guards }: Row): boolean {
    return guards.every((guard) => this.#hasMet(declarationOf(guard) as Declaration));
  }

  /** Whether the app has said who may call what the table does not show. */
  #isDeclared(row: Row | undefined): boolean {
    const { declarations } = this.protection;
    if (row && (row.guards.length > 0 || (row.isListed && row.info.access === 'public')))
      return true;
    return (
      declarations.allowUndeclared ||
      this.passed.some(({ access }) => access === 'required') ||
      declarations.isPublic({ method: this.method, path: pathOf(this.url) }) ||
      this.protection.declares?.(this) === true
    );
  }

  #stopped(reason: string): ConfigError {
    const request = `${this.method} ${quote(pathOf(this.url))}`;
    return new ConfigError('protect', `stopped ${request}, ${reason}`);
  }
}

/** Whether middleware, or a route that is used as such, must wait for the guards of another row. */
function waitsFor(middleware: Row | undefined, other: Row): boolean {
  if (!middleware) return true;
  if (middleware.base !== undefined) return isBelow(middleware.base, other.path);
  return middleware !== other && other.isListed === true && standsBefore(middleware, other);
}
