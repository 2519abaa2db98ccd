import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { API } from "typescript/sync";
import { afterAll, expect, test } from "vitest";
import { repair } from "../src/text/repair.ts";
import { budget, timeout } from "./fuzz-budget.ts";

const folder = mkdtempSync(join(tmpdir(), "typeferry-"));
const api = new API({ cwd: folder });
afterAll(() => {
  api.close();
  rmSync(folder, { recursive: true });
});

let written = 0;
/** For each text, whether the compiler parses it. */
function parses(texts) {
  const files = texts.map((text) => {
    const file = join(folder, `${written++}.ts`);
    writeFileSync(file, text);
    return file;
  });
  const program = api.createProgram(files, { noLib: true, noResolve: true, types: [] });
  const verdicts = files.map((file) => program.getSyntacticDiagnostics(file).length === 0);
  program.dispose();
  for (const file of files) rmSync(file);
  return verdicts;
}

const blank = (text) => [text, text.replace(/./g, " "), "stray-fragment"];
const IRREGULAR = [
  ["interface A { const x: 1 }", "interface A {       x: 1 }", "const-member"],
  ["type A = { a: { const 'x'?: 1 } };", "type A = { a: {       'x'?: 1 } };", "const-member"],
  ["interface A { const [k: string]: 1 }", "interface A {       [k: string]: 1 }", "const-member"],
  ["function f(a: { const x: 1 }) {}", "function f(a: {       x: 1 }) {}", "const-member"],
  [
    "interface A { export function f<T>(): 1 }",
    "interface A {                 f<T>(): 1 }",
    "member-keyword",
  ],
  ["interface A {\n let x: 1\n}", "interface A {\n     x: 1\n}", "member-keyword"],
  ["interface A { [k: string]?: 1 }", "interface A { [k: string] : 1 }", "optional-index"],
  ["type P { x: 1 };", "type P={ x: 1 };", "alias-without-equals"],
  ["export type P<T = {}>{ x: T }", "export type P<T = {}>={ x: T }", "alias-without-equals"],
  ["type P\n{\n  x?: 1\n}", "type P=\n{\n  x?: 1\n}", "alias-without-equals"],
  ["interface A<readonly T> {}", "interface A<         T> {}", "readonly-parameter"],
  ["type A = B<C, readonly T>;", "type A = B<C,          T>;", "readonly-parameter"],
  ["f(a: string): void;", "function f(a: string): void;", "function-without-keyword"],
  blank("window?: {\n  /** Shown. */\n  progress?: boolean;\n};"),
  blank("/** Lost. */\nitems: Item[]; // too"),
  blank("readonly kind:\n  | 'a'\n  | 'b';"),
  blank("handler?: Map<string, (a: `${number}px`) => void>;"),
  blank('{ "line": 2, "tags": ["a", -1] }'),
  blank("{ language: 'ts', scheme: 'file' }"),
  blank("{ line: 2 },"),
  blank("default: string;"),
  ["namespace N {\n  a?: 1;\n}", "interface N {\n  a?: 1;\n}", "namespace-of-members"],
  ["namespace N { type A = 1; a: A }", "namespace N { type A = 1;      }", "namespace-member"],
];

const VALID = [
  "interface A { const: 1; function(): void; let?: 2; export: 3 }",
  "interface A {\n  const\n  x: 1\n}",
  "interface A\n{\n  a?: 1, b: 2\n}",
  "interface A<T extends { a: 1 }>\n  extends B\n{\n  a?: 1\n}",
  "declare namespace N { const x: 1; export function f(): void }",
  "declare module 'm' { export const x: 1 }",
  "function f<const T>(): { a: 1 } { const x: number = 1; function g(): void {} }",
  "class A { f() { const x: number = 1 } static { let y: 1 } g = () => { var z: 1 } }",
  "class A { constructor(a: B<C>, readonly b = 1, readonly c) {} }",
  "const a = b ? c : { f() { const x: 1 = 1 } };",
  "const a = b ?\n  c(d) : e;",
  "const a = 1,\n  b: string[] = [];",
  "let\n  a: string[];",
  "type A = B<readonly T[], readonly [1]>;",
  "outer: for (;;) { const x: 1 = 1; }",
  "block: { const x: 1 = 1; }",
  "name: string;",
  "{ a: 1 }",
  "a.b = { c: ['d'], e: 1 };",
  "const r = /type P {/, s = 'type P {', t = `${1}\ntype P { ${{ a: 1, b: 2 }.a}`;",
  "// type P {\n/* a?: 1; */",
  "type\nP\n{}",
  "import type A from 'a';\nexport type { A };",
  "if (a)\n{ b: 1 }\nelse\n{ c: 2 }",
];

