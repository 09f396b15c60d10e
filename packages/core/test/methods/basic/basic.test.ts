import { inspect } from 'node:util';
import { basic } from '@bearerkit/core';
import { expect, test, vi } from 'vitest';
import { guardOf } from '../../support/bound-tokens.ts';
import { refusalOf, verdict } from '../../support/tokens.ts';
import { attempt, encoded } from './attempt.ts';

const fixed = basic({
  users: {
    ada: 'a:b:c',
    test: '123£',
    zoë: { password: 'café', roles: ['admin'] },
    Aladdin: 'open sesame',
  },
});

test.each([
  ['QWxhZGRpbjpvcGVuIHNlc2FtZQ==', 'Aladdin'],
  ['dGVzdDoxMjPCow==', 'test'],
  [encoded('ada:a:b:c'), 'ada'],
  [encoded('zoë:café'.normalize('NFD')), 'zoë'],
])('%s is %s', async (value, subject) => {
  expect(await attempt(fixed, value)).toMatchObject({ issuer: 'basic', subject });
});

test('a user’s fields reach the Principal, and the password does not', async () => {
  const principal = await attempt(fixed, encoded('zoë:café'));
  expect(principal.roles).toEqual(['admin']);
  expect(inspect(principal)).not.toContain('café');
});

test.each([
  ['part of the password', encoded('ada:a:b'), 'is wrong'],
  ['another’s password', encoded('ada:café'), 'is wrong'],
  ['another case', encoded('ADA:a:b:c'), 'is wrong'],
  ['a name that every object has', encoded('constructor:undefined'), 'is wrong'],
  ['no password', encoded('ada:'), 'empty'],
  ['no colon', encoded('ada'), 'colon'],
  ['no name', encoded(':a'), 'colon'],
  ['plain text', 'ada:a:b:c', 'base64'],
  ['nothing', '', 'base64'],
  ['Latin-1', btoa('test:123£'), 'Latin-1'],
  ['a final line break', encoded('ada:a:b:c\n'), 'echo'],
  ['too much', encoded(`ada:${'a'.repeat(4000)}`), '4096'],
])('%s is refused', async (_mistake, value, hint) => {
  expect(await refusalOf(attempt(fixed, value))).toMatchObject({
    code: 'credentials_invalid',
    hint: expect.stringContaining(hint),
  });
});

test.each([
  [true, 'accepted'],
  [{ subject: 'u-7' }, 'accepted'],
  ...[false, null, undefined, 'true', 1, [], {}, { ok: false }, new Error('no')].map((result) => [
    result,
    'credentials_invalid',
  ]),
])('%j from `verify` is %s, sync or async', async (result, expected) => {
  for (const verify of [() => result, async () => result]) {
    expect(await verdict(attempt(basic({ verify }), encoded('ada:x')))).toBe(expected);
  }
});

test('an empty password reaches `verify` only on purpose', async () => {
  const verify = vi.fn(() => true);
  await refusalOf(attempt(basic({ verify }), encoded('key:')));
  await attempt(basic({ verify, allowEmptyPassword: true }), encoded('key:'));
  expect(verify.mock.calls).toEqual([['key', '', 'the request']]);
});

test('a `verify` that throws or hangs is a 503', async () => {
  for (const verify of [() => JSON.parse('{'), () => new Promise(() => undefined)]) {
    const method = basic({ verify, timeoutSeconds: 0.001 });
    expect(await verdict(attempt(method, encoded('ada:x')))).toBe('store_unavailable');
  }
});

test.each([
  [{}, 'either'],
  [{ users: { a: 'b' }, verify: () => true }, 'either'],
  [{ users: {} }, 'at least one'],
  [{ users: { ada: undefined } }, 'environment variable'],
  [{ users: { ada: '' } }, 'environment variable'],
  [{ users: { ada: 'from a file\n' } }, 'line break'],
  [{ users: { ada: '$2b$10$abcdefghijklmnopqrstuv' } }, 'hash'],
  [{ users: { 'a:b': 'c' } }, 'colon'],
  [{ users: { ada: { password: 'x', role: 'admin' } } }, 'Did you mean `roles`'],
  [{ users: { a: 'b' }, challenge: 'false' }, 'true or false'],
  [{ users: { a: 'b' }, refusalBody: 401 }, 'refusalBody'],
])('%j is a ConfigError', (options, message) => {
  expect(() => basic(options)).toThrow(message);
});

test('`refusalBody` words only a 401, and cannot be async', async () => {
  const [users, headers] = [{ ada: 'secret' }, { authorization: `Basic ${encoded('ada:secret')}` }];
  const send = guardOf(basic({ users, refusalBody: 'Sign in.' }), [() => false]);
  expect((await send({})).headers['content-type']).toContain('text/plain');
  expect((await send({ headers })).headers['content-type']).toContain('json');
  await expect(guardOf(basic({ users, refusalBody: async () => '' }))({})).rejects.toThrow('async');
});
