import type { Constraints } from "@typeferry/model";
import { readTags } from "../comments/tags.ts";
import type { Branch, JsonSchema } from "./json-schema.ts";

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

/** The keywords that `checksOf` turns into constraints. */
const CARRIED = new Set([...BOUNDS, "multipleOf", "pattern", "uniqueItems"]);

/** The keywords that hold schemas. */
const NESTING = new Set(
  `allOf anyOf oneOf items prefixItems additionalProperties propertyNames bypassed`.split(" "),
);

/** Those that say a value's shape, which the type has already, or that ask nothing of it. */
const PASSIVE = new Set(
  `type const enum required properties opaque unchecked id title description default example
  examples deprecated readOnly writeOnly nullable discriminator errorMessage`.split(/\s+/),
);

/** Keywords that, beside a `pattern`, only name what that pattern already checks. */
const LABELS = new Set(["format", "contentEncoding", "contentMediaType"]);

export interface Checks {
  constraints: Constraints[];
  /** The names of the checks that no constraint can enforce. */
  unchecked: string[];
}

/** What a branch asks of a value itself, apart from its items and keys. */
export function checksOf(branch: Branch): Checks {
  const isExplained = branch.some(({ pattern, unchecked }) => pattern || unchecked);
  const unchecked = branch.flatMap((schema) => [
    ...(schema.unchecked ?? []),
    ...checksIn(schema.bypassed ?? []),
    ...Object.keys(schema).flatMap((keyword) => {
      if (LABELS.has(keyword)) return isExplained ? [] : `${schema[keyword]}`;
      return CARRIED.has(keyword) || !isCheck(keyword, schema) ? [] : keyword;
    }),
  ]);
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
    return found as Constraints;
  });
  return { constraints, unchecked: [...new Set(unchecked)] };
}

/** Any keyword that we do not know is taken for a check. */
function isCheck(keyword: string, schema: JsonSchema): boolean {
  if (PASSIVE.has(keyword) || NESTING.has(keyword) || /^(?:\$|x-)/.test(keyword)) return false;
  return !(
    /^(?:additionalItems|unevaluatedProperties)$/.test(keyword) &&
    typeof schema[keyword] === "boolean"
  );
}

/** The names of the checks anywhere in these schemas, beyond their shapes. */
export function checksIn(schemas: readonly unknown[]): string[] {
  const names = schemas.flatMap((each): string[] => {
    if (typeof each !== "object" || !each) return [];
    const schema = each as JsonSchema;
    // A tuple has its length already.
    const isTuple = schema.prefixItems || Array.isArray(schema.items);
    const own = Object.keys(schema).filter(
      (keyword) =>
        isCheck(keyword, schema) &&
        !(isTuple && keyword.endsWith("Items")) &&
        !(keyword === "not" && JSON.stringify(schema.not) === "{}") &&
        !(LABELS.has(keyword) && (schema.pattern || schema.unchecked)),
    );
    const inner = [
      ...[...NESTING].flatMap((keyword) => schema[keyword] ?? []),
      ...Object.values(schema.properties ?? {}),
      ...Object.values(schema.$defs ?? {}),
    ];
    const isInteger = schema.type === "integer";
    return [
      ...(schema.unchecked ?? []),
      ...(isInteger ? ["integer"] : []),
      ...own,
      ...checksIn(inner),
    ];
  });
  return [...new Set(names)];
}

export const hasChecks = (schemas: readonly JsonSchema[]): boolean => checksIn(schemas).length > 0;
