// A key ends with its owner's access, in whichever store that is ended.
import {
  combine,
  createVerifier,
  lookup,
  memoryStore,
  revocations,
  sessions,
  tenants,
} from '@bearerkit/core';
import { describe, expect, test } from 'vitest';
import { ADA, authOf, setUp, show } from './world.ts';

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

describe.each([
  ['`tenants`', (verifier) => tenants(() => verifier)],
  ['`tenants` in `combine`', (verifier) => combine(tenants(() => verifier))],
  ['the app’s own `isRevoked`', (_verifier, own) => own],
  ['that in `combine`', (_verifier, own) => combine(own)],
])('a list that %s hides', (_name, hide) => {
  function hidden(store) {
    const revoked = revocations({ store });
    const options = { issuer: ADA.issuer, audience: 'shop' };
    const verifier = createVerifier({ ...options, isRevoked: revoked.isRevoked });
    const own = createVerifier({ ...options, isRevoked: (caller) => revoked.isRevoked(caller) });
    return { revoked, owners: hide(verifier, own) };
  }

  test('must write to the store of the keys and sessions beside it', () => {
    const { keys, another } = setUp();
    const { owners } = hidden(memoryStore());
    const session = sessions({ store: memoryStore(), baseUrl: 'https://shop.test' });
    const cure = 'revocations({ store: [';
    expect(() => another({ owners })).toThrow(cure);
    expect(() => authOf([keys, owners])).toThrow(cure);
    expect(() => authOf([session, owners])).toThrow(cure);
  });

  test('then ends the keys', async () => {
    const { another, store, make, use } = setUp({ now: Date.now });
    const { owners, revoked } = hidden([memoryStore(), store]);
    const keys = another({ owners });
    authOf([keys, owners]);
    const { key } = await make();
    await revoked.revokeSubject(ADA);
    expect(await use(key, keys)).toBe('token_revoked');
  });
});
