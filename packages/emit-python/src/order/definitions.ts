import type { Target } from "../options.ts";
import type { Alias, Definition, Expression, Reference } from "../syntax/tree.ts";
import { parametersIn, walkDefinition } from "../syntax/walk.ts";
import { components } from "./components.ts";

/** `typing` hashes an alias by recursion over all that it expands to. */
const MAX_EXPANDED_DEPTH = 32;
const MAX_EXPANDED_SIZE = 4000;

/** Source order, with each definition moved below what it uses as far as cycles allow. */
export function orderDefinitions(definitions: Definition[], target: Target): Definition[] {
  const ordered = dependenciesFirst(definitions);
  ordered.forEach((definition, position) => {
    definition.position = position;
  });
  if (!target.typeSyntax) markHeavyAliases(ordered);
  return ordered;
}

export function dependenciesFirst(definitions: readonly Definition[]): Definition[] {
  const declared = definitions.filter((each) => each.origin.kind === "declaration");
  const inside = new Set(definitions);
  const edgesOf = (each: Definition): Definition[] =>
    dependencies(each).filter((to) => inside.has(to));
  return components([...declared, ...definitions], edgesOf).flatMap(untangle);
}

/** Whether a reference that is evaluated at once must be a string. */
export function isForward({ target }: Reference, from: Definition): boolean {
  if (target.kind === "alias" && target.heavy) return true;
  if (target.unit === from.unit) return target.position >= from.position;
  return target.unit !== undefined && from.unit?.deferred.has(target.unit) === true;
}

export function dependencies(definition: Definition): Definition[] {
  const found = variablesOf(definition);
  walkDefinition(definition, (expression) => {
    if ("target" in expression) found.push(expression.target);
    if (expression.kind === "parameter" && expression.parameter.variable) {
      found.push(expression.parameter.variable);
    }
  });
  return found;
}

function variablesOf(definition: Definition): Definition[] {
  const variables: Definition[] = [];
  for (const { variable } of parametersIn(definition)) if (variable) variables.push(variable);
  return variables;
}

/**
 * In a cycle, a class waits only for its bases, since its fields can quote the rest. An alias
 * waits for all that it can, so that it seldom holds a quoted name.
 */
function untangle(cycle: Definition[]): Definition[] {
  if (cycle.length === 1) return cycle;
  const inside = new Set(cycle);
  const prerequisites = (definition: Definition): Definition[] => {
    if (definition.kind === "alias") return dependencies(definition);
    if (definition.kind === "variable") {
      return dependencies(definition).filter((each) => each.kind === "variable");
    }
    const bases = definition.kind === "class" ? definition.bases : [];
    const classes = bases.flatMap((base) => (base.kind === "reference" ? [base.target] : []));
    return [...variablesOf(definition), ...classes];
  };
  return components(cycle, (each) => prerequisites(each).filter((to) => inside.has(to))).flat();
}

type Weight = { depth: number; size: number };

/** In a package, an alias also weighs what it has from the files before its own. */
const weights = new WeakMap<Definition, Weight>();

function markHeavyAliases(ordered: Definition[]): void {
  const weigh = (expression: Expression, alias: Alias): Weight => {
    const weight = { depth: 0, size: 1 };
    if (!("items" in expression)) return weight;
    if (expression.kind === "subscript" && expression.head === "Literal") return weight;
    if (expression.kind === "reference" && isForward(expression, alias)) return weight;
    for (const item of expression.items) {
      const { depth, size } = weigh(item, alias);
      weight.depth = Math.max(weight.depth, depth + 1);
      weight.size += size;
    }
    const behind = expression.kind === "reference" ? weights.get(expression.target) : undefined;
    return behind
      ? { depth: weight.depth + behind.depth, size: weight.size * behind.size }
      : weight;
  };
  for (const definition of ordered) {
    if (definition.kind !== "alias") continue;
    const weight = weigh(definition.value, definition);
    weights.set(definition, weight);
    definition.heavy = weight.depth > MAX_EXPANDED_DEPTH || weight.size > MAX_EXPANDED_SIZE;
  }
}
