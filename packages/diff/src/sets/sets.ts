import type { Constraints, JsonValue } from "@typeferry/model";
import { memo } from "../memo.ts";
import { constrain, meetsLimits } from "./limits.ts";
import type { ArrayShape } from "./shapes.ts";
import {
  ABSENT,
  ARRAY,
  type Field,
  isWithin,
  type LiteralShape,
  NUMBER,
  OBJECT,
  type ObjectShape,
  type Scalar,
  type Shape,
  STRING,
  type Value,
} from "./shapes.ts";
import { type Part, ValueSet } from "./value-set.ts";

/**
 * Makes the sets of one comparison, and says what they hold. Sets of the same parts are the same
 * object, which is what makes a comparison of recursive types end.
 */
export class Sets {
  readonly never: ValueSet = new ValueSet([]);
  readonly unknown: ValueSet = new ValueSet(() => [
    NUMBER,
    STRING,
    this.literal(false),
    this.literal(true),
    this.literal(null),
    { ...OBJECT, indexes: [{ pattern: undefined, set: this.unknown }] },
    { ...ARRAY, rest: this.unknown },
  ]);
  readonly #ids = new Map<Part, number>();
  readonly #known = new Map<string, ValueSet>();
  readonly #literals = new Map<Scalar, LiteralShape>();
  readonly #patterns = new Map<string, RegExp>();
  readonly #verdicts = new WeakMap<object, Map<Shape, boolean>>();

  idOf(part: Part): number {
    return memo(this.#ids, part, () => this.#ids.size);
  }

  literal(value: Scalar): LiteralShape {
    return memo(this.#literals, value, () => ({ kind: "literal", value }));
  }

  union(parts: readonly Part[]): ValueSet {
    const [first] = parts;
    if (!first) return this.never;
    if (parts.length === 1 && first instanceof ValueSet) return first;
    return memo(this.#known, this.#keyOf(parts), () => new ValueSet(parts));
  }

  /** It is `base` itself if `other` adds no shape. */
  join(base: ValueSet, other: ValueSet): ValueSet {
    if (base === this.never) return other;
    const shapes = new Set([...base.shapes, ...other.shapes]);
    return shapes.size === base.shapes.length ? base : this.union([...shapes]);
  }

  /** The values of a field, with `ABSENT` if it is optional. */
  of({ set, optional }: Field): ValueSet {
    return optional ? this.union([this.literal(ABSENT), set]) : set;
  }

  constrained(set: ValueSet, constraints: Constraints): ValueSet {
    const key = `${this.idOf(set)} ${JSON.stringify(constraints)}`;
    const shapes = (): Shape[] => set.shapes.flatMap((each) => constrain(each, constraints, this));
    return memo(this.#known, key, () => new ValueSet(shapes));
  }

  intersection(all: readonly ValueSet[]): ValueSet {
    const parts = [...new Set(all)].filter((set) => set !== this.unknown);
    if (parts.length < 2) return parts[0] ?? this.unknown;
    const shapes = (): Shape[] => {
      const finite = parts.find((set) => set.others.length === 0);
      if (!finite) return [{ kind: "intersection", parts }];
      const common = [...finite.literals].filter((value) =>
        parts.every((set) => this.has(set, value)),
      );
      return common.map((value) => this.literal(value));
    };
    return memo(this.#known, `&${this.#keyOf(parts)}`, () => new ValueSet(shapes));
  }

  /** The set that holds only `value`. */
  exactly(value: JsonValue): ValueSet {
    if (value === null || typeof value !== "object") return this.union([this.literal(value)]);
    return memo(this.#known, `=${JSON.stringify(value)}`, () => {
      if (Array.isArray(value)) {
        const head = value.map((item) => this.exactly(item));
        return new ValueSet([{ ...ARRAY, head, min: head.length, max: head.length }]);
      }
      const fields = new Map<string, Field>();
      for (const [key, item] of Object.entries(value))
        fields.set(key, { set: this.exactly(item), optional: false });
      return new ValueSet([{ ...OBJECT, fields, closed: true }]);
    });
  }

  matches(pattern: string, text: string): boolean {
    return memo(this.#patterns, pattern, () => new RegExp(pattern, "u")).test(text);
  }

  /** What `key` may hold. Undefined for an extra key that the object lets pass unchecked. */
  fieldOf(object: ObjectShape, key: string): Field | undefined {
    const named = object.fields.get(key);
    if (!named && !object.keyLimits.every((limit) => meetsLimits(limit, key, this)))
      return { set: this.never, optional: true };
    const covering = object.indexes.filter(({ pattern }) =>
      pattern === undefined ? !named : this.matches(pattern, key),
    );
    if (covering.length === 0)
      return named ?? (object.closed ? { set: this.never, optional: true } : undefined);
    const all = named ? [named, ...covering] : covering;
    const set = this.intersection(all.map((each) => each.set));
    return { set, optional: named?.optional ?? true, location: all[0]?.location };
  }

  itemOf({ head, rest, tail }: ArrayShape, length: number, index: number): ValueSet {
    return head[index] ?? tail[index - length + tail.length] ?? rest ?? this.never;
  }

  /** The verdict of the validators. */
  has(set: ValueSet, value: Value): boolean {
    if (value === null || typeof value !== "object") {
      if (set.literals.has(value)) return true;
      if (value === ABSENT) return false;
    }
    return set === this.unknown || set.others.some((shape) => this.fits(shape, value));
  }

  fits(shape: Shape, value: JsonValue): boolean {
    switch (shape.kind) {
      case "literal":
        return shape.value === value;
      case "string":
      case "number":
        return meetsLimits(shape, value, this);
      case "opaque":
        return true;
      case "intersection":
        return shape.parts.every((part) => this.has(part, value));
      default: {
        if (value === null || typeof value !== "object") return false;
        const known = this.#verdicts.get(value) ?? new Map<Shape, boolean>();
        this.#verdicts.set(value, known);
        return memo(known, shape, () =>
          Array.isArray(value)
            ? shape.kind === "array" && this.#fitsArray(shape, value)
            : shape.kind === "object" && this.#fitsObject(shape, value),
        );
      }
    }
  }

  #fitsArray(shape: ArrayShape, items: JsonValue[]): boolean {
    return (
      isWithin(shape, items.length) &&
      items.every((item, index) => this.has(this.itemOf(shape, items.length, index), item)) &&
      !(shape.unique && new Set(items.map(canonical)).size < items.length)
    );
  }

  #fitsObject(shape: ObjectShape, object: Record<string, JsonValue>): boolean {
    for (const [key, { optional }] of shape.fields)
      if (!optional && !Object.hasOwn(object, key)) return false;
    const entries = Object.entries(object);
    return (
      isWithin(shape, entries.length) &&
      entries.every(([key, item]) => this.has(this.fieldOf(shape, key)?.set ?? this.unknown, item))
    );
  }

  #keyOf(parts: readonly Part[]): string {
    return parts
      .map((part) => this.idOf(part))
      .sort((a, b) => a - b)
      .join();
  }
}

/** Equal for values that are equal as JSON, whatever the order of their keys. */
export function canonical(value: JsonValue): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const entries = Object.entries(value).map(([key, item]) => canonical(key) + canonical(item));
  return `{${entries.sort()}}`;
}
