import type { Diagnostic } from "../diagnostic.ts";
import type { Graph } from "../graph.ts";
import { typeKey } from "../instances.ts";
import type {
  Documentation,
  Location,
  Member,
  Method,
  Parameter,
  Property,
  Signature,
  Type,
} from "../types.ts";
import { withDescribedParts } from "./descriptions.ts";
import { notACall, unknownParamsTag } from "./diagnostics.ts";
import {
  hasCallback,
  isObject,
  obstacleIn,
  parametersOfTuple,
  resultOf,
  spread,
  takesAnything,
  withNullItems,
  withoutUndefined,
} from "./payloads.ts";
import type { Call } from "./types.ts";

/** What a comment says of a call, or of all the calls inside a service or a group. */
export interface Tags {
  documentation: Documentation;
  structure: "positional" | "named" | undefined;
  isNotification: boolean;
}

/** How far the reading of a service has come. */
export interface Position {
  graph: Graph;
  diagnostics: Diagnostic[];
  /** The wire name of the group, with its final dot. */
  prefix: string;
  inherited: Tags;
  /** The types of the service and of the groups around, to notice one that holds itself. */
  enclosing: readonly string[];
  /** How many more groups may be read. Types that hold each other have very many paths. */
  budget: { groups: number };
}

type Shape = Pick<Call, "kind" | "structure" | "parameters"> & { returns: Type | undefined };

/** A generic group can hold ever new instances of itself. */
const MAX_DEPTH = 8;

const TAG = /```[\s\S]*?```|`[^`\n]*`|(?<!\S)@(?:notification(?!\S)|params(?!\S)[ \t]*(\S*))/g;

export function readTags(
  { description = "", deprecated, location }: Documentation & { location: Location },
  inherited: Tags | undefined,
  diagnostics: Diagnostic[],
): Tags {
  let { structure, isNotification = false } = inherited ?? {};
  const text = description.replace(TAG, (whole, word: string | undefined) => {
    if (whole.startsWith("`")) return whole;
    if (word === undefined) isNotification = true;
    else if (word === "positional" || word === "named") structure = word;
    else diagnostics.push(unknownParamsTag(word, location));
    return word === undefined || word === structure ? "" : whole;
  });
  const documentation = {
    ...(text.trim() && { description: text.trim() }),
    ...(deprecated !== undefined && { deprecated }),
  };
  return { documentation, structure, isNotification };
}

/** The calls among `members`, and those in the groups among them. Each other member gets a warning. */
export function callsOf(members: readonly Member[], position: Position): Call[] {
  const { prefix, diagnostics } = position;
  const named = new Map<string, (Property | Method)[]>();
  for (const member of members) {
    if (member.kind === "property" || member.kind === "method") {
      if (!member.static) named.set(member.name, [...(named.get(member.name) ?? []), member]);
    } else if (member.kind !== "constructor") {
      const name = prefix + (member.kind === "index" ? `[${member.name}]` : "()");
      diagnostics.push(notACall(name, "has no name to call it by", member.location));
    }
  }
  const amongMethods = members.some(
    (each) =>
      each.kind === "method" || (each.kind === "property" && position.graph.isCode(each.type)),
  );
  return [...named].flatMap(([key, overloads]) => {
    const member = overloads[0] as Property | Method;
    const found =
      overloads.length > 1 ? "has several signatures" : readMember(member, position, amongMethods);
    if (typeof found !== "string") return found;
    diagnostics.push(notACall(prefix + key, found, member.location));
    return [];
  });
}

/**
 * The calls that a member stands for, or the reason why it is none. Among methods, a tuple or an
 * object with only half of an entry is more likely data.
 */
