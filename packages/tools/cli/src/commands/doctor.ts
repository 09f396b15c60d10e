import { ConfigError } from '@bearerkit/core';
import type { Command, Host } from '../command.ts';
import { checkClock } from '../doctor/clock.ts';
import { checkDiscovery } from '../doctor/discovery.ts';
import { checkCache, checkKeys } from '../doctor/keys.ts';
import { Probe } from '../doctor/probe.ts';
import type { Finding } from '../printer.ts';
import { readSettings, SETTINGS_FLAGS, type Settings } from '../settings.ts';

const isSound = (findings: readonly Finding[]): boolean =>
  findings.every(({ verdict }) => verdict !== 'failed');

async function examine(settings: Settings, host: Host): Promise<Finding[]> {
  let probe: Probe;
  try {
    probe = new Probe(settings, host);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return [{ check: 'settings', verdict: 'failed', hint: error.message }];
  }
  const keys = await checkKeys(probe);
  return [
    { check: 'settings', verdict: 'passed' },
    ...(await checkDiscovery(probe, isSound(keys))),
    ...keys,
    checkCache(probe),
    checkClock(probe.exchanges),
  ];
}

export const doctor: Command = {
  summary: 'Check your settings against the provider',
  flags: SETTINGS_FLAGS,
  examples: [
    'bearerkit doctor --dotenv .env',
    'bearerkit doctor --issuer https://id.example.com --audience orders-api',
  ],
  async run(call) {
    const settings = await readSettings(call);
    const checks = await examine(settings, call.host);
    const healthy = isSound(checks);
    call.report({ provider: settings.provider, healthy, checks }, (out) => {
      out.line(['bold', `Checks of the ${settings.provider} settings`]);
      out.findings(checks);
      out.line();
      if (healthy)
        out.line(['green', 'No fault found.'], ' To check the audience too, verify a token.');
      else out.line(['red', 'These settings will not work as they are.']);
    });
    return healthy;
  },
};
