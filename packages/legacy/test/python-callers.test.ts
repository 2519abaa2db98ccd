import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "typeferry";
import { expect, test } from "vitest";
import { cli, runCli, runPython } from "../../../tests/support/processes.ts";
import { project } from "../../../tests/support/project.ts";

const files = {
  "good.ts": "interface Größe { a?: { b: string } }",
  "gap.ts": "interface A { a: Missing }",
  "bad.ts": "interface A {\n  a: ;\n}",
};

function call(cwd, expression, setUp = `os.environ["TYPEFERRY_CLI"] = ${JSON.stringify(cli)}`) {
  const script = `import json, os
from typeferry import compile_src, process_file, serialize_result, transform
${setUp}
try:
    print(json.dumps(${expression}))
except (SyntaxError, FileNotFoundError) as error:
    print(json.dumps(f"{type(error).__name__}: {error}"))`;
  return JSON.parse(runPython(script, { cwd }));
}

test("compile_src takes text or a file's name, and gives the result and the errors", () => {
  const texts = `(open("good.ts").read(), "good.ts", "bad.ts", "absent.ts")`;
  const shown = `[serialize_result(result), [[e.severity, e.line, e.column] for e in errors]]`;
  const converted = [expect.stringMatching(/class Größe\(TypedDict\):\s+class A_0/), []];
  expect(
    call(project(files), `[${shown} for result, errors in map(compile_src, ${texts})]`),
  ).toEqual([converted, converted, ["", [["error", 2, 6]]], ["", [["error", 0, 0]]]]);
});

test("process_file writes the module, and gives the file of its messages", () => {
  const cwd = project(files);
  const reports = call(
    cwd,
    `[process_file(f"{name}.ts", "out") for name in ("good", "gap", "bad")]`,
  );
  expect(reports).toEqual(["", join("out", "gap_WARNINGS.txt"), join("out", "bad_ERRORS.txt")]);
  expect(readFileSync(join(cwd, reports[2]), "utf8")).toContain("bad.ts:2:6 error");
  const written = ["good", "gap", "bad"].map((name) => existsSync(join(cwd, "out", `${name}.py`)));
  expect(written).toEqual([true, true, false]);
});

test("transform gives the JSON text, through the command of the nearest Node project", () => {
  const bin = "node_modules/.bin/typeferry";
  const cwd = project({ ...files, [bin]: `#!/bin/sh\nexec node "${cli}" "$@"\n`, "app/keep": "" });
  chmodSync(join(cwd, bin), 0o755);
  const inApp = (file) => call(join(cwd, "app"), `transform(open("../${file}").read())`, "");
  expect(inApp("good.ts")).toBe(transform(files["good.ts"]));
  expect(inApp("bad.ts")).toMatch(/^SyntaxError: stdin.ts:2:6 error/);
});

test("says how to install the command when it is missing", () => {
  const said = call(project(), `compile_src("")`, `os.environ["PATH"] = "."`);
  expect(said).toMatch(/^FileNotFoundError: .*npm install/);
});

test("--runtime copies only the validator", () => {
  const cwd = project(files);
  runCli(["good.ts", "-o", "good.py", "--runtime"], { cwd });
  const copied = ["__init__", "json_validation", "_converter"].map((name) =>
    existsSync(join(cwd, "typeferry", `${name}.py`)),
  );
  expect(copied).toEqual([true, false, false]);
});
