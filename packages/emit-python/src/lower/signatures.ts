import type { Documentation, Graph, Parameter, Signature, Type } from "@typeferry/model";
import { argumentNames } from "../naming/members.ts";
import { keyOf, NONE, OBJECT, union } from "../syntax/build.ts";
import type { Argument, Def } from "../syntax/tree.ts";
import { step, type UseSite } from "./context.ts";
import { docOf } from "./docs.ts";
import { declareParameters, mentions } from "./parameters.ts";
import { lowerType } from "./types.ts";

/** Comparing overloads is quadratic. Beyond this many, all are taken to overlap. */
const MAX_COMPARED = 64;

/** One `def` for each distinct signature. `finish` makes a method or a function of it. */
export function lowerOverloads(
  sources: readonly (Documentation & { signature: Signature })[],
  site: UseSite,
  finish: (def: Def, source: Signature) => void,
): Def[] {
  const distinct = new Map<string, Overload>();
  for (const source of sources) {
    const parameters = spread(source.signature.parameters, site.context.graph);
    const def = lowerSignature({ ...source.signature, parameters }, site);
    const key = def.arguments
      .map((each) => `${each.name[0] === "*"}${each.optional}${each.type && keyOf(each.type)}`)
      .join();
    if (distinct.has(key)) continue;
    def.doc = docOf(source);
    finish(def, source.signature);
    distinct.set(key, { def, parameters });
  }
  const overloads = [...distinct.values()];
  if (overloads.length > 1) {
    for (const { def } of overloads) def.decorators.unshift("overload");
    excuseOverlaps(overloads, site.context.graph);
  }
  return overloads.map((overload) => overload.def);
}

interface Overload {
  def: Def;
  parameters: Parameter[];
}

/** Parameters as Python passes them: a rest tuple is spread, and a rest has the type of one item. */
function spread(parameters: readonly Parameter[], graph: Graph): Parameter[] {
  return parameters.flatMap((parameter): Parameter[] => {
    if (parameter.name === "this") return [];
    if (!parameter.rest) return [parameter];
    const all = graph.resolve(parameter.type);
    if (all.kind === "array") return [{ ...parameter, type: all.element }];
    if (all.kind === "tuple" && !all.elements.slice(0, -1).some((element) => element.rest)) {
      return all.elements.map((element) => ({ name: parameter.name, ...element }));
    }
    const isAny = all.kind === "unresolved" || (all.kind === "primitive" && all.name === "any");
    return [{ ...parameter, type: isAny ? all : { kind: "primitive", name: "unknown" } }];
  });
}

function lowerSignature(signature: Signature, outer: UseSite): Def {
  const { typeParameters } = signature;
  const { pythonic, types } = outer.context.target;
  const result = signature.returns;
  const isAsync =
    pythonic && result.kind === "library" && result.name === "Promise" && !types.has("Promise");
  const returns = (isAsync && result.arguments?.[0]) || result;
  const erased = new Set(typeParameters && pointless(signature, outer.context.graph));
  const { parameters, site } = declareParameters(
    typeParameters,
    { ...outer, inCode: true },
    erased,
  );
  const names = argumentNames(
    signature.parameters.map((parameter) => parameter.name),
    pythonic,
  );
  // `f(a = 1, b)` makes callers pass both.
  const lastRequired = signature.parameters.findLastIndex((each) => !each.optional && !each.rest);
  const lowered = signature.parameters.map((parameter, index): Argument => {
    const name = names[index] ?? "";
    const type = lowerType(parameter.type, step(site, name));
    if (parameter.rest) return { name: `*${name}`, type };
    if (!parameter.optional) return { name, type };
    return { name, type: union([type, NONE]), optional: index > lastRequired };
  });
  return {
    name: "",
    async: returns !== result,
    decorators: [],
    parameters,
    arguments: lowered,
    returns: lowerType(returns, step(site, "Result")),
  };
}

