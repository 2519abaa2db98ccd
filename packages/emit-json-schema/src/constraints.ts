import type { Constraints, Type } from "@typeferry/model";
import { portable } from "./portable.ts";
import { also, type Context, extensible, type Keywords, type Schema } from "./schema.ts";

const KEYWORDS = {
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  string: ["minLength", "maxLength", "pattern", "format"],
  array: ["minItems", "maxItems", "uniqueItems"],
  object: ["minProperties", "maxProperties"],
} as const;

type Kind = keyof typeof KEYWORDS;

/** Ajv's strict mode wants `type` beside each keyword, so a limit says which values it is for. */
export function constrain(schema: Schema, type: Type, context: Context): Schema {
  const { constraints } = type;
  if (!constraints || schema === false) return schema;
  const kinds = new Set(context.definitions.alternatives(type).map(kindOf));
  let result = schema;
  for (const kind of Object.keys(KEYWORDS) as Kind[]) {
    const limits = limitsFor(kind, constraints);
    if (!limits || !(kinds.has(kind) || kinds.has("unknown"))) continue;
    if (typeof limits.pattern === "string") limits.pattern = portable(limits.pattern, context);
    const keywords = extensible(result, context);
    const { type: wanted, ...rest } = limits;
    const stated = [keywords.type].flat();
    const at = stated.findIndex((name) => name === kind || name === "integer");
    if (at >= 0 && !Object.keys(rest).some((key) => key in keywords) && !isTuple(keywords)) {
      if (wanted === "integer") stated[at] = wanted;
      result = { ...keywords, type: stated.length > 1 ? stated : stated[0], ...rest };
    } else if (kinds.size === 1 && kinds.has(kind)) {
      const own = keywords.type === "integer" ? { ...limits, type: "integer" } : limits;
      result = "$ref" in keywords && !keywords.type ? { ...keywords, ...own } : also(keywords, own);
    } else {
      // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
      result = { allOf: [result, { if: { type: kind }, then: limits }] };
    }
  }
  return result;
}

function isTuple(keywords: Keywords): boolean {
  return "prefixItems" in keywords || Array.isArray(keywords.items);
}

function limitsFor(kind: Kind, constraints: Constraints): Keywords | undefined {
  const whole = kind === "number" && constraints.integer;
  const present = KEYWORDS[kind].filter((keyword) => constraints[keyword] !== undefined);
  if (present.length === 0 && !whole) return undefined;
  const limits = Object.fromEntries(present.map((keyword) => [keyword, constraints[keyword]]));
  return { type: whole ? "integer" : kind, ...limits };
}

function kindOf(type: Type): Kind | "null" | "other" | "unknown" {
  switch (type.kind) {
    case "primitive":
      if (type.name === "integer" || type.name === "number") return "number";
      if (type.name === "string" || type.name === "null") return type.name;
      return ["any", "unknown", "nonNull", "object"].includes(type.name) ? "unknown" : "other";
    case "literal":
      if (typeof type.value === "boolean") return "other";
      return typeof type.value === "string" ? "string" : "number";
    case "template":
      return "string";
    case "array":
    case "tuple":
      return "array";
    case "object":
      return "object";
    case "function":
      return "other";
    default:
      return "unknown";
  }
}
