import { runBatch } from "./batch.ts";
import { nonterminals } from "./grammar/productions.ts";
import { CHOICES } from "./project/configurations.ts";
import { placementsFor } from "./project/placements.ts";
import { render, subvaluesOf } from "./project/render.ts";
import { descendants, valuesOf } from "./samples.ts";

/** The smallest project, and then value, found on which the same validator still disagrees. */
export async function shrink(disagreement, { tamper } = {}) {
  const needsAjv = disagreement.options.extraKeys === "forbid";
  const validators = [...new Set([disagreement.validator, ...(needsAjv ? ["ajv"] : [])])];
  const batch = disagreement.setup ? 8 : 40;
  let best = disagreement;
  const improve = async (candidates) => {
    for (let from = 0; from < candidates.length; from += batch) {
      const result = await runBatch(candidates.slice(from, from + batch), { validators, tamper });
      if (result.disagreements.length === 0) continue;
      [best] = result.disagreements;
      return true;
    }
    return false;
  };
  const withSimplerTypes = () =>
    simplerTrees(best.tree).map((tree) => {
      const others = [0, 1, 2].flatMap((more) =>
        valuesOf({ ...best, tree, seed: best.seed + more }),
      );
      return { ...best, tree, values: [...subvaluesOf(best.value).slice(0, 10), ...others] };
    });
  const withPlainerSetups = () =>
    Object.entries(CHOICES)
      .filter(([key, [plainest]]) => best.setup && best.setup[key] !== plainest)
      .map(([key, [plainest]]) => ({
        ...best,
        setup: { ...best.setup, [key]: plainest },
        values: [best.value],
      }));
  while (await improve(withSimplerTypes()));
  while (await improve(withPlainerSetups()));
  while (await improve([{ ...best, values: simplerValues(best.value) }]));
  return report(best);
}

/** A disagreement as a reader needs it, and as a fixture holds it. */
export function report({ tree, setup, seed, rootSets, ...found }) {
  const { files, inputs } = render({ tree, setup });
  return { files, inputs, roots: rootSets[0], ...found };
}

/** Trees that are one step simpler, the smallest first. */
function simplerTrees(root) {
  const size = (node) => JSON.stringify(node).length;
  const simpler = (node) => {
    const fits = ({ production, placement }) =>
      production in nonterminals[node.nonterminal] &&
      (!placement || placementsFor[node.nonterminal]?.includes(placement.name));
    const word = { nonterminal: node.nonterminal, production: "string", n: 0, parts: [] };
    const empty = { nonterminal: node.nonterminal, production: "object", n: 0, parts: [] };
    const leaves = [word, empty].flatMap((each) => [each, { ...each, placement: node.placement }]);
    const replacements = [
      ...leaves,
      { ...node, placement: undefined },
      ...descendants(node),
    ].filter(fits);
    const slots = nonterminals[node.nonterminal][node.production].parts;
    const within = node.parts.flatMap((part, at) => {
      const spare = node.parts.length > slots.length && at >= slots.length - 1;
      const lists = simpler(part).map((each) => node.parts.with(at, each));
      return spare ? [node.parts.toSpliced(at, 1), ...lists] : lists;
    });
    return [
      ...replacements.map((each) => ({ ...each, nonterminal: node.nonterminal })),
      ...within.map((parts) => ({ ...node, parts })),
    ];
  };
  const distinct = new Map(simpler(root).map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()]
    .filter((each) => size(each) < size(root))
    .sort((a, b) => size(a) - size(b));
}

function simplerValues(value) {
  if (value === null || typeof value !== "object") return [];
  const entries = Object.entries(value);
  return entries
    .flatMap(([key, item], at) => [
      entries.toSpliced(at, 1),
      ...simplerValues(item).map((each) => entries.with(at, [key, each])),
    ])
    .map((each) =>
      Array.isArray(value) ? each.map(([, item]) => item) : Object.fromEntries(each),
    );
}
