import type { Declaration, JsonValue, Location } from "@typeferry/model";
import type { ValueSet } from "./value-set.ts";

/** What a key holds when it is left out. As a value, it makes an optional key a plain union. */
export const ABSENT: unique symbol = Symbol("absent");

export type Scalar = string | number | boolean | null | typeof ABSENT;
export type Value = JsonValue | typeof ABSENT;

export interface LiteralShape {
  kind: "literal";
  value: Scalar;
}

/** An inclusive range of lengths or counts. */
export interface Counts {
  min: number;
  max: number;
}

export interface StringShape extends Counts {
  kind: "string";
  /** All must match. */
  patterns: readonly string[];
  /** How TypeScript prints the template that the first pattern comes from. */
  template?: string;
  /** It refuses nothing, and only chooses examples. */
  format?: string;
}

export interface Bound {
  value: number;
  exclusive: boolean;
}

export interface NumberShape {
  kind: "number";
  lower: Bound;
  upper: Bound;
  /** A number is a multiple of each. An integer has 1. */
  divisors: readonly number[];
}

interface Container extends Counts {
  /** Absent from the shapes of `unknown`, which nobody wrote. */
  location?: Location;
  /** The type that is exactly this shape. */
  declaration?: Declaration;
}

/** An array or a tuple. `min` and `max` allow for its optional items. */
export interface ArrayShape extends Container {
  kind: "array";
  head: readonly ValueSet[];
  rest: ValueSet | undefined;
  tail: readonly ValueSet[];
  unique: boolean;
}

/** What one key, or one item, may hold. */
export interface Field {
  set: ValueSet;
  optional: boolean;
  location?: Location;
}

export interface Index {
  /** Without one it covers each key that the object does not name. */
  pattern: string | undefined;
  set: ValueSet;
  location?: Location;
}

export interface ObjectShape extends Container {
  kind: "object";
  fields: ReadonlyMap<string, Field>;
  indexes: readonly Index[];
  /** Each key that is not in `fields` must meet these. */
  keyLimits: readonly StringShape[];
  /** Whether it refuses the keys that it neither names nor covers. */
  closed: boolean;
  /** The bases whose members the model does not hold. */
  opaqueBases: readonly string[];
  /** Set if it declares a function that is not optional: what the validators make of that. */
  methods?: "require" | "omit" | undefined;
}

/** A type whose values are not known. Validators let anything pass, and it equals one that is written alike. */
export interface OpaqueShape {
  kind: "opaque";
  name: string;
  /** Its text without what is only layout. */
  identity: string;
  /** It has no value outside this. */
  bound: ValueSet;
}

/** The values of a key that several index signatures cover. */
export interface IntersectionShape {
  kind: "intersection";
  parts: readonly ValueSet[];
}

export type ContainerShape = ArrayShape | ObjectShape;

/** One alternative of a type. */
export type Shape =
  LiteralShape | StringShape | NumberShape | ContainerShape | OpaqueShape | IntersectionShape;

const UNCOUNTED: Counts = { min: 0, max: Infinity };
export const STRING: StringShape = { kind: "string", patterns: [], ...UNCOUNTED };
export const NUMBER: NumberShape = {
  kind: "number",
  lower: { value: -Infinity, exclusive: true },
  upper: { value: Infinity, exclusive: true },
  divisors: [],
};
export const ARRAY: ArrayShape = {
  kind: "array",
  head: [],
  rest: undefined,
  tail: [],
  unique: false,
  ...UNCOUNTED,
};
export const OBJECT: ObjectShape = {
  kind: "object",
  fields: new Map(),
  indexes: [],
  keyLimits: [],
  closed: false,
  opaqueBases: [],
  ...UNCOUNTED,
};

export function isContainer(shape: Shape): shape is ContainerShape {
  return shape.kind === "array" || shape.kind === "object";
}

export function isWithin({ min, max }: Counts, count: number): boolean {
  return min <= count && count <= max;
}
