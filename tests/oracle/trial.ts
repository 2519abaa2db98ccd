import { readRoots, verdicts } from "../validation/verdicts.ts";
import { judge } from "./judge.ts";
import { inside, render, simplerTrees, valuesOf } from "./samples.ts";

const VALIDATORS = ["runtime", "pydantic", "ajv"];
const CANDIDATES = 40;

/** Puts each sample's values to the compiler and to the validators, all in one batch. */
export function trial(samples, { validators = VALIDATORS, replaced = {} } = {}) {
  const all = samples.map((sample) => ({ ...sample, values: valuesOf(sample) }));
  const expected = judge(all);
  const valid = all
    .map((sample, index) => ({ ...sample, expected: expected[index] }))
    .filter((sample) => sample.expected);
  const sources = valid.map(({ tree }) => render(tree, false).source);
  const results = readRoots(sources);
  const jobs = valid.flatMap((sample, at) =>
    validators.map((validator) => ({ ...sample, validator, model: results[at].model, at })),
  );
  const answers = verdicts(jobs, replaced);
  const disagreements = answers.flatMap((actual, index) => {
    const { tree, seed, options, validator, values, at } = jobs[index];
    // The compiler cannot forbid extra keys, so there the validators are held to Ajv's verdict.
    const byAjv = answers[at * validators.length + validators.indexOf("ajv")];
    const expected = options.extraKeys === "forbid" ? byAjv : jobs[index].expected;
    const wrong = values.map((_, n) => n).filter((n) => actual[n] !== expected[n]);
    const [n] = wrong.sort(
      (a, b) => JSON.stringify(values[a]).length - JSON.stringify(values[b]).length,
    );
    if (n === undefined) return [];
    const got = results[at].model ? actual[n] : results[at].diagnostics[0].message;
    const found = { source: sources[at], value: values[n], expected: expected[n], got };
    return { tree, seed, options, validator, ...found };
  });
  const judged = valid.flatMap((sample) => sample.expected);
  const forms = valid.flatMap(({ tree }) => [tree, ...inside(tree)].map((node) => node.form));
  return { forms, pairs: judged.length, accepted: judged.filter(Boolean).length, disagreements };
}

/** The smallest type, and then value, found on which the same validator still disagrees. */
export function shrink(disagreement, { replaced } = {}) {
  const settings = { validators: [...new Set([disagreement.validator, "ajv"])], replaced };
  let best = disagreement;
  const improve = (candidates) => {
    for (let from = 0; from < candidates.length; from += CANDIDATES) {
      const [found] = trial(candidates.slice(from, from + CANDIDATES), settings).disagreements;
      if (!found) continue;
      best = found;
      return true;
    }
    return false;
  };
  const withSimplerTypes = () =>
    simplerTrees(best.tree).map((tree) => {
      const sample = { tree, seed: best.seed, options: best.options };
      const others = [1, 2].flatMap((more) => valuesOf({ tree, seed: best.seed + more }));
      return {
        ...sample,
        values: [...partsOf(best.value).slice(0, 10), ...valuesOf(sample), ...others],
      };
    });
  while (improve(withSimplerTypes()));
  while (improve([{ ...best, values: simplerValues(best.value) }]));
  const { tree, seed, ...report } = best;
  return report;
}

function partsOf(value) {
  return [
    value,
    ...(value && typeof value === "object" ? Object.values(value).flatMap(partsOf) : []),
  ];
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
