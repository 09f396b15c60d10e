import { AuthError, ConfigError, combine, encrypted, lookup } from '@bearerkit/core';
import { expect, test } from 'vitest';
import { encode, tokenOf, verdict } from '../../support/tokens.ts';
import { opening, own, seal, signer } from './sealing.ts';

const signed = tokenOf(signer);
const sealed = await seal(signed);
const apiKeys = lookup(() => ({ subject: 'robot' }));

test('`verifySync` takes only a plain token, and only where that is allowed', () => {
  const lenient = opening({ allowUnencrypted: true });
  expect(lenient.verifySync(signed).subject).toBe('ada');
  expect(() => lenient.verifySync(tokenOf(signer, { aud: 'other' }))).toThrow(AuthError);
  expect(() => lenient.verifySync(sealed)).toThrow(ConfigError);
  expect(() => opening().verifySync(signed)).toThrow(ConfigError);
});

test('`explain` refuses a token that is not encrypted', async () => {
  expect(await opening().explain(signed)).toMatchObject({
    valid: false,
    code: 'token_malformed',
    checks: [{ check: 'decryption', verdict: 'failed' }],
  });
});

test('a token opens without the cache too', async () => {
  expect(await verdict(opening({ tokenCache: false }).verify(sealed))).toBe('accepted');
});

test.each([
  ['before', ` ${sealed}`],
  ['after', `${sealed}\n`],
])('white space %s a token makes it malformed', async (_place, token) => {
  expect(await verdict(opening().verify(token))).toBe('token_malformed');
});

test('an opaque token of five parts is not taken for an encrypted one', async () => {
  const token = `${encode({ version: 1 })}.a.b.c.d`;
  expect((await combine(opening(), apiKeys).verify(token)).subject).toBe('robot');
});

test('encrypted() around an opaque verifier is a ConfigError', () => {
  expect(() => encrypted(apiKeys, { keys: own.privateKey })).toThrow(ConfigError);
});
