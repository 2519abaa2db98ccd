import { forEachChild, type Graph, type Type } from "@typeferry/model";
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

/** Aliases are read as declared. Applying the arguments of a recursive one would never end. */
function mayHoldModel(types: Type[], graph: Graph): boolean {
  const reached = new Set(types);
  for (const type of reached) {
    if (["parameter", "object", "this"].includes(type.kind)) return true;
    const target = type.kind === "reference" ? graph.get(type.id) : undefined;
    if (target?.kind === "interface") return true;
    if (target?.kind === "alias") reached.add(target.type);
    forEachChild(type, (child) => void reached.add(child));
  }
  return false;
}