/** Type parameters that say no more than their bound does: checkers refuse them. */
function pointless(signature: Signature, graph: Graph): string[] {
  const { typeParameters = [], parameters, returns } = signature;
  const given = parameters.flatMap((parameter) => mentions(parameter.type));
  const returned = mentions(returns);
  const bare = [returns, ...parameters.map((parameter) => parameter.type)]
    .flatMap((type) => graph.alternatives(type))
    .map((type) => type.kind === "parameter" && type.name);
  return typeParameters
    .map((parameter) => parameter.name)
    .filter((name) => {
      const count = given.filter((each) => each === name).length;
      if (!bare.includes(name)) return count === 0 && !returned.includes(name);
      return count === 0 || (count === 1 && !returned.includes(name));
    });
}

/** TypeScript takes the first overload that fits, and lets later ones overlap it in any way. */
function excuseOverlaps(overloads: Overload[], graph: Graph): void {
  const overlap = (a: Overload, b: Overload): boolean =>
    mayOverlap(a.parameters, b.parameters, graph);
  const isMany = overloads.length > MAX_COMPARED;
  overloads.forEach((overload, index) => {
    const { def, parameters } = overload;
    const differs = (other: Overload): boolean =>
      keyOf(other.def.returns) !== keyOf(def.returns) || def.parameters.length > 0;
    const codes: string[] = [];
    if (
      isMany ||
      overloads.slice(0, index).some((each) => mayCover(each.parameters, parameters, graph))
    ) {
      codes.push("overload-cannot-match");
    }
    if (
      isMany ||
      overloads.slice(index + 1).some((each) => differs(each) && overlap(each, overload))
    ) {
      codes.push("overload-overlap");
    }
    if (codes.length > 0) def.pragma = `type: ignore[${codes.join(", ")}, unused-ignore]`;
  });
}

const fewest = (parameters: Parameter[]): number =>
  parameters.findLastIndex((each) => !each.optional && !each.rest) + 1;
const most = (parameters: Parameter[]): number =>
  parameters.at(-1)?.rest ? Number.POSITIVE_INFINITY : parameters.length;

function mayOverlap(left: Parameter[], right: Parameter[], graph: Graph): boolean {
  const count = Math.max(fewest(left), fewest(right));
  if (count > Math.min(most(left), most(right))) return false;
  for (let index = 0; index < count; index++) {
    const others = kindsAt(right, index, graph);
    const meets = (kind: string): boolean =>
      others.some((other) => other.startsWith(kind) || kind.startsWith(other));
    if (!kindsAt(left, index, graph).some(meets)) return false;
  }
  return true;
}

/** Whether `earlier` may take every call that `later` does. */
function mayCover(earlier: Parameter[], later: Parameter[], graph: Graph): boolean {
  if (fewest(earlier) > fewest(later) || most(earlier) < most(later)) return false;
  return later.every((_, index) => {
    const wider = kindsAt(earlier, index, graph);
    const isCovered = (kind: string): boolean =>
      kind === "" || wider.some((other) => kind.startsWith(other));
    return kindsAt(later, index, graph).every(isCovered);
  });
}

function kindsAt(parameters: Parameter[], index: number, graph: Graph): string[] {
  const { type, optional } = parameters[index] ?? parameters.at(-1) ?? {};
  const kinds = type ? graph.alternatives(type).map((each) => kindOf(each, graph)) : [""];
  return optional ? [...kinds, "none"] : kinds;
}

/** Two types may share a value in Python only if one's kind starts with the other's. */
function kindOf(type: Type, graph: Graph): string {
  if (type.kind === "literal") {
    if (typeof type.value === "string") return `string ${JSON.stringify(type.value)}`;
    const isExact = typeof type.value === "boolean" || Number.isSafeInteger(type.value);
    return isExact ? `number ${type.value};` : "number";
  }
  if (type.kind === "template") return "string";
  if (type.kind === "array" || type.kind === "tuple" || type.kind === "function") return type.kind;
  if (type.kind === "primitive") {
    if (type.name === "string") return "string";
    if (["number", "integer", "boolean"].includes(type.name)) return "number";
    return ["null", "undefined", "void"].includes(type.name) ? "none" : "";
  }
  const members = graph.membersOf(type);
  return members?.length && members.every((each) => each.kind === "property") ? "record" : "";
}

/** The implementation that Python wants after the overloads of a function. */
export function implementation(): Def {
  const rest = ["*args", "**kwargs"].map((name) => ({ name, type: OBJECT }));
  return { name: "", decorators: [], parameters: [], arguments: rest, returns: OBJECT };
}
