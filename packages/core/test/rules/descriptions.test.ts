import {
  allOf,
  anyOf,
  ConfigError,
  definePermissions,
  hasActor,
  hasClaim,
  hasGroup,
  hasIssuer,
  hasPermission,
  hasRole,
  hasScope,
  hasTenant,
  isMachine,
  isUser,
  named,
  not,
  protectedResource,
  stepUp,
} from '@bearerkit/core';
import { createPipeline, createPrincipal } from '@bearerkit/core/extend';
import { demandOf } from '@bearerkit/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const callerWith = (fields) => createPrincipal({ issuer: 'i', subject: 'ada', ...fields });

/** A request is `{ scopes }`, or `{}` for one without a credential. */
const method = {
  find: ({ native }) => native.scopes && { value: '', from: 'header' },
  authenticate: (_credential, { native }) => ({ principal: callerWith(native) }),
  challenge: (error) => ({ scheme: 'Bearer', parameters: { ...error.challenge } }),
};
const pipelineWith = (options?, source = method) =>
  createPipeline(source, options, (native) => ({ native, method: 'GET', url: '/', header() {} }));
const pipeline = pipelineWith();
const demand = (...rules) => demandOf(pipeline.require(rules));
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map(hasScope);

test.each([
  [hasRole('admin'), 'role admin'],
  [hasGroup('staff'), 'group staff'],
  [hasTenant('acme'), 'tenant acme'],
  [hasActor('gateway'), 'actor gateway'],
  [definePermissions({ admin: ['void'] }).hasPermission('void'), 'permission void'],
  [hasClaim('plan', 'pro'), 'claim plan must be "pro"'],
  [isUser(), 'is a user'],
  [stepUp({ acr: 'mfa', maxAgeSeconds: 60 }), 'step-up acr_values=mfa max_age=60'],
  [anyOf(hasRole('admin'), not(isMachine)), 'anyOf(role admin, not(is a machine))'],
  [allOf(a, named('owns it', b)), 'allOf(scope a, owns it)'],
  [function ownsOrder() {}, 'function ownsOrder'],
  [() => true, 'unnamed function'],
])('a rule has a name: %#', (rule, name) => expect(demand(rule).rules).toEqual([name]));

test('a label leaves the rule that it wraps as it was', () => {
  named('other', a);
  expect(demand(a).rules).toEqual(['scope a']);
});

test.each([
  [[], [], [[]]],
  [[a, named('x', allOf(b, a))], ['a', 'b'], [['a', 'b']]],
  [
    [a, anyOf(b, c)],
    ['a'],
    [
      ['a', 'b'],
      ['a', 'c'],
    ],
  ],
  [[anyOf(a, hasRole('admin'))], [], [['a'], []]],
  [[not(a), not(not(b))], [], [[]]],
])('a guard knows its scopes: %#', (rules, scopes, scopeAlternatives) => {
  expect(demand(...rules)).toMatchObject({ access: 'required', scopes, scopeAlternatives });
});

test('only a guard has a demand', () => {
  expect(demandOf(pipeline.optional())).toMatchObject({ access: 'optional', methods: [method] });
  expect(demandOf(pipeline.public())).toMatchObject({ access: 'public', rules: [] });
  expect([() => {}, undefined, null].map(demandOf)).toEqual([undefined, undefined, undefined]);
});

test('public() reads no credential, and leaves an earlier guard’s caller', async () => {
  const request = { scopes: [] };
  expect((await pipeline.public()(request)).principal).toBeUndefined();
  expect((await pipeline.require([])(request)).refusal).toBeUndefined();
  expect((await pipeline.public()(request)).principal.subject).toBe('ada');
});

test.each([hasScope, hasRole, hasGroup, hasPermission, hasIssuer, hasTenant])(
  'names.map(%o) gives one rule for each name',
  (rule) => {
    expect(demand(...['x', 'y'].map(rule)).rules).toEqual(demand(rule('x'), rule('y')).rules);
  },
);

describe('a challenge', () => {
  const askedFor = async (guard, scopes?) => (await guard({ scopes })).error?.challenge?.scope;

  test.each([
    [[a, anyOf(b, c), d], ['c'], 'a c d'],
    [[anyOf(allOf(a, b), c), d], ['a', 'c'], 'c d'],
    [[a, anyOf(b, c), not(d)], undefined, 'a b'],
    [[anyOf(hasRole('admin'), a)], undefined, undefined],
    [[a, (caller) => b(caller)], ['a'], 'a b'],
  ])('names the scopes to ask for: %#', async (rules, held, expected) => {
    expect(await askedFor(pipeline.require(rules), held)).toBe(expected);
  });

  test('keeps the scopes that the metadata advertises', async () => {
    const resource = 'https://api.example.com';
    const resourceMetadata = protectedResource({
      resource,
      authorizationServers: resource,
      scopes: 'b a',
    });
    const guard = pipelineWith({ resourceMetadata }).require([a]);
    expect(await askedFor(guard)).toBe('a b');
  });

  test('is enough: a token with exactly its scopes passes', async () => {
    const { rule } = fc.letrec((tie) => ({
      rule: fc.oneof({ maxDepth: 3 }, fc.constantFrom(a, b, c, d), tie('joined')),
      joined: fc
        .tuple(fc.constantFrom(allOf, anyOf), fc.array(tie('rule'), { minLength: 1, maxLength: 3 }))
        .map(([join, rules]) => join(...rules)),
    }));
    const rules = fc.array(rule, { minLength: 1, maxLength: 3 });
    const held = fc.option(fc.subarray(['a', 'b', 'c', 'd']), { nil: undefined });
    await fc.assert(
      fc.asyncProperty(rules, held, async (all, scopes) => {
        const guard = pipeline.require(all);
        const next = (await askedFor(guard, scopes))?.split(' ') ?? scopes;
        expect((await guard({ scopes: next })).refusal).toBeUndefined();
        const fits = demandOf(guard).scopeAlternatives.some((set) =>
          set.every((each) => scopes?.includes(each)),
        );
        expect((await guard({ scopes })).refusal === undefined).toBe(fits);
      }),
      { seed: 7 },
    );
  });
});

