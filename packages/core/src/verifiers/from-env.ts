import { ConfigError } from '../errors/config-error.ts';
import { quote } from '../errors/quote.ts';
import { textOption, unwrapText } from '../support/options.ts';

/** Environment variables, like `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

type Kind = 'text' | 'list' | 'flag' | 'number';

/**
 * How an option is read. Its variable is `<PREFIX>_<OPTION>`, unless `variable` names it whole. A
 * function may choose the variable, or throw where it belongs to another tool.
 */
export type EnvOption = Kind | { kind: Kind; variable: string | ((env: Environment) => string) };

/** How each option is read, by its name. */
export type EnvOptions = Readonly<Record<string, EnvOption>>;

/** Spells `clientId` as `CLIENT_ID`. */
export const inCapitals = (name: string): string => name.replaceAll(/[A-Z]/g, '_$&').toUpperCase();

// No SECRET, KEYS or TYPE: under a provider's prefix, other tools mean something else by them.
const COMMON_ENV_OPTIONS: EnvOptions = {
  issuer: 'list',
  audience: 'list',
  allowedClients: 'list',
  algorithms: 'list',
  jwksUri: 'text',
  discoveryUrl: 'text',
  allowHttp: 'flag',
  clockToleranceSeconds: 'number',
};

function parseValue(variable: string, kind: Kind, value: string): unknown {
  // An empty allow-list must not pass for none at all.
  const text = textOption(variable, unwrapText(value));
  // Every character of a secret counts, quotes too.
  if (variable.endsWith('SECRET')) return value;
  if (kind === 'text') return text;
  // Text that is no number stays, for the option's own error to show.
  if (kind === 'number') return Number.isNaN(Number(text)) ? text : Number(text);
  if (kind === 'flag') {
    if (/^(true|1|yes|on|false|0|no|off)$/i.test(text)) return /^(true|1|yes|on)$/i.test(text);
    throw new ConfigError(variable, `must be true or false, not ${quote(text)}.`);
  }
  // People also quote each item, write the list as JSON, or give one item a line.
  const items = text
    .replace(/^\[(.*)\]$/s, '$1')
    .replaceAll(/["']/g, '')
    .split(/[,\n]/);
  const filled = items.map((item) => item.trim()).filter(Boolean);
  return filled.length === 1 ? filled[0] : filled;
}

/** Calls `create` with options from the environment. Its errors name the variable. */
export function buildFromEnv<TOptions extends object, TResult>(
  prefix: string,
  spec: EnvOptions,
  create: (options: TOptions) => TResult,
  overrides: Partial<TOptions> = {},
  env: Environment = globalThis.process?.env ?? {},
): TResult {
  const options: Record<string, unknown> = { ...overrides };
  const variables = new Map<string, string>();
  for (const [option, entry] of Object.entries(spec)) {
    if (options[option] !== undefined) continue;
    const { kind, variable: named } =
      typeof entry === 'string'
        ? { kind: entry, variable: `${prefix}_${inCapitals(option)}` }
        : entry;
    const variable = typeof named === 'string' ? named : named(env);
    variables.set(option, variable);
    const value = env[variable];
    if (value !== undefined) options[option] = parseValue(variable, kind, value);
  }
  try {
    return create(options as TOptions);
  } catch (error) {
    const variable = error instanceof ConfigError && variables.get(error.option);
    if (!variable) throw error;
    const { option, message } = error as ConfigError;
    throw new ConfigError(
      variable,
      `(the option \`${option}\`)${message.slice(option.length + 2)}`,
    );
  }
}

/**
 * Gives a JWT verifier's factory its `fromEnv`, which reads the common options and those of `spec`.
 * The factory's declared type says what `fromEnv` takes and returns.
 */
export function withFromEnv<TFactory extends (options: never) => unknown>(
  factory: TFactory,
  prefix: string,
  spec: EnvOptions,
): TFactory & { fromEnv(overrides?: object, env?: Environment): never } {
  const all = { ...COMMON_ENV_OPTIONS, ...spec };
  const fromEnv = (overrides?: object, env?: Environment): never =>
    buildFromEnv(prefix, all, factory as unknown as (options: object) => never, overrides, env);
  return Object.assign(factory, { fromEnv });
}
