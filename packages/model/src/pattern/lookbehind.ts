import type { AST } from "@eslint-community/regexpp";
import { Unsupported } from "./unsupported.ts";

type Print = (node: AST.Element) => string;

/** Python patterns by the number of characters that they match. */
type ByWidth = Map<number, string>;

const MAX_WIDTHS = 32;
const MAX_LENGTH = 100_000;

/** A Python lookbehind has one width, so there is one for each width that `node` can match. */
export function lookbehind(node: AST.LookbehindAssertion, print: Print): string {
  const bodies = [...either(node.alternatives, true, print).values()];
  const parts = bodies.map((body) => `(?<${node.negate ? "!" : "="}${body})`);
  return node.negate || parts.length === 1 ? parts.join("") : `(?:${parts.join("|")})`;
}

function either(alternatives: AST.Alternative[], leading: boolean, print: Print): ByWidth {
  const result: ByWidth = new Map();
  for (const { elements } of alternatives) {
    let sequence: ByWidth = new Map([[0, ""]]);
    for (const element of elements) {
      const first = leading && sequence.size === 1 && sequence.get(0) === "";
      sequence = concatenate(sequence, widths(element, first, print));
    }
    for (const [width, text] of sequence) add(result, width, text);
  }
  return result;
}

function widths(node: AST.Element, leading: boolean, print: Print): ByWidth {
  if (node.type === "Group" || node.type === "CapturingGroup") {
    return either(node.alternatives, leading, print);
  }
  if (node.type !== "Quantifier")
    return new Map([[node.type === "Assertion" ? 0 : 1, print(node)]]);
  // Nothing comes before a leading repetition, so its fewest rounds decide.
  const max = leading ? node.min : node.max;
  if (max > 1000) throw new Unsupported("a lookbehind of unbounded length");
  const round = widths(node.element, false, print);
  const result: ByWidth = new Map();
  let repeated: ByWidth = new Map([[0, ""]]);
  for (let count = 0; count <= max; count++) {
    if (count > 0) repeated = concatenate(repeated, round);
    if (count >= node.min) for (const [width, text] of repeated) add(result, width, text);
  }
  return result;
}

function concatenate(left: ByWidth, right: ByWidth): ByWidth {
  const result: ByWidth = new Map();
  for (const [leftWidth, leftText] of left) {
    for (const [rightWidth, rightText] of right) {
      add(result, leftWidth + rightWidth, leftText + rightText);
    }
  }
  return result;
}

function add(patterns: ByWidth, width: number, text: string): void {
  const other = patterns.get(width);
  const merged = other === undefined || other === text ? text : `(?:${other}|${text})`;
  patterns.set(width, merged);
  if (patterns.size > MAX_WIDTHS || merged.length > MAX_LENGTH) {
    throw new Unsupported("a lookbehind of too many lengths");
  }
}
