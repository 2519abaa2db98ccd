import type { AST } from "@eslint-community/regexpp";

/** `python` is for Python's `re`. `portable` means the same there and in JavaScript with `u`. */
export type Flavour = "python" | "portable";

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

export function character({ raw, value }: AST.Character, flavour: Flavour): string {
  if (/^[\p{L}\p{N}]$/u.test(raw)) return raw;
  const text = escaped(value, "\\^$.|?*+()[]{}", flavour);
  return flavour === "portable" && isTrail(value) ? `[${text}]` : text;
}

/** JavaScript joins the escape of a trailing surrogate to that of a leading one before it. */
function isTrail(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

/** Python's `\d`, `\w`, `\s` and `.` cover other characters than JavaScript's, so all are spelt out. */
export function characterSet(node: AST.CharacterSet, flavour: Flavour): string {
  if (node.kind === "any") return "[^\\n\\r\\u2028\\u2029]";
  return bracket(runsOf(node), node.negate, flavour);
}

export function characterClass(node: AST.CharacterClass, flavour: Flavour): string {
  const runs = node.elements.flatMap((element): Run[] => {
    if (element.type === "Character") return [[element.value, element.value]];
    if (element.type === "CharacterClassRange") return [[element.min.value, element.max.value]];
    if (element.type !== "CharacterSet") throw new Error(`${element.type} needs the v flag.`);
    return element.negate ? complement(runsOf(element)) : runsOf(element);
  });
  const others = complement(runs);
  if (others.length === 0) return bracket([], !node.negate, flavour);
  return runs.some(([, last]) => last === LAST)
    ? bracket(others, !node.negate, flavour)
    : bracket(runs, node.negate, flavour);
}

function bracket(runs: readonly Run[], negate: boolean, flavour: Flavour): string {
  if (runs.length === 0) return negate ? "[\\s\\S]" : "[^\\s\\S]";
  // Python warns of `[[`, `--`, `&&`, `~~` and `||`, which it keeps for set operations.
  const one = (code: number): string => escaped(code, "\\^-[]&~|", flavour);
  const ordered = runs.toSorted(([a], [b]) => Number(isTrail(b)) - Number(isTrail(a)));
  const parts = ordered.map(([first, last]) =>
    first === last ? one(first) : `${one(first)}-${one(last)}`,
  );
  return `[${negate ? "^" : ""}${parts.join("")}]`;
}

function escaped(code: number, special: string, flavour: Flavour): string {
  if (flavour === "portable") {
    // The two have no escape in common for these, and JavaScript refuses `\&` and `\~`.
    if (code > 0xffff) return String.fromCodePoint(code);
    const text = String.fromCharCode(code);
    if ("&~".includes(text) && special.includes(text)) return `\\x${code.toString(16)}`;
  }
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
