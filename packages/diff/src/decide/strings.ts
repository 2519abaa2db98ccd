import type { Sets } from "../sets/sets.ts";
import { isWithin, type StringShape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { patternSamples } from "./pattern-samples.ts";
import { LARGEST, TOO_LARGE, UNDECIDED, type Witness, witnessOf } from "./witness.ts";

const PLAIN = [
  "",
  "a",
  "A",
  "0",
  "1",
  " ",
  "-",
  "_",
  ".",
  "é",
  "a b",
  "aA",
  "a0",
  "-1",
  "1.5",
  "\n",
];

const OPEN_TEMPLATE = /^\^((?:[\w :/@#-]|\\\.)*)\[(?:\^|\\s\\S)\]\*((?:[\w :/@#-]|\\\.)*)\$$/;

/** Some validators enforce a format, or parse it, so an example has one where it can. */
const FORMATS = new Map([
  ["date-time", "2000-01-01T00:00:00Z"],
  ["date", "2000-01-01"],
  ["email", "a@example.com"],
  ["uri", "https://example.com/"],
  ["uuid", "00000000-0000-4000-8000-000000000000"],
]);

/** Lengths are decided. A pattern is known to cover only itself, and otherwise strings are tried. */
export function escapeString(
  sender: StringShape,
  receiver: ValueSet,
  sets: Sets,
): Witness | undefined {
  const others = receiver.others.filter((shape) => shape.kind === "string");
  const covering = others.filter(({ patterns }) =>
    patterns.every((pattern) => sender.patterns.includes(pattern) || widens(sender, pattern)),
  );
  const uncovered = lengthsToTry(sender, others).filter(
    (length) =>
      !covering.some((other) => isWithin(other, length)) &&
      (length > 0 || (sets.fits(sender, "") && !sets.has(receiver, ""))),
  );
  if (uncovered.length === 0) return undefined;
  for (const text of stringsOf(sender, others, receiver.literals.size, sets))
    if (!sets.has(receiver, text)) return witnessOf(text);
  const isTooLong = (length: number): boolean =>
    length > LARGEST && !others.some((other) => isWithin(other, length));
  return sender.patterns.length === 0 && uncovered.some(isTooLong) ? TOO_LARGE : UNDECIDED;
}

/** Whether `pattern` is a template's `head${string}tail`, and the sender a template with those ends. */
function widens({ template, patterns: [own = ""] }: StringShape, pattern: string): boolean {
  const [, head, tail] = OPEN_TEMPLATE.exec(pattern) ?? [];
  if (template === undefined || head === undefined || tail === undefined) return false;
  const text = (escaped: string): string => escaped.replaceAll("\\", "");
  return (
    own.startsWith(`^${head}`) &&
    own.endsWith(`${tail}$`) &&
    template.startsWith(`\`${text(head)}`) &&
    template.endsWith(`${text(tail)}\``)
  );
}

/** The first of each run of lengths that all the shapes treat alike. */
function lengthsToTry(sender: StringShape, others: readonly StringShape[]): number[] {
  const starts = others.flatMap(({ min, max }) => [min, max + 1]);
  return [...new Set([sender.min, 1, ...starts])]
    .filter((length) => length < Infinity && isWithin(sender, length))
    .sort((a, b) => a - b);
}

/** Strings of `shape` that `others` may treat differently, with `spare` more to outnumber literals. */
export function* stringsOf(
  shape: StringShape,
  others: readonly StringShape[],
  spare: number,
  sets: Sets,
): Generator<string> {
  const seen = new Set<string>();
  for (const text of guesses(shape, others, spare)) {
    if (!seen.has(text) && sets.fits(shape, text)) yield text;
    seen.add(text);
  }
}

function* guesses(
  shape: StringShape,
  others: readonly StringShape[],
  spare: number,
): Generator<string> {
  const formatted = FORMATS.get(shape.format ?? "");
  if (formatted) yield formatted;
  yield* PLAIN;
  const lengths = lengthsToTry(shape, others).filter((length) => length <= LARGEST);
  for (const length of lengths) yield "a".repeat(length);
  const patterns = new Set([shape, ...others].flatMap((each) => each.patterns));
  const samples = [...patterns].flatMap((pattern) => patternSamples(pattern, lengths));
  yield* samples;
  const stems = [...PLAIN, ...samples.slice(0, 20)];
  for (const stem of stems) {
    for (const length of lengths)
      yield* [stem.padEnd(length, stem || "a"), stem.padEnd(length, "a")];
    for (const other of stems) yield stem + other;
  }
  for (const stem of stems) {
    for (let count = 0; count <= spare; count++) {
      yield (stem + count).padEnd(Math.min(shape.min, LARGEST), "a");
      yield stem + String.fromCodePoint(count < 26 ? 97 + count : 0x4e00 + count);
    }
  }
}
