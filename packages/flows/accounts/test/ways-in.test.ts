import { expect, test } from 'vitest';
import { ADA, BOB, NEW_PASSWORD, PASSWORD, startApp } from './support/app.ts';
import { codeAt } from './support/authenticators.ts';

const SECRET = 'JBSWY3DPEHPK3PXP';
const totp = { name: 'Shop', encryptionKey: Buffer.alloc(32) };

test('a recent sign-in alone does not change the password', async () => {
  const app = await startApp();
  const ada = await app.register();
  const answer = await ada.post('/auth/change-password', { password: NEW_PASSWORD });
  expect(answer.status).toBe(400);
  expect((await app.tryLogin(ADA)).status).toBe(200);
});

test('a code that proved a change proves no second one', async () => {
  const app = await startApp({ totp });
  await app.local.createUser({ ...ADA, totpSecret: SECRET });
  const ada = app.device();
  await ada.post('/auth/login', ADA);
  await ada.post('/auth/login/second-factor', { code: codeAt(SECRET, app.clock.now) });
  app.clock.now += 360_000;
  const proof = { password: PASSWORD, code: codeAt(SECRET, app.clock.now) };
  expect((await ada.post('/auth/confirm', proof)).status).toBe(200);
  expect((await ada.post('/auth/confirm', proof)).status).toBe(403);
});

test('whoever may see a user does not thereby see their links', async () => {
  const app = await startApp({ access: { show: 'everyone' } });
  const [ada, bob] = [await app.register(), await app.register(BOB)];
  expect((await ada.get(ada.path)).body.links).toEqual([]);
  for (const other of [bob, app.device()])
    expect(Object.keys((await other.get(ada.path)).body)).toEqual(['user']);
});
