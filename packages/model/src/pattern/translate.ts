import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { ancestors, captureState, isLookbehind } from "./backreference.ts";
import { character, characterClass, characterSet, type Flavour } from "./characters.ts";
import { lookbehind } from "./lookbehind.ts";
import { Unsupported } from "./unsupported.ts";

type Translation = { pattern: string } | { unsupported: string };

interface Output {
  flavour: Flavour;
  /** The number of each group that is printed so far. */
  groups: Map<AST.CapturingGroup, number>;
}

const WORD = "[A-Za-z0-9_]";

/** Python's parser of patterns is recursive, and its counts are 32 bits wide. */
const MAX_DEPTH = 200;
const MAX_COUNT = 2 ** 31 - 1;

let regexpp: typeof Regexpp | undefined;
const translations = new Map<string, Translation>();

/**
 * A pattern that matches the same strings as the JavaScript `source` with the `u` flag; or a noun
 * phrase for what cannot be said. It is for Python's `re.search` with no flags, and a `portable`
 * one is for JavaScript too.
 */
export function translatePattern(
  source: string,
  flavour: "python" | "portable" = "python",
): { pattern: string } | { unsupported: string } {
  const key = `${flavour} ${source}`;
  let translation = translations.get(key);
  if (!translation) {
    translation = translate(source, flavour);
    translations.set(key, translation);
  }
  return translation;
}

function translate(source: string, flavour: Flavour): Translation {
  regexpp ??= createRequire(import.meta.url)("@eslint-community/regexpp") as typeof Regexpp;
  try {
    const parser = new regexpp.RegExpParser({ ecmaVersion: 2024 });
    const tree = parser.parsePattern(source, 0, source.length, { unicode: true });
    return { pattern: alternatives(tree, { flavour, groups: new Map() }) };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    if (error instanceof RangeError) return { unsupported: "groups nested this deeply" };
    if (!(error instanceof SyntaxError)) throw error;
    return { unsupported: `this syntax (${error.message.split(": ").at(-1)})` };
  }
}

function alternatives(node: AST.Alternative["parent"], output: Output): string {
  if (ancestors(node).length > MAX_DEPTH) throw new Unsupported("groups nested this deeply");
  return node.alternatives.map((each) => sequence(each, output)).join("|");
}

function sequence({ elements }: AST.Alternative, output: Output): string {
  const parts = elements.map((each) => element(each, output));
  const runsOn = (index: number): boolean =>
    elements[index]?.type === "Backreference" && /^[0-9]/.test(parts[index + 1] ?? "");
  return parts.map((part, index) => (runsOn(index) ? `(?:${part})` : part)).join("");
}

function element(node: AST.Element, output: Output): string {
  switch (node.type) {
    case "Character":
      return character(node, output.flavour);
    case "CharacterSet":
      return characterSet(node, output.flavour);
    case "CharacterClass":
      return characterClass(node, output.flavour);
    case "Group":
      return `(?:${alternatives(node, output)})`;
    case "CapturingGroup":
      return capturingGroup(node, output);
    case "Quantifier":
      return element(node.element, output) + quantifier(node);
    case "Assertion":
      return assertion(node, output);
    case "Backreference":
      return backreference(node, output);
    case "ExpressionCharacterClass":
      throw new Error("Set operations need the v flag.");
  }
}

function capturingGroup(node: AST.CapturingGroup, output: Output): string {
  // A lookbehind may print its parts several times, and no reference leads into one.
  if (ancestors(node).some(isLookbehind)) return `(?:${alternatives(node, output)})`;
  output.groups.set(node, output.groups.size + 1);
  const name = nameOf(node, output);
  return `(${name ? `?P<${name}>` : ""}${alternatives(node, output)})`;
}

function nameOf({ name }: AST.CapturingGroup, { flavour }: Output): string | undefined {
  return flavour === "python" && name && /^\w+$/.test(name) ? name : undefined;
}

function quantifier({ min, max, greedy }: AST.Quantifier): string {
  if (min > MAX_COUNT) throw new Unsupported("a count this large");
  const range = min === max ? `{${min}}` : `{${min},${max > MAX_COUNT ? "" : max}}`;
  const short: Record<string, string> = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" };
  return (short[range] ?? range) + (greedy ? "" : "?");
}

function assertion(node: AST.Assertion, output: Output): string {
  switch (node.kind) {
    case "start":
      return "^";
    case "end":
      // Python's `$` also matches before a final newline.
      return output.flavour === "python" ? "\\Z" : "$(?!\\n)";
    case "word":
      if (output.flavour === "portable") {
        const [after, before] = node.negate ? ["=", "!"] : ["!", "="];
        return `(?:(?<=${WORD})(?${after}${WORD})|(?<!${WORD})(?${before}${WORD}))`;
      }
      // Before 3.14, Python's `\B` does not match the empty string.
      return node.negate ? "(?!(?a:\\b))" : "(?a:\\b)";
    case "lookahead":
      return `(?${node.negate ? "!" : "="}${alternatives(node, output)})`;
    case "lookbehind":
      return lookbehind(node, (each) => element(each, output));
  }
}

function backreference(node: AST.Backreference, output: Output): string {
  if (node.ambiguous) throw new Unsupported("two groups of one name");
  const state = captureState(node, node.resolved);
  const number = output.groups.get(node.resolved);
  if (state === "unset" || number === undefined) return "(?:)";
  const name = nameOf(node.resolved, output);
  if (!name && number > 99) throw new Unsupported("a backreference past the 99th group");
  if (state === "either" && output.flavour === "portable")
    throw new Unsupported("a backreference to a group that may not have matched");
  const reference = name ? `(?P=${name})` : `\\${number}`;
  return state === "set" ? reference : `(?(${name ?? number})${reference})`;
}
