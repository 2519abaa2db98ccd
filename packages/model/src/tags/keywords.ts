import type { Graph } from "../graph.ts";
import { keyPattern } from "../keys.ts";
import { bind, constrainLike, substitute } from "../substitute.ts";
import type { Constraints, JsonValue, Location, Member, ObjectType, Type } from "../types.ts";
import { parseValue } from "./block-tags.ts";

/** JSON Schema's keywords, as tags give them. */
type Keywords = Record<string, JsonValue>;

export interface Surroundings {
  graph: Graph;
  location: Location;
  /** Applies the tags inside a type that was taken from the graph. */
  prepare(type: Type): Type;
  /** Hears of a keyword that cannot be used. */
  refuse(keyword: string, problem: string): void;
}

const LIMITS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];
const COUNTS = ["minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties"];
const NOTES = ["description", "title", "default", "examples"];
const UNKNOWN: Type = { kind: "primitive", name: "unknown" };
const NULL: Type = { kind: "primitive", name: "null" };
/** A tag reaches through this many arrays and records, which ends it in a recursive type. */
const DEEPEST = 6;

/** `@TJS-type integer` and `@asType integer` are `type`, and `@items.minimum` is inside `items`. */
export function keywordsOf(tags: Readonly<Record<string, string>>): Keywords {
  const keywords: Keywords = Object.create(null);
  for (const [tag, text] of Object.entries(tags)) {
    const path = tag === "asType" ? ["type"] : tag.replace(/^TJS-/, "").split(".");
    const last = path.pop() as string;
    let holder = keywords;
    for (const key of path) {
      if (!isKeywords(holder[key])) holder[key] = Object.create(null);
      holder = holder[key] as Keywords;
    }
    const isText = last === "pattern" || last === "format" || (last === "type" && text === "null");
    holder[last] = isText ? text : text === "" ? true : (parseValue(text) ?? text);
  }
  return keywords;
}

/** The type that a schema generator would describe, for `type` under these keywords. */
export function applyKeywords(type: Type, keywords: Keywords, around: Surroundings): Type {
  const { type: wanted, items, additionalProperties, nullable, enum: listed, ...rest } = keywords;
  let result = wanted === undefined ? type : retype(type, [wanted].flat(), around);
  if (Array.isArray(listed) && listed.every((each) => each === null || typeof each !== "object")) {
    const members = listed.map(
      (value): Type =>
        value === null ? NULL : { kind: "literal", value: value as string | number | boolean },
    );
    result = { kind: "union", members: [...members, ...absentPart(result, around.graph)] };
  } else if (listed !== undefined) around.refuse("enum", "needs a list of plain values");

  const change = (keyword: string, edit: (part: Type) => Type | undefined): void => {
    const edited = editParts(result, around, edit);
    if (edited) result = edited;
    else around.refuse(keyword, "does not fit this type");
  };
  if (isKeywords(items)) {
    change("items", (part) => {
      if (part.kind !== "array") return undefined;
      return { ...part, element: applyKeywords(part.element, items, around) };
    });
  } else if (items !== undefined) around.refuse("items", "needs an object of keywords");
  if (additionalProperties !== undefined) {
    change("additionalProperties", (part) => {
      const members = membersOf(part, around);
      if (!members) return undefined;
      const own = withOtherKeys(members, members, additionalProperties, around);
      return constrainLike({ kind: "object", members: own }, part);
    });
  }
  const constraints = constraintsOf(rest, around);
  if (constraints) result = constrainLike(result, { ...UNKNOWN, constraints });
  return nullable === true ? { kind: "union", members: [result, NULL] } : result;
}

export function membersOf(type: Type, { graph, prepare }: Surroundings): Member[] | undefined {
  if (type.kind === "object") return type.members;
  const members = graph.membersOf(type);
  return members && (prepare({ kind: "object", members }) as ObjectType).members;
}

