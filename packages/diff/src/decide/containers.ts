import type { ArrayShape, ContainerShape, ObjectShape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { arrayDoubts, arrayRows } from "./arrays.ts";
import { objectDoubts, objectRow } from "./objects.ts";
import type { Doubt, Questions, Row, Slot } from "./rows.ts";
import { better, UNDECIDED, type Witness } from "./witness.ts";

/** A search among overlapping members of a union is exponential at worst, so it gives up past these. */
const MOST_STEPS = 5000;
const MOST_RECEIVERS = 300;

/** The receivers are of the sender's kind. */
export function rowsOf(
  sender: ContainerShape,
  receivers: readonly ContainerShape[],
  questions: Questions,
): Row[] {
  return sender.kind === "array"
    ? arrayRows(sender, receivers as ArrayShape[], questions)
    : [objectRow(sender, receivers as ObjectShape[], questions)];
}

export function doubtsOf(
  sender: ContainerShape,
  receiver: ContainerShape,
  questions: Questions,
): Doubt[] {
  return sender.kind === "array"
    ? arrayDoubts(sender, receiver as ArrayShape, questions)
    : objectDoubts(sender, receiver as ObjectShape, questions);
}

/** A value of `sender` that all of `receivers` refuse. */
export function escapeContainer(
  sender: ContainerShape,
  receivers: readonly ContainerShape[],
  questions: Questions,
): Witness | undefined {
  const { sets } = questions;
  const bySlots = escapeBySlots(sender, receivers, questions);
  if (bySlots?.certain) return bySlots;
  const doubts = receivers.map((receiver) => doubtsOf(sender, receiver, questions));
  const reliable = receivers.filter((_, at) => doubts[at]?.length === 0);
  if (reliable.length === receivers.length) return bySlots;
  const unproven = escapeBySlots(sender, reliable, questions);
  if (!unproven) return undefined;
  const all = sets.union(receivers);
  const attempts = [unproven, ...doubts.flat().map(({ attempt }) => attempt())];
  return attempts.find((each) => each?.value && !sets.has(all, each.value)) ?? UNDECIDED;
}

function escapeBySlots(
  sender: ContainerShape,
  receivers: readonly ContainerShape[],
  questions: Questions,
): Witness | undefined {
  let best: Witness | undefined;
  for (const row of rowsOf(sender, receivers, questions)) {
    best = better(best, escapeRow(row, questions));
    if (best?.certain) break;
  }
  return best;
}

/**
 * A value escapes a union of products exactly when each product refuses one of its slots. So this
 * looks for a way to share the receivers out among the slots, in which every slot still has a value
 * that all of its receivers refuse.
 */
function escapeRow(row: Row, questions: Questions): Witness | undefined {
  const { sets } = questions;
  if (row.receivers.length > MOST_RECEIVERS) return row.build(new Map()) && UNDECIDED;
  const choices = row.receivers.map((receiver) =>
    row.slots.flatMap((slot) => {
      const [sent, taken] = [sets.of(slot.sent), sets.of(slot.takenBy(receiver))];
      return questions.escape(sent, taken) ? { slot, sent, taken } : [];
    }),
  );
  choices.sort((a, b) => a.length - b.length);
  const refusing = new Map<Slot, ValueSet>();
  const chosen = new Map<Slot, Witness>();
  let steps = MOST_STEPS + (choices[0]?.length ?? 0);

  const search = (next: number): Witness | undefined => {
    const options = choices[next];
    if (!options) return row.build(chosen);
    const joined = options.map(({ slot, taken }) =>
      sets.join(refusing.get(slot) ?? sets.never, taken),
    );
    if (options.some(({ slot }, at) => joined[at] === refusing.get(slot))) return search(next + 1);
    let best: Witness | undefined;
    for (const [at, { slot, sent }] of options.entries()) {
      if (steps-- < 0) return UNDECIDED;
      const witness = questions.escape(sent, joined[at] as ValueSet);
      if (!witness) continue;
      const [earlierSet, earlierWitness] = [refusing.get(slot), chosen.get(slot)];
      refusing.set(slot, joined[at] as ValueSet);
      chosen.set(slot, witness);
      best = better(best, search(next + 1));
      restore(refusing, slot, earlierSet);
      restore(chosen, slot, earlierWitness);
      if (best?.certain) break;
    }
    return best;
  };
  return search(0);
}

function restore<Entry>(map: Map<Slot, Entry>, slot: Slot, entry: Entry | undefined): void {
  if (entry) map.set(slot, entry);
  else map.delete(slot);
}
