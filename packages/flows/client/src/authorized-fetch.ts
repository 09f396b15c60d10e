import type { ClientOptions } from './options.ts';
import { allowedUrl, isAllowed, originsOption } from './origins.ts';

/** Where one call gets its token. */
export interface Tokens {
  current(): Promise<string>;
  /** Another token to try after this 401, if it is worth asking for one. */
  replace(refused: string, response: Response): Promise<string | undefined>;
}

/** One request, which may have to be sent again. */
interface Outgoing {
  readonly url: URL;
  /** Given where the body is inside a Request, and so can be read only once. */
  readonly request?: Request;
  readonly init: RequestInit;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language'];

function outgoingOf(
  input: string | URL | Request,
  init: RequestInit,
  origins: readonly string[],
): Outgoing {
  if (typeof input !== 'object' || !('url' in input)) {
    return { url: allowedUrl(String(input), origins), init };
  }
  const { method, headers, signal, redirect } = input;
  const given = Object.entries(init).filter(([, value]) => value !== undefined);
  return {
    url: allowedUrl(input.url, origins),
    request: input.body && !init.body ? input : undefined,
    init: { method, headers, signal, redirect, ...Object.fromEntries(given) },
  };
}

function canRepeat({ request, init: { body } }: Outgoing): boolean {
  const isStream =
    typeof body === 'object' && body && ('getReader' in body || Symbol.asyncIterator in body);
  return !request && !isStream;
}

/** Where a redirect leads, by the Fetch standard's rules, if the token may follow it. */
function redirected(
  from: Outgoing,
  response: Response,
  origins: readonly string[],
): Outgoing | undefined {
  const { status } = response;
  const location = REDIRECTS.includes(status) ? response.headers.get('location') : null;
  const url =
    location && URL.canParse(location, from.url.href) ? new URL(location, from.url) : undefined;
  if (!url || !isAllowed(url, origins)) return undefined;
  const method = from.init.method?.toUpperCase() ?? 'GET';
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  const headers = new Headers(from.init.headers);
  if (url.origin !== from.url.origin) headers.delete('cookie');
  if (!becomesGet) return canRepeat(from) ? { url, init: { ...from.init, headers } } : undefined;
  for (const name of BODY_HEADERS) headers.delete(name);
  return { url, init: { ...from.init, method: 'GET', body: undefined, headers } };
}

/** Stops this caller's wait, and leaves the shared token request running for the others. */
function unlessAborted<T>(
  signal: AbortSignal | null | undefined,
  work: () => Promise<T>,
): Promise<T> {
  if (!signal) return work();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const giveUp = (): void => reject(signal.reason);
    signal.addEventListener('abort', giveUp);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}

const discard = (response: Response): void => void response.body?.cancel().catch(() => undefined);

/** The token with which to send a request again after a 401, if that is possible. */
async function replacement(tokens: Tokens, refused: string, sent: Outgoing, response: Response) {
  try {
    // Asked for even where the body is spent, so that the caller's own retry has a good token.
    const token = await unlessAborted(sent.init.signal, () => tokens.replace(refused, response));
    return canRepeat(sent) ? token : undefined;
  } catch (error) {
    if (!canRepeat(sent)) return undefined;
    discard(response);
    throw error;
  }
}

/** A `fetch` that adds the token, and sends it nowhere but to `origins`. */
export function authorizedFetch(
  options: ClientOptions,
): (tokens: Tokens, input: string | URL | Request, init?: RequestInit) => Promise<Response> {
  const origins = originsOption(options.origins, options.allowHttp);

  function sendWith(token: string, { url, request, init }: Outgoing): Promise<Response> {
    const headers = new Headers(init.headers);
    headers.set('authorization', `Bearer ${token}`);
    const redirect = init.redirect === 'error' ? 'error' : 'manual';
    return (options.fetch ?? globalThis.fetch)(request ?? url.href, { ...init, headers, redirect });
  }

  return async (tokens, input, init) => {
    let outgoing = outgoingOf(input, init ?? {}, origins);
    let token = await unlessAborted(outgoing.init.signal, tokens.current);
    let redirectsLeft = (outgoing.init.redirect ?? 'follow') === 'follow' ? MAX_REDIRECTS : 0;
    let retried = false;
    for (;;) {
      const response = await sendWith(token, outgoing);
      if (response.status === 401 && !retried) {
        const another = await replacement(tokens, token, outgoing, response);
        if (!another) return response;
        [token, retried] = [another, true];
      } else {
        const next = redirectsLeft-- > 0 && redirected(outgoing, response, origins);
        if (!next) return response;
        outgoing = next;
      }
      discard(response);
    }
  };
}
