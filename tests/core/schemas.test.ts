import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { afterEach, expect, test, vi } from "vitest";
import { project, repository } from "../support/project.ts";
import { outlineOf } from "./outline.ts";

afterEach(() => vi.unstubAllEnvs());

function read(files, request = { runSchemas: true }) {
  const folder = project(typeof files === "string" ? { "main.ts": files } : files);
  symlinkSync(join(repository, "tests/node_modules"), join(folder, "node_modules"), "junction");
  const reader = new Reader(folder);
  try {
    const { model, diagnostics } = reader.read({ inputs: ["main.ts"], ...request });
    const said = diagnostics.map(
      ({ code, location }) => `${code} ${location.file}:${location.line}`,
    );
    return { model, types: model && outlineOf(model), said, diagnostics };
  } finally {
    reader.close();
  }
}

const ZOD = 'import { z } from "zod";';

test("by default no code runs, and one info says that checks were not read", () => {
  const { types, diagnostics } = read(
    `${ZOD} throw new Error("ran");
    const A = z.object({ n: z.number().min(0) }); export type A = z.infer<typeof A>;
    const B = z.string().min(1); export type B = z.infer<typeof B>; export const C = z.string();`,
    {},
  );
  expect(types).toEqual({ A: "{n: number}", B: "string" });
  expect(diagnostics).toMatchObject([{ severity: "info", code: "schema-checks-not-read" }]);
  expect(read(`${ZOD} export const C = z.string();`, {}).said).toEqual([
    "schema-checks-not-read main.ts:1",
  ]);
});

test("zod's checks reach the types, under their own names and through computations", () => {
  const { model, types, said } = read({
    "main.ts": `${ZOD} import { User } from "@/user"; console.log("noise"); setInterval(() => {}, 100);
      export type User = z.infer<typeof User>;
      const Team = z.object({ lead: User.nullable(), users: z.array(User).min(1) });
      export type Team = z.infer<typeof Team>;
      export type Patch = Partial<Pick<User, "age">> & { note: string };
      export type Age = User["age"];
      export const Tags = z.record(z.string().min(2), z.union([z.string().max(1), z.literal("many")])).describe("By name.");
      export const Node = z.object({ id: z.uint32(), get kids() { return z.array(Node).max(2) } });
      export const Event = z.discriminatedUnion("on", [z.object({ on: z.literal("a"), n: z.number().gt(1) }), z.object({ on: z.literal("b"), n: z.number() })]);`,
    "user.ts": `${ZOD} export const User = z.strictObject({ age: z.number().min(0).describe("In years."), name: z.string() });`,
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  });
  expect(said).toEqual([]);
  expect(types).toEqual({
    User: "{age: number @minimum 0; name: string; [string]: never}",
    Team: "{lead: User | null; users: User[] @minItems 1}",
    Patch: "{age?: number @minimum 0; note: string}",
    Age: "number @minimum 0",
    Tags: "{[string @minLength 2]: string @maxLength 1 | 'many'}",
    Node: "{id: integer @minimum 0 @maximum 4294967295; kids: Node[] @maxItems 2}",
    Event: "{on: 'a'; n: number @exclusiveMinimum 1} | {on: 'b'; n: number}",
  });
  const named = (name) => model.declarations.find((each) => each.name === name);
  expect(named("User").type.members[0].description).toBe("In years.");
  expect(named("Tags").description).toBe("By name.");
});

test.each([
  [
    'import * as v from "valibot"',
    "v.strictObject({ n: v.pipe(v.number(), v.integer(), v.minValue(1)) })",
    "v.InferOutput<typeof S>",
  ],
  [
    'import { type } from "arktype"',
    'type({ n: "number.integer >= 1", "+": "reject" })',
    "typeof S.infer",
  ],
  [
    'import { Type, type Static } from "typebox"',
    "Type.Object({ n: Type.Integer({ minimum: 1 }) }, { additionalProperties: false })",
    "Static<typeof S>",
  ],
])("%s gives its checks, with an alias and without", (line, schema, inferred) => {
  const { types, said } = read(
    `${line}; export const S = ${schema}; export type A = ${inferred}; export const B = ${schema.replace("1", "2")};`,
  );
  const shape = (least) => `{n: integer @minimum ${least}; [string]: never}`;
  expect([types, said]).toEqual([{ A: shape(1), B: shape(2) }, []]);
});

test("each check that cannot be said is a warning at its key", () => {
  const { types, said } = read(`${ZOD} import * as v from "valibot"; import { type } from "arktype";
    export const A = z.object({
      a: z.string().min(1).refine((text) => text !== "x"),
      b: z.string().regex(/a/i),
      c: z.number().multipleOf(0.1),
      d: z.url(),
    });
    export const B = v.object({
      a: v.pipe(v.string(), v.check((text) => text !== "x")),
      b: v.pipe(v.string(), v.minLength(2), v.transform((text) => text.slice(1))),
    });
    export const C = type("string").narrow((text) => text !== "x");`);
  expect(types).toEqual({
    A: "{a: string @minLength 1; b: string; c: number; d: string @format uri}",
    B: "{a: string; b: string}",
    C: "string",
  });
  expect(said.sort()).toEqual(
    [10, 12, 3, 4, 5, 6, 9].map((line) => `unchecked-schema-check main.ts:${line}`),
  );
});

test.each([
  ['\n\nthrow new Error("no database")', 3, "threw: no database"],
  ["\nprocess.exit(0)", 1, "ended the process"],
  ["\nfor (;;);", 1, "did not finish in 3 seconds"],
])("a module that does %j is a located error", (code, line, words) => {
  if (code.includes(";;")) vi.stubEnv("TYPEFERRY_SCHEMA_SECONDS", "3");
  const { model, diagnostics } = read(`${ZOD} export const A = z.string();${code}`);
  expect(model).toBeUndefined();
  expect(diagnostics).toMatchObject([
    {
      severity: "error",
      code: "schema-module-failed",
      location: { line },
      message: expect.stringContaining(words),
    },
  ]);
});
