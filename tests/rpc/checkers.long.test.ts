import { generate } from "@typeferry/pipeline";
import { expect, test } from "vitest";
import { expectRuffToPass, mypy, pyright } from "../python/checkers.ts";
import { project } from "../support/project.ts";
import { FORMATS, fixture, generateClients } from "./generated.ts";

test.each([
  ["3.8", "faithful", ["shop", "mcp"]],
  ["3.11", "pythonic", ["shop", "router", "cdp"]],
  ["3.14", "pythonic", ["shop", "router"]],
])(
  "for Python %s, %s clients and the runtime pass the checkers",
  { timeout: 900_000 },
  async (pythonVersion, style, names) => {
    const root = project();
    for (const name of names) await generateClients(root, name, { pythonVersion, style });
    const outputs = FORMATS.map((format) => ({ format, file: `awkward_${format}.py` }));
    const inputs = [fixture("awkward.ts")];
    await generate({ root, inputs, services: ["Awkward"], outputs, pythonVersion, style });
    expect(mypy(root, pythonVersion)).toEqual([]);
    expect(pyright(root, pythonVersion)).toEqual([]);
    expectRuffToPass(root, pythonVersion, ["format"]);
  },
);
