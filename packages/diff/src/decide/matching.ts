import { groupBy, memo, PairMemo } from "../memo.ts";
import type { Sets } from "../sets/sets.ts";
import {
  ABSENT,
  type ContainerShape,
  type IntersectionShape,
  isContainer,
  type ObjectShape,
  type OpaqueShape,
  type Scalar,
  type Shape,
} from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { sentField } from "./objects.ts";

/** How far down a fingerprint looks. */
const DEPTH = 5;

/** The objects of a union, by the key that best tells them apart. */
interface Tagging {
  key: string;
  byValue: Map<Scalar, ObjectShape[]>;
  /** Those whose key holds more than literals. */
  untagged: ObjectShape[];
}

interface Irregular {
  opaque: OpaqueShape | undefined;
  intersection: IntersectionShape | undefined;
}

/** Finds the members of a union that a shape has to be compared with, without trying every one. */
export class Matching {
  readonly #sets: Sets;
  readonly #ofKind = new PairMemo<ValueSet, string, ContainerShape[]>();
  readonly #irregular = new Map<ValueSet, Irregular>();
  readonly #taggings = new Map<ValueSet, Tagging | undefined>();
  readonly #byRarestKey = new Map<ValueSet, Map<string | undefined, ObjectShape[]>>();
  readonly #variants = new PairMemo<ObjectShape, string, ObjectShape[]>();
  readonly #prints = new PairMemo<number, Shape | ValueSet, number>();
  readonly #printIds = new Map<string, number>();
  readonly #byPrint = new Map<ValueSet, Map<number, ContainerShape[]>>();

  constructor(sets: Sets) {
    this.#sets = sets;
  }

