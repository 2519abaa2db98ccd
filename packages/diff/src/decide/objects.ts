import { memo } from "../memo.ts";
import type { Sets } from "../sets/sets.ts";
import {
  ABSENT,
  type Field,
  type Index,
  type ObjectShape,
  STRING,
  type StringShape,
} from "../sets/shapes.ts";
import type { Doubt, Questions, Row, Slot } from "./rows.ts";
import { stringsOf } from "./strings.ts";
import { compose, UNDECIDED, type Witness } from "./witness.ts";

/** The most keys that are made up to reach a number of keys. */
const MOST_KEYS = 2000;

/** A key that the sender neither names nor covers is not sent. */
export function sentField(sender: ObjectShape, key: string, sets: Sets): Field {
  return sets.fieldOf(sender, key) ?? { set: sets.never, optional: true };
}

/** It has a slot for each key that either side names, and for a few that stand for all others. */
export function objectRow(
  sender: ObjectShape,
  receivers: readonly ObjectShape[],
  questions: Questions,
  spare: number = receivers.length,
): Row {
  const { sets } = questions;
  const named = new Set([sender, ...receivers].flatMap(({ fields }) => [...fields.keys()]));
  const others = otherKeys(sender, receivers, named, Math.max(spare, sender.min), sets);
  const keys = [...named, ...others];
  const anything: Field = { set: sets.unknown, optional: true };
  const slots = keys.map(
    (key): Slot => ({
      key,
      isRepeated: !named.has(key),
      sent: sentField(sender, key, sets),
      takenBy: (receiver) => sets.fieldOf(receiver as ObjectShape, key) ?? anything,
    }),
  );
  const build = (chosen: ReadonlyMap<Slot, Witness>): Witness | undefined => {
    const parts = slots.map((slot) => chosen.get(slot) ?? questions.sample(sets.of(slot.sent)));
    if (!parts.every((part) => part !== undefined)) return undefined;
    let count = parts.filter(({ value }) => value !== ABSENT).length;
    for (const [at, slot] of slots.entries()) {
      if (count >= sender.min) break;
      const filler =
        parts[at]?.value === ABSENT && !chosen.has(slot) && questions.sample(slot.sent.set);
      if (filler) [parts[at], count] = [filler, count + 1];
    }
    if (count > sender.max) return undefined;
    if (count >= sender.min) return compose(parts, keys);
    const mayHaveMore = [...chosen.values()].some(({ value }) => value === ABSENT);
    return mayHaveMore || sender.indexes.length > 0 ? UNDECIDED : undefined;
  };
  return { slots, receivers, build };
}

const keysOf = ({ pattern }: Index): StringShape =>
  pattern === undefined ? STRING : { ...STRING, patterns: [pattern] };

/** Keys that the sender's index signatures cover: `count` of each sort that the rules tell apart. */
function otherKeys(
  sender: ObjectShape,
  receivers: readonly ObjectShape[],
  named: ReadonlySet<string>,
  count: number,
  sets: Sets,
): string[] {
  if (sender.indexes.length === 0 || count === 0) return [];
  const wanted = Math.min(count, MOST_KEYS);
  const rules = [sender, ...receivers]
    .flatMap(({ indexes, keyLimits }) => [...indexes.map(keysOf), ...keyLimits])
    .filter((rule) => rule !== STRING);
  const plain = Array.from({ length: wanted + named.size }, (_, at) => `key${at || ""}`);
  const tried = rules.length > 0 ? [...plain, ...stringsOf(STRING, rules, wanted, sets)] : plain;
  const sorts = new Map<string, Set<string>>();
  for (const key of tried) {
    if (named.has(key) || sentField(sender, key, sets).set === sets.never) continue;
    const sort = memo(sorts, rules.map((rule) => sets.fits(rule, key)).join(), () => new Set());
    if (sort.size < wanted) sort.add(key);
  }
  return [...sorts.values()].flatMap((sort) => [...sort]);
}

export function objectDoubts(
  sender: ObjectShape,
  receiver: ObjectShape,
  questions: Questions,
): Doubt[] {
  const doubts: Doubt[] = [];
  const withKeys = (min: number) => () =>
    objectRow({ ...sender, min: Math.max(min, sender.min) }, [], questions, 0).build(new Map());
  if (receiver.min > sender.min) {
    const required = [...sender.fields.values()].filter(({ optional }) => !optional);
    if (required.length < receiver.min)
      doubts.push({ rule: "minProperties", attempt: withKeys(0) });
  }
  if (receiver.max < sender.max) {
    const isUsed = ({ set }: Field | Index): boolean => questions.sample(set) !== undefined;
    const named = [...sender.fields.values()].filter(isUsed);
    if (named.length > receiver.max || sender.indexes.some(isUsed))
      doubts.push({ rule: "maxProperties", attempt: withKeys(receiver.max + 1) });
  }
  if (!sender.indexes.every((index) => takesKeysOf(index, sender, receiver, questions)))
    doubts.push({ rule: "keys", attempt: () => undefined });
  if (sender.opaqueBases.join() !== receiver.opaqueBases.join() && receiver.location)
    doubts.push({ rule: "bases", attempt: () => undefined });
  if (receiver.methods === "require" && !sender.methods && sender.fields.size > 0)
    doubts.push({ rule: "methods", attempt: () => undefined });
  return doubts;
}

/** Whether the receiver is known to take every key that `index` covers, and not only those tried. */
function takesKeysOf(
  index: Index,
  sender: ObjectShape,
  receiver: ObjectShape,
  questions: Questions,
): boolean {
  const takesValues = (theirs: Index): boolean =>
    areDisjoint(index.pattern, theirs.pattern) ||
    sender.indexes.some(
      ({ pattern, set }) =>
        [undefined, index.pattern, theirs.pattern].includes(pattern) &&
        !questions.escape(set, theirs.set),
    );
  const isKept = (limit: StringShape): boolean =>
    [keysOf(index), ...sender.keyLimits].some(
      ({ min, max, patterns }) =>
        min >= limit.min && max <= limit.max && limit.patterns.every((it) => patterns.includes(it)),
    );
  const isCovered =
    !receiver.closed ||
    receiver.indexes.some(({ pattern }) => pattern === undefined || pattern === index.pattern);
  const isTaken =
    isCovered && receiver.keyLimits.every(isKept) && receiver.indexes.every(takesValues);
  return isTaken || !questions.sample(index.set);
}

/** Known only where the two start with different plain text, or one is written as the other's complement. */
function areDisjoint(first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || second === undefined) return false;
  const excludes = (one: string, other: string): boolean =>
    one.startsWith("^(?!") && `|${one.slice(4, -1)}|`.includes(`|${other}|`);
  if (excludes(first, second) || excludes(second, first)) return true;
  const [left, right] = [first, second].map((pattern) => /^\^([\w-]*)/.exec(pattern)?.[1] ?? "");
  if (left === undefined || right === undefined) return false;
  const isNumeric = (pattern: string): boolean => pattern.startsWith("^(?:0|-?(?:[1-9]");
  if (isNumeric(first) || isNumeric(second)) return /^[^\d-]/.test(left + right);
  return !left.startsWith(right) && !right.startsWith(left);
}
