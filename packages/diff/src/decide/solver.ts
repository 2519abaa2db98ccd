import { PairMemo } from "../memo.ts";
import type { Sets } from "../sets/sets.ts";
import { ABSENT, type ContainerShape, type Shape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { escapeContainer } from "./containers.ts";
import { Matching } from "./matching.ts";
import { escapeNumber } from "./numbers.ts";
import type { Questions } from "./rows.ts";
import { escapeString } from "./strings.ts";
import { better, UNDECIDED, type Witness, witnessOf } from "./witness.ts";

/** Questions that arise deeper than this wait in the queue, so no chain of types is on the stack. */
const DEEPEST = 40;

interface Goal {
  sender: ValueSet;
  receiver: ValueSet;
  isNew: boolean;
  witness: Witness | undefined;
  /** The goals whose answers rest on this one's. */
  readers: Set<Goal>;
}

/**
 * Decides whether one set has a value that another refuses. Values are finite, so the answers are a
 * least fixed point: each starts as "none", and those that read it are asked again when it rises to
 * "undecided" or to a value. That happens at most twice, which keeps cycles cheap.
 */
export class Solver implements Questions {
  readonly sets: Sets;
  readonly matching: Matching;
  readonly #anything: ValueSet;
  readonly #goals = new PairMemo<ValueSet, ValueSet, Goal>();
  readonly #queue = new Set<Goal>();
  readonly #stack: Goal[] = [];

  constructor(sets: Sets) {
    this.sets = sets;
    this.#anything = sets.of({ set: sets.unknown, optional: true });
    this.matching = new Matching(sets);
  }

  sample(set: ValueSet): Witness | undefined {
    return this.escape(set, this.sets.never);
  }

  escape(sender: ValueSet, receiver: ValueSet): Witness | undefined {
    if (sender === receiver) return undefined;
    const goal = this.#goals.get(sender, receiver, () => {
      return { sender, receiver, isNew: true, witness: undefined, readers: new Set() };
    });
    if (goal.isNew) {
      goal.isNew = false;
      if (this.#stack.length < DEEPEST) this.#answer(goal);
      else this.#queue.add(goal);
    }
    const reader = this.#stack.at(-1);
    if (!reader) {
      for (const next of this.#queue) {
        this.#queue.delete(next);
        this.#answer(next);
      }
    } else if (!goal.witness?.certain) goal.readers.add(reader);
    return goal.witness;
  }

  escapeShape(shape: Shape, receiver: ValueSet): Witness | undefined {
    if (shape.kind === "literal" && receiver.literals.has(shape.value)) return undefined;
    return this.escape(this.sets.union([shape]), receiver);
  }

  #answer(goal: Goal): void {
    if (goal.witness?.certain) return;
    this.#stack.push(goal);
    const witness = this.#escapeSet(goal.sender, goal.receiver);
    this.#stack.pop();
    if (!witness || (goal.witness && !witness.certain)) return;
    goal.witness = witness;
    for (const reader of goal.readers) this.#queue.add(reader);
  }

  #escapeSet(sender: ValueSet, receiver: ValueSet): Witness | undefined {
    const { sets } = this;
    if (sender.literals.has(ABSENT) && !receiver.literals.has(ABSENT)) return witnessOf(ABSENT);
    if (receiver === sets.unknown || receiver === this.#anything) return undefined;
    const [only] = sender.shapes;
    if (only && sender.shapes.length === 1) return this.#escapeOne(only, sender, receiver);
    let best: Witness | undefined;
    for (const shape of sender.shapes) {
      // No array or object is smaller than a scalar.
      if (best?.certain && best.depth === 0 && best.value !== null && best.size < Infinity) break;
      best = better(best, this.escapeShape(shape, receiver));
    }
    return best;
  }

  #escapeOne(shape: Shape, sender: ValueSet, receiver: ValueSet): Witness | undefined {
    const { sets } = this;
    const { opaque, intersection } = this.matching.irregular(receiver);
    const without = (part: Shape): Shape[] => receiver.shapes.filter((each) => each !== part);
    if (intersection) {
      return intersection.parts
        .map((part) => this.escape(sender, sets.union([...without(intersection), ...part.shapes])))
        .reduce(better);
    }
    if (shape.kind === "intersection") {
      const found = shape.parts.map((part) => this.escape(part, receiver));
      if (found.includes(undefined)) return undefined;
      const isCommon = (each?: Witness): boolean =>
        each?.value !== undefined && sets.has(sender, each.value);
      return found.find(isCommon) ?? UNDECIDED;
    }
    if (opaque) {
      const isNamesake = (other: Shape): boolean =>
        other.kind === "opaque" && shape.kind === "opaque" && other.identity === shape.identity;
      if (receiver.others.some(isNamesake)) return undefined;
      return this.escape(sender, sets.union(without(opaque))) && UNDECIDED;
    }
    switch (shape.kind) {
      case "literal":
        return sets.has(receiver, shape.value) ? undefined : witnessOf(shape.value);
      case "string":
        return escapeString(shape, receiver, sets);
      case "number":
        return escapeNumber(shape, receiver, sets);
      case "opaque":
        return this.escape(shape.bound, receiver);
      default:
        return this.#escapeContainer(shape, receiver);
    }
  }

  #escapeContainer(shape: ContainerShape, receiver: ValueSet): Witness | undefined {
    const { matching, sets } = this;
    const candidates = matching.candidates(shape, receiver);
    if (candidates.includes(shape)) return undefined;
    if (candidates.length > 1) {
      const takesAll = (other: Shape): boolean => !this.escapeShape(shape, sets.union([other]));
      if (matching.twins(shape, receiver).some(takesAll)) return undefined;
      const variants = matching.variants(shape, receiver);
      if (variants.length > 1) return this.escape(sets.union(variants), receiver);
      const sample = this.sample(sets.union([shape]));
      if (sample?.value && !sets.has(receiver, sample.value)) return sample;
      if (candidates.some(takesAll)) return undefined;
    }
    return escapeContainer(shape, candidates, this);
  }
}
