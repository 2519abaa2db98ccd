import { generate } from "@typeferry/pipeline";
import { expect, test } from "vitest";
import { expectRuffToPass, mypy, pyright } from "../../packages/emit-python/test/checkers.ts";
import { project } from "../support/project.ts";
import { destination, FORMATS, fixture, generateClients } from "./generated.ts";

test.each([
  ["3.8", "faithful", ["shop", "mcp"]],
  ["3.11", "pythonic", ["shop", "router", "cdp"]],
  ["3.14", "pythonic", ["shop", "router"]],
  ["3.11", "pythonic", ["shop", "router", "mcp"], true],
])(
  "for Python %s, %s clients and the runtime pass the checkers",
  { timeout: 900_000 },
  async (pythonVersion, style, names, asPackage) => {
    const root = project();
    for (const name of names)
      await generateClients(root, name, { pythonVersion, style, asPackage });
    const outputs = FORMATS.map((format) => ({
      format,
      ...destination(`awkward_${format}`, asPackage),
    }));
    const inputs = [fixture("awkward.ts")];
    await generate({ root, inputs, services: ["Awkward"], outputs, pythonVersion, style });
    expect(mypy(root, pythonVersion)).toEqual([]);
    expect(pyright(root, pythonVersion)).toEqual([]);
    expectRuffToPass(root, pythonVersion, ["format"]);
  },
);
