import type { Type } from "@typeferry/model";
import type { Key } from "../dialect.ts";
import { step, type UseSite } from "../lower/context.ts";
import { docOf } from "../lower/docs.ts";
import { writeLiteral } from "../lower/unions.ts";
import {
  annotated,
  argumentsOf,
  call,
  isSymbol,
  keyword,
  NONE,
  scalar,
  subscript,
  symbol,
} from "../syntax/build.ts";
import type { Expression, Field } from "../syntax/tree.ts";
import { annotate, liftMetadata } from "./metadata.ts";

/** The field `name`, for a key that JSON spells as `text`. */
export function fieldOf(key: Key, text: string, name: string, outer: UseSite): Field {
  const { property, mayBeAbsent } = key;
  const site = step(outer, property.name);
  const nulls = mayBeAbsent ? takesNull(key, site) : undefined;
  const settings: Expression[] = [];
  // In `Annotated`, the alias is hidden from type checkers, which then take the field's name.
  if (name !== text) settings.push(keyword("alias", scalar(text)));
  // Whether None means absent depends on a type argument, so the value alone cannot say.
  if (nulls === "maybe") settings.push(keyword("exclude_if", NONE));

  let { type } = key;
  if (nulls === "never" || nulls === "maybe") {
    const [held = type, ...metadata] = argumentsOf(liftMetadata(type), "Annotated") ?? [];
    type = annotated(subscript("Omittable", [held]), metadata);
  }
  if (settings.length > 0) type = annotate(type, [call("Field", settings)], site);
  const absent = nulls !== "never" && site.context.target.pythonic ? symbol("_ABSENT") : NONE;
  const only = mayBeAbsent ? undefined : onlyValue(property.type, site);
  const value = mayBeAbsent ? absent : only && call("_tag", [only]);
  return { name, type, value, doc: docOf(property) };
}

export function takesEverything(type: Expression): boolean {
  return isSymbol(type, "Any") || isSymbol(type, "object");
}

function takesNull({ property, type }: Key, { context }: UseSite): "always" | "maybe" | "never" {
  const members = type.kind === "union" ? type.items : [type];
  if (members.some((each) => takesEverything(each) || isSymbol(each, "None"))) return "always";
  const { graph, target } = context;
  const alternatives = graph.alternatives(property.type);
  const holdsNull = (each: Type): boolean =>
    each.kind === "primitive"
      ? ["null", "any", "unknown"].includes(each.name)
      : each.kind === "unresolved" || (each.kind === "library" && !graph.isCode(each));
  // The `types` option may have replaced what takes null.
  if (alternatives.some(holdsNull)) return target.types.size > 0 ? "maybe" : "always";
  return alternatives.some((each) => each.kind === "parameter") ? "maybe" : "never";
}

function onlyValue(type: Type, site: UseSite): Expression | undefined {
  const { graph, shapes } = site.context;
  if (type.kind === "reference" && shapes.mapped(graph.get(type.id))) return undefined;
  const only = graph.resolve(type);
  if (only.kind === "literal") return writeLiteral(only, site).written;
  if (only.kind === "primitive") return only.name === "null" ? NONE : undefined;
  const declaration = only.kind === "reference" ? graph.get(only.id) : undefined;
  if (declaration?.kind !== "enum" || declaration.members.length !== 1) return undefined;
  const [{ name, value } = { name: "" }] = declaration.members;
  if (value === undefined) return undefined;
  return writeLiteral({ kind: "literal", value, member: { enum: declaration.id, name } }, site)
    .written;
}
