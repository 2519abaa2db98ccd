import { expect, test } from "vitest";
import { campaign } from "./campaign.ts";
import { places } from "./places.ts";
import { projects } from "./samples.ts";
import { trial } from "./trial.ts";

const wanted = Number(process.env.ORACLE_PAIRS ?? 800);

test(`in projects, each format agrees with the compiler or warns, on ${wanted} pairs`, {
  timeout: 180_000 + 200 * wanted,
}, async () => {
  const result = await campaign((batchSeed) => projects(batchSeed, 50), wanted);
  expect(result.disagreements).toEqual([]);
  // Only a long run is sure to reach the rarest places.
  const untried = Object.keys(places).filter((place) => !result.tried.has(place));
  expect(untried.length).toBeLessThanOrEqual(wanted < 5000 ? 2 : 0);
  expect(result.droppedShare).toBeLessThan(0.15);
  expect(result.warnedShare).toBeLessThan(wanted < 5000 ? 0.15 : 0.08);
  expect(Math.abs(result.acceptedShare - 1 / 2)).toBeLessThan(1 / 6);
});

test("a warning excuses a wrong verdict, and only a warning does", async () => {
  const [base] = projects(1, 1);
  const text = { sort: "type", form: "string", n: 0, parts: [] };
  const samples = ["unbuilt", "package"].map((name) => ({
    ...base,
    tree: { ...text, place: { name, n: 0 } },
    values: ["a", 1],
  }));
  const tamper = { ajv: () => "{}" };
  const { judged, disagreements } = await trial(samples, { validators: ["ajv"], tamper });
  expect(judged.map(({ warnings }) => warnings.size > 0)).toEqual([true, false]);
  expect(disagreements.map(({ tree }) => tree.place.name)).toEqual(["package", "package"]);
});
