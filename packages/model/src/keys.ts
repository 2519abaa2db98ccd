import type { Diagnostic } from "./diagnostic.ts";
import { uncheckedKeyLimit } from "./diagnostics.ts";
import type { Constraints, IndexSignature } from "./types.ts";

/** Keys that are how JavaScript prints some number, which is what `[key: number]` covers. */
const NUMERIC_KEY =
  "^(?:0|-?(?:[1-9][0-9]*(?:\\.[0-9]*[1-9])?|0\\.[0-9]*[1-9]|[1-9](?:\\.[0-9]*[1-9])?e[+-][1-9][0-9]*))$";

/**
 * A JavaScript regular expression for the JSON keys that an index signature covers, or undefined
 * when it covers all. To TypeScript, a key that it does not cover is an extra key like any other.
 */
export function keyPattern({ key }: IndexSignature): string | undefined {
  if (key.kind === "template") return key.pattern;
  const numeric = key.kind === "primitive" && (key.name === "number" || key.name === "integer");
  return numeric ? NUMERIC_KEY : undefined;
}

/** How JavaScript prints a whole number. */
const WHOLE_KEY = "^-?[0-9]+(?:(?:\\.[0-9]+)?e\\+[0-9]+)?$";
const NUMERIC_LIMITS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];

/**
 * The limits on the text of an object's keys that come from a constrained key type, as in
 * `Record<Slug, V>`. They bind every key but those that the object names. The model must be
 * normalized. `warn` hears of the limits that text cannot have.
 */
export function keyConstraints(
  index: IndexSignature,
  warn?: (diagnostic: Diagnostic) => void,
): Constraints | undefined {
  const { key } = index;
  const { constraints = {} } = key;
  const lost = NUMERIC_LIMITS.filter((name) => name in constraints);
  if (lost.length > 0) warn?.(uncheckedKeyLimit(lost, index.location));
  const isWhole = constraints.integer || (key.kind === "primitive" && key.name === "integer");
  const { minLength, maxLength, pattern = isWhole ? WHOLE_KEY : undefined } = constraints;
  if (minLength === undefined && maxLength === undefined && pattern === undefined) return undefined;
  const own: Constraints = {
    ...(minLength !== undefined && { minLength }),
    ...(maxLength !== undefined && { maxLength }),
    ...(pattern !== undefined && { pattern }),
  };
  const covered = keyPattern(index);
  if (covered === undefined) return own;
  return { pattern: `^(?:(?!${covered})|${asLookaheads(own)})` };
}

/** A pattern for the keys that `constraints` refuse, apart from those in `named`. */
export function refusedKeys(constraints: Constraints, named: readonly string[]): string {
  const names = named.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return `^${names.length > 0 ? `(?!(?:${names.join("|")})$)` : ""}(?!${asLookaheads(constraints)})`;
}

/** Matches at the start of a string that meets the limits. */
function asLookaheads({ minLength, maxLength, pattern }: Constraints): string {
  const hasLength = minLength !== undefined || maxLength !== undefined;
  const length = hasLength ? `(?=[^]{${minLength ?? 0},${maxLength ?? ""}}$)` : "";
  return pattern === undefined ? length : `${length}(?=[^]*?(?:${pattern}))`;
}

/** One set of limits on a key that says as much as all of `layers`. */
export function allOf(layers: readonly Constraints[]): Constraints {
  const all: Constraints = Object.assign({}, ...layers);
  const patterns = new Set(layers.flatMap(({ pattern }) => pattern ?? []));
  if (patterns.size > 1)
    all.pattern = `^${[...patterns].map((pattern) => asLookaheads({ pattern })).join("")}`;
  if ("minLength" in all)
    all.minLength = Math.max(...layers.flatMap((each) => each.minLength ?? []));
  if ("maxLength" in all)
    all.maxLength = Math.min(...layers.flatMap((each) => each.maxLength ?? []));
  return all;
}
