import { components } from "../order/components.ts";
import type { Definition } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";

/** mypy needs some seconds for this many, and repeats them in each of its passes. */
const MAX_PATHS = 250_000;

/** Of those, this many within one cycle, which must be counted one by one. */
const MAX_STEPS = 20_000;

/** A longer path would overflow the stack, both here and in mypy. */
const MAX_LENGTH = 1000;

/**
 * To check a recursive alias, mypy follows every path from it through aliases and TypedDicts, with
 * no memory of where it has been. Marks the aliases from which that would take minutes or more.
 */
export function markEndlessForMypy(definitions: readonly Definition[]): void {
  const uses = new Map<Definition, Definition[]>();
  const edgesOf = (definition: Definition): Definition[] => {
    const used = uses.get(definition) ?? usedBy(definition);
    uses.set(definition, used);
    return used;
  };
  const aliases = definitions.filter((each) => each.kind === "alias");
  const cycleOf = new Map<Definition, Definition[]>();
  for (const cycle of components<Definition>(aliases, edgesOf))
    for (const each of cycle) cycleOf.set(each, cycle);

  /** The paths from a definition that is entered from outside its cycle are always the same. */
  const known = new Map<Definition, number>();
  const seen = new Set<Definition>();
  let steps = 0;
  const count = (from: Definition): number => {
    if (++steps > MAX_STEPS || seen.size > MAX_LENGTH) return Number.POSITIVE_INFINITY;
    seen.add(from);
    let total = 1;
    for (const to of edgesOf(from)) {
      if (total > MAX_PATHS) break;
      if (seen.has(to) || isHidden(to)) continue;
      if (cycleOf.get(to) === cycleOf.get(from)) total += count(to);
      else {
        if (!known.has(to)) known.set(to, count(to));
        total += known.get(to) ?? 0;
      }
    }
    seen.delete(from);
    return total;
  };
  const isRecursive = (alias: Definition): boolean => {
    const reached = new Set([alias]);
    for (const from of reached) {
      for (const to of edgesOf(from)) {
        if (to === alias) return true;
        if (cycleOf.get(to) === cycleOf.get(alias) && !isHidden(to)) reached.add(to);
      }
    }
    return false;
  };

  // In this order, an alias is decided before those that lead to it.
  for (const alias of cycleOf.keys()) {
    if (alias.kind !== "alias" || alias.parameters.length > 0 || !isRecursive(alias)) continue;
    steps = 0;
    if (count(alias) > MAX_PATHS) alias.hiddenFromMypy = true;
  }
}

function isHidden(definition: Definition): boolean {
  return definition.kind === "alias" && definition.hiddenFromMypy === true;
}

function usedBy(definition: Definition): Definition[] {
  const used: Definition[] = [];
  walkDefinition(definition, (each) => {
    if (each.kind !== "reference") return;
    if (each.target.kind === "alias" || each.target.role === "record") used.push(each.target);
  });
  return used;
}
