import { memoryStore, revocations } from '@bearerkit/core';
import {
  ISSUER,
  lastingToken,
  makeClock,
  makeKey,
  NOW,
  verdict,
  verifierWith,
} from '../support/tokens.ts';

const key = makeKey();
export const ADA = { issuer: ISSUER, subject: 'ada' };
export const SID = { issuer: ISSUER, sessionId: 's1' };
export const DAY = 86_400;
export const at = (seconds) => ({ at: new Date((NOW + seconds) * 1000) });

/** A list and a verifier that asks it, on a store whose records expire by the test's clock. */
export function setUp(options = {}, verifierOptions = {}) {
  const clock = makeClock();
  const { now } = clock;
  const inner = memoryStore({ now });
  const faults = {};
  const store = {
    get: async (name) => (name.startsWith('revoked:subject:') && faults.record) || inner.get(name),
    set: inner.set,
    delete: inner.delete,
  };
  for (const name of Object.keys(inner)) store[name] ??= inner[name];
  store.compareAndSwap = async (...args) => !faults.isBusy && inner.compareAndSwap(...args);
  const revoked = revocations({ store, now, ...options });
  const verifier = verifierWith({
    keys: key.jwk,
    now,
    isRevoked: revoked.isRevoked,
    ...verifierOptions,
  });
  const verify = (claims) => verifier.verify(lastingToken(key, claims));
  return { clock, store, faults, revoked, verify, judge: (claims) => verdict(verify(claims)) };
}
