import { expect, test } from "vitest";
import { modelOf, readSource } from "../../../tests/support/read.ts";
import { outline } from "./outline.ts";

test.each([
  ["merged interfaces", "interface A { a: 1 } interface A { a: 1; b?: 2 }", { A: "{a: 1; b?: 2}" }],
  [
    "generic defaults",
    "interface B<T = string, U = T[]> { u: U } type A = B",
    { A: "B<string, string[]>" },
  ],
  [
    "namespaces",
    "namespace N.M { export type X = 1; type Y = X } type X = N.M.X",
    { "N.M.Y": "N.M.X", X: "N.M.X" },
  ],
  ["a parameter that hides a type", "type T = 1; type A<T> = T[]", { A: "T[]" }],
  [
    "tuples",
    "type A = [a: 1, b?: 2, ...c: 3[]]; type B = [...A[], 4]; type C = [0, ...[1, 2]]",
    { A: "[1, 2?, ...3]", B: "[...A, 4]", C: "[0, 1, 2]" },
  ],
  [
    "enums",
    'enum E { A = 1 << 2, B, C = -1, D = "x".length } type M = E.B',
    { E: "enum A=4 B=5 C=-1 D=undefined", M: "E.B" },
  ],
  [
    "integers",
    "type int = number; interface A { a: bigint; /** @integer */ b: number | null }",
    { int: "integer", A: "{a: integer; b: integer | null}" },
  ],
  [
    "computed keys",
    'const K = "k"; declare const S: unique symbol; interface A { [K]: 1; [S]: 2; 0x10: 3 }',
    { A: "{k: 1; 16: 3}" },
  ],
  [
    "index signatures",
    "type Id = string; interface A { [k: Id]: 1; [k: number]: 1; [k: `x-${string}`]: 1 }",
    { A: "{[string]: 1; [number]: 1; [`x-${string}`]: 1}" },
  ],
  [
    "classes",
    "class A { static s = 1; private p = 1; #q = 1; constructor(readonly a: string, b = 1) {} get g() { return 1 } get h() { return 1 } set h(v) {} m(a: 1): 1; m(a: 2): 2; m(a: any) { return a } }",
    {
      A: "{static s: number; readonly a: string; constructor(a: string, b?: number): void; readonly g: number; h: number; m(a: 1): 1; m(a: 2): 2}",
    },
  ],
  [
    "toJSON, inherited too",
    'class M { toJSON() { return "" } } class E extends M {}',
    { E: "extends M {} as string" },
  ],
  [
    "an interface that is an array",
    "interface L<T> extends Array<T> {} interface S extends L<string> {}",
    { S: "extends L<string> {} as string[]" },
  ],
  [
    "a subtype of Error",
    "interface E extends Error {}",
    { E: "extends {name: string; message: string; stack?: string} {}" },
  ],
  [
    "an iterable API",
    "interface C extends Iterable<string> { clear(): void }",
    { C: "extends lib.Iterable<string> {clear(): void}" },
  ],
  [
    "an inherited this",
    "interface N { kids: this[] } interface M extends N {}",
    { M: "extends N {kids: this(M)[]}" },
  ],
  [
    "platform types, by name alone",
    "interface A { a: HTMLElement; b: Uint8Array; c: Map<string, Date>; d: RequestCredentials }",
    {
      A: "{a: lib.HTMLElement; b: lib.Uint8Array; c: lib.Map<string, lib.Date>; d: 'include' | 'omit' | 'same-origin'}",
    },
  ],
  [
    "a script's own Range beside the DOM",
    "interface Range { a: 1 } interface A { r: Range; e: Element; p: Partial<Range> }",
    { A: "{r: Range; e: lib.Element; p: PartialRange}" },
  ],
  [
    "ambient modules",
    'declare module "m" { interface A { a: 1 } function f(a: A): void; const v: A }',
    { A: "{a: 1}", f: "(a: A): void", v: "A" },
  ],
])("reads %s", (_, source, expected) => {
  expect(outline(source)).toMatchObject(expected);
});

test("exports constants and functions, but no machinery", () => {
  const source = `const own = 1; export const V = "1", L = [V, -2] as const, made = new Map();
    export const twice = (n: number) => n * 2; function hidden() {}`;
  expect(outline(source)).toEqual({
    V: `'1' = "1"`,
    L: `['1', -2] = ["1",-2]`,
    twice: "(n: number): number",
  });
});

