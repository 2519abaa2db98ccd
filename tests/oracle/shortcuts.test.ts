import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { afterEach, expect, test, vi } from "vitest";
import { projectCases, projectWithNodeTypes } from "../support/fixtures.ts";
import { casesFolder, corpora, project, writeFiles } from "../support/project.ts";
import { writeProjects } from "./convert.ts";
import { render } from "./project/render.ts";
import { projects } from "./samples.ts";

afterEach(() => vi.unstubAllEnvs());

/** What `use` gets from a reader, less the lists of files, which a shared program lengthens. */
function read(root, shortcuts, use) {
  vi.stubEnv("TYPEFERRY_NO_SHORTCUTS", shortcuts ? "" : "1");
  const reader = new Reader(root);
  try {
    return use(reader).map(({ model, diagnostics }) =>
      JSON.stringify({ model, diagnostics }, null, 1),
    );
  } finally {
    reader.close();
  }
}

/** Reads the requests one by one and all at once, beside the reader with no shortcut. */
function expectSame(root, requests) {
  const singly = (reader) => requests.map((request) => reader.read(request));
  const full = read(root, false, singly);
  expect(full.filter((text) => text.includes('"declarations"')).length).toBeGreaterThan(
    requests.length * 0.9,
  );
  const ways = requests.length > 1 ? [singly, (reader) => reader.readEach(requests)] : [singly];
  for (const way of ways) {
    for (const [index, text] of read(root, true, way).entries())
      expect(text, requests[index].inputs.join()).toBe(full[index]);
  }
}

test("shortcuts change no model of the single-file fixtures", () => {
  const names = readdirSync(casesFolder).filter((name) => name.endsWith(".ts"));
  const files = names.map((name) => [name, readFileSync(join(casesFolder, name))]);
  expectSame(
    project(Object.fromEntries(files)),
    names.map((name) => ({ inputs: [name] })),
  );
});

test("shortcuts change no model of the project fixtures", () => {
  const root = projectWithNodeTypes({});
  for (const { name, files } of projectCases) writeFiles(join(root, name), files);
  expectSame(
    root,
    projectCases.map(({ name, inputs }) => ({ inputs: inputs.map((input) => join(name, input)) })),
  );
});

test("shortcuts change no model of the oracle's projects", () => {
  const rendered = projects(
    Number(process.env.ORACLE_SEED ?? 1),
    Number(process.env.ORACLE_PROJECTS ?? 40),
  ).map((sample) => render(sample));
  expectSame(
    writeProjects(rendered),
    rendered.map(({ inputs }, index) => ({
      inputs: inputs.map((input) => join(`${index}`, input)),
    })),
  );
});

test.each(Object.entries(corpora))("shortcuts change no model of %s", (_, file) => {
  // A copy stands alone, where the original is read with this repository's tsconfig.
  const root = project();
  copyFileSync(file, join(root, "index.d.ts"));
  expectSame(root, [{ inputs: ["index.d.ts"] }]);
});

test.each([
  ["nothing", "export {};"],
  ["a comment", '/** declare module "./index" { } */ export {};'],
  ["a script", 'declare module "other" { interface Pet { no: 1 } }'],
  ["a module", 'export {}; declare module "./index" { namespace Api { interface Pet { b: 1 } } }'],
  ["an alias", 'export {}; declare module "./index" { interface Pet { b: 1 } }'],
  ["a nested block", 'declare module "other" { module "api" { interface Top { b: 1 } } }'],
])("shortcuts change no model of re-exported namespaces, augmented by %s", (_, extra) => {
  const root = project({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "api": ["./index.ts"] } } }',
    "index.ts": 'export * from "./api"; import { Api } from "./api"; export import Pet = Api.Pet;',
    "api.ts": `export interface Top { pet: Api.Pet }
      export namespace Api {
        export interface Pet { a: Pet.Kind }
        interface Hidden {}
        export namespace Owner { export type Id = string; export const first = 1; }
        export namespace Pet { export type Kind = "cat" }
      }
      export namespace Api.Deep.Deeper { export enum E { A } }`,
    "extra.d.ts": extra,
  });
  expectSame(root, [{ inputs: ["index.ts"] }]);
});

test("a reader that follows edits gives what a new one gives", () => {
  const root = project({ "main.ts": "", "b.ts": "export interface B { b: 1 }" });
  const edits = [
    "export interface A { at: Date; list: Set<1> }",
    "export type A = Partial<{ a: URL }>",
    "export interface A { at: Date; list: Set<1> }",
    'import type { B } from "./b"; export type A = B',
    'import type { B } from "./b"; declare module "./b" { interface B { c: 2 } } export type A = B',
    "interface Range { a: 1 } type A = keyof Range",
    "interface Other { a: 1 } type A = Range",
  ];
  const follow = (reader) =>
    edits.map((text) => {
      writeFiles(root, { "main.ts": text });
      return reader.read({ inputs: ["main.ts"] });
    });
  expect(read(root, true, follow)).toEqual(read(root, false, follow));
});
