import { ConfigError } from '@bearerkit/core';
import {
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  getNamedType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import type { DirectiveUse } from './directive-uses.ts';
import { type Check, type DirectiveGuard, readyDirectives } from './guard.ts';

type Parent = GraphQLObjectType | GraphQLInterfaceType;
type Field = GraphQLField<unknown, unknown>;

function checkOf(guard: DirectiveGuard, use: DirectiveUse): Check {
  if (!use.guardable) {
    throw new ConfigError(
      `@${use.name}`,
      `is on ${use.where}, where no guard can run. Put it on a field, an object type or an interface.`,
    );
  }
  const directiveArgs = use.args();
  const ready = readyDirectives.get(guard);
  if (ready) return Object.assign(ready.prepare(directiveArgs, use.where), { ready });
  // Written out, since a spread here took most of the time of a long list.
  return ({ source, args, context, info }) => guard({ directiveArgs, source, args, context, info });
}

function lineageOf(type: GraphQLNamedType): string[] {
  const interfaces = isObjectType(type) || isInterfaceType(type) ? type.getInterfaces() : [];
  return [...interfaces, type].map(({ name }) => name);
}

/** Which checks stand where, those inherited from interfaces included. */
export class Plan {
  /** The places that have `@public`, such as `Query` or `Query.health`. */
  readonly publicPlaces: Set<string> = new Set();
  readonly #checks = new Map<string, Check[]>();

  constructor(
    uses: readonly DirectiveUse[],
    guards: ReadonlyMap<string, DirectiveGuard>,
    readonly roots: readonly GraphQLObjectType[],
  ) {
    for (const use of uses) {
      const guard = guards.get(use.name);
      if (guard) this.#checks.set(use.where, [...this.#at([use.where]), checkOf(guard, use)]);
      if (use.name === 'public') this.publicPlaces.add(use.where);
    }
    const both = [...this.publicPlaces].find((where) => this.#checks.has(where));
    if (both) throw new ConfigError('@public', `is on ${both}, and so is a guard. Keep one.`);
  }

  /** Before a field is resolved. */
  ofField(parent: Parent, field: Field): Check[] {
    const all = [
      ...new Set([...this.#over(parent, field), ...this.onEntry(getNamedType(field.type))]),
    ];
    const present = new Set(all.map(({ ready }) => ready));
    // An API key passes only a check that names its scope, so a bare one must not stand beside that.
    const needed = all.filter(({ ready }) => !ready?.impliedBy || !present.has(ready.impliedBy));
    // The ready ones go first, so that the app's guards can count on a caller.
    return [...needed.filter(({ ready }) => ready), ...needed.filter(({ ready }) => !ready)];
  }

  /** Before a caller may learn that an object of this type exists. */
  onEntry(type: GraphQLNamedType): Check[] {
    return this.#at(lineageOf(type)).filter(({ ready }) => ready);
  }

  /** Whether a guard stands on a field or on its parent, and not only on the type that it returns. */
  hasOwnGuard(parent: Parent, field: Field): boolean {
    return this.#over(parent, field).length > 0;
  }

  /** What stands on a field and on its parent. A root field's `@public` lifts what is on the root. */
  #over(parent: Parent, field: Field): Check[] {
    const lineage = lineageOf(parent);
    const isLifted =
      this.roots.includes(parent as GraphQLObjectType) &&
      this.publicPlaces.has(`${parent.name}.${field.name}`);
    const types = lineage.filter((name) => !isLifted || name !== parent.name);
    return this.#at([...types, ...lineage.map((name) => `${name}.${field.name}`)]);
  }

  #at(places: readonly string[]): Check[] {
    return places.flatMap((place) => this.#checks.get(place) ?? []);
  }
}
