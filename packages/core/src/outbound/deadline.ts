import { AuthError } from '../errors/auth-error.ts';
import { type Awaitable, isPromise } from '../support/awaitable.ts';
import { numberOption } from '../support/options.ts';

/**
 * The one deadline. Settles like `work`, or rejects with `timeoutError()` if that takes too long.
 * Work that is given as a function gets a signal, which is aborted then.
 */
export async function within<T>(
  milliseconds: number,
  work: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
  timeoutError = (): Error => new Error(`it timed out after ${milliseconds} ms`),
): Promise<T> {
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<T>((resolve, reject) => {
      timer = setTimeout(() => {
        const error = timeoutError();
        reject(error);
        controller?.abort(error);
      }, milliseconds);
      if (typeof work !== 'function') return void work.then(resolve, reject);
      controller = new AbortController();
      work(controller.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
  }
}

/** Ends at the deadline even where a custom `fetch` ignores its signal, so that nothing stays held. */
export function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Error('it timed out'));
    if (signal.aborted) return giveUp();
    signal.addEventListener('abort', giveUp);
    work().then(resolve, reject);
  });
}

const SECONDS = { min: 0.001, max: 3600 };

/** The `timeoutSeconds` option. */
export function timeoutOption(options: { timeoutSeconds?: number }): number {
  return numberOption('timeoutSeconds', options.timeoutSeconds, 5, SECONDS);
}

/** The deadline of the app's own functions. */
export interface HookOptions {
  /** How long one of your functions may take before the caller gets 503. Default: 10. */
  hookTimeoutSeconds?: number;
}

/** Waits for what one of the app's functions returned, or rejects with a 503 that names it. */
export type HookDeadline = <T>(hook: string, answer: Awaitable<T>) => Awaitable<T>;

/** Reads `hookTimeoutSeconds`. `atLeast` is for a function that has deadlines within it. */
export function hookDeadline(options: HookOptions, atLeast = 0): HookDeadline {
  const given = numberOption('hookTimeoutSeconds', options.hookTimeoutSeconds, 10, SECONDS);
  const seconds = Math.max(given, atLeast);
  return (hook, answer) => {
    if (!isPromise(answer)) return answer;
    return within(seconds * 1000, answer, () => {
      const hint = `${hook} gave no answer within ${seconds} s. If it needs longer, raise \`hookTimeoutSeconds\`.`;
      return new AuthError('hook_timeout', { hint });
    });
  };
}
