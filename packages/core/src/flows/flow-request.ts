import { ConfigError } from '../errors/config-error.ts';
import { readBytes } from '../support/bytes.ts';
import { isObject } from '../support/json.ts';
import { MAX_BODY_BYTES } from './flow.ts';

/** A request as a host hands it over. */
export interface RequestParts {
  readonly method: string;
  /** The path and query. */
  readonly url: string;
  readonly headers: Headers;
  /** Text, bytes, or what a body parser has made of them. */
  readonly body: unknown;
  /** Aborts when the client has hung up. */
  readonly signal?: AbortSignal;
}

/** The app's address comes from configuration, so a flow's URL never has the host that the client sent. */
export const NO_ORIGIN = 'http://flow.invalid';

// Only what would change the meaning, so that a body within the limit stays within it.
const escapeField = (text: string): string => text.replaceAll(/[%&+=]/g, encodeURIComponent);

/** An extended parser has made `a[b]=c` an object, and the flow must see what was sent. */
function formPairs(name: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => formPairs(name, item));
  if (!isObject(value)) return [`${escapeField(name)}=${escapeField(String(value ?? ''))}`];
  return Object.entries(value).flatMap(([inner, item]) => formPairs(`${name}[${inner}]`, item));
}

function encodeParsed(body: unknown, isForm: boolean): string {
  if (isForm && isObject(body)) {
    return Object.entries(body)
      .flatMap(([name, value]) => formPairs(name, value))
      .join('&');
  }
  try {
    return JSON.stringify(body);
  } catch {
    // JSON.parse takes deeper nesting than JSON.stringify does. The flow answers this with a 400.
    return 'null';
  }
}

function encodeBody({ method, headers, body }: RequestParts): BodyInit | undefined {
  if (method === 'GET' || method === 'HEAD' || body === undefined || body === null)
    return undefined;
  if (ArrayBuffer.isView(body)) return body as Uint8Array<ArrayBuffer>;
  if (typeof body === 'string') return new TextEncoder().encode(body);
  const isForm = /^application\/x-www-form-urlencoded/i.test(headers.get('content-type') ?? '');
  return new TextEncoder().encode(encodeParsed(body, isForm));
}

/** Makes the `Request` for a flow, whether or not the app has already parsed the body. */
export function toFlowRequest(parts: RequestParts): Request {
  const { method, url, headers, signal } = parts;
  return new Request(NO_ORIGIN + url, { method, headers, signal, body: encodeBody(parts) });
}

/** What a flow needs of a Fetch `Request`, or of a host's own class like it. */
export interface FetchLikeMessage {
  readonly method: string;
  readonly headers: Iterable<[string, string]>;
  readonly body: unknown;
  readonly bodyUsed: boolean;
  readonly signal?: AbortSignal;
}

const partlyRead = /* @__PURE__ */ new WeakSet<object>();

/** Makes a flow's `Request` of a host's. `url` is the path and query. */
export async function fetchFlowRequest(
  request: FetchLikeMessage,
  url: string,
  maxBytes: number = MAX_BODY_BYTES,
): Promise<Request> {
  if (request.bodyUsed) {
    throw new ConfigError('mount', 'got a request whose body has been read. Read a clone().');
  }
  // What lies past the limit is left to the host, so that the flow can still answer 413.
  const chunks = (request.body as ReadableStream | null)?.values({ preventCancel: true });
  const body = chunks && (await readBytes(chunks, maxBytes));
  if (body && body.length > maxBytes) partlyRead.add(request);
  const headers = new Headers([...request.headers]);
  // A host's own class of signal would make the constructor of `Request` throw.
  const signal = request.signal instanceof AbortSignal ? request.signal : undefined;
  return toFlowRequest({ method: request.method, url, headers, body, signal });
}

/** Asks the host to close the connection where it would otherwise read the rest of a long body. */
export function closingIfUnread(response: Response, request: object): Response {
  if (!partlyRead.has(request)) return response;
  const headers = new Headers(response.headers);
  headers.set('connection', 'close');
  return new Response(response.body, { status: response.status, headers });
}

/** The part of a Node stream that is used here. */
interface BodyStream {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array | string>;
}

/** Reads just past the limit, so that the flow can answer 413. The rest stays unread. */
export function readFlowBody(
  stream: BodyStream,
  maxBytes: number = MAX_BODY_BYTES,
): Promise<Uint8Array> {
  return readBytes(stream.iterator({ destroyOnReturn: false }), maxBytes);
}
