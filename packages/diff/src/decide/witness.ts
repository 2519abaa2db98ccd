import type { JsonValue } from "@typeferry/model";
import { ABSENT, type Value } from "../sets/shapes.ts";

/** A value that the sender may send and the receiver refuses, or the lack of a proof that none is. */
export interface Witness {
  certain: boolean;
  /** Undefined if it is not certain, or too large to show. */
  value: Value | undefined;
  size: number;
  depth: number;
}

/** In characters of JSON, roughly. */
export const LARGEST = 1_000_000;
const DEEPEST = 500;

export const UNDECIDED: Witness = { certain: false, value: undefined, size: Infinity, depth: 0 };
export const TOO_LARGE: Witness = { ...UNDECIDED, certain: true };

/** For a scalar. Null counts as the largest of them, since it shows the least. */
export function witnessOf(value: Value): Witness {
  const size = value === ABSENT ? 0 : value === null ? 9 : 8;
  const extra = typeof value === "string" && value.length > 64 ? value.length : 0;
  return { certain: true, value, size: size + extra, depth: 0 };
}

/** An array of `parts`, or with `keys` an object of those that are not absent. */
export function compose(parts: readonly Witness[], keys?: readonly string[]): Witness {
  if (parts.some(({ certain }) => !certain)) return UNDECIDED;
  const size = parts.reduce((sum, part) => sum + part.size, 10);
  const depth = 1 + parts.reduce((most, part) => Math.max(most, part.depth), 0);
  if (size > LARGEST || depth > DEEPEST) return TOO_LARGE;
  const values = parts.map(({ value }) => value);
  const entries = keys?.map((key, at) => [key, values[at]]).filter(([, item]) => item !== ABSENT);
  const value = (entries ? Object.fromEntries(entries) : values) as JsonValue;
  return { certain: true, value, size, depth };
}

/** The more useful of the two: certain if either is, and then the smaller. */
export function better(first?: Witness, second?: Witness): Witness | undefined {
  if (!first || !second) return first ?? second;
  if (first.certain !== second.certain) return first.certain ? first : second;
  return second.size < first.size ? second : first;
}
