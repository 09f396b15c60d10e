import type { GetAll } from './batched-reads.ts';
import { StoreCalls } from './store-calls.ts';

// Registered, so that the ESM and CommonJS copies of core agree.
const BOUNDED = Symbol.for('bearerkit.bounded');
const VIEWS = Symbol.for('bearerkit.boundedViews');

/**
 * Marks a store's operations as having a deadline already. The functions carry the mark, so one
 * that an app replaces, or adds to a copy of the store, gets a deadline of its own.
 */
export function markBounded<T extends object>(store: T): T {
  for (const operation of Object.values(store)) operation[BOUNDED] = true;
  return store;
}

type Get = (key: string) => Promise<string | undefined>;

// By the very function, so that a `get` which the app has wrapped is never passed by.
const forSeveral = /* @__PURE__ */ new WeakMap<object, GetAll>();

/** Notes how to read several keys for less than a `get` of each. */
export function readsSeveral(get: Get, several: GetAll): Get {
  forSeveral.set(get, several);
  return get;
}

/** Reads several keys of a store. */
export function getAll(store: { get: Get }, keys: readonly string[]): ReturnType<GetAll> {
  return forSeveral.get(store.get)?.(keys) ?? Promise.all(keys.map((key) => store.get(key)));
}

type Operation = ((...given: unknown[]) => Promise<unknown>) & { [BOUNDED]?: true };

/** The one view of a store that the app gave us, whoever wrote it, in which every call is bounded. */
export function boundedView<
  T extends { get(key: string): Promise<unknown>; timeoutSeconds?: number },
>(kind: string, store: T, operations: readonly (keyof T & string)[]): T {
  const host = globalThis as { [VIEWS]?: WeakMap<object, object> };
  host[VIEWS] ??= new WeakMap();
  const known = host[VIEWS].get(store);
  if (known) return known as T;

  // A store may have a field of that name for its own ends, so an odd value is no error.
  const { timeoutSeconds: seconds = 0 } = store;
  const database = { get: (key: string) => store.get(key) as Promise<undefined> };
  const calls = new StoreCalls(`Your own ${kind}`, database, {
    timeoutSeconds: Number.isFinite(seconds) && seconds >= 0.001 && seconds <= 3600 ? seconds : 5,
  });
  const view: Record<string, Operation> = {};
  for (const name of operations) {
    view[name] = (...given) => {
      const operation = store[name] as Operation;
      return operation[BOUNDED] === true
        ? operation.apply(store, given)
        : calls.run(name, async () => operation.apply(store, given));
    };
  }
  const get = view.get as Get;
  readsSeveral(
    get,
    (keys) => forSeveral.get(store.get)?.(keys) ?? Promise.all(keys.map((key) => get(key))),
  );
  host[VIEWS].set(store, markBounded(view)).set(view, view);
  return view as unknown as T;
}