test.each([
  ['a machine', isMachine, 200],
  ['a machine among others', anyOf(isUser, isMachine), 200],
  ['its scope, under a label', named('reads', allOf(a)), 200],
  ['a role alone', hasRole('admin'), 403],
  ['a role, or a scope that it lacks', anyOf(b, hasRole('admin')), 403],
  ['its scope only under not()', anyOf(not(a), hasRole('admin')), 403],
  ['a machine only under not()', anyOf(not(isMachine), hasRole('admin')), 403],
])('an API key at a guard that asks for %s', async (_name, rule, status) => {
  const principal = callerWith({ kind: 'machine', scopes: ['a'], roles: ['admin'] });
  const keys = { ...method, authenticate: () => ({ principal, narrow: true }) };
  const { refusal } = await pipelineWith({}, keys).require([rule])({ scopes: [] });
  expect(refusal?.status ?? 200).toBe(status);
});

describe('authorize', () => {
  const { authorize } = pipeline.access;
  function guarded(by = pipeline) {
    const request = { scopes: ['a'] };
    by.require([])(request);
    return request;
  }

  test.each([
    ['no guard', () => authorize({ scopes: ['a'] }, a)],
    ['another set-up’s guard', () => authorize(guarded(pipelineWith()), a)],
    ['no rule', () => authorize(guarded())],
    ['a boolean for a rule', () => authorize(guarded(), true)],
    [
      'a promise within anyOf',
      () =>
        authorize(
          guarded(),
          anyOf(b, async () => true),
        ),
    ],
    ['a promise that rejects', () => authorize(guarded(), () => Promise.reject(new Error('late')))],
  ])('%s is a ConfigError', (_name, call) => expect(call).toThrow(ConfigError));

  test('a rule that times out is named', async () => {
    const rules = [];
    const timed = pipelineWith({
      hookTimeoutSeconds: 0.001,
      onDecision: ({ rule }) => rules.push(rule),
    });
    const verdict = await timed.require([a, named('slow', () => new Promise(() => {})), b])({
      scopes: ['a'],
    });
    expect([verdict.refusal.status, rules]).toEqual([503, ['slow']]);
  });
});

describe('definePermissions', () => {
  const table = { viewer: ['read'], admin: ['read', 'void'] };
  const { hasPermission: may, permissionsOf } = definePermissions(table);
  table.viewer.push('void');

  test.each([
    [{ roles: ['viewer', 'admin'] }, true, false],
    [{ roles: ['viewer'] }, false, true],
    [{ roles: ['constructor', '__proto__'], permissions: ['void'] }, false, true],
    [{ incomplete: ['roles'] }, false, false],
  ])('%j: allowed %s, and under not() %s', (fields, allowed, inverted) => {
    const [rule] = ['void'].map(may);
    const caller = callerWith(fields);
    expect([rule(caller) === true, not(rule)(caller) === true]).toEqual([allowed, inverted]);
  });

  test('one of the roles that have a permission is enough', () => {
    expect(may('read')(callerWith({ roles: ['viewer'] }))).toBe(true);
  });

  test('lists each permission once', () => {
    expect(permissionsOf({ roles: ['viewer', 'admin', 'other'] })).toEqual(['read', 'void']);
  });

  test.each([
    () => may('viod'),
    () => may('read', 'void'),
    () => definePermissions({}),
    () => definePermissions({ admin: 'read' }),
    () => definePermissions({ admin: [undefined] }),
    () => definePermissions({ admin: ['read', ''] }),
    () => definePermissions({ viewer: ['read'], admin: 'void' }),
    () => definePermissions(undefined),
    () => named('text', 'admin'),
    () => named('', a),
    () => named('two', a, b),
  ])('%s is a ConfigError', (build) => expect(build).toThrow(ConfigError));
});

test('a guard waits for an async rule under not()', async () => {
  const guard = pipeline.require([not(async () => false)]);
  const request = { scopes: [] };
  expect((await guard(request)).principal.subject).toBe('ada');
  expect(guard.atOnce(request)).toBeUndefined();
});
