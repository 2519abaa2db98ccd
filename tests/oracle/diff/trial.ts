import { diffModels } from "@typeferry/diff";
import { schema } from "@typeferry/emit-json-schema";
import { python } from "@typeferry/emit-python";
import { gapsIn } from "@typeferry/pipeline";
import { readRoots, strictAjv, verdicts } from "../../validation/verdicts.ts";
import { render } from "../project/render.ts";
import { mutate, seededRandom } from "../random.ts";
import { expectedVerdicts } from "../tsc.ts";
import { families } from "./mutations.ts";

const MUTANTS = 10;
const FORBID = { extraKeys: "forbid" };

/** Gives each version its `model`, unless it has errors, and the `values` that it may send. */
function prepare(versions, seed) {
  const ajv = strictAjv("2020-12", { validateSchema: false, code: { optimize: false } });
  const results = readRoots(versions.map(({ text }) => text));
  for (const [at, version] of versions.entries()) {
    const { model, diagnostics } = results[at];
    if (!model) continue;
    version.model = model;
    // A refactoring must give no change, so no value is put to it.
    version.claims = [];
    if (version.isRefactoring) continue;
    const outputs = [{}, FORBID].map((options) => schema.emit(model, options));
    const [allow, forbid] = outputs.map(({ text }) => ajv.compile(JSON.parse(text)));
    const random = seededRandom(seed + at);
    const { value } = render(version);
    const drawn = Array.from({ length: 24 }, (_, n) =>
      n % 2 ? value(random) : mutate(value(random), random),
    );
    // A value that passes with extra keys forbidden has only keys that its type names.
    const distinct = new Map(drawn.map((each) => [JSON.stringify(each), each]));
    const values = [...distinct.keys()].map((text) => JSON.parse(text)).filter((it) => forbid(it));
    const isExact = [...diagnostics, ...outputs[0].diagnostics, ...gapsIn(model)].length === 0;
    Object.assign(version, { ajv: { allow, forbid }, values, isExact });
  }
}

/** The changes from `original` to `other`. Each version's `claims` gain what they say of its verdicts. */
function compare(original, other, extraKeys) {
  const { changes } = diffModels(original.model, other.model, { direction: "both", extraKeys });
  const text = `${extraKeys}\n--- old\n${original.text}\n--- new\n${other.text}\n${JSON.stringify(changes)}`;
  const pair = { original, other, changes, text, outcomes: [] };
  const directions = { backward: [original, other], forward: [other, original] };
  for (const [direction, [sender, receiver]] of Object.entries(directions)) {
    const claim = (version, value, passes, why) =>
      version.claims.push({ value, passes, extraKeys, why: `${direction} ${why}`, pair });
    const breaks = changes.filter((it) => it.breaking && it.direction === direction);
    const shown = breaks.filter((it) => "example" in it);
    for (const { example } of shown) {
      claim(sender, example, true, "example");
      claim(receiver, example, false, "example");
    }
    if (breaks.length === 0 && !other.isRefactoring)
      for (const value of sender.values) claim(receiver, value, true, "safe");
    pair.outcomes.push(breaks.length === 0 ? "safe" : shown.length > 0 ? "proved" : "undecided");
  }
  return pair;
}

const isValid = ({ original, other }) => original.isValid && (other.isValid || other.isRefactoring);

/** Puts each claim to Ajv and to `tsc`, which cannot forbid extra keys, and each example to Python. */
function check(versions, counts, faults) {
  const hold = (validator, claims, answers) => {
    for (const [at, { value, passes, why, pair }] of claims.entries()) {
      if (!isValid(pair)) continue;
      counts[validator]++;
      if (answers[at] !== passes)
        faults.push(
          `${validator}: ${answers[at]} for ${JSON.stringify(value)}, ${why}: ${pair.text}`,
        );
    }
  };
  const judged = versions.map(({ tree, claims, isExact }) => {
    const own = claims.filter(({ extraKeys }) => isExact && extraKeys === "allow");
    return { tree, own, values: own.map(({ value }) => value) };
  });
  const results = expectedVerdicts(judged);
  for (const [at, { errors }] of results.entries()) versions[at].isValid = errors.length === 0;
  // A branded primitive or array is that primitive or array. Whether a key that two objects share
  // is one depends on the types around it, so where the compiler disagrees it is asked that way too.
  const doubted = judged.flatMap((sample, at) => {
    const { verdicts: plain, errors } = results[at];
    const agrees = errors.length > 0 || sample.own.every(({ passes }, n) => plain[n] === passes);
    return agrees ? [] : { ...sample, readsBrands: true, plain };
  });
  const branded = doubted.length > 0 ? expectedVerdicts(doubted) : [];
  for (const [at, { verdicts: answers, errors }] of branded.entries())
    if (errors.length === 0) doubted[at].plain.splice(0, Infinity, ...answers);
  for (const [at, result] of results.entries()) hold("tsc", judged[at].own, result.verdicts);

  const jobs = [];
  for (const { model, claims, isExact, isValid, ajv } of versions) {
    if (!isValid) continue;
    const answers = claims.map(({ extraKeys, value }) => ajv[extraKeys](value));
    if (isExact) hold("ajv", claims, answers);
    for (const extraKeys of ["allow", "forbid"]) {
      const own = claims.filter((it) => it.extraKeys === extraKeys && /example/.test(it.why));
      const { text: output, diagnostics } = own.length > 0 ? python.emit(model, { extraKeys }) : {};
      if (diagnostics?.every(({ code }) => code === "open-generic"))
        jobs.push({ validator: "runtime", output, own, values: own.map(({ value }) => value) });
    }
  }
  for (const [at, answers] of verdicts(jobs).entries()) hold("python", jobs[at].own, answers);
}

/** Compares `wanted` mutations of valid types with their originals, in both directions. */
export async function mutationTrial(seed, wanted) {
  const names = "mutations refactorings safe proved undecided ajv python tsc".split(" ");
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  const faults = [];
  for (let batch = 0; counts.mutations < wanted; batch++) {
    const drawn = families(seed * 10_000 + batch, Math.min(100, Math.ceil(wanted / 8)), MUTANTS);
    const all = drawn.flatMap(({ original, others }) => [original, ...others]);
    prepare(all, seed);
    const pairs = drawn.flatMap(({ original, others }) =>
      others
        .filter(({ model }) => model && original.model)
        .map((other, at) => compare(original, other, at % 4 === 3 ? "forbid" : "allow")),
    );
    check(
      all.filter(({ model, isRefactoring }) => model && !isRefactoring),
      counts,
      faults,
    );
    for (const { other, changes, outcomes, text } of pairs.filter(isValid)) {
      counts[other.isRefactoring ? "refactorings" : "mutations"]++;
      if (!other.isRefactoring) for (const outcome of outcomes) counts[outcome]++;
      else if (changes.length > 0) faults.push(`A refactoring gave a change: ${text}`);
    }
    // The test runner needs a turn now and then, or it takes this worker for dead.
    await new Promise(setImmediate);
  }
  console.log(JSON.stringify(counts));
  return { counts, faults: faults.sort((a, b) => a.length - b.length) };
}
