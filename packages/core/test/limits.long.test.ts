import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project } from "../../../tests/support/project.ts";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const doubling = (constraint, step, start) =>
  `type D<T extends ${constraint}, N extends 1[] = []> = N["length"] extends 40 ? T : D<${step}, [...N, 1]>;\nexport type X = D<${start}>`;
const convert = (source, ...args) => {
  const cwd = project({ "main.ts": source });
  return { cwd, ...runCli(["main.ts", ...args], { cwd }) };
};

test.each([
  ["100,000 brackets", `type A = ${"[".repeat(1e5)}${"]".repeat(1e5)}`, "nested-too-deeply"],
  ["100,000 parentheses", `type A = ${"(".repeat(1e5)}1${")".repeat(1e5)}`, "nested-too-deeply"],
  [
    "100,000 type arguments",
    `type A = ${"Array<".repeat(1e5)}1${">".repeat(1e5)}`,
    "nested-too-deeply",
  ],
  ["20,000 operators", `type A = ${"keyof ".repeat(2e4)}1`, "nested-too-deeply"],
  [
    "201 levels of objects",
    `type A = ${"{ a: ".repeat(201)}1${" }".repeat(201)}`,
    "nested-too-deeply",
  ],
  [
    "a template with a billion members",
    `type D = 0|1|2|3|4|5|6|7|8|9;\ntype X = \`${"${D}".repeat(9)}\``,
    "expansion-too-large",
  ],
  [
    "a tuple that doubles 40 times",
    doubling("unknown[]", "[...T, ...T]", "[1]"),
    "expansion-too-large",
  ],
  [
    "a string that doubles 40 times",
    doubling("string", "`${T}${T}`", '"a"'),
    "expansion-too-large",
  ],
])("refuses %s, at its place", (_, source, code) => {
  const { status, stdout, stderr } = convert(source, "-f", "python");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(new RegExp(`^main.ts:\\d+:\\d+ error ${code}:`));
  expect(stderr.length).toBeLessThan(2000);
});

test("refuses a 500 MB file without reading it", () => {
  const cwd = project({ "main.ts": "" });
  truncateSync(join(cwd, "main.ts"), 500 * 2 ** 20);
  const { status, stderr } = runCli(["main.ts"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain("error file-too-large: main.ts has 500 MB");
});

describe.each(["json", "model", "schema", "python", "pydantic"])("as %s", (format) => {
  const loads = (cwd) =>
    runPython(format.startsWith("py") ? "import out" : "import json; json.load(open('out.py'))", {
      cwd,
    });

  test.each([
    [
      "a chain of 5,000 interfaces",
      `${lines(5000, (i) => `interface T${i} { next: T${i + 1} }`)}\ntype T5000 = 1`,
    ],
    ["a chain of 5,000 aliases", `${lines(5000, (i) => `type T${i} = T${i + 1}`)}\ntype T5000 = 1`],
    ["200 levels of objects", `type A = ${"{ a: ".repeat(199)}1${" }".repeat(199)}`],
    ["a computed object that doubles 40 times", doubling("unknown", "{ l: T; r: T }", "1")],
    [
      "a generic that doubles at each of 40 levels",
      `type T0<T> = { v: T }\n${lines(40, (i) => `type T${i + 1}<T> = { l: T${i}<T>; r: T${i}<T> }`)}\ntype X = T40<1>`,
    ],
  ])("%s gives output that loads and grows with the input", (_, source) => {
    const { cwd, status, stderr } = convert(source, "-f", format, "-o", "out.py");
    expect(status, stderr).toBe(0);
    loads(cwd);
    expect(Number(runPython("import os; print(os.path.getsize('out.py'))", { cwd }))).toBeLessThan(
      3e6 + 50 * source.length,
    );
  });
});

test.each([
  "type Deep<T> = { v: Partial<T>; next: Deep<[T]> }",
  "type Deep<T> = { v: Partial<T>; l: Deep<[T]>; r: Deep<{ a: T }> }",
  "type Deep<T> = T extends unknown ? Deep<[T]> : never",
])("cuts the endless %s with a located warning", (generic) => {
  const { cwd, status, stderr } = convert(
    `${generic}\ntype X = Deep<string>`,
    "--type",
    "X",
    "-o",
    "out.py",
  );
  expect(status).toBe(0);
  expect(stderr.match(/^main.ts:2:10 warning endless-type/gm)).toHaveLength(1);
  runPython("import out", { cwd });
});
