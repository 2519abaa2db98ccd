import type { Sets } from "../sets/sets.ts";
import type { ContainerShape, Field } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import type { Witness } from "./witness.ts";

/** What the rules for arrays and objects may ask of the solver. */
export interface Questions {
  readonly sets: Sets;
  /** A value that `sender` may send and `receiver` refuses. Undefined if there is none. */
  escape(sender: ValueSet, receiver: ValueSet): Witness | undefined;
  /** A small value of `set`. Undefined if it has none. */
  sample(set: ValueSet): Witness | undefined;
}

/** One key or one item, whose value can be chosen apart from the others. */
export interface Slot {
  key: string | number;
  /** Whether it stands for all the keys of an index signature, or all the items of a rest. */
  isRepeated: boolean;
  sent: Field;
  takenBy(receiver: ContainerShape): Field;
}

/** The values of an object, or those of an array that have one length, as a product of slots. */
export interface Row {
  slots: Slot[];
  /** The receivers that allow the length. */
  receivers: readonly ContainerShape[];
  /** The whole value, with those in `chosen` and samples in the other slots. Undefined if none is. */
  build(chosen: ReadonlyMap<Slot, Witness>): Witness | undefined;
}

/** A rule of the receiver that is about no one slot, and that the sender is not known to keep. */
export interface Doubt {
  rule: "uniqueItems" | "minProperties" | "maxProperties" | "keys" | "bases" | "methods";
  /** A value of the sender that may break it. */
  attempt(): Witness | undefined;
}
