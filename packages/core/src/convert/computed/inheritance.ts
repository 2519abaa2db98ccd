import type { InterfaceDeclaration, Type } from "@typeferry/model";
import type { Type as CheckerType, IntersectionType } from "typescript/sync";
import { isAlias } from "../../binder/typedefs.ts";
import { convert } from "./convert.ts";
import type { Site } from "./site.ts";

/** An intersection with fewer keys is written out, so that a reader finds them in one place. */
const MANY_KEYS = 100;

/**
 * A large intersection of interfaces with no key in common, as an interface that extends them.
 * Written out, each of React's 170 elements would repeat 270 keys.
 */
export function asInheritance(site: Site, type: IntersectionType): Type | undefined {
  const { context, node } = site;
  const known = context.derived.get(type.id);
  if (known) return { kind: "reference", id: known.id };
  // The user's alias of an intersection is the declaration itself.
  if (site.open || site.parent || isAlias(node.parent)) return undefined;
  const declared = type.getTypes().map((part) => declaredInterface(site, part));
  if (!declared.every((each) => each !== undefined)) return undefined;
  const keys = declared.flatMap((each) => each.getProperties().map(({ name }) => name));
  const isPlain = (each: CheckerType): boolean =>
    each.getIndexInfos().length +
      each.getCallSignatures().length +
      each.getConstructSignatures().length ===
    0;
  if (keys.length < MANY_KEYS || new Set(keys).size < keys.length || keys.includes("toJSON"))
    return undefined;
  if (!declared.every(isPlain) || context.dependencies.involvesConstraints(node)) return undefined;
  const namespace = context.names.scopesAt(node)[0]?.path ?? [];
  const declaration: InterfaceDeclaration = {
    kind: "interface",
    id: context.newId(node, `${site.path}:derived${context.compilation.number || ""}`),
    name: site.path,
    ...(namespace.length > 0 && { namespace }),
    location: context.compilation.locate(node),
    synthetic: true,
    members: [],
  };
  context.derived.set(type.id, declaration);
  declaration.extends = type.getTypes().map((part) => convert(site, part));
  return { kind: "reference", id: declaration.id };
}

/** The interface that a type is an instance of, if a reference can name that instance. */
function declaredInterface({ context }: Site, type: CheckerType): CheckerType | undefined {
  const symbol = type.isClassOrInterface() || type.isTypeReference() ? type.getSymbol() : undefined;
  const target = symbol && context.names.ofSymbol(symbol);
  if (target?.kind !== "entity" || context.generics.isOpen(target.entity)) return undefined;
  return type.isTypeReference() ? type.getTarget() : type;
}
