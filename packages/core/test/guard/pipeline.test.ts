import { AuthError, combine, hasIssuer, hasRole, hasScope, tenants } from '@bearerkit/core';
import { createPipeline, createPrincipal } from '@bearerkit/core/extend';
import { refusalOf } from '@bearerkit/core/internal';
import { describe, expect, test, vi } from 'vitest';
import { ISSUER, makeClock, makeKey, tokenOf, verifierWith } from '../support/tokens.ts';

const key = makeKey();
const verifier = verifierWith({ keys: key.jwk });
const admin = hasRole('admin');

const pipelineOf = (source = verifier, options = {}, more = {}) =>
  createPipeline(source, options, (request) => ({
    native: request,
    method: 'GET',
    url: '/',
    header: (name) => request[name],
    ...more,
  }));
const requestOf = (claims) => ({ authorization: `Bearer ${tokenOf(key, claims)}` });
const codeOf = async (verdict) => (await verdict).error?.code ?? 'passed';

describe('a refused request', () => {
  test('has no caller, although its observers are still shown one', async () => {
    const seen = [];
    const onDenied = (_error, refused) => seen.push(access.maybePrincipal(refused)?.subject);
    const { require, access, public: open } = pipelineOf(verifier, { onDenied });
    const request = requestOf();
    await require([])(request);
    expect(await codeOf(require([admin])(request))).toBe('forbidden');
    expect(seen).toEqual(['ada']);
    expect(access.maybePrincipal(request)).toBeUndefined();
    expect((await open()(request)).principal).toBeUndefined();
    expect(() => access.principal(request)).toThrow(/A guard has refused this request/);
    expect(() => access.token(request)).toThrow(/no access token/);
    expect(() => access.authorize(request, () => true)).toThrow(AuthError);
  });

  test.each([
    ['is thrown', { errors: 'throw' }, admin],
    ['is an error of a rule', {}, () => Promise.reject(new Error('bug'))],
  ])('has none where the refusal %s', async (_name, options, rule) => {
    const { require, access } = pipelineOf(verifier, options);
    const request = requestOf();
    await expect(require([rule])(request)).rejects.toThrow();
    expect(access.maybePrincipal(request)).toBeUndefined();
  });

  test('gets its caller from a later guard that admits them, not from one beside it', async () => {
    const { require, optional, access } = pipelineOf();
    for (const later of [require([]), optional()]) {
      const request = requestOf();
      await Promise.all([require([admin])(request), require([() => true, () => true])(request)]);
      expect(access.maybePrincipal(request)).toBeUndefined();
      await later(request);
      expect(access.principal(request).subject).toBe('ada');
    }
  });

  test('keeps its caller for the other fields, and the other calls of a batch', async () => {
    const slow = () => Promise.resolve(true);
    for (const { require, access } of [
      pipelineOf(verifier, {}, { hasParts: true }),
      pipelineOf(verifier, { errors: 'throw' }),
    ]) {
      for (const guards of [
        [[slow], [admin]],
        [[], [slow, admin]],
      ]) {
        const request = requestOf();
        await Promise.allSettled(guards.map((rules) => require(rules)(request)));
        expect(access.principal(request).subject).toBe('ada');
      }
    }
  });

  test('is not one for which `authorize` has refused a record', async () => {
    const { require, access } = pipelineOf();
    const request = requestOf();
    await require([])(request);
    expect(() => access.authorize(request, admin)).toThrow(AuthError);
    expect(access.principal(request).subject).toBe('ada');
  });
});

