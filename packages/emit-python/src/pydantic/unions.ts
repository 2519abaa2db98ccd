import type { Graph, Type } from "@typeferry/model";
import type { UseSite } from "../lower/context.ts";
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
  union,
} from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { hasParameter } from "../syntax/walk.ts";
import { annotate } from "./metadata.ts";
import { encodable } from "./strings.ts";
import { type Tag, tagsOf } from "./tags.ts";

const MAX_VALUES_LISTED = 8;

/** A union in which one wrong value gives one error, as far as its members allow. */
export function pydanticUnion(lowered: Expression[], members: Type[], site: UseSite): Expression {
  const plain = union(lowered);
  const choices =
    plain.kind === "union" ? plain.items.filter((each) => !isSymbol(each, "None")) : [];
  if (choices.length < 2) return plain;
  const expected =
    site.context.target.types.size === 0 && describeScalars(members, site.context.graph);
  if (expected) return annotate(plain, [call("_expect", [scalar(expected)])], site);
  return discriminate(lowered, members, site) ?? plain;
}

/** "a string or a number". Undefined unless all of `members` are scalars with no constraints. */
function describeScalars(members: Type[], graph: Graph): string | undefined {
  const kinds = new Set<string>();
  const values = new Set<string | number | boolean>();
  let isLimited = members.some((member) => member.constraints);
  for (const type of members.flatMap((member) => graph.alternatives(member))) {
    isLimited ||= type.constraints !== undefined;
    const declaration = type.kind === "reference" ? graph.get(type.id) : undefined;
    if (type.kind === "literal") values.add(type.value);
    else if (type.kind === "template") kinds.add(type.text);
    else if (declaration?.kind === "enum") {
      for (const { value } of declaration.members) {
        if (value === undefined) kinds.add("a number");
        else values.add(value);
      }
    } else if (type.kind !== "primitive" || /^(any|unknown|object|nonNull)$/.test(type.name)) {
      return undefined;
    } else if (type.name === "integer") kinds.add("an integer");
    else if (type.name === "null") kinds.add("null");
    else if (/^(string|number|boolean)$/.test(type.name)) kinds.add(`a ${type.name}`);
  }
  const listed = [...values].filter((value) => !kinds.has(`a ${typeof value}`));
  const shown =
    listed.length > MAX_VALUES_LISTED
      ? ["one of the listed values"]
      : listed.map((each) => JSON.stringify(each));
  const words = [...shown, ...kinds].map((word) => word.replace(/\p{Cs}/gu, "\ufffd"));
  const last = words.pop();
  return `${words.length > 0 ? `${words.join(", ")} or ` : ""}${last}${isLimited ? ", within its limits" : ""}`;
}

type Chosen = [member: Expression, tag: Tag][];

/**
 * Puts the members that one tag tells apart under a discriminator, and the others beside them.
 * Without one, Pydantic tries every model to its full depth, which takes exponential time.
 */
function discriminate(
  lowered: Expression[],
  members: Type[],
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
  const others = lowered.filter((each) => !taken.has(keyOf(each)));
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
