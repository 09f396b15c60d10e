import { ConfigError } from '../../errors/config-error.ts';
import { checkOptionNames, numberOption } from '../../support/options.ts';

/** How fetched keys are kept and refreshed. */
export interface KeyPolicy {
  /** How long keys are fresh when the answer has no `max-age`. Default: 600. */
  defaultFreshSeconds: number;
  /** The least that `max-age` is taken to be. Default: 60. */
  minFreshSeconds: number;
  /** The most that `max-age` is taken to be. Default: 3600. */
  maxFreshSeconds: number;
  /** How long past expiry the last good keys serve while the provider fails. Default: 86400. */
  staleSeconds: number;
  /** How long a request waits for a refresh where older keys exist. Default: 1. */
  staleWaitSeconds: number;
  /** The pause in refetching after one did not find a `kid`. Default: 6. */
  unknownKeyPauseSeconds: number;
  /** The deadline over a whole fetch, discovery included. Default: 5. */
  timeoutSeconds: number;
  /** The pause after a first failure. It doubles with each one. Default: 1. */
  minBackoffSeconds: number;
  /** The longest pause after a failure, `Retry-After` included. Default: 60. */
  maxBackoffSeconds: number;
  /** The largest key set or discovery document. Default: 1 MiB. */
  maxDocumentBytes: number;
}

const DEFAULTS: KeyPolicy = {
  defaultFreshSeconds: 600,
  minFreshSeconds: 60,
  maxFreshSeconds: 3600,
  staleSeconds: 86_400,
  staleWaitSeconds: 1,
  unknownKeyPauseSeconds: 6,
  timeoutSeconds: 5,
  minBackoffSeconds: 1,
  maxBackoffSeconds: 60,
  maxDocumentBytes: 1024 * 1024,
};
const TIMER = { min: 0, max: 3600 };
const BOUNDS: Partial<Record<keyof KeyPolicy, { min: number; max?: number }>> = {
  staleWaitSeconds: TIMER,
  timeoutSeconds: { ...TIMER, min: 0.001 },
  maxDocumentBytes: { min: 1 },
};

export function keyPolicyOption(given: Partial<KeyPolicy> = {}): KeyPolicy {
  const names = Object.keys(DEFAULTS) as (keyof KeyPolicy)[];
  checkOptionNames('keyPolicy', given, names);
  const policy = { ...DEFAULTS };
  for (const name of names) {
    policy[name] = numberOption(`keyPolicy.${name}`, given[name], DEFAULTS[name], BOUNDS[name]);
  }
  for (const [min, max] of [
    ['minFreshSeconds', 'maxFreshSeconds'],
    ['minBackoffSeconds', 'maxBackoffSeconds'],
  ] as const) {
    // A bound that was given moves the default of the other out of its way.
    if (given[min] === undefined) policy[min] = Math.min(policy[min], policy[max]);
    if (given[max] === undefined) policy[max] = Math.max(policy[min], policy[max]);
    if (policy[min] > policy[max])
      throw new ConfigError(`keyPolicy.${min}`, `is above \`${max}\`.`);
  }
  if (given.minFreshSeconds === undefined) {
    policy.minFreshSeconds = Math.min(policy.minFreshSeconds, policy.defaultFreshSeconds);
  }
  return policy;
}
