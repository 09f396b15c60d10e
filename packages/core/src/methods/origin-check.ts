import { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';
import { listOption, textOption } from '../support/options.ts';
import type { RequestView } from './method.ts';

/** Who may send a cookie with a request that changes something. */
export interface OriginOptions {
  /** The app's own address, such as `https://app.example.com`. */
  baseUrl?: string | URL;
  /** Other origins that may, sibling subdomains included. */
  trustedOrigins?: readonly string[];
}

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** The origin of an address that an option gives. */
export function originOption(option: string, value: unknown): string {
  const text = textOption(option, value instanceof URL ? value.href : value);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A list in one text parses as a URL too.
  if (url?.host && !/[\s*,;]/.test(text)) return `${url.protocol}//${url.host}`;
  throw new ConfigError(
    option,
    `must be one address like https://app.example.com, not ${quote(text)}.`,
  );
}

/** The origins that the options trust. They never come from `Host` or `X-Forwarded-*`. */
export function trustedOriginsOption({ baseUrl, trustedOrigins = [] }: OriginOptions): string[] {
  const others = trustedOrigins?.length === 0 ? [] : listOption('trustedOrigins', trustedOrigins);
  return [
    ...(baseUrl === undefined ? [] : [originOption('baseUrl', baseUrl)]),
    ...others.map((origin) => originOption('trustedOrigins', origin)),
  ];
}

/** Throws `cross_site_request` for an unsafe request or an upgrade that another site set off. */
export function checkOrigin(
  request: Pick<RequestView, 'method' | 'header' | 'opensSocket'>,
  trusted: readonly string[],
): void {
  const opensSocket = request.opensSocket || request.header('upgrade') !== undefined;
  if (SAFE_METHODS.includes(request.method) && !opensSocket) return;
  const site = request.header('sec-fetch-site');
  const origin = request.header('origin');
  if (site === 'same-origin' || (origin !== undefined && trusted.includes(origin))) return;
  // Every browser sends one of them, so this is no browser, and nobody is being tricked.
  if (site === undefined && origin === undefined) return;
  const cure =
    origin === 'null'
      ? 'A page with `Referrer-Policy: no-referrer` hides its own. If the page is yours, use `same-origin` there.'
      : 'If that is yours, give it as `baseUrl` or in `trustedOrigins`.';
  throw new AuthError('cross_site_request', {
    hint: `The request's origin is ${quote(origin)}. ${cure}`,
  });
}
