// What a type means as JSON is decided in packages/model, so every validator must agree on it.
import { schema } from "@typeferry/emit-json-schema";
import { pydantic, python } from "@typeferry/emit-python";
import { normalize } from "@typeferry/model";
import { expect, test } from "vitest";
import { readRoots, verdicts, wrongVerdicts } from "./verdicts.ts";

const BOX = "interface Box<T> { v: T }\n";
const ERROR = { name: "a", message: "b" };

/** Each is a name, a source, the values that pass, those that fail, and perhaps options. */
const CASES = [
  [
    "recursive-base-applied",
    "interface T<A> { v: A; k?: T<A>[] }\ninterface H<V> { h: V }\ninterface Root extends T<H<1>> { id?: 1 }",
    [{ v: { h: 1 }, k: [{ v: { h: 1 } }] }],
    [{ v: { h: 1 }, k: [{ v: { h: 2 } }] }],
  ],
  [
    "growing",
    "interface N<T> { v: T; n?: N<T[]> }\ntype Root = N<1>",
    [{ v: 1, n: { v: [1] } }],
    [{ v: 1, n: { v: 1 } }],
  ],
  [
    "error",
    "type Root = { a: Error; b?: TypeError[] }",
    [{ a: ERROR, b: [{ ...ERROR, stack: "" }] }],
    [{ a: 1 }, { a: { name: "a" } }],
  ],
  [
    "error-base",
    "type E = RangeError; interface Root extends E { code: 1 }",
    [{ ...ERROR, code: 1 }],
    [{ code: 1 }, ERROR],
  ],
  [
    "void-default",
    "interface R<T = void> { data: T }\ntype Root = { r: R; s: R<1> }",
    [{ r: {}, s: { data: 1 } }],
    [
      { r: {}, s: {} },
      { r: { data: null }, s: { data: 1 } },
    ],
  ],
  [
    "undefined-alias",
    `${BOX}type M<T> = T | undefined; type Root = Box<M<1>>[]`,
    [[{}, { v: 1 }]],
    [[{ v: 2 }]],
  ],
  [
    "undefined-passed-on",
    `${BOX}interface O<T> { b: Box<T> }\ninterface D<T = undefined> { o: O<T> }\ntype Root = D`,
    [{ o: { b: {} } }],
    [{ o: {} }],
  ],
  [
    "undefined-added",
    `${BOX}interface O<T> { b: Box<T | undefined>; c: T }\ntype Root = O<1>`,
    [{ b: {}, c: 1 }],
    [{ b: {} }, { b: { v: 2 }, c: 1 }],
  ],
  [
    "undefined-base",
    `${BOX}interface B<T> extends Box<T | undefined> { c: T }\ninterface Root extends B<1> {}`,
    [{ c: 1 }],
    [{}, { v: 2, c: 1 }],
  ],
  [
    "undefined-recursive",
    "interface L<T = 1 | undefined> { v: T; n?: L<T>; me?: this }\ntype Root = L",
    [{ n: { n: {} }, me: { me: {} } }],
    [{ n: { v: 2 } }, { me: { v: 2 } }],
  ],
  [
    "undefined-growing",
    "interface N<T = undefined> { v: T; n?: N<T[] | undefined> }\ntype Root = N",
    [{ n: { n: { v: [[]] } } }],
    [{ n: { v: 1 } }],
  ],
  [
    "tojson-inline",
    "type Root = { a: { toJSON(): 1 }; b: { x: 1; toJSON: () => 2 } }",
    [{ a: 1, b: 2 }],
    [{ a: 1, b: { x: 1 } }],
  ],
  [
    "tojson-generic",
    "type W<T> = { toJSON(): T[] }; interface Root extends W<1> { x: 1 }",
    [[1]],
    [[2], { x: 1 }],
  ],
  ["tojson-optional", "interface Root { x: 1; toJSON?(): string }", ["", { x: 1 }], [{}, 1]],
  [
    "nonempty",
    "interface N<A> extends Array<A> { 0: A }\ninterface Root extends N<1> { 1: 1 }",
    [[1, 1]],
    [[1], [1, 2]],
  ],
  [
    "positions",
    "interface Root extends Array<string | number> { 0: string; 1?: number }",
    [[""], ["", 1, ""]],
    [[], [1], ["", ""]],
  ],
  [
    "lengths",
    "type L = 1 | 2 | 4; interface Root extends ReadonlyArray<1> { length: L }",
    [[1], [1, 1], [1, 1, 1, 1]],
    [[], [1, 1, 1]],
  ],
  ["tuple-base", "type P = [1, 2?]; interface Root extends P { length: 2 }", [[1, 2]], [[1]]],
  ["empty-enum", "enum E {}\ntype Root = E", [3], [""]],
  [
    "recursive-base",
    "interface T<A> { v: A; k?: T<A>[] }\ninterface N<V> extends T<{ h: V }> {}\ninterface Root extends N<1> {}",
    [{ v: { h: 1 }, k: [{ v: { h: 1 } }] }],
    [{ v: { h: 1 }, k: [{ v: { h: 2 } }] }],
  ],
  ["large-literal", "type Root = 9223372036854775807 | 1", [2 ** 63, 1], [2 ** 63 + 2048, 2]],
  [
    "large-minimum",
    "/** @minimum -9223372036854775808 @exclusiveMaximum 18446744073709551616 @integer */\ntype Root = number",
    [-(2 ** 63)],
    [2 ** 64, -(2 ** 64)],
  ],
  [
    "pattern",
    "/** @pattern ^\\d\\b.\\p{Lu}$ */\ntype Root = string",
    ["1 É"],
    ["1 É\n", "٣ É", "1\rÉ", "1 é"],
  ],
  [
    "key-pattern",
    "type Root = { [key: number]: 1; constructor?: 2 }",
    [{ "1\n": 3, "constructor\n": 3 }],
    [{ 1: 3 }],
  ],
  [
    "opaque-base",
    "interface A extends RegExp { a: 1 }\ninterface Root extends A { b: 1 }",
    [{ a: 1, b: 1, source: "" }],
    [{ b: 1 }],
    { extraKeys: "forbid" },
  ],
];

