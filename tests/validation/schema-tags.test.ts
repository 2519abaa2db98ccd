import { schema } from "@typeferry/emit-json-schema";
import { pydantic, python } from "@typeferry/emit-python";
import { describe, expect, test } from "vitest";
import { readRoots, wrongVerdicts } from "./verdicts.ts";

const VALIDATORS = ["runtime", "pydantic", "ajv", "jsonschema"];
const ON = { schemaTags: true };
const WHOLE = { numbers: "integer" };
const key = (tags, type) => `interface Root {\n/** ${tags} */\na: ${type} }`;
const under = (...values) => values.map((a) => ({ a }));

// biome-ignore format: each row is a source, options, the values that pass and those that fail.
const CASES = [
  ["type Root = { a: number; b?: [number, 1.5] }", WHOLE, [{ a: 1, b: [1, 1.5] }], [{ a: 1.5 }, { a: 1, b: [0.5, 1.5] }]],
  [key("@asType number", "number | null"), WHOLE, under(1.5, null), under("")],
  [key("@TJS-type number", "number[]"), WHOLE, under([1.5]), under(1.5)],
  ["/** @asType number */\ntype Price = number;\ntype Root = Partial<Record<'a', Price>> & { b?: number }", WHOLE, under(1.5), [{ b: 1.5 }]],
  [`${key("@asType number", "number").replace("Root", "A")}\ntype Root = A["a"][]`, WHOLE, [[1.5]], [[""]]],
  [`/** @asType integer */\ntype Id = number;\n${key("@asType number", "Id")}`, ON, under(1.5), under("")],
  [key("@asType integer", "number"), ON, under(1), under(1.5)],
  [key("@asType integer @nullable @hidden", "number"), {}, under(1.5), [{}, { a: null }]],
  [key("@minimum 1 @TJS-type integer", "number"), ON, under(1), under(0, 1.5)],
  [key("@TJS-type string", "bigint | undefined"), ON, [{}, { a: "1" }], under(1)],
  [key("@asType string", '"x" | "y"'), ON, under("x"), under("z")],
  [key("@TJS-pattern ^a b$\n@TJS-format email", "string"), ON, under("a b"), under("a")],
  [key('@TJS-enum ["x", 1]', "unknown"), ON, under("x", 1), under("y")],
  [key("@nullable", "{ b: 1 }"), ON, under(null, { b: 1 }), [{}, { a: {} }]],
  [key("@nullable false", "string"), ON, under(""), under(null)],
  ["/** @nullable */\ninterface Root { a: 1; b?: Root }", ON, [null, { a: 1, b: null }], [{}]],
  [key("@items.type integer\n@items.minimum 0", "number[] | null"), ON, under([0], null), under([-1], [0.5])],
  [`type L = string[][];\n${key('@items {"maxItems": 1, "items": {"minLength": 1}}', "L")}`, ON, under([["a"]]), under([[""]], [["a", "a"]])],
  ...["hidden", "ignore", "internal", "TJS-ignore"].map((tag) => [key(`@${tag}`, "1"), ON, [{}, { a: 2 }], [1]]),
  [key("@hidden", "1"), { ...ON, extraKeys: "forbid" }, [{}], under(1)],
  ["/** @hidden */\ninterface H { h: 1 }\nenum E { A,\n/** @hidden */\nB }\ninterface Root { a: H | E; b: H }", ON, under(0), under(1, { h: 1 })],
  ["/** @internal */\ninterface I { i: 1 }\ninterface Root { a: I }", ON, under({ i: 1 }), [{}, { a: {} }]],
  [key("@minProperties 1 @maxProperties 2", "Record<string, 1>"), ON, under({ x: 1 }), under({}, { x: 1, y: 1, z: 1 })],
  [key("@minProperties 1", "{ x?: 1 } | null"), ON, under({ x: 1 }, null), under({})],
  ["/** @minProperties 1 */\ninterface Root { 'x-y'?: 1 }", ON, [{ "x-y": 1 }], [{}]],
  ["/** @maxProperties 1 */\ntype Root = { x?: 1; y?: 1 }", ON, [{ x: 1 }], [{ x: 1, y: 1 }]],
  ["/** @minProperties 1 */\ninterface Root { [key: string]: 1 }", ON, [{ x: 1 }], [{}]],
  ["/** @maxProperties 1 */\ninterface B<T> { x?: T }\ninterface C extends B<1> { y: 1 }\ntype Root = [B<1>, C]", ON, [[{}, { x: 1, y: 1 }]], [[{ x: 1, y: 1 }, { y: 1 }]]],
  ["/** @additionalProperties false */\ninterface Root { a: 1; b?: Root }", ON, [{ a: 1, b: { a: 1 } }], [{ a: 1, z: 1 }, { a: 1, b: { a: 1, z: 1 } }]],
  ["/** @additionalProperties false */\ninterface Root { a: 1; [key: `x-${string}`]: 2 }", ON, [{ a: 1, "x-a": 2 }], [{ a: 1, z: 2 }]],
  ["/** @additionalProperties true */\ninterface Root { a: { b: 1 } }", { ...ON, extraKeys: "forbid" }, [{ a: { b: 1 }, z: 1 }], under({ b: 1, z: 1 })],
  [`interface B { b: 1 }\n${key('@additionalProperties {"type": "string"}', "B")}`, ON, under({ b: 1, z: "" }), under({ b: 1, z: 1 })],
  [key("@additionalProperties false", "Root | null"), ON, under({ a: null }), under({ a: null, z: 1 })],
];

const models = readRoots(CASES.map(([source]) => source)).map(({ model }) => model);

test.each(VALIDATORS)("%s gives each verdict", (validator) => {
  const jobs = CASES.map(([name, options, accept, reject], index) => {
    return { name, validator, model: models[index], options, accept, reject };
  });
  expect(wrongVerdicts(jobs)).toEqual([]);
});

test("a model that has the tags only in its descriptions honours them too", () => {
  const [{ model }] = readRoots([key("@asType integer", "number")]);
  delete model.declarations[0].members[0].type.constraints;
  const job = { validator: "ajv", model, options: ON, accept: under(1), reject: under(1.5) };
  expect(wrongVerdicts([job])).toEqual([]);
});

describe.each([schema, python, pydantic])("$name", (emitter) => {
  const [tagged, malformed] = readRoots([
    "interface Root {\n/** @asType number */\na: number;\n/** @hidden */\nb: 1;\n/** @nullable */\nc: 1 }",
    key("@asType text\n@minProperties many\n@items.minimum 1\n@TJS-contains 1", "string"),
  ]).map(({ model }) => model);

  test("says once that tags were seen, unless the switch is set", () => {
    expect(emitter.emit(tagged, {}).diagnostics).toMatchObject([
      {
        severity: "info",
        message: expect.stringContaining("@asType, @nullable, @hidden"),
        location: { line: 3 },
      },
    ]);
    for (const schemaTags of [true, false])
      expect(emitter.emit(tagged, { schemaTags }).diagnostics).toEqual([]);
  });

  test("warns of each tag that it cannot honour", () => {
    const { diagnostics } = emitter.emit(malformed, ON);
    expect(diagnostics.map(({ code }) => code)).toEqual(Array(4).fill("malformed-tag"));
  });
});
