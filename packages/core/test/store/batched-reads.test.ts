import { afterEach, expect, test, vi } from 'vitest';
import { defineStore, storeOption } from '../../src/extend.ts';
import { getAll as getSeveral } from '../../src/store/own-stores.ts';
import { times } from '../support/stores/samples.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** A store whose reads are recorded. `answer` can change what a batch gives. */
function batching(answer = (values) => values, options = {}) {
  const table = new Map([['v1:a', '"old"']]);
  const reads = [];
  const driver = {
    async get(key) {
      reads.push(key);
      return table.get(key);
    },
    async getMany(keys) {
      reads.push(keys);
      return answer(new Map(keys.map((key) => [key, table.get(key)])));
    },
    set: async (key, value) => void table.set(key, value),
  };
  return { table, reads, store: defineStore('table', driver, options) };
}

const getAll = (store, keys) =>
  Promise.all(keys.map((key) => store.get(key).catch((error) => error.code)));

test('the reads of one turn are one, with each key once and an event for each caller', async () => {
  const onEvent = vi.fn();
  const { store, reads } = batching(undefined, { onEvent });
  expect(await getAll(store, ['a', 'b', 'a'])).toEqual(['old', undefined, 'old']);
  expect(reads).toEqual([['v1:a', 'v1:b']]);
  expect(onEvent).toHaveBeenCalledTimes(3);
});

test('no caller gets an answer from before it asked', async () => {
  const held = [];
  const { store } = batching((values) => new Promise((send) => held.push(() => send(values))));
  const early = store.get('a');
  await vi.waitUntil(() => held.length === 1);
  await store.set('a', 'new', 60);
  const late = store.get('a');
  await vi.waitUntil(() => held.length === 2);
  for (const release of held) release();
  expect([await early, await late]).toEqual(['old', 'new']);
});

test('a batch has at most 100 keys', async () => {
  const { store, reads } = batching();
  await times(250, (index) => store.get(String(index)));
  expect(reads.map((keys) => keys.length)).toEqual([100, 100, 50]);
});

test('the keys of one caller stay together, in their order', async () => {
  const { store, reads } = batching();
  const others = times(99, (index) => store.get(String(index)));
  const own = getSeveral(storeOption('store', store), ['b', 'a']);
  expect(await own).toEqual([undefined, 'old']);
  await others;
  expect(reads.map((keys) => keys.length)).toEqual([99, 2]);
});

test('a `get` that the app has wrapped is asked for every key', async () => {
  const { store } = batching();
  const get = new Proxy(store.get, { apply: (inner, _self, [key]) => inner(key.toLowerCase()) });
  const wrapped = storeOption('store', { ...store, get });
  expect(await getSeveral(wrapped, ['A', 'B'])).toEqual(['old', undefined]);
});

test('an unreadable record fails only its own callers', async () => {
  const { store, table } = batching();
  table.set('v1:b', '{damaged');
  expect(await getAll(store, ['a', 'b'])).toEqual(['old', 'store_unavailable']);
});

test('a failed batch fails all its callers', async () => {
  const { store } = batching(() => Promise.reject(new Error('down')));
  expect(await getAll(store, ['a', 'b'])).toEqual(['store_unavailable', 'store_unavailable']);
});

test('a key that a batch leaves out is read by itself, and never taken for absent', async () => {
  const { store, reads } = batching(() => new Map([['v1:b', undefined]]));
  expect(await getAll(store, ['a', 'b', 'a'])).toEqual(['old', undefined, 'old']);
  expect(reads).toEqual([['v1:a', 'v1:b'], 'v1:a']);
});

test('a database that allows no batches is asked for one only once', async () => {
  const { store, reads } = batching(() => undefined);
  expect([await store.get('a'), await store.get('a')]).toEqual(['old', 'old']);
  expect(reads).toEqual([['v1:a'], 'v1:a', 'v1:a']);
});

test('on workerd no request shares a read', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  const { store, reads } = batching();
  await getAll(store, ['a', 'a']);
  expect(reads).toEqual(['v1:a', 'v1:a']);
});

test("an app's fake timers hold up no read", async () => {
  vi.useFakeTimers();
  expect(await batching().store.get('a')).toBe('old');
});
