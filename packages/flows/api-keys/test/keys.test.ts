import { inspect } from 'node:util';
import { crc32 } from 'node:zlib';
import {
  anyOf,
  drain,
  hasRole,
  hasScope,
  isMachine,
  isUser,
  lookup,
  not,
  revocations,
} from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { describe, expect, test } from 'vitest';
import { ADA, authOf, BOB, setUp, show } from './world.ts';

const codeOf = (work: Promise<unknown>) => work.then(String, (error) => error.code);
const withChecksum = (text: string) => text + crc32(text).toString(16).padStart(8, '0');

describe('a key', () => {
  test('is a machine of its own, which names its owner', async () => {
    const { keys, make, now } = setUp();
    const owner = createPrincipal({ ...ADA, roles: ['admin'], email: 'ada@example.com' });
    const { key, id } = await make({ owner, scopes: ['a'], tenant: 'acme', expiresInSeconds: 60 });
    expect(await show(keys, { 'x-api-key': key })).toEqual({
      ...{ issuer: 'api-keys:shop', subject: id, kind: 'machine', tenant: 'acme' },
      ...{ scopes: ['a'], roles: [], groups: [], permissions: [], expiresAt: now() / 1000 + 60 },
      incomplete: ['roles', 'groups', 'permissions'],
      claims: { token_use: 'api_key', owner: ADA, name: 'CI' },
    });
  });

  test('ends in the CRC-32 of the rest, and its right form with a wrong secret is refused', async () => {
    const { make, use } = setUp();
    const { key, endsWith } = await make();
    expect(key).toMatch(/^shop_[0-9a-f]{104}$/);
    expect([withChecksum(key.slice(0, -8)), key.slice(-4)]).toEqual([key, endsWith]);
    expect(await use(withChecksum(key.slice(0, -24) + '0'.repeat(16)))).toBe('token_inactive');
  });

  test('reaches no store, list, event or error', async () => {
    const { keys, make, calls, events, before, pass } = setUp();
    const { key } = await make({ expiresInSeconds: 60 });
    const headers = { 'x-api-key': key };
    before.compareAndSwap = () => Promise.reject(new Error('read only'));
    const seen = [await show(keys, headers), await keys.list(ADA), await drain()];
    seen.push(await keys.revoke(ADA, key).catch((error) => error));
    seen.push(await show(keys, { 'x-api-key': `${key}0` }));
    seen.push(await show(keys, { 'x-api-key': `${key}, ${key}` }));
    pass(60);
    seen.push(await show(keys, headers));
    const text = inspect([seen, calls, events], { depth: 9, maxStringLength: null });
    for (let at = 5; at + 12 <= key.length; at++)
      expect(text).not.toContain(key.slice(at, at + 12));
  });

  test('belongs to the set-up that made it', async () => {
    const { keys, another, make, use } = setUp();
    const { key, id } = await make();
    const [app, blog] = [another({ issuer: 'another app' }), another({ prefix: 'blog' })];
    const sameIssuer = another({ prefix: 'blog', issuer: keys.issuer });
    expect(await use(key, app)).toBe('token_inactive');
    expect(await use(key, blog)).toBe('token_missing');
    expect(await use(withChecksum(`blog${key.slice(4, -8)}`), sameIssuer)).toBe('token_inactive');
    for (const other of [app, blog, sameIssuer]) {
      expect(await other.list(ADA)).toEqual([]);
      expect(await codeOf(other.rotate(ADA, id))).toBe('api_key_not_found');
      await other.revokeAll(ADA);
    }
    expect(await use(key, another())).toBe('ok');
  });

  test('belongs to its owner', async () => {
    const { keys, make, use } = setUp();
    const { key, id } = await make();
    for (const other of [BOB, { ...ADA, issuer: 'https://other.example.com' }]) {
      expect(await codeOf(keys.revoke(other, id))).toBe('api_key_not_found');
      await keys.revokeAll(other);
    }
    expect(await use(key)).toBe('ok');
  });

  test('expires, and then leaves the list and frees its place', async () => {
    const { keys, make, use, pass } = setUp({ maxKeysPerOwner: 1, maxLifetimeSeconds: 100 });
    const { key, id } = await make();
    expect(await codeOf(make())).toBe('too_many_api_keys');
    pass(99);
    expect(await use(key)).toBe('ok');
    pass(1);
    expect([await use(key), await keys.list(ADA)]).toEqual(['token_expired', []]);
    expect(await codeOf(keys.rotate(ADA, id))).toBe('api_key_not_found');
    await expect(make({ expiresInSeconds: 101 })).rejects.toMatchObject({
      field: 'expiresInSeconds',
    });
    expect(await use((await make()).key)).toBe('ok');
  });
});

