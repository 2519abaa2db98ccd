import type { Graph } from "../graph.ts";
import { typeKey } from "../instances.ts";
import type { Member, Parameter, TupleType, Type } from "../types.ts";

const PROMISES = new Set(["Promise", "PromiseLike"]);
const STREAM = /^(?:Async(?:Itera|Generator)|Generator|(?:Iterable)?Iterator|\w*Stream$|Readable$)/;
const NULL: Type = { kind: "primitive", name: "null" };

const isNothing = (type: Type): boolean =>
  type.kind === "primitive" && ["undefined", "void", "never"].includes(type.name);

const isUndefined = (type: Type): boolean => type.kind === "primitive" && type.name === "undefined";

function unionOf(members: Type[], original: Type): Type | undefined {
  const { constraints } = original;
  if (members.length <= 1 && (!constraints || !members[0])) return members[0];
  return { kind: "union", members, ...(constraints && { constraints }) };
}

/** `type` with some of its alternatives replaced. An alias that holds none of them stays as it is. */
function replace(
  graph: Graph,
  type: Type,
  change: (alternative: Type) => Type[] | undefined,
  enclosing: readonly Type[] = [],
): Type | undefined {
  const plain = graph.unalias(type);
  // As in `type Later = string | Promise<Later>`.
  if (enclosing.includes(plain)) return undefined;
  const parts = plain.kind === "union" ? plain.members : change(plain);
  if (!parts) return type;
  const changed = parts.map((part) => replace(graph, part, change, [...enclosing, plain]));
  if (plain.kind === "union" && changed.every((part, at) => part === parts[at])) return type;
  // `T | Promise<T>` is one type once it is awaited.
  const distinct = new Map(
    changed.flatMap((part) => (part ? [[typeKey(part), part] as const] : [])),
  );
  return unionOf([...distinct.values()], type.constraints ? type : plain);
}

/** `type` without `undefined` and `void`, unless nothing is left. */
function defined(graph: Graph, type: Type): Type | undefined {
  return replace(graph, type, (each) => (isNothing(each) ? [] : undefined));
}

/** What a call that returns `type` puts in its reply, where `undefined` travels as null. */
export function resultOf(graph: Graph, type: Type): Type | undefined {
  const awaited = replace(graph, type, (each) => promised(graph, each));
  const result = awaited && defined(graph, awaited);
  return result && graph.includesUndefined(awaited) ? orNull(result) : result;
}

/** Also sees through `interface Thenable<T> extends PromiseLike<T> {}`. */
function promised(graph: Graph, type: Type): Type[] | undefined {
  if (type.kind === "library") return PROMISES.has(type.name) ? type.arguments : undefined;
  if (type.kind !== "reference") return undefined;
  const declaration = graph.get(type.id);
  const bases = (declaration.kind === "interface" && declaration.extends) || [];
  const [value] = bases.flatMap((base) => promised(graph, graph.unalias(base)) ?? []);
  if (value?.kind !== "parameter" || declaration.kind !== "interface") return value && [value];
  const at = declaration.typeParameters?.findIndex(({ name }) => name === value.name) ?? 0;
  return type.arguments?.slice(at, at + 1);
}

const orNull = (type: Type): Type => ({ kind: "union", members: [type, NULL] });

/** JSON has null for each `undefined` in an array, as in the result of `getMany(): (T | undefined)[]`. */
export function withNullItems(graph: Graph, type: Type): Type {
  const changed = replace(graph, type, (each) => {
    if (each.kind !== "array" || !graph.alternatives(each.element).some(isUndefined))
      return undefined;
    const present = defined(graph, each.element);
    return [{ ...each, element: present ? orNull(present) : NULL }];
  });
  return changed ?? type;
}

export function parametersOfTuple({ elements }: TupleType): Parameter[] {
  return elements.map(({ name, type, optional, rest }, index) => ({
    name: name ?? `arg${index}`,
    type: rest ? { kind: "array", element: type } : type,
    ...(optional && { optional }),
    ...(rest && { rest }),
  }));
}

/** A signature's parameters, with `...args: [a: A, b: B]` spelt out and `this` left out. */
export function spread(graph: Graph, parameters: readonly Parameter[]): Parameter[] {
  return parameters.flatMap((parameter) => {
    if (!parameter.rest) return parameter.name === "this" ? [] : parameter;
    const type = graph.resolve(parameter.type);
    if (type.kind === "tuple") return parametersOfTuple(type);
    return {
      ...parameter,
      type: takesAnything(graph, type) ? { kind: "array", element: type } : type,
    };
  });
}

/**
 * Takes `undefined` out of the types. A parameter that had it may be left out, except before a
 * required one in an array, where JSON has null in its place.
 */
export function withoutUndefined(
  graph: Graph,
  parameters: readonly Parameter[],
  isArray: boolean,
): Parameter[] {
  const mayBeAbsent = ({ optional, rest, type }: Parameter): boolean =>
    optional || rest || graph.includesUndefined(type) || !defined(graph, type);
  const lastRequired = isArray ? parameters.findLastIndex((each) => !mayBeAbsent(each)) : -1;
  const lastUseful = parameters.findLastIndex(({ type }) => defined(graph, type));
  return parameters.slice(0, lastUseful + 1).map((parameter, at) => {
    if (parameter.rest || !mayBeAbsent(parameter)) return parameter;
    const type = defined(graph, parameter.type);
    const { name } = parameter;
    if (at < lastRequired) return { name, type: type ? orNull(type) : NULL };
    return { name, type: type ?? NULL, optional: true };
  });
}

/** Whether each of its values is a JSON object. */
export function isObject(graph: Graph, type: Type): boolean {
  const present = graph.alternatives(type).filter((each) => !isNothing(each));
  const isOne = (each: Type): boolean =>
    each.kind === "primitive"
      ? each.name === "object" || each.name === "nonNull"
      : graph.membersOf(each) !== undefined;
  return present.length > 0 && present.every(isOne);
}

export const takesAnything = (graph: Graph, type: Type): boolean =>
  graph
    .alternatives(type)
    .some((each) => each.kind === "primitive" && ["any", "unknown"].includes(each.name));

/** Whether each of its values needs a function as one of its properties, such as `onDone`. */
export function hasCallback(graph: Graph, type: Type): boolean {
  const isCallback = (member: Member): boolean =>
    member.kind === "property" &&
    !member.static &&
    !graph.mayBeAbsent(member) &&
    graph.alternatives(member.type).every(({ kind }) => kind === "function");
  const alternatives = graph.alternatives(type);
  return (
    alternatives.length > 0 && alternatives.every((each) => graph.membersOf(each)?.some(isCallback))
  );
}

/** What kind of thing `type` is, if that is something that JSON cannot carry. */
export function obstacleIn(graph: Graph, type: Type): string | undefined {
  for (const each of graph.alternatives(type)) {
    if (graph.isCode(each)) return "a function";
    if (each.kind === "library" && STREAM.test(each.name)) return "a stream";
    if (promised(graph, each)) return "a promise";
    if (each.kind === "array" && graph.isCode(each.element)) return "functions";
    const members = graph.membersOf(each) ?? [];
    const isCode = members.map((member) =>
      member.kind === "property" ? !graph.isData(member) : member.kind !== "index",
    );
    const streams = members.some(
      (member) => member.kind === "method" && member.name === "subscribe",
    );
    if (streams) return "a stream";
    if (isCode.length > 0 && isCode.every(Boolean)) return "an object of methods";
  }
  return undefined;
}
