import {
  allOf,
  anyOf,
  ConfigError,
  hasClaim,
  hasGroup,
  hasIssuer,
  hasPermission,
  hasRole,
  hasScope,
  hasTenant,
  isMachine,
  isUser,
  not,
} from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { withReason } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';

const ada = createPrincipal({
  issuer: 'https://id.example.com',
  subject: 'ada',
  kind: 'user',
  tenant: 'acme',
  scopes: 'orders:readonly profile',
  roles: 'administrator',
  permissions: ['refund'],
  incomplete: ['groups'],
  claims: { 'https://example.com/plan': 'pro' },
});

const yes = async () => true;
const no = async () => false;
const unknown = hasGroup('banned');

/** `not` inverts only a definite no, which tells the three answers apart. */
async function answerOf(rule, principal = ada) {
  if ((await rule(principal)) === true) return 'yes';
  return (await not(rule)(principal)) === true ? 'no' : 'unknown';
}

test.each([
  ['a scope', hasScope('profile'), 'yes'],
  ['the start of a scope', hasScope('orders:read'), 'no'],
  ['a role', hasRole('administrator'), 'yes'],
  ['the start of a role', hasRole('admin'), 'no'],
  ['a permission', hasPermission('refund'), 'yes'],
  ['the issuer', hasIssuer('https://id.example.com'), 'yes'],
  ['another tenant', hasTenant('other'), 'no'],
  ['a claim', hasClaim('https://example.com/plan', 'pro'), 'yes'],
  ['a claim that was left out', hasClaim('groups', { includes: ['banned'] }), 'unknown'],
  ['a predicate’s false', hasClaim('x', no), 'no'],
  ['a predicate’s false for a claim that is there', hasClaim('https://example.com/plan', no), 'no'],
  ['a predicate’s true', hasClaim('x', yes), 'yes'],
  [
    'a predicate’s match',
    hasClaim('https://example.com/plan', (plan) => plan.match(/pro/)),
    'unknown',
  ],
  ['isUser', isUser, 'yes'],
  ['isMachine()', isMachine(), 'no'],
  ['a list that was left out', unknown, 'unknown'],
  ['a truthy answer', () => 'true', 'unknown'],
  ['no answer', () => undefined, 'unknown'],
  ['anyOf(no, yes)', anyOf(no, yes), 'yes'],
  ['anyOf(no, no)', anyOf(no, no), 'no'],
  ['anyOf(no, unknown)', anyOf(no, unknown), 'unknown'],
  ['anyOf(unknown, yes)', anyOf(unknown, yes), 'yes'],
  ['allOf(yes, yes)', allOf(yes, yes), 'yes'],
  ['allOf(yes, no)', allOf(yes, no), 'no'],
  ['allOf(yes, unknown)', allOf(yes, unknown), 'unknown'],
  ['not(yes)', not(yes), 'no'],
  ['not(not(unknown))', not(not(unknown)), 'unknown'],
])('%s: the answer', async (_name, rule, expected) => {
  expect(await answerOf(rule)).toBe(expected);
});

test('a caller of unknown kind is neither a user nor not one', async () => {
  const stranger = createPrincipal({ issuer: 'i', subject: 's' });
  expect(await answerOf(isUser, stranger)).toBe('unknown');
  expect(await answerOf(isMachine, stranger)).toBe('unknown');
});

test('a claim that was left out stays unknown once `enrich` has completed the list', async () => {
  const claims = { _claim_names: { groups: 'source' } };
  const enriched = createPrincipal({ issuer: 'i', subject: 's', groups: ['banned'], claims });
  expect(await answerOf(hasClaim('groups', { includes: ['banned'] }), enriched)).toBe('unknown');
});

test('a missing scope is denied with its challenge', async () => {
  expect(await withReason(allOf(isUser, hasScope('orders:write')))(ada)).toMatchObject({
    code: 'insufficient_scope',
    challenge: { scope: 'orders:write' },
  });
});

test.each([
  () => anyOf(),
  () => allOf(),
  () => allOf([yes]),
  () => not(yes, no),
  () => hasScope('a b'),
  () => hasScope('a', 'b'),
  () => hasRole(['a']),
  () => hasTenant(undefined),
  () => hasClaim('plan', undefined),
])('%s is a ConfigError', (build) => {
  expect(build).toThrow(ConfigError);
});
