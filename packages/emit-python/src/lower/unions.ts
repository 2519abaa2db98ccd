import {
  exactLimit,
  type Graph,
  type LiteralType,
  type Type,
  type UnionType,
} from "@typeferry/model";
import type { Literal } from "../dialect.ts";
import { wordsForUntagged } from "../pythonic/words.ts";
import { display, NEVER, NONE, scalar, union } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { constrain } from "./constraints.ts";
import { type Context, nest, step, type UseSite } from "./context.ts";
import { holds } from "./parameters.ts";
import { lowerType } from "./types.ts";

const EMPTY = ["null", "undefined", "void", "never"];

export function lowerUnion(type: UnionType, site: UseSite): Expression {
  const members = flatten(type.members);
  const literals = members.filter(isBareLiteral);
  const words = wordsForObjects(members, site.context);
  const inner = nest(site);
  const lowered = members.map((member) => {
    if (isBareLiteral(member))
      return member === literals[0] ? lowerLiterals(literals, site) : NEVER;
    const word = words?.get(member);
    return emptyBehind(member, site) ?? lowerType(member, word ? step(inner, word) : inner);
  });
  return site.context.dialect.union(lowered, members, site);
}

function flatten(members: readonly Type[]): Type[] {
  const isPlainUnion = (type: Type): type is UnionType =>
    type.kind === "union" && !type.constraints;
  return members.flatMap((member) => (isPlainUnion(member) ? flatten(member.members) : [member]));
}

function isBareLiteral(type: Type): type is LiteralType {
  return type.kind === "literal" && !type.constraints;
}

/** An alias of nothing but null is `None` at run time, and `None | None` raises. */
function emptyBehind(member: Type, site: UseSite): Expression | undefined {
  const { graph, declared, shapes } = site.context;
  if (member.kind !== "reference" || declared.get(member.id)?.kind !== "alias") return undefined;
  const isData = (type: Type): boolean => {
    const behind = graph.resolve(type);
    return behind.kind === "primitive" ? !EMPTY.includes(behind.name) : behind.kind !== "union";
  };
  let isNone = false;
  const reached = new Set<Type>([member]);
  for (const type of reached) {
    const behind = graph.resolve(type);
    const members = behind.kind === "union" ? behind.members : [];
    if (isData(behind) || members.some(isData)) return undefined;
    if (type.kind === "reference" && shapes.mapped(graph.get(type.id))) return undefined;
    for (const each of members) reached.add(each);
    if (behind.kind === "primitive")
      isNone ||= behind.name === "null" || (site.inCode === true && behind.name !== "never");
  }
  return isNone ? NONE : NEVER;
}

/** What tells the inline objects of a union apart in their names: their tags, or their order. */
function wordsForObjects(
  members: Type[],
  { graph, target }: Context,
): Map<Type, string> | undefined {
  const inline = members.filter((member) => member.kind === "object");
  // The inline argument of `Event<"click", { x: number }>` is named after the tag too.
  const hasInlineArgument = (member: Type): boolean =>
    member.kind === "reference" && holds(member, ({ kind }) => kind === "object");
  if (inline.length === 0 && !(target.pythonic && members.some(hasInlineArgument)))
    return undefined;
  const objects = members.filter((member) => graph.membersOf(member));
  if (objects.length < 2) return undefined;
  const words = new Map<Type, string>();
  const tag = graph.tagOf(objects);
  if (!tag) {
    if (target.pythonic && inline.length > 1) return wordsForUntagged(objects, graph);
    if (inline.length > 1)
      for (const [index, each] of inline.entries()) words.set(each, `${index + 1}`);
    return words;
  }
  objects.forEach((object, index) => {
    const value = tag.values[index]?.[0];
    const property = graph
      .membersOf(object)
      ?.find((each) => "name" in each && each.name === tag.key);
    const type = property && "type" in property ? property.type : undefined;
    const member = type?.kind === "literal" ? type.member?.name : undefined;
    const isWord = typeof value === "string" && /[\p{L}\p{N}]/u.test(value);
    words.set(object, member ?? (isWord ? value : `${tag.key} ${value}`).slice(0, 60));
  });
  return words;
}

/** A literal as Python writes it: as a member of its enum, if that is a class. */
export function writeLiteral(
  { value, member }: LiteralType,
  { context, location }: UseSite,
): Literal {
  const target = member && context.declared.get(member.enum);
  const name = target && context.enumMembers.get(target)?.get(member.name);
  if (target?.kind === "class" && name) return { value, written: { kind: "member", target, name } };
  const held = typeof value === "string" ? context.dialect.text(value, context, location) : value;
  return { value: held, written: scalar(held) };
}

export function lowerLiterals(types: readonly LiteralType[], site: UseSite): Expression {
  const { dialect } = site.context;
  const literals = new Map<unknown, Literal>();
  const fractions = new Set<number>();
  for (const type of types) {
    const literal = writeLiteral(type, site);
    const { value, written } = literal;
    const isFraction = typeof value === "number" && !Number.isSafeInteger(value);
    if (isFraction && written.kind !== "member") fractions.add(value);
    else literals.set(value, literal);
  }
  const isBoolean = literals.has(true) && literals.has(false);
  const listed = [...literals.values()].filter(
    ({ value }) => !isBoolean || typeof value !== "boolean",
  );
  const parts = listed.length > 0 ? [dialect.literals(listed, site)] : [];
  if (isBoolean) parts.push(dialect.primitive("boolean", site));
  for (const value of fractions) {
    // Python keeps every digit of a whole number, where JavaScript rounds a range of them to this.
    if (exactLimit("minimum", value) === undefined) continue;
    fractions.delete(value);
    const range = { minimum: value, maximum: value };
    parts.push(constrain(dialect.primitive("number", site), range, site));
  }
  if (fractions.size > 0) {
    const values = display("()", [...fractions].map(scalar));
    parts.push(dialect.limited(dialect.primitive("number", site), [["enum", values]], site));
  }
  return union(parts);
}

/** Whether `null`, or `undefined` or `void`, is one of the alternatives of `type`. */
export function includes(graph: Graph, type: Type, name: "null" | "undefined"): boolean {
  return graph
    .alternatives(type)
    .some(
      (each) =>
        each.kind === "primitive" &&
        (each.name === name || (each.name === "void" && name === "undefined")),
    );
}
