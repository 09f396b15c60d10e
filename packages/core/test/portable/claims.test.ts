import { createHash } from 'node:crypto';
import { AuthError, ConfigError, combine, hasGroup, lookup, not, verifyJwt } from '@bearerkit/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  AUDIENCE,
  encode,
  ISSUER,
  makeKey,
  NOW,
  refusalOf,
  SECRET,
  secretKey,
  tokenOf,
  validClaims,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
const verify = (claims, options = {}, header = {}, checks = undefined) =>
  verifierWith({ keys: key.jwk, ...options }).verify(tokenOf(key, claims, header), checks);

test.each([
  [{ exp: NOW - 4 }, {}, 'accepted'],
  [{ exp: NOW - 5 }, {}, 'token_expired'],
  [{ exp: undefined }, {}, 'claim_invalid'],
  [{ exp: NOW }, { clockToleranceSeconds: 0 }, 'token_expired'],
  [{ exp: NOW - 100 }, { clockToleranceSeconds: 120 }, 'accepted'],
  [{ nbf: NOW + 60, iat: NOW + 60 }, {}, 'accepted'],
  [{ nbf: NOW + 61 }, {}, 'token_not_yet_valid'],
  [{ iat: NOW + 61 }, {}, 'token_not_yet_valid'],
  [{ nbf: NOW + 1 }, { clockToleranceSeconds: 0 }, 'token_not_yet_valid'],
  [{ iss: `${ISSUER}/` }, {}, 'issuer_mismatch'],
  [{ iss: undefined }, {}, 'issuer_mismatch'],
  [{ aud: ['other', AUDIENCE] }, {}, 'accepted'],
  [{ aud: 'second' }, { audience: [AUDIENCE, 'second'] }, 'accepted'],
  [{ aud: undefined }, {}, 'audience_mismatch'],
  [{ aud: undefined }, { audience: null }, 'accepted'],
  [{ azp: 'web' }, { allowedClients: ['web'] }, 'accepted'],
  [{ client_id: 'other', azp: 'web' }, { allowedClients: ['web'] }, 'client_mismatch'],
  [{}, { allowedClients: 'web' }, 'client_mismatch'],
  [{ 'a.b': 1 }, { claims: { 'a.b': 1 } }, 'accepted'],
  [{ a: { b: 1 } }, { claims: { 'a.b': 1 } }, 'claim_invalid'],
  [{ verified: 'true' }, { claims: { verified: true } }, 'claim_invalid'],
  [{ amr: ['pwd', 'mfa'] }, { claims: { amr: { includes: ['mfa', 'pwd'] } } }, 'accepted'],
  [{ amr: ['pwd'] }, { claims: { amr: { includes: ['mfa', 'pwd'] } } }, 'claim_invalid'],
  [{ amr: 'no-mfa' }, { claims: { amr: { includes: ['mfa'] } } }, 'claim_invalid'],
  [{ n: 2 }, { claims: { n: async (n) => n > 1 } }, 'accepted'],
  [{ n: 2 }, { claims: { n: () => 'yes' } }, 'claim_invalid'],
  [{}, { claims: { email: (email) => email.endsWith('@example.com') } }, 'claim_invalid'],
  [{}, { claims: { constructor: (value) => value !== undefined } }, 'claim_invalid'],
])('claims %j with options %j: %s', async (claims, options, expected) => {
  expect(await verdict(verify(claims, options))).toBe(expected);
});

test.each([
  ['JWT', undefined, 'accepted'],
  ['application/AT+JWT', undefined, 'accepted'],
  ['logout+jwt', undefined, 'token_type_mismatch'],
  ['application/DPoP+JWT', undefined, 'token_type_mismatch'],
  ['application/at+jwt', 'at+jwt', 'accepted'],
  ['JWT', 'at+jwt', 'token_type_mismatch'],
  ['at+application/jwt', 'at+jwt', 'token_type_mismatch'],
  [undefined, 'at+jwt', 'token_type_mismatch'],
  ['logout+jwt', 'logout+jwt', 'accepted'],
])('typ %s with `type` %s: %s', async (typ, type, expected) => {
  expect(await verdict(verify({}, type && { type }, { typ }))).toBe(expected);
});

