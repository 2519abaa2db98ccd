import { schema } from "@typeferry/emit-json-schema";
import { describe, expect, test } from "vitest";
import { corpora } from "../../../tests/support/project.ts";
import { modelOf, modelOfFile } from "../../../tests/support/read.ts";
import { strictAjv } from "../../../tests/validation/verdicts.ts";

const DRAFTS = ["2020-12", "draft-07"];

function emitted(source, options = {}, request = { roots: ["Root"] }) {
  const { text, diagnostics } = schema.emit(modelOf(source, request), options);
  return { text, diagnostics, document: JSON.parse(text) };
}

function expectVerdicts(document, accept, reject, ajv = strictAjv()) {
  const check = ajv.compile(document);
  expect(accept.filter((value) => !check(value))).toEqual([]);
  expect(reject.filter((value) => check(value))).toEqual([]);
}

const nest = (levels, value, wrap) => (levels ? nest(levels - 1, wrap(value), wrap) : value);
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

describe.each(Object.keys(corpora))("%s", (name) => {
  test.each(DRAFTS)("compiles in strict mode as %s", (schemaDraft) => {
    const document = JSON.parse(schema.emit(modelOfFile(corpora[name]), { schemaDraft }).text);
    const keyword = schemaDraft === "draft-07" ? "definitions" : "$defs";
    const refs = Object.keys(document[keyword]).map(
      (key) => `${keyword}/${encodeURIComponent(key)}`,
    );
    expect(refs.length).toBeGreaterThan(10);
    const ajv = strictAjv(schemaDraft, {
      strictTuples: true,
      validateFormats: true,
      inlineRefs: false,
      code: { optimize: false },
    });
    expect(ajv.validateSchema(document)).toBe(true);
    // Ajv compiles only the definitions that something refers to.
    ajv.addSchema(document, "all");
    for (const ref of refs) expect(ajv.getSchema(`all#/${ref}`)).toBeTypeOf("function");
  });
});

test("one chosen root is the document, and otherwise all types are definitions", () => {
  const source =
    "export interface Root { next?: Root; other: Other }\ntype Other = 1; type Unused = 2;";
  expect(emitted(source).document).toMatchObject({
    title: "Root",
    type: "object",
    properties: { next: { $ref: "#" }, other: { $ref: "#/$defs/Other" } },
  });
  const { $schema, $defs, ...rest } = emitted(source, {}, {}).document;
  expect([Object.keys($defs), rest]).toEqual([["Root", "Other", "Unused"], {}]);
});

test("notes are carried, and stand apart from a draft-07 reference", () => {
  const source = `type Name = string;
export interface Root {
  /**
   * Who it is for.
   * @default "all"
   * @example "Ada"
   * @deprecated Use id.
   */
  name: Name;
}`;
  expect(emitted(source, { schemaDraft: "draft-07" }).document.properties.name).toEqual({
    description: "Who it is for.\n\nDeprecated: Use id.",
    allOf: [{ $ref: "#/definitions/Name" }],
    default: "all",
    examples: ["Ada"],
    deprecated: true,
  });
});

test("what JSON cannot hold is left out, or warned of", () => {
  const { document, diagnostics } = emitted(`export class Root {
  static count = 0;
  run(): void {}
  onEnd?: (() => void) | undefined;
  tag!: symbol;
  either!: string | (() => string);
  at!: Date;
  pending?: Promise<number>;
}`);
  expect(Object.keys(document.properties)).toEqual(["either", "at", "pending"]);
  expectVerdicts(document, [{ either: "", at: "", pending: 1 }], [{ either: 1, at: "" }]);
  expect(diagnostics).toMatchObject([{ code: "no-json-form", location: { line: 8 } }]);
});

test.each(DRAFTS)(
  "%s needs no leniency for dates, optional elements or odd keys",
  (schemaDraft) => {
    const source = `export interface Root {
  at?: Date; pair?: [string, { long: boolean; name: string }?]; some?: [1, ...1[]]; constructor?: 1;
}`;
    const ajv = strictAjv(schemaDraft, { strictTuples: true, validateFormats: true });
    const accept = [{}, { pair: [""] }, { pair: ["", { long: true, name: "" }], some: [1, 1] }];
    const reject = [{ pair: ["", {}] }, { some: [] }, { constructor: 2 }];
    expectVerdicts(emitted(source, { schemaDraft }).document, accept, reject, ajv);
  },
);

test("elements after a rest are exact in short arrays, with a warning", () => {
  const { document, diagnostics } = emitted("export type Root = [...string[], number];");
  const long = [...Array(20).fill(""), 1];
  expectVerdicts(document, [[1], ["", "", 1], long], [[], [1, ""], [...long, null]]);
  expect(diagnostics).toMatchObject([{ code: "tuple-tail", location: { line: 1 } }]);
});

test("`this` is the interface that inherits it", () => {
  const source = "interface A { next?: this; all?: Box<this> }\ninterface Box<T> { item: T }";
  const { document } = emitted(`${source}\nexport interface Root extends A { b: 1 }`);
  const reject = [
    { b: 1, next: {} },
    { b: 1, all: { item: {} } },
  ];
  expectVerdicts(document, [{ b: 1, next: { b: 1 }, all: { item: { b: 1 } } }], reject);
});

test("each use of a generic has one definition", () => {
  const { document } = emitted(`interface Box<T = string> { item: T; more?: Box<T> }
export interface Root { a: Box; b: Box<string>; c: Box<"x/~ %">; d: Box<{ deep: Box<1> }> }`);
  expect(Object.keys(document.$defs)).toContain("Box<string>");
  const good = {
    a: { item: "" },
    b: { item: "" },
    c: { item: "x/~ %" },
    d: { item: { deep: { item: 1 } } },
  };
  expect(document.properties.a).toEqual(document.properties.b);
  expectVerdicts(document, [good], [{ ...good, a: { item: "", more: { item: 1 } } }]);
});

test("a generic that expands without end is cut where it is declared", () => {
  const { document, diagnostics, text } = emitted(`export type Root = Nest<1>;
interface Nest<T> { item?: T; a?: Nest<T[]>; b?: Nest<{ x: T; y: T }>; c?: Nest<Nest<T>> }`);
  expect(diagnostics).toMatchObject([{ code: "endless-generic", location: { line: 2 } }]);
  expect(text.length).toBeLessThan(100_000);
  expectVerdicts(document, [{ a: { a: { item: [[1]] } } }], [{ a: { a: { item: [1] } } }]);
});

test("output grows with the input, not with the paths through it", () => {
  const doubling = lines(40, (n) => `interface G${n + 1}<T> { next: G${n}<[T, T]> }`);
  const { text, diagnostics } = emitted(`type G0<T> = T;\n${doubling}\nexport type Root = G40<1>;`);
  expect([text.length < 50_000, diagnostics]).toEqual([true, []]);

  const chain = lines(5000, (n) => `interface I${n + 1} extends I${n} { k${n}?: I${n} }`);
  const source = `interface I0 { first: 1 }\n${chain}`;
  expect(emitted(`${source}\nexport type Root = I5000;`).text.length).toBeLessThan(3_000_000);
  const short = emitted(`${source.split("\n", 61).join("\n")}\nexport type Root = I60;`).document;
  expectVerdicts(
    short,
    [nest(3, { first: 1 }, (k59) => ({ first: 1, k59 }))],
    [{}, { first: 1, k0: 1 }],
  );
});
