import { accounts, existingUsers, memoryUsers } from '@bearerkit/accounts';
import { apiKeys } from '@bearerkit/api-keys';
import { createAuth, drain, hasScope, memoryStore, sessions } from '@bearerkit/fetch';
import { expect, test, vi } from 'vitest';

test('a key ends for a request that was under way when another found its owner replaced', async () => {
  const memory = memoryStore();
  const held = [];
  let holdsNext = false;
  async function get(key) {
    const value = await memory.get(key);
    if (holdsNext && key.startsWith('api-keys:')) {
      holdsNext = false;
      await new Promise((release) => held.push(release));
    }
    return value;
  }
  const store = { ...memory, get };
  const row = { id: '1', email: 'ada@example.com', passwordHash: `$2b$10$${'a'.repeat(53)}` };
  const users = existingUsers({
    state: memoryUsers(),
    findById: () => ({ ...row }),
    findByEmail: () => undefined,
  });
  const baseUrl = 'https://shop.example.com';
  const local = accounts({ users, sessions: sessions({ store, baseUrl }) });
  const keys = apiKeys({ store, prefix: 'shop', owners: local });
  const owner = { issuer: local.issuer, subject: '1' };
  const { key } = await keys.create({ owner, name: 'CI', scopes: ['read'] });
  const handler = createAuth(keys).require(hasScope('read'))(() => new Response());
  const use = async () =>
    (await handler(new Request(baseUrl, { headers: { 'x-api-key': key } }))).status;
  // The first use is written down, which changes the key's record.
  await use();
  await drain();
  expect(await use()).toBe(200);

  Object.assign(row, { email: 'bob@example.com', passwordHash: `$2b$10$${'b'.repeat(53)}` });
  holdsNext = true;
  const slow = use();
  await vi.waitUntil(() => held.length === 1);
  expect(await use()).toBe(401);
  held[0]();
  expect(await slow).toBe(401);
});
