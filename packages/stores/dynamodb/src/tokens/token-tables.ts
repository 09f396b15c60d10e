import type { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { checkOptionNames, type Environment } from '@bearerkit/core/internal';
import { createTable } from '../create-table.ts';
import { withFromEnv } from './environment.ts';
import type { Layout, RecordTable } from './record-table.ts';
import { openTables, TABLES_OPTIONS, type TokenTablesOptions } from './settings.ts';

/** The tables that `dynamoTokens` reads. */
export interface TokenTables {
  readonly tokens: RecordTable;
  readonly users: RecordTable;
  /** The client that was given, or the one that was made. */
  readonly client: DynamoDBClient;
  /** Creates whichever table is missing, with its index, and waits until both can be used. */
  create(): Promise<void>;
}

function openTokenTables(options: TokenTablesOptions = {}): TokenTables {
  checkOptionNames('tokenTables', options, TABLES_OPTIONS);
  const { client, tokens, users } = openTables('tokenTables', options);
  const create = ({ table, index, fields }: Layout, indexKey: string) =>
    createTable(client, { name: table, key: fields.id, index: { name: index, keys: [indexKey] } });
  return {
    client,
    tokens: tokens.records,
    users: users.records,
    async create() {
      await Promise.all([
        create(tokens, tokens.fields.token),
        create(users, users.fields.username),
      ]);
    },
  };
}

/**
 * Creates and manages the tables that `dynamoTokens` reads.
 *
 * @example
 * await tokenTables.fromEnv().users.put({ username: 'ada', roles: ['admin'] });
 */
export const tokenTables: {
  (options?: TokenTablesOptions): TokenTables;
  /** Reads the same variables as `dynamoTokens.fromEnv`. */
  fromEnv(overrides?: TokenTablesOptions, env?: Environment): TokenTables;
} = withFromEnv(openTokenTables);
