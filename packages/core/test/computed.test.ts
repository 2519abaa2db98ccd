import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "../../../tests/support/project.ts";
import { modelOf, modelOfFile, readSource } from "../../../tests/support/read.ts";
import { outline, outlineOf } from "./outline.ts";

const PRELUDE = `type integer = number; type Status = "z" | "a" | "m"; enum Color { R = "r", G = "g", B = "b" }
  interface User { /** The key. @minimum 1 */ id: integer; status?: Status; home: { city: string } }
  interface Later<T> extends PromiseLike<T> { last?: T }
  interface Res<T> { result: T }
  interface Page<T> { items: Partial<T>[]; next?: Page<T> }
  declare function f(a: string, b?: number): Promise<{ ok: true }>;
  export {};`;

test.each([
  ['Pick<User, "id" | "status">', "{id: integer @minimum 1; status?: Status}"],
  ['Required<Omit<User, "id" | "home">>', "{status: Status}"],
  ["Readonly<{ a: 1 }>", "{readonly a: 1}"],
  ["keyof User", "'id' | 'status' | 'home'"],
  ['Exclude<Status, "a">', "'z' | 'm'"],
  ["Exclude<Color, Color.R>", "Color.G | Color.B"],
  ["NonNullable<Color | null>", "Color"],
  ["`on-${Status}`", "'on-z' | 'on-a' | 'on-m'"],
  ["Record<Status, integer>", "{z: integer; a: integer; m: integer}"],
  ['Partial<Record<"y" | "b", 1>>', "{y?: 1; b?: 1}"],
  ['User["id"]', "integer @minimum 1"],
  ['integer & { __brand: "id" }', "integer"],
  ["Awaited<ReturnType<typeof f>>", "{ok: true}"],
  ["Parameters<typeof f>", "[string, number?]"],
  ["string[] extends (infer E)[] ? E : never", "string"],
  ['{ k: "a" } & ({ k: "a"; x: 1 } | { k: "b" })', "{k: 'a'; x: 1}"],
  ["{ a: string | number } & Record<string, string>", "{a: string; [string]: string}"],
  ["{ a: { x: 1 } } & Record<string, { y?: 2 }>", "{a: {x: 1; y?: 2}; [string]: {y?: 2}}"],
  [
    "{ a: 1[] | string } & Record<string, { y: 2 } | number[]>",
    "{a: 1[]; [string]: number[] | {y: 2}}",
  ],
  [
    "{ a?: string; b: Status } & { a?: { c: 1 }; b: string & { id: 1 } }",
    "{a?: never; b: 'a' | 'm' | 'z'}",
  ],
  ["{ a: string[] | null } & { a?: { b: 1 } }", "{a: never}"],
  ["{ a: (1 | 2)[] & { id: 1 } } & { a: (2 | 3)[] }", "{a: 2[]}"],
  ["[string, unknown] & [unknown, number]", "[string, number]"],
  ["[unknown, ...unknown[]] & 1[] & { 1: unknown }", "[1, 1, ...1]"],
  ["[1, ...unknown[]] & [...unknown[], 1 | 2]", "[1] | [1, ...unknown, 1 | 2]"],
  ["(1 | 2)[] & { 0: 1 }", "[1, ...1 | 2]"],
  ["1[] & { length: 1 | 3 }", "1[] @minItems 1 @maxItems 1 | 1[] @minItems 3 @maxItems 3"],
  ["[1] & [1, 2?] & { length: 2 }", "never"],
  ["Readonly<Map<string, 1>>", "lib.Map<string, 1>"],
  ["Partial<Date>", "lib.Date"],
  [
    "Error & { code: 1 }",
    "{name: string; message: string; stack?: string; cause?: unknown; code: 1}",
  ],
  ["string[] & { 0: string }", "string[] @minItems 1"],
  ["{ [K in Status]: { type: K } }[Status]", "{type: 'z'} | {type: 'a'} | {type: 'm'}"],
  ["Later<void>", "Later<void>"],
  ["Res<string>", "Res<string>"],
  ["Res<string | undefined>", "Res<string | undefined>"],
  ["Page<{ a: 1 }>", "{items: {a?: 1}[]; next?: X}"],
  ["{ a: 1 } & { b?: Missing; c: Missing[] }", "{a: 1; b?: ?missing; c: ?missing[]}"],
  ["keyof typeof Color", "'R' | 'G' | 'B'"],
  ['Omit<{ a: 1; [key: string]: number }, "a">', "{[string]: number}"],
  ["keyof Missing", "?missing"],
])("computes %s", (type, expected) => {
  expect(outline(`${PRELUDE} type X = ${type}`).X).toBe(expected);
});

