import { ConfigError } from '../errors/config-error.ts';
import { checkOptionNames, flagOption, textOption } from '../support/options.ts';
import { readHeader } from './bearer-header.ts';
import { httpNameOption, readCookie } from './cookies.ts';
import type { Credential, RequestView } from './method.ts';
import { invalidRequest } from './method.ts';

/** A place in a request where a token may be. */
export interface TokenSource {
  readonly from: Credential['from'];
  read(request: RequestView): string | undefined;
}

/** Your own source. It gets the framework's request; annotate its type. */
type CustomTokenSource = (request: never) => string | null | undefined;

/** The options of {@link header}. */
export interface HeaderOptions {
  /** In any letter case. With `null` the whole value is the token. Default: `Bearer`. */
  scheme?: string | null;
  /** Skips the origin check, for a header that no proxy ever fills from a cookie. */
  allowCrossSite?: boolean;
}

/**
 * Finds the token in a header. Another scheme means that there is no token here. A proxy may fill
 * any header but `Authorization` from its own cookie, so unsafe requests need to pass the origin check.
 *
 * @example
 * bearer(verifier, { from: [header(), header('x-api-key', { scheme: null })] });
 */
export function header(name = 'authorization', options: HeaderOptions = {}): TokenSource {
  checkOptionNames('header', options, ['scheme', 'allowCrossSite']);
  const field = httpNameOption('name', name).toLowerCase();
  const scheme =
    options.scheme === null
      ? null
      : httpNameOption('scheme', options.scheme ?? 'Bearer').toLowerCase();
  const isSetByClient =
    flagOption('allowCrossSite', options.allowCrossSite) || field === 'authorization';
  return {
    from: isSetByClient ? 'header' : 'custom',
    read: (request) => readHeader(request, field, scheme),
  };
}

/** Finds the token in a cookie. Unsafe requests then need to pass the origin check. */
export function cookie(name: string): TokenSource {
  const cookieName = httpNameOption('name', name);
  return { from: 'cookie', read: (request) => readCookie(request.header('cookie'), cookieName) };
}

/** Finds the token in the query. URLs end up in logs, so use it only where a header cannot be. */
export function query(name = 'access_token'): TokenSource {
  const parameter = textOption('name', name);
  return {
    from: 'query',
    read({ url }) {
      const start = url.indexOf('?');
      if (start < 0) return undefined;
      const values = new URLSearchParams(url.slice(start)).getAll(parameter);
      if (values.length > 1) throw invalidRequest(`The query has \`${parameter}\` more than once.`);
      return values[0] || undefined;
    },
  };
}

function toSource(source: TokenSource | CustomTokenSource): TokenSource {
  if (typeof source === 'object' && typeof source?.read === 'function') return source;
  if (typeof source !== 'function' || [header, cookie, query].includes(source as never)) {
    throw new ConfigError(
      'from',
      'takes header(), cookie(name), query(name) or your own function.',
    );
  }
  return {
    from: 'custom',
    read(request) {
      const token: unknown = source(request.native as never);
      if (typeof token === 'string' || !token) return (token as string) || undefined;
      // A query parser gives a list or an object when the client asks for one.
      if (!(token instanceof Promise))
        throw invalidRequest('Your token source gave something else than text.');
      token.catch(() => undefined);
      throw new ConfigError(
        'from',
        'has a function that is async. It must give the token at once.',
      );
    },
  };
}

/** The `from` option of a Method. */
export type TokenSources =
  TokenSource | CustomTokenSource | readonly (TokenSource | CustomTokenSource)[];

/** Gives a function that finds the token in the first source that has one. */
export function tokenFinder(from: TokenSources): (request: RequestView) => Credential | undefined {
  const sources = [from].flat().map(toSource);
  if (sources.length === 0) throw new ConfigError('from', 'is an empty list.');
  const inQuery = sources.filter((source) => source.from === 'query');
  const inHeaders = sources.filter((source) => !['query', 'cookie'].includes(source.from));
  return (request) => {
    for (const source of sources) {
      const value = source.read(request);
      if (value === undefined) continue;
      // RFC 6750 §2: a client must not use more than one way.
      const rivals = source.from === 'query' ? inHeaders : inQuery;
      if (source.from !== 'cookie' && rivals.some((rival) => rival.read(request) !== undefined)) {
        throw invalidRequest('The request has a token in both a header and the query.');
      }
      return { value, from: source.from };
    }
    return undefined;
  };
}
