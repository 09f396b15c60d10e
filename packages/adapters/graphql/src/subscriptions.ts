import type { AuthError } from '@bearerkit/core';
import type { GraphQLField } from 'graphql';
import { fieldError } from './errors.ts';
import { keepWrapped } from './resolvers.ts';

/** Calls `end` when the caller's access ends. It gives the function that stops watching. */
export type Watch = (end: (error: AuthError) => void) => () => void;

/** Each set-up keeps its request in the context under a symbol of its own, with this member. */
export const WATCH: unique symbol = Symbol('watch');

/** What a context holds of a set-up. */
export interface Watchable {
  [WATCH]?: Watch;
}

function watchesIn(context: unknown): Watch[] {
  const holder: Record<symbol, Watchable | undefined> = Object(context);
  return Object.getOwnPropertySymbols(holder).flatMap((key) => holder[key]?.[WATCH] ?? []);
}

/** A quiet subscription waits in `next`, so the ending has to interrupt that. */
function untilEnded(events: AsyncIterator<unknown>, all: Watch[]): AsyncIterableIterator<unknown> {
  let ending: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;
  const stops = all.map((watch) =>
    watch((error) => {
      ending = fieldError(error);
      interrupt?.(ending);
      // Nobody is left to hear of a failure to unsubscribe.
      finish().catch(() => undefined);
    }),
  );

  function stopWatching(): void {
    for (const stop of stops) stop();
  }

  async function finish(): Promise<IteratorResult<unknown>> {
    stopWatching();
    await events.return?.();
    return { done: true, value: undefined };
  }

  return {
    async next() {
      if (ending) throw ending;
      try {
        const result = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
          interrupt = reject;
          Promise.resolve(events.next()).then(resolve, reject);
        });
        if (result.done) stopWatching();
        return result;
      } catch (error) {
        stopWatching();
        throw error;
      }
    },
    return: async () => (ending ? { done: true, value: undefined } : finish()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Ends a field's subscriptions with an error when their caller's access ends, on any transport. */
export function endWithCaller(field: GraphQLField<unknown, unknown>): void {
  keepWrapped(field, 'subscribe', (subscribe) => async (source, args, context, info) => {
    const events = Object(await subscribe?.(source, args, context, info));
    const all = watchesIn(context);
    if (all.length === 0 || !(Symbol.asyncIterator in events)) return events;
    return untilEnded(events[Symbol.asyncIterator](), all);
  });
}
