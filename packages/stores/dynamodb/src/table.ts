import {
  type AttributeValue,
  BatchGetItemCommand,
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  UpdateItemCommand,
} from '@aws-sdk/client-dynamodb';
import { ConfigError } from '@bearerkit/core';
import { quote, textOption } from '@bearerkit/core/internal';

export type Item = Record<string, AttributeValue>;

/** Expressions name attributes as `#name` and values as `:name`. */
export interface Expressions {
  update?: string;
  condition?: string;
  values?: Record<string, string | number>;
}

export function clientOption(client: DynamoDBClient): DynamoDBClient {
  if (typeof client?.send === 'function') return client;
  throw new ConfigError('client', 'must be a DynamoDBClient from @aws-sdk/client-dynamodb.');
}

/** The name of a table or an index. */
export function nameOption(option: string, value: unknown): string {
  const name = textOption(option, value);
  if (/^[\w.-]{3,255}$/.test(name) || name.startsWith('arn:')) return name;
  throw new ConfigError(
    option,
    `gives the name ${quote(name)}, but DynamoDB takes 3 to 255 letters, digits, "_", "-" and ".".`,
  );
}

/** Turns one kind of DynamoDB error into `undefined`. */
export function unlessError<T>(name: string, call: Promise<T>): Promise<T | undefined> {
  return call.catch((error) => {
    if (error?.name === name) return undefined;
    throw error;
  });
}

export const unlessConditionFails = <T>(call: Promise<T>): Promise<T | undefined> =>
  unlessError('ConditionalCheckFailedException', call);

export const attributeOf = (value: string | number): AttributeValue =>
  typeof value === 'number' ? { N: String(value) } : { S: value };

// DynamoDB refuses a name or a value that no expression uses, and an empty map of them.
function parameters({ update, condition, values = {} }: Expressions) {
  const used = <T>(pattern: RegExp, resolve: (name: string) => T) => {
    const marks = `${update} ${condition}`.match(pattern);
    return marks
      ? Object.fromEntries(marks.map((mark) => [mark, resolve(mark.slice(1))]))
      : undefined;
  };
  return {
    ConditionExpression: condition,
    ExpressionAttributeNames: used(/#\w+/g, (name) => name),
    ExpressionAttributeValues: used(/:\w+/g, (name) =>
      attributeOf(values[name] as string | number),
    ),
  };
}

/**
 * A table whose partition key is `key`, for the length of one operation. A write whose condition
 * fails gives a falsy result.
 */
export class Table {
  readonly #client: DynamoDBClient;
  readonly #name: string;
  /** Its signal aborts when the operation's caller has stopped waiting. */
  readonly options: { abortSignal: AbortSignal };

  constructor(client: DynamoDBClient, name: string, abortSignal: AbortSignal) {
    this.#client = client;
    this.#name = name;
    this.options = { abortSignal };
  }

  async get(key: string): Promise<Item | undefined> {
    const command = new GetItemCommand({ ...this.#address(key), ConsistentRead: true });
    return (await this.#client.send(command, this.options)).Item;
  }

  /** Leaves out the keys that DynamoDB had no room for. Gives nothing if the role may not do this. */
  async getMany<T>(keys: string[], read: (item?: Item) => T): Promise<Map<string, T> | undefined> {
    const Keys = keys.map((key) => this.#address(key).Key);
    const RequestItems = { [this.#name]: { Keys, ConsistentRead: true } };
    const call = this.#client.send(new BatchGetItemCommand({ RequestItems }), this.options);
    const answer = await unlessError('AccessDeniedException', call);
    if (!answer) return undefined;
    // The answer may name the table otherwise than we did.
    const items = Object.values(answer.Responses ?? {}).flat();
    const unread = Object.values(answer.UnprocessedKeys ?? {}).flatMap((rest) => rest.Keys ?? []);
    const found = new Map(keys.map((key) => [key, read(undefined)]));
    for (const item of items) found.set(item.key?.S ?? '', read(item));
    for (const item of unread) found.delete(item.key?.S ?? '');
    return found;
  }

  async put(key: string, item: Item, expressions: Expressions = {}): Promise<boolean> {
    const Item = { ...item, key: { S: key } };
    const command = new PutItemCommand({ TableName: this.#name, Item, ...parameters(expressions) });
    return Boolean(await unlessConditionFails(this.#client.send(command, this.options)));
  }

  async update(key: string, expressions: Expressions): Promise<Item | undefined> {
    const command = new UpdateItemCommand({
      ...this.#address(key),
      ...parameters(expressions),
      UpdateExpression: expressions.update,
      ReturnValues: 'ALL_NEW',
    });
    return (await unlessConditionFails(this.#client.send(command, this.options)))?.Attributes;
  }

  async delete(key: string, expressions: Expressions = {}): Promise<boolean> {
    const command = new DeleteItemCommand({ ...this.#address(key), ...parameters(expressions) });
    return Boolean(await unlessConditionFails(this.#client.send(command, this.options)));
  }

  #address(key: string) {
    return { TableName: this.#name, Key: { key: { S: key } } };
  }
}
