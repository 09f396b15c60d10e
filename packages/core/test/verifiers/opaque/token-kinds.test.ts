import { expect, test } from 'vitest';
import { ISSUER, verdict } from '../../support/tokens.ts';
import { introspecting, live, TOKEN } from './endpoint.ts';

const judge = (changes, options = {}) =>
  verdict(introspecting(live(changes), options).verifier.verify(TOKEN));

test.each([
  ['access', 'accepted'],
  ['access_token', 'accepted'],
  ['AccessToken', 'accepted'],
  ['urn:ietf:params:oauth:token-type:access_token', 'accepted'],
  ['no_access', 'token_type_mismatch'],
  ['access_grant', 'token_type_mismatch'],
  [['Bearer'], 'token_type_mismatch'],
])('with no audience, the type %j is %s', async (type, expected) => {
  expect(await judge({ token_type: type }, { audience: null })).toBe(expected);
});

test.each([
  ['IdToken', 'token_type_mismatch'],
  ['PoP', 'token_type_mismatch'],
  ['idp_session', 'accepted'],
  ['popup', 'accepted'],
  ['lollipop', 'accepted'],
])('with an audience, the type %j is %s', async (type, expected) => {
  expect(await judge({ token_type: type })).toBe(expected);
});

test.each([
  ['/oauth2/v1/introspect', 'token_type_mismatch'],
  ['/oauth2/v1/introspection', 'accepted'],
])('a Bearer with no `aud` from %s is %s', async (path, expected) => {
  const answer = { token_type: 'Bearer', aud: undefined };
  expect(await judge(answer, { audience: null, url: ISSUER + path })).toBe(expected);
});
