// Reads the routers of an app into rows, and finds the rows of a URL.

import { METHODS } from 'node:http';
import { declarationOf, forMethod, type RouterReader, type Row } from '@bearerkit/core/internal';
import {
  type Handler,
  HIDDEN_PATH,
  handlerOf,
  isRouter,
  type Layer,
  mountPathsOf,
  pathsOf,
  type Route,
  type Router,
  servedBy,
} from './layers.ts';

export interface ReadRoute {
  /** To notice steps that are added later. */
  readonly size: number;
  /** By method. A list of paths has a row for each. */
  readonly rows: Map<string, Row[]>;
}

/** A router where it is mounted. One router may have several places, each with other guards. */
export interface Place {
  readonly router: Router;
  /** The layers that lead to it from the app. */
  readonly via: readonly Layer[];
  /** Its layers as they were read, to notice later ones. */
  readonly layers: readonly Layer[];
  readonly routes: Map<Route, ReadRoute>;
  readonly routers: Map<Layer, Place>;
  readonly middleware: Map<Layer, Row[]>;
}

const NOTES = {
  files: 'static files',
  routes: 'a sub-app, which hides its routes',
  mounted: 'middleware that may answer requests',
  hidden:
    'its mount path, and any guard on that path, is hidden: update the package `router` to 2.3',
};

const isErrorHandler = (layer: Layer): boolean => handlerOf(layer).length > 3;
const isGuard = (layer: Layer): boolean => declarationOf(handlerOf(layer)) !== undefined;
const hasHiddenPath = (layer: Layer | undefined): boolean =>
  layer !== undefined && !layer.route && mountPathsOf(layer).includes(HIDDEN_PATH);

/** The steps of a route for each of its methods. */
function stepsByMethod(route: Route): [string, Layer[]][] {
  const steps = route.stack.filter((layer) => !isErrorHandler(layer));
  function stepsOf(method: string | undefined): Layer[] {
    const all = steps.filter((layer) => !layer.method || layer.method === method);
    // In `route.get(handler).all(guard, other)` the method's own last function is the handler.
    const own = all.findLastIndex((layer) => layer.method && !isGuard(layer));
    return own < 0 ? all : all.slice(0, own + 1);
  }
  const methods = new Set(steps.map(({ method }) => method));
  const ofGet = stepsOf('get').map(handlerOf);
  // `app.all` adds the same chain for every method.
  const isAll = METHODS.every((method) => {
    const chain = stepsOf(method.toLowerCase());
    return (
      chain.length === ofGet.length && chain.every((step, at) => handlerOf(step) === ofGet[at])
    );
  });
  if (isAll) return [['ALL', stepsOf('get')]];
  return [...methods].map((method) => [method?.toUpperCase() ?? 'ALL', stepsOf(method)]);
}

export function readRoute(reader: RouterReader, route: Route, note?: string): ReadRoute {
  const rows = new Map<string, Row[]>();
  const hasHandler = !route.stack.every(isGuard);
  for (const [method, layers] of stepsByMethod(route)) {
    const chain = layers.map(handlerOf);
    // As `cors()` is. Without a guard it can answer only with headers.
    const isPreflight =
      method === 'OPTIONS' &&
      !layers.some(isGuard) &&
      !chain.some((step) => reader.takesNoNext(step));
    if (isPreflight || (hasHandler && layers.every(isGuard))) continue;
    rows.set(method, reader.route(pathsOf(route.path), method, chain, note));
  }
  return { size: route.stack.length, rows };
}

/** Reads a router and those inside it. */
export function readPlace(reader: RouterReader, router: Router, via: readonly Layer[] = []): Place {
  const layers = [...router.stack];
  const routes: Place['routes'] = new Map();
  const routers: Place['routers'] = new Map();
  const middleware: Place['middleware'] = new Map();
  const bases = via.flatMap(mountPathsOf);
  const isMounted = bases.some((path) => path !== '/');
  const hasRoutes = layers.some((layer) => layer.route || isRouter(handlerOf(layer)));
  const hidden = bases.includes(HIDDEN_PATH) ? NOTES.hidden : undefined;

  /** Why middleware counts as a route. What has no path of its own usually passes requests on. */
  function noteFor(step: Handler, paths: string[], serves: ReturnType<typeof servedBy>) {
    if (paths.includes(HIDDEN_PATH)) return NOTES.hidden;
    if (serves) return NOTES[serves];
    const endsMount = isMounted && (reader.takesNoNext(step) || !hasRoutes);
    return endsMount || paths.some((path) => path !== '/') ? NOTES.mounted : undefined;
  }

  for (const [position, layer] of layers.entries()) {
    const step = handlerOf(layer);
    const paths = layer.route ? [] : mountPathsOf(layer);
    if (layer.route) routes.set(layer.route, readRoute(reader, layer.route, hidden));
    else if (isRouter(step)) {
      routers.set(layer, readPlace(reader.router(paths), step, [...via, layer]));
    } else if (isGuard(layer) && paths.includes(HIDDEN_PATH)) {
      reader.guardAtUnknownPath(HIDDEN_PATH, step, hasHiddenPath(layers[position + 1]));
    } else if (isGuard(layer)) middleware.set(layer, reader.guard(paths, step));
    else if (!isErrorHandler(layer)) {
      const serves = servedBy(layer);
      const note = noteFor(step, paths, serves);
      middleware.set(layer, reader.middleware(paths, { step, serves, note }));
    }
  }
  return { router, via, layers, routes, routers, middleware };
}

/** What is left of a path below a layer, or `undefined` if the layer does not take it. */
function restBelow(layer: Layer, path: string): string | undefined {
  try {
    const match = layer.match(path);
    if (!match) return undefined;
    const rest = path.slice((match === true ? (layer.path ?? '') : match.path).length);
    return rest[0] === '/' ? rest : `/${rest}`;
  } catch {
    // Express refuses a parameter that it cannot decode.
    return undefined;
  }
}

/** The rows that a request would come to, by the routers' own matching. */
export function rowsAt(place: Place, path: string, method: string): Row[] {
  return place.layers.flatMap((layer) => {
    const rest = restBelow(layer, path);
    if (rest === undefined) return [];
    const route = layer.route && place.routes.get(layer.route);
    if (route) return forMethod(route.rows, method) ?? [];
    const inner = place.routers.get(layer);
    if (inner) return rowsAt(inner, rest, method);
    return place.middleware.get(layer) ?? [];
  });
}