function readMember(
  member: Property | Method,
  position: Position,
  amongMethods: boolean,
): Call[] | string {
  const { graph, prefix, diagnostics, enclosing } = position;
  const { location } = member;
  const tags = readTags(member, position.inherited, diagnostics);
  const finish = (shape: Shape | string): Call[] | string => {
    const call = typeof shape === "string" ? shape : checked(graph, shape);
    if (typeof call === "string") return call;
    const name = prefix + member.name;
    return [withDescribedParts({ name, ...call, ...tags.documentation, location })];
  };
  if (member.kind === "method") {
    if (member.symbol) return "has no name to call it by";
    return finish(fromSignature(graph, member.signature, tags, member.procedure));
  }
  const [type, ...others] = graph
    .alternatives(member.type)
    .filter((each) => !graph.includesUndefined(each));
  if (!type || others.length > 0) return "is no method";
  if (type.kind === "function") return finish(fromSignature(graph, type.signature, tags));
  // The DevTools protocol lists its events as `"Page.loaded": [LoadedEvent]`.
  const mayBeHalf = !amongMethods || tags.isNotification;
  if (type.kind === "tuple" && mayBeHalf) return finish(fromEntry(graph, type, undefined, tags));
  const members = graph.membersOf(type) ?? [];
  const signatures = members.flatMap((each) => (each.kind === "call" ? each.signature : []));
  if (signatures.length > 1) return "has several signatures";
  if (signatures[0]) return finish(fromSignature(graph, signatures[0], tags));

  const [params, result] = [
    entryPart(graph, members, "params", "paramsType"),
    entryPart(graph, members, "result", "returnType"),
  ];
  if (mayBeHalf ? params || result : params && result)
    return finish(fromEntry(graph, params, result, tags));
  const key = typeKey(type);
  if (enclosing.includes(key) || enclosing.length > MAX_DEPTH) return "holds itself";
  if (position.budget.groups-- <= 0) return "is one of too many nested groups";
  const inner: Position = {
    ...position,
    diagnostics: [],
    prefix: `${prefix}${member.name}.`,
    inherited: tags,
    enclosing: [...enclosing, key],
  };
  const calls = callsOf(members, inner);
  const isData = members.every((each) => each.kind !== "method");
  if (calls.length === 0 && isData) return "is no method";
  diagnostics.push(...inner.diagnostics);
  return calls;
}

/** The type under one of `keys`, in an entry of a map. */
function entryPart(graph: Graph, members: Member[], ...keys: string[]): Type | undefined {
  // A group may have a method called `result`, beside others.
  if (members.some((each) => each.kind !== "property" || !graph.isData(each))) return undefined;
  const found = (members as Property[]).find(({ name }) => keys.includes(name));
  if (!found?.optional) return found?.type;
  return { kind: "union", members: [found.type, { kind: "primitive", name: "undefined" }] };
}

function fromSignature(
  graph: Graph,
  signature: Signature,
  tags: Tags,
  procedure?: Method["procedure"],
): Shape | string {
  if (procedure === "subscription") return "is a subscription";
  if (signature.typeParameters?.length) return "is generic";
  const parameters = spread(graph, signature.parameters);
  const { returns } = signature;
  if (procedure) {
    const inputs = parameters.map((each) =>
      takesAnything(graph, each.type) ? { ...each, optional: true as const } : each,
    );
    return { kind: procedure, structure: "whole", parameters: inputs, returns };
  }
  const structure = structureOf(graph, parameters, tags);
  return { kind: tags.isNotification ? "notification" : "request", structure, parameters, returns };
}

function fromEntry(
  graph: Graph,
  params: Type | undefined,
  returns: Type | undefined,
  tags: Tags,
): Shape {
  const kind = returns && !tags.isNotification ? "request" : "notification";
  const tuple = params && graph.resolve(params);
  if (tuple?.kind !== "tuple") {
    const parameters = params ? [{ name: "params", type: params }] : [];
    return { kind, structure: "whole", parameters, returns };
  }
  const parameters = parametersOfTuple(tuple);
  const structure = structureOf(graph, parameters, tags);
  if (structure === "whole" && parameters[0])
    parameters[0].name = tuple.elements[0]?.name ?? "params";
  return { kind, structure, parameters, returns };
}

function structureOf(graph: Graph, parameters: Parameter[], tags: Tags): Call["structure"] {
  const [only, ...others] = parameters;
  const isOneObject = only && others.length === 0 && !only.rest && isObject(graph, only.type);
  return isOneObject && tags.structure !== "positional"
    ? "whole"
    : (tags.structure ?? "positional");
}

function checked(
  graph: Graph,
  { kind, structure, returns, ...shape }: Shape,
): Pick<Call, "kind" | "structure" | "parameters" | "result"> | string {
  const parameters = withoutUndefined(graph, shape.parameters, structure === "positional").map(
    (each) => ({ ...each, type: withNullItems(graph, each.type) }),
  );
  for (const [index, { type, rest }] of parameters.entries()) {
    const obstacle = obstacleIn(graph, type);
    if (obstacle) return `takes ${obstacle}`;
    if (hasCallback(graph, type)) return "takes an object that must hold a function";
    if (rest && structure === "named") return "has a rest parameter, which cannot go by name";
    if (rest && (type.kind !== "array" || index < parameters.length - 1))
      return "has a rest parameter that is no plain array at the end";
  }
  const result = kind === "notification" ? undefined : returns && resultOf(graph, returns);
  const obstacle = result && obstacleIn(graph, result);
  if (obstacle) return `returns ${obstacle}`;
  return {
    kind,
    structure: parameters.length === 0 ? "positional" : structure,
    parameters,
    ...(result && { result: withNullItems(graph, result) }),
  };
}