/** In `python` these hold functions, which no JSON value is. */
const DATA_ONLY = [
  ["function-argument", `${BOX}type Root = Box<() => void>`, [{}], [1]],
  [
    "callable",
    "interface F { name: string; (): void }\ninterface G extends F {}\ntype Root = { g: G; h: F | void }",
    [{}],
    [1],
  ],
  [
    "tojson-overridden",
    "interface A { x: 1; toJSON(): string }\ninterface Root extends A { toJSON(): any }",
    [{ x: 1 }],
    ["", {}],
  ],
  [
    "tojson-cycle",
    "type Root = { x: 1; toJSON(): W<Root> }; type W<T> = { toJSON(): T }",
    [{ x: 1 }],
    [{}],
  ],
];

const all = [...CASES, ...DATA_ONLY];
const models = readRoots(all.map(([, source]) => source)).map(({ model }) => model);

test.each(["runtime", "pydantic", "ajv", "jsonschema"])("%s gives each verdict", (validator) => {
  const jobs = (validator === "runtime" ? CASES : all).map(
    ([name, , accept, reject, options], index) => ({
      name,
      validator,
      model: models[index],
      accept,
      reject,
      options,
    }),
  );
  expect(wrongVerdicts(jobs)).toEqual([]);
});

test("normalizing changes no model, and doing it twice changes nothing more", () => {
  for (const model of models) {
    const copy = structuredClone(model);
    const once = normalize(copy);
    expect(copy).toEqual(model);
    expect(normalize(structuredClone(once))).toEqual(once);
  }
});

test("a stored model needs no wire forms from its reader", () => {
  const model = structuredClone(models[all.findIndex(([name]) => name === "nonempty")]);
  for (const declaration of model.declarations) delete declaration.wire;
  expect(verdicts([{ validator: "ajv", model, values: [[1, 1], [1]] }])).toEqual([[true, false]]);
});

test("each format warns at the same places", () => {
  const [{ model }] = readRoots([
    `export interface Root extends WeakRef<object> {
  bytes: Uint8Array;
  later: Promise<1>;
  pattern: RegExp;
  weak: WeakMap<object, 1>;
  /** @pattern (?<=^a+)b */
  text: string;
  error: Error;
}`,
  ]);
  for (const emitter of [python, pydantic, schema]) {
    const lines = emitter.emit(model, {}).diagnostics.map(({ location }) => location.line);
    expect(lines.sort(), emitter.name).toEqual([1, 2, 3, 4, 5, 7]);
  }
});

test("Python warns of a root whose default argument lets a key be absent", () => {
  const [{ model }] = readRoots(["export interface Root<T = void> { data: T }"]);
  expect(verdicts([{ validator: "ajv", model, values: [{}] }])).toEqual([[true]]);
  for (const emitter of [python, pydantic])
    expect(emitter.emit(model, {}).diagnostics).toMatchObject([{ code: "absent-by-default" }]);
});

test("a constrained key type refuses other keys, but not those that the object names", () => {
  const slug =
    "/** @pattern ^[a-z]+$ */ type Word = string;\n/** @maxLength 3 */ type Slug = Word;\n";
  const bodies = ["{ [key: string]: 1 }", "{ [key: string]: 1; Named?: 1 }"];
  const jobs = readRoots(bodies.map((body) => `${slug}type Root = ${body} | Slug[]`)).flatMap(
    ({ model }, index) => {
      const byName = (name) => model.declarations.find((each) => each.name === name);
      byName("Root").type.members[0].members[0].key = { kind: "reference", id: byName("Slug").id };
      const accept = [{ abc: 1 }, index ? { Named: 1 } : {}];
      const reject = [{ A: 1 }, { abcd: 1 }, { a: 2 }];
      const validators = ["runtime", "pydantic", "ajv", "jsonschema"];
      return validators.map((validator) => ({
        name: bodies[index],
        validator,
        model,
        accept,
        reject,
      }));
    },
  );
  expect(wrongVerdicts(jobs)).toEqual([]);
});

test("an integer key type refuses fractions, and leaves other keys alone", () => {
  const bodies = ["{ [id: number]: 1 }", "{ [id: number]: 1; a: 2 }"];
  const jobs = readRoots(bodies.map((body) => `type Root = ${body}`)).flatMap(
    ({ model }, index) => {
      model.declarations[0].type.members[0].key = { kind: "primitive", name: "integer" };
      const [accept, reject] = [
        [{ 2: 1, "-3": 1, a: 2 }],
        [
          { 1.5: 1, a: 2 },
          { 2: 2, a: 2 },
        ],
      ];
      const validators = ["runtime", "pydantic", "ajv", "jsonschema"];
      return validators.map((validator) => ({
        name: bodies[index],
        validator,
        model,
        accept,
        reject,
      }));
    },
  );
  expect(wrongVerdicts(jobs)).toEqual([]);
});
