import {
  allOf,
  anyOf,
  ConfigError,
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
  stepUp,
} from '@bearerkit/core';
import { createPrincipal } from '@bearerkit/core/extend';
import { withReason, withRequest } from '@bearerkit/core/internal';
import { describe, expect, test } from 'vitest';
import { guardOf, issuerKey, verifier } from '../support/bound-tokens.ts';
import { lastingToken, NOW } from '../support/tokens.ts';

const now = () => NOW * 1000;
const callerWith = (fields) => createPrincipal({ issuer: 'i', subject: 's', ...fields });
const ada = callerWith({ kind: 'user', roles: ['staff'], claims: { auth_time: NOW - 400 } });
const yes = () => true;

test.each([
  [undefined],
  [null],
  [0],
  [1],
  ['true'],
  [{}],
  [{ definite: true }],
  [{ code: 'insufficient_scope' }],
])('a rule that answers %j denies, however it is combined', async (answer) => {
  const rule = () => answer;
  for (const combined of [allOf(rule), anyOf(rule), not(rule), not(not(rule))]) {
    expect(await withReason(combined)(ada)).toMatchObject({ code: 'forbidden', definite: false });
  }
});

test.each([
  ['false', () => allOf(() => false)],
  ['a missing role', () => hasRole('admin')],
  ['a missing group', () => hasGroup('admins')],
  ['another issuer', () => hasIssuer('other')],
  ['a missing claim', () => hasClaim('plan', 'pro')],
  ['a role that not() excludes', () => not(hasRole('staff'))],
])('%s is definitely forbidden', async (_name, build) => {
  expect(await withReason(build())(ada)).toMatchObject({ code: 'forbidden', definite: true });
});

test.each([
  ['a group', () => hasGroup('admins'), { groups: ['admins'] }],
  ['a tenant', () => hasTenant('acme'), { tenant: 'acme' }],
  ['a machine', () => isMachine, { kind: 'machine' }],
  [
    'a claim that is there, though its list is incomplete',
    () => hasClaim('groups', { includes: ['admins'] }),
    { incomplete: ['groups'], claims: { groups: ['admins'] } },
  ],
  ['a level alone', () => stepUp({ acr: 'mfa' }), { claims: { acr: 'mfa' } }],
  ['an age alone', () => stepUp({ maxAgeSeconds: 1, now }), { claims: { auth_time: NOW } }],
  [
    'an age within the tolerance',
    () => stepUp({ maxAgeSeconds: 300, clockToleranceSeconds: 100, now }),
    ada,
  ],
  ['an old sign-in under not()', () => not(stepUp({ maxAgeSeconds: 300, now })), ada],
])('%s is allowed', async (_name, build, fields) => {
  expect(await build()(callerWith(fields))).toBe(true);
});

test.each([
  [{ acr: ['mfa  key', 'card'] }, { acr_values: 'mfa key card' }],
  [{ maxAgeSeconds: 300 }, { max_age: '300' }],
  [
    { acr: 'mfa', maxAgeSeconds: 0 },
    { acr_values: 'mfa', max_age: '0' },
  ],
])('stepUp(%j) asks for %j', async (options, challenge) => {
  expect((await withReason(stepUp({ ...options, now }))(ada)).challenge).toEqual(challenge);
});

test.each([
  ['a role', hasRole('admin')],
  ['a scope', hasScope('orders:write')],
  ['a kind', isMachine],
  ['a kind with ()', isMachine()],
  ['a step-up', stepUp({ maxAgeSeconds: 1, now })],
  ['a named rule', named('admin', hasRole('admin'))],
  ['rules that wait', anyOf(async () => false, hasRole('admin'))],
  ['not()', not(isUser)],
])('%s says false to an app that calls it', async (_name, rule) => {
  expect(await rule(ada)).toBe(false);
});

test('an unknown answer is falsy, and stays unknown through the app’s own function', () => {
  const unread = callerWith({ incomplete: ['groups'] });
  const isBanned = (caller) => hasGroup('banned')(caller);
  expect(isBanned(unread)).toBeUndefined();
  expect(not(isBanned)(unread)).toBeFalsy();
  expect(not(isBanned)(ada)).toBe(true);
});

