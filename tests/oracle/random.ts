import fc from "fast-check";

const SCALARS = [null, true, false, 0, 1, 2, -1, 1.5, 1e21, "", "a", "b", "1", "true", "a\n"];

/** Strings that are on either side of the edge of some template type. */
export const STRINGS = [
  ...["a", "b", "", "A", "1", "-7", "1.5", "1e3", "01", "0x1F", " 1", "1 ", ".5", "5.", "+1"],
  ...["1_0", "NaN", "Infinity", "٣", "a-b", "a\nb", "😀"],
];

/** Keys that Python, Pydantic or an index signature treats in some special way. */
export const KEYS = [
  ...["a", "b", "c", "from", "content-type", "__x", "_y", "1", "copy", "model_config"],
  ...["camelCase", "camel_case", "data-x", "str", "é", "ﬁ"],
];
const EXTRA_KEYS = [...KEYS, "z", "kind", "2", "01", "-1", "1.5", "data-", "data-y"];

/** The random choices behind the values of one type. */
export function seededRandom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 499 });
  let next = 0;
  const below = (count) => numbers[next++ % numbers.length] % count;
  const pick = (items) => items[below(items.length)];
  const several = (most, make) => Array.from({ length: below(most + 1) }, make);
  const anything = () => pick([pick(SCALARS), pick(SCALARS), pick([[], {}, [1], { a: 1 }])]);
  return { below, pick, several, anything };
}

/** `value` with one small change somewhere inside it. */
export function mutate(value, random) {
  if (value === null || typeof value !== "object") {
    const twin = typeof value === "string" ? `${value}\n` : random.pick([String(value), +value]);
    return random.below(4) ? random.anything() : random.pick([twin, [value]]);
  }
  const entries = Object.entries(value);
  const at = random.below(Math.max(1, entries.length));
  const choice = random.below(10);
  if (choice === 0) return random.anything();
  if (choice < 3 || entries.length === 0)
    entries.push([random.pick(EXTRA_KEYS), random.anything()]);
  else if (choice < 5) entries.splice(at, 1);
  else entries[at][1] = mutate(entries[at][1], random);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
