import type { Diagnostic, Location, Type } from "@typeferry/model";
import type { Definitions } from "./definitions.ts";

export type Keywords = Record<string, unknown>;

/** `true` takes any value, and `false` takes none. */
export type Schema = Keywords | boolean;

/** What the conversion of one model shares. */
export interface Context {
  definitions: Definitions;
  draft07: boolean;
  closed: boolean;
  /** The member or declaration being converted, for warnings. */
  location: Location;
  /** What `this` stands for. */
  self: Type | undefined;
  warn(diagnostic: Diagnostic): void;
}

/** `schema` in a form that takes further keywords. Draft-07 ignores those beside `$ref`. */
export function extensible(schema: Schema, { draft07 }: Context): Keywords {
  if (typeof schema === "boolean") return schema ? {} : { not: {} };
  return draft07 && "$ref" in schema ? { allOf: [schema] } : schema;
}

export function anyOf(schemas: readonly Schema[]): Schema {
  if (schemas.includes(true)) return true;
  const possible = schemas.filter((schema) => schema !== false);
  return possible.length > 1 ? { anyOf: possible } : (possible[0] ?? false);
}

/** `keywords`, with one more schema that must hold. */
export function also(keywords: Keywords, schema: Schema): Keywords {
  return { ...keywords, allOf: [...((keywords.allOf as Schema[] | undefined) ?? []), schema] };
}
