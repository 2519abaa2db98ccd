import {
  type Declaration,
  forEachType,
  type Graph,
  type Member,
  type Model,
  referencedId,
  type Type,
} from "@typeferry/model";
import { holds } from "../lower/parameters.ts";
import { packageOf } from "../naming/files.ts";

/**
 * Gives a test for the types that serve TypeScript programs alone:
 *
 * - generics that compute a type, such as `DeepPartial<T>`, whose uses are resolved;
 * - what another package exports, unless it is data through and through;
 * - the classes and callbacks that are built on those;
 * - where only data is written, what has no data or wraps an object of the JavaScript runtime.
 */
export function findMachinery(
  model: Model,
  graph: Graph,
  dataOnly: boolean,
): (declaration: Declaration) => boolean {
  const packages = new Set(model.sources.map(packageOf));
  const isForeign = ({ location }: Declaration): boolean => !packages.has(packageOf(location.file));
  const foreign = model.declarations.filter(isForeign);
  const users = foreign.length > 0 ? usersOf(model) : new Map();
  const acting = foreign.filter((each) => hasBehaviour(each, graph));
  const leadsToBehaviour = withUsers(acting, users);
  const leadsToComputation = withUsers(foreign.filter(holdsComputation), users);
  const extendsForeignClass = (declaration: Declaration): boolean =>
    declaration.kind === "interface" &&
    declaration.class === true &&
    (declaration.extends ?? []).some(
      (base) => base.kind === "reference" && isForeign(graph.get(base.id)),
    );

  return (declaration) => {
    const { id } = declaration;
    const type: Type = { kind: "reference", id };
    if (
      declaration.kind === "alias" &&
      declaration.typeParameters &&
      holds(declaration.type, isComputed)
    )
      return true;
    if (isForeign(declaration)) return leadsToBehaviour.has(id);
    if (graph.isCode(type)) return dataOnly || leadsToBehaviour.has(id);
    const members = graph.membersOf(type) ?? [];
    if (extendsForeignClass(declaration) && leadsToBehaviour.has(id)) return true;
    const data = members.filter((member) => isData(member, graph));
    if (data.length === members.length) return false;
    if (leadsToComputation.has(id)) return true;
    return (
      dataOnly &&
      (data.length === 0 ||
        data.some((each) => "type" in each && isRuntimeObject(each.type, graph)))
    );
  };
}

export function isData(member: Member, graph: Graph): boolean {
  return member.kind === "index" || (member.kind === "property" && graph.isData(member));
}

function isRuntimeObject(type: Type, graph: Graph): boolean {
  return graph.resolve(type).kind === "library";
}

function isComputed(type: Type): boolean {
  return type.kind === "unresolved" && type.reason !== "missing";
}

function holdsComputation(declaration: Declaration): boolean {
  let found = false;
  forEachType(declaration, (type) => {
    found ||= isComputed(type);
  });
  return found;
}

/** A class with `toJSON` counts as its JSON form. */
function hasBehaviour(declaration: Declaration, graph: Graph): boolean {
  if (declaration.kind !== "interface" && declaration.kind !== "alias") return false;
  if (declaration.kind === "interface" && declaration.wire) return false;
  let found =
    declaration.kind === "interface" &&
    (declaration.class === true || declaration.members.some((each) => !isData(each, graph)));
  forEachType(declaration, (type) => {
    found ||=
      type.kind === "function" ||
      (type.kind === "object" && type.members.some((each) => !isData(each, graph)));
  });
  return found;
}

function usersOf(model: Model): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const declaration of model.declarations) {
    forEachType(declaration, (type) => {
      const used = referencedId(type);
      if (used === undefined) return;
      const known = users.get(used);
      if (known) known.push(declaration.id);
      else users.set(used, [declaration.id]);
    });
  }
  return users;
}

function withUsers(declarations: Declaration[], users: ReadonlyMap<string, string[]>): Set<string> {
  const found = new Set(declarations.map(({ id }) => id));
  for (const id of found) for (const user of users.get(id) ?? []) found.add(user);
  return found;
}
