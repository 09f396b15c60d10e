import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { first, second } from '../support/remote.ts';
import { lastingToken, makeClock, verdict, verifierWith } from '../support/tokens.ts';

const TIMEOUT_SECONDS = 120;

/** Two fetches overlap, as in a process that was frozen. The later one has dropped `first`. */
async function overtaken() {
  const clock = makeClock();
  const questions = [];
  const verifier = verifierWith({
    jwksUri: 'https://id.example.com/jwks',
    now: clock.now,
    keyPolicy: { timeoutSeconds: TIMEOUT_SECONDS },
    fetch: () => new Promise((answer) => questions.push(answer)),
    onEvent() {},
  });
  const check = (key) => verdict(verifier.verify(lastingToken(key)));
  const asked = (count) => vi.waitUntil(() => questions.length === count, { timeout: 10_000 });

  const slow = check(first);
  await asked(1);
  clock.advance(TIMEOUT_SECONDS + 2);
  const quick = check(second);
  await asked(2);
  questions[1](Response.json({ keys: [second.jwk] }));
  expect(await quick).toBe('accepted');
  return { check, slow, answerLate: questions[0] };
}

test('a slow answer does not bring back a key that a later one has withdrawn', async () => {
  const { check, slow, answerLate } = await overtaken();
  answerLate(Response.json({ keys: [first.jwk] }));
  expect(await slow).toBe('key_not_found');
  expect(await check(first)).toBe('key_not_found');
  expect(await check(second)).toBe('accepted');
});

test('a slow failure does not start an outage once a later fetch has worked', async () => {
  const { slow, answerLate } = await overtaken();
  answerLate(new Response(null, { status: 500 }));
  expect(await slow).toBe('key_not_found');
});

test('without older keys, a request waits past the brief wait for the first answer', async () => {
  const verifier = verifierWith({
    jwksUri: 'https://id.example.com/jwks',
    keyPolicy: { staleWaitSeconds: 0 },
    fetch: () => setTimeout(20, Response.json({ keys: [first.jwk] })),
  });
  expect(await verdict(verifier.verify(lastingToken(first)))).toBe('accepted');
});
