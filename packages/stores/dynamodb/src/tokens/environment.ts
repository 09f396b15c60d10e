import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { buildFromEnv, type Environment } from '@bearerkit/core/internal';
import { clientSettings, type TokenTablesOptions } from './settings.ts';

type Options = TokenTablesOptions & { isOffline?: boolean; isSamLocal?: boolean };

const CLIENT_VARIABLES = {
  region: { kind: 'text', variable: 'AWS_REGION' },
  endpoint: 'text',
  isOffline: { kind: 'flag', variable: 'IS_OFFLINE' },
  isSamLocal: { kind: 'flag', variable: 'AWS_SAM_LOCAL' },
} as const;

// SAM runs the function in a container, where localhost is not the developer's machine.
const SAM_ENDPOINT = 'http://host.docker.internal:8000';
const OFFLINE_ENDPOINT = 'http://localhost:8000';

/** Gives the options a client for the emulator, if their flags say that one is in use. */
function withLocalClient({ isOffline, isSamLocal, ...options }: Options, env: Environment) {
  if (!isOffline && !isSamLocal) return options;
  const client = new DynamoDBClient({
    region: 'us-east-1',
    endpoint: isSamLocal ? SAM_ENDPOINT : OFFLINE_ENDPOINT,
    ...clientSettings(options),
    // An emulator takes any credentials, but the SDK insists on some and would search for them.
    credentials: {
      accessKeyId: env.AWS_ACCESS_KEY_ID ?? 'local',
      secretAccessKey: env.AWS_SECRET_ACCESS_KEY ?? 'local',
    },
  });
  return { ...options, client, region: undefined, endpoint: undefined };
}

/** Gives a factory its `fromEnv`. The factory's declared type says what that takes and returns. */
export function withFromEnv<TCreate extends (options: TokenTablesOptions) => unknown>(
  create: TCreate,
): TCreate & { fromEnv(overrides?: object, env?: Environment): never } {
  function fromEnv(overrides?: Options, given: Environment = globalThis.process?.env ?? {}): never {
    // Deployment templates often set these to nothing, to mean the default.
    const env = Object.fromEntries(Object.entries(given).filter(([, value]) => value?.trim()));
    const names = { tablePrefix: 'text', ...(!overrides?.client && CLIENT_VARIABLES) } as const;
    const build = (options: Options) => create(withLocalClient(options, env)) as never;
    return buildFromEnv('DYNAMO', names, build, overrides, env);
  }
  return Object.assign(create, { fromEnv });
}