describe('recheck', () => {
  async function connect(rules = [admin], options = {}) {
    const clock = makeClock();
    const state = { isRevoked: () => false, roles: ['admin'] };
    const isRevoked = () => state.isRevoked();
    const source = verifierWith({ keys: key.jwk, now: clock.now, isRevoked });
    const pipeline = pipelineOf(source, { enrich: () => ({ roles: state.roles }), ...options });
    const guard = rules ? pipeline.require(rules) : pipeline.optional();
    const request = requestOf();
    await guard(request);
    const caller = () => pipeline.access.maybePrincipal(request);
    return { clock, state, caller, again: () => codeOf(guard.recheck(request)) };
  }

  test('gives the caller as they are now, and tells no observer of a pass', async () => {
    const onDecision = vi.fn();
    const { state, caller, again } = await connect([admin], { onDecision });
    state.roles = ['admin', 'editor'];
    expect(await again()).toBe('passed');
    expect(caller().roles).toEqual(['admin', 'editor']);
    expect(onDecision).toHaveBeenCalledOnce();
  });

  test.each([
    ['token_expired', ({ clock }) => clock.advance(400)],
    ['token_revoked', ({ state }) => Object.assign(state, { isRevoked: () => true })],
    ['forbidden', ({ state }) => Object.assign(state, { roles: [] })],
  ])('gives %s without throwing, and leaves no caller', async (code, end) => {
    const connection = await connect([admin], { errors: 'throw' });
    end(connection);
    expect(await connection.again()).toBe(code);
    expect(connection.caller()).toBeUndefined();
  });

  test('keeps an ended credential ended, after optional() too', async () => {
    const { state, again, caller } = await connect(null);
    state.isRevoked = () => true;
    expect(await again()).toBe('token_revoked');
    state.isRevoked = () => false;
    expect([await again(), caller()]).toEqual(['token_revoked', undefined]);
  });

  test('stops a guard whose rule was waiting while the credential ended', async () => {
    let isRevoked = false;
    const pipeline = pipelineOf(verifierWith({ keys: key.jwk, isRevoked: () => isRevoked }));
    const [first, request] = [pipeline.require([]), requestOf()];
    await first(request);
    async function slow() {
      isRevoked = true;
      await first.recheck(request);
      return true;
    }
    expect(await codeOf(pipeline.require([slow])(request))).toBe('token_revoked');
  });

  test('refuses a caller whose credential is gone, and passes a guest', async () => {
    const [guard, request, guest] = [pipelineOf().optional(), requestOf(), {}];
    await Promise.all([guard(request), guard(guest)]);
    request.authorization = undefined;
    expect(await codeOf(guard.recheck(request))).toBe('token_missing');
    expect(await codeOf(guard.recheck(guest))).toBe('passed');
  });

  test('keeps the caller through an outage', async () => {
    const { state, caller, again } = await connect();
    state.isRevoked = () => Promise.reject(new Error('down'));
    expect([await again(), caller().subject]).toEqual(['store_unavailable', 'ada']);
    state.isRevoked = () => false;
    expect(await again()).toBe('passed');
  });

  test('tells the Method that this is no new request', async () => {
    const principal = createPrincipal({ issuer: 'own', subject: 'ada' });
    const authenticate = vi.fn(() => ({ principal }));
    const find = (view) => ({ value: view.header('ticket'), from: 'header' });
    const guard = pipelineOf({ find, authenticate }).require([]);
    const request = { ticket: 't' };
    await expect(guard.recheck(request)).rejects.toThrow(/found no guard/);
    await guard(request);
    await guard.recheck(request);
    const calls = authenticate.mock.calls.map(([{ value }, view]) => [value, view.isRecheck]);
    expect(calls).toEqual([
      ['t', undefined],
      ['t', true],
    ]);
  });
});

describe('an API key beside other credentials', () => {
  const principal = createPrincipal({ issuer: 'keys', subject: 'ada', scopes: ['read'] });
  const keys = {
    keysOnly: true,
    find: (view) => view.header('key') && { value: 'key', from: 'header' },
    authenticate: () => ({ principal, narrow: true }),
  };
  const read = hasScope('read');

  test('passes only after a rule has asked for it', async () => {
    const { require, optional, access } = pipelineOf([keys, verifier]);
    const request = { key: 'k' };
    expect((await optional()(request)).principal).toBeUndefined();
    expect(access.maybePrincipal(request)).toBeUndefined();
    expect(() => access.authorize(request, () => true)).toThrow(AuthError);
    expect(await codeOf(require([])(request))).toBe('forbidden');
    expect((await require([read])(request)).principal).toBe(principal);
    expect(await codeOf(require([])(request))).toBe('passed');
    expect(access.principal(request)).toBe(principal);
  });

  test('does not pass one field or call on what another has asked for', async () => {
    for (const [more, standsAlone] of [
      [{ hasParts: true }, false],
      [{}, true],
    ]) {
      const { require } = pipelineOf([keys, verifier], {}, more);
      const request = { key: 'k' };
      expect(await codeOf(require([read], standsAlone)(request))).toBe('passed');
      expect(await codeOf(require([], standsAlone)(request))).toBe('forbidden');
    }
  });

  test('stays unasked for after optional(), until `authorize` asks', async () => {
    const { optional, access } = pipelineOf([keys, verifier]);
    const request = { key: 'k' };
    await optional()(request);
    expect(access.maybePrincipal(request)).toBeUndefined();
    access.authorize(request, read);
    expect(access.principal(request)).toBe(principal);
    expect(() => access.token(request)).toThrow(AuthError);
  });

  test('passes a recheck on what an earlier guard has asked for', async () => {
    const { require } = pipelineOf([keys, verifier]);
    const [plain, request] = [require([]), { key: 'k' }];
    await require([read])(request);
    await plain(request);
    expect((await plain.recheck(request)).principal).toBe(principal);
  });

  test('passes any guard of a set-up that takes nothing else', async () => {
    expect((await pipelineOf(keys).require([])({ key: 'k' })).principal).toBe(principal);
  });
});

