import { type Direction, inOrder } from "../change.ts";
import type { Doubt } from "../decide/rows.ts";
import { describe } from "../sets/describe.ts";
import type { Sets } from "../sets/sets.ts";
import type { ContainerShape, Counts, Shape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";

export const MAY_BREAK = " This may break: it cannot be proved safe.";

/** A named union with more members than this goes by its name. */
const MOST_SPELT = 4;

export function renamedTo(name: string | undefined): string {
  return name === undefined ? "" : ` Was it renamed to ${JSON.stringify(name)}?`;
}

/** `lost` are the shapes of `sender` that have values which `receiver` refuses. */
export function lossMessage(
  direction: Direction,
  lost: readonly Shape[],
  sender: ValueSet,
  receiver: ValueSet,
  sets: Sets,
): string {
  const kinds = new Set(receiver.others.map(({ kind }) => kind));
  const isPartlyKept = (shape: Shape): boolean =>
    shape.kind === "string" || shape.kind === "number"
      ? kinds.has(shape.kind) || [...receiver.literals].some((it) => typeof it === shape.kind)
      : shape.kind !== "literal" && !("location" in shape);
  const isWhole = lost.length >= sender.shapes.length || lost.some(isPartlyKept);
  if (!isWhole) {
    const what = describe(lost, sets);
    return direction === "backward" ? `It no longer takes ${what}.` : `It now also takes ${what}.`;
  }
  const textOf = (set: ValueSet, other: ValueSet): string => {
    const name = set.declaration?.name;
    const isLong = set.shapes.length > MOST_SPELT && name !== other.declaration?.name;
    return (isLong && name) || describe(set.shapes, sets);
  };
  const texts = [textOf(sender, receiver), textOf(receiver, sender)] as const;
  const [before, after] = inOrder(direction, ...texts);
  if (before !== after) return `The type changed from ${before} to ${after}.`;
  return direction === "backward" ? "It takes fewer values." : "It takes more values.";
}

export function overlapMessage(direction: Direction, shape: Shape, sets: Sets): string {
  const what = describe([shape], sets);
  return direction === "backward"
    ? `It no longer takes every value of the old ${what}.`
    : `It did not take every value of the new ${what}.`;
}

/** The sender may leave out a key that the receiver requires. */
export function absenceMessage(direction: Direction, isNamedBySender: boolean): string {
  if (direction === "backward")
    return isNamedBySender ? "The key is now required." : "The key is new, and required.";
  return isNamedBySender ? "The key is now optional." : "The key is gone, and was required.";
}

export function paramsAbsenceMessage(direction: Direction): string {
  return direction === "backward" ? "The call now needs params." : "The params are now optional.";
}

/** The sender may send a key that the receiver neither names nor allows. */
export function extraKeyMessage(direction: Direction, isNamedBySender: boolean): string {
  if (direction === "backward") {
    return isNamedBySender
      ? "The key is gone, and the new type refuses extra keys."
      : "It no longer allows some keys.";
  }
  return isNamedBySender
    ? "The key is new, and the old type refuses extra keys."
    : "It now allows more keys.";
}

export function countMessage(
  direction: Direction,
  sender: Counts,
  receiver: Counts,
  of: string,
): string {
  const [before, after] = inOrder(direction, sender, receiver).map(({ min, max }) => {
    if (max === Infinity) return min === 0 ? "any" : `at least ${min}`;
    return min === max ? `${min}` : `${min}–${max}`;
  });
  return `The number of ${of} changed from ${before} to ${after}.`;
}

export function doubtMessage(
  direction: Direction,
  { rule }: Doubt,
  sender: ContainerShape,
  receiver: ContainerShape,
): string {
  if (rule === "keys") return "The rules for the keys that it does not name changed.";
  if (rule === "bases") return "A base type whose keys are not known changed.";
  if (rule === "methods") return "It now has a method, which no JSON value has.";
  if (rule !== "uniqueItems") return countMessage(direction, sender, receiver, "keys");
  return direction === "backward"
    ? "Its items must now be unique."
    : "Its items need no longer be unique.";
}