describe('a key is narrow', () => {
  async function statusAt(rules, others) {
    const { keys, make } = setUp();
    const headers = { 'x-api-key': (await make({ scopes: ['a'] })).key };
    const guard = authOf([keys, ...others]).require(rules);
    return (await guard(new Request('https://shop.test', { headers }))).error?.status ?? 200;
  }

  test.each([
    ['no rule', [], 403, 200],
    ['a rule of the app', [() => true], 403, 200],
    ['not(hasRole)', [not(hasRole('suspended'))], 403, 403],
    ['its scope and not(hasRole)', [hasScope('a'), not(hasRole('suspended'))], 403, 403],
    ['another scope, or a rule of the app', [anyOf(hasScope('b'), () => true)], 403, 200],
    ['its scope', [hasScope('a')], 200, 200],
    ['any caller by name', [anyOf(isUser, isMachine)], 200, 200],
  ])('at %s, beside people and alone', async (_name, rules, beside, alone) => {
    const people = lookup(() => null);
    expect([await statusAt(rules, [people]), await statusAt(rules, [])]).toEqual([beside, alone]);
  });
});

describe('the last use', () => {
  test('is written once in a while for all processes, and any other use only reads', async () => {
    const { keys, another, make, use, pass, operations, now } = setUp();
    const { key } = await make();
    operations();
    await Promise.all(Array.from({ length: 20 }, () => use(key)));
    await drain();
    expect(operations().filter((name) => name !== 'get')).toEqual(['compareAndSwap']);
    pass(299);
    expect([await use(key), await use(key, another()), await drain()]).toEqual(['ok', 'ok', true]);
    expect(new Set(operations())).toEqual(new Set(['get']));
    pass(1);
    await use(key);
    await drain();
    expect(operations().filter((name) => name !== 'get')).toEqual(['compareAndSwap']);
    expect((await keys.list(ADA))[0].lastUsedAt).toBe(new Date(now()).toISOString());
  });

  test.each(['revoke', 'revokeAll', 'rotate'])('is not awaited, and undoes no %s', async (end) => {
    const { keys, make, use, before } = setUp();
    const { key, id } = await make();
    const reached = new Promise((arrive) => {
      before.compareAndSwap = () => new Promise(arrive);
    });
    expect(await use(key)).toBe('ok');
    const release = await reached;
    before.compareAndSwap = undefined;
    await keys[end](ADA, id);
    release();
    await drain();
    expect(await use(key)).toBe('token_inactive');
  });

  test('that cannot be written is reported once, and refuses nobody', async () => {
    const { make, use, before, events } = setUp();
    const { key } = await make();
    before.compareAndSwap = () => Promise.reject(new Error('read only'));
    for (const _ of [1, 2, 3]) expect([await use(key), await drain()]).toEqual(['ok', true]);
    expect(events).toMatchObject([{ type: 'store_failed' }]);
  });
});

describe('rotation', () => {
  test('changes only the secret, and the old one works for its grace period', async () => {
    const { keys, make, use, pass, now } = setUp();
    const old = await make({ scopes: ['a'], tenant: 'acme', expiresInSeconds: 1000 });
    pass(500);
    const next = await keys.rotate(ADA, old.id, { graceSeconds: 60 });
    const graceEndsAt = new Date(now() + 60_000).toISOString();
    expect(next).toEqual({ ...old, key: next.key, endsWith: next.key.slice(-4), graceEndsAt });
    expect((await show(keys, { 'x-api-key': old.key })).expiresAt).toBe(now() / 1000 + 60);
    pass(60);
    expect([await use(old.key), await use(next.key)]).toEqual(['token_expired', 'ok']);
    const last = await keys.rotate(ADA, old.id, { graceSeconds: 86_400 });
    pass(440);
    for (const { key } of [old, next, last]) expect(await use(key)).not.toBe('ok');
  });

  test('never lengthens an earlier grace period, and keeps few secrets', async () => {
    const { keys, make, use, pass } = setUp();
    const made = [await make()];
    const rotate = async (graceSeconds) =>
      made.push(await keys.rotate(ADA, made[0].id, { graceSeconds }));
    const working = async () =>
      (await Promise.all(made.map(({ key }) => use(key)))).map((it) => +(it === 'ok'));
    for (const seconds of [10, 900, 100]) await rotate(seconds);
    expect(await codeOf(rotate(100))).toBe('too_many_rotations');
    expect(await working()).toEqual([1, 1, 1, 1]);
    pass(10);
    expect(await working()).toEqual([0, 1, 1, 1]);
    pass(90);
    expect(await working()).toEqual([0, 0, 0, 1]);
    await rotate(100);
    await rotate(0);
    expect(await working()).toEqual([0, 0, 0, 0, 0, 1]);
    await rotate(100);
    await keys.revoke(ADA, made[0].id);
    expect(await working()).not.toContain(1);
  });
});

