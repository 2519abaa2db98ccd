import type { Graph, Type } from "@typeferry/model";
import type { Context, UseSite } from "../lower/context.ts";
import { MODEL_ATTRIBUTES } from "../naming/reserved.ts";
import {
  annotated,
  call,
  display,
  isSymbol,
  keyOf,
  keyword,
  lazyKeyword,
  scalar,
  symbol,
  union,
} from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { hasParameter } from "../syntax/walk.ts";
import { describeValues } from "./expectations.ts";
import { annotate } from "./metadata.ts";
import { encodable } from "./strings.ts";
import { type Tag, tagsOf } from "./tags.ts";

/** A union in which one wrong value gives one error, as far as its members allow. */
export function pydanticUnion(lowered: Expression[], members: Type[], site: UseSite): Expression {
  // In `Date | string`, a string must stay as it is, so the date is tried last.
  const isDate = (each: Expression): number => Number(isSymbol(each, "JsonDateTime"));
  const numbers = numbersBeforeBooleans(members, site.context.graph).map((at) => lowered[at]);
  const rank = (each: Expression): number => isDate(each) || Number(numbers.includes(each));
  const ordered = lowered.toSorted((a, b) => rank(a) - rank(b));
  const plain = union(ordered);
  const choices = plain.kind === "union" ? plain.items.filter(isNotNone) : [];
  if (choices.length < 2) return plain;
  const expected =
    site.context.target.types.size === 0 && describeValues(members, site.context.graph);
  if (expected) return annotate(plain, [call("_expect", [scalar(expected)])], site);
  const discriminated = discriminate(lowered, members, ordered, site);
  const whole = discriminated ?? plain;
  const isOneChoice = whole.kind !== "union" || whole.items.filter(isNotNone).length < 2;
  if (isOneChoice || !(discriminated || holdsTags(members, site.context))) return whole;
  return annotate(whole, [symbol("_CLOSEST")], site);
}

/**
 * The positions of the numbers, or lists of them, that stand before a boolean. They are tried last:
 * where a union holds a subclass's instance, Pydantic dumps it loosely, and a number takes False as 0.
 */
function numbersBeforeBooleans(members: Type[], graph: Graph): number[] {
  const kindsOf = (member: Type): string[] =>
    graph
      .alternatives(member)
      .flatMap((each) => (each.kind === "array" ? graph.alternatives(each.element) : each))
      .flatMap((each) => {
        if (each.kind === "primitive") return each.name === "integer" ? "number" : each.name;
        return each.kind === "literal" && typeof each.value === "boolean" ? "boolean" : [];
      });
  const kinds = members.map(kindsOf);
  const last = kinds.findLastIndex((each) => each.includes("boolean"));
  return kinds.flatMap((each, at) =>
    at < last && each.includes("number") && !each.includes("boolean") ? at : [],
  );
}

function isNotNone(member: Expression): boolean {
  return !isSymbol(member, "None");
}

/** Whether a tag sets apart one of the objects that a union holds, itself or in a list. */
function holdsTags(members: Type[], context: Context): boolean {
  const { graph } = context;
  const objects = members
    .flatMap((member) => graph.alternatives(member))
    .flatMap((each) => (each.kind === "array" ? graph.alternatives(each.element) : each))
    .filter((each) => graph.membersOf(each))
    .map((each) => tagsOf(each, context));
  return objects.some((tags) =>
    [...tags].some(
      ([key, { values }]) =>
        values.length === 1 && objects.some((other) => other.get(key)?.values[0] !== values[0]),
    ),
  );
}

type Chosen = [member: Expression, tag: Tag][];

/**
 * Puts the members that one tag tells apart under a discriminator, and the others beside them.
 * Without one, Pydantic tries every model to its full depth, which takes exponential time.
 */
function discriminate(
  lowered: Expression[],
  members: Type[],
  ordered: Expression[],
  site: UseSite,
): Expression | undefined {
  const byKey = new Map<string, Chosen>();
  const seen = new Set<string>();
  lowered.forEach((member, index) => {
    if (member.kind !== "reference" || seen.has(keyOf(member))) return;
    seen.add(keyOf(member));
    for (const [key, tag] of tagsOf(members[index] as Type, site.context)) {
      // Pydantic cannot apply type arguments to the members that `_tagged` is given.
      if (!tag.isPlain && hasParameter(member)) continue;
      const chosen = byKey.get(key);
      if (chosen) chosen.push([member, tag]);
      else byKey.set(key, [[member, tag]]);
    }
  });
  const candidates = [...byKey]
    .map(([key, chosen]) => {
      const values = chosen.flatMap(([, tag]) => tag.values);
      const distinct = new Set(values).size;
      const isPlain = distinct === values.length && chosen.every(([, tag]) => tag.isPlain);
      return { key, chosen, distinct, isPlain };
    })
    .filter(({ chosen, distinct }) => chosen.length > 1 && distinct > 1)
    .filter(({ chosen, isPlain }) => isPlain || !chosen.some(([member]) => hasParameter(member)));
  const [best] = candidates.sort(
    (a, b) =>
      b.chosen.length - a.chosen.length ||
      Number(b.isPlain) - Number(a.isPlain) ||
      b.distinct - a.distinct,
  );
  if (!best) return undefined;

  const { key, chosen, isPlain } = best;
  const models = chosen.map(([member]) => member);
  const taken = new Set(models.map(keyOf));
  const others = ordered.filter((each) => !taken.has(keyOf(each)));
  const discriminator = isPlain
    ? call("Field", [keyword("discriminator", scalar(key))])
    : tagged(key, chosen, site);
  return union([annotated(union(models), [discriminator]), ...others]);
}

/** `_tagged` looks for the key in JSON, and for the field's name on a model. */
function tagged(key: string, chosen: Chosen, { context, location }: UseSite): Expression {
  const text = <Value>(value: Value): Value | string =>
    typeof value === "string" ? encodable(value, context, location) : value;
  const names = chosen.map(([, tag]) => tag.name);
  const lookups = new Set(MODEL_ATTRIBUTES.has(key) ? [...names, key] : [text(key), ...names]);
  const entries = chosen.map(([member, { values }]) =>
    display("()", [member, ...values.map((value) => scalar(text(value)))]),
  );
  return call("_tagged", [
    ...[...lookups].map(scalar),
    lazyKeyword("members", display("[]", entries)),
  ]);
}
