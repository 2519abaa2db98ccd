import type { Constraints, Documentation, Location, Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Compilation } from "../../binder/compilation.ts";
import { malformedTag } from "../../diagnostics.ts";
import { trailingComment } from "./comments.ts";
import { commentBefore } from "./jsdoc.ts";
import { readTags } from "./tags.ts";

/** The constraints that a comment asks for, and how to point at one of its tags. */
export interface Asked {
  constraints: Constraints;
  locateTag(tag: string): Location;
}

/** Copies what the comments of `node` say onto `target`, and returns their constraints. */
export function document(
  compilation: Compilation,
  node: Node,
  target: Documentation,
): Asked | undefined {
  const source = compilation.source(node);
  const trailing = trailingComment(source.text, node.end);
  const comment = commentBefore(source, node) ?? trailing;
  if (trailing) target.trailingComment ??= trailing.raw;
  if (!comment?.text) return undefined;
  if (!comment.text.includes("@")) {
    target.description ??= comment.text;
    return undefined;
  }
  const { documentation, constraints, problems } = readTags(comment.text);
  Object.assign(target, { ...documentation, ...target });
  const locateTag = (tag: string): Location =>
    source.lines.locate(source.text.indexOf(`@${tag}`, comment.offset), tag.length + 1);
  for (const [tag, problem] of problems)
    compilation.report(malformedTag(locateTag(tag), tag, problem));
  return constraints && { constraints, locateTag };
}

const APPLIES_TO: Record<keyof Constraints, string | undefined> = {
  integer: "numbers",
  minimum: "numbers",
  maximum: "numbers",
  exclusiveMinimum: "numbers",
  exclusiveMaximum: "numbers",
  multipleOf: "numbers",
  minLength: "strings",
  maxLength: "strings",
  pattern: "strings",
  minItems: "arrays",
  maxItems: "arrays",
  uniqueItems: "arrays",
  minProperties: undefined,
  maxProperties: undefined,
  format: undefined,
  tags: undefined,
};

export function constrain(compilation: Compilation, type: Type, asked: Asked | undefined): Type {
  if (!asked) return type;
  const constraints = { ...asked.constraints };
  for (const tag of Object.keys(constraints) as (keyof Constraints)[]) {
    const wanted = APPLIES_TO[tag];
    if (!wanted || mayHold(type, wanted)) continue;
    compilation.report(
      malformedTag(
        asked.locateTag(tag),
        tag,
        `applies to ${wanted}, which this type does not hold`,
      ),
    );
    delete constraints[tag];
  }
  const whole = constraints.integer && asInteger(type);
  if (whole) delete constraints.integer;
  const base = whole || type;
  if (Object.keys(constraints).length === 0) return base;
  return base.constraints
    ? { kind: "union", members: [base], constraints }
    : { ...base, constraints };
}

/** The type with `integer` for `number`, unless it could hold other fractions. */
function asInteger(type: Type): Type | undefined {
  if (type.kind === "union") {
    const members = type.members.map(asInteger);
    return members.every((member) => member !== undefined) ? { ...type, members } : undefined;
  }
  if (type.kind !== "primitive") return mayHold(type, "numbers") ? undefined : type;
  if (type.name === "number")
    return { ...type, name: "integer", written: type.written ?? "number" };
  return type.name === "integer" || !mayHold(type, "numbers") ? type : undefined;
}

function mayHold(type: Type, values: string): boolean {
  switch (type.kind) {
    case "primitive":
      if (type.name === "integer") return values === "numbers";
      if (type.name === "object") return values === "arrays";
      return `${type.name}s` === values || ["any", "unknown", "nonNull"].includes(type.name);
    case "literal":
      return `${typeof type.value}s` === values;
    case "template":
      return values === "strings";
    case "array":
    case "tuple":
      return values === "arrays";
    case "union":
      return type.members.some((member) => mayHold(member, values));
    case "object":
    case "function":
      return false;
    default:
      return true;
  }
}
