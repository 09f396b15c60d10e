import type { AuthError } from '@bearerkit/core';
import { displayUrl, inWords, quote } from '@bearerkit/core/internal';
import type { Finding } from '../printer.ts';
import type { Probe } from './probe.ts';

// Past the longest time that keys stay fresh.
const MAX_SECONDS = 2 * 3600;

function withoutKeyUrl(probe: Probe): Finding {
  if (probe.verifier.provider?.name === 'cognitoAlb' && !probe.setting('keys')) {
    return { check: 'keys', verdict: 'skipped', hint: 'Only a token names a key. Use `verify`.' };
  }
  const hint = 'The given keys or secret are usable. They were not compared with the provider.';
  return { check: 'keys', verdict: 'passed', hint };
}

/** Loads the keys as the app would. */
export async function checkKeys(probe: Probe): Promise<Finding[]> {
  const failure = await probe.verifier.ready().then(
    () => undefined,
    (error: AuthError) => error.hint ?? error.message,
  );
  if (failure) return [{ check: 'keys', verdict: 'failed', hint: failure }];
  if (probe.verifier.status().keys.length === 0) return [withoutKeyUrl(probe)];
  const hasKeys = probe.events.some((event) => event.type === 'keys_fetched' && event.keyCount > 0);
  // A Supabase project that signs with its legacy secret publishes an empty set.
  const hasSecret = await probe.passes('alg', { alg: 'HS256' }, {});
  return probe.events.flatMap((event): Finding | [] => {
    const check = 'keys';
    if (event.type === 'key_skipped') return { check, verdict: 'skipped', hint: event.hint };
    if (event.type === 'keys_fetch_failed') return { check, verdict: 'warning', hint: event.hint };
    if (event.type !== 'keys_fetched') return [];
    const verdict = event.keyCount > 0 ? 'passed' : hasKeys || hasSecret ? 'warning' : 'failed';
    return { check, verdict, hint: `${event.keyCount} usable at ${event.url}.` };
  });
}

/** Finds out how long the keys stay fresh by moving the verifier's clock, so it comes last. */
export function checkCache(probe: Probe): Finding {
  const { verifier, events, exchanges } = probe;
  const fresh = () => verifier.status().keys.find(({ state }) => state === 'fresh');
  const fetched = events.find((event) => event.type === 'keys_fetched');
  if (!fetched || !fresh()) return { check: 'cache', verdict: 'skipped' };
  let seconds = 0;
  for (let keys = fresh(); keys && seconds < MAX_SECONDS; keys = fresh()) {
    seconds = (keys.ageSeconds ?? MAX_SECONDS) + 1;
    probe.secondsAhead++;
  }
  const answer = exchanges.findLast(({ url }) => displayUrl(url) === fetched.url);
  const header = answer?.headers.get('cache-control');
  const sent = header ? `\`Cache-Control\` is ${quote(header)}` : 'There is no `Cache-Control`';
  const hint = `Keys are kept for ${inWords(seconds)}, so a withdrawn key works that long. ${sent}.`;
  return { check: 'cache', verdict: 'passed', hint };
}
