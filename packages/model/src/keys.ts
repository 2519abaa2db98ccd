import type { IndexSignature } from "./types.ts";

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
