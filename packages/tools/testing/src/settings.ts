import { ConfigError } from '@bearerkit/core';
import { isObject } from '@bearerkit/core/internal';

type Settings = Record<string, unknown>;

const simplify = (name: string): string => name.toLowerCase().replaceAll(/[_-]/g, '');

/** The settings that have a value. Unknown names pass, since they may be the preset's. */
export function givenSettings(settings: unknown, defaults: Settings): Settings {
  if (!isObject(settings)) throw new ConfigError('settings', 'must be an object.');
  for (const name of Object.keys(settings)) {
    // Misspelt, it would lose to the example value without a word.
    const meant = Object.keys(defaults).find((known) => simplify(known) === simplify(name));
    if (meant && meant !== name)
      throw new ConfigError(name, `is not a setting. Did you mean \`${meant}\`?`);
  }
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

const isPlain = (value: unknown): boolean =>
  ['string', 'number', 'boolean'].includes(typeof value) || value instanceof URL;

const inCapitals = (name: string): string => name.replaceAll(/[A-Z]/g, '_$&').toUpperCase();

/** The variables that a preset's `fromEnv()` reads. Functions and objects have none. */
export function toEnv(
  name: string,
  settings: Settings,
  envNames: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [option, value] of Object.entries(settings)) {
    const values = [value].flat();
    if (!values.every(isPlain)) continue;
    env[`${inCapitals(name)}_${envNames[option] ?? inCapitals(option)}`] = values.join(',');
  }
  return env;
}
