import {
  GraphQLIncludeDirective,
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  getNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { type Check, enforce } from './guard.ts';
import type { Plan } from './plan.ts';

type Visit = [parent: GraphQLNamedType | null | undefined, selections: SelectionSetNode];

function isIncluded(selection: SelectionNode, { variableValues }: GraphQLResolveInfo): boolean {
  const conditionOf = (directive: typeof GraphQLSkipDirective): unknown =>
    getDirectiveValues(directive, selection, variableValues)?.if;
  return (
    conditionOf(GraphQLSkipDirective) !== true && conditionOf(GraphQLIncludeDirective) !== false
  );
}

/** The ready checks of all that an operation selects. A fragment is visited once per type. */
function selectedChecks(plan: Plan, info: GraphQLResolveInfo): Check[] {
  const { schema, operation, fragments } = info;
  const checks = new Set<Check>();
  const queue: Visit[] = [[schema.getRootType(operation.operation), operation.selectionSet]];
  const seen = new Set<string>();

  function visit(parent: Visit[0], selection: SelectionNode): void {
    if (selection.kind === Kind.FIELD) {
      if (!isObjectType(parent) && !isInterfaceType(parent)) return;
      const field = parent.getFields()[selection.name.value];
      if (!field) return;
      for (const check of plan.ofField(parent, field)) checks.add(check);
      if (selection.selectionSet) queue.push([getNamedType(field.type), selection.selectionSet]);
      return;
    }
    const isSpread = selection.kind === Kind.FRAGMENT_SPREAD;
    const fragment = isSpread ? fragments[selection.name.value] : selection;
    if (!fragment) return;
    const condition = fragment.typeCondition && schema.getType(fragment.typeCondition.name.value);
    // An object stays itself under a fragment on its interface.
    const type = isObjectType(condition) || !isObjectType(parent) ? (condition ?? parent) : parent;
    if (isSpread) {
      const key = `${selection.name.value} on ${type?.name}`;
      if (seen.has(key)) return;
      seen.add(key);
    }
    queue.push([type, fragment.selectionSet]);
  }

  for (const [parent, { selections }] of queue) {
    for (const selection of selections) if (isIncluded(selection, info)) visit(parent, selection);
  }
  return [...checks].filter(({ ready }) => ready);
}

/** A check for root fields that denies each of them if any part of the operation is denied. */
export function wholeOperationCheck(plan: Plan): Check {
  // The variables are a new object for each execution, and the same for all its fields.
  const selected = new WeakMap<object, Check[]>();
  return async (call) => {
    const { info } = call;
    if (info.path.prev) return true;
    const checks = selected.get(info.variableValues) ?? selectedChecks(plan, info);
    selected.set(info.variableValues, checks);
    await enforce(checks, call);
    return true;
  };
}
