import {
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  ScanCommand,
  UpdateItemCommand,
} from '@aws-sdk/client-dynamodb';
import { unmarshall } from '@aws-sdk/util-dynamodb';
import { ConfigError } from '@bearerkit/core';
import {
  type BoundedOperation,
  type Clock,
  checkOptionNames,
  isObject,
} from '@bearerkit/core/internal';
import { unlessConditionFails } from '../table.ts';
import { Placeholders, toAttribute, toItem } from './expression.ts';
import { type PageOptions, type RecordPage, readPage, type TableRecord } from './paging.ts';

/** The records of one table. `createdAt` and `updatedAt` are milliseconds since the epoch. */
export interface RecordTable {
  /** Adds a record, or replaces the one with its id. Without an id it gets a random one. */
  put(record: TableRecord): Promise<TableRecord>;
  get(id: string | number): Promise<TableRecord | undefined>;
  /** Sets attributes and removes those given as `undefined`. Gives `undefined` for an unknown id. */
  update(id: string | number, changes: TableRecord): Promise<TableRecord | undefined>;
  /** Gives false if there was no such record. */
  remove(id: string | number): Promise<boolean>;
  /** Reads an index by its key, such as `{ username: 'ada' }`. An index can lag a moment behind. */
  query(
    key: Record<string, string | number>,
    options?: PageOptions & { index?: string },
  ): Promise<RecordPage>;
  /** Walks the table, in no particular order. */
  list(options?: PageOptions): Promise<RecordPage>;
}

/** What a table, its index and its attributes are called. */
export interface Layout<Field extends string = 'id'> {
  readonly table: string;
  readonly index: string;
  readonly fields: Readonly<Record<Field, string>>;
}

const PAGE_OPTIONS = ['filter', 'limit', 'cursor'] as const;
const ITEMS_PER_FILTERED_SCAN = 500;

function entriesOf(name: string, attributes: TableRecord): [string, unknown][] {
  if (isObject(attributes)) return Object.entries(attributes);
  throw new ConfigError(name, 'must be an object of attributes.');
}

function updateExpression(changes: [string, unknown][], marks: Placeholders): string {
  const set: string[] = [];
  const removed: string[] = [];
  for (const [name, value] of changes) {
    if (value === undefined) removed.push(marks.name(name));
    else set.push(marks.equals(name, value));
  }
  return `SET ${set.join(', ')}${removed.length > 0 ? ` REMOVE ${removed.join(', ')}` : ''}`;
}

export function recordTable(
  client: DynamoDBClient,
  layout: Layout,
  call: BoundedOperation,
  now: Clock,
): RecordTable {
  const TableName = layout.table;
  const idField = layout.fields.id;
  const ours = [idField, 'updatedAt'];
  const address = (id: unknown) => ({ TableName, Key: { [idField]: toAttribute('id', id) } });

  return {
    put: (record) =>
      call(async (abortSignal) => {
        entriesOf('record', record);
        const time = now();
        const Item = toItem({
          ...record,
          [idField]: record[idField] ?? crypto.randomUUID(),
          createdAt: record.createdAt ?? time,
          updatedAt: time,
        });
        await client.send(new PutItemCommand({ TableName, Item }), { abortSignal });
        return unmarshall(Item);
      }),
    get: (id) =>
      call(async (abortSignal) => {
        const command = new GetItemCommand({ ...address(id), ConsistentRead: true });
        const { Item } = await client.send(command, { abortSignal });
        return Item && unmarshall(Item);
      }),
    update: (id, changes) =>
      call(async (abortSignal) => {
        const others = entriesOf('changes', changes).filter(([name]) => !ours.includes(name));
        if ((changes[idField] ?? id) !== id) throw new ConfigError(idField, 'cannot be changed.');
        const marks = new Placeholders();
        const command = new UpdateItemCommand({
          ...address(id),
          UpdateExpression: updateExpression([...others, ['updatedAt', now()]], marks),
          ConditionExpression: `attribute_exists(${marks.name(idField)})`,
          ReturnValues: 'ALL_NEW',
          ...marks.parameters,
        });
        const updated = await unlessConditionFails(client.send(command, { abortSignal }));
        return updated?.Attributes && unmarshall(updated.Attributes);
      }),
    remove: (id) =>
      call(async (abortSignal) => {
        const command = new DeleteItemCommand({ ...address(id), ReturnValues: 'ALL_OLD' });
        return (await client.send(command, { abortSignal })).Attributes !== undefined;
      }),
    query: (key, options = {}) =>
      call(async (abortSignal) => {
        checkOptionNames('query', options, [...PAGE_OPTIONS, 'index']);
        const marks = new Placeholders();
        const input = {
          TableName,
          IndexName: options.index ?? layout.index,
          KeyConditionExpression: entriesOf('key', key)
            .map(([name, value]) => marks.equals(name, value))
            .join(' AND '),
          FilterExpression: marks.filter(options.filter),
          ...marks.parameters,
        };
        return readPage(options, idField, (ExclusiveStartKey, Limit) =>
          client.send(new QueryCommand({ ...input, ExclusiveStartKey, Limit }), { abortSignal }),
        );
      }),
    list: (options = {}) =>
      call(async (abortSignal) => {
        checkOptionNames('list', options, PAGE_OPTIONS);
        const marks = new Placeholders();
        const FilterExpression = marks.filter(options.filter);
        const input = { TableName, ConsistentRead: true, FilterExpression, ...marks.parameters };
        return readPage(options, idField, (ExclusiveStartKey, wanted) => {
          // DynamoDB applies the limit before the filter.
          const Limit = FilterExpression ? Math.max(wanted, ITEMS_PER_FILTERED_SCAN) : wanted + 1;
          return client.send(new ScanCommand({ ...input, ExclusiveStartKey, Limit }), {
            abortSignal,
          });
        });
      }),
  };
}