export function constraintsOf(keywords: Keywords, around: Surroundings): Constraints | undefined {
  const entries = Object.entries(keywords).filter(([name, value]) => {
    if (NOTES.includes(name) || (name === "uniqueItems" && value === false)) return false;
    const problem = problemWith(name, value);
    if (problem) around.refuse(name, problem);
    return !problem;
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function problemWith(name: string, value: JsonValue): string | undefined {
  if (COUNTS.includes(name))
    return Number.isSafeInteger(value) && Number(value) >= 0
      ? undefined
      : "needs a whole number from 0";
  if (LIMITS.includes(name)) {
    if (typeof value !== "number") return "needs a number";
    return name === "multipleOf" && value <= 0 ? "needs a number above 0" : undefined;
  }
  if (name === "uniqueItems") return value === true ? undefined : "needs true or false";
  if (name !== "pattern" && name !== "format") return "is not supported here";
  if (typeof value !== "string" || value === "") return "needs some text";
  try {
    if (name === "pattern") new RegExp(value, "u");
    return undefined;
  } catch {
    return "is not a valid regular expression";
  }
}

/** `own`, with what `additionalProperties` says of the keys that none of `all` covers. */
export function withOtherKeys(
  own: Member[],
  all: readonly Member[],
  allowed: JsonValue,
  around: Surroundings,
): Member[] {
  if (typeof allowed !== "boolean" && !isKeywords(allowed)) {
    around.refuse("additionalProperties", "needs true, false or an object of keywords");
    return own;
  }
  const patterns = all.flatMap((member) => (member.kind === "index" ? [keyPattern(member)] : []));
  if (patterns.includes(undefined)) {
    // The index signature covers every key, so none is additional unless the tag describes them.
    if (!isKeywords(allowed)) return own;
    return own.map((member) =>
      member.kind === "index" && keyPattern(member) === undefined
        ? { ...member, type: applyKeywords(member.type, allowed, around) }
        : member,
    );
  }
  let type: Type = { kind: "primitive", name: allowed ? "unknown" : "never" };
  if (isKeywords(allowed)) type = applyKeywords(UNKNOWN, allowed, around);
  let key: Type = { kind: "primitive", name: "string" };
  if (patterns.length > 0) {
    const names = all.flatMap((member) => (member.kind === "property" ? member.name : []));
    const named = names.map((name) => `^${name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`);
    key = {
      kind: "template",
      text: "any other key",
      pattern: `^(?!${[...patterns, ...named].join("|")})`,
    };
  }
  return [...own, { kind: "index", name: "key", key, type, location: around.location }];
}

function retype(type: Type, names: JsonValue[], around: Surroundings): Type {
  const { graph } = around;
  const [name] = names;
  if (names.length === 1 && (name === "integer" || name === "number")) {
    const renumbered = renumber(type, name, around, 0);
    if (renumbered) return renumbered;
  }
  const alternatives = graph.alternatives(type);
  const members = names.map((each) => typeNamed(each, around.location));
  if (!members.every((member) => member !== undefined)) {
    around.refuse("type", "needs one of JSON Schema's type names");
    return type;
  }
  // `@asType string` on "a" | "b" says nothing new, and on `Date | null` leaves the null.
  const present = alternatives.filter((each) => !isNullish(each));
  if (
    names.length === 1 &&
    present.length > 0 &&
    present.every((each) => isOfKind(each, name, graph))
  )
    return type;
  const all = [...members, ...alternatives.filter(isNullish)];
  return constrainLike(all.length === 1 ? (all[0] as Type) : { kind: "union", members: all }, type);
}

/** With its numbers whole or not, also in arrays and records. Undefined if it holds none. */
function renumber(
  type: Type,
  name: "integer" | "number",
  around: Surroundings,
  depth: number,
): Type | undefined {
  if (depth > DEEPEST) return undefined;
  const inner = (child: Type): Type | undefined => renumber(child, name, around, depth + 1);
  const inAll = <Item extends { type: Type }>(items: Item[]): Item[] | undefined => {
    const types = items.map((item) => inner(item.type));
    if (!types.some(Boolean)) return undefined;
    return items.map((item, index) => ({ ...item, type: types[index] ?? item.type }));
  };
  return editParts(type, around, (part) => {
    if (part.kind === "primitive" && (part.name === "number" || part.name === "integer"))
      return { ...part, name, written: "number" };
    if (part.kind === "literal" && typeof part.value === "number") return part;
    if (part.kind === "array") {
      const element = inner(part.element);
      return element && { ...part, element };
    }
    if (part.kind === "tuple") {
      const elements = inAll(part.elements);
      return elements && { ...part, elements };
    }
    if (part.kind !== "object" || !part.members.every((member) => member.kind === "index"))
      return undefined;
    const members = inAll(part.members);
    return members && { ...part, members };
  });
}

/** Edits the alternatives of a type, behind its aliases. Undefined if `edit` takes none of them. */
function editParts(
  type: Type,
  around: Surroundings,
  edit: (part: Type) => Type | undefined,
  budget: { aliases: number } = { aliases: 256 },
): Type | undefined {
  if (type.kind === "union") {
    const edited = type.members.map((member) => editParts(member, around, edit, budget));
    if (!edited.some(Boolean)) return undefined;
    return { ...type, members: type.members.map((member, index) => edited[index] ?? member) };
  }
  const target = type.kind === "reference" ? around.graph.get(type.id) : undefined;
  let behind = type.kind === "library" ? type.wire : undefined;
  if (type.kind === "reference" && target?.kind === "alias" && budget.aliases-- > 0) {
    behind = substitute(target.type, bind(target.typeParameters, type.arguments));
  }
  if (!behind) return edit(type);
  const edited = editParts(around.prepare(behind), around, edit, budget);
  return edited && constrainLike(edited, type);
}

function typeNamed(name: JsonValue, location: Location): Type | undefined {
  if (name === "array") return { kind: "array", element: UNKNOWN };
  if (name === "object") {
    const key: Type = { kind: "primitive", name: "string" };
    return {
      kind: "object",
      members: [{ kind: "index", name: "key", key, type: UNKNOWN, location }],
    };
  }
  const known = (["string", "number", "integer", "boolean", "null"] as const).find(
    (it) => it === name,
  );
  return known && { kind: "primitive", name: known };
}

function isOfKind(type: Type, name: JsonValue | undefined, graph: Graph): boolean {
  if (type.kind === "array" || type.kind === "tuple") return name === "array";
  if (type.kind === "template") return name === "string";
  if (type.kind === "literal") return typeof type.value === name;
  if (type.kind === "primitive") return type.name === name;
  const target = type.kind === "reference" ? graph.get(type.id) : type;
  if (target.kind !== "enum")
    return name === "object" && (target.kind === "object" || target.kind === "interface");
  const kind = name === "integer" ? "number" : name;
  return target.members.every(({ value }) => typeof value === kind);
}

function isNullish(type: Type): boolean {
  return type.kind === "primitive" && ["null", "undefined", "void"].includes(type.name);
}

function absentPart(type: Type, graph: Graph): Type[] {
  return graph.includesUndefined(type) ? [{ kind: "primitive", name: "undefined" }] : [];
}

function isKeywords(value: JsonValue | undefined): value is Keywords {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
