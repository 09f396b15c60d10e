import type { AttributeValue } from '@aws-sdk/client-dynamodb';
import { marshall } from '@aws-sdk/util-dynamodb';
import { ConfigError } from '@bearerkit/core';
import { checkOptionNames, isObject } from '@bearerkit/core/internal';
import type { Item } from '../table.ts';

type Scalar = string | number | boolean | null;

/** Attributes with the value that each must have, or tests that it must pass. */
export type RecordFilter = Readonly<
  Record<
    string,
    | Scalar
    | {
        contains?: Scalar;
        beginsWith?: string;
        lessThan?: string | number;
        greaterThan?: string | number;
      }
  >
>;

type Test = keyof Exclude<RecordFilter[string], Scalar>;

const TESTS: Record<Test, (name: string, value: string) => string> = {
  contains: (name, value) => `contains(${name}, ${value})`,
  beginsWith: (name, value) => `begins_with(${name}, ${value})`,
  lessThan: (name, value) => `${name} < ${value}`,
  greaterThan: (name, value) => `${name} > ${value}`,
};

export function toAttribute(name: string, value: unknown): AttributeValue {
  if (value === undefined) throw new ConfigError(name, 'has no value.');
  try {
    const { attribute } = marshall({ attribute: value }, { removeUndefinedValues: true });
    if (attribute) return attribute;
  } catch {
    // The library's message can quote the value, which may be a secret.
  }
  throw new ConfigError(
    name,
    'is not a value that DynamoDB can hold. Give a date as a number or as text.',
  );
}

export function toItem(record: Readonly<Record<string, unknown>>): Item {
  const present = Object.entries(record).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([name, value]) => [name, toAttribute(name, value)]));
}

/** Gives out placeholders, so that no name or value becomes part of an expression's text. */
export class Placeholders {
  /** For the command. Read it last, when every placeholder has been given out. */
  readonly parameters: {
    ExpressionAttributeNames?: Record<string, string>;
    ExpressionAttributeValues?: Item;
  } = {};
  #count = 0;

  name(name: string): string {
    const placeholder = `#n${this.#count++}`;
    this.parameters.ExpressionAttributeNames ??= {};
    this.parameters.ExpressionAttributeNames[placeholder] = name;
    return placeholder;
  }

  /** `name = value`, which is both a comparison and an assignment. */
  equals(name: string, value: unknown): string {
    return `${this.name(name)} = ${this.#value(name, value)}`;
  }

  filter(filter: RecordFilter = {}): string | undefined {
    if (!isObject(filter)) throw new ConfigError('filter', 'must be an object of attributes.');
    const conditions = Object.entries(filter).flatMap(([name, wanted]) => {
      if (!isObject(wanted)) return this.equals(name, wanted);
      checkOptionNames(`filter.${name}`, wanted, Object.keys(TESTS) as Test[]);
      if (Object.keys(wanted).length === 0) throw new ConfigError(`filter.${name}`, 'has no test.');
      return Object.entries(wanted).map(([test, value]) =>
        TESTS[test as Test](this.name(name), this.#value(name, value)),
      );
    });
    return conditions.join(' AND ') || undefined;
  }

  #value(name: string, value: unknown): string {
    const placeholder = `:v${this.#count++}`;
    this.parameters.ExpressionAttributeValues ??= {};
    this.parameters.ExpressionAttributeValues[placeholder] = toAttribute(name, value);
    return placeholder;
  }
}
