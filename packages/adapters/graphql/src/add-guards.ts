import { ConfigError } from '@bearerkit/core';
import { checkOptionNames, choiceOption, isObject } from '@bearerkit/core/internal';
import {
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  isSchema,
  isUnionType,
} from 'graphql';
import { copyCheck, enforcedIn, markEnforced, refuseCopies } from './copies.ts';
import { type DirectiveUse, directiveUses } from './directive-uses.ts';
import { type Check, type DirectiveGuard, installed } from './guard.ts';
import { Plan } from './plan.ts';
import { READY_NAMES, removeReminder } from './ready-directives.ts';
import { guardMembers, guardResolver } from './resolvers.ts';
import { endWithCaller } from './subscriptions.ts';
import { wholeOperationCheck } from './whole-operation.ts';

/** The options of {@link addGuards}. */
export interface AddGuardsOptions {
  /** With `operation`, no resolver runs if a ready directive denies any field. Default: `field`. */
  refuse?: 'field' | 'operation';
}

const PLACES = ['OBJECT', 'INTERFACE', 'FIELD_DEFINITION'];

function guardsOption(schema: GraphQLSchema, guards: unknown): Map<string, DirectiveGuard> {
  if (!isObject(guards)) throw new ConfigError('guards', 'must be an object of functions.');
  for (const [name, guard] of Object.entries(guards)) {
    if (typeof guard !== 'function') throw new ConfigError(`guards.${name}`, 'must be a function.');
    if (schema.getDirective(name)?.locations.some((place) => PLACES.includes(place))) continue;
    throw new ConfigError(
      `guards.${name}`,
      `has no directive. Declare it: directive @${name} on ${PLACES.join(' | ')}`,
    );
  }
  return new Map(Object.entries(guards as Record<string, DirectiveGuard>));
}

function checkReadyAreEnforced(uses: readonly DirectiveUse[], enforced: readonly string[]): void {
  for (const { name, where, args } of uses) {
    if (!READY_NAMES.includes(name) || enforced.includes(name)) continue;
    // Federation has a `@requires(fields:)` of its own, which is not about access.
    if (Object.keys(args()).join() === 'fields') continue;
    throw new ConfigError(
      `@${name}`,
      `is on ${where}, but nothing enforces it. Give auth.guards to addGuards.`,
    );
  }
}

/** The root fields, and federation's entities, of which nothing says who may ask for them. */
function undeclaredIn(root: GraphQLObjectType, plan: Plan, isMutation: boolean): string[] {
  if (plan.publicPlaces.has(root.name)) return [];
  return Object.values(root.getFields()).flatMap((field) => {
    const where = `${root.name}.${field.name}`;
    // Who may read a type says nothing of who may make a change that returns it.
    const isGuarded = isMutation
      ? plan.hasOwnGuard(root, field)
      : plan.ofField(root, field).length > 0;
    // `_service` is federation's introspection.
    const isDeclared = isGuarded || plan.publicPlaces.has(where) || field.name === '_service';
    if (isDeclared) return [];
    const type = getNamedType(field.type);
    if (field.name !== '_entities' || !isUnionType(type)) return [where];
    return type
      .getTypes()
      .filter((entity) => !plan.publicPlaces.has(entity.name) && plan.onEntry(entity).length === 0)
      .map(({ name }) => name);
  });
}

function checkRootsAreDeclared(schema: GraphQLSchema, plan: Plan): void {
  const mutation = schema.getMutationType();
  const open = plan.roots.flatMap((root) => undeclaredIn(root, plan, root === mutation));
  if (open.length === 0) return;
  throw new ConfigError(
    'schema',
    `does not say who may call ${open.join(', ')}. Give each a guard or @public, or the whole type one, as in: extend type Query @authenticated`,
  );
}

function guardFields(type: GraphQLObjectType, plan: Plan, inCopy: Check): void {
  for (const field of Object.values(type.getFields())) {
    const checks = plan.ofField(type, field);
    if (checks.length > 0) guardResolver(field, 'resolve', [inCopy, ...checks]);
  }
}

/** Every operation passes a root's resolver, so even a public one checks that it is in no copy. */
function guardRoot(
  root: GraphQLObjectType,
  start: 'resolve' | 'subscribe',
  plan: Plan,
  [inCopy, ...upFront]: readonly [Check, ...Check[]],
): void {
  const fields = Object.values(root.getFields());
  const isBare = fields.every((field) => !field[start]);
  for (const field of fields) {
    const own = plan.ofField(root, field);
    if (isBare || (own.length > 0 && !field[start])) refuseCopies(root, field.name);
    const checks = [...upFront, ...own];
    for (const key of new Set([start, 'resolve'] as const)) {
      if (checks.length > 0 || field[key]) guardResolver(field, key, [inCopy, ...checks]);
    }
    if (start === 'subscribe' && field.subscribe) endWithCaller(field);
  }
}

/**
 * Enforces directives on the fields, object types and interfaces that carry them. Each root field
 * needs a guard or `@public`. It changes the schema and returns it, so call it last, after any tool
 * that merges or transforms schemas.
 *
 * @example
 * addGuards(schema, {
 *   ...auth.guards,
 *   owner: ({ source, context }) => source.ownerId === auth.principal(context).subject,
 * });
 */
export function addGuards<TSchema extends GraphQLSchema>(
  schema: TSchema,
  guards: Readonly<Record<string, DirectiveGuard>>,
  options: AddGuardsOptions = {},
): TSchema {
  if (!isSchema(schema)) throw new ConfigError('schema', 'must be a built GraphQLSchema.');
  checkOptionNames('addGuards', options, ['refuse']);
  const refuse = choiceOption('refuse', options.refuse, ['field', 'operation']);
  const named = guardsOption(schema, guards);
  const uses = directiveUses(schema);
  const names = [...named.keys()];
  checkReadyAreEnforced(uses, [...enforcedIn(schema), ...names]);
  const subscription = schema.getSubscriptionType();
  const roots = [schema.getQueryType(), schema.getMutationType(), subscription].filter(
    isObjectType,
  );
  const plan = new Plan(uses, named, roots);
  // An earlier call has seen to it, with guards that this one does not know.
  if (enforcedIn(schema).length === 0) checkRootsAreDeclared(schema, plan);

  const upFront = refuse === 'operation' ? [wholeOperationCheck(plan)] : [];
  const inCopy = copyCheck(schema, names);
  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type)) {
      const members = schema.getPossibleTypes(type);
      guardMembers(type, new Map(members.map((member) => [member.name, plan.onEntry(member)])));
    }
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    const start = type === subscription ? 'subscribe' : 'resolve';
    if (roots.includes(type)) guardRoot(type, start, plan, [inCopy, ...upFront]);
    else guardFields(type, plan, inCopy);
  }
  for (const guard of named.values()) installed.add(guard);
  removeReminder(schema);
  markEnforced(schema, names);
  return schema;
}