test('the app’s own function may allow after one of our rules has denied', () => {
  const either = (caller) => hasRole('admin')(caller) || hasRole('staff')(caller);
  expect([allOf(either)(ada), not(either)(ada)]).toEqual([true, false]);
});

test('a function that forgets to return a definite no is not inverted', () => {
  const forgetful = (caller) => void hasRole('banned')(caller);
  expect(not(forgetful)(ada)).toBeUndefined();
});

test('our own rules keep a definite no beside another request’s unknown answer', async () => {
  const unread = callerWith({ incomplete: ['groups'] });
  const asked = not(anyOf(hasRole('banned'), hasRole('left')))(unread, {});
  const waiting = not(hasClaim('banned', async () => false))(unread, {});
  hasGroup('banned')(unread, {});
  expect([asked, await waiting]).toEqual([true, true]);
});

test('a rule that an adapter gives another request keeps its answer and its reason', () => {
  const owns = withRequest(
    ({ subject }, { owner }) => subject === owner,
    ({ inner }) => inner,
  );
  expect(owns(ada, { inner: { owner: 's' } })).toBe(true);
  expect(owns(ada, { owner: 's', inner: { owner: 'other' } })).toBe(false);
  expect(withReason(withRequest(hasScope('a'), () => ({})))(ada).challenge).toEqual({ scope: 'a' });
  expect(() => guardOf(verifier, [withRequest('admin', () => ({}))])).toThrow(ConfigError);
});

test('the app’s own function passes on a challenge, also after it has waited', async () => {
  const recent = stepUp({ maxAgeSeconds: 1, now });
  const ifLarge = async (caller) => (await Promise.resolve(false)) || recent(caller);
  expect(await withReason(ifLarge)(ada)).toMatchObject({ code: 'step_up_required' });
  expect(await withReason(() => false)(ada)).toBe(false);
});

test('requests with one token each keep the reason of their own denial', async () => {
  const asking = (scope) => async (caller, request) => hasScope(scope)(caller, request);
  const denials = await Promise.all(['a', 'b'].map((scope) => withReason(asking(scope))(ada, {})));
  expect(denials.map(({ challenge }) => challenge.scope)).toEqual(['a', 'b']);
});

describe('an unknown answer that the app turns into false still denies through not()', () => {
  const unread = callerWith({ incomplete: ['groups'] });
  const isBanned = hasGroup('banned');

  test.each([
    ['with the request', (caller, request) => isBanned(caller, request) === true],
    ['with another object', (caller) => isBanned(caller, {}) === true],
    ['with no request', async (caller) => isBanned(caller) || (await Promise.resolve(false))],
    ['with a copy of the caller', (caller, request) => isBanned({ ...caller }, request) === true],
    ['before a definite no', (caller) => isBanned(caller) || hasRole('banned')(caller)],
    [
      'after a definite no that was given the request',
      (caller, request) => hasRole('banned')(caller, request) || isBanned(caller, {}) === true,
    ],
    ['before a rule of its own', (caller) => isBanned(caller) || allOf(() => false)(caller)],
  ])('%s, also beside another request', async (_name, rule) => {
    const asked = withReason(not(rule))(unread, {});
    await withReason(not(async () => false))(unread, {});
    expect(await asked).toMatchObject({ definite: false });
  });

  test('and a later request starts afresh', async () => {
    isBanned(unread, {});
    expect(await not((caller) => hasRole('banned')(caller))(unread, {})).toBe(true);
  });
});

test('isUser does not say yes to no caller at all', () => {
  expect(() => isUser(undefined)).toThrow(TypeError);
});

test('a denial’s challenge reaches the client', async () => {
  const headers = { authorization: `Bearer ${lastingToken(issuerKey)}` };
  const refusal = await guardOf(verifier, [hasScope('orders:write')])({ headers });
  expect(refusal.headers['www-authenticate']).toContain('scope="orders:write"');
});

test.each([() => allOf(yes, 'admin'), () => anyOf(yes, undefined), () => not('admin')])(
  '%s is a ConfigError',
  (build) => expect(build).toThrow(ConfigError),
);