test("keeps comments through a computation", () => {
  const { declarations } = modelOf(`${PRELUDE} type X = Partial<User> & { /** Own. */ own: 1 }`);
  const { members } = declarations.find(({ name }) => name === "X").type;
  expect(members.map(({ description }) => description)).toEqual([
    "The key.",
    undefined,
    undefined,
    "Own.",
  ]);
});

test("names an instance after its generic, and an open generic has a gap", () => {
  expect(outline(`${PRELUDE} interface X { a: Page<User>; b: Page<User> }`)).toMatchObject({
    X: "{a: PageUser; b: PageUser}",
    PageUser: "{items: PartialUser[]; next?: PageUser}",
    Page: "{items: ?generic[]; next?: Page<T>}",
  });
});

test("an inline object that is looked up elsewhere is declared once", () => {
  const source = `interface Api { user: { boss?: Api["user"] } } interface X { a: Api["user"][] }`;
  expect(outline(source)).toEqual({
    Api: "{user: ApiUser}",
    ApiUser: "{boss?: ApiUser}",
    X: "{a: ApiUser[]}",
  });
});

test("a computation sees the DOM, where a missing name would act as any", () => {
  const files = {
    "main.ts": 'import type { W } from "./w"; export type X = W<{ a: 1 }>',
    "w.ts": 'export type W<T> = T extends File ? "file" : T',
  };
  expect(outline(files).X).toBe("{a: 1}");
});

test("types inferred from zod keep the user's names, order and comments", () => {
  const folder = project({
    "main.ts": `import { z } from "zod";
      export const Role = z.enum(["guest", "admin"]);
      export type Role = z.infer<typeof Role>;
      export const User = z.object({ /** Shown. */ name: z.string(), age: z.number().optional(), role: Role.nullable() });
      export type User = z.infer<typeof User>;
      const Team = z.object({ users: z.array(User) });
      export type Team = z.infer<typeof Team>;`,
  });
  symlinkSync(join(repository, "tests/node_modules"), join(folder, "node_modules"), "junction");
  const model = modelOfFile(join(folder, "main.ts"));
  expect(outlineOf(model)).toEqual({
    Role: "'guest' | 'admin'",
    User: "{name: string; age?: number; role: Role | null}",
    Team: "{users: User[]}",
  });
  expect(model.declarations[1].type.members[0].description).toBe("Shown.");
});

test("`this` is the interface that extends an intersection", () => {
  const source =
    "interface A { next?: this } type B = A & { b: 1 }; interface C extends B { c: 1 }";
  expect(outline(source)).toMatchObject({ B: "{next?: B; b: 1}", C: "extends B {c: 1; next?: C}" });
});

test("a key that is both a string and a Date is a string", () => {
  expect(outline("export type A = { a: string } & { a: Date }").A).toBe("{a: string}");
  const mapped = "export type A = Partial<{ a: string & { id: 1 } } & { a: Date }>";
  expect(outline(mapped).A).toBe("{a?: string}");
});

test("a key that is both a type of the platform and another object is a warning", () => {
  const codes = (type) => readSource(`export type A = ${type}`).diagnostics.map(({ code }) => code);
  expect(codes("{ a?: { at?: 1 } } & { a: Set<string> }")).toEqual(["inexact-intersection"]);
  expect(codes("{ a: Date & { brand: 1 } } & { a: Date }")).toEqual([]);
});
