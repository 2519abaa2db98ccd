import { readFileSync } from "node:fs";
import { json } from "@typeferry/emit-json";
import { expect, test } from "vitest";
import { corpora } from "../../../tests/support/project.ts";
import { modelOf, modelOfFile } from "../../../tests/support/read.ts";

const emit = (source) => json.emit(modelOf(source), {});
const described = (source) => JSON.parse(emit(source).text);
const type = (...alternatives) => ({ type: alternatives });

test("gives ts-interface-parser's documented format", () => {
  const source = readFileSync(new URL("./fixtures/stop.ts", import.meta.url), "utf8");
  const { text, diagnostics } = emit(source);
  const expected = {
    Stop: {
      description: "A stop on the line.",
      extends: ["Place", "Timed"],
      code: { description: "printed on tickets", type: ["string", "number"] },
      platform: { description: "Where to wait.", type: { side: type("string") } },
      zone: { optional: true, type: ["Zone"] },
      line: { constant: true, type: ["string"] },
      exits: { readonly: true, type: ["Exit[]"] },
      kind: type("'halt'", "'hub'"),
      owner: type({ conjunction: ["Firm", "Listed"] }, "null"),
      extra: { indexed: type("string"), type: ["any"] },
      delay: { function: true, parameters: { by: type("number") }, type: ["void"] },
      anonymous_function: {
        function: true,
        parameters: { query: type("string") },
        type: ["boolean"],
      },
    },
  };
  expect(text).toBe(`${JSON.stringify(expected, null, 2)}\n`);
  expect(diagnostics).toEqual([]);
});

test("types are printed as written", () => {
  const types = [
    ...["Array<string>", "Record<string, B>", "Partial<B>", "keyof B", "B['x']", "Box<B>", "Date"],
    ...["readonly string[]", "(string | B)[][]", "[a: string, b?: 1]", "[string, ...number[]]"],
    ...["(a: string, ...b: B[]) => void", "(() => void)[]", "(keyof B)[]", "`${number}px`", "E.a"],
    ...["-1.5", "true", "bigint", "unknown", "object", "undefined", "this", "Missing<B>", "N.C"],
    ...["`a${1 | 2}`", "typeof value", "B extends Box<1> ? 1 : 2", "{ [K in keyof B]?: 1 }"],
  ];
  const { A } = described(`
    interface A { ${types.map((text, index) => `m${index}: ${text};`).join("\n")} }
    interface B { x: string } interface Box<T> { item: T } enum E { a, b }
    namespace N { export type C = string } const value = { a: 1 };`);
  expect(Object.values(A)).toEqual(types.map((text) => type(text)));
});

test("inline objects keep their structure in unions, arrays and intersections", () => {
  const x = { x: type("1") };
  const { A } = described(`interface B {}
    interface A { a: { x: 1 } | null; b: { x: 1 }[]; c: B & { x: 1 }; d: {}; e: "it's" | 'a"b' }`);
  expect(A).toEqual({
    a: type(x, "null"),
    b: type({ array: [x] }),
    c: type({ conjunction: ["B", x] }),
    d: { type: {} },
    e: type("'it\\'s'", "'a\"b'"),
  });
});

test("looking an inline type up does not change how its owner is described", () => {
  const api = `interface B { b: 1 }
    interface Api { user: { home: { x: 1 } }; both: B & { c: 1 }; all: Record<string, { y: 1 }> }`;
  const { Api, Uses, User } = described(`type User = Api["user"];
    interface Uses { a: Api["user"]["home"]; b: Api["both"]; c: Api["all"] } ${api}`);
  expect(Api).toEqual(described(api).Api);
  expect([User.type, Uses.b.type]).toEqual([['Api["user"]'], ['Api["both"]']]);
});

test("a construct signature is the member `new`, and no member hides another", () => {
  const result = described(`
    interface A { new (a: 1): A }
    interface B { key: 1; [key: string]: any; "new": 2; new (): B }
    declare class C { static x: 1; x: 2 }`);
  const constructs = (returns, parameters = {}) => ({
    function: true,
    parameters,
    type: [returns],
  });
  expect(result).toEqual({
    A: { new: constructs("A", { a: type("1") }) },
    B: {
      key: type("1"),
      "[key: string]": { indexed: type("string"), type: ["any"] },
      new: type("2"),
      "new()": constructs("B"),
    },
    C: { "static x": { static: true, type: ["1"] }, x: type("2") },
  });
});

test("any key survives", () => {
  const result = described(`
    interface __proto__ { __proto__: { __proto__: 1 }; constructor: 2; "": 3; f(__proto__: 4): 5 }
    enum E { __proto__ }`);
  const [[name, members], [, enumeration]] = Object.entries(result);
  expect(name).toBe("__proto__");
  expect(Object.keys(members)).toEqual(["__proto__", "constructor", "", "f"]);
  expect(Object.keys(Object.values(members)[0].type)).toEqual(["__proto__"]);
  expect(Object.keys(members.f.parameters)).toEqual(["__proto__"]);
  expect(Object.keys(enumeration.members)).toEqual(["__proto__"]);
});

test("a member named description or extends takes the key, and what was lost is said", () => {
  const { text, diagnostics } = emit(`interface B { description: 1; extends: 2 }
/** Lost. */
interface A extends B {
  description: 1;
  extends: 2;
}`);
  expect(JSON.parse(text).A).toEqual({ description: type("1"), extends: type("2") });
  const warning = (line, lost) => ({
    severity: "warning",
    message: expect.stringContaining(lost),
    hint: expect.stringContaining("model"),
    location: { line },
  });
  expect(diagnostics).toMatchObject([warning(4, "its comment"), warning(5, "bases")]);
});

test("describes every declaration of a whole API", () => {
  const model = modelOfFile(corpora.vscode);
  const result = JSON.parse(json.emit(model, {}).text);
  const declared = model.declarations.filter((each) => !each.synthetic);
  expect(Object.keys(result)).toHaveLength(declared.length);
  expect(result.Position.line).toMatchObject({ readonly: true, type: ["number"] });
  expect(result["window.showInformationMessage"].overloads).toHaveLength(3);
});
