import type { AST } from "@eslint-community/regexpp";

/** The first and last code point of a run. */
type Run = readonly [number, number];

const LAST = 0x10ffff;
const DIGITS: Run[] = [[0x30, 0x39]];
const WORD: Run[] = [[0x41, 0x5a], [0x61, 0x7a], ...DIGITS, [0x5f, 0x5f]];
const SPACES: Run[] = [
  [0x09, 0x0d],
  ...[0x20, 0xa0, 0x1680].map((code): Run => [code, code]),
  [0x2000, 0x200a],
  [0x2028, 0x2029],
  ...[0x202f, 0x205f, 0x3000, 0xfeff].map((code): Run => [code, code]),
];
const CONTROLS: Record<number, string> = { 9: "\\t", 10: "\\n", 11: "\\v", 12: "\\f", 13: "\\r" };

export function character(node: AST.Character): string {
  return /^[\p{L}\p{N}]$/u.test(node.raw) ? node.raw : escaped(node.value, "\\^$.|?*+()[]{}");
}

/** Python's `\d`, `\w`, `\s` and `.` cover other characters than JavaScript's, so all are spelt out. */
export function characterSet(node: AST.CharacterSet): string {
  if (node.kind === "any") return "[^\\n\\r\\u2028\\u2029]";
  return bracket(runsOf(node), node.negate);
}

export function characterClass(node: AST.CharacterClass): string {
  const runs = node.elements.flatMap((element): Run[] => {
    if (element.type === "Character") return [[element.value, element.value]];
    if (element.type === "CharacterClassRange") return [[element.min.value, element.max.value]];
    if (element.type !== "CharacterSet") throw new Error(`${element.type} needs the v flag.`);
    return element.negate ? complement(runsOf(element)) : runsOf(element);
  });
  const others = complement(runs);
  if (others.length === 0) return bracket([], !node.negate);
  return runs.some(([, last]) => last === LAST)
    ? bracket(others, !node.negate)
    : bracket(runs, node.negate);
}

function bracket(runs: readonly Run[], negate: boolean): string {
  if (runs.length === 0) return negate ? "[\\s\\S]" : "[^\\s\\S]";
  // Python warns of `[[`, `--`, `&&`, `~~` and `||`, which it keeps for set operations.
  const one = (code: number): string => escaped(code, "\\^-[]&~|");
  const parts = runs.map(([first, last]) =>
    first === last ? one(first) : `${one(first)}-${one(last)}`,
  );
  return `[${negate ? "^" : ""}${parts.join("")}]`;
}

function escaped(code: number, special: string): string {
  if (code >= 0x20 && code < 0x7f) {
    const text = String.fromCharCode(code);
    return special.includes(text) ? `\\${text}` : text;
  }
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return CONTROLS[code] ?? `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function complement(runs: readonly Run[]): Run[] {
  const gaps: Run[] = [];
  let next = 0;
  for (const [first, last] of runs.toSorted((a, b) => a[0] - b[0])) {
    if (first > next) gaps.push([next, first - 1]);
    next = Math.max(next, last + 1);
  }
  if (next <= LAST) gaps.push([next, LAST]);
  return gaps;
}

function runsOf(node: AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet): Run[] {
  if (node.kind === "property") {
    return propertyRuns(node.value === null ? node.key : `${node.key}=${node.value}`);
  }
  return { digit: DIGITS, word: WORD, space: SPACES }[node.kind];
}

const properties = new Map<string, Run[]>();

/** Python has no `\p{…}`, so JavaScript's own engine lists the code points. */
function propertyRuns(property: string): Run[] {
  const known = properties.get(property);
  if (known) return known;
  const expression = new RegExp(`\\p{${property}}`, "u");
  const runs: Run[] = [];
  let first = -1;
  for (let code = 0; code <= LAST + 1; code++) {
    const inside = code <= LAST && expression.test(String.fromCodePoint(code));
    if (inside && first < 0) first = code;
    if (inside || first < 0) continue;
    runs.push([first, code - 1]);
    first = -1;
  }
  properties.set(property, runs);
  return runs;
}
