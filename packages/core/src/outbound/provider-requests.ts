import { AuthError } from '../errors/auth-error.ts';
import { type Clock, clockOption, isWithin } from '../support/clock.ts';
import { canShareIo, createLimiter } from '../support/concurrency.ts';
import { flagOption, numberOption } from '../support/options.ts';
import { displayUrl } from '../support/urls.ts';
import { timeoutOption, untilAborted, within } from './deadline.ts';
import {
  BadAnswer,
  type Fetch,
  type FetchedDocument,
  fetchDocument,
  fetchFailureReason,
  fetchOption,
  type LoadSettings,
  retryAfterSeconds,
} from './fetch-document.ts';

/** How a provider is called. */
export interface ProviderRequestOptions {
  /** Carries every outbound call. Default: the global `fetch`. */
  fetch?: Fetch;
  /** Allows plain http beyond loopback. */
  allowHttp?: boolean;
  /** The deadline of one call, waiting and discovery included. Default: 5. */
  timeoutSeconds?: number;
  /** Calls in flight. Ten times as many may wait, and the rest get 503. Default: 64. */
  maxConcurrentCalls?: number;
  /** The only clock, in milliseconds. Default: `Date.now`. */
  now?: Clock;
}

/** A request that carries a credential. */
export interface SecretRequest {
  readonly url: string;
  readonly init: RequestInit;
  /** What no hint may repeat. */
  readonly secrets: readonly string[];
}

/** What the work of one call gets. */
export interface RequestSettings extends LoadSettings {
  send(request: SecretRequest): Promise<FetchedDocument>;
}

export interface ProviderRequests {
  /** Whatever `work` throws becomes a 503 `provider_unavailable` that gives the reason. */
  run<T>(work: (settings: RequestSettings) => Promise<T>): Promise<T>;
  /** False while the latest call is a recent failure. */
  healthy(): boolean;
}

const WAITING_PER_CALL = 10;
const MAX_PAUSE_SECONDS = 60;
// The unhealthy state expires, since an instance that gets no traffic could never clear it.
const UNHEALTHY_MS = 30_000;
// Blanking a shorter secret would also blank ordinary words that happen to contain it.
const MIN_SECRET_LENGTH = 6;

/** The error for a status that is of no use. `detail` is appended. */
export function badStatus({ status, headers }: FetchedDocument, now: Clock, detail = ''): Error {
  const retryAfter = retryAfterSeconds(headers, now());
  return new BadAnswer(`it answered HTTP ${status}${detail}`, status, retryAfter);
}

const unavailable = (hint: string, retryAfter?: number): AuthError =>
  new AuthError('provider_unavailable', { hint, retryAfterSeconds: retryAfter });

/** A custom `fetch` may quote its URL or body in an error. */
function reasonWithout(secrets: readonly string[], error: unknown): string {
  const inForm = (text: string): string => new URLSearchParams({ '': text }).toString().slice(1);
  return secrets
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .flatMap((secret) => [secret, inForm(secret)])
    .reduce((reason, secret) => reason.replaceAll(secret, '…'), fetchFailureReason(error));
}

/** Bounds the calls to one endpoint in time and in number, and obeys its `Retry-After`. */
export function providerRequests(
  purpose: string,
  options: ProviderRequestOptions,
): ProviderRequests {
  const now = clockOption(options.now);
  const shared = {
    now,
    fetch: fetchOption(options.fetch),
    allowHttp: flagOption('allowHttp', options.allowHttp),
  };
  const timeoutMs = timeoutOption(options) * 1000;
  const concurrency = numberOption('maxConcurrentCalls', options.maxConcurrentCalls, 64, {
    min: 1,
  });
  const limit = createLimiter({
    concurrency,
    maxWaiting: concurrency * WAITING_PER_CALL,
    overflow: () =>
      new Error(`too many calls are waiting, and \`maxConcurrentCalls\` is ${concurrency}`),
  });
  let failedAt = Number.NaN;
  let pause: { since: number; seconds: number; hint: string } | undefined;

  return {
    healthy: () => !isWithin(failedAt, UNHEALTHY_MS, now()),
    async run(work) {
      if (pause && isWithin(pause.since, pause.seconds * 1000, now())) {
        throw unavailable(pause.hint, pause.seconds - (now() - pause.since) / 1000);
      }
      const secrets: string[] = [];
      let place = '';
      const onFetch = (url: string): void => {
        place = ` at ${displayUrl(url)}`;
      };
      try {
        const result = await within(timeoutMs, (signal) => {
          const send: RequestSettings['send'] = (request) => {
            secrets.push(...request.secrets);
            onFetch(request.url);
            return fetchDocument(request.url, { ...shared, signal }, request.init);
          };
          const start = () => work({ ...shared, signal, onFetch, send });
          return canShareIo() ? limit(() => untilAborted(signal, start)) : start();
        });
        failedAt = Number.NaN;
        return result;
      } catch (error) {
        failedAt = now();
        const reason = reasonWithout(secrets, error).replace(/\.$/, '');
        const hint = `${purpose}${place} failed: ${reason}${reason.endsWith('?') ? '' : '.'}`;
        const asked = error instanceof BadAnswer ? error.retryAfterSeconds : undefined;
        const seconds = asked && Math.min(asked, MAX_PAUSE_SECONDS);
        if (seconds) pause = { since: now(), seconds, hint };
        throw unavailable(hint, seconds);
      }
    },
  };
}
