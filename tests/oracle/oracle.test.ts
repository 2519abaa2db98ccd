import { expect, test } from "vitest";
import { emitters } from "../validation/verdicts.ts";
import { forms, samples } from "./samples.ts";
import { shrink, trial } from "./trial.ts";

const wanted = Number(process.env.ORACLE_PAIRS ?? 2000);
const seed = Number(process.env.ORACLE_SEED ?? 1);
const TYPES_PER_BATCH = 250;

test(`three validators agree with the compiler on ${wanted} pairs`, {
  timeout: 90 * wanted,
}, async () => {
  let [pairs, accepted] = [0, 0];
  const found = new Map();
  const untried = new Set(Object.keys(forms));
  for (let batch = 0; pairs < wanted; batch++) {
    const result = trial(samples(seed * 1000 + batch, TYPES_PER_BATCH));
    for (const each of result.disagreements) found.set(each.source, each);
    expect(result.pairs).toBeGreaterThan(TYPES_PER_BATCH * 5);
    for (const form of result.forms) untried.delete(form);
    pairs += result.pairs;
    accepted += result.accepted;
    // The test runner needs a turn now and then, or it takes this worker for dead.
    await new Promise(setImmediate);
  }
  console.log(`${pairs} pairs: ${accepted} accepted, ${pairs - accepted} rejected.`);
  expect(
    [...found.values()].slice(0, 5).map((each) => shrink(each)),
    `${found.size} types`,
  ).toEqual([]);
  expect([...untried]).toEqual([]);
  expect(Math.min(accepted, pairs - accepted)).toBeGreaterThanOrEqual(pairs / 3);
});

test("with extra keys forbidden, the three agree with each other", () => {
  const closed = samples(seed, 150).map((sample) => ({
    ...sample,
    options: { ...sample.options, extraKeys: "forbid" },
  }));
  const { disagreements, pairs } = trial(closed);
  expect(pairs).toBeGreaterThan(1000);
  expect(disagreements.slice(0, 1).map((each) => shrink(each))).toEqual([]);
});

const broken = (validator, from, to) => ({
  [validator]: {
    emit: (...input) => ({ text: emitters[validator].emit(...input).text.replaceAll(from, to) }),
  },
});

test("a broken emitter is caught, and the case shrinks", () => {
  const replaced = {
    ...broken("runtime", /\bbool\b/g, "int"),
    ...broken("pydantic", /(?<=: )StrictBool\b/g, "object"),
    ...broken("ajv", '"required"', '"examples"'),
  };
  const { disagreements } = trial(samples(1, 60), { replaced });
  expect(new Set(disagreements.map((each) => each.validator))).toEqual(
    new Set(Object.keys(replaced)),
  );

  const large = disagreements.find((each) => each.validator === "ajv" && each.source.length > 200);
  const small = shrink(large, { replaced });
  expect(small).toMatchObject({ expected: false, got: true });
  expect(small.source.length).toBeLessThan(120);
});
