import { createPresetVerifier } from '@bearerkit/core/extend';
import { logoutTokenCheck } from '@bearerkit/core/internal';
import { expect, test } from 'vitest';
import { AUDIENCE, ISSUER, makeKey, NOW, refusalOf, tokenOf, verdict } from '../support/tokens.ts';

const EVENT = 'http://schemas.openid.net/event/backchannel-logout';
const key = makeKey();
const verifier = createPresetVerifier(
  {
    issuers: [ISSUER],
    audiences: [AUDIENCE],
    isMessage: true,
    checks: [logoutTokenCheck],
    map: () => ({ subject: 'the provider' }),
  },
  { keys: key.jwk, now: () => NOW * 1000 },
);
const verify = (claims, typ) =>
  verifier.verify(tokenOf(key, { events: { [EVENT]: {} }, ...claims }, { typ }));

test.each([
  [{}, undefined],
  [{}, 'JWT'],
  [{}, 'logout+jwt'],
  [{}, 'application/logout+jwt'],
  [{ sid: 's' }, 'logout+jwt'],
  [{ sub: undefined, sid: 's' }, 'logout+jwt'],
])('a logout token may have %j and the type %s', async (claims, typ) => {
  expect(await verdict(verify(claims, typ))).toBe('accepted');
});

test.each([
  [{}, 'at+jwt'],
  [{}, 'logout+jwt2'],
  [{ events: undefined }, 'logout+jwt'],
  [{ events: { other: {} } }, 'logout+jwt'],
  [{ events: { [EVENT]: true } }, 'logout+jwt'],
  [{ nonce: 'n' }, 'logout+jwt'],
  [{ sub: undefined }, 'logout+jwt'],
])('a token with %o and the type %s is no logout token', async (claims, typ) => {
  const { failures } = await refusalOf(verify(claims, typ));
  expect(failures).toMatchObject([{ check: 'events', code: 'token_type_mismatch' }]);
});
