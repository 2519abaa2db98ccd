import { cpSync } from "node:fs";
import { join } from "node:path";
import { configSchema } from "@typeferry/pipeline";
import Ajv from "ajv";
import { generate, watch } from "typeferry";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project, repository, writeFiles } from "../../../tests/support/project.ts";
import { contents, eventually } from "../../../tests/support/running.ts";
import { flags } from "../src/flags.ts";

const types = "export interface A { b?: B }\nexport enum B { One = 1 }\nexport type C = 1;\n";
const options = '{ inputs: ["a.ts"], outputs: [{ file: "a.json" }] }';
const versionOne = join(repository, "packages/cli/test/fixtures/version-1");

describe("the config file", () => {
  test.each([
    [
      "ts",
      `import { defineConfig } from "typeferry";\nexport default defineConfig(${options} as const);`,
    ],
    ["js", `module.exports = ${options};`],
    ["mjs", `export default await Promise.resolve(${options});`],
    ["json", '// Ours.\n{ "inputs": ["a.ts",], /* one */ "outputs": [{ "file": "a.json" }], }'],
  ])("as .%s", (extension, text) => {
    const cwd = project({ "a.ts": types, [`typeferry.config.${extension}`]: text });
    expect(runCli([], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(Object.keys(JSON.parse(contents(cwd, "a.json")))).toEqual(["A", "B", "C"]);
  });

  test("paths start at its folder; an output beats the top level, and a flag beats both", () => {
    const outputs = [
      { file: "default.py" },
      { file: "own.py", enums: "class", roots: ["B"] },
      { asset: "left-to-the-bundler.json" },
    ];
    const config = JSON.stringify({ inputs: ["a.ts"], enums: "literal", roots: ["A"], outputs });
    const cwd = project({ "web/a.ts": types, "web/ferry.json": config });
    expect(runCli(["--config", "web/ferry.json", "--strict"], { cwd }).status).toBe(0);
    expect(contents(cwd, "web/default.py")).toMatch(
      /from a\.ts.*__all__ = \["A", "B"\].*Literal\[1/s,
    );
    expect(contents(cwd, "web/own.py")).toMatch(/__all__ = \["B"\].*IntEnum/s);
    runCli(["--config", "web/ferry.json", "--enums", "literal"], { cwd });
    expect(contents(cwd, "web/own.py")).not.toContain("IntEnum");
  });

  test.each([
    [
      "json",
      '{ "input": ["a.ts"] }',
      2,
      /"input" in typeferry.config.json.\n {2}Did you mean "inputs"/,
    ],
    ["json", '{ "inputs": ["a.ts"]\n  "strict": true }', 1, /config.json:2:3 .*comma expected/],
    ["json", "", 2, /There are no inputs/],
    ["json", '{ "inputs": ["a.ts"], "outputs": [{ "asset": "a.py" }] }', 2, /Only the plugin/],
    [
      "json",
      '{ "inputs": ["a.ts"], "outputs": [{ "file": "typeferry.config.json" }] }',
      1,
      /were read/,
    ],
    ["ts", "export default { inputs: [ };", 1, /Cannot load typeferry.config.ts: .*:1:/],
    ["js", 'throw new Error("No token");', 1, /^error invalid-config: .*No token\n$/],
  ])("a wrong .%s: %s", (extension, text, status, message) => {
    const cwd = project({ "a.ts": types, [`typeferry.config.${extension}`]: text });
    const result = runCli([], { cwd });
    expect(result.stderr).toMatch(message);
    expect(result.status).toBe(status);
  });

  test("the JSON Schema takes what the command takes, and each option has a flag", () => {
    const schema = configSchema();
    const isValid = new Ajv({ strict: true }).compile(schema);
    expect(isValid(JSON.parse(contents(versionOne, "typeferry.config.json")))).toBe(true);
    expect(isValid({ outputs: [{ fromat: "json" }] })).toBe(false);
    const flagged = Object.values(flags).flatMap((flag) => flag.option ?? []);
    expect(Object.keys(schema.properties).sort()).toEqual(
      [...flagged, "$schema", "dts", "inputs", "outputs", "root"].sort(),
    );
  });
});

describe("a stored model", () => {
  const stored = () => JSON.parse(contents(versionOne, "model.json"));

  test("a config and a model of version 1 always load", () => {
    const cwd = project();
    cpSync(versionOne, cwd, { recursive: true });
    expect(runCli([], { cwd })).toMatchObject({ status: 0, stderr: "" });
    const script = "import shop; print(*sorted(shop.Order.__required_keys__))";
    expect(runPython(script, { cwd: join(cwd, "client") })).toBe("id lines placed status\n");
    expect(Object.keys(JSON.parse(contents(cwd, "line.schema.json")).properties)).toContain(
      "price",
    );
  });

  test("gives what its source gives, through a pipe and with --type", () => {
    const cwd = project({ "a.ts": types });
    const input = runCli(["a.ts", "-f", "model"], { cwd }).stdout;
    const narrowed = ["-f", "python", "--type", "A"];
    const { stdout } = runCli(["a.ts", ...narrowed], { cwd });
    expect(runCli(["-", ...narrowed], { cwd, input })).toMatchObject({ status: 0, stdout });
  });

  test.each([
    ["a newer version", (model) => Object.assign(model, { version: 2 }), "of version 2"],
    ["other JSON", () => ({ name: "a package" }), "is not a stored model"],
    ["a dangling id", (model) => ({ ...model, roots: ["lost"] }), 'has the id "lost"'],
    [
      "a wrong shape",
      (model) => ({ ...model, declarations: [{ ...model.declarations[0], name: 1 }] }),
      "/declarations/0/name",
    ],
    [
      "an alias of itself",
      (model) => {
        const alias = model.declarations.find(({ kind }) => kind === "alias");
        alias.type = { kind: "reference", id: alias.id };
        return model;
      },
      "is defined in a circle",
    ],
  ])("%s is refused", async (_, change, message) => {
    const root = project();
    writeFiles(root, { "model.json": JSON.stringify(change(stored())) });
    const { ok, diagnostics } = await generate({ root, inputs: ["model.json"] });
    expect(ok).toBe(false);
    expect(diagnostics[0].message).toContain(message);
  });
});

test("flags reach an emitter as settings, and --strict does not count an info", () => {
  const config = `const advice = { severity: "info", code: "tip", message: "Try it." };
const emit = (_, settings) => ({ text: JSON.stringify(settings), diagnostics: [advice] });
export default { inputs: ["a.ts"], outputs: [{ format: { name: "echo", emit } }] };`;
  const cwd = project({ "a.ts": types, "typeferry.config.mjs": config });
  const args = "--style pythonic --numbers integer --schema-tags --base-class a.B --line-length 99";
  const { status, stdout, stderr } = runCli([...args.split(" "), "--strict"], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "info tip: Try it.\n" });
  expect(JSON.parse(stdout)).toEqual({
    style: "pythonic",
    numbers: "integer",
    schemaTags: true,
    baseClass: "a.B",
    lineLength: 99,
  });
  expect(runCli(["--line-length", "wide"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      '--line-length: expected a whole number from 1 to 65535, got "wide"',
    ),
  });
});

describe("the library", () => {
  test("gives texts and writes files, and hands an emitter its own options", async () => {
    const root = project({ "a.ts": types });
    const format = {
      name: "count",
      emit: (model, { unit }) => ({ text: model.roots.length + unit }),
    };
    const outputs = [
      { format, unit: " types" },
      { format, unit: "", file: "n", roots: ["C"] },
    ];
    expect(await generate({ root, inputs: ["a.ts"], outputs })).toEqual({
      ok: true,
      diagnostics: [],
      outputs: [{ text: "3 types" }, { text: "1", file: join(root, "n"), status: "written" }],
    });
  });

  test("watch reports each change, also of an input that does not exist yet", async () => {
    const root = project();
    const results = [];
    const watching = await watch({ root, inputs: ["src/a.ts"] }, (result) => results.push(result));
    onTestFinished(() => watching.close());
    expect(results).toMatchObject([{ ok: false, diagnostics: [{ code: "missing-input" }] }]);
    writeFiles(root, { "src/a.ts": types });
    await eventually(() => expect(results.at(-1).outputs[0].text).toContain('"A"'));
  });

  test("an emitter that throws is an error, and no other output is written", async () => {
    const root = project({ "a.ts": types });
    const outputs = [{ file: "a.json" }, { format: { name: "mine", emit: () => null.text } }];
    const { diagnostics } = await generate({ root, inputs: ["a.ts"], outputs });
    expect(diagnostics).toMatchObject([{ code: "emitter-failed" }]);
    expect(contents(root, "a.json")).toBeUndefined();
  });
});
