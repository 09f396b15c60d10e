import { memoryStore } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { first, remoteSetup, second } from '../support/remote.ts';
import { NOW } from '../support/tokens.ts';

async function sharedSetup(keyStore = memoryStore()) {
  const setup = await remoteSetup({ keyStore, keyPolicy: { staleWaitSeconds: 20 } });
  const name = `keys:${setup.server.jwksUri}`;
  return {
    ...setup,
    put: (text) => keyStore.set(name, text, 3600),
    stored: async () => JSON.parse(await keyStore.get(name)),
  };
}

const record = (key, fetchedAt, version = 1) =>
  JSON.stringify({ version, fetchedAt: fetchedAt * 1000, keys: [key.jwk] });

test('a new process starts without a fetch, but takes an unknown `kid` to the provider', async () => {
  const { server, check, build, stored } = await sharedSetup();
  await check(first);
  expect(await stored()).toEqual({ version: 1, fetchedAt: NOW * 1000, keys: [first.jwk] });
  const other = build();
  expect(await check(first, other)).toBe('accepted');
  expect(server.requests).toHaveLength(1);
  server.publish([first, second]);
  expect(await check(second, other)).toBe('accepted');
  expect(await check(second, build())).toBe('accepted');
  expect(server.requests).toHaveLength(2);
});

test('stored keys keep their age', async () => {
  const { server, clock, check, build } = await sharedSetup();
  await check(first);
  server.publish([second]);
  clock.advance(400);
  const other = build();
  await other.ready();
  expect(other.status().keys[0].ageSeconds).toBe(400);
  clock.advance(200);
  expect(await check(first, other)).toBe('key_not_found');
});

test('stored keys carry a new process through an outage, within the same bound', async () => {
  const { server, clock, check, build } = await sharedSetup();
  await check(first);
  await server.stop();
  clock.advance(80_000);
  expect(await check(first, build())).toBe('accepted');
  clock.advance(7000);
  expect(await check(first, build())).toBe('provider_unavailable');
});

test('an older record never replaces newer keys', async () => {
  const { server, clock, check, put } = await sharedSetup();
  await check(first);
  await put(record(second, NOW - 1));
  await server.stop();
  clock.advance(600);
  expect([await check(first), await check(second)]).toEqual(['accepted', 'provider_unavailable']);
});

test('a slow fetch never replaces a newer record', async () => {
  const { server, clock, verifier, put, stored } = await sharedSetup();
  const release = server.hold();
  const ready = verifier.ready();
  await expect.poll(() => server.requests.length).toBe(1);
  clock.advance(2);
  await put(record(second, NOW + 1));
  release();
  await ready;
  expect((await stored()).keys).toEqual([second.jwk]);
});

test.each([
  ['rubbish', '{"version":1,'],
  ['of an unknown version', record(second, NOW, 2)],
  ['from the future', record(second, NOW + 3600)],
])('a record that is %s is not trusted', async (_name, text) => {
  const { check, put } = await sharedSetup();
  await put(text);
  expect([await check(second), await check(first)]).toEqual(['key_not_found', 'accepted']);
});

test.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['hangs', () => new Promise(() => undefined)],
])('a store that %s does not break verification', async (_name, fail) => {
  const broken = { get: fail, set: fail, delete: fail, increment: fail, compareAndSwap: fail };
  const { check, events } = await sharedSetup(broken);
  expect(await check(first)).toBe('accepted');
  expect(events).toContainEqual(expect.objectContaining({ type: 'store_failed' }));
});

test('an older record does not keep the provider from being asked', async () => {
  const { server, clock, check, put } = await sharedSetup();
  await check(first);
  await put(record(first, NOW - 1));
  server.publish([second]);
  clock.advance(600);
  expect(await check(first)).toBe('key_not_found');
});
