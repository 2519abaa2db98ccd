import type { PrimitiveType, ReferenceType, Type } from "@typeferry/model";
import { singular } from "../pythonic/words.ts";
import { ANY, NEVER, NONE, OBJECT, reference, STR, subscript, union } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { constrain } from "./constraints.ts";
import { nest, step, type UseSite } from "./context.ts";
import { hoistAlias } from "./hoisting.ts";
import { lowerLibrary, mappedName } from "./library.ts";
import { lowerObject } from "./objects.ts";
import { lowerFunctionType } from "./protocols.ts";
import { lowerTuple } from "./tuples.ts";
import { includes, lowerLiterals, lowerUnion } from "./unions.ts";

/** Far below what the parsers of old Pythons take, though one level may open three brackets. */
const MAX_DEPTH = 12;

export function lowerType(type: Type, site: UseSite): Expression {
  const isNested =
    type.kind !== "primitive" && type.kind !== "literal" && type.kind !== "parameter";
  if (site.depth > MAX_DEPTH && isNested) return hoistAlias(type, site);
  const lowered = lowerPlain(type, site);
  return type.constraints ? constrain(lowered, type.constraints, site) : lowered;
}

function lowerPlain(type: Type, site: UseSite): Expression {
  switch (type.kind) {
    case "primitive":
      return mappedName(type.written ?? type.name, site) ?? lowerPrimitive(type.name, site);
    case "literal":
      return lowerLiterals([type], site);
    case "template":
      return constrain(STR, { pattern: type.pattern }, site);
    case "array":
      return subscript("list", [lowerType(type.element, itemOf(site))]);
    case "tuple":
      return lowerTuple(type, site);
    case "union":
      return lowerUnion(type, site);
    case "object":
      return lowerObject(type, site);
    case "function":
      return site.context.dialect.dataOnly ? NEVER : lowerFunctionType(type, site);
    case "reference":
      return lowerReference(type, site);
    case "parameter":
      return site.scope.get(type.name) ?? OBJECT;
    case "this": {
      if (site.self) site.self.used = true;
      const { context } = site;
      const declaration = context.graph.get(type.id);
      const parameters = "typeParameters" in declaration ? declaration.typeParameters : undefined;
      const unknowns = parameters?.map((): Type => ({ kind: "primitive", name: "unknown" }));
      const outside: Type = {
        kind: "reference",
        id: type.id,
        ...(unknowns && { arguments: unknowns }),
      };
      return lowerPlain(site.self?.type ?? outside, site);
    }
    case "library":
      return lowerLibrary(type, site);
    case "unresolved":
      return mappedName(type.name, site) ?? ANY;
  }
}

/** In the pythonic style, an inline item of `lines` is named after `line`. */
function itemOf(site: UseSite): UseSite {
  const { parent, path } = site.place;
  const key = path.at(-1);
  if (key === undefined || !site.context.target.pythonic) return nest(site, "Item");
  return { ...nest(site), place: { parent, path: path.with(-1, singular(key)) } };
}

function lowerPrimitive(name: PrimitiveType["name"], site: UseSite): Expression {
  switch (name) {
    case "string":
      return STR;
    case "null":
      return NONE;
    case "any":
      return ANY;
    case "unknown":
      return OBJECT;
    case "never":
      return NEVER;
    case "undefined":
    case "void":
      return site.inCode ? NONE : NEVER;
    case "symbol":
      return site.inCode ? OBJECT : NEVER;
    case "object":
      if (site.inCode) return OBJECT;
      return union([subscript("dict", [STR, OBJECT]), subscript("list", [OBJECT])]);
    default:
      return site.context.dialect.primitive(name, site);
  }
}

function lowerReference(type: ReferenceType, site: UseSite): Expression {
  const { declared, specializations, graph } = site.context;
  const target = declared.get(type.id);
  if (!target) return OBJECT;
  const lowered =
    specializations.lower(type, site) ?? reference(target, lowerArguments(type, site));
  // An alias is lowered for JSON, which has no `undefined`.
  if (site.inCode && target.kind === "alias" && includes(graph, type, "undefined")) {
    return includes(graph, type, "null") ? lowered : union([lowered, NONE]);
  }
  return lowered;
}

export function lowerArguments(
  { id, arguments: types }: ReferenceType,
  site: UseSite,
): Expression[] {
  if (!types) return [];
  const { declared, graph, shapes } = site.context;
  const declaration = graph.get(id);
  if (shapes.mapped(declaration)) return [];
  const target = declared.get(id);
  const isProtocol = target?.kind === "class" && target.role === "protocol";
  const inner = { ...nest(site, "Item"), inCode: site.inCode || isProtocol };
  const parameters = "typeParameters" in declaration ? declaration.typeParameters : undefined;
  return types.map((type, index) => {
    const name = types.length > 1 ? parameters?.[index]?.name : undefined;
    return lowerType(type, name ? step(inner, name) : inner);
  });
}
