import type { Declaration } from "@typeferry/model";
import type { Scalar, Shape } from "./shapes.ts";

export type Part = Shape | ValueSet;

/**
 * The JSON values of a type, as a union of shapes. Its parts are read when they are first needed,
 * so sets may hold each other in cycles.
 */
export class ValueSet {
  /** The named type that it stands for, perhaps with type arguments. */
  readonly declaration: Declaration | undefined;
  #parts: readonly Part[] | (() => readonly Part[]);
  #shapes: readonly Shape[] | undefined;
  #literals: ReadonlySet<Scalar> | undefined;
  #others: readonly Shape[] | undefined;

  constructor(parts: readonly Part[] | (() => readonly Part[]), declaration?: Declaration) {
    this.#parts = parts;
    this.declaration = declaration;
  }

  /** As the source has them: with the named types that the shapes come from. */
  get parts(): readonly Part[] {
    if (typeof this.#parts === "function") this.#parts = this.#parts();
    return this.#parts;
  }

  get shapes(): readonly Shape[] {
    if (this.#shapes) return this.#shapes;
    const seen = new Set<Part>();
    const shapes: Shape[] = [];
    const pending: Part[] = [this];
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (seen.has(part)) continue;
      seen.add(part);
      if (!(part instanceof ValueSet)) shapes.push(part);
      else for (const inner of (part.#shapes ?? part.parts).toReversed()) pending.push(inner);
    }
    this.#shapes = shapes;
    return shapes;
  }

  get literals(): ReadonlySet<Scalar> {
    this.#literals ??= new Set(
      this.shapes.filter((shape) => shape.kind === "literal").map(({ value }) => value),
    );
    return this.#literals;
  }

  /** The shapes that are no literals. */
  get others(): readonly Shape[] {
    this.#others ??= this.shapes.filter((shape) => shape.kind !== "literal");
    return this.#others;
  }

  /** For each shape, the innermost named type that holds it. Also all the named types on the way. */
  provenance(): { owners: Map<Shape, ValueSet | undefined>; named: ValueSet[] } {
    const owners = new Map<Shape, ValueSet | undefined>();
    const seen = new Set<ValueSet>();
    const pending: [Part, ValueSet | undefined][] = [[this, undefined]];
    for (const [part, owner] of pending) {
      if (!(part instanceof ValueSet)) {
        if (!owners.has(part)) owners.set(part, owner);
      } else if (!seen.has(part)) {
        seen.add(part);
        for (const inner of part.parts) pending.push([inner, part.declaration ? part : owner]);
      }
    }
    return { owners, named: [...seen].filter((set) => set.declaration) };
  }
}