  /** `shape`, split by its values of the tag that tells the receiver's objects apart. */
  variants(shape: ContainerShape, receiver: ValueSet): ContainerShape[] {
    const key = shape.kind === "object" ? this.#taggingOf(receiver)?.key : undefined;
    if (shape.kind !== "object" || key === undefined) return [shape];
    const sets = this.#sets;
    return this.#variants.get(shape, key, () => {
      const field = sentField(shape, key, sets);
      const { literals, others } = sets.of(field);
      if (others.length > 0 || literals.size < 2) return [shape];
      return [...literals].map((value) => {
        const optional = value === ABSENT;
        const set = optional ? sets.never : sets.union([sets.literal(value)]);
        const fields = new Map(shape.fields).set(key, { ...field, set, optional });
        return { ...shape, fields, declaration: undefined };
      });
    });
  }

  /** The members of `receiver` that may share a value with `shape`. */
  candidates(shape: ContainerShape, receiver: ValueSet): ContainerShape[] {
    const tagged = this.byTag(shape, receiver);
    if (shape.kind === "array" || shape.indexes.length > 0 || tagged.length < 2) return tagged;
    // An object that requires a key which is never sent takes nothing.
    const isPossible = (other: ContainerShape): boolean =>
      requiredKeys(other as ObjectShape).every((key) => shape.fields.has(key));
    if (tagged !== this.ofKind(receiver, "object")) return tagged.filter(isPossible);
    const byKey = memo(this.#byRarestKey, receiver, () => byRarestKey(tagged as ObjectShape[]));
    const keys = [...shape.fields.keys(), undefined];
    return keys.flatMap((key) => byKey.get(key) ?? []).filter(isPossible);
  }

  /** The members of `receiver` that no tag tells apart from `shape`. */
  byTag(shape: ContainerShape, receiver: ValueSet): ContainerShape[] {
    const tagging = shape.kind === "object" && this.#taggingOf(receiver);
    const tags = tagging && this.#sets.of(sentField(shape, tagging.key, this.#sets));
    if (!tagging || !tags || tags.others.length > 0) return this.ofKind(receiver, shape.kind);
    const tagged = [...tags.literals].flatMap((value) => tagging.byValue.get(value) ?? []);
    return [...new Set([...tagged, ...tagging.untagged])];
  }

  ofKind(set: ValueSet, kind: ContainerShape["kind"]): ContainerShape[] {
    return this.#ofKind.get(set, kind, () =>
      set.others.filter(isContainer).filter((shape) => shape.kind === kind),
    );
  }

  /** The first members of `set` that may hold values of any kind. */
  irregular(set: ValueSet): Irregular {
    return memo(this.#irregular, set, () => ({
      opaque: set.others.find((shape) => shape.kind === "opaque"),
      intersection: set.others.find((shape) => shape.kind === "intersection"),
    }));
  }

  /** The members of `receiver` that look just like `shape`. */
  twins(shape: ContainerShape, receiver: ValueSet): ContainerShape[] {
    const known = memo(this.#byPrint, receiver, () =>
      groupBy(receiver.others.filter(isContainer), (each) => this.#shapePrint(each, DEPTH)),
    );
    return known.get(this.#shapePrint(shape, DEPTH)) ?? [];
  }

  /** Equal for types that are alike near the top, whatever their names and order. It proves nothing. */
  fingerprint(set: ValueSet, depth: number = DEPTH): number {
    if (depth === 0) return -1;
    return this.#prints.get(depth, set, () => {
      const prints = new Set(set.shapes.map((shape) => this.#shapePrint(shape, depth)));
      return this.#idOf([...prints].sort());
    });
  }

  #shapePrint(shape: Shape, depth: number): number {
    const inner = (set: ValueSet): number => this.fingerprint(set, depth - 1);
    return this.#prints.get(depth, shape, () => {
      switch (shape.kind) {
        case "object": {
          const fields = [...shape.fields].map(([key, it]) => [key, it.optional, inner(it.set)]);
          const indexes = shape.indexes.map(({ pattern, set }) => [pattern, inner(set)]);
          return this.#idOf({ fields: fields.sort(), indexes: indexes.sort() });
        }
        case "array": {
          const { head, rest, tail, min, max } = shape;
          return this.#idOf([head.map(inner), rest && inner(rest), tail.map(inner), min, max]);
        }
        case "opaque":
          return this.#idOf({ name: shape.identity });
        case "intersection":
          return this.#idOf({ parts: shape.parts.map(inner).sort() });
        default:
          return this.#idOf(shape);
      }
    });
  }

  #idOf(description: unknown): number {
    return memo(this.#printIds, JSON.stringify(description), () => this.#printIds.size);
  }

  #taggingOf(union: ValueSet): Tagging | undefined {
    const objects = this.ofKind(union, "object") as ObjectShape[];
    if (objects.length < 2) return undefined;
    return memo(this.#taggings, union, () => {
      const byKey = new Map<string, Tagging["byValue"]>();
      for (const object of objects) {
        for (const [key, field] of object.fields) {
          if (field.set.others.length > 0) continue;
          const byValue = memo(byKey, key, (): Tagging["byValue"] => new Map());
          for (const value of this.#sets.of(field).literals)
            memo(byValue, value, () => []).push(object);
        }
      }
      // A good tag covers many objects, and gives few of them the same value.
      const scored = [...byKey].map(([key, byValue]) => {
        const groups = [...byValue.values()];
        const covered = new Set(groups.flat());
        const crowd = groups.reduce((most, group) => Math.max(most, group.length), 0);
        return { key, byValue, covered, excluded: covered.size - crowd };
      });
      const [best] = scored.sort((a, b) => b.excluded - a.excluded);
      if (!best || best.excluded === 0) return undefined;
      return { ...best, untagged: objects.filter((object) => !best.covered.has(object)) };
    });
  }
}

function requiredKeys({ fields }: ObjectShape): string[] {
  return [...fields].flatMap(([key, { optional }]) => (optional ? [] : key));
}

/** Each object under the required key that the fewest others share. */
function byRarestKey(objects: readonly ObjectShape[]): Map<string | undefined, ObjectShape[]> {
  const uses = groupBy(objects.flatMap(requiredKeys), (key) => key);
  const count = (key: string): number => uses.get(key)?.length ?? 0;
  return groupBy(objects, (object) => requiredKeys(object).sort((a, b) => count(a) - count(b))[0]);
}
