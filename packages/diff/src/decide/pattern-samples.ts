import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import { memo } from "../memo.ts";

type Node = Regexpp.AST.Node;

const VARIANTS = 48;
const LONGEST = 100_000;
const CHARACTERS = [..."a0A1zZ9b-_. /:@+!\n\téÉßΩωя中٣😀"];

let regexpp: typeof Regexpp | undefined;

interface Choices {
  /** A number below `count`. */
  pick(count: number): number;
  /** How many more characters repetitions are to add. */
  stretch: number;
  /** Whether the text that a lookahead wants is written too. */
  looksAhead: boolean;
  groups: Map<Node, string>;
  characters: Map<Node, string[]>;
}

/**
 * Strings that are likely to match `pattern`, the plainest first, and some of each of `lengths`.
 * Assertions are not heeded, so the caller must test them.
 */
export function patternSamples(pattern: string, lengths: readonly number[]): string[] {
  regexpp ??= createRequire(import.meta.url)("@eslint-community/regexpp") as typeof Regexpp;
  const tree = new regexpp.RegExpParser().parsePattern(pattern, 0, pattern.length, {
    unicode: true,
  });
  const characters = new Map<Node, string[]>();
  const sample = (variant: number, stretch: number): string => {
    let state = variant;
    const pick = (count: number): number => {
      state = (state * 48271) % 0x7fffffff;
      return (state >> 4) % count;
    };
    const looksAhead = variant % 4 === 1;
    return write(tree, { pick, stretch, looksAhead, groups: new Map(), characters });
  };
  const samples = Array.from({ length: VARIANTS }, (_, variant) => sample(variant, 0));
  const stretched = lengths.flatMap((length) =>
    samples.slice(0, 8).map((text, variant) => sample(variant, length - [...text].length)),
  );
  return [...new Set([...samples, ...stretched])].sort((a, b) => a.length - b.length);
}

function write(node: Node, choices: Choices): string {
  const oneOf = (nodes: readonly Node[]): string =>
    write(nodes[choices.pick(nodes.length)] as Node, choices);
  switch (node.type) {
    case "Pattern":
    case "Group":
      return oneOf(node.alternatives);
    case "CapturingGroup": {
      const text = oneOf(node.alternatives);
      choices.groups.set(node, text);
      return text;
    }
    case "Alternative":
      return node.elements.map((element) => write(element, choices)).join("");
    case "Assertion":
      return node.kind === "lookahead" && !node.negate && choices.looksAhead
        ? oneOf(node.alternatives)
        : "";
    case "Backreference":
      return [node.resolved]
        .flat()
        .map((group) => choices.groups.get(group) ?? "")
        .join("");
    case "Quantifier":
      return repeat(node, choices);
    case "Character":
      return String.fromCodePoint(node.value);
    default: {
      const members = memo(choices.characters, node, () => membersOf(node));
      return members[choices.pick(members.length)] ?? "";
    }
  }
}

function repeat({ element, min, max }: Regexpp.AST.Quantifier, choices: Choices): string {
  const wanted = Math.min(max, min + choices.pick(3), LONGEST);
  let text = "";
  let count = 0;
  for (; count < wanted && text.length < LONGEST; count++) text += write(element, choices);
  // The stretch must not use up the choices, or what follows would have another length.
  const plain = { ...choices, pick: () => 0, stretch: 0 };
  const unit = choices.stretch > 0 ? write(element, plain) : "";
  if (!unit) return text;
  const size = [...unit].length;
  const more = Math.min(max - count, Math.floor(Math.min(choices.stretch, LONGEST) / size));
  choices.stretch -= more * size;
  return text + unit.repeat(more);
}

/** Some characters of a class such as `[a-f]` or `\d`, with the ends of its ranges. */
function membersOf(node: Node): string[] {
  const elements: readonly Node[] = node.type === "CharacterClass" ? node.elements : [];
  const written = elements
    .flatMap((each) => (each.type === "CharacterClassRange" ? [each.min, each.max] : each))
    .flatMap((each) => (each.type === "Character" ? String.fromCodePoint(each.value) : []));
  const test = new RegExp(`^${node.raw}$`, "u");
  const found = [...new Set([...CHARACTERS, ...written])].filter((each) => test.test(each));
  for (let code = 32; found.length === 0 && code < 0xd800; code++)
    if (test.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
  return found;
}
