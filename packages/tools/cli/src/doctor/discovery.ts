import {
  discover,
  discoveryUrls,
  displayUrl,
  fetchFailureReason,
  quote,
  textOption,
  within,
} from '@bearerkit/core/internal';
import type { Finding } from '../printer.ts';
import type { Probe } from './probe.ts';

const TIMEOUT_MS = 5000;
const STAND_IN =
  'The keys come from this machine, and not from the provider. Remove the URL of the key set before you deploy.';

const isLoopback = (url: string): boolean =>
  /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/i.test(url);

function issuerOf(probe: Probe): string {
  const first = /[^\s,"'[\]]+/.exec(String(probe.setting('issuer')))?.[0] ?? '';
  return probe.verifier.provider?.issuer ?? first;
}

/** Where the metadata may be, or why it is not asked for. */
function locate(probe: Probe): readonly string[] | string {
  const { provider } = probe.verifier;
  const given = probe.setting('discoveryUrl');
  if (given !== undefined) return [textOption('discoveryUrl', given)];
  const issuer = issuerOf(probe);
  const keyUrl = probe.verifier.status().keys[0]?.url;
  if (keyUrl === undefined) return 'The settings name no key set to fetch.';
  // As with `bearerkit dev`, whose tokens name the real provider.
  if (isLoopback(keyUrl) && !isLoopback(issuer)) return STAND_IN;
  if (provider) return provider.discoveryUrl ? [provider.discoveryUrl] : 'This provider has none.';
  return /^https?:\/\//.test(issuer) ? discoveryUrls(issuer) : 'The issuer is not a URL.';
}

async function checkIssuer(probe: Probe, iss: unknown): Promise<Finding> {
  const check = 'issuer';
  const own = issuerOf(probe);
  if (
    iss === own ||
    (typeof iss === 'string' && (await probe.passes('iss', { alg: 'RS256' }, { iss })))
  ) {
    return { check, verdict: 'passed', hint: `The provider calls itself ${quote(iss)}.` };
  }
  const hint = `The provider calls itself ${quote(iss)}, and your settings say ${quote(own)}. They must match to the letter.`;
  return { check, verdict: 'failed', hint };
}

/** Fetches the provider's metadata, and compares its issuer with the settings. */
export async function checkDiscovery(probe: Probe, keysLoaded: boolean): Promise<Finding[]> {
  const check = 'discovery';
  const noIssuer: Finding = { check: 'issuer', verdict: 'skipped' };
  const urls = locate(probe);
  if (typeof urls === 'string') {
    return [{ check, verdict: urls === STAND_IN ? 'warning' : 'skipped', hint: urls }, noIssuer];
  }
  let url = '';
  const onFetch = (next: string): void => {
    url = displayUrl(next);
  };
  const settings = { fetch: probe.fetch, allowHttp: false, now: Date.now, onFetch };
  try {
    const { issuer } = await within(TIMEOUT_MS, (signal) =>
      discover(urls, null, { ...settings, signal }),
    );
    return [{ check, verdict: 'passed', hint: url }, await checkIssuer(probe, issuer)];
  } catch (error) {
    const hint = `Fetching ${url} failed: ${fetchFailureReason(error)}.`;
    // Keys that load without it need no discovery.
    return [{ check, verdict: keysLoaded ? 'warning' : 'failed', hint }, noIssuer];
  }
}
