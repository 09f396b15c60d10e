import { ConfigError, type ProtectOptions, type RouteInfo } from '@bearerkit/core';
import type { Declarations, Row } from '@bearerkit/core/internal';
import {
  keysOf,
  PathIndex,
  refuseOpenRoutes,
  routeDeclarations,
  routeTable,
  rowOf,
} from '@bearerkit/core/internal';
import type { INestApplicationContext, OnApplicationBootstrap, Type } from '@nestjs/common';
import { Inject, Injectable } from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { handlerRoutes } from './handler-routes.ts';
import { type GuardedRoute, partsOf } from './handlers.ts';
import { type Hold, holdFor } from './hold.ts';
import { type PlatformRoute, watchPlatform } from './platform-routes.ts';
import { PUBLIC } from './policy.ts';
import { Registry } from './registry.ts';
import { graphqlModulesOf, guardSchema } from './schemas.ts';

const CURES = {
  open: "Give each handler @Require(), @OptionalAuth() or @Public(), or set `global: true`. Name what is no handler of yours in `protect`, as in protect: { public: ['/docs/*', 'Query.version'] }.",
  unknown:
    'Nest runs no guard for middleware. Name its path in `protect`, under `public` if it serves anybody, or under `trust` if it answers nothing or checks its callers itself.',
  answer:
    "In Nest that is an interceptor. If the path is open on purpose, name it as in protect: { public: ['/metrics'] }.",
};

const isSchemaField = (entry: unknown): boolean => /^\w+\.\w+$/.test(String(entry));
const tableOf = (rows: readonly Row[]): RouteInfo[] => routeTable(rows.map(({ info }) => info));

/** The middleware that has a handler's route at or below one of its paths. */
function beforeControllers(middleware: PlatformRoute[], routes: GuardedRoute[]): Set<unknown> {
  const index = new PathIndex<unknown>();
  for (const { path, handler, passesOn } of middleware) {
    if (passesOn === 'beforeControllers') index.add(keysOf(path), handler);
  }
  return new Set(routes.flatMap(({ path }) => index.along(path.split('/').filter(Boolean))));
}

/** The route table of one app, and its `protect`. */
@Injectable()
export class Routes implements OnApplicationBootstrap {
  readonly #ofPlatform = new Set<() => PlatformRoute[]>();
  #ofSchemas: GuardedRoute[] = [];
  #waitsForPlatform: boolean | undefined;
  /** Unset until a set-up gives `protect`. */
  #protects: boolean | undefined;
  #public: readonly string[] = [];
  #declarations: Declarations = routeDeclarations();
  #hold: Hold | undefined;

  constructor(
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(Registry) private readonly registry: Registry,
    @Inject(HttpAdapterHost) host: HttpAdapterHost,
  ) {
    const watch = (): void => {
      if (!host.httpAdapter) return;
      this.#waitsForPlatform ??= watchPlatform(host.httpAdapter, modules, {
        add: (read) => this.#add(read),
        hold: (request, response) => this.#hold?.(request, response) ?? true,
        onReady: () => this.#protect(),
      });
    };
    watch();
    // A testing module gets its server later.
    host.init$?.subscribe(watch);
  }

  /** Takes the option of one set-up. Another's `false` does not undo it. */
  setProtect(option: boolean | ProtectOptions): void {
    if (this.#protects && option)
      throw new ConfigError('protect', 'covers the whole app. Give it only once.');
    this.#protects ||= option !== false;
    if (typeof option !== 'object') return;
    const paths = option.public?.filter?.((each) => !isSchemaField(each));
    const given = paths ? { ...option, public: paths } : option;
    this.#declarations = routeDeclarations(given, ['public', 'trust']);
    this.#public = option.public ?? [];
  }

  trusts(type: Type): boolean {
    return this.#declarations.isTrusted({ path: '', handler: type });
  }

  /** By now each GraphQLModule has built its schema, and the server is not yet listening. */
  onApplicationBootstrap(): void {
    const handlers = partsOf(this.modules).flatMap((part) => part.handlers);
    this.#ofSchemas = graphqlModulesOf(this.modules).flatMap(({ completeOptions = {} }) =>
      guardSchema(completeOptions, handlers, this.registry, this.#public),
    );
    // `global` promises that no resolver is open, even without `protect`.
    const isOnlyGlobal = this.#protects === false && this.registry.isGlobal;
    if (isOnlyGlobal) refuseOpenRoutes(() => tableOf(this.#rowsOf(this.#ofSchemas)), CURES);
    if (!this.#waitsForPlatform) this.#protect();
  }

  rows(): Row[] {
    const ofHandlers = handlerRoutes(this.modules, this.registry);
    const added = [...this.#ofPlatform].flatMap((read) => read());
    const passing = beforeControllers(added, ofHandlers);
    const endpoints = graphqlModulesOf(this.modules).flatMap(({ completeOptions: options }) =>
      options?.schema ? [options.path, `${options.path}/*`] : [],
    );
    const ofPlatform = added.flatMap((route): GuardedRoute[] => {
      if (route.passesOn === 'always' || (route.passesOn && passing.has(route.handler))) {
        return this.#declarations.isTrusted(route) ? [route] : [];
      }
      if (route.isFile && this.#declarations.isPublic({ ...route, path: '/*' })) {
        return [{ ...route, guards: this.registry.guardsOf(PUBLIC) }];
      }
      if (!endpoints.includes(route.path)) return [route];
      const guards = [...(route.guards ?? []), ...this.registry.guardsOf(PUBLIC)];
      return [{ ...route, guards, note: 'its resolvers have the guards' }];
    });
    return [
      ...this.#rowsOf(ofHandlers, this.#declarationsFor(ofHandlers)),
      ...this.#rowsOf([...this.#ofSchemas, ...ofPlatform]),
    ];
  }

  /** A wildcard over the app's own handlers, as for Swagger at /api, must not open a forgotten one. */
  #declarationsFor(handlers: readonly GuardedRoute[]): Declarations {
    const own = handlers.filter(({ guards }) => guards?.length);
    const isOverOwn = (entry: string): boolean =>
      entry.endsWith('/*') && own.some(routeDeclarations({ public: [entry] }).isPublic);
    const kept = this.#public.filter((entry) => !isSchemaField(entry) && !isOverOwn(entry));
    return { ...this.#declarations, isPublic: routeDeclarations({ public: kept }).isPublic };
  }

  #rowsOf(routes: readonly GuardedRoute[], declarations = this.#declarations): Row[] {
    return routes.map((route) => rowOf(route, [], route.guards ?? [], declarations));
  }

  #protect(): void {
    if (this.#protects === false) return;
    const rows = this.rows();
    refuseOpenRoutes(() => tableOf(rows), CURES);
    this.#hold = holdFor(rows, this.#declarations, CURES);
  }

  #add(read: () => PlatformRoute[]): void {
    this.#ofPlatform.add(read);
    try {
      if (this.#hold) this.#protect();
    } catch (error) {
      // The app is running. The route is refused, so it never gets its handler.
      this.#ofPlatform.delete(read);
      throw error;
    }
  }
}

/**
 * Lists every route of an app with what it demands. Call it after `setGlobalPrefix` and
 * `enableVersioning`.
 *
 * @example
 * expect(routesOf(app)).toMatchSnapshot();
 */
export function routesOf(app: Pick<INestApplicationContext, 'get'>): RouteInfo[] {
  if (typeof app?.get !== 'function') throw new ConfigError('routesOf', 'takes a Nest app.');
  return tableOf(app.get(Routes, { strict: false }).rows());
}