describe('the owner', () => {
  test.each([
    [() => true, 'ok'],
    [async () => false, 'token_inactive'],
    [() => ({ suspended: true }), 'token_inactive'],
    [() => undefined, 'token_inactive'],
    [() => Promise.reject(new Error('down')), 'store_unavailable'],
    [() => new Promise(() => undefined), 'hook_timeout'],
  ])('is checked at each use: %s', async (checkOwner, verdict) => {
    const { keys, make, use } = setUp({ checkOwner, hookTimeoutSeconds: 0.001 });
    expect(await use((await make()).key)).toBe(verdict);
    await drain();
    expect((await keys.list(ADA))[0].lastUsedAt !== undefined).toBe(verdict === 'ok');
  });

  const renamed = (name, subject = 'row-7') => {
    const principal = createPrincipal(name);
    const method = {
      find: () => ({ value: '', from: 'header' }),
      authenticate: () => ({ principal }),
    };
    return show(method, {}, { enrich: () => ({ subject }) });
  };

  test('reaches their keys under the names from before and after `enrich`', async () => {
    const { keys, make, use } = setUp();
    const [ada, row] = [await renamed(ADA), { ...ADA, subject: 'row-7' }];
    const adaElsewhere = await renamed({ ...ADA, subject: 'ada-2' });
    for (const name of [ADA, ada, row, adaElsewhere]) {
      const { key, id } = await make({ owner: ada });
      expect(await keys.list(name)).toMatchObject([{ id }]);
      expect((await show(keys, { 'x-api-key': key })).claims.owner).toEqual(ADA);
      await keys.revokeAll(name);
      expect(await use(key)).toBe('token_inactive');
    }
  });

  test('reaches no key that was made without their name', async () => {
    const { keys, make, use } = setUp();
    await make({ owner: await renamed(ADA) });
    const { key } = await make({ owner: await renamed(ADA, 'row-8') });
    await keys.revokeAll({ ...ADA, subject: 'row-7' });
    expect([await use(key), (await keys.list(ADA)).length]).toEqual(['ok', 1]);
  });

  test('takes the keys along when their access ends, which frees their places', async () => {
    const { keys, make, use, store, now } = setUp({ maxKeysPerOwner: 1 });
    const revoked = revocations({ store, now });
    for (const name of [ADA, { ...ADA, subject: 'row-7' }]) {
      const { key, id } = await make({ owner: await renamed(ADA) });
      expect(await use(key)).toBe('ok');
      await revoked.revokeSubject(name);
      expect([await use(key), await keys.list(ADA)]).toEqual(['token_revoked', []]);
      expect(await codeOf(keys.rotate(ADA, id))).toBe('api_key_not_found');
    }
  });

  test.each(['revoke', 'revokeSubject'])('keeps their other keys after %s of one', async (end) => {
    const { keys, make, use, store, now } = setUp();
    const [one, other] = [await make(), await make()];
    await revocations({ store, now })[end](await show(keys, { 'x-api-key': one.key }));
    expect([await use(one.key), await use(other.key)]).toEqual([
      expect.stringMatching(/^token_/),
      'ok',
    ]);
    expect(await keys.list(ADA)).toMatchObject([{ id: other.id }]);
  });

  test.each([30, -30])(
    'loses just the earlier keys to an instance that is %i s off',
    async (seconds) => {
      const { make, use, store, now } = setUp();
      const earlier = await make();
      await revocations({ store, now: () => now() + seconds * 1000 }).revokeSubject(ADA);
      expect([await use(earlier.key), await use((await make()).key)]).toEqual([
        'token_revoked',
        'ok',
      ]);
    },
  );

  test('is never a key, even a renamed one or another set-up’s', async () => {
    const { keys, another, make } = setUp();
    const headers = { 'x-api-key': (await make()).key };
    const owner = await show(keys, headers, { enrich: () => ({ ...BOB, claims: {} }) });
    for (const each of [keys, another({ prefix: 'blog' })]) {
      await expect(each.create({ owner, name: 'CI' })).rejects.toMatchObject({ option: 'owner' });
      await expect(each.revokeAll(owner)).rejects.toMatchObject({ option: 'owner' });
    }
  });
});

