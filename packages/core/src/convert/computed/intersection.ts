import type { Type } from "@typeferry/model";
import { type IntersectionType, TypeFlags } from "typescript/sync";
import { primitive } from "../written/type.ts";
import { convertConjunction, isPlatform, OBJECTS, PATTERNS } from "./conjunction.ts";
import { convert } from "./convert.ts";
import { asInheritance } from "./inheritance.ts";
import { convertLists, isList } from "./list.ts";
import type { Site } from "./site.ts";
import { convertTemplate } from "./template.ts";

/** The checker merges objects. Beside anything else an object is a brand, which JSON does not carry. */
export function convertIntersection(site: Site, type: IntersectionType): Type {
  const { context } = site;
  if (type.getReducedType().flags & TypeFlags.Never) return primitive("never");
  const parts = type.getTypes();
  const scalars = parts.filter(({ flags }) => !(flags & OBJECTS));
  if (scalars.some(({ flags }) => flags & TypeFlags.Instantiable & ~PATTERNS))
    return context.gap("generic", site.node);
  const patterns = scalars.filter(({ flags }) => flags & PATTERNS);
  if (patterns.length > 1) return convertTemplate(patterns) ?? context.gap("generic", site.node);
  if (scalars[0])
    return convert(site, scalars.find((part) => part.isLiteralType()) ?? patterns[0] ?? scalars[0]);
  const lists = parts.filter((part) => isList(site, part));
  const objects = parts.filter((part) => !lists.includes(part) && part.flags & TypeFlags.Object);
  if (lists.length > 0) return convertLists(site, lists, objects);
  const platform = parts.find((part) => isPlatform(site, part));
  if (!platform) return asInheritance(site, type) ?? context.instances.object(site, type);
  // Every object is an `Object`, so that one has no JSON form to put before the others'.
  const others = parts.filter((part) => part !== platform);
  return platform.getSymbol()?.name === "Object"
    ? convertConjunction(site, others)
    : convert(site, platform);
}
