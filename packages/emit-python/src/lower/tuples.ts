import { forEachChild, type TupleType, type Type } from "@typeferry/model";
import { ELLIPSIS, subscript, text, union } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { nest, step, type UseSite } from "./context.ts";
import { hoistAlias } from "./hoisting.ts";
import { lowerType } from "./types.ts";

/** Optional elements give a union, with one tuple for each length. */
export function lowerTuple(type: TupleType, site: UseSite): Expression {
  const { elements } = type;
  const isUnion = hasOptional(type);
  const items = elements.map((element, index) => {
    const inner = step(nest(site), element.name ?? `Item${index + 1}`);
    // Written out in each length, nested ones would double the output at each level.
    const repeats = isUnion && holdsOptional(element.type);
    return repeats ? hoistAlias(element.type, inner) : lowerType(element.type, inner);
  });
  const shorter = elements.flatMap((element, index) =>
    element.optional ? [fixed(items.slice(0, index))] : [],
  );
  const rest = elements.findIndex((element) => element.rest);
  if (rest === 0 && items.length === 1) return subscript("tuple", [...items, ELLIPSIS]);
  const { dialect } = site.context;
  const longest = rest < 0 ? fixed(items) : dialect.restTuple(items, rest, site);
  return isUnion ? dialect.optionalTuple(union([...shorter, longest]), type, site) : longest;
}

function fixed(items: Expression[]): Expression {
  return subscript("tuple", items.length > 0 ? items : [text("()")]);
}

function hasOptional(type: Type): boolean {
  return type.kind === "tuple" && type.elements.some((element) => element.optional);
}

function holdsOptional(type: Type): boolean {
  let found = hasOptional(type);
  if (type.kind === "object") return false;
  forEachChild(type, (child) => {
    found ||= holdsOptional(child);
  });
  return found;
}
