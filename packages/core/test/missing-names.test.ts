import { expect, test } from "vitest";
import { readSource } from "../../../tests/support/read.ts";

const DEP = `import { Gone, gone } from "not-built";
  export interface Derived extends Gone { a: 1; b: 2 }
  export type Alias = Gone;
  export type Keys = keyof Derived;
  export interface Holder { id: string; derived: Derived; gone: Gone; patch: Partial<Derived>; run(gone: Gone): void }
  export interface Plain { id: string; derived: Derived; gone: Gone; run(gone: Alias): void }
  export interface Box<T> { held: Keys | T }
  export const spread = { ...gone, a: 1 };
  export const make = () => spread;
  export const KEY = gone;
  export enum Codes { A = gone }`;

const warningsFor = (source) =>
  readSource(
    { "main.ts": `import * as d from "./dep";\nexport ${source}`, "dep.ts": DEP },
    { roots: ["X"] },
  ).diagnostics.filter(({ location }) => location.file === "main.ts");

test.each([
  'type X = Omit<d.Derived, "a">',
  "type X = keyof d.Derived",
  "type X = d.Alias extends string ? 1 : 2",
  "type X = d.Derived & { c: 3 }",
  'type X = keyof d.Holder["derived"]',
  'type X = d.Holder["patch"]["a"]',
  "type X = d.Plain extends { derived: { z: 1 } } ? 1 : 2",
  "type X = Partial<d.Box<1>>",
  "type X = Record<d.Keys, 1>",
  "type X = `on-${d.Keys}`",
  "type X = keyof typeof d.spread",
  "type X = keyof ReturnType<typeof d.make>",
  'type X = keyof import("./dep").Derived',
  "interface X { [d.KEY]: 1 }",
  "interface X { [d.nothing]: 1 }",
  "enum X { A = d.Codes.A }",
  "enum X { A = d.Codes.Z }",
  "type X = { main: { a: d.Alias } } & Record<string, { a: boolean }>",
  "type X = { a: d.Alias }[] & { a?: string; b: 1 }[]",
  "class X { get a() { return d.make(); } }",
  "class X { toJSON() { return { ...d.make() }; } }",
])("%s warns of the name that it depends on", (source) => {
  expect(warningsFor(source)).toMatchObject([
    { severity: "warning", code: "unresolved-dependency", location: { line: 2 } },
  ]);
});

test.each(['type X = Pick<d.Plain, "id">', 'type X = d.Plain["id"]', "type X = keyof d.Plain"])(
  "%s does not depend on the types of other keys",
  (source) => {
    expect(warningsFor(source)).toEqual([]);
  },
);

test("a re-export of a missing module is reported, however deep", () => {
  const { diagnostics } = readSource({
    "main.ts": 'export * from "./barrel"; export type A = 1',
    "barrel.ts": 'export * from "not-built"',
  });
  expect(diagnostics).toMatchObject([
    { code: "unresolved-import", location: { file: "barrel.ts" } },
  ]);
});

test("the keys of a module warn of an `export *` that is not found", () => {
  const { diagnostics } = readSource({
    "main.ts": 'import * as all from "./all"; export type X = keyof typeof all;',
    "all.ts": 'export * from "./gone"; export const own = 1;',
  });
  expect(diagnostics).toMatchObject([
    { code: "unresolved-dependency", message: expect.stringContaining('on "./gone" at all.ts:1') },
  ]);
});

test("an entry of `types` that is not installed is named", () => {
  const { diagnostics } = readSource({
    "main.ts": "export interface A {}",
    "tsconfig.json": '{ "compilerOptions": { "types": ["not-installed"] } }',
  });
  expect(diagnostics.map(({ code, location }) => `${code} ${location.file}`).sort()).toEqual([
    "incomplete-program tsconfig.json",
  ]);
});
