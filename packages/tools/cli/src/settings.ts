import { resolve } from 'node:path';
import type { Environment } from '@bearerkit/core/internal';
import { keysFromFile } from '@bearerkit/core/node';
import { type Flags, type Invocation, UsageError } from './command.ts';
import { readEnvFile } from './input/env-file.ts';
import {
  type Options,
  PROVIDER_NAMES,
  PROVIDERS,
  type ProviderName,
  providerNamed,
  variableOf,
} from './providers/catalog.ts';

/** What an app would give to `fromEnv`. */
export interface Settings {
  readonly provider: ProviderName;
  readonly options: Options;
  readonly env: Environment;
}

export const PRESET_FLAGS: Flags = {
  provider: { value: 'name', help: PROVIDER_NAMES.join(', ') },
  issuer: { value: 'url', repeats: true, help: 'The issuer, spelt as in the tokens' },
  audience: { value: 'name', repeats: true, help: 'The audience of your API' },
  set: { value: 'option=value', repeats: true, help: 'Any option of the preset' },
};

export const SETTINGS_FLAGS: Flags = {
  ...PRESET_FLAGS,
  jwks: { value: 'url|file', help: 'The keys: a URL, or a key set, PEM or certificate file' },
  // Not `--env-file`: Node takes that from anywhere on a command line, and runs its NODE_OPTIONS.
  dotenv: { value: 'file', repeats: true, help: "Read the app's variables from a file" },
};

/** The pairs of a flag that takes `name=value`. */
export function pairsOf(call: Invocation, flag: string): [name: string, value: string][] {
  return (call.list(flag) ?? []).map((pair) => {
    const equals = pair.indexOf('=');
    if (equals < 1) throw new UsageError(`--${flag} takes name=value.`);
    return [pair.slice(0, equals).trim(), pair.slice(equals + 1)];
  });
}

function jsonOf(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UsageError(`\`${name}\` starts like JSON but is not valid JSON. Is it in quotes?`);
  }
}

function optionValue(name: string, text: string): unknown {
  if (name === 'secret' || name === 'keys') return text;
  if (/^(true|false|null)$/.test(text)) return JSON.parse(text);
  if (/^\s*[[{]/.test(text)) return jsonOf(name, text);
  if (/(Seconds|Bytes)$/.test(name) && /^\d+$/.test(text)) return Number(text);
  return text.includes(',') ? text.split(',').map((item) => item.trim()) : text;
}

/** The preset's options that {@link PRESET_FLAGS} give. */
export function optionsFromFlags(call: Invocation): Options {
  const named = ['issuer', 'audience'].flatMap((name) => {
    const values = call.list(name);
    return values ? [[name, values.join(',')] as const] : [];
  });
  return Object.fromEntries(
    [...pairsOf(call, 'set'), ...named].map(([name, text]) => [name, optionValue(name, text)]),
  );
}

const markerOf = (name: ProviderName): string => variableOf(name, PROVIDERS[name].marker);

function providerIn(env: Environment): ProviderName | undefined {
  const found = PROVIDER_NAMES.filter((name) => env[markerOf(name)]);
  if (found.length < 2) return found[0];
  throw new UsageError(`There are variables for ${found.join(' and ')}. Choose with --provider.`);
}

function chooseProvider(call: Invocation, fromFiles: Environment): ProviderName {
  const named = call.text('provider');
  if (named !== undefined) return providerNamed(named);
  // The flags stand alone, whatever a shell happens to hold.
  const implied =
    providerIn(fromFiles) ?? (call.has('issuer') ? 'oidc' : providerIn(call.host.env));
  if (implied) return implied;
  const markers = PROVIDER_NAMES.map(markerOf).join(', ');
  throw new UsageError(
    'Say whom you trust: --issuer and --audience, or --provider, or variables in the environment ' +
      `or in a --dotenv file. None of these is set: ${markers}.`,
  );
}

function keyOption(call: Invocation): Options {
  const place = call.text('jwks')?.trim();
  if (place === undefined) return {};
  if (place === '') throw new UsageError('--jwks is empty.');
  if (/^https?:\/\//i.test(place)) return { jwksUri: place };
  try {
    return { keys: keysFromFile(resolve(call.host.cwd, place)) };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/^`[^`]*`/, '--jwks'));
  }
}

/** Flags win over env files, and those over the environment. A token has no say. */
export async function readSettings(call: Invocation): Promise<Settings> {
  const fromFiles: Record<string, string | undefined> = {};
  for (const file of call.list('dotenv') ?? []) {
    Object.assign(fromFiles, await readEnvFile(resolve(call.host.cwd, file)));
  }
  const provider = chooseProvider(call, fromFiles);
  const env = { ...call.host.env, ...fromFiles };
  if (call.has('jwks')) {
    for (const name of ['jwksUri', 'discoveryUrl', 'keys'])
      env[variableOf(provider, name)] = undefined;
  }
  return { provider, env, options: { ...optionsFromFlags(call), ...keyOption(call) } };
}
