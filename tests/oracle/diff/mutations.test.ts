import { expect, test } from "vitest";
import { mutationTrial } from "./trial.ts";

const wanted = Number(process.env.DIFF_MUTATIONS ?? 200);

test("examples get their verdicts, safe changes refuse no value, and refactorings are no change", {
  timeout: Math.max(180_000, wanted * 200),
}, async () => {
  const { counts, faults } = await mutationTrial(Number(process.env.ORACLE_SEED ?? 1), wanted);
  expect(faults.slice(0, 12).join("\n\n"), `${faults.length} faults`).toBe("");
  for (const name of ["safe", "proved", "ajv", "python", "tsc"])
    expect(counts[name], name).toBeGreaterThan(wanted / 5);
  expect(counts.undecided).toBeLessThan(counts.proved / 20);
});
