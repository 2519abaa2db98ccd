import {
  type Declaration,
  forEachType,
  Graph,
  type Member,
  type Model,
  referencedId,
  type Type,
  type VariableDeclaration,
} from "@typeferry/model";
import { knownValue } from "../lower/values.ts";
import { findMachinery, isData } from "./machinery.ts";

/**
 * The model without what means nothing to a Python program: functions, variables with no known
 * value, generics that only compute types, and the classes and callbacks that belong to another package's machinery. What a
 * remaining type uses stays, and so does all that the user asked for by name.
 */
export function selectDeclarations(model: Model, dataOnly: boolean): Model {
  if (model.narrowed) return model;
  const graph = new Graph(model);
  const isMachinery = findMachinery(model, graph, dataOnly);
  const isWanted = (declaration: Declaration): boolean => {
    if (declaration.kind === "function") return false;
    if (declaration.kind === "variable") return knownValue(declaration) !== undefined;
    return declaration.kind === "enum" || !isMachinery(declaration);
  };

  const roots = model.roots.filter((id) => isWanted(graph.get(id)));
  const reached = new Set(roots);
  for (const id of reached) {
    const declaration = graph.get(id);
    // A constant is written as its value, so its type is not needed.
    if (declaration.kind === "variable" && declaration.type.kind !== "literal") continue;
    forEachType(dataOnly ? dataOf(declaration, graph) : declaration, (type) => {
      const used = referencedId(type);
      if (used !== undefined) reached.add(used);
    });
  }
  const declarations = model.declarations
    .filter(({ id }) => reached.has(id))
    .map((each) =>
      each.kind === "variable" && each.type.kind !== "literal" ? untyped(each) : each,
    )
    .map((each) => (dataOnly ? dataOf(each, graph) : each));
  return { ...model, roots, declarations };
}

/** An interface whose methods name no other type, since a model has no use for them. */
function dataOf(declaration: Declaration, graph: Graph): Declaration {
  if (declaration.kind !== "interface") return declaration;
  if (declaration.members.every((member) => isData(member, graph))) return declaration;
  const signature = { parameters: [], returns: UNKNOWN };
  const members = declaration.members.map((member): Member => {
    if (member.kind === "index") return member;
    if (member.kind !== "property") return { ...member, signature };
    return graph.isCode(member.type)
      ? { ...member, type: { kind: "function", signature } }
      : member;
  });
  return { ...declaration, members };
}

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };

/** The constant with `unknown` for its type, except that tuples keep their shape. */
function untyped(variable: VariableDeclaration): VariableDeclaration {
  const bare = (type: Type): Type =>
    type.kind === "tuple"
      ? { kind: "tuple", elements: type.elements.map((each) => ({ type: bare(each.type) })) }
      : UNKNOWN;
  return { ...variable, type: bare(variable.type) };
}
