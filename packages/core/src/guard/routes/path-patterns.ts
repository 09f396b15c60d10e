/** The paths for which a guard runs, in its framework's notation. */
export interface PathScope {
  readonly path: string;
  /** Everything below the path belongs to it too. */
  readonly isPrefix: boolean;
  /** A parameter stands for itself, and not for any segment. */
  readonly isLiteral?: boolean;
}

const PARAMETER = /^:\w+$/;
// What takes the rest of a path, in the notations of all the routers.
const REST = /^(\*\w*|\{\*\w+\}|\(\.\*\)|:\w+\*|:\w+\(\.\*\))$/;
// What may stand for no segment at all.
const MAY_BE_ABSENT = /^\{|[?*]$/;

/** `/orders` for `/orders/`. */
export function withoutEndSlash(path: string): string {
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
}

/** A route's path below the path at which its router is mounted. */
export function joinPaths(base: string, path: string): string {
  if (base === '/' || base === '') return path || '/';
  if (path === '/' || path === '') return base;
  return `${withoutEndSlash(base)}${/^\{?\//.test(path) ? '' : '/'}${path}`;
}

/** The segments of a pattern. An optional `{/:id}` becomes one of its own. */
export function segmentsOf(pattern: string): string[] {
  return pattern.replaceAll('{/', '/{').split('/').filter(Boolean);
}

/** Whether a segment of a pattern takes the rest of the path. */
export const isRest = (segment: string): boolean => REST.test(segment);

/** Whether a segment of a pattern is only text. */
const isText = (segment: string): boolean => !/[:*({]/.test(segment);

/** Where a pattern belongs in a `PathIndex`: its segments up to a rest, with only the text kept. */
export function keysOf(pattern: string): (string | undefined)[] {
  const segments = segmentsOf(pattern);
  const rest = segments.findIndex(isRest);
  return (rest < 0 ? segments : segments.slice(0, rest)).map((each) =>
    isText(each) ? each : undefined,
  );
}

/** Whether a route lies at or below a path. */
export const isBelow = (base: string, path: string): boolean =>
  covers({ path: base, isPrefix: true }, path);

/** Whether every URL of a route lies in the scope. Where that is not certain, it does not. */
export function covers({ path, isPrefix, isLiteral }: PathScope, routePath: string): boolean {
  const wanted = segmentsOf(path);
  const found = segmentsOf(routePath);
  for (const [position, segment] of wanted.entries()) {
    const other = found[position];
    if (segment === other) continue;
    if (isLiteral) return false;
    if (isRest(segment) && position === wanted.length - 1) {
      // `/admin/*` does not take `/admin`, but `/admin{/*rest}` does, and `/*` takes `/`.
      const takesNothing = path.includes('{/*') || (position === 0 && !/^\*\w/.test(segment));
      return other !== undefined || takesNothing;
    }
    if (other === undefined || !PARAMETER.test(segment) || MAY_BE_ABSENT.test(other)) return false;
    if (!isPrefix && isRest(other)) return false;
  }
  return isPrefix || found.length === wanted.length;
}
