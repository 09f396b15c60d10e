// Where a token is found, and which requests from another site may use it.
import { bearer, ConfigError, cookie, header, query, tokenCookie } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { guardOf, issuerKey, verifier } from '../support/bound-tokens.ts';
import { tokenOf } from '../support/tokens.ts';

const token = tokenOf(issuerKey);
const authorization = `Bearer ${token}`;
const url = `/orders?access_token=${token}`;
const OTHER_SITE = { origin: 'https://other.example.com', 'sec-fetch-site': 'cross-site' };

async function answerTo(from, request) {
  const { code = 'passed' } = await guardOf(bearer(verifier, { from }))(request);
  return code;
}

test.each([
  ['passed', header('X-Token', { scheme: null }), { 'x-token': ` ${token} ` }],
  ['passed', header('x-token', { scheme: 'Token' }), { 'x-token': `TOKEN ${token}` }],
  ['token_missing', header('x-token', { scheme: 'Token' }), { 'x-token': authorization }],
  ['token_missing', header('x-token'), { 'x-token': token }],
  ['request_invalid', header(), { authorization: `Basic YTpi, ${authorization}` }],
  ['passed', cookie('t'), { cookie: `a=1; \tt=${token} ; b=2` }],
  ['passed', cookie('t'), { cookie: `t="${token}"` }],
  ['passed', cookie('t'), { cookie: `t=${token}; t=${token}` }],
  ['passed', cookie('t'), { cookie: `tx; t=${token}` }],
  ['request_invalid', cookie('t'), { cookie: `t=other; t=${token}` }],
  ['token_missing', cookie('tk'), { cookie: `tk=;t k=${token}` }],
  ['token_malformed', cookie('t'), { cookie: `t="${token}x` }],
  ['token_malformed', cookie('t'), { cookie: `t=x${token}"` }],
  ['token_malformed', cookie('t'), { cookie: 't=%' }],
])('%s: source %#', async (code, from, headers) => {
  expect(await answerTo(from, { headers })).toBe(code);
});

test.each([
  ['passed', { url }],
  ['passed', { url, headers: { cookie: 't=other' } }],
  ['token_missing', { url: '/orders?access_token=' }],
  ['request_invalid', { url: `${url}&access_token=${token}` }],
  ['request_invalid', { url, headers: { authorization } }],
])('%s: a query beside the other sources (%#)', async (code, request) => {
  expect(await answerTo([query(), header(), cookie('t')], request)).toBe(code);
  expect(await answerTo([header(), query(), cookie('t')], request)).toBe(code);
});

test('a cookie that comes first is used, though the query has a token too', async () => {
  const request = { url, headers: { cookie: `t=${token}` } };
  expect(await answerTo([cookie('t'), query()], request)).toBe('passed');
});

test.each([
  ['passed', token],
  ['token_missing', ''],
  ['token_missing', null],
  ['request_invalid', [token]],
])('%s: the app’s own source gives answer %#', async (code, answer) => {
  expect(await answerTo(() => answer, {})).toBe(code);
});

test('the app’s own source cannot be async', async () => {
  await expect(answerTo(async () => token, {})).rejects.toThrow(ConfigError);
});

test.each([
  ['passed', header(), { authorization }],
  ['passed', query(), {}],
  ['passed', header('x-token', { allowCrossSite: true }), { 'x-token': authorization }],
  ['cross_site_request', header('x-token'), { 'x-token': authorization }],
  ['cross_site_request', cookie('t'), { cookie: `t=${token}` }],
  ['cross_site_request', () => token, {}],
])('%s: a POST from another site, by source %#', async (code, from, headers) => {
  const request = { method: 'POST', url, headers: { ...headers, ...OTHER_SITE } };
  expect(await answerTo(from, request)).toBe(code);
});

test.each([
  [200, 'GET', OTHER_SITE],
  [200, 'HEAD', OTHER_SITE],
  [200, 'OPTIONS', OTHER_SITE],
  [403, 'GET', { ...OTHER_SITE, upgrade: 'websocket' }],
  [403, 'DELETE', { origin: 'null' }],
  [200, 'DELETE', { origin: 'https://app.example.com' }],
])('a cookie gets %i with %s and %j', async (status, method, headers) => {
  const send = guardOf(tokenCookie(verifier, { baseUrl: 'https://app.example.com', name: 't' }));
  const answer = await send({ method, headers: { ...headers, cookie: `t=${token}` } });
  expect(answer.status).toBe(status);
});

test.each(['app.example.com', 'https://*.example.com', 'https://a.example,b.example', 'app:3000'])(
  '%s is no origin to trust',
  (baseUrl) => {
    expect(() => tokenCookie(verifier, { baseUrl })).toThrow(ConfigError);
  },
);
