import type { Location } from "@typeferry/model";
import { inOrder } from "../change.ts";
import { doubtsOf, rowsOf } from "../decide/containers.ts";
import type { Row, Slot } from "../decide/rows.ts";
import { UNDECIDED, witnessOf } from "../decide/witness.ts";
import { quoteKey } from "../sets/describe.ts";
import { ABSENT, type ContainerShape, type Field, type ObjectShape } from "../sets/shapes.ts";
import { placeOf, type Vertex } from "./graph.ts";
import {
  absenceMessage,
  countMessage,
  doubtMessage,
  extraKeyMessage,
  renamedTo,
} from "./messages.ts";
import { Renames } from "./renames.ts";
import type { Place, Walk } from "./walk.ts";

/** Two objects or two arrays that correspond. Both stand in the source, and so have a location. */
interface Containers {
  walk: Walk;
  sender: ContainerShape;
  receiver: ContainerShape;
  whole: Place;
  renames?: Renames;
}

/** Compares two containers key by key, or item by item. */
export function compareMembers(
  walk: Walk,
  vertex: Vertex,
  sender: ContainerShape,
  receiver: ContainerShape,
): void {
  const { solver, direction } = walk;
  const { sets } = solver;
  const location = inOrder(direction, sender, receiver)[1].location as Location;
  const identity = placeOf(sender.location) + placeOf(receiver.location);
  const whole = { vertex, identity, location, distance: 0 };
  const containers = { walk, sender, receiver, whole };
  const seen = new Set<string>();
  const isFirst = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  let hasShownKeys = false;

  for (const row of rowsOf(sender, [receiver], solver)) {
    if (row.receivers.length === 0) {
      const witness = !seen.has("length") && row.build(new Map());
      if (witness && isFirst("length"))
        walk.add(whole, countMessage(direction, sender, receiver, "items"), witness);
      continue;
    }
    for (const slot of row.slots) {
      const taken = slot.takenBy(receiver);
      const repeats = slot.isRepeated || sender.kind === "array";
      if (
        repeats &&
        !isFirst(`${stepOf(slot)} ${sets.idOf(slot.sent.set)} ${sets.idOf(taken.set)}`)
      )
        continue;
      compareSlot(containers, row, slot, taken);
      hasShownKeys ||= slot.isRepeated && solver.escape(slot.sent.set, taken.set) !== undefined;
    }
  }
  for (const doubt of doubtsOf(sender, receiver, solver)) {
    if (doubt.rule === "keys" && hasShownKeys) continue;
    const attempt = doubt.attempt();
    const isShown = attempt?.value && !sets.has(vertex.receiver, attempt.value);
    const message = doubtMessage(direction, doubt, sender, receiver);
    walk.add(whole, message, isShown ? attempt : UNDECIDED);
  }
}

function stepOf({ key, isRepeated }: Slot): string {
  if (typeof key === "number") return isRepeated ? "[]" : `[${key}]`;
  if (isRepeated) return ".*";
  return quoteKey(key) === key ? `.${key}` : `[${quoteKey(key)}]`;
}

function compareSlot(containers: Containers, row: Row, slot: Slot, taken: Field): void {
  const { walk, sender, receiver, whole } = containers;
  const { solver, direction } = walk;
  const { sets } = solver;
  const { sent, key } = slot;
  const names = (shape: ContainerShape): boolean =>
    shape.kind === "object" && shape.fields.has(key as string);
  const [isSent, isTaken] = [names(sender), names(receiver)];
  const isNowRequired = sent.optional && !taken.optional;
  const isSame = sent.set === taken.set && isSent === isTaken;
  if (isSame && !isNowRequired) return;

  const [before, after] = inOrder(direction, sent, taken);
  const [wasNamed, isNamed] = inOrder(direction, isSent, isTaken);
  const step = stepOf(slot);
  const vertex: Vertex = {
    sender: sets.of(sent),
    receiver: sets.of(taken),
    edges: [{ parent: whole.vertex, step, lift: (part) => row.build(new Map([[slot, part]])) }],
  };
  const isGone = wasNamed && !isNamed && !after.location;
  const members = placeOf(sent.location) + placeOf(taken.location);
  const place: Place = {
    vertex,
    identity: `${members || whole.identity} ${step}`,
    location: after.location ?? whole.location,
    distance: Math.min(distance(sender, sent), distance(receiver, taken)),
    gone: isGone ? { key: key as string, identity: placeOf(before.location) + step } : undefined,
  };
  const rename = isGone ? renamedTo(renamesIn(containers).of(key as string)) : "";

  if (isNowRequired) walk.add(place, absenceMessage(direction, isSent) + rename, witnessOf(ABSENT));
  if (taken.set === sets.never && !isTaken && sender.kind === "object") {
    const witness = solver.sample(sent.set);
    if (witness) walk.add(place, extraKeyMessage(direction, isSent) + rename, witness);
    return;
  }
  if (isGone && !isNowRequired && solver.sample(before.set)) {
    const what = before.optional ? "optional key" : "key";
    walk.add(place, `The ${what} is gone.${rename}`);
  }
  if (sent.set !== sets.never) walk.visit(place, sent.set, taken.set);
}

function distance({ location: start }: ContainerShape, { location }: Field): number {
  const isInside = start && location && start.file === location.file && start.line <= location.line;
  return isInside ? location.line - start.line : Number.MAX_SAFE_INTEGER;
}

function renamesIn(containers: Containers): Renames {
  const { walk, sender, receiver } = containers;
  const [before, after] = inOrder(walk.direction, sender as ObjectShape, receiver as ObjectShape);
  const only = (own: ObjectShape, other: ObjectShape) =>
    [...own.fields]
      .filter(([name]) => !other.fields.has(name))
      .map(([name, { set }]) => ({ name, print: walk.solver.matching.fingerprint(set) }));
  containers.renames ??= new Renames(only(before, after), only(after, before));
  return containers.renames;
}
