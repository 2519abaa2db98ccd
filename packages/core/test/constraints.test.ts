import { expect, test } from "vitest";
import { readSource } from "../../../tests/support/read.ts";
import { outlineOf } from "./outline.ts";

const PRELUDE = `type integer = number;
  /** @minLength 3 */ type Id = string;
  /** @minimum 0 */ type Count = integer | null;
  /** @minItems 1 */ type Ids = Id[];
  /** @minItems 1 */ type Patches<T> = Partial<T>[];
  interface Box<T> { /** @maxLength 5 */ label: string; held: T }
  interface Tree<T> { value: T; kids: Tree<T>[] }
  type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T;
  type Nullable<T> = { [K in keyof T]: T[K] | null };
  type Unwrap<T> = T extends (infer U)[] ? U : T;
  declare const Base: new () => Box<1>; declare class Derived extends Base {}
  export {};`;

const cases = [
  ["Readonly<Id[]>", "string @minLength 3[]"],
  ["NonNullable<Count>", "integer @minimum 0"],
  ['Partial<Record<"k", Id>>', "{k?: string @minLength 3}"],
  ["Readonly<Record<string, integer>>", "{readonly [string]: integer}"],
  ["Record<Id, 1>", "{[string @minLength 3]: 1}"],
  ["Partial<Record<Id, 1>>", "{[string @minLength 3]: 1 | undefined}"],
  ['Record<"a", integer> & { b: number }', "{a: integer; b: number}"],
  ["Unwrap<integer[]>", "integer"],
  ["Ids[number]", "string @minLength 3"],
  ["Readonly<Ids>", "string @minLength 3[] @minItems 1"],
  ["Patches<{ a: 1 }>", "{a?: 1}[] @minItems 1"],
  ['Box<1>["label"]', "string @maxLength 5"],
  ["Nullable<Box<integer>>", "{label: string @maxLength 5 | null; held: integer | null}"],
  ["Unwrap<Box<Id>[]>", "Box<string @minLength 3>"],
  ["Deep<Tree<integer>>", "{value?: integer; kids?: (XKids | undefined)[]}"],
  ['Exclude<Id | "a" | null, null>', "string @minLength 3 | 'a'"],
  ["Exclude<Id | string | null, null>", "string"],
  ["[...[integer, number], Id]", "[integer, number, string @minLength 3]"],
  ["Readonly<{ a: Id[] }[]>[0]", "{a: Id[]}"],
  ["Nullable<{ a: Id[]; b: string[] }>", "{a: string @minLength 3[] | null; b: string[] | null}"],
  [
    '{ [K in "a" | "b"]: { k: K; v: K extends "a" ? integer : number } }["a" | "b"]',
    "{k: 'a'; v: integer} | {k: 'b'; v: number}",
  ],
  ["Nullable<Derived>", "{label: string @maxLength 5 | null; held: 1 | null}"],
  ["Unwrap<Set<integer>[]>", "lib.Set<integer>"],
];

test.each(cases)("constraints survive %s", (type, expected) => {
  const { model, diagnostics } = readSource(`${PRELUDE} type X = ${type}`, { roots: ["X"] });
  expect([outlineOf(model).X, diagnostics]).toEqual([expected, []]);
});

test.each(["`id-${integer}`", "Uppercase<Id>", "string extends Id ? string[] : 1"])(
  "%s warns where a constraint is lost",
  (type) => {
    const { diagnostics } = readSource(`${PRELUDE}\ntype X = ${type}`, { roots: ["X"] });
    expect(diagnostics).toMatchObject([
      { code: "constraint-lost", location: { line: 13, column: 10 } },
    ]);
  },
);

test("constraints from another file survive, and leave the next read as it was", () => {
  const files = {
    "main.ts":
      'import type { Id } from "./id"; export type X = Readonly<Id[]>; export type Y = Readonly<string[]>',
    "id.ts": "/** @pattern ^a */\nexport type Id = string",
  };
  expect(outlineOf(readSource(files).model)).toEqual({ X: "string @pattern ^a[]", Y: "string[]" });
});
