import type { Constraints } from "@typeferry/model";
import { readTags } from "../comments/tags.ts";
import type { Branch } from "./json-schema.ts";
import type { SchemaUse } from "./uses.ts";

const BOUNDS = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties",
];

export interface Checks {
  constraints: Constraints[];
  /** The names of those that we cannot hold values to. */
  unchecked: string[];
}

/** What a branch asks of a value itself, apart from its items and keys. */
export function checksOf(branch: Branch, side: SchemaUse["side"]): Checks {
  const unchecked = branch.flatMap((schema) => schema.unchecked ?? []);
  const constraints = branch.map((schema) => {
    const found: Record<string, unknown> = Object.fromEntries(
      BOUNDS.flatMap((key) => (typeof schema[key] === "number" ? [[key, schema[key]]] : [])),
    );
    if (schema.type === "integer") found.integer = true;
    if (schema.uniqueItems === true) found.uniqueItems = true;
    if (typeof schema.format === "string") found.format = schema.format;
    // The libraries round where a validator does not, so only they take 0.3 for a multiple of 0.1.
    if (Number.isInteger(schema.multipleOf)) found.multipleOf = schema.multipleOf;
    else if (schema.multipleOf) unchecked.push(`multipleOf(${schema.multipleOf})`);
    if (typeof schema.pattern === "string") {
      const escaped = schema.pattern.replace(
        /^ | $| (?=@)|[`\n]/g,
        (each) => `\\x${each.charCodeAt(0).toString(16).padStart(2, "0")}`,
      );
      const pattern = readTags(`@pattern ${escaped}`).constraints?.pattern;
      if (pattern !== undefined) found.pattern = pattern;
      else if (schema.pattern) unchecked.push(`/${schema.pattern}/`);
    }
    for (const keyword of ["not", "if", "contains", "dependentRequired"])
      if (Object.keys(schema[keyword] ?? {}).length > 0) unchecked.push(keyword);
    return found as Constraints;
  });
  // What is trimmed fits its checks afterwards, but need not before. Nothing is known across a transform.
  const isRewritten = branch.some(
    ({ rewrites }) => rewrites === "transforms" || (rewrites && side === "input"),
  );
  const lost = isRewritten
    ? constraints.flatMap(Object.keys).filter((key) => key !== "format")
    : [];
  return {
    constraints: isRewritten ? [] : constraints,
    unchecked: [...new Set([...unchecked, ...lost])],
  };
}
