import { createVerifier } from '@bearerkit/core';
import { withFromEnv } from '@bearerkit/core/extend';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AUDIENCE, ISSUER, lastingToken, makeKey, verdict } from '../support/tokens.ts';

const { fromEnv } = withFromEnv((options) => options, 'APP', {
  region: { kind: 'text', variable: (env) => ('APP_ZONE' in env ? 'APP_ZONE' : 'APP_REGION') },
});
const WITH_COMMA = `${ISSUER}/keys?of=a,b`;

test.each([
  [{ APP_AUDIENCE: 'a' }, { audience: 'a' }],
  [{ APP_AUDIENCE: 'a, ,b' }, { audience: ['a', 'b'] }],
  [{ APP_AUDIENCE: 'api[eu]' }, { audience: 'api[eu]' }],
  [{ APP_AUDIENCE: '[eu]api' }, { audience: '[eu]api' }],
  [{ APP_JWKS_URI: WITH_COMMA }, { jwksUri: WITH_COMMA }],
  [{ APP_DISCOVERY_URL: WITH_COMMA }, { discoveryUrl: WITH_COMMA }],
  [{ APP_ALLOW_HTTP: 'ON' }, { allowHttp: true }],
  [{ APP_ALLOW_HTTP: 'off' }, { allowHttp: false }],
  [{ APP_ZONE: 'eu', APP_REGION: 'us' }, { region: 'eu' }],
])('%j is read as %j', (env, options) => {
  expect(fromEnv({}, env)).toEqual(options);
});

test.each(['not true', 'only in tests'])('"%s" is no flag', (text) => {
  expect(() => fromEnv({}, { APP_ALLOW_HTTP: text })).toThrow(/must be true or false/);
});

test('the environment is by default that of the process', () => {
  vi.stubEnv('APP_AUDIENCE', AUDIENCE);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(fromEnv()).toMatchObject({ audience: AUDIENCE });
});

test('a runtime without `process` has an empty environment', () => {
  vi.stubGlobal('process', undefined);
  try {
    expect(fromEnv({ audience: AUDIENCE })).toEqual({ audience: AUDIENCE });
  } finally {
    vi.unstubAllGlobals();
  }
});

test('OIDC_KEYS may hold JSON', async () => {
  const key = makeKey();
  const env = { OIDC_ISSUER: ISSUER, OIDC_AUDIENCE: AUDIENCE, OIDC_KEYS: JSON.stringify(key.jwk) };
  expect(await verdict(createVerifier.fromEnv({}, env).verify(lastingToken(key)))).toBe('accepted');
});

test('a wrong override is named as the option that it is', () => {
  expect(() => createVerifier.fromEnv({ issuer: ISSUER, audience: [] }, {})).toThrow(
    expect.objectContaining({ option: 'audience' }),
  );
});
