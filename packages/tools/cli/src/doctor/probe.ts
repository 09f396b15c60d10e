import { Buffer } from 'node:buffer';
import type { AuthEvent } from '@bearerkit/core';
import type { Fetch } from '@bearerkit/core/internal';
import type { Host } from '../command.ts';
import { type AnyVerifier, buildVerifier, variableOf } from '../providers/catalog.ts';
import type { Settings } from '../settings.ts';

/** One answer of the provider, and when by this machine's clock it was asked for and came. */
export interface Exchange {
  readonly url: string;
  readonly headers: Headers;
  readonly sentAt: number;
  readonly receivedAt: number;
}

/** The app's own verifier, with a record of all that it does. */
export class Probe {
  readonly exchanges: Exchange[] = [];
  readonly events: AuthEvent[] = [];
  readonly verifier: AnyVerifier;
  readonly fetch: Fetch;
  /** How far the verifier's clock is ahead of this machine's. */
  secondsAhead = 0;
  readonly #settings: Settings;

  constructor(settings: Settings, host: Host) {
    this.#settings = settings;
    this.fetch = async (url, init) => {
      const sentAt = host.now();
      const response = await host.fetch(url, init);
      this.exchanges.push({ url, headers: response.headers, sentAt, receivedAt: host.now() });
      return response;
    };
    const options = {
      ...settings.options,
      fetch: this.fetch,
      now: () => host.now() + this.secondsAhead * 1000,
      onEvent: (event: AuthEvent) => this.events.push(event),
    };
    this.verifier = buildVerifier(settings.provider, options, settings.env);
  }

  /** An option's value, from the flags or from its variable. */
  setting(option: 'issuer' | 'discoveryUrl' | 'keys'): unknown {
    const { provider, options, env } = this.#settings;
    return options[option] ?? env[variableOf(provider, option)];
  }

  /** Only the verifier knows all that its settings allow, so it is shown an unsigned token. */
  async passes(name: string, header: object, claims: object): Promise<boolean> {
    const encode = (part: object): string =>
      Buffer.from(JSON.stringify(part)).toString('base64url');
    const { checks } = await this.verifier.explain(`${encode(header)}.${encode(claims)}.`);
    return checks.some(({ check, verdict }) => check === name && verdict === 'passed');
  }
}
