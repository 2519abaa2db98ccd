import { MAIN, productions, render } from "../project/render.ts";
import { seededRandom } from "../random.ts";
import { descendants, samples } from "../samples.ts";

const replaced = (tree, node, other) =>
  tree === node ? other : { ...tree, parts: tree.parts.map((it) => replaced(it, node, other)) };

const wrapped = (production, parts, n = 1) => ({ nonterminal: "type", production, n, parts });

/** Each gives another node for `node`, or nothing if it does not apply. `spare(nonterminal)` is a new tree. */
const EDITS = [
  (node, random) => ({ ...node, n: random.below(0xffff) }),
  (node, random) => ({ ...node, n: node.n + 1 + random.below(3) }),
  (node, _, spare) => spare(node.nonterminal),
  (node, random, spare) => {
    if (node.nonterminal !== "type") return undefined;
    return wrapped("union", random.below(2) ? [node, spare("type")] : [spare("type"), node]);
  },
  (node, random) =>
    node.parts.length > 0 &&
    [random.pick(node.parts)].find((it) => it.nonterminal === node.nonterminal),
  (node, _, spare) => {
    const last = productions[node.production].parts.at(-1);
    const room = last?.endsWith("*") && node.parts.length < 4;
    return room && { ...node, parts: [...node.parts, spare(last.slice(0, -1))] };
  },
  (node) =>
    node.parts.length > productions[node.production].parts.length && {
      ...node,
      parts: node.parts.slice(0, -1),
    },
];

/** Edits of a tree's text that leave its values as they are. */
const REFACTORINGS = [
  (text) => text.replace(/\bN(\d+)\b/g, "Renamed$1"),
  (text) => text.replace(/type Root = (.*);$/s, "type Root = Same<$1>;\ntype Same<V> = V;"),
  (text) => text.replace(/export type Root = (.*);$/s, "export type Root = X | X;\ntype X = $1;"),
  (text) => `\n\n${text.replaceAll("; }", ";\n}")}`,
];

function refactored(tree, random) {
  const nodes = [tree, ...descendants(tree)];
  const union = nodes.find(
    (node) => node.production === "union" || node.production === "scalarUnion",
  );
  // Reordering would renumber the keys that are made up in the order of the source.
  const isNumbered = /"k\d/.test(render({ tree }).files[MAIN]);
  const reordered =
    union && !isNumbered
      ? replaced(tree, union, { ...union, parts: union.parts.toReversed() })
      : tree;
  const text = random.pick(REFACTORINGS)(render({ tree: reordered }).files[MAIN]);
  return { tree, text, isRefactoring: true };
}

/** `count` of the oracle's types, each with `each` mutations of it and one refactoring. */
export function families(seed, count, each) {
  const drawn = samples(seed, count * 2);
  const pool = drawn.slice(count).flatMap(({ tree }) => [tree, ...descendants(tree)]);
  return drawn.slice(0, count).map(({ tree, seed: own }) => {
    const random = seededRandom(own);
    const nodes = [tree, ...descendants(tree)];
    const spare = (nonterminal) =>
      random.pick([...pool, ...nodes].filter((it) => it.nonterminal === nonterminal));
    const text = render({ tree }).files[MAIN];
    const mutants = new Map();
    for (let tries = 0; mutants.size < each && tries < each * 10; tries++) {
      const node = random.pick(nodes);
      const other = random.pick(EDITS)(node, random, spare);
      if (!other || other.parts.includes(undefined)) continue;
      const mutant = replaced(tree, node, other);
      const changed = render({ tree: mutant }).files[MAIN];
      if (changed !== text) mutants.set(changed, { tree: mutant, text: changed });
    }
    return { original: { tree, text }, others: [...mutants.values(), refactored(tree, random)] };
  });
}
