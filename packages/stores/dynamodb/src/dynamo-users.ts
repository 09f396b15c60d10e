import { type DynamoDBClient, QueryCommand } from '@aws-sdk/client-dynamodb';
import {
  defineUserStore,
  type StoreOptions,
  type UserDriver,
  type UserStore,
} from '@bearerkit/core/extend';
import { checkOptionNames } from '@bearerkit/core/internal';
import { createTable } from './create-table.ts';
import { clientOption, type Item, nameOption, Table } from './table.ts';
import { LISTED, writeUser } from './user-write.ts';

/** Options of {@link dynamoUsers}. */
export interface DynamoUsersOptions extends StoreOptions {
  /** Default: `bearerkit_users`. */
  table?: string;
}

const INDEX = 'listed-index';

const tableOption = (table: unknown) => nameOption('table', table ?? 'bearerkit_users');

function dynamoUserDriver(client: DynamoDBClient, TableName: string): UserDriver {
  const open = (signal: AbortSignal) => new Table(client, TableName, signal);
  const read: UserDriver['read'] = async (key, signal) => (await open(signal).get(key))?.record?.S;
  return {
    read,
    readMany: (keys, signal) => open(signal).getMany(keys, (item) => item?.record?.S),
    write: (change, signal) => writeUser(open(signal), change),
    async readByAlias(alias, signal) {
      const owner = (await open(signal).get(alias))?.owner?.S;
      return owner === undefined ? undefined : read(owner, signal);
    },
    async readAfter(afterKey, limit, abortSignal) {
      const records: string[] = [];
      let start: Item | undefined;
      // One answer holds at most 1 MB.
      do {
        const command = new QueryCommand({
          TableName,
          IndexName: INDEX,
          KeyConditionExpression: '#listed = :listed AND #key > :after',
          ExpressionAttributeNames: { '#listed': 'listed', '#key': 'key' },
          ExpressionAttributeValues: { ':listed': { S: LISTED }, ':after': { S: afterKey } },
          ExclusiveStartKey: start,
          Limit: limit - records.length,
        });
        const { Items = [], LastEvaluatedKey } = await client.send(command, { abortSignal });
        records.push(...Items.map((item) => item.record?.S ?? ''));
        start = LastEvaluatedKey;
      } while (start && records.length < limit);
      return records;
    },
  };
}

/**
 * A UserStore in a DynamoDB table, which {@link createUsersTable} can create. `list` reads an
 * index, so it can lag a moment behind. Every other read is strongly consistent.
 */
export function dynamoUsers(client: DynamoDBClient, options: DynamoUsersOptions = {}): UserStore {
  checkOptionNames('dynamoUsers', options, ['table', 'timeoutSeconds', 'onEvent']);
  const driver = dynamoUserDriver(clientOption(client), tableOption(options.table));
  return defineUserStore('dynamoUsers', driver, options);
}

/** Creates the table of {@link dynamoUsers} and its index, unless the table exists. */
export async function createUsersTable(
  client: DynamoDBClient,
  options: Pick<DynamoUsersOptions, 'table'> = {},
): Promise<void> {
  checkOptionNames('createUsersTable', options, ['table']);
  await createTable(clientOption(client), {
    name: tableOption(options.table),
    key: 'key',
    index: { name: INDEX, keys: ['listed', 'key'] },
    expiryAttribute: 'ttl',
  });
}