test('all failed checks are reported together, the most basic first', async () => {
  const claims = { aud: 'other', exp: NOW - 7200, azp: 'cli' };
  const error = await refusalOf(verify(claims, { allowedClients: 'web', claims: { plan: 'pro' } }));
  expect(error.code).toBe('audience_mismatch');
  expect(error.failures.map(({ check }) => check)).toEqual(['aud', 'client', 'exp', 'plan']);
  expect(error.failures[2].hint).toContain('expired 2 hours ago');
});

test.each([
  [{ events: {} }, 'typ'],
  [{ token_use: 'id' }, 'typ'],
  [{ exp: 'soon' }, 'exp'],
  [{ nbf: String(NOW * 2) }, 'nbf'],
  [{ nbf: NOW * 2 }, 'nbf'],
  [{ iat: String(NOW * 2) }, 'iat'],
  [{ iat: NOW * 2 }, 'iat'],
  [{ cnf: {} }, 'cnf'],
  [{ token_use: 'id', aud: 'other' }, 'aud'],
])('%j fails only the check %s', async (claims, check) => {
  expect((await refusalOf(verify(claims))).failures).toMatchObject([{ check }]);
});

test.each([{}, { aud: AUDIENCE }])(
  'a predicate beside %j is asked once for each call',
  async (more) => {
    const sub = vi.fn(async () => true);
    const verifier = verifierWith({ keys: key.jwk, claims: { ...more, sub } });
    const token = tokenOf(key);
    expect(await verdict(verifier.verify(token))).toBe('accepted');
    sub.mockResolvedValueOnce(false);
    expect(await verdict(verifier.verify(token))).toBe('claim_invalid');
    expect(sub).toHaveBeenCalledTimes(2);
  },
);

test.each([
  [{ iss: `${ISSUER}/` }, /final slash/],
  [{ iss: 'http://id.example.com' }, /the scheme/],
  [{ aud: AUDIENCE.toUpperCase() }, /letter case/],
  [{ iat: NOW * 1000 }, /milliseconds/],
])('the hint for %j names the near miss', async (claims, hint) => {
  expect((await refusalOf(verify(claims))).hint).toMatch(hint);
});

test('the app’s functions never see a forged token', async () => {
  const spy = vi.fn(() => true);
  const verifier = verifierWith({ keys: key.jwk, claims: { sub: spy }, map: spy, isRevoked: spy });
  expect(await verdict(verifier.verify(tokenOf(makeKey())))).toBe('signature_invalid');
  expect(await verdict(verifier.verify(tokenOf(key, { iss: 'other' })))).toBe('issuer_mismatch');
  expect(spy).not.toHaveBeenCalled();
});

test('`schema` checks and converts claims, and keeps those that it does not name', async () => {
  const schema = z.object({ seats: z.coerce.number(), plan: z.enum(['free', 'pro']) });
  const { claims } = await verify({ seats: '3', plan: 'pro', jti: 'a' }, { schema });
  expect(claims).toMatchObject({ seats: 3, plan: 'pro', jti: 'a' });
  const error = await refusalOf(verify({ seats: 'x' }, { schema }));
  expect(error.failures.map(({ hint }) => hint)).toEqual([
    expect.stringContaining('"seats"'),
    expect.stringContaining('"plan"'),
  ]);
});

test('a refusal names the paths of a schema’s first 20 complaints', async () => {
  const issues = Array(21).fill({ message: 'No.', path: [{ key: 'seats' }, 0] });
  const schema = { '~standard': { version: 1, validate: () => ({ issues }) } };
  const { failures } = await refusalOf(verify({}, { schema }));
  const failure = { check: 'schema', hint: expect.stringContaining('"seats.0"') };
  expect(failures).toMatchObject(Array(20).fill(failure));
});

test.each([{ schema: null }, { schema: {} }, { maxTokenBytes: 0 }])(
  'the option %j is a ConfigError',
  (options) => expect(() => verify({}, options)).toThrow(ConfigError),
);

