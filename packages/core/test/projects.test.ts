import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { expect, onTestFinished, test } from "vitest";
import { project, writeFiles } from "../../../tests/support/project.ts";
import { readSource } from "../../../tests/support/read.ts";
import { outline, outlineOf } from "./outline.ts";

const uses = (specifier) => `import type { B } from "${specifier}"; export interface A { b: B }`;
const B = "export interface B { n: string | null }";
const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

test.each([
  [
    "a barrel",
    { "main.ts": uses("./lib"), "lib/index.ts": 'export * from "./b.js"', "lib/b.ts": B },
  ],
  [
    "a package",
    {
      "main.mts": uses("pkg"),
      "node_modules/pkg/package.json": '{"exports":{"types":"./t.d.ts"}}',
      "node_modules/pkg/t.d.ts": B,
    },
  ],
  [
    "paths in an extended, loose tsconfig",
    {
      "src/main.tsx": `${uses("@/b")}; const x = <p />`,
      "lib/b.ts": B,
      "tsconfig.json": '{ /* c */ "extends": "./base.json", }',
      "base.json": tsconfig({ strict: false, paths: { "@/*": ["./lib/*"] } }),
    },
  ],
  [
    "baseUrl and options of TypeScript 4",
    {
      "main.cts": uses("lib/b"),
      "src/lib/b.ts": B,
      "tsconfig.json": tsconfig({
        baseUrl: "src",
        target: "es5",
        moduleResolution: "node",
        importsNotUsedAsValues: "error",
      }),
    },
  ],
  [
    "project references",
    {
      "src/main.ts": uses("~/b"),
      "src/b.ts": B,
      "tsconfig.json": tsconfig({}, { files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": tsconfig({ paths: { "~/*": ["./src/*"] } }, { include: ["src"] }),
    },
  ],
  [
    "a global of the project",
    {
      "main.ts": "export interface A { b: B }",
      "globals.ts": "interface B { n: string | null }",
      "tsconfig.json": "{}",
    },
  ],
  [
    "an augmentation that nothing imports",
    {
      "main.ts": uses("./b"),
      "b.ts": "export interface B {}",
      "more.ts": `export {}; declare module "./b" { ${B} }`,
      "tsconfig.json": "{}",
    },
  ],
  [
    "a type error and a throw elsewhere",
    { "main.ts": `${uses("./b")}; const x: 1 = 2; throw 1`, "b.ts": `${B}; type Unused = Missing` },
  ],
])("reads through %s", (_, files) => {
  const { model, diagnostics } = readSource(files);
  expect(diagnostics).toEqual([]);
  expect(outlineOf(model)).toEqual({ A: "{b: B}", B: "{n: string | null}" });
});

test("re-exports are roots, under their new names too", () => {
  const main = 'export type { B as C } from "./b"; export * as all from "./d"';
  expect(
    outline({
      "main.ts": main,
      "b.ts": `${B}; export type Other = 1`,
      "d.ts": "export type D = 1",
    }),
  ).toEqual({ C: "B", B: "{n: string | null}", D: "1" });
});

test("an unresolved import is a located warning, and a gap", () => {
  const { model, diagnostics } = readSource(uses("./gone"));
  expect(diagnostics).toMatchObject([
    {
      severity: "warning",
      code: "unresolved-import",
      location: { file: "main.ts", line: 1, column: 24 },
    },
  ]);
  expect(outlineOf(model).A).toBe("{b: ?missing}");
});

test("a syntax error in an imported file or the tsconfig is located there", () => {
  expect(
    readSource({ "main.ts": uses("./b"), "b.ts": "\nexport interface B { n: }" }).diagnostics,
  ).toMatchObject([{ code: "syntax-error", location: { file: "b.ts", line: 2, column: 25 } }]);
  expect(readSource({ "main.ts": B, "tsconfig.json": '{"a" 1}' }).diagnostics).toMatchObject([
    { code: "bad-tsconfig", location: { file: "tsconfig.json" } },
  ]);
});

function readerOf(files) {
  const folder = project(files);
  const reader = new Reader(folder);
  onTestFinished(() => reader.close());
  return { folder, reader };
}

test("each input gets its own tsconfig", () => {
  const part = (name) => ({
    [`${name}/main.ts`]: `import type { T } from "~"; export type ${name} = T`,
    [`${name}/t.ts`]: `export type T = "${name}"`,
    [`${name}/tsconfig.json`]: tsconfig({ paths: { "~": ["./t.ts"] } }),
  });
  const { model } = readerOf({ ...part("P"), ...part("Q") }).reader.read({
    inputs: ["P/main.ts", "Q/main.ts"],
  });
  expect(outlineOf(model)).toEqual({ P: "T", Q: "t.T", T: "'P'", "t.T": "'Q'" });
});

test("one reader follows edits, deletions, new files and tsconfig changes", () => {
  const { folder, reader } = readerOf({
    "main.ts": uses("~/b"),
    "one/b.ts": "export type B = 1",
    "tsconfig.json": tsconfig({ paths: { "~/*": ["./one/*"] } }),
  });
  const read = () => reader.read({ inputs: ["main.ts"] });
  const now = () => outlineOf(read().model).B;
  expect(read().files).toEqual(
    ["main.ts", "one/b.ts", "tsconfig.json"].map((file) => join(folder, file)),
  );
  writeFiles(folder, { "one/b.ts": "export type B = 2" });
  expect(now()).toBe("2");
  writeFiles(folder, { swap: "export type B = keyof { 3: 0 }" });
  renameSync(join(folder, "swap"), join(folder, "one/b.ts"));
  expect(now()).toBe("3");
  rmSync(join(folder, "one/b.ts"));
  expect(read().missing).toContain(join(folder, "one/b.ts"));
  writeFiles(folder, { "one/b.ts": "export type B = 4" });
  expect(now()).toBe("4");
  writeFiles(folder, {
    "two/b.ts": "export type B = 5",
    "tsconfig.json": tsconfig({ paths: { "~/*": ["./two/*"] } }),
  });
  expect(now()).toBe("5");
});

test("a tsconfig that would be nearer counts as missing, and a folder names its tsconfig", () => {
  const { folder, reader } = readerOf({ "src/main.ts": B, "tsconfig.json": "{}" });
  expect(reader.read({ inputs: ["src/main.ts"] }).missing).toEqual([
    join(folder, "src/tsconfig.json"),
  ]);
  expect(reader.read({ inputs: ["src/main.ts"], tsconfig: "." }).files).toContain(
    join(folder, "tsconfig.json"),
  );
});

test("many inputs follow edits, repairs and new neighbours as one does", () => {
  const inputs = Array.from({ length: 12 }, (_, index) => `m${index}.ts`);
  const { folder, reader } = readerOf(
    Object.fromEntries(inputs.map((file, index) => [file, `export type T${index} = 0`])),
  );
  const now = () => outlineOf(reader.read({ inputs }).model);
  expect(now().T3).toBe("0");
  writeFiles(folder, { "m3.ts": "export interface T3 { const a: 1 }" });
  expect(now().T3).toBe("{a: 1}");
  writeFiles(folder, { "m4.ts": uses("./b") });
  expect(now()).toMatchObject({ T3: "{a: 1}", A: "{b: ?missing}" });
  writeFiles(folder, { "b.ts": B });
  expect(now()).toMatchObject({ T3: "{a: 1}", A: "{b: B}" });
});

test("readEach gives what separate reads give", () => {
  const files = {
    "a.ts": uses("./b"),
    "b.ts": B,
    "c.ts": 'import type { B } from "./b"; export type C = Partial<B>',
  };
  for (const extra of [
    {},
    { "d.ts": "interface {" },
    { "d.ts": "type G = 1", "e.ts": "type E = G" },
  ]) {
    const { reader } = readerOf({ ...files, ...extra });
    const requests = Object.keys({ ...files, ...extra }).map((file) => ({ inputs: [file] }));
    const essence = ({ model, diagnostics }) => ({ model, diagnostics });
    expect(reader.readEach(requests).map(essence)).toEqual(
      requests.map((request) => essence(reader.read(request))),
    );
  }
});

test("a file that the inputs do not use may be broken", () => {
  const files = { "main.ts": B, "other.ts": "export interface {", "tsconfig.json": "{}" };
  expect(readSource(files).diagnostics).toEqual([]);
});

test("a new file, or an edit to one that nothing imports, may declare a global", () => {
  const { folder, reader } = readerOf({
    "main.ts": "export type A = keyof G",
    "g.ts": "interface G { a: 1 }",
    "tsconfig.json": "{}",
  });
  const now = () => outlineOf(reader.read({ inputs: ["main.ts"] }).model).A;
  expect(now()).toBe("'a'");
  writeFiles(folder, { "more/h.ts": "interface G { b: 1 }" });
  expect(now()).toBe("'a' | 'b'");
  writeFiles(folder, { "more/h.ts": "export interface G { b: 1 }" });
  expect(now()).toBe("'a'");
  expect(reader.read({ inputs: ["main.ts"] }).folders).toEqual([folder, join(folder, "more")]);
});

test("a script's type is its own beside the DOM's, unless its tsconfig merges them", () => {
  const script =
    "interface Comment { text: string } type Patch = Partial<Comment>; type Link = URL";
  const alone = readSource(script);
  expect([outlineOf(alone.model), alone.diagnostics]).toEqual([
    { Comment: "{text: string}", Patch: "{text?: string}", Link: "lib.URL" },
    [],
  ]);
  expect(
    readSource({ "main.ts": script, "tsconfig.json": "{}" }, { roots: ["Comment"] }).diagnostics,
  ).toMatchObject([{ code: "merges-with-library", location: { line: 1, column: 11 } }]);
});

test("@types packages count as the project's own compiler counts them", () => {
  const read = (version, more) =>
    outline({
      "main.ts": `import type { S } from "s"; export type A = keyof S; ${more}`,
      "tsconfig.json": "{}",
      "node_modules/typescript/package.json": JSON.stringify({ version }),
      "node_modules/s/index.d.ts": "export interface S { a: 1 }",
      "node_modules/@types/plus/index.d.ts":
        'import "s"; declare module "s" { interface S { b: 1 } }',
      "node_modules/@types/host/index.d.ts": "type Host = 1",
    });
  expect(read("5.9.0", "").A).toBe("'a' | 'b'");
  expect(read("7.0.0", "").A).toBe("'a'");
  expect(read("7.0.0", "export type H = Host").Host).toBe("1");
});

test("an import with no extension is found under nodenext, where only a bundler would find it", () => {
  const files = {
    "main.mts": uses("./b"),
    "b.ts": B,
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  };
  expect(outline(files)).toEqual({ A: "{b: B}", B: "{n: string | null}" });
});

test("a bundler's resolution is not taken where it would swap a file that Node's finds", () => {
  const exports = { import: { types: "./import.d.ts" }, require: { types: "./require.d.ts" } };
  const files = {
    "main.cts": uses("dual"),
    "node_modules/dual/package.json": JSON.stringify({ exports }),
    "node_modules/dual/require.d.ts": 'export type B = { right: import("gone").Gone };',
    "node_modules/dual/import.d.ts": "export type B = { wrong: 1 };",
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  };
  expect(outline(files).B).toContain("right");
});

test("nor where only the checker reads the file that would be swapped", () => {
  const exports = { import: { types: "./import.d.ts" }, require: { types: "./require.d.ts" } };
  const files = {
    "main.ts": `import { f } from "dual"; import type { L } from "esm";
      export interface A { b: ReturnType<typeof f>; l: L }`,
    "node_modules/dual/package.json": JSON.stringify({ exports }),
    "node_modules/dual/require.d.ts": 'export function f(): "right";',
    "node_modules/dual/import.d.ts": 'export function f(): "wrong";',
    "node_modules/esm/package.json": JSON.stringify({ exports: { import: exports.import } }),
    "node_modules/esm/import.d.ts": "export type L = 1;",
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  };
  expect(outline(files).A).toContain("right");
});
