import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { afterEach, expect, test, vi } from "vitest";
import { project, repository } from "../../../tests/support/project.ts";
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
  ...["typebox", "@sinclair/typebox"].map((name) => [
    `import { Type, type Static } from "${name}"`,
    "Type.Object({ n: Type.Integer({ minimum: 1 }) }, { additionalProperties: false })",
    "Static<typeof S>",
  ]),
  [
    'import * as z from "zod/mini"',
    "z.strictObject({ n: z.number().check(z.minimum(1), z.multipleOf(5)) })",
    "z.infer<typeof S>",
  ],
])("%s gives its checks, with an alias and without", (line, schema, inferred) => {
  const { types, said } = read(
    `${line}; export const S = ${schema}; export type A = ${inferred}; export const B = ${schema.replace("1", "2")};`,
  );
  const shape = (least) =>
    line.includes("mini")
      ? `{n: number @minimum ${least} @multipleOf 5; [string]: never}`
      : `{n: integer @minimum ${least}; [string]: never}`;
  expect([types, said]).toEqual([{ A: shape(1), B: shape(2) }, []]);
});

test("a recursive schema with an annotation is a type, and its checks are warned of", () => {
  const { types, said } = read(`import * as v from "valibot"; interface Tree { kids: Tree[] }
    export const S: v.GenericSchema<Tree> = v.object({ kids: v.pipe(v.array(v.lazy(() => S)), v.maxLength(2)) });`);
  expect([types.S, said]).toEqual(["Tree", ["constraint-lost main.ts:2"]]);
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

const WARNS = true;
const WHOLE = "z.number().multipleOf(1)";
const N = "{n: number @multipleOf 1}";

/** Each row is a schema or `type …`, what it becomes, and whether its line has a warning. */
const TABLES = {
  "zod's unions, defaults, rewrites and pipes": [
    'import z from "zod"; enum K { A = "a", B = "b" }',
    [
      `z.union([z.object({ k: z.enum(["a", "b"]), n: ${WHOLE} }), z.object({ k: z.literal("c"), n: z.number() })])`,
      "{k: 'c'; n: number} | {k: 'a' | 'b'; n: number @multipleOf 1}",
    ],
    [
      `z.union([z.object({ a: z.object({ k: z.literal(1) }), n: ${WHOLE} }), z.object({ a: z.object({ k: z.null() }), n: z.number() })])`,
      "{a: {k: 1}; n: number @multipleOf 1} | {a: {k: null}; n: number}",
    ],
    [
      `z.union([z.object({ k: z.enum(K), n: ${WHOLE} }), z.object({ k: z.literal("c"), n: z.number() })])`,
      "{k: 'c'; n: number} | {k: K.A | K.B; n: number @multipleOf 1}",
    ],
    ["z.union([z.string().min(1), z.undefined()])", "string @minLength 1 | undefined"],
    ["z.union([z.string().min(2), z.number().transform(String)])", "string", WARNS],
    ['z.string().min(3).default("")', "string @minLength 3 | ''"],
    ['z.string().min(3).default("abc")', "string @minLength 3"],
    ["z.number().min(1).catch(0)", "number @minimum 1 | 0"],
    ["z.array(z.string()).min(1).default([])", "string[]", WARNS],
    ["z.string().min(2).catch(({ value }) => String(value))", "string", WARNS],
    ["z.string().trim().min(1)", "string @minLength 1"],
    ["z.string().min(1).trim()", "string", WARNS],
    ["z.string().min(2).pipe(z.string().max(3))", "string @maxLength 3 @minLength 2"],
    ["z.string().transform((text) => text.length)", "number"],
    ["z.string().transform((text, context) => text + context.value)", "string", WARNS],
    ["z.number().meta({ minimum: 5 })", "number"],
    ["z.ipv6()", "string @format ipv6", WARNS],
    ["z.string().regex(/a/y)", "string", WARNS],
    ["z.xor([z.string(), z.number()])", "string | number", WARNS],
    ["z.strictObject({})", "{[string]: never}"],
    ["z.string().min(2).brand().nullable()", "string @minLength 2 | null"],
    ['z.record(z.enum(["a"]), z.string())', "{a: string; [string]: never}"],
    ["z.record(z.number().min(1), z.string())", "{[number]: string}", WARNS],
    [`z.looseRecord(z.string().regex(/^a/), ${WHOLE})`, "{[string]: number}", WARNS],
  ],
  "Valibot's actions and fallbacks": [
    'import * as v from "valibot"',
    ["v.pipe(v.boolean(), v.value(true))", "true"],
    ["v.pipe(v.number(), v.values([3, 4]))", "3 | 4"],
    ["v.pipe(v.number(), v.multipleOf(2), v.multipleOf(3))", "number @multipleOf 3 @multipleOf 2"],
    [
      "v.pipe(v.string(), v.minLength(2), v.string(), v.maxLength(3))",
      "string @minLength 2 @maxLength 3",
    ],
    ["v.pipe(v.array(v.number()), v.includes(1), v.maxLength(2))", "number[] @maxItems 2", WARNS],
    ["v.pipe(v.string(), v.trim(), v.minLength(1))", "string @minLength 1"],
    ["v.pipe(v.string(), v.minLength(1), v.trim())", "string", WARNS],
    ["v.pipe(v.string(), v.transform(Number), v.minValue(1))", "number @minimum 1"],
    ["v.fallback(v.pipe(v.number(), v.minValue(1)), 0)", "number @minimum 1 | 0"],
    ["v.fallback(v.pipe(v.number(), v.minValue(1)), 2)", "number @minimum 1"],
    [
      "v.fallback(v.object({ n: v.pipe(v.number(), v.integer()) }), { n: 0.5 })",
      "{n: number}",
      WARNS,
    ],
    ["v.array(v.lazy(() => v.pipe(v.number(), v.integer())))", "integer[]"],
    ["v.custom<string>(() => true)", "string", WARNS],
  ],
  "ArkType's formats and morphs": [
    'import { type } from "arktype"',
    ['type("string.url")', "string @format uri", WARNS],
    ['type("string >= 3").pipe((text) => text.slice(1))', "string", WARNS],
    ['type({ n: "number > 0 = 1" })', "{n: number @exclusiveMinimum 0}"],
  ],
  ...Object.fromEntries(
    ["typebox", "@sinclair/typebox"].map((name) => [
      `the keywords of ${name}`,
      [
        `import { Type as T } from "${name}"`,
        ['T.String({ format: "email" })', "string @format email", WARNS],
        ["T.Record(T.String(), T.Integer())", "{[string]: integer}"],
        [
          "T.Intersect([T.Object({ a: T.Integer() }), T.Object({ b: T.Null() })], { unevaluatedProperties: false })",
          "{a: integer; b: null; [string]: never}",
        ],
        ["T.Object({ a: T.Null() }, { propertyNames: { maxLength: 1 } })", "{a: null}", WARNS],
        ["T.Array(T.Null(), { contains: T.Null() })", "null[]", WARNS],
        ["T.Tuple([T.Integer()])", "[integer]"],
        ['T.Unsafe<string>({ type: "string", minLength: 2 })', "string @minLength 2"],
      ],
    ]),
  ),
  "the ways to a schema, and from it": [
    `${ZOD} import D from "./other"; const all = { a: z.object({ n: ${WHOLE} }) }; const { a } = all; const make = () => a; class C { static s = D }; const Key = z.string().min(2); const Trimmed = Key.trim(); const Strict = z.strictObject({ s: Key }); type S = z.infer<typeof Strict>; type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T; type Errors<T> = T extends object ? { [K in keyof T]?: Errors<T[K]> } : string`,
    ["type z.infer<typeof D>", N],
    ["z.array(D)", `${N}[]`],
    ['type z.infer<(typeof all)["a"]>', N],
    ["type z.infer<typeof a>", N],
    ["type z.infer<typeof C.s>", N],
    ["type z.input<typeof Trimmed>", "string @minLength 2"],
    ["type z.infer<ReturnType<typeof make>>", "{n: number}", WARNS],
    ["type { [K in keyof typeof all]: z.infer<(typeof all)[K]> }", "{a: {n: number}}", WARNS],
    ["type NonNullable<S | null>", "{s: string @minLength 2; [string]: never}"],
    ["type Deep<S>", "{s?: string @minLength 2; [string]: never}"],
    ["type { [K in keyof S]?: string }", "{s?: string}"],
    ["type Errors<S>", "{s?: string}", WARNS],
    ["type Record<z.infer<typeof Key>, null>", "{[string @minLength 2]: null}"],
  ],
};

test.each(Object.entries(TABLES))("%s are followed, or warned of", (_, [head, ...rows]) => {
  const lines = rows.map(([code], at) =>
    code.startsWith("type ")
      ? `export type S${at} = ${code.slice(5)};`
      : `export const S${at} = ${code};`,
  );
  const { model, types, diagnostics } = read({
    "main.ts": [head, ...lines].join("\n"),
    "other.ts": `${ZOD} export default z.object({ n: ${WHOLE} });`,
  });
  const warned = diagnostics.flatMap(({ severity, location }) =>
    severity === "info" ? [] : location.line,
  );
  // Types of one shape may share a declaration.
  const named = new Set(model.declarations.map(({ name }) => name).filter((name) => name !== "K"));
  const expand = (text) =>
    text?.replace(/\w+/g, (word) => (named.has(word) ? expand(types[word]) : word));
  const got = rows.map(([code], at) => [code, expand(types[`S${at}`]), warned.includes(at + 2)]);
  expect(got).toEqual(rows.map(([code, type, warns = false]) => [code, type, warns]));
});

test.each([
  ['\n\nthrow new Error("no database")', 3, "threw: no database"],
  ["\nprocess.exit(0)", 1, "ended the process"],
  ["\nfor (;;);", 1, "did not finish in 3 seconds"],
  ["\nawait new Promise(() => {})", 1, "waits for what never comes"],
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