describe('tenants() beside another issuer', () => {
  const customer = 'https://customer.example.com';
  const customers = tenants((issuer) => verifierWith({ issuer, keys: key.jwk }));
  const both = combine(verifier, customers);
  const method = { find: () => undefined, authenticate: () => undefined };

  test.each([
    ['in combine', both],
    ['in a nested combine', combine(both)],
    ['behind a wrapper', { ...both, verify: (token) => both.verify(token) }],
    ['beside a Method', [method, customers]],
  ])('%s needs a right to say whose it is', async (_name, source) => {
    const { require, access } = pipelineOf(source);
    expect(() => require([admin])).toThrow(/hasIssuer/);
    const request = requestOf({ iss: customer, roles: ['admin'] });
    await require([])(request);
    expect(() => access.authorize(request, admin)).toThrow(/hasIssuer/);
    const staff = require([hasIssuer(ISSUER), admin]);
    expect(await codeOf(staff(request))).toBe('forbidden');
    expect(await codeOf(staff(requestOf({ roles: ['admin'] })))).toBe('passed');
  });

  test('needs nothing of the kind alone', () => {
    for (const source of [customers, combine(customers)]) {
      expect(pipelineOf(source).require([admin])).toBeTypeOf('function');
    }
  });
});

test('a slow hook is named by its code, which is no store’s', async () => {
  const options = { enrich: () => new Promise(() => undefined), hookTimeoutSeconds: 0.001 };
  const { error } = await pipelineOf(verifier, options).require([])(requestOf());
  expect(error).toMatchObject({ status: 503, code: 'hook_timeout' });
});

test('a guard with one rule that may wait gives no verdict at once', async () => {
  const { require } = pipelineOf();
  const request = requestOf({ roles: ['admin'] });
  await require([])(request);
  const guard = require([admin, async () => true]);
  expect(guard.atOnce(request)).toBeUndefined();
  expect(await codeOf(guard(request))).toBe('passed');
});

test('optional() gives a caller at once who has been refused elsewhere', async () => {
  const { require, optional, access } = pipelineOf();
  const request = requestOf();
  await require([admin])(request);
  expect(optional().atOnce(request).principal.subject).toBe('ada');
  expect(access.principal(request).subject).toBe('ada');
});

test('`enrich` cannot give a subject that is not text', async () => {
  const guard = pipelineOf(verifier, { enrich: () => ({ subject: { id: 7 } }) }).require([]);
  await expect(guard(requestOf())).rejects.toThrow('not text');
});

test.each([
  ['throw', false],
  ['respond', true],
])('with `errors: %s`, what `authorize` throws carries a response: %s', async (errors, carries) => {
  const { require, access } = pipelineOf(verifier, { errors });
  const request = requestOf();
  await require([])(request);
  const error = await (async () => access.authorize(request, admin))().catch((thrown) => thrown);
  expect(refusalOf(error)?.status === 403).toBe(carries);
});

test('`enrich` gets the token, and can ask for it, before there is a caller', async () => {
  const seen = [];
  function enrich(_principal, request, { token }) {
    seen.push(token, access.token(request), access.maybePrincipal(request));
    return {};
  }
  const { require, access } = pipelineOf(verifier, { enrich });
  const request = requestOf();
  await require([])(request);
  const [, token] = request.authorization.split(' ');
  expect(seen).toEqual([token, token, undefined]);
});

test('a hook with claims of its own may vouch for its own email', async () => {
  const enrich = () => ({ email: 'new@example.com', emailVerified: true, claims: {} });
  const request = requestOf({ email: 'old@example.com', email_verified: true });
  const { principal } = await pipelineOf(verifier, { enrich }).require([])(request);
  expect(principal.emailVerified).toBe(true);
});

test('a thrown refusal keeps the caller whom optional() has admitted', async () => {
  const { require, optional, access } = pipelineOf(verifier, { errors: 'throw' });
  const request = requestOf();
  await optional()(request);
  await expect(require([admin])(request)).rejects.toThrow(AuthError);
  expect(access.principal(request).subject).toBe('ada');
});
