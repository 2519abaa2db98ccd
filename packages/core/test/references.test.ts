// Several tsconfigs in one run: project references, and inputs of different projects.
import { Reader } from "@typeferry/core";
import { expect, onTestFinished, test } from "vitest";
import { project, writeFiles } from "../../../tests/support/project.ts";

const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

function readerOf(files) {
  const root = project(files);
  const reader = new Reader(root);
  onTestFinished(() => reader.close());
  return { root, read: (...inputs) => reader.read({ inputs }) };
}

/** The primitive at the end of a chain of aliases, lists and first keys. */
function leafOf({ declarations }, name) {
  let type = declarations.find((each) => each.name === name);
  while (type.kind !== "primitive")
    type =
      type.kind === "reference"
        ? declarations.find(({ id }) => id === type.id)
        : (type.type ?? type.element ?? type.members[0]);
  return type.name;
}

const library = (options) => ({
  "lib/tsconfig.json": tsconfig({ composite: true, outDir: "dist", ...options }),
  "lib/index.ts": 'import type { Id } from "~/id"; export interface User { id: Id }',
  "lib/id.ts": "export type Id = number;",
  "lib/v2/id.ts": "export type Id = boolean;",
});
const app = {
  "app/tsconfig.json": tsconfig(
    { paths: { "~/*": ["./*"] } },
    { references: [{ path: "../lib" }] },
  ),
  "app/main.ts": 'import type { User } from "../lib/index"; export type Root = User[];',
  "app/id.ts": "export type Id = string;",
};

test("a referenced project is read with its own options, as they change", () => {
  const { root, read } = readerOf({ ...app, ...library({ paths: { "~/*": ["./*"] } }) });
  const { model, diagnostics } = read("app/main.ts");
  expect([leafOf(model, "Root"), diagnostics]).toEqual(["number", []]);
  writeFiles(root, library({ paths: { "~/*": ["./v2/*"] } }));
  expect(leafOf(read("app/main.ts").model, "Root")).toBe("boolean");
});

const twoProjects = (second) => ({
  "shared.ts": `import type { Id } from "@env";
    export interface Row { id: Id } export type Rows = Partial<Row & { more: 1 }>[];`,
  ...Object.fromEntries(
    Object.entries({ One: "number", Two: second }).flatMap(([name, id]) => [
      [`${name}/tsconfig.json`, tsconfig({ paths: { "@env": [`../${id}.ts`] } })],
      [`${name}/main.ts`, `import type { Rows } from "../shared"; export type ${name} = Rows;`],
      [`${id}.ts`, `export type Id = ${id};`],
    ]),
  ),
});

test.each([
  ["One/main.ts", "Two/main.ts"],
  ["Two/main.ts", "One/main.ts"],
])("each project keeps its reading of a shared file, given %s first", (...inputs) => {
  const { model } = readerOf(twoProjects("string")).read(...inputs);
  expect([leafOf(model, "One"), leafOf(model, "Two")]).toEqual(["number", "string"]);
});

test("projects that read a shared file alike share its types", () => {
  const { model } = readerOf(twoProjects("number")).read("One/main.ts", "Two/main.ts");
  expect(model.declarations.filter(({ name }) => name === "Rows")).toHaveLength(1);
});
