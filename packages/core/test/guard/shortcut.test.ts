import {
  allOf,
  combine,
  hasClaim,
  hasRole,
  hasScope,
  memoryStore,
  not,
  revocations,
  tenants,
} from '@bearerkit/core';
import { createPipeline } from '@bearerkit/core/extend';
import { describe, expect, test, vi } from 'vitest';
import {
  ISSUER,
  lastingToken,
  makeClock,
  makeKey,
  tokenOf,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
const OTHER = 'https://other.example.com';
const plain = (options = {}) => verifierWith({ keys: key.jwk, ...options });

/** Decides as an adapter does, and says whether that took a promise. */
function deciderOf(source, rules = [], options = {}) {
  const guard = createPipeline(source, options, (request) => ({
    native: request,
    method: 'GET',
    url: '/',
    header: (name) => request[name],
  })).require(rules);
  return async (token) => {
    const request = { authorization: `Bearer ${token}` };
    const atOnce = guard.atOnce(request);
    const { error } = atOnce ?? (await guard(request));
    return `${error?.code ?? 'passed'} ${atOnce ? 'at once' : 'later'}`;
  };
}

async function thrice(decide, token) {
  return [await decide(token), await decide(token), await decide(token)];
}

describe.each([
  ['a verifier', (verifier) => verifier],
  ['combine', (verifier) => combine(plain({ issuer: OTHER }), verifier)],
  ['tenants', (verifier) => tenants((issuer) => (issuer === ISSUER ? verifier : null))],
])('through %s, a token seen before', (_name, wrap) => {
  test('passes at once, until it expires', async () => {
    const clock = makeClock();
    const decide = deciderOf(wrap(plain({ now: clock.now })));
    const token = tokenOf(key);
    expect(await thrice(decide, token)).toEqual([
      'passed later',
      'passed at once',
      'passed at once',
    ]);
    clock.advance(306);
    expect(await decide(token)).toBe('token_expired later');
  });

  test('opens nothing for its claims under another signature', async () => {
    const decide = deciderOf(wrap(plain()));
    await thrice(decide, tokenOf(key));
    expect(await decide(tokenOf(makeKey()))).toBe('signature_invalid later');
  });

  test('is refused once its key is withdrawn', async () => {
    const clock = makeClock();
    let keys = [key.jwk];
    const fetch = async () => Response.json({ keys });
    const verifier = verifierWith({ jwksUri: `${ISSUER}/keys`, fetch, now: clock.now });
    const decide = deciderOf(wrap(verifier));
    const token = lastingToken(key);
    await thrice(decide, token);
    keys = [makeKey('k2').jwk];
    clock.advance(2 * 86_400);
    expect(await thrice(decide, token)).toEqual(Array(3).fill('key_not_found later'));
  });

  test('is still put to `isRevoked`, to predicates and to a wrapper', async () => {
    let isAllowed = true;
    const inner = plain();
    const verify = (...given) => inner.verify(isAllowed ? given[0] : 'refused');
    const sources = [
      [plain({ isRevoked: async () => !isAllowed }), 'token_revoked'],
      [plain({ claims: { sub: async () => isAllowed } }), 'claim_invalid'],
      [{ ...inner, verify: Object.assign(verify, inner.verify) }, 'token_malformed'],
    ];
    for (const [verifier, code] of sources) {
      const [decide, token] = [deciderOf(wrap(verifier)), tokenOf(key)];
      isAllowed = true;
      expect(await thrice(decide, token)).toEqual(Array(3).fill('passed later'));
      isAllowed = false;
      expect(await decide(token)).toBe(`${code} later`);
    }
  });

  test('tells its listener once, and runs `map` only the first time', async () => {
    const [onEvent, map] = [vi.fn(), vi.fn(async () => ({ roles: ['staff'] }))];
    const decide = deciderOf(wrap(plain({ onEvent, map })), [hasRole('staff')]);
    expect((await thrice(decide, tokenOf(key))).at(-1)).toBe('passed at once');
    expect(onEvent.mock.calls.map(([{ cached }]) => cached)).toEqual([false, true, true]);
    expect(map).toHaveBeenCalledTimes(1);
  });
});

test('a tenant that is forgotten loses the tokens that it has sent before', async () => {
  let tenant = plain();
  const verifier = tenants(() => tenant);
  const [decide, token] = [deciderOf(verifier), tokenOf(key)];
  await thrice(decide, token);
  tenant = null;
  verifier.forget(ISSUER);
  expect(await decide(token)).toBe('issuer_mismatch later');
});

test('our own rules allow and deny at once', async () => {
  const rules = [allOf(hasScope('read'), not(hasRole('banned')), hasClaim('sub', 'ada'))];
  const decide = deciderOf(plain(), rules);
  const last = async (claims) => (await thrice(decide, tokenOf(key, claims))).at(-1);
  expect(await last({ scope: 'read' })).toBe('passed at once');
  expect(await last({ scope: 'read', roles: ['banned'] })).toBe('forbidden at once');
  expect(await last({})).toBe('insufficient_scope at once');
});

test.each([
  ['a rule', (ask) => ask],
  ['a part of a rule', (ask) => allOf(hasClaim('sub', 'ada'), ask)],
  ['a predicate', (ask) => hasClaim('sub', ask)],
])('%s of the app’s is asked once for each request, and is waited for', async (_name, ruleOf) => {
  const ask = vi.fn(async () => true);
  const verdicts = await thrice(deciderOf(plain(), [ruleOf(ask)]), tokenOf(key));
  expect(verdicts).toEqual(Array(3).fill('passed later'));
  expect(ask).toHaveBeenCalledTimes(3);
});

test('`enrich` is never passed by', async () => {
  const enrich = vi.fn(() => ({}));
  const [decide, token] = [deciderOf(plain(), [], { enrich }), tokenOf(key)];
  await thrice(decide, token);
  enrich.mockReturnValue(null);
  expect(await decide(token)).toBe('user_not_found later');
});

test('an ending in the store of another method is never passed by', async () => {
  const revoked = revocations({ store: memoryStore() });
  const other = { find() {}, authenticate() {}, standings: revoked.isRevoked.standings };
  const [decide, token] = [deciderOf([other, plain()]), tokenOf(key)];
  expect(await thrice(decide, token)).toEqual(Array(3).fill('passed later'));
  await revoked.revokeSubject({ issuer: ISSUER, subject: 'ada' });
  expect(await decide(token)).toBe('token_revoked later');
});
