import { generate } from "@typeferry/pipeline";
import { beforeAll, describe, expect, test } from "vitest";
import { projectCases, projectWithNodeTypes } from "../support/fixtures.ts";
import { formats, wrongVerdicts } from "./verdicts.ts";

const FORMATS = [...new Set(Object.values(formats))];

function run({ files, inputs }, roots, wanted) {
  const outputs = wanted.map((format) => ({ format }));
  return generate({ root: projectWithNodeTypes(files), inputs, roots, outputs });
}

describe.each([
  ["with roots", ["Root"]],
  ["without roots", undefined],
])("%s", (_, roots) => {
  const judged = projectCases.filter(({ accept, reject }) => accept.length + reject.length > 0);
  const faults = [];

  // One Python process judges all the cases.
  beforeAll(async () => {
    const jobs = [];
    for (const each of judged) {
      const { ok, outputs, diagnostics } = await run(each, roots, FORMATS).catch((error) => ({
        diagnostics: [error.stack],
      }));
      if (!ok) faults.push(`${each.name} fails: ${JSON.stringify(diagnostics)}`);
      for (const [validator, format] of ok ? Object.entries(formats) : []) {
        jobs.push({
          ...each,
          files: undefined,
          validator,
          options: {},
          output: outputs[FORMATS.indexOf(format)].text,
        });
      }
    }
    faults.push(...wrongVerdicts(jobs));
  });

  test.each(judged)("$name gives every value its verdict", ({ name }) => {
    expect(faults.filter((line) => line.startsWith(`${name} `))).toEqual([]);
  });

  test.each(projectCases.filter(({ warns }) => warns))(
    "$name warns in each format",
    async (each) => {
      for (const format of FORMATS) {
        const { ok, diagnostics } = await run(each, roots, [format]);
        const located = diagnostics.filter(
          (found) => found.severity === "warning" && found.location,
        );
        expect({ format, ok, warns: located.length > 0 }).toEqual({
          format,
          ok: true,
          warns: true,
        });
      }
    },
  );
});
