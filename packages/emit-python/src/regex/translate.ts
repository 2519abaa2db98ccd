import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { ancestors, captureState, isLookbehind } from "./backreference.ts";
import { character, characterClass, characterSet } from "./characters.ts";
import { lookbehind } from "./lookbehind.ts";
import { Unsupported } from "./unsupported.ts";

type Translation = { pattern: string } | { unsupported: string };

/** The number in Python of each group that is printed so far. */
type Groups = Map<AST.CapturingGroup, number>;

/** Python's parser of patterns is recursive, and its counts are 32 bits wide. */
const MAX_DEPTH = 200;
const MAX_COUNT = 2 ** 31 - 1;

let regexpp: typeof Regexpp | undefined;
const translations = new Map<string, Translation>();

/**
 * A pattern for Python's `re.search`, with no flags, that matches the same strings as the
 * JavaScript `source` with the `u` flag; or a noun phrase for what Python cannot say.
 */
export function translatePattern(source: string): { pattern: string } | { unsupported: string } {
  let translation = translations.get(source);
  if (!translation) {
    translation = translate(source);
    translations.set(source, translation);
  }
  return translation;
}

function translate(source: string): Translation {
  regexpp ??= createRequire(import.meta.url)("@eslint-community/regexpp") as typeof Regexpp;
  try {
    const parser = new regexpp.RegExpParser({ ecmaVersion: 2024 });
    const tree = parser.parsePattern(source, 0, source.length, { unicode: true });
    return { pattern: alternatives(tree, new Map()) };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    if (error instanceof RangeError) return { unsupported: "groups nested this deeply" };
    if (!(error instanceof SyntaxError)) throw error;
    return { unsupported: `this syntax (${error.message.split(": ").at(-1)})` };
  }
}

function alternatives(node: AST.Alternative["parent"], groups: Groups): string {
  if (ancestors(node).length > MAX_DEPTH) throw new Unsupported("groups nested this deeply");
  return node.alternatives.map((each) => sequence(each, groups)).join("|");
}

function sequence({ elements }: AST.Alternative, groups: Groups): string {
  const parts = elements.map((each) => element(each, groups));
  const runsOn = (index: number): boolean =>
    elements[index]?.type === "Backreference" && /^[0-9]/.test(parts[index + 1] ?? "");
  return parts.map((part, index) => (runsOn(index) ? `(?:${part})` : part)).join("");
}

function element(node: AST.Element, groups: Groups): string {
  switch (node.type) {
    case "Character":
      return character(node);
    case "CharacterSet":
      return characterSet(node);
    case "CharacterClass":
      return characterClass(node);
    case "Group":
      return `(?:${alternatives(node, groups)})`;
    case "CapturingGroup":
      return capturingGroup(node, groups);
    case "Quantifier":
      return element(node.element, groups) + quantifier(node);
    case "Assertion":
      return assertion(node, groups);
    case "Backreference":
      return backreference(node, groups);
    case "ExpressionCharacterClass":
      throw new Error("Set operations need the v flag.");
  }
}

function capturingGroup(node: AST.CapturingGroup, groups: Groups): string {
  // A lookbehind may print its parts several times, and no reference leads into one.
  if (ancestors(node).some(isLookbehind)) return `(?:${alternatives(node, groups)})`;
  groups.set(node, groups.size + 1);
  const name = pythonName(node);
  return `(${name ? `?P<${name}>` : ""}${alternatives(node, groups)})`;
}

function pythonName({ name }: AST.CapturingGroup): string | undefined {
  return name && /^\w+$/.test(name) ? name : undefined;
}

function quantifier({ min, max, greedy }: AST.Quantifier): string {
  if (min > MAX_COUNT) throw new Unsupported("a count this large");
  const range = min === max ? `{${min}}` : `{${min},${max > MAX_COUNT ? "" : max}}`;
  const short: Record<string, string> = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" };
  return (short[range] ?? range) + (greedy ? "" : "?");
}

function assertion(node: AST.Assertion, groups: Groups): string {
  switch (node.kind) {
    case "start":
      return "^";
    case "end":
      return "\\Z";
    case "word":
      // Before 3.14, Python's `\B` does not match the empty string.
      return node.negate ? "(?!(?a:\\b))" : "(?a:\\b)";
    case "lookahead":
      return `(?${node.negate ? "!" : "="}${alternatives(node, groups)})`;
    case "lookbehind":
      return lookbehind(node, (each) => element(each, groups));
  }
}

function backreference(node: AST.Backreference, groups: Groups): string {
  if (node.ambiguous) throw new Unsupported("two groups of one name");
  const state = captureState(node, node.resolved);
  const number = groups.get(node.resolved);
  if (state === "unset" || number === undefined) return "(?:)";
  const name = pythonName(node.resolved);
  if (!name && number > 99) throw new Unsupported("a backreference past the 99th group");
  const reference = name ? `(?P=${name})` : `\\${number}`;
  return state === "set" ? reference : `(?(${name ?? number})${reference})`;
}
