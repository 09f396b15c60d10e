// When a refused browser is sent to `loginPage`. No redirect may go round for ever.
import { hasRole, stepUp } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { guardOf } from '../support/bound-tokens.ts';
import { makeApp } from './app.ts';

const PAGE = { accept: 'text/html' };

test.each([
  [303, { headers: PAGE }],
  [303, { method: 'HEAD', headers: PAGE }],
  [401, { method: 'POST', headers: PAGE }],
  [401, { headers: { accept: 'application/json' } }],
  [401, { url: '/sign-in?returnTo=/', headers: PAGE }],
])('a guest gets %i for %j', async (status, request) => {
  const { session } = makeApp({ loginPage: '/sign-in' });
  expect((await guardOf(session)(request)).status).toBe(status);
});

async function signedIn(rule, stepsUpAtLoginPage) {
  const app = makeApp({ loginPage: '/sign-in' });
  app.control.join('other', { check: () => ({}) });
  app.control.join('flow', { check: () => ({}), stepsUpAtLoginPage });
  const cookie = await app.signIn();
  const send = guardOf(app.session, [rule]);
  return (more = '') => send({ headers: { ...PAGE, cookie: cookie + more } });
}

test('a sign-in that is too old is sent there once, and keeps its cookie', async () => {
  const open = await signedIn(stepUp({ maxAgeSeconds: 60 }), true);
  const first = await open();
  expect(first.status).toBe(303);
  const second = await open(`; ${first.headers['set-cookie'].split(';')[0]}`);
  expect([second.status, second.headers['set-cookie']]).toEqual([401, undefined]);
});

test.each([
  ['a missing role', hasRole('admin'), true, 403],
  ['a missing `acr`', stepUp({ acr: 'mfa' }), true, 401],
  ['an old sign-in that the page cannot renew', stepUp({ maxAgeSeconds: 60 }), false, 401],
])('%s is not sent there', async (_name, rule, stepsUp, status) => {
  expect((await (await signedIn(rule, stepsUp))()).status).toBe(status);
});
