// A key ends with its owner's access, in whichever store that is ended.
import { lookup, memoryStore, revocations } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { ADA, setUp, show } from './world.ts';

function ownersIn(store, now) {
  const revoked = revocations({ store, now });
  const claims = { iat: now() / 1000 };
  return lookup(() => ({ ...ADA, claims }), { isRevoked: revoked.isRevoked, now });
}

test('no key is made for an owner who is checked in a store that the keys never hear of', async () => {
  const { keys, another, now } = setUp();
  const owners = ownersIn(memoryStore(), now);
  const fields = { owner: await owners.verify('token'), name: 'CI' };
  await expect(keys.create(fields)).rejects.toMatchObject({ option: 'owners' });
  await expect(another({ owners }).create(fields)).resolves.toHaveProperty('key');
});

test('an old ending in a store that is joined later spares a newer key', async () => {
  const { another, make, use, pass, now } = setUp();
  const elsewhere = memoryStore({ now });
  await revocations({ store: elsewhere, now }).revokeSubject(ADA);
  pass(3600);
  const { key } = await make();
  expect(await use(key, another({ owners: ownersIn(elsewhere, now) }))).toBe('ok');
});

test('`revokeSubject` with a key’s Principal ends that key, unless the event is older', async () => {
  const { keys, store, make, use, now } = setUp();
  const revoked = revocations({ store, now });
  const [one, other] = [await make(), await make()];
  const principal = await show(keys, { authorization: `Bearer ${one.key}` });
  await revoked.revokeSubject(principal, { at: new Date(now() - 3_600_000) });
  expect(await use(one.key)).toBe('ok');
  await revoked.revokeSubject(principal);
  expect([await use(one.key), await use(other.key)]).toEqual(['token_inactive', 'ok']);
});

test('a key ends with an owner whose verifier is given as `owners`', async () => {
  const elsewhere = memoryStore();
  const { make, use, now } = setUp({ owners: ownersIn(elsewhere, Date.now) });
  const { key } = await make();
  await revocations({ store: elsewhere, now }).revokeSubject(ADA);
  expect(await use(key)).toBe('token_revoked');
});

test.each([[memoryStore()], [revocations({ store: memoryStore() })], [null], [[]]])(
  'what could join no store is refused as `owners` (%#)',
  (owners) => {
    expect(() => setUp({ owners })).toThrow(expect.objectContaining({ option: 'owners' }));
  },
);
