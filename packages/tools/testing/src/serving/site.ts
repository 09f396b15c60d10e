import { EventEmitter, once } from 'node:events';
import { withoutFinalSlash } from '@bearerkit/core/internal';
import type { Answer, Provider } from '../providers/provider.ts';
import type { Endpoints } from '../sign-in/habits.ts';

/** How a provider fails: with a 503, a dropped connection, no answer, or a web page for its keys. */
export type Outage = 'unavailable' | 'unreachable' | 'hanging' | 'garbage';

/** Gives the answer for a URL that has a route. */
export type Page = () => Answer | Promise<Answer>;

/** What is compared. On loopback one host stands in for all, so only the path counts. */
export type Match = 'url' | 'path';

const addressOf = ({ origin, pathname }: URL, by: Match): string =>
  withoutFinalSlash(by === 'url' ? origin + pathname : pathname);

/** What stands for the pattern's `*` in the URL, if the two match. */
function matchSegment(pattern: string, url: URL, by: Match): string | undefined {
  const address = addressOf(url, by);
  const [start = '', end] = addressOf(new URL(pattern), by).split('*');
  if (end === undefined) return start === address ? '' : undefined;
  if (!address.startsWith(start) || !address.endsWith(end)) return undefined;
  const segment = address.slice(start.length, address.length - end.length);
  return segment && !segment.includes('/') ? segment : undefined;
}

/** Finds the sign-in endpoint at a URL. */
export function findEndpoint(
  { signIn }: Provider,
  url: URL,
  by: Match,
): keyof Endpoints | undefined {
  const all = signIn ? [signIn.endpoints, ...(signIn.alsoAt ?? [])] : [];
  const entries = all.flatMap((endpoints) => Object.entries(endpoints));
  const found = entries.find(([, pattern]) => matchSegment(pattern, url, by) !== undefined);
  return found?.[0] as keyof Endpoints | undefined;
}

/** Names the sign-in endpoints in a discovery document. Any other answer stays as it is. */
function withEndpoints({ signIn }: Provider, answer: Answer): Answer {
  const { body } = answer;
  if (!signIn || typeof body === 'string' || !body.response_types_supported) return answer;
  const abilities = {
    response_modes_supported: ['query', 'form_post'],
    code_challenge_methods_supported: ['S256'],
  };
  return { ...answer, body: { ...body, ...signIn.endpoints, ...abilities } };
}

/** Finds the route for a URL. */
export function findPage(provider: Provider, url: URL, by: Match): Page | undefined {
  for (const [pattern, answer] of Object.entries(provider.routes)) {
    const segment = matchSegment(pattern, url, by);
    if (segment !== undefined) return () => withEndpoints(provider, answer(segment));
  }
  return undefined;
}

function toResponse({ status = 200, cacheControl, headers, body }: Answer): Response {
  const init = {
    status,
    headers: { ...headers, ...(cacheControl && { 'cache-control': cacheControl }) },
  };
  return typeof body === 'string' ? new Response(body, init) : Response.json(body, init);
}

/** Answers a fake's requests, however they arrive, and plays its outages. */
export class Site {
  readonly requests: string[] = [];
  #outage: Outage | undefined;
  readonly #events = new EventEmitter().setMaxListeners(0);

  /** Starts, changes or ends an outage. Requests that hang get the new state's answer. */
  setOutage(outage: Outage | undefined): void {
    this.#outage = outage;
    this.#events.emit('change');
  }

  async respond(url: URL, page: Page | undefined, signal?: AbortSignal): Promise<Response> {
    signal?.throwIfAborted();
    this.requests.push(url.href);
    while (this.#outage === 'hanging') {
      // `fetch` rejects with the signal's own reason, which `once` would wrap.
      await once(this.#events, 'change', { signal }).catch((error) => {
        throw signal?.reason ?? error;
      });
    }
    switch (this.#outage) {
      case 'unreachable':
        throw new TypeError('fetch failed', { cause: new Error('the fake provider is down') });
      case 'unavailable':
        return toResponse({ status: 503, body: 'Service Unavailable' });
      case 'garbage':
        return new Response('<!doctype html><title>Maintenance</title>', {
          headers: { 'content-type': 'text/html' },
        });
      default:
        return toResponse(
          (await page?.()) ?? { status: 404, body: 'The fake provider has no such page.' },
        );
    }
  }
}
