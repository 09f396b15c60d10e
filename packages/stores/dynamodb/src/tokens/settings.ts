import { DynamoDBClient, type DynamoDBClientConfig } from '@aws-sdk/client-dynamodb';
import { ConfigError } from '@bearerkit/core';
import {
  boundedOperations,
  type Clock,
  checkOptionNames,
  clockOption,
  type TimeoutOptions,
  textOption,
  urlOption,
} from '@bearerkit/core/internal';
import { clientOption, nameOption } from '../table.ts';
import { type Layout, type RecordTable, recordTable } from './record-table.ts';

const TOKEN_FIELDS = ['id', 'token', 'user', 'client', 'scope', 'expires'] as const;
const USER_FIELDS = ['id', 'username', 'roles'] as const;
type TokenField = (typeof TOKEN_FIELDS)[number];
type UserField = (typeof USER_FIELDS)[number];

/** What a table, its index and its attributes are called, where that differs from the default. */
interface TableNames<Field extends string> {
  table?: string;
  index?: string;
  fields?: Partial<Record<Field, string>>;
}

/** Where the token and user tables are. */
export interface TokenTablesOptions extends TimeoutOptions {
  /** Default: a new client with `region` and `endpoint`. */
  client?: DynamoDBClient;
  region?: string;
  endpoint?: string;
  /** Put before both table names, exactly as given. */
  tablePrefix?: string;
  /** Default: the table `access_token` with the index `token-index`. */
  tokens?: TableNames<TokenField>;
  /** Default: the table `user` with the index `username-index`. */
  users?: TableNames<UserField>;
  now?: Clock;
}

export const TABLES_OPTIONS = [
  'client',
  'region',
  'endpoint',
  'tablePrefix',
  'tokens',
  'users',
  'timeoutSeconds',
  'now',
] as const;

/** A table's names, and its records. */
export type OpenTable<Field extends string = 'id'> = Layout<Field> & { records: RecordTable };

/** Both tables, ready for use. */
export interface Tables {
  readonly client: DynamoDBClient;
  readonly now: Clock;
  readonly tokens: OpenTable<TokenField>;
  readonly users: OpenTable<UserField>;
}

const DEFAULTS = {
  tokens: { table: 'access_token', index: 'token-index', fields: TOKEN_FIELDS },
  users: { table: 'user', index: 'username-index', fields: USER_FIELDS },
};

function layoutOption(option: 'tokens' | 'users', options: TokenTablesOptions) {
  const { tablePrefix = '', [option]: given = {} } = options;
  const prefix = tablePrefix === '' ? '' : textOption('tablePrefix', tablePrefix);
  const defaults = DEFAULTS[option];
  checkOptionNames(option, given, ['table', 'index', 'fields']);
  const renamed: Record<string, unknown> = given.fields ?? {};
  checkOptionNames(`${option}.fields`, renamed, defaults.fields as readonly string[]);
  const table = textOption(`${option}.table`, given.table ?? defaults.table);
  const nameOf = (field: string) =>
    textOption(`${option}.fields.${field}`, renamed[field] ?? field);
  return {
    table: nameOption(given.table ? `${option}.table` : 'tablePrefix', prefix + table),
    index: nameOption(`${option}.index`, given.index ?? defaults.index),
    fields: Object.fromEntries(defaults.fields.map((field) => [field, nameOf(field)])),
  } as Layout<TokenField | UserField>;
}

/** The `region` and `endpoint` options, as the SDK takes them. */
export function clientSettings({ region, endpoint }: TokenTablesOptions): DynamoDBClientConfig {
  return {
    ...(region !== undefined && { region: textOption('region', region) }),
    // Emulators speak plain http, and often in another container.
    ...(endpoint !== undefined && { endpoint: urlOption('endpoint', endpoint, true) }),
  };
}

function chooseClient(options: TokenTablesOptions): DynamoDBClient {
  const settings = clientSettings(options);
  if (options.client === undefined) return new DynamoDBClient(settings);
  const [idle] = Object.keys(settings);
  if (idle) throw new ConfigError(idle, 'has no effect beside `client`. Set it on the client.');
  return clientOption(options.client);
}

/** `owner` is the function that a failed call's hint names. */
export function openTables(owner: string, options: TokenTablesOptions): Tables {
  const tokens = layoutOption('tokens', options);
  const users = layoutOption('users', options);
  const client = chooseClient(options);
  const call = boundedOperations(owner, options);
  const now = clockOption(options.now);
  return {
    client,
    now,
    tokens: { ...tokens, records: recordTable(client, tokens, call, now) },
    users: { ...users, records: recordTable(client, users, call, now) },
  };
}
