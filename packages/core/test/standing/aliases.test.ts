// An ending under one of a person's names reaches the tokens under their others.
import { createPipeline } from '@bearerkit/core/extend';
import { expect, test } from 'vitest';
import { makeApp } from '../sessions/app.ts';
import { ISSUER, NOW } from '../support/tokens.ts';
import { ADA, setUp } from './world.ts';

const other = (subject) => ({ issuer: 'https://other.example.com', subject: String(subject) });

test.each([0, 1])('the name that sign-in %i has linked stays linked', async (which) => {
  const world = setUp();
  const app = makeApp({}, world);
  for (const subject of [0, 1]) await app.signIn({ aliases: [other(subject)] });
  await world.revoked.revokeSubject(other(which));
  expect(await world.judge({ iat: NOW })).toBe('token_revoked');
});

test('of more than 60 names, the latest count', async () => {
  const world = setUp();
  const app = makeApp({}, world);
  for (let subject = 0; subject <= 60; subject++) await app.signIn({ aliases: [other(subject)] });
  await world.revoked.revokeSubject(other(0));
  expect(await world.judge({ iat: NOW })).toBe('accepted');
  await world.revoked.revokeSubject(other(60));
  expect(await world.judge({ iat: NOW })).toBe('token_revoked');
});

test('an ending follows two links and no more', async () => {
  const world = setUp();
  const app = makeApp({}, world);
  const chain = ['ada', 'bea', 'cy', 'di'];
  for (const [position, subject] of chain.slice(1).entries()) {
    await app.signIn({ subject, aliases: [{ issuer: ISSUER, subject: chain[position] }] });
  }
  await world.revoked.revokeSubject(ADA);
  expect(await world.judge({ iat: NOW, sub: 'cy' })).toBe('token_revoked');
  expect(await world.judge({ iat: NOW, sub: 'di' })).toBe('accepted');
});

test('a session ends with the name that its claims state', async () => {
  const world = setUp();
  const app = makeApp({}, world);
  const { issuer: iss } = other(7);
  const cookie = await app.signIn({ principal: { ...ADA, claims: { iss, sub: 'ada' } } });
  await world.revoked.signOutSubject(other('ada'));
  expect(await app.statuses(cookie)).toEqual([401]);
});

test('a token that `map` has renamed ends under its first name, however `iss` is spelt', async () => {
  const iss = 'https://old.example.com';
  const map = () => ({ issuer: 'shop', subject: 'user-7' });
  const { revoked, judge } = setUp({}, { issuer: [ISSUER, iss], map });
  await revoked.revokeSubject(ADA);
  expect(await judge({ iss, iat: NOW })).toBe('token_revoked');
});

test('a session ends under a name from `enrich` for which it has no room', async () => {
  const world = setUp();
  const app = makeApp({}, world);
  const cookie = await app.signIn();
  const view = (request) => ({
    native: request,
    method: 'GET',
    url: '/',
    header: (name) => request[name],
  });
  const enrich = (_principal, { subject }) => ({ subject });
  const guard = createPipeline(app.session, { enrich }, view).require([]);
  const codeAs = async (subject) => (await guard({ cookie, subject })).error?.code ?? 'passed';
  for (const subject of '012345') expect(await codeAs(subject)).toBe('passed');
  await world.revoked.signOutSubject({ issuer: ISSUER, subject: '5' });
  expect([await codeAs('4'), await codeAs('5')]).toEqual(['passed', 'token_revoked']);
});
