import { defineAlias, type UseSite } from "../lower/context.ts";
import { annotated, argumentsOf, call, isSymbol, NONE, reference, union } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";

/** The helpers that say the same of `X | None` as of `X`, and let None pass. */
const NULL_SAFE = new Set([
  "Field",
  "_above",
  "_below",
  "_expect",
  "_limits",
  "_maximum",
  "_minimum",
]);

/** `Annotated[type, …]` with one `Field`, and with no `Annotated` as a member of `type`. */
export function annotate(type: Expression, metadata: Expression[], site: UseSite): Expression {
  if (metadata.length === 0) return type;
  const [held = type, ...own] = argumentsOf(liftMetadata(type), "Annotated") ?? [];
  const flat = held.kind === "union" ? union(held.items.map((each) => named(each, site))) : held;
  return withMetadata(annotated(flat, own), metadata);
}

export function withMetadata(type: Expression, metadata: Expression[]): Expression {
  const [held = type, ...own] = argumentsOf(type, "Annotated") ?? [];
  return annotated(held, mergeFields([...own, ...metadata]));
}

/** `Annotated[X, m] | None` as `Annotated[X | None, m]`, where that means the same. */
export function liftMetadata(type: Expression): Expression {
  const [first, second, ...others] = type.kind === "union" ? type.items : [];
  if (!first || !second || !isSymbol(second, "None") || others.length > 0) return type;
  const [held, ...metadata] = argumentsOf(first, "Annotated") ?? [];
  return held && metadata.every(isNullSafe) ? annotated(union([held, NONE]), metadata) : type;
}

function isNullSafe(metadata: Expression): boolean {
  if (metadata.kind !== "call") return isSymbol(metadata, "_CLOSEST");
  // In the published schema, `enum` is the one limit that binds values of every kind.
  const lists = metadata.items.some((each) => each.kind === "labelled" && each.label === "enum=");
  return NULL_SAFE.has(metadata.head) && !lists;
}

/** Moves an `Annotated` out to a private alias. One that is generic stays. */
function named(member: Expression, { context, place, location }: UseSite): Expression {
  if (!argumentsOf(member, "Annotated")) return member;
  let isOpen = false;
  walk(member, (each) => {
    isOpen ||= each.kind === "parameter";
  });
  if (isOpen) return member;
  const alias = defineAlias(context, { kind: "part", ...place }, location);
  alias.value = member;
  return reference(alias);
}

function mergeFields(metadata: Expression[]): Expression[] {
  const fields = metadata.flatMap((each) =>
    each.kind === "call" && each.head === "Field" ? each : [],
  );
  const items = fields.toReversed().flatMap((each) => each.items);
  const labels = new Set(items.map((each) => each.kind === "labelled" && each.label));
  if (fields.length < 2 || labels.size < items.length) return metadata;
  return metadata.flatMap((each) => {
    if (each === fields[0]) return call("Field", items);
    return fields.some((field) => field === each) ? [] : each;
  });
}