const MISTAKES = [
  "interfce X { a?: string }",
  "interfce X\n{ a?: string }",
  "interface { a?: string }",
  "interface A { a: }",
  "interface A { const x = 1 }",
  "interface A { a: string }}",
  "interface A { a: string\nb?: number;",
  "type A string;",
  "window?: { a: ; };",
  "window?: { a string };",
  "window?: { a: string",
  "window?: Map<string;",
  "window?: A interface B {}",
  "{ a: 1,, b: 2 }",
  "{ interface A { a?: } }",
  "{ 'a': 'open }",
];

test.each(IRREGULAR)("mends %j", (text, mended, form) => {
  const result = repair(text);
  expect(result.text).toBe(mended);
  expect(result.repairs.map((each) => each.form)).toEqual([form]);
});

test("what is mended parses, and the samples are what they claim to be", () => {
  const mended = IRREGULAR.map(([, text]) => text);
  const refused = (texts) => parses(texts).flatMap((ok, index) => (ok ? [] : [texts[index]]));
  expect(refused([...mended, ...VALID])).toEqual([]);
  expect(refused(MISTAKES.map((text) => repair(text).text))).toHaveLength(MISTAKES.length);
});

test.each(VALID)("leaves %j alone", (text) => {
  expect(repair(text)).toEqual({ text, repairs: [] });
});

test("offsets are those of the repaired text", () => {
  const { text, repairs } = repair("type P{ const x: 1 }");
  expect(text).toBe("type P={       x: 1 }");
  expect(repairs).toMatchObject([
    { offset: 6, length: 1 },
    { offset: 9, length: 5 },
  ]);
});

test("leaves real code alone", () => {
  const roots = ["../node_modules/typescript/dist", "../../../tests/fixtures/cases", "../src"];
  let count = 0;
  for (const root of roots.map((path) => fileURLToPath(new URL(path, import.meta.url)))) {
    for (const name of readdirSync(root, { recursive: true })) {
      if (!/\.[jt]s$/.test(name) || name.includes("generated")) continue;
      expect(repair(readFileSync(join(root, name), "utf8")).repairs, name).toEqual([]);
      count++;
    }
  }
  expect(count).toBeGreaterThan(100);
});

test("takes deep and long input", () => {
  for (const unit of ["{", "a?: {", "[", "type A<", "a: b\n", "a?: B<\n", "f<\n", "`${"]) {
    expect(repair(unit.repeat(50_000)).text).toHaveLength(unit.length * 50_000);
  }
});

test("fuzz: forms are mended in any company, and mistakes stay", { timeout }, () => {
  const part = fc.constantFrom(...IRREGULAR, ...VALID.map((text) => [text, text]));
  const property = fc.property(
    fc.array(part, { maxLength: 8 }),
    fc.constantFrom(...MISTAKES),
    (parts, mistake) => {
      const text = parts.map(([source]) => source).join("\n");
      const mended = repair(text).text;
      expect(mended).toBe(parts.map(([, result]) => result).join("\n"));
      expect(parses([repair(`${text}\n;${mistake}`).text])).toEqual([false]);
    },
  );
  fc.assert(property, budget(150));
});

test("fuzz: any text keeps its lines, and what is not reported", { timeout }, () => {
  const words = "const type interface export function readonly namespace class a 'b' 1 /**c*/ //";
  const signs = "{ } ( ) [ ] < > : ; , ? | = => ` ${ / \\ # é 😀";
  const piece = fc.constantFrom(...`${words} ${signs}`.split(" "), " ", " ", " ", "\n");
  const property = fc.property(fc.array(piece, { size: "medium" }), (pieces) => {
    const source = pieces.join("");
    const { text, repairs } = repair(source);
    expect(text.split("\n")).toHaveLength(source.split("\n").length);
    if (repairs.length === 0) expect(text).toBe(source);
    for (const { offset, length } of repairs) {
      expect(text.slice(offset, offset + length)).toMatch(/^(\s+|=|function )$/);
    }
  });
  fc.assert(property, budget(3000));
});
