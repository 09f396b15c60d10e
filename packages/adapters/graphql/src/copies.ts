import { ConfigError } from '@bearerkit/core';
import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql';
import type { Check } from './guard.ts';

// Tools that merge or transform a schema copy it. What they add or replace has no guard.

const CURE = 'Call addGuards last, on the schema that you serve.';
const enforced = new WeakMap<GraphQLSchema, readonly string[]>();

/** The directives that calls of `addGuards` enforce in this very schema. */
export function enforcedIn(schema: GraphQLSchema): readonly string[] {
  return enforced.get(schema) ?? [];
}

export function markEnforced(schema: GraphQLSchema, names: readonly string[]): void {
  enforced.set(schema, [...enforcedIn(schema), ...names]);
}

/** Fails a resolver that finds itself in a copy of `original`, unless that was guarded anew. */
export function copyCheck(original: GraphQLSchema, names: readonly string[]): Check {
  const approved = new WeakSet<GraphQLSchema>();
  return ({ info: { schema } }) => {
    if (schema === original || approved.has(schema)) return true;
    const types = Object.values(schema.getTypeMap()).filter(isObjectType);
    const idle = names.find((name) => !enforcedIn(schema).includes(name));
    if (idle && types.some((type) => original.getType(type.name) !== type)) {
      throw new ConfigError('schema', `was copied after @${idle} got its guard. ${CURE}`);
    }
    approved.add(schema);
    return true;
  };
}

/** A tool that adds a root's resolvers in a copy replaces every `copyCheck`, so stop the copying. */
export function refuseCopies(root: GraphQLObjectType, fieldWithoutResolver: string): void {
  Object.defineProperty(root, 'toConfig', {
    configurable: true,
    value() {
      throw new ConfigError(
        'schema',
        `cannot be copied: ${root.name}.${fieldWithoutResolver} had no resolver when the guards were added. ${CURE}`,
      );
    },
  });
}
