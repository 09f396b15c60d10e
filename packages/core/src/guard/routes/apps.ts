// What `protect` does alike for Express and Koa, whose apps are complete when it is called.

import { ConfigError } from '../../errors/config-error.ts';
import { quote } from '../../errors/quote.ts';
import { declarationOf } from '../demand.ts';
import {
  type Cures,
  type ProtectOptions,
  refuseOpenRoutes,
  routeDeclarations,
} from './open-routes.ts';
import { type Declarations, type RouteInfo, routeTable } from './route-table.ts';
import { NO_PATH, RouterReader, type Scope } from './router-reader.ts';
import { spellingsOf } from './rows.ts';
import type { SpellingCheck } from './spellings.ts';
import { type Protection, visitOf } from './visit.ts';

/** How the apps of one framework are read and closed. */
export interface Framework<TApp, TReading> {
  readonly cures: Cures;
  /** How many parameters of middleware come before `next`. */
  readonly arity: number;
  /** Whether a tracer would leave no sign of this guard, if it were added to the app. */
  hides(app: TApp, guard: () => void): boolean;
  read(app: TApp, reader: RouterReader): TReading;
  /** Has each request start a visit. It is called once. */
  install(closed: ClosedApp<TApp, TReading>): void;
  /** Puts gates before what has been read. */
  gate(closed: ClosedApp<TApp, TReading>): void;
}

// Registered, so that the ESM and CommonJS copies of core agree.
const CLOSED = Symbol.for('bearerkit.closed');

const closedOf = <TApp>(app: TApp): ClosedApp<TApp, unknown> | undefined =>
  Object.getOwnPropertyDescriptor(app, CLOSED)?.value;

function readerFor<TApp>(framework: Framework<TApp, unknown>, app: TApp, isHidden = false) {
  const probe = Object.assign(() => undefined, { bearerkitGuard: {} });
  const declarations = isHidden ? undefined : closedOf(app)?.declarations;
  const isTraced = framework.hides(app, probe);
  return new RouterReader({ arity: framework.arity, declarations, isTraced, isHidden });
}

/** An app whose requests are held to its route table. `renew` must follow its creation. */
export class ClosedApp<TApp, TReading> implements Protection {
  readonly app: TApp;
  readonly cures: Cures;
  /** The app has called `protect`, and was not just closed by a guard that needs that. */
  isProtected = false;
  declarations: Declarations = routeDeclarations({ allowUndeclared: true });
  declare reading: TReading;
  declare spellings: SpellingCheck;
  readonly #framework: Framework<TApp, TReading>;

  constructor(framework: Framework<TApp, TReading>, app: TApp) {
    this.app = app;
    this.cures = framework.cures;
    this.#framework = framework;
    Object.defineProperty(app, CLOSED, { value: this });
    framework.install(this);
  }

  /** Reads the app as it is now, and gates all of it. */
  renew(): void {
    const reader = readerFor(this.#framework, this.app);
    this.reading = this.#framework.read(this.app, reader);
    this.spellings = spellingsOf(reader.rows, reader.scopes);
    this.#framework.gate(this);
  }

  /** A reader for routes that other middleware hides. */
  hiddenReader(): RouterReader {
    return readerFor(this.#framework, this.app, true);
  }
}

/** The route table of an app, whether or not it is protected. */
export function routesOfApp<TApp>(framework: Framework<TApp, unknown>, app: TApp): RouteInfo[] {
  const reader = readerFor(framework, app);
  framework.read(app, reader);
  return routeTable(reader.rows.filter(({ isListed }) => isListed).map(({ info }) => info));
}

/** Closes an app, and checks its routes now and again before it listens. */
export function protectApp<TApp extends { listen: unknown }>(
  framework: Framework<TApp, unknown>,
  app: TApp,
  options: ProtectOptions | undefined,
): void {
  const declarations = routeDeclarations(options);
  if (closedOf(app)?.isProtected)
    throw new ConfigError('protect', 'was already called for this app.');
  const reader = readerFor(framework, app);
  framework.read(app, reader);
  if (reader.rows.length + reader.scopes.length === 0 && !reader.settings.isTraced) {
    throw new ConfigError(
      'protect',
      'found no routes, so call it after they are added to the app.',
    );
  }
  // First, so that the app stays closed even if it catches the error.
  const closed = closedOf(app) ?? new ClosedApp(framework, app);
  Object.assign(closed, { declarations, isProtected: true }).renew();
  const check = (): void =>
    refuseOpenRoutes(() => routesOfApp(framework, app), framework.cures, declarations);
  const listen = app.listen as (...given: unknown[]) => unknown;
  app.listen = function listenIfProtected(this: unknown, ...given: unknown[]): unknown {
    check();
    return listen.apply(this, given);
  };
  check();
}

/** Whether a URL can be spelt so that it misses the guard and still reaches what that covers. */
const canBeAvoided = ({ mount, isApart, isBefore }: Scope): boolean =>
  mount !== NO_PATH && (isApart === true || !isBefore);

/**
 * Makes the check by which a guard refuses to work where a spelling would avoid it. Each `owner`,
 * an app or a router, is read at the first request that meets a guard there.
 */
export function avoidanceCheck<TApp, TOwner extends object>(
  framework: Framework<TApp, unknown>,
  read: (owner: TOwner, reader: RouterReader) => unknown,
): AvoidanceCheck {
  const avoidable = new WeakMap<object, Scope[]>();
  return (guard, request, app, owner) => {
    let scopes = avoidable.get(owner);
    if (scopes?.length === 0) return;
    if (!scopes) {
      // This request's app is closed. Nothing is noted, since the owner may serve another that is not.
      if (visitOf(request)) return;
      const reader = new RouterReader({ arity: framework.arity });
      read(owner as TOwner, reader);
      scopes = reader.scopes.filter(canBeAvoided);
      avoidable.set(owner, scopes);
    }
    // The other spellings never come to the guard, so they are stopped in the app.
    if (scopes.length > 0 && !closedOf(app)) new ClosedApp(framework, app as TApp).renew();
    const scope = scopes.find((each) => declarationOf(each.guard) === declarationOf(guard));
    if (!scope || closedOf(app)?.isProtected) return;
    throw new ConfigError(
      'protect',
      `is needed for the guard at ${quote(scope.path)}, because other spellings of a URL pass it by. Call protect(app) after the routes are added, or protect(app, { allowUndeclared: true }) to leave the routes without a guard open.`,
    );
  };
}

/** Throws if a spelling can avoid the guard, and the app is not protected. */
export type AvoidanceCheck = (guard: object, request: object, app: object, owner: object) => void;
