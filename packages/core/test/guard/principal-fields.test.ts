import { createPrincipal } from '@bearerkit/core/extend';
import { expect, test } from 'vitest';
import { makeKey, tokenOf, verdict, verifierWith } from '../support/tokens.ts';

const key = makeKey();
const principalOf = (fields) => createPrincipal({ issuer: 'issuer', subject: 'ada', ...fields });

test.each([
  ['emailVerified', 'TRUE', true],
  ['emailVerified', [true], true],
  ['emailVerified', 'false', false],
  ['emailVerified', 'untrue', undefined],
  ['emailVerified', 'true?', undefined],
  ['emailVerified', [['true']], undefined],
  ['emailVerified', 1, undefined],
  ['tenant', ['acme'], 'acme'],
  ['tenant', ['acme', 'other'], undefined],
  ['tenant', '', undefined],
  ['clientId', {}, undefined],
  ['email', {}, undefined],
  ['kind', 'user', 'user'],
  ['kind', 'admin', 'unknown'],
  ['expiresAt', 60, 60],
  ['expiresAt', Number.NaN, undefined],
  ['user', { id: 1 }, { id: 1 }],
])('reads %s of %j as %j', (field, given, expected) => {
  expect(principalOf({ [field]: given })[field]).toEqual(expected);
});

test.each([
  ['roles', null, [], undefined],
  ['roles', 'admin', ['admin'], undefined],
  ['roles', ['a b'], ['a b'], undefined],
  ['roles', 'a,b', ['a,b'], ['roles']],
  ['roles', ['a', {}], ['a'], ['roles']],
  ['roles', 7, [], ['roles']],
  ['scopes', ['read'], ['read'], undefined],
  ['scopes', ['read,write'], ['read,write'], ['scopes']],
  ['scopes', [7], [], ['scopes']],
])('reads %s of %j as %j, with %j incomplete', (list, given, held, incomplete) => {
  const principal = principalOf({ [list]: given });
  expect([principal[list], principal.incomplete]).toEqual([held, incomplete]);
});

test.each([
  [{}, 'unknown', undefined],
  [{ auth_time: '' }, 'unknown', undefined],
  [{ auth_time: 1, azp: 'web' }, 'user', 'web'],
  [{ auth_time: 1, client_id: 'ada' }, 'machine', 'ada'],
  [{ client_id: 'web', azp: 'ada' }, 'unknown', 'web'],
])('a token with %j is of the kind %s', async (claims, kind, clientId) => {
  const principal = await verifierWith({ keys: key.jwk }).verify(tokenOf(key, claims));
  expect([principal.kind, principal.clientId]).toEqual([kind, clientId]);
});

test.each([
  [['a', 'b', 'c'], true],
  ['b a', true],
  [['a'], false],
  ['ab', false],
])('%j includes both of two values: %s', async (plan, passes) => {
  const verifier = verifierWith({ keys: key.jwk, claims: { plan: { includes: ['a', 'b'] } } });
  const answer = await verdict(verifier.verify(tokenOf(key, { plan })));
  expect(answer).toBe(passes ? 'accepted' : 'claim_invalid');
});
