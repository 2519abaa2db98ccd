import type { Declaration, Model } from "@typeferry/model";
import { type Change, type Direction, inOrder, type ModelDiffOptions } from "./change.ts";
import { Solver } from "./decide/solver.ts";
import { memo } from "./memo.ts";
import { namesakes } from "./namesakes.ts";
import type { Root } from "./report/graph.ts";
import { trace } from "./report/trace.ts";
import { Walk } from "./report/walk.ts";
import { Sets } from "./sets/sets.ts";
import type { Field } from "./sets/shapes.ts";
import { Side } from "./side.ts";

/** Collects what is to be compared between two models, and gives the changes. */
export class Comparison {
  readonly sets: Sets = new Sets();
  readonly solver: Solver = new Solver(this.sets);
  readonly old: Side;
  readonly new: Side;
  /** Those that the user asked for. */
  readonly directions: readonly Direction[];
  readonly namesakeOf: (before: Declaration) => Declaration | undefined = namesakes(this);
  readonly #walks = new Map<Direction, Walk>();
  readonly #reported: Change[] = [];

  constructor(before: Model, after: Model, options: ModelDiffOptions, directions: Direction[]) {
    // An old type with methods has been of use only where they are left out.
    const oldSettings = { ...(options.oldSettings ?? options), methods: "omit" } as const;
    this.old = new Side(before, oldSettings, this.sets);
    this.new = new Side(after, options, this.sets);
    this.directions = directions;
  }

  compare(root: Root, direction: Direction, before: Field, after: Field): void {
    const walk = memo(this.#walks, direction, () => {
      const [sender, receiver] = inOrder(direction, this.old.types, this.new.types);
      return new Walk(this.solver, direction, { sender, receiver });
    });
    walk.addRoot(root, ...inOrder(direction, before, after));
  }

  /** A breaking change that no value shows, such as a type that is gone. */
  report(change: Pick<Change, "type" | "direction" | "message" | "location">): void {
    const { type, direction, message, location } = change;
    const roots = [type];
    this.#reported.push({ type, path: "", direction, breaking: true, message, location, roots });
  }

  changes(): Change[] {
    const traced = [...this.#walks.values()].flatMap((walk) => trace(walk));
    // A key that is gone shows in each direction. It gets one note, and none beside a break.
    const told = new Set(traced.filter(({ change }) => change.breaking).map((it) => it.goneKey));
    const kept = traced.filter(
      ({ change, goneKey }) => change.breaking || (!told.has(goneKey) && told.add(goneKey)),
    );
    return [...this.#reported, ...kept.map(({ change }) => change)];
  }
}
