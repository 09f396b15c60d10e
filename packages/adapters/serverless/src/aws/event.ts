import { Buffer } from 'node:buffer';
import { ConfigError } from '@bearerkit/core';
import type { RequestView } from '@bearerkit/core/extend';
import { isObject } from '@bearerkit/core/internal';
import { forwardedAddress } from '../headers.ts';

type Single = Readonly<Record<string, string | undefined>> | null;
type Multiple = Readonly<Record<string, readonly string[] | undefined>> | null;
type Pair = [name: string, value: string];

/** An event of API Gateway (payload 1.0 or 2.0), a function URL or a load balancer. */
export interface HttpEvent {
  readonly version?: string | undefined;
  readonly httpMethod?: string | undefined;
  readonly path?: string | undefined;
  readonly rawPath?: string | undefined;
  readonly rawQueryString?: string | undefined;
  readonly headers?: Single | undefined;
  readonly multiValueHeaders?: Multiple | undefined;
  readonly cookies?: readonly string[] | undefined;
  readonly queryStringParameters?: Single | undefined;
  readonly multiValueQueryStringParameters?: Multiple | undefined;
  readonly pathParameters?: Single | undefined;
  readonly body?: unknown;
  readonly isBase64Encoded?: boolean | undefined;
  readonly requestContext?: object | undefined;
}

interface Client {
  readonly sourceIp?: string;
  readonly clientCert?: { readonly clientCertPem?: string } | null;
}

interface RequestContext {
  readonly elb?: unknown;
  readonly stage?: string;
  readonly eventType?: string;
  readonly http?: Client & { readonly method?: string };
  readonly identity?: Client;
  readonly authentication?: Client;
}

const contextOf = (event: HttpEvent): RequestContext => event.requestContext ?? {};

export const isFromLoadBalancer = (event: HttpEvent): boolean => Boolean(contextOf(event).elb);

/** The multi-value form has every copy. A name that only the single form has was added later. */
function pairsOf(single: Single | undefined, multiple: Multiple | undefined): Pair[] {
  const lists = Object.entries(multiple ?? {});
  const listed = new Set(lists.map(([name]) => name.toLowerCase()));
  const others = Object.entries(single ?? {}).filter(([name]) => !listed.has(name.toLowerCase()));
  return [...lists, ...others].flatMap(([name, values]) =>
    [values ?? []].flat().map((value): Pair => [name, String(value)]),
  );
}

/** A loop, since `flatMap` is slow and this runs for each request. */
function valuesOf(fields: Single | Multiple | undefined, name: string): string[] {
  const values: string[] = [];
  for (const key of Object.keys(fields ?? {})) {
    if (key.length !== name.length || key.toLowerCase() !== name) continue;
    const value = fields?.[key] ?? [];
    values.push(...(Array.isArray(value) ? value : [value]));
  }
  return values;
}

/** By its lower-case name, with repeats joined as Fetch does. A guard reads few of an event's headers. */
function headerOf(event: HttpEvent, name: string): string | undefined {
  // The multi-value form has every copy. Some events have the cookies in two places.
  let values: readonly string[] = valuesOf(event.multiValueHeaders, name);
  if (values.length === 0) values = valuesOf(event.headers, name);
  if (values.length === 0 && name === 'cookie') values = event.cookies ?? [];
  return values.length > 0 ? values.join(name === 'cookie' ? '; ' : ', ') : undefined;
}

export function headersOf(event: HttpEvent): [name: string, value: string][] {
  const spellings = Object.keys({ ...event.multiValueHeaders, ...event.headers, cookie: '' });
  return [...new Set(spellings.map((each) => each.toLowerCase()))].flatMap((name): Pair[] => {
    const value = headerOf(event, name);
    return value === undefined ? [] : [[name, value]];
  });
}

function queryOf(event: HttpEvent): string {
  if (event.rawQueryString !== undefined) return event.rawQueryString;
  const pairs = pairsOf(event.queryStringParameters, event.multiValueQueryStringParameters);
  // API Gateway decodes the query, and a load balancer does not.
  if (!isFromLoadBalancer(event)) return new URLSearchParams(pairs).toString();
  return pairs.map((pair) => pair.join('=')).join('&');
}

/** Without the stage. An HTTP API leaves it in, and has a `version` where a REST API has none. */
function pathOf(event: HttpEvent): string {
  const path = event.rawPath ?? event.path ?? '/';
  if (event.version === undefined) return path;
  const stage = `/${contextOf(event).stage}`;
  return `${path}/`.startsWith(`${stage}/`) ? path.slice(stage.length) || '/' : path;
}

/** The certificate of the gateway's mutual TLS. */
function certificateOf(event: HttpEvent): Uint8Array | undefined {
  const { authentication, identity } = contextOf(event);
  const pem = (authentication ?? identity)?.clientCert?.clientCertPem;
  const base64 = pem?.split('-----')[2];
  return base64 ? Buffer.from(base64, 'base64') : undefined;
}

export function addressOf(event: HttpEvent): string | undefined {
  if (isFromLoadBalancer(event)) return forwardedAddress(headerOf(event, 'x-forwarded-for'));
  const { http, identity } = contextOf(event);
  return (http ?? identity)?.sourceIp;
}

/** A class, so that the URL is put together only if something reads it. */
class EventView<TEvent extends HttpEvent> implements RequestView<TEvent> {
  constructor(
    readonly native: TEvent,
    readonly method: string,
    readonly opensSocket: boolean,
  ) {}

  get url(): string {
    const query = queryOf(this.native);
    return pathOf(this.native) + (query && `?${query}`);
  }

  header(name: string): string | undefined {
    return headerOf(this.native, name);
  }

  certificate(): Uint8Array | undefined {
    return certificateOf(this.native);
  }
}

export function eventView<TEvent extends HttpEvent>(event: TEvent): RequestView<TEvent> {
  const context = isObject(event as unknown) ? contextOf(event) : undefined;
  const opensSocket = context?.eventType === 'CONNECT';
  const method = opensSocket ? 'GET' : context && (context.http?.method ?? event.httpMethod);
  if (typeof method !== 'string') {
    throw new ConfigError(
      'event',
      'is not an HTTP request from API Gateway’s proxy integration, a function URL or a load balancer.',
    );
  }
  return new EventView(event, method.toUpperCase(), opensSocket);
}
