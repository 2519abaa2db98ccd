import { dice } from "../oracle/dice.ts";
import { forms, MAIN, render } from "../oracle/render.ts";
import { inside, samples } from "../oracle/samples.ts";

const replaced = (tree, node, other) =>
  tree === node ? other : { ...tree, parts: tree.parts.map((it) => replaced(it, node, other)) };

const wrapped = (form, parts, n = 1) => ({ sort: "type", form, n, parts });

/** Each gives another node for `node`, or nothing if it does not apply. `spare(sort)` is a new tree. */
const EDITS = [
  (node, roll) => ({ ...node, n: roll.below(0xffff) }),
  (node, roll) => ({ ...node, n: node.n + 1 + roll.below(3) }),
  (node, _, spare) => spare(node.sort),
  (node, roll, spare) => {
    if (node.sort !== "type") return undefined;
    return wrapped("union", roll.below(2) ? [node, spare("type")] : [spare("type"), node]);
  },
  (node, roll) =>
    node.parts.length > 0 && [roll.pick(node.parts)].find((it) => it.sort === node.sort),
  (node, _, spare) => {
    const last = forms[node.form].parts.at(-1);
    const room = last?.endsWith("*") && node.parts.length < 4;
    return room && { ...node, parts: [...node.parts, spare(last.slice(0, -1))] };
  },
  (node) =>
    node.parts.length > forms[node.form].parts.length && {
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

function refactored(tree, roll) {
  const nodes = [tree, ...inside(tree)];
  const union = nodes.find((node) => node.form === "union" || node.form === "scalarUnion");
  // Reordering would renumber the keys that are made up in the order of the source.
  const isNumbered = /"k\d/.test(render({ tree }).files[MAIN]);
  const reordered =
    union && !isNumbered
      ? replaced(tree, union, { ...union, parts: union.parts.toReversed() })
      : tree;
  const text = roll.pick(REFACTORINGS)(render({ tree: reordered }).files[MAIN]);
  return { tree, text, isRefactoring: true };
}

/** `count` of the oracle's types, each with `each` mutations of it and one refactoring. */
export function families(seed, count, each) {
  const drawn = samples(seed, count * 2);
  const pool = drawn.slice(count).flatMap(({ tree }) => [tree, ...inside(tree)]);
  return drawn.slice(0, count).map(({ tree, seed: own }) => {
    const roll = dice(own);
    const nodes = [tree, ...inside(tree)];
    const spare = (sort) => roll.pick([...pool, ...nodes].filter((it) => it.sort === sort));
    const text = render({ tree }).files[MAIN];
    const mutants = new Map();
    for (let tries = 0; mutants.size < each && tries < each * 10; tries++) {
      const node = roll.pick(nodes);
      const other = roll.pick(EDITS)(node, roll, spare);
      if (!other || other.parts.includes(undefined)) continue;
      const mutant = replaced(tree, node, other);
      const changed = render({ tree: mutant }).files[MAIN];
      if (changed !== text) mutants.set(changed, { tree: mutant, text: changed });
    }
    return { original: { tree, text }, others: [...mutants.values(), refactored(tree, roll)] };
  });
}
