import type { Type } from "@typeferry/model";
import {
  type Type as CheckerType,
  IndexKind,
  type IntersectionType,
  TypeFlags,
} from "typescript/sync";
import { primitive } from "../written/type.ts";
import { convert } from "./convert.ts";
import { convertObject } from "./object.ts";
import type { Site } from "./site.ts";
import { convertTemplate } from "./template.ts";

const PATTERNS = TypeFlags.TemplateLiteral | TypeFlags.StringMapping;

/** Objects are merged. Beside anything else an object is a brand, which the wire does not carry. */
export function convertIntersection(site: Site, type: IntersectionType): Type {
  const { checker, context } = site;
  if (type.getReducedType().flags & TypeFlags.Never) return primitive("never");
  const parts = type.getTypes();
  const present = parts.filter(
    ({ flags }) => !(flags & (TypeFlags.Object | TypeFlags.NonPrimitive)),
  );
  if (present.some(({ flags }) => flags & TypeFlags.Instantiable & ~PATTERNS))
    return context.gap("generic", site.node);
  const patterns = present.filter(({ flags }) => flags & PATTERNS);
  if (patterns.length > 1) return convertTemplate(patterns) ?? context.gap("generic", site.node);
  if (present[0])
    return convert(site, present.find((part) => part.isLiteralType()) ?? patterns[0] ?? present[0]);
  const lists = parts.filter((part) => part.isTupleType() || checker.isArrayType(part));
  if (lists.length > 0) return convertLists(site, type, lists);
  const platform = parts.find((part) => {
    const symbol = part.getSymbol();
    return symbol && context.names.ofSymbol(symbol).kind === "library";
  });
  return platform
    ? convert(site, platform)
    : context.instances.of(site, type, (inner) => convertObject(inner, type));
}

function convertLists(site: Site, type: IntersectionType, lists: CheckerType[]): Type {
  const { checker, context } = site;
  const narrowest = lists.find((list) =>
    lists.every((other) => list === other || checker.isTypeAssignableTo(list, other)),
  );
  const tuple = lists.find((list) => list.isTupleType());
  const element =
    narrowest || tuple ? undefined : checker.getIndexTypeOfType(type, IndexKind.Number);
  if (element)
    return context.instances.of(site, type, (inner) => ({
      kind: "array",
      element: convert(inner, element),
    }));
  const list = narrowest ?? (tuple as CheckerType);
  // `T[] & { 0: T }` is the usual way to say that a list is not empty.
  let minItems = 0;
  while (!list.isTupleType() && checker.getPropertyOfType(type, String(minItems))) minItems++;
  const converted = convert(site, list);
  return minItems > 0 ? { ...converted, constraints: { minItems } } : converted;
}
