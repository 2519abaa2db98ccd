import { generate } from "@typeferry/pipeline";
import { expect, test } from "vitest";
import { project } from "../../../tests/support/project.ts";
import { emit } from "../src/outputs/emit.ts";

const FORMATS = ["json", "model", "schema", "python", "pydantic"];
const CODE = `export function run(): void {}
export declare const client: { id: 1 };
export interface Api { get(): 1 }
export type Callback = () => void;
`;

async function stored(source, roots) {
  const root = project({ "main.ts": source });
  const { outputs } = await generate({
    root,
    inputs: ["main.ts"],
    roots,
    outputs: [{ format: "model" }],
  });
  return JSON.parse(outputs[0].text);
}

async function warnings(model, format, settings = {}) {
  const { diagnostics } = await emit(model, { format, settings });
  return diagnostics.map(({ code, location }) => `${code} ${location.file}:${location.line}`);
}

test("inputs with no type give a warning in every format", async () => {
  const model = await stored("const hidden = 1;\nexport {};");
  for (const format of FORMATS)
    expect(await warnings(model, format)).toEqual(["empty-output main.ts:1"]);
});

test("so do inputs with only what the format or the style leaves out", async () => {
  const model = await stored(CODE);
  for (const format of FORMATS) {
    const isEmpty = format === "schema" || format === "pydantic";
    expect(await warnings(model, format)).toEqual(isEmpty ? ["empty-output main.ts:1"] : []);
  }
  const functions = await stored("export function run(): void {}");
  expect(await warnings(functions, "python", { style: "pythonic" })).toEqual([
    "empty-output main.ts:1",
  ]);
});

test("each name that was asked for and is left out gets a warning", async () => {
  const source = `${CODE}export const LIMIT = 3;\nexport interface Data { a: 1 }`;
  const model = await stored(source, ["run", "client", "Api", "Callback", "LIMIT", "Data"]);
  const at = (...lines) => lines.map((line) => `left-out main.ts:${line}`);
  expect(await warnings(model, "schema")).toEqual(at(1, 2, 3, 4, 5));
  expect(await warnings(model, "pydantic")).toEqual(at(1, 2, 3, 4));
  expect(await warnings(model, "python", { style: "pythonic" })).toEqual([]);
});

test.each(["json", "schema", "python", "pydantic"])(
  "a bug in %s names the declaration",
  async (format) => {
    const model = await stored(
      "export interface A { b: B; c: C }\ninterface B { x: 1 }\ninterface C { y: 1[] }",
    );
    // No reader makes such a comment, so it stands for any case that an emitter overlooks.
    model.declarations.find(({ name }) => name === "C").members[0].description = {
      toString() {
        return this.toJSON();
      },
      toJSON() {
        throw new Error("Overlooked.");
      },
    };
    const { diagnostics } = await emit(model, { format, settings: {} });
    expect(diagnostics).toMatchObject([
      {
        code: "internal-error",
        message: expect.stringContaining(`"C" as ${format}`),
        location: { line: 3 },
      },
    ]);
    expect(JSON.stringify(diagnostics)).not.toContain("    at ");
  },
);
