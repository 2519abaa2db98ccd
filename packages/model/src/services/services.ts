import { type Diagnostic, nearest } from "../diagnostic.ts";
import { Graph } from "../graph.ts";
import { defaultArguments, typeKey } from "../instances.ts";
import { qualifiedName } from "../names.ts";
import { normalize } from "../normalize/normalize.ts";
import { forEachType, referencedId } from "../traverse.ts";
import type { Declaration, Model, Property, Type } from "../types.ts";
import { callsOf, readTags } from "./calls.ts";
import { emptyService, notACall, unknownService } from "./diagnostics.ts";
import type { Call, Service } from "./types.ts";

const MAX_GROUPS = 10_000;

/**
 * The table of calls of each named service. Its types refer to the declarations of
 * `normalize(model)`. A name may leave out its namespaces. Without names, the services are those
 * roots that hold nothing but calls, and that are no part of another.
 */
export function readServices(
  source: Model,
  names?: readonly string[],
): { services: Service[]; diagnostics: Diagnostic[] } {
  const model = normalize(source);
  const graph = new Graph(model);
  const diagnostics: Diagnostic[] = [];
  const isType = ({ kind }: Declaration): boolean => kind === "interface" || kind === "alias";
  const roots = model.roots.map((id) => graph.get(id)).filter(isType);
  const types = [...roots, ...model.declarations.filter(isType)];
  const chosen = names?.flatMap((name) => {
    const found =
      types.find((each) => qualifiedName(each) === name) ??
      types.find((each) => qualifiedName(each).endsWith(`.${name}`));
    if (!found) diagnostics.push(unknownService(name, nearest(name, types.map(qualifiedName))));
    return found ?? [];
  });
  const services = [...new Set(chosen ?? detect(roots, graph))].flatMap((declaration) => {
    const service = readService(declaration, graph, diagnostics);
    if (service.calls.length > 0) return service;
    diagnostics.push(emptyService(qualifiedName(declaration), declaration.location));
    return [];
  });
  return { services, diagnostics };
}

function typeOf(declaration: Declaration): Type {
  const parameters = "typeParameters" in declaration ? declaration.typeParameters : undefined;
  const type: Type = { kind: "reference", id: declaration.id };
  return parameters ? { ...type, arguments: defaultArguments(parameters) } : type;
}

function readService(declaration: Declaration, graph: Graph, diagnostics: Diagnostic[]): Service {
  const inherited = readTags(declaration, undefined, diagnostics);
  const members = graph.membersOf(typeOf(declaration)) ?? [];
  const enclosing = [typeKey(graph.resolve(typeOf(declaration)))];
  const calls = new Map<string, Call>();
  const budget = { groups: MAX_GROUPS };
  const position = { graph, diagnostics, prefix: "", inherited, enclosing, budget };
  for (const call of callsOf(members, position)) {
    if (!calls.has(call.name)) calls.set(call.name, call);
    else diagnostics.push(notACall(call.name, "is the name of an earlier call", call.location));
  }
  const { name } = declaration;
  return { name, declaration, ...inherited.documentation, calls: [...calls.values()] };
}

function detect(roots: Declaration[], graph: Graph): Declaration[] {
  const candidates = roots.filter(
    (declaration) =>
      looksLikeService(graph, typeOf(declaration), 0) &&
      readService(declaration, graph, []).calls.length > 0,
  );
  const parts = new Set<string | undefined>();
  for (const declaration of candidates) {
    forEachType(declaration, (type) => {
      if (referencedId(type) !== declaration.id) parts.add(referencedId(type));
    });
  }
  return candidates.filter(({ id }) => !parts.has(id));
}

/**
 * Whether `type` holds no plain data, and near its top something that can only be a call. A tuple,
 * or an object with only a `result`, counts as a call only in a service that is named.
 */
function looksLikeService(graph: Graph, type: Type, depth: number): boolean {
  const members = graph.membersOf(type) ?? [];
  const data = members
    .filter((each) => each.kind === "property")
    .filter((each) => graph.isData(each));
  const has = (...keys: string[]): boolean => data.some(({ name }) => keys.includes(name));
  const mayBeCall = (property: Property): boolean =>
    graph.membersOf(property.type) !== undefined || graph.resolve(property.type).kind === "tuple";
  if (depth > 0 && has("params", "paramsType") && has("result", "returnType")) return true;
  if (depth > 3 || !data.every(mayBeCall)) return false;
  return (
    members.some(
      (each) => each.kind === "method" || (each.kind === "property" && graph.isCode(each.type)),
    ) || data.some((each) => looksLikeService(graph, each.type, depth + 1))
  );
}