describe('the store', () => {
  test('being away is a 503', async () => {
    const { keys, make, use, before } = setUp();
    const { key } = await make();
    before.get = before.set = () => Promise.reject(new Error('down'));
    const codes = [use(key), ...[make(), keys.list(ADA), keys.revokeAll(ADA)].map(codeOf)];
    expect(await Promise.all(codes)).toEqual(Array(4).fill('store_unavailable'));
  });

  test.each([
    (text) => text.replace('"version":2', '"version":3'),
    (text) => text.replace('"createdAt"', '"expiresAt":"soon","createdAt"'),
    (text) => text.slice(1),
  ])('holding a record that cannot be read is a 503, and it is left alone: %s', async (spoil) => {
    const { make, use, calls, inner } = setUp();
    const { key } = await make();
    const [, name, , text] = calls.findLast(([operation]) => operation === 'compareAndSwap');
    await inner.set(name, spoil(text), 600);
    expect([await use(key), await codeOf(make())]).toEqual(Array(2).fill('store_unavailable'));
    expect(await inner.get(name)).toBe(spoil(text));
  });

  test('may report a conflict for a swap that it made', async () => {
    const { keys, make, use, before, inner } = setUp({ maxKeysPerOwner: 1 });
    function twice(work) {
      before.compareAndSwap = (...given) => {
        before.compareAndSwap = undefined;
        return inner.compareAndSwap(...given);
      };
      return work();
    }
    const { id } = await twice(make);
    const { key } = await twice(() => keys.rotate(ADA, id));
    expect([await use(key), await drain(), (await keys.list(ADA)).length]).toEqual(['ok', true, 1]);
    await twice(() => keys.revoke(ADA, id));
    expect(await use(key)).toBe('token_inactive');
  });

  test.each([8, -8])('loses no key to an instance whose clock is %i days off', async (days) => {
    const { keys, another, make, use, now, pass } = setUp();
    const wrong = another({ now: () => now() + days * 86_400_000 });
    const weekly = await make({ expiresInSeconds: 7 * 86_400 });
    const [used, revoked] = [await make(), await make()];
    await keys.rotate(ADA, weekly.id, { graceSeconds: 7 * 86_400 });
    await use(used.key, wrong);
    await drain();
    await wrong.create({ owner: ADA, name: 'CI', expiresInSeconds: 1 });
    for (const { id } of [used, revoked]) await wrong.revoke(ADA, id);
    pass(6 * 86_400);
    expect(await use(weekly.key)).toBe('ok');
  });

  test('keeps expired keys only while there is room', async () => {
    const { make, calls, pass } = setUp({ maxKeysPerOwner: 2 });
    for (let count = 0; count < 5; count++) {
      await make({ expiresInSeconds: 1 });
      pass(1);
    }
    const [, , , text] = calls.findLast(([operation]) => operation === 'compareAndSwap');
    expect(JSON.parse(text).keys).toHaveLength(2);
  });

  test('forgets an owner a day after their last key', async () => {
    const { keys, make, calls } = setUp();
    await keys.revoke(ADA, (await make()).id);
    expect(calls.at(-1)[4]).toBe(86_400);
  });
});

test('a key that was seen before is checked in one round trip, and still ends at once', async () => {
  const { make, use, before, operations, store, now } = setUp();
  const { key } = await make();
  // The first use is written down, which changes the record.
  await use(key);
  await drain();
  await use(key);
  operations();
  let isAnswered = false;
  let lateReads = 0;
  before.get = async () => {
    if (isAnswered) lateReads++;
    await new Promise(setImmediate);
    isAnswered = true;
  };
  expect([await use(key), lateReads, operations().length]).toEqual(['ok', 0, 3]);
  await revocations({ store, now }).revokeSubject(ADA);
  expect(await use(key)).toBe('token_revoked');
});
