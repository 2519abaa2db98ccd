import { expect, test } from "vitest";
import { runBatch } from "./batch.ts";
import { campaign, seed } from "./campaign.ts";
import { productions } from "./project/render.ts";
import { samples } from "./samples.ts";
import { report, shrink } from "./shrink.ts";

const wanted = Number(process.env.ORACLE_PAIRS ?? 2000);

test(`five validators agree with the compiler on ${wanted} pairs`, {
  timeout: 180_000 + 90 * wanted,
}, async () => {
  const result = await campaign((batchSeed) => samples(batchSeed, 250), wanted);
  expect(result.disagreements).toEqual([]);
  expect(Object.keys(productions).filter((production) => !result.tried.has(production))).toEqual(
    [],
  );
  expect(result.droppedShare).toBeLessThan(0.08);
  expect(result.warnedShare).toBeLessThan(0.08);
  expect(Math.abs(result.acceptedShare - 1 / 2)).toBeLessThan(1 / 6);
});

test("with extra keys forbidden, the validators agree with each other", async () => {
  const closed = samples(seed, 120).map((sample) => ({
    ...sample,
    options: { ...sample.options, extraKeys: "forbid" },
  }));
  const { disagreements, checked } = await runBatch(closed);
  expect(checked.length).toBeGreaterThan(100);
  expect(disagreements.length > 0 ? await shrink(disagreements[0]) : undefined).toBeUndefined();
});

test("a broken emitter is caught, and the case shrinks", async () => {
  const tamper = {
    runtime: (text) => text.replaceAll(/\bstr\b/g, "object"),
    pydantic: (text) => `${text}\nRoot = object\n`,
    published: (text) => `${text}\nRoot = object\n`,
    ajv: (text) => text.replaceAll('"required"', '"examples"'),
    jsonschema: (text) => text.replaceAll('"required"', '"examples"'),
  };
  const { disagreements } = await runBatch(samples(1, 20), { tamper });
  expect(new Set(disagreements.map((each) => each.validator))).toEqual(
    new Set(Object.keys(tamper)),
  );

  const length = ({ files }) => Object.values(files).join("").length;
  const large = disagreements.find(
    (each) => each.validator === "ajv" && length(report(each)) > 250,
  );
  const small = await shrink(large, { tamper });
  expect(small).toMatchObject({ expected: false, got: true });
  expect(length(small)).toBeLessThan(200);
});
