import { expect, test } from "vitest";
import { runBatch } from "./batch.ts";
import { campaign } from "./campaign.ts";
import { placements } from "./project/placements.ts";
import { projects } from "./samples.ts";

const wanted = Number(process.env.ORACLE_PAIRS ?? 800);

test(`in projects, each format agrees with the compiler or warns, on ${wanted} pairs`, {
  timeout: 180_000 + 200 * wanted,
}, async () => {
  const result = await campaign((batchSeed) => projects(batchSeed, 50), wanted);
  expect(result.disagreements).toEqual([]);
  // Only a long run is sure to reach the rarest placements.
  const untried = Object.keys(placements).filter((placement) => !result.tried.has(placement));
  expect(untried.length).toBeLessThanOrEqual(wanted < 5000 ? 2 : 0);
  expect(result.droppedShare).toBeLessThan(0.15);
  expect(result.warnedShare).toBeLessThan(wanted < 5000 ? 0.15 : 0.08);
  expect(Math.abs(result.acceptedShare - 1 / 2)).toBeLessThan(1 / 6);
});

test("a warning excuses a wrong verdict, and only a warning does", async () => {
  const [base] = projects(1, 1);
  const text = { nonterminal: "type", production: "string", n: 0, parts: [] };
  const samples = ["unbuilt", "package"].map((name) => ({
    ...base,
    tree: { ...text, placement: { name, n: 0 } },
    values: ["a", 1],
  }));
  const tamper = { ajv: () => "{}" };
  const { checked, disagreements } = await runBatch(samples, { validators: ["ajv"], tamper });
  expect(checked.map(({ warnings }) => warnings.size > 0)).toEqual([true, false]);
  expect(disagreements.map(({ tree }) => tree.placement.name)).toEqual(["package", "package"]);
});
