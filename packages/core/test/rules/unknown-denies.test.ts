import {
  allOf,
  anyOf,
  definePermissions,
  hasActor,
  hasClaim,
  hasGroup,
  hasIssuer,
  hasRole,
  hasScope,
  hasTenant,
  isMachine,
  isUser,
  named,
  not,
} from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { readTokenAnswer, standardMapping } from '@bearerkit/core/internal';
import { describe, expect, test } from 'vitest';
import { checkWhoseRights } from '../../src/rules/whose-rights.ts';

const callerWith = (claims) =>
  createPrincipal({ ...standardMapping(claims), issuer: 'i', subject: 's', claims });
const allows = (rule, claims) => rule(callerWith(claims)) === true;

describe('a list in an unknown encoding', () => {
  test.each(['[a, b]', '["a","b"]', 'a,b', 'a b', 'a;b', 'a|b', 'a%2Cb', '[b]'])(
    'groups of %s exclude nobody for certain',
    (groups) => {
      expect(allows(not(hasGroup('b')), { groups })).toBe(false);
      expect(allows(hasGroup('b'), { groups })).toBe(false);
    },
  );

  test('one name as text is read, and so is any name in a list', () => {
    expect(allows(not(hasGroup('b')), { groups: 'a' })).toBe(true);
    expect(allows(hasGroup('Domain Admins'), { groups: 'Domain Admins' })).toBe(true);
    expect(allows(not(hasGroup('b')), { groups: ['cn=a,ou=b'] })).toBe(true);
  });

  test('only spaces separate scopes', () => {
    expect(allows(not(hasScope('b')), { scope: 'a,b' })).toBe(false);
    expect(allows(not(hasScope('b')), { scope: 'a c' })).toBe(true);
  });

  test.each([
    ['[a, b]', { includes: ['b'] }, false],
    [{ b: true }, { includes: ['b'] }, false],
    [[7], { includes: ['7'] }, false],
    [['a', 7], { includes: ['7'] }, false],
    ['true', true, false],
    [['b'], 'b', false],
    ['a c', { includes: ['b'] }, true],
    [['a'], { includes: ['b'] }, true],
    [false, true, true],
    [undefined, true, true],
    [null, true, true],
  ])('a claim of %j is surely not %j: %s', (value, expected, isSure) => {
    expect(allows(not(hasClaim('x', expected)), { x: value })).toBe(isSure);
  });

  test.each([
    ['payment:7,admin', ['payment:7'], ['payment:7,admin']],
    ['a,b', ['a', 'b', 'a,b'], ['a,b']],
    ['a,b', ['a', 'b', 'c'], ['a', 'b']],
    ['a, b', [], ['a', 'b']],
  ])('the granted %j, after asking for %j, is %j', (scope, asked, granted) => {
    expect(readTokenAnswer({ access_token: 't', scope }, asked).scopes).toEqual(granted);
  });
});

describe('the actor', () => {
  const act = { sub: 'gateway', iss: 'https://other.example', act: { sub: 'edge' } };

  test('is the outermost', () => {
    expect(callerWith({ act }).actor).toEqual({ subject: 'gateway', issuer: act.iss });
    expect(allows(hasActor('gateway'), { act })).toBe(true);
    expect(allows(hasActor('edge'), { act })).toBe(false);
    expect(allows(hasActor('gateway'), {})).toBe(false);
    expect(allows(not(hasActor('gateway')), {})).toBe(true);
  });

  test.each(['gateway', { sub: 7 }, { client_id: 'gateway' }, { sub: 'gateway', iss: 7 }])(
    'is unknown where `act` is %j',
    (unreadable) => {
      expect(allows(hasActor('gateway'), { act: unreadable })).toBe(false);
      expect(allows(not(hasActor('gateway')), { act: unreadable })).toBe(false);
    },
  );
});

describe('beside customers’ own providers', () => {
  const [admin, staff] = [hasRole('admin'), hasIssuer('https://staff.example')];
  const { hasPermission } = definePermissions({ admin: ['void'] });

  test.each([
    [[admin]],
    [[hasScope('a')]],
    [[hasTenant('staff')]],
    [[isMachine]],
    [[hasActor('gateway')]],
    [[allOf(isUser, admin)]],
    [[hasClaim('plan', 'pro')]],
    [[hasPermission('void')]],
    [[isUser, named('boss', admin)]],
    [[anyOf(staff, admin)]],
    [[anyOf(staff, isUser), admin]],
    [[anyOf(allOf(staff, admin), hasGroup('a'))]],
    [[not(staff), admin]],
  ])('a right must say whose it is (%#)', (rules) => {
    expect(() => checkWhoseRights('require', rules)).toThrow(/hasIssuer\('any'\)/);
    expect(() => checkWhoseRights('require', [staff, ...rules])).not.toThrow();
    expect(() => checkWhoseRights('require', [...rules, hasIssuer('any')])).not.toThrow();
  });

  test('other rules need not', () => {
    const rules = [isUser, not(admin), () => true, anyOf(allOf(staff, admin), isUser)];
    expect(() => checkWhoseRights('require', rules)).not.toThrow();
    expect(allows(hasIssuer('any'), {})).toBe(true);
  });
});

test('a tenant that was not read is unknown, and another one is a definite no', () => {
  const ofTenant = (tenant) => createPrincipal({ issuer: 'i', subject: 's', tenant });
  const answers = [undefined, ['x', 'y'], 'y'].map((each) => not(hasTenant('x'))(ofTenant(each)));
  expect(answers.map((answer) => answer === true)).toEqual([false, false, true]);
});