describe('the Principal', () => {
  test('maps the standard claims, and is frozen at every depth', async () => {
    const claims = {
      client_id: 'web',
      scope: 'a  b',
      roles: 'admin',
      groups: ['staff', 7],
      email: 'ada@example.com',
      email_verified: 'true',
      auth_time: NOW,
      address: { lines: ['x'] },
    };
    const principal = await verify(claims);
    expect(JSON.parse(JSON.stringify(principal))).toEqual({
      issuer: ISSUER,
      subject: 'ada',
      kind: 'user',
      clientId: 'web',
      email: 'ada@example.com',
      scopes: ['a', 'b'],
      roles: ['admin'],
      groups: ['staff'],
      emailVerified: true,
      permissions: [],
      incomplete: ['groups'],
      expiresAt: NOW + 300,
      claims: validClaims(claims),
    });
    for (const part of [principal, principal.scopes, principal.claims.address.lines]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
  });

  test.each([
    [{ client_id: 'ada' }, { kind: 'machine' }],
    [{}, { kind: 'unknown' }],
    [{ scp: ['a'] }, { scopes: ['a'] }],
    [{ scope: null, scp: 'a b' }, { scopes: ['a', 'b'] }],
    [{ sub: 6841 }, { subject: '6841', kind: 'unknown' }],
    [
      { sub: 7, client_id: 7 },
      { subject: '7', clientId: '7', kind: 'machine' },
    ],
    [{ client_id: null, azp: ['web'] }, { clientId: 'web' }],
    [{ auth_time: null }, { kind: 'unknown' }],
    [{ email: ['ada@example.com'] }, { email: 'ada@example.com' }],
    [
      { roles: 'admin', groups: null },
      { roles: ['admin'], groups: [] },
    ],
    [{ roles: { admin: { 1: 'example.com' } } }, { roles: [], incomplete: ['roles'] }],
    [{ _claim_names: { groups: 'src1' } }, { incomplete: ['groups'] }],
  ])('of %j has %j', async (claims, fields) => {
    expect(await verify(claims)).toMatchObject(fields);
  });

  test.each([
    ...[true, 'true', [true], ['true']].map((form) => [form, true]),
    ...[false, 'false', ['false']].map((form) => [form, false]),
    ...[null, '', 'yes', 'untrue', 'true\n', 1, {}, [true, false]].map((form) => [form, undefined]),
  ])('reads `email_verified` of %j as %s', async (flag, expected) => {
    expect((await verify({ email_verified: flag })).emailVerified).toBe(expected);
  });

  test('has no email where the token has several, since the flag speaks of one', async () => {
    expect((await verify({ email: ['a@example.com', 'b@example.com'] })).email).toBeUndefined();
  });

  test.each([2 ** 53, 1.5, true, ['ada'], null].map((sub) => [sub]))(
    'is refused for the `sub` %j, which may be somebody else',
    async (sub) => {
      await expect(verify({ sub })).rejects.toMatchObject({ code: 'claim_invalid' });
    },
  );

  test('is no machine only because the token names neither `sub` nor a client', async () => {
    const principal = await verify({ sub: undefined }, { map: () => ({ subject: 'u1' }) });
    expect(principal.kind).toBe('unknown');
  });

  test('may hold claims with a cycle, which only the app can make', async () => {
    const claims = { friends: [] };
    claims.friends.push(claims, claims);
    const principal = await verify({}, { map: () => ({ claims }) });
    expect(Object.isFrozen(principal.claims.friends)).toBe(true);
  });

  test.each([new Set(['banned']), [{ value: 'banned' }], 7].map((v) => [v]))(
    'counts a list of another shape as unknown, so that not() denies (%#)',
    async (groups) => {
      const principal = await verify({}, { map: () => ({ groups }) });
      expect(principal.incomplete).toEqual(['groups']);
      expect(await not(hasGroup('banned'))(principal)).not.toBe(true);
    },
  );

  test('has the first spelling of the issuer', async () => {
    const principal = await verify(
      { iss: 'id.example.com' },
      { issuer: [ISSUER, 'id.example.com'] },
    );
    expect(principal.issuer).toBe(ISSUER);
  });

  test('takes fields from `map`, whose errors pass unchanged', async () => {
    const map = ({ uid, tier }) => ({ subject: uid, roles: [tier] });
    const principal = await verify(
      { sub: undefined, uid: 'u1', tier: 'gold', scope: 'a' },
      { map },
    );
    expect(principal).toMatchObject({ subject: 'u1', roles: ['gold'], scopes: ['a'] });
    const failure = new Error('bug');
    await expect(verify({}, { map: () => Promise.reject(failure) })).rejects.toBe(failure);
  });
});

test('`isRevoked` refuses, and its failure is a 503', async () => {
  const cause = new Error('down');
  expect(await verdict(verify({}, { isRevoked: async () => false }))).toBe('accepted');
  expect(await verdict(verify({}, { isRevoked: async () => true }))).toBe('token_revoked');
  const error = await refusalOf(verify({}, { isRevoked: () => Promise.reject(cause) }));
  expect(error).toMatchObject({ status: 503, code: 'store_unavailable', cause });
  const own = () => Promise.reject(new AuthError('forbidden'));
  expect(await verdict(verify({}, { isRevoked: own }))).toBe('forbidden');
});

describe('the checks of one call', () => {
  const half = (value) => createHash('sha256').update(value).digest().toString('base64url', 0, 16);
  const claims = {
    nonce: 'n',
    jti: 'j',
    iat: NOW - 100,
    at_hash: half('a'),
    c_hash: half('c'),
    s_hash: half('s'),
  };
  const right = { nonce: 'n', accessToken: 'a', code: 'c', state: 's', subject: 'ada', jwtId: 'j' };

  test.each(Object.keys(right))('%s must match, on a cached token too', async (name) => {
    const verifier = verifierWith({ keys: key.jwk });
    const token = tokenOf(key, claims);
    expect(await verdict(verifier.verify(token, right))).toBe('accepted');
    for (const wrong of ['other', '', undefined]) {
      const checks = { ...right, [name]: wrong };
      expect(await verdict(verifier.verify(token, checks))).toBe('claim_invalid');
    }
  });

  test.each([
    ['ES384', 'sha384', 24],
    ['EdDSA', 'sha512', 32],
  ])('the hashes of a token in %s use %s', async (alg, hash, bytes) => {
    const other = makeKey('k1', alg);
    const at_hash = createHash(hash).update('a').digest().toString('base64url', 0, bytes);
    const verifier = verifierWith({ keys: other.jwk });
    const check = (token) => verdict(verifier.verify(token, { accessToken: 'a' }));
    expect(await check(tokenOf(other, { at_hash }))).toBe('accepted');
    expect(await check(tokenOf(other, { at_hash: half('a') }))).toBe('claim_invalid');
  });

  test.each([
    [{ iat: claims.iat }, { maxAgeSeconds: 100 }, 'accepted'],
    [{ iat: claims.iat }, { maxAgeSeconds: 95 }, 'accepted'],
    [{ iat: claims.iat }, { maxAgeSeconds: 94 }, 'token_expired'],
    [{ nonce: null }, { nonce: null }, 'claim_invalid'],
    [{ iat: claims.iat }, { maxAgeSeconds: 90 }, 'token_expired'],
    [{}, { maxAgeSeconds: 90 }, 'token_expired'],
    [{}, { nonce: 'n' }, 'claim_invalid'],
    [{ cnf: { jkt: 'k' } }, undefined, 'proof_invalid'],
    [{ cnf: { jkt: 'k' } }, { confirmation: { jkt: 'k' } }, 'accepted'],
    [{ cnf: { jkt: 'k' } }, { confirmation: { jkt: 'other' } }, 'proof_invalid'],
    [{ cnf: { jkt: 'k' } }, { confirmation: { 'x5t#S256': 'k' } }, 'proof_invalid'],
    [{ cnf: { jkt: 'k', 'x5t#S256': 'c' } }, { confirmation: { jkt: 'k' } }, 'proof_invalid'],
    [{ cnf: {} }, { confirmation: {} }, 'proof_invalid'],
    [{ cnf: { jkt: 'k', 'kc-jkt-type': 'DPoP' } }, { confirmation: { jkt: 'k' } }, 'accepted'],
    [{ cnf: { 'kc-jkt-type': 'DPoP' } }, undefined, 'proof_invalid'],
    [{ cnf: { jkt: 'k', jwk: {} } }, { confirmation: { jkt: 'k' } }, 'proof_invalid'],
    [{}, { confirmation: { jkt: 'k' } }, 'proof_invalid'],
  ])('case %#: %j with %j is %s', async (given, checks, expected) => {
    expect(await verdict(verify(given, {}, {}, checks))).toBe(expected);
  });

  const ownVerifier = (stated) =>
    combine({ verify: async () => ({ subject: 'ada', claims: stated }) });

  test.each([
    ['sha256', 16],
    ['sha384', 24],
    ['sha512', 32],
  ])('where no `alg` names the hash, %s is known by its length', async (hash, bytes) => {
    const stated = {
      at_hash: createHash(hash).update('a').digest().toString('base64url', 0, bytes),
    };
    for (const [verifier, token] of [
      [lookup(() => ({ subject: 'ada', claims: stated })), 'opaque'],
      [ownVerifier(stated), `${encode({ alg: 'none' })}.${encode(stated)}.`],
    ]) {
      expect(await verdict(verifier.verify(token, { accessToken: 'a' }))).toBe('accepted');
      expect(await verdict(verifier.verify(token, { accessToken: 'b' }))).toBe('claim_invalid');
    }
  });

  test('an `iat` that is text gives no age, behind the app’s own verifier too', async () => {
    const judge = (iat) =>
      verdict(ownVerifier({ iat }).verify(tokenOf(key), { maxAgeSeconds: 90 }));
    const iat = Date.now() / 1000;
    expect([await judge(iat), await judge(String(iat))]).toEqual(['accepted', 'token_expired']);
  });

  test.each([null, 'k'])('a `confirmation` of %j is a ConfigError', async (confirmation) => {
    await expect(verify({}, {}, {}, { confirmation })).rejects.toBeInstanceOf(ConfigError);
  });

  test('a misspelt check is a ConfigError', async () => {
    await expect(verify(claims, {}, {}, { nounce: 'n' })).rejects.toBeInstanceOf(ConfigError);
  });
});

describe('verifyJwt', () => {
  const options = { secret: SECRET, issuer: ISSUER, audience: AUDIENCE, now: () => NOW * 1000 };
  const run = (claims, more) => verifyJwt(tokenOf(secretKey(), claims), { ...options, ...more });

  test('gives the header and claims of a token that names no caller', async () => {
    expect(await run({ sub: undefined, nonce: 'n' }, { nonce: 'n' })).toEqual({
      header: { alg: 'HS256' },
      claims: validClaims({ sub: undefined, nonce: 'n' }),
    });
  });

  test.each([
    [{ exp: 1 }, {}, 'token_expired'],
    [{ exp: 1 }, { dangerouslyIgnoreExpiration: true }, 'accepted'],
    [{ exp: undefined }, { dangerouslyIgnoreExpiration: true }, 'accepted'],
    [{ exp: 1 }, { dangerouslyIgnoreNotBefore: true }, 'token_expired'],
    [{ nbf: NOW * 2 }, { dangerouslyIgnoreExpiration: true }, 'token_not_yet_valid'],
    [{ nbf: NOW * 2 }, { dangerouslyIgnoreNotBefore: true }, 'accepted'],
    [{ iss: undefined, aud: undefined }, { issuer: null, audience: null }, 'accepted'],
    [{ iss: 7 }, { issuer: null }, 'issuer_mismatch'],
    [{ nonce: 'n' }, { nonce: 'other' }, 'claim_invalid'],
  ])('%j with %j is %s', async (claims, more, expected) => {
    expect(await verdict(run(claims, more))).toBe(expected);
  });

  test.each([{ issuer: undefined }, { audience: undefined }, { ignoreExpiration: true }])(
    '%o is a ConfigError',
    async (more) => {
      await expect(run({}, more)).rejects.toBeInstanceOf(ConfigError);
    },
  );
});
