import type { Type } from "@typeferry/model";
import type { Site } from "../lower/context.ts";
import { fieldNames } from "../naming/members.ts";
import { annotated, call, keyOf, keyword, scalar, union } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";

/**
 * Puts the models that one tag tells apart under a discriminator, and the other members beside
 * them. Without one, Pydantic tries every model to its full depth, which takes exponential time.
 */
export function discriminatedUnion(lowered: Expression[], members: Type[], site: Site): Expression {
  const tags = members.map((member) => tagsOf(member, site));
  let best: { key: string; chosen: Set<number> } | undefined;
  for (const key of tags.find((each) => each.size > 0)?.keys() ?? []) {
    const chosen = distinctBy(key, tags);
    if (chosen.size > (best?.chosen.size ?? 1)) best = { key, chosen };
  }
  if (!best) return union(lowered);

  const { key, chosen } = best;
  const models = lowered.filter((_, index) => chosen.has(index));
  const taken = new Set(models.map(keyOf));
  const others = lowered.filter((each) => !taken.has(keyOf(each)));
  const discriminator = call("Field", [keyword("discriminator", scalar(key))]);
  return union([annotated(union(models), [discriminator]), ...others]);
}

/** The indexes of the members whose values for `key` no earlier member has. */
function distinctBy(key: string, tags: Map<string, string[]>[]): Set<number> {
  const seen = new Set<string>();
  const chosen = new Set<number>();
  tags.forEach((each, index) => {
    const values = each.get(key);
    if (!values || values.some((value) => seen.has(value))) return;
    for (const value of values) seen.add(value);
    chosen.add(index);
  });
  return chosen;
}

/**
 * The keys that Pydantic can dispatch a model on: required, a plain `Literal` of strings, and with
 * no alias, since it would also look under the field's name.
 */
function tagsOf(type: Type, { context }: Site): Map<string, string[]> {
  const { graph, shapes, target } = context;
  const tags = new Map<string, string[]>();
  const isModel =
    type.kind === "object" ||
    (type.kind === "reference" && shapes.of(graph.get(type.id)) === "record");
  if (!isModel || type.constraints) return tags;
  // A tag that is a type parameter is no `Literal` in the generic model.
  const unapplied: Type = type.kind === "reference" ? { kind: "reference", id: type.id } : type;
  const properties = graph.membersOf(unapplied)?.filter((each) => each.kind === "property") ?? [];
  const keys = properties.map((property) => property.name);
  let wanted: string[] | undefined;
  properties.forEach((property, index) => {
    const values = property.optional || property.static ? undefined : stringsOf(property.type);
    if (!values?.length) return;
    wanted ??= keys.map((key) => fieldNames([key], target.snakeCase, () => false)[0] ?? "");
    const isOwnName = wanted.every((name, at) => (name === property.name) === (at === index));
    if (isOwnName) tags.set(property.name, values);
  });
  return tags;
}

function stringsOf(type: Type): string[] | undefined {
  if (type.constraints) return undefined;
  if (type.kind === "literal") return typeof type.value === "string" ? [type.value] : undefined;
  const parts = type.kind === "union" ? type.members.map(stringsOf) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
