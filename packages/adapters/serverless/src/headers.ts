import { Buffer } from 'node:buffer';

/** The headers for a flow. A cloud hands them over decoded, and `Headers` takes only bytes. */
export function flowHeaders(pairs: Iterable<readonly [string, string | undefined]>): Headers {
  const headers = new Headers();
  for (const [name, value = ''] of pairs) {
    // HTTP/2's pseudo-headers mean nothing to a flow.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) continue;
    headers.append(name, Buffer.from(value.replaceAll(/[\0\r\n]/g, ' ')).toString('latin1'));
  }
  return headers;
}

/**
 * The last entry of `X-Forwarded-For`, without its port. The cloud's own front end appends it;
 * those before it are the client's word.
 */
export function forwardedAddress(header: string | null | undefined): string | undefined {
  const last = header?.slice(header.lastIndexOf(',') + 1).trim();
  if (!last) return undefined;
  const [, bracketed, plain] = /^(?:\[([^\]]+)\](?::\d+)?|([\d.]+):\d+)$/.exec(last) ?? [];
  return bracketed ?? plain ?? last;
}