test("exports values that a later statement names", () => {
  const source =
    "const a = 1, b = 2; namespace N { export const c = 3; const d = 4 } export { a }; export default N";
  expect(outline(source)).toEqual({ a: "1 = 1", "N.c": "3 = 3" });
});

test.each(["", "type T = `\n/** kept */`;"])(
  "a large declaration file keeps its comments and its templates",
  (extra) => {
    const filler = "/** Filler. */\n".repeat(5000);
    const { declarations } = modelOf({
      "main.d.ts": `${filler}/** Own. */\ntype A = 1;\n${extra}`,
    });
    expect(declarations[0].description).toBe("Own.");
    expect(declarations[1]?.type.value).toBe(extra ? "\n/** kept */" : undefined);
  },
);

test("keeps comments with what they describe", () => {
  const [a] = modelOf(`/** @license MIT */

    // Not about A.

    /**
     * First.
     *
     * Second, with \`@minimum 1\` as code.
     * @deprecated Use B.
     */
    interface A { // Not about a.
      a: 1; // After a.
      // Above b,
      // in two lines.
      b: 2;
      // eslint-disable-next-line
      c: 3; /** Before d. */ d: 4;
      /** Size. @default 3 @example 5 @minimum 1 @see elsewhere */
      e: number;
    }`).declarations;
  expect(a).toMatchObject({
    description: "First.\n\nSecond, with `@minimum 1` as code.",
    deprecated: "Use B.",
  });
  expect(a.members.map((member) => member.description)).toEqual([
    "After a.",
    "Above b,\nin two lines.",
    undefined,
    "Before d.",
    "Size. @see elsewhere",
  ]);
  expect(a.members[4]).toMatchObject({
    default: 3,
    examples: [5],
    type: { constraints: { minimum: 1 } },
  });
});

test.each([
  ["@minimum ten", "number"],
  ["@multipleOf 0", "number"],
  ["@maxLength -1", "string"],
  ["@pattern (", "string"],
  ["@minLength 1", "string[]"],
])("warns at the tag %s on a %s, and drops it", (tag, type) => {
  const { model, diagnostics } = readSource(`interface A {\n  /** ${tag} */\n  a: ${type} }`);
  expect(diagnostics).toMatchObject([{ code: "malformed-tag", location: { line: 2, column: 7 } }]);
  expect(model.declarations[0].members[0].type.constraints).toBeUndefined();
});

test.each([
  [
    "interface A { a: integer; b: decimal; c: array }",
    { A: "{a: integer; b: number; c: unknown[]}" },
  ],
  [
    "namespace K { export const X = 1; export const Y = 2 } interface A { k: K; x: K.X }",
    { K: "enum X=1 Y=2", A: "{k: K; x: K.X}" },
  ],
  ["interface A { a: string } interface A { a: number }", { A: "{a: number}" }],
  ["interface A { a: string } interface A { a: integer }", { A: "{a: integer}" }],
  ["interface A { a: 1 } interface A<T> { b: T }", { A: "{b: T}" }],
  ["interface A { a: string } type A = 1", { A: "1" }],
])("reads the irregular %s with a warning, unless lenient", (source, expected) => {
  expect(outline(source)).toEqual(expected);
  expect(new Set(readSource(source).diagnostics.map(({ code }) => code))).toEqual(
    new Set(["nearly-typescript"]),
  );
  expect(readSource(source, { lenient: true }).diagnostics).toEqual([]);
});

test("narrows to the chosen roots, and suggests the nearest name", () => {
  const source = "namespace N { export interface Order { a: A } } type A = 1; type B = 2";
  expect(Object.keys(outline(source, { roots: ["Order"] }))).toEqual(["N.Order", "A"]);
  expect(readSource(source, { roots: ["Ordr"] }).diagnostics).toMatchObject([
    { code: "unknown-type", hint: 'Did you mean "Order"?' },
  ]);
});

test.each([
  "type A = B; type B = A | 1",
  "interface A extends B {} interface B extends A {}",
  "type I<T> = T; type A = I<A>",
])("refuses the circular %s", (source) => {
  expect(readSource(source).diagnostics).toMatchObject([
    { code: "circular-type", location: { line: 1 } },
  ]);
});
