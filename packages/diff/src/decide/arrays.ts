import type { JsonValue } from "@typeferry/model";
import { canonical } from "../sets/sets.ts";
import { type ArrayShape, isWithin } from "../sets/shapes.ts";
import type { Doubt, Questions, Row, Slot } from "./rows.ts";
import { compose, LARGEST, TOO_LARGE, UNDECIDED, type Witness } from "./witness.ts";

/** The longest array whose items are made distinct. */
const MOST_DISTINCT = 200;

/**
 * A row for each length that matters. Once an array has room for every fixed item, and for one
 * further item to escape each receiver, a greater length changes only which receivers allow it.
 */
export function arrayRows(
  sender: ArrayShape,
  receivers: readonly ArrayShape[],
  questions: Questions,
): Row[] {
  const all = [sender, ...receivers];
  const head = all.reduce((most, each) => Math.max(most, each.head.length), 0);
  const tail = all.reduce((most, each) => Math.max(most, each.tail.length), 0);
  const room = head + tail + Math.max(1, receivers.length);
  const short = Array.from({ length: room + 1 }, (_, length) => length);
  const starts = receivers.flatMap(({ min, max }) => [min, max + 1]);
  return [...new Set([...short, sender.min, ...starts])]
    .filter((length) => length < Infinity && isWithin(sender, length))
    .sort((a, b) => a - b)
    .map((length) => ({
      ...rowOf(sender, length, { room, head, tail }, questions),
      receivers: receivers.filter((receiver) => isWithin(receiver, length)),
    }));
}

function rowOf(
  sender: ArrayShape,
  length: number,
  { room, head, tail }: { room: number; head: number; tail: number },
  questions: Questions,
): Omit<Row, "receivers"> {
  const { sets } = questions;
  const count = Math.min(length, room);
  const slots = Array.from({ length: count }, (_, at): Slot => {
    const key = at < count - tail ? at : at + length - count;
    const field = (shape: ArrayShape) => ({
      set: sets.itemOf(shape, length, key),
      optional: false,
    });
    const isRepeated = key >= head && key < length - tail;
    return { key, isRepeated, sent: field(sender), takenBy: (to) => field(to as ArrayShape) };
  });
  const build = (chosen: ReadonlyMap<Slot, Witness>): Witness | undefined => {
    if (slots.some((slot) => !chosen.has(slot) && !questions.sample(slot.sent.set)))
      return undefined;
    if (length > LARGEST) return sender.unique ? UNDECIDED : TOO_LARGE;
    const fixed = new Map([...chosen].map(([{ key }, witness]) => [key, witness]));
    const used = new Set([...fixed.values()]);
    const items = Array.from({ length }, (_, index) => {
      const set = sets.itemOf(sender, length, index);
      if (fixed.has(index) || !sender.unique)
        return fixed.get(index) ?? questions.sample(set) ?? UNDECIDED;
      if (length > MOST_DISTINCT || [...used].some(({ value }) => value === undefined))
        return UNDECIDED;
      const taken = sets.union([...used].map(({ value }) => sets.exactly(value as JsonValue)));
      const item = questions.escape(set, taken) ?? UNDECIDED;
      used.add(item);
      return item;
    });
    const whole = compose(items);
    if (!sender.unique || !Array.isArray(whole.value)) return whole;
    return new Set(whole.value.map(canonical)).size === length ? whole : UNDECIDED;
  };
  return { slots, build };
}

export function arrayDoubts(
  sender: ArrayShape,
  receiver: ArrayShape,
  questions: Questions,
): Doubt[] {
  if (!receiver.unique || sender.unique || sender.max < 2) return [];
  const attempt = (): Witness | undefined => {
    const room = sender.head.length + sender.tail.length + 2;
    const length = Math.min(sender.max, Math.max(sender.min, room));
    const layout = { room, head: sender.head.length, tail: sender.tail.length };
    return rowOf(sender, length, layout, questions).build(new Map());
  };
  return [{ rule: "uniqueItems", attempt }];
}
