import type { Graph, Type } from "@typeferry/model";
import type { UseSite } from "../lower/context.ts";
import { subscript } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";

/**
 * To dump a tuple that holds a subclass's instance, or a model with typed extra keys, Pydantic takes
 * the first tuple of a union, and warns if its length differs. So such a union is dumped by what the
 * value is.
 */
export function dumpedByValue(union: Expression, tuples: Type[], site: UseSite): Expression {
  return mayHoldModel(tuples, site.context.graph) ? subscript("SerializeAsAny", [union]) : union;
}

function mayHoldModel(types: Type[], graph: Graph): boolean {
  const reached = new Set(types);
  for (const type of reached) {
    if (type.kind === "parameter" || graph.membersOf(type)) return true;
    const items = type.kind === "tuple" ? type.elements.map((each) => each.type) : [];
    for (const item of type.kind === "array" ? [type.element] : items)
      for (const each of graph.alternatives(item)) reached.add(each);
  }
  return false;
}
