import { resolve } from "node:path";
import { expect, test } from "vitest";
import { resolveOptions } from "../src/options/plan.ts";

const inputs = ["a.ts"];
const host = { root: resolve("/app"), bundler: true };

test.each([
  [{ pythonversion: "3.9" }, 'Unknown option "pythonversion". Did you mean "pythonVersion"?'],
  [{ include: inputs }, 'Did you mean "inputs"?'],
  [{ constructor: 1 }, 'Unknown option "constructor"'],
  [{ format: "json" }, "It belongs in an entry of `outputs`."],
  [
    { inputs, outputs: [{ file: "a", strict: true }] },
    '"outputs[0].strict". It belongs at the top',
  ],
  [{ inputs: "a.ts" }, 'expected an array of paths or globs, got "a.ts".'],
  [{ pythonVersion: 3.1 }, '"3.15", got 3.1.'],
  [{ inputs, outputs: [{ format: { name: "x" } }] }, '"outputs[0].format": expected "json"'],
  [{ inputs, outputs: [{ asset: "../a.py" }] }, "a path inside the output folder"],
  [{ inputs, outputs: [{ format: "json" }] }, '"outputs[0]" goes nowhere.'],
  [{ inputs, outputs: [{ file: "a.json", runtime: true }] }, "is no Python file"],
  [{ outputs: [{ file: "a.py" }] }, "There are no inputs."],
  [null, "expected an object, got null"],
])("%j is refused", (options, expected) => {
  const { plan, diagnostics } = resolveOptions(options, host);
  expect(plan).toBeUndefined();
  expect(diagnostics.map(({ message, hint }) => `${message} ${hint}`).join()).toContain(expected);
});

test("an output's settings go over the defaults, and its types add to them", () => {
  const defaults = { enums: "literal", readonly: true, types: { A: "a.A" } };
  const output = { file: "a.PY", readonly: false, enums: undefined, types: { B: "b.B" } };
  const { plan } = resolveOptions({ inputs, root: "web", ...defaults, outputs: [output] }, host);
  expect(plan.outputs).toEqual([
    {
      format: "python",
      file: resolve("/app/web/a.PY"),
      settings: { enums: "literal", readonly: false, types: { A: "a.A", B: "b.B" } },
    },
  ]);
});
