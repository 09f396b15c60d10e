import { basic, bearer, cookie, hasClaim, header, query } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { verifier } from '../support/bound-tokens.ts';

test.each([
  ['undefined', 'environment variable'],
  ['$2b$10$abc', 'hash'],
  ['$argon2i$abc', 'hash'],
])('%s cannot be a fixed password', (ada, reason) => {
  expect(() => basic({ users: { ada } })).toThrow(reason);
});

test('a fixed user needs a name', () => {
  expect(() => basic({ users: { '': 'secret' } })).toThrow('empty');
});

test.each([header, cookie, query, 'header', null, {}])('%o is no source of tokens', (from) => {
  expect(() => bearer(verifier, { from: [from] })).toThrow('takes header()');
});

test('a method needs a source of tokens', () => {
  expect(() => bearer(verifier, { from: [] })).toThrow('empty list');
});

test.each([';token', 'token;'])('%s is no name for a cookie', (name) => {
  expect(() => cookie(name)).toThrow('only letters');
});

test.each([{ includes: [] }, { includes: ['a', undefined] }, { includes: ['a'], not: ['b'] }])(
  '%j is no expectation of a claim',
  (expected) => {
    expect(() => hasClaim('plan', expected)).toThrow('one or more');
  },
);
