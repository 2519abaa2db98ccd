import type { Constraints } from "@typeferry/model";
import type { Sets } from "./sets.ts";
import {
  type Bound,
  type Counts,
  isWithin,
  NUMBER,
  type NumberShape,
  type Shape,
  STRING,
  type StringShape,
  type Value,
} from "./shapes.ts";

/** What is left of `shape` under `limits`, each of which applies only to values of its kind. */
export function constrain(shape: Shape, limits: Constraints, sets: Sets): Shape[] {
  switch (shape.kind) {
    case "literal": {
      const { value } = shape;
      if (typeof value !== "string" && typeof value !== "number") return [shape];
      const allowed =
        typeof value === "string" ? limitString(STRING, limits) : limitNumber(NUMBER, limits);
      return meetsLimits(allowed, value, sets) ? [shape] : [];
    }
    case "string":
      return [limitString(shape, limits)];
    case "number":
      return [limitNumber(shape, limits)];
    case "array": {
      const { minItems, maxItems, uniqueItems = shape.unique } = limits;
      return [{ ...shape, ...narrow(shape, minItems, maxItems), unique: uniqueItems }];
    }
    case "object":
      return [{ ...shape, ...narrow(shape, limits.minProperties, limits.maxProperties) }];
    case "opaque": {
      const parts = [sets.union([shape]), sets.constrained(sets.unknown, limits)];
      return [{ kind: "intersection", parts }];
    }
    case "intersection":
      return [{ ...shape, parts: shape.parts.map((part) => sets.constrained(part, limits)) }];
  }
}

function narrow(counts: Counts, min = 0, max = Infinity): Counts {
  return { min: Math.max(counts.min, min), max: Math.min(counts.max, max) };
}

export function limitString(shape: StringShape, limits: Constraints): StringShape {
  const { minLength, maxLength, pattern, format = shape.format } = limits;
  const patterns = pattern === undefined ? shape.patterns : [...shape.patterns, pattern];
  return { ...shape, ...narrow(shape, minLength, maxLength), patterns, format };
}

function limitNumber(shape: NumberShape, limits: Constraints): NumberShape {
  const tighten = (bound: Bound, sign: number, inclusive?: number, exclusive?: number): Bound => {
    let result = bound;
    if (inclusive !== undefined && sign * inclusive > sign * result.value)
      result = { value: inclusive, exclusive: false };
    if (exclusive !== undefined && sign * exclusive >= sign * result.value)
      result = { value: exclusive, exclusive: true };
    return result;
  };
  const divisors = new Set(shape.divisors);
  if (limits.integer) divisors.add(1);
  if (limits.multipleOf) divisors.add(limits.multipleOf);
  return {
    kind: "number",
    lower: tighten(shape.lower, 1, limits.minimum, limits.exclusiveMinimum),
    upper: tighten(shape.upper, -1, limits.maximum, limits.exclusiveMaximum),
    divisors: [...divisors],
  };
}

export function meetsLimits(shape: StringShape | NumberShape, value: Value, sets: Sets): boolean {
  if (shape.kind === "string") {
    return (
      typeof value === "string" &&
      isWithin(shape, [...value].length) &&
      shape.patterns.every((pattern) => sets.matches(pattern, value))
    );
  }
  const { lower, upper, divisors } = shape;
  return (
    typeof value === "number" &&
    (lower.exclusive ? value > lower.value : value >= lower.value) &&
    (upper.exclusive ? value < upper.value : value <= upper.value) &&
    divisors.every((divisor) => Number.isInteger(value / divisor))
  );
}
