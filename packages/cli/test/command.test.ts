import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project, repository, writeFiles } from "../../../tests/support/project.ts";
import { contents } from "../../../tests/support/running.ts";

const order = "export interface Order { id: string; note?: string }\n";
const gap = "export interface Order {\n  total: Money;\n}\n";
const namesFrom = (args, options) => Object.keys(JSON.parse(runCli(args, options).stdout));

describe("usage", () => {
  test("--help has examples, and --version is the package's", () => {
    expect(runCli(["--help"]).stdout).toMatch(/Examples:\n {2}typeferry /);
    const { version } = JSON.parse(contents(repository, "packages/cli/package.json"));
    expect(runCli(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  test.each([
    [[], "Name an input"],
    [["a.ts", "--formt", "json"], "Unknown option --formt. Did you mean --format?"],
    [["a.ts", "-f", "pyhton"], 'got "pyhton".\n  Did you mean "python"?'],
    [["a.ts", "--python-version", "2.7"], '--python-version: expected "3.7"'],
    [["a.ts", "-o", "--check"], "-o needs a value"],
    [["a.ts", "-o", "a.py", "-o", "b.py"], "-o is given twice"],
    [["a.ts", "--check"], "--check needs a file"],
    [["a.ts", "--runtime"], "no Python file to go beside"],
    [["a.ts", "--map-type", "Date=import os"], "--map-type: expected a dotted Python name"],
    [["-", "--watch"], "cannot be watched"],
  ])("%j is bad usage", (args, message) => {
    const result = runCli(args, { cwd: project({ "a.ts": order }) });
    expect(result.stderr).toContain(message);
    expect(result).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("inputs", () => {
  const cwd = project({
    "src/b.ts": "export type B = 1;",
    "src/a.mts": "export type A = 1;",
    "src/deep/C.TS": "export type C = 1;",
    "src/deep/c.test.ts": "export type Test = 1;",
    "src/README.md": "```ts\ninterface Documented { a: 1 }\n```\n",
    "src/node_modules/x/index.d.ts": "export type Installed = 1;",
    "routes/[id].ts": "export type Route = 1;",
  });

  test.each([
    [["src"], ["A", "B", "C", "Test"]],
    [
      ["src/**/*.ts", "!**/*.test.ts"],
      ["B", "C"],
    ],
    [["src/*.md"], ["Documented"]],
    [
      ["routes/[id].ts", "src/b.ts", "./src/b.ts"],
      ["Route", "B"],
    ],
    [["src", "--type", "B", "--type", "A"], expect.toSatisfy((names) => names.length === 2)],
  ])("%j", (args, names) => expect(namesFrom(args, { cwd })).toEqual(names));

  test("standard input can import files, and shows in code frames", () => {
    const input = 'import type { B } from "./src/b";\nexport type Piped = [B, Lost];';
    const result = runCli(["-", "-f", "python"], { cwd, input });
    expect(result.stdout).toMatch(/^B: .*^Piped: /ms);
    expect(result.stderr).toContain("2 │ export type Piped = [B, Lost];");
  });

  test.each([
    [["src/bb.ts"], 'Cannot find src/bb.ts.\n  Did you mean "src/b.ts"?'],
    [["lib/**/*.ts"], "No TypeScript file matches lib/**/*.ts."],
    [["routes", "--type", "Rout"], /"Rout".*Route/s],
    [["routes", "--tsconfig", "absent.json"], "absent.json"],
    [["--config", "absent.ts"], "Cannot find the config file absent.ts."],
  ])("%j is named", (args, message) => {
    const result = runCli(args, { cwd });
    expect(result.stderr).toMatch(message);
    expect(result).toMatchObject({ status: 1, stdout: "" });
  });
});

describe("diagnostics", () => {
  test("a gap is a located warning, except as written or when mapped", () => {
    const cwd = project({ "src/orders.ts": gap });
    expect(runCli(["src/orders.ts", "-f", "python"], { cwd })).toMatchObject({
      status: 0,
      stderr: [
        'src/orders.ts:2:10 warning unresolved-type: Cannot find "Money", so it becomes Any.',
        "  2 │   total: Money;",
        "    │          ^^^^^",
        "  Import it, or map it with the `types` option.\n",
      ].join("\n"),
    });
    expect(runCli(["src"], { cwd }).stderr).toBe("");
    const mapped = runCli(["src", "-f", "python", "--map-type", "Money=decimal.Decimal"], { cwd });
    expect(mapped).toMatchObject({ stderr: "", stdout: expect.stringContaining("Decimal") });
  });

  test("a syntax error, and a warning under --strict, leave the output alone", () => {
    const cwd = project({ "bad.ts": "interface A {\n  a: ;\n}", "gap.ts": gap, "out.py": "old" });
    const broken = runCli(["bad.ts", "-o", "out.py"], { cwd });
    expect(broken.stderr).toMatch(/^bad\.ts:2:6 error [a-z-]+: .*\n {2}2 │ {3}a: ;\n.*\^\n {2}\S/);
    expect(broken.stderr).not.toMatch(/\n\s+at /);
    const strict = runCli(["gap.ts", "-o", "out.py", "--strict"], { cwd });
    expect([broken.status, strict.status, contents(cwd, "out.py")]).toEqual([1, 1, "old"]);
  });
});

describe("outputs", () => {
  test("a file is written only when it changes, and --check shows what is stale", () => {
    const cwd = project({ "a.ts": order });
    const out = join(cwd, "new/folder/a.py");
    const convert = (...flags) => runCli(["a.ts", "-o", out, ...flags], { cwd });
    expect(convert("--check").stderr).toContain("new/folder/a.py is missing");
    expect(convert()).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(runPython("import a; print(*a.Order.__optional_keys__)", { cwd: join(out, "..") })).toBe(
      "note\n",
    );

    writeFileSync(out, contents(out).replaceAll("\n", "\r\n"));
    const before = statSync(out);
    expect([convert("--check").status, convert().status]).toEqual([0, 0]);
    writeFiles(cwd, { "a.ts": order.replace("id: string", "id: boolean") });
    const stale = convert("--check");
    expect(stale.stderr).toContain("  -    id: str\n  +    id: bool\n");
    expect(stale.status).toBe(1);
    expect(statSync(out)).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });

  test.each(["a.ts", "b.ts", "tsconfig.json"])("%s was read, so it is never replaced", (file) => {
    const files = { "a.ts": 'export * from "./b";', "b.ts": order, "tsconfig.json": "{}" };
    const cwd = project(files);
    const result = runCli(["a.ts", "-o", file], { cwd });
    expect(result.stderr).toContain("overwrites-input");
    expect([result.status, contents(cwd, file)]).toEqual([1, files[file]]);
  });

  test("--runtime needs nothing installed, updates its own files, and spares the user's", () => {
    const cwd = project({ "a.ts": order, "app/typeferry/notes.txt": "mine" });
    const convert = (output) => runCli(["a.ts", "-o", output, "--runtime"], { cwd });
    expect(convert("app/a.py").status).toBe(0);
    const script = `from app.a import Order
from app.typeferry import is_valid
print(is_valid({"id": "1"}, Order), is_valid({"id": 1}, Order))`;
    expect(runPython(script, { cwd, env: process.env })).toBe("True False\n");

    const entry = join(cwd, "app/typeferry/__init__.py");
    const copy = readFileSync(entry, "utf8");
    writeFileSync(entry, `${copy}older = True\n`);
    writeFiles(cwd, { "app/typeferry/mine.py": "mine = True\n", "app/typeferry/_older.py": copy });
    const { stderr } = runCli(["a.ts", "-o", "app/a.py", "--runtime", "--check"], { cwd });
    expect(stderr).toContain("app/typeferry/_older.py is no longer an output");
    expect(convert("app/a.py").status).toBe(0);
    const left = readdirSync(join(cwd, "app/typeferry"));
    expect([left.includes("_older.py"), left.includes("mine.py")]).toEqual([false, true]);
    expect([contents(entry), contents(cwd, "app/typeferry/notes.txt")]).toEqual([copy, "mine"]);

    writeFiles(cwd, { "other/typeferry/__init__.py": "mine = True\n" });
    expect(convert("other/a.py").stderr).toContain("other/typeferry/__init__.py is in the way");
    expect(readdirSync(join(cwd, "other"), { recursive: true })).toHaveLength(2);
  });
});
