import { pydantic, python } from "@typeferry/emit-python";
import { describe, expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { modelOf } from "../../../tests/support/read.ts";
import { expectVerdicts, generate, load } from "./samples.ts";

const codes = ({ diagnostics }) =>
  diagnostics.map(({ code, location }) => (location ? `${code}:${location.line}` : code));
const namesOf = (source) => load(generate(python, { main: modelOf(source) })).main.sort();

describe("names", () => {
  test("give way to keywords, builtins and imports, and keep their case", () => {
    const source = `
      export interface List { inner: { a: 1 } }
      export type float = 1; export type None = 2; export type Literal = 3; export type lambda = 4;
      export type user = 5; export type User = 6; export type $ref = 7; export type __Seal = 8;`;
    expect(namesOf(source)).toEqual(
      [
        "List_",
        "ListInner",
        "float_",
        "None_",
        "Literal_",
        "lambda_",
        "user",
        "User",
        "_ref",
        "_Seal",
      ].sort(),
    );
  });

  test("from the source beat made-up ones, whichever comes first", () => {
    const { text } = python.emit(
      modelOf(`
        export interface Order { shipping: { city: string } }
        export namespace A { export type B = 1 }
        export type OrderShipping = 2;
        export type A_B = 3;`),
      {},
    );
    expect(text).toContain("OrderShipping: TypeAlias = Literal[2]");
    expect(text).toContain("shipping: OrderShipping2");
    expect(text).toContain("A_B: TypeAlias = Literal[3]");
  });

  test("tell files apart, and survive an unrelated type", () => {
    const files = (more) => ({
      "main.ts": `${more}
        import type { Address as Billing } from "./billing";
        export interface Address { billing: Billing; kind: { a: 1 } | { b: 2 } }`,
      "billing.ts": "export interface Address { iban: string }",
    });
    const before = namesOf(files(""));
    expect(before).toEqual(["Address", "AddressKind1", "AddressKind2", "billing_Address"]);
    const after = namesOf(files("export interface Zone { kind: { a: 1 } | { c: 3 } }"));
    expect(after).toEqual([...before, "Zone", "ZoneKind1", "ZoneKind2"].sort());
  });
});

test("`types` maps library, declared and unknown names", () => {
  const main = modelOf(`
    export namespace Shop { export interface Money { cents: number } }
    export interface datetime { at: Date; total: Shop.Money; id: Missing; raw: Blob }`);
  const types = {
    Date: "datetime.datetime",
    "Shop.Money": "decimal.Decimal",
    Missing: "uuid.UUID",
    Blob: "bytes",
  };
  for (const emitter of [python, pydantic]) {
    expect(codes(emitter.emit(main, { types }))).toEqual([]);
    const output = runPython(
      "import main, typing; print(*(t.__name__ for t in main.datetime_.__annotations__.values()))",
      { cwd: generate(emitter, { main }, { types }) },
    );
    expect(output).toBe("datetime Decimal UUID bytes\n");
  }
});

test("an open child of a closed base stays open", () => {
  const main = modelOf(`
    export interface Base { id?: 1 }
    export interface Child extends Base { [key: string]: unknown }`);
  expectVerdicts(
    generate(python, { main }, { pythonVersion: "3.8", extraKeys: "forbid" }),
    "runtime",
    [
      ["main", "Base", '{"other": 1}', false],
      ["main", "Child", '{"other": 1}', true],
    ],
  );
});

test("a base without members closes like any other", () => {
  const main = modelOf("type Nothing = {}; export interface Root extends Nothing { id?: 1 }");
  expectVerdicts(generate(python, { main }, { extraKeys: "forbid" }), "runtime", [
    ["main", "Root", '{"id": 1}', true],
    ["main", "Root", '{"other": 1}', false],
  ]);
});

test("the header says what to install, and only then", () => {
  const main = modelOf("export interface A { a?: string }");
  const needs = (options) => /^# Needs: (.*)/m.exec(python.emit(main, options).text)?.[1];
  expect(needs({ pythonVersion: "3.10" })).toBe("pip install typing_extensions");
  expect(needs({ pythonVersion: "3.10", typingExtensions: false })).toBeUndefined();
  expect(needs({})).toBeUndefined();
});

test.each([
  ["export type A = 1;", { pythonVersion: "2.7" }, "unknown-python-version"],
  [
    "export type A = 1;",
    { pythonVersion: "3.7", typingExtensions: false },
    "needs-typing-extensions",
  ],
  ["export type A = 1;", { types: { A: "os; exit()" } }, "invalid-python-name"],
  ["export interface A {\n  node: HTMLElement }", {}, "opaque-type:2"],
  ["export interface A extends HTMLElement { a: 1 }", {}, "opaque-base:1"],
  [
    "export interface A {\n/** @pattern (?<=^x\\d+)b */\na: string }",
    {},
    "untranslatable-pattern:3",
  ],
  [
    "export type A = [1, ...2[]];",
    { pythonVersion: "3.9", typingExtensions: false },
    "lost-without-extensions:1",
  ],
  [
    "export interface A {\nok: true }",
    { pythonVersion: "3.8", typingExtensions: false },
    "lost-without-extensions:2",
  ],
  ["export type A<T, E> = E[] | T;", {}, "reordered-parameters:1"],
  ['export interface A<T> { "a-b": T; next?: A<T[]> }', {}, "endless-instances:1"],
])("%j with %j reports %s", (source, options, code) => {
  expect(codes(python.emit(modelOf(source), options))).toEqual([code]);
});

test("Pydantic warns of a string that it cannot hold", () => {
  const main = modelOf('export interface A { "\\ud800": 1 }');
  expect(codes(pydantic.emit(main, {}))).toEqual(["lone-surrogate:1"]);
});

test("references follow an alias whose parameters Python takes in another order", () => {
  const main = modelOf("type Either<T, E> = E[] | T; export type Root = Either<string, boolean>;");
  expectVerdicts(generate(python, { main }), "runtime", [
    ["main", "Root", "[true]", true],
    ["main", "Root", '["a"]', false],
  ]);
});
