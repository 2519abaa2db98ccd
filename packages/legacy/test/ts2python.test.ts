import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { python, run, runCli, runPython } from "../../../tests/support/processes.ts";
import { casesFolder, corpora, project } from "../../../tests/support/project.ts";

const here = fileURLToPath(new URL(".", import.meta.url));
const fixture = (name) => readFileSync(join(here, "fixtures", name), "utf8");
const STYLES = ["local", "toplevel", "functional"];

function succeed(result) {
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result;
}
const ours = (cwd, ...args) => runCli(["ts2python", ...args], { cwd });
const theirs = (cwd, ...args) => run(join(dirname(python), "ts2python"), args, { cwd });

function inPython(cwd, script) {
  const preamble = `import json, sys, typing; sys.path.insert(0, ${JSON.stringify(here)})
from inspect_module import load, outline
from typeferry import is_valid`;
  return runPython(`${preamble}\n${script}`, { cwd });
}
const outlineOf = (cwd, file) =>
  JSON.parse(inPython(cwd, `print(json.dumps(outline(load("${file}"))))`));

const pythonFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".py") && statSync(join(folder, name)).isFile())
    .sort();

describe("beside ts2python", () => {
  function compare(files, args) {
    const [expected, actual] = [theirs, ours].map((convert) => {
      const cwd = project(files);
      succeed(convert(cwd, ...args));
      return outlineOf(cwd, "orders.py");
    });
    expect(actual).toMatchObject(expected);
    // What a namespace holds also has a flat name, and an alias of an object is that class.
    const extra = Object.keys(actual).filter((name) => !(name in expected));
    expect(extra.filter((name) => !/^(shop_|tools_|Point$|Warning_$|Colour_)/.test(name))).toEqual(
      [],
    );
    return actual;
  }
  const files = { "orders.ts": fixture("orders.ts") };

  test("names, keys and required keys: local", () => {
    const { "Order.Shipping_0": shipping } = compare(files, ["orders.ts"]);
    expect(shipping).toMatchObject({ required: ["city"], optional: ["geo"] });
  });

  test("names, keys and required keys: toplevel", () => {
    // In this style, ts2python's own output for a type in a namespace does not import.
    const source = files["orders.ts"].replace(/^ +export interface.*/gm, "export const a: 1 = 1;");
    const outline = compare({ "orders.ts": source }, [
      "orders.ts",
      "-a",
      "toplevel",
      "-c",
      "3.11",
      "-k",
    ]);
    expect(outline).toHaveProperty("Order_Shipping_0_Geo_0");
  });

  test("names, keys and required keys: functional", () => {
    const outline = compare(files, ["--anonymous", "functional", "-p", "655,~705", "orders.ts"]);
    expect(outline.Order.uses).toMatchObject({ Shipping_0: ["city"], Payment_3: ["iban"] });
  });

  test.for([
    "namespace Limits { low: number }",
    "export namespace Limits {\n  low: number;\n  high?: string;\n}",
  ])("a namespace of members is a TypedDict: %j", (limits) => {
    const source = `${limits}\nexport interface Order { limits: Limits }`;
    expect(compare({ "orders.ts": source }, ["orders.ts"])).toHaveProperty("Limits");
  });

  test("the ini file", () => {
    const ini = `[ts2python]\nRenderAnonymous = "toplevel"  # why\nUseEnum = False\n[DHParser]\n`;
    const source = 'export enum Colour { RED = "red" }\nexport interface A { b?: { c: Colour } }';
    const outline = compare({ "orders.ts": source, "ts2pythonConfig.ini": ini }, ["orders.ts"]);
    expect(outline).toMatchObject({ Colour: "class", "Colour.RED": "red", A_B_0: {} });
  });

  test("the ini file that ts2python ships", () => {
    const path = runPython("import sysconfig; print(sysconfig.get_path('purelib'))").trim();
    const ini = readFileSync(join(path, "ts2pythonConfig.ini"), "utf8");
    compare({ ...files, "ts2pythonConfig.ini": ini }, ["orders.ts"]);
  });

  test.each([
    [["src/a.d.ts"], ["a.d.py"]],
    [["src/b.ts", "-o", "x.py"], ["x.py/b.py"]],
    [["src"], ["ts2python_output/a.d.py", "ts2python_output/b.py"]],
    [
      ["src/a.d.ts", "src/b.ts", "--out", "out", "-v", "--singlethread"],
      ["out/a.d.py", "out/b.py"],
    ],
  ])("file names for %j", (args, expected) => {
    const text = "export interface A { a: string }";
    for (const convert of [theirs, ours]) {
      const cwd = project({ "src/a.d.ts": text, "src/b.ts": text, "src/deep/c.ts": text });
      succeed(convert(cwd, ...args));
      expect(pythonFiles(cwd)).toEqual(expected.map((name) => join(name)));
    }
  });
});

describe("settings", () => {
  const source = `/** Told. */
    interface A { readonly a?: string | null; /** Said. */ b: B } type B = "b"; enum E { x }`;
  function convert(args, ini) {
    const cwd = project(ini ? { "ts2pythonConfig.ini": `[ts2python]\n${ini}` } : {});
    return runCli(["ts2python", ...args, "-"], { cwd, input: source });
  }

  test.each([
    [[], "", "NotRequired[str | None]", "typing_extensions"],
    [["-c", "3.8"], "UseTypeUnion = True", "Optional[str]", " | "],
    [["-p", "~604,~586"], "", "typing_extensions", " | "],
    [["-p", "695, 705"], "", "type B =", "TypeAlias"],
    [["-c", "3.13", "--peps=~705"], "", "type B =", "ReadOnly"],
    [[], "AssumeDeferredEvaluation = True", "ReadOnly", "TypeAlias"],
    [["-p", "~655"], "", "total=False", "NotRequired"],
    [["-p", "~435"], "", "class E:", "Enum"],
    [["-d", "docstrings"], "KeepComments = False", '"""Told."""', "# Told"],
    [["-k"], "KeepComments = False", "Said.", "# Said"],
    [["--doc", "drop"], "", "class A", "Said"],
    [[], "KeepComments = False", "class A", "Told"],
    [[], "GenerateAllSpecial = True", '__all__ = ["A", "B", "E"]', "Any"],
    [[], "GenerateAllSpecial = False", "class A", "__all__"],
  ])("%j with %j gives %j and no %j", (args, ini, present, absent) => {
    const { stdout, stderr } = succeed(convert(args, ini));
    expect(stdout).toContain(present);
    expect(stdout).not.toContain(absent);
    expect(stderr).toBe("");
  });

  test("an unknown key is a warning, whatever its value", () => {
    const { stdout, stderr } = succeed(convert([], "UseEnums = True\nLater = [1, 2]"));
    expect(stderr).toMatch(/ini:2:1 warning.*Did you mean UseEnum\?.*ini:3:1 warning.*"Later"/s);
    expect(stdout).toContain("class A");
  });

  test("a flag that has no meaning here is accepted with a note", () => {
    const args = "-D --singlethread -s xml -t AST py -a type -p 563,728,~604".split(" ");
    const { stderr } = succeed(convert(args));
    for (const name of ["debug", "singlethread", "serialize", "target", '"type"', "563", "~604"]) {
      expect(stderr).toMatch(new RegExp(`no-effect: .*${name} has no effect`));
    }
  });

  test.each([
    [["-a", "nested"], "", 2, '"nested"'],
    [["-c", "3.6"], "", 2, '"3.6"'],
    [["-p", "8"], "", 2, '"8"'],
    [[], 'RenderAnonymous = "deep"', 1, "ts2pythonConfig.ini:2:1 error"],
  ])("refuses %j with %j", (args, ini, status, said) => {
    const stderr = expect.stringContaining(said);
    expect(convert(args, ini)).toMatchObject({ status, stdout: "", stderr });
  });
});

test("keys are not renamed or cut, and 1 is a number", () => {
  const cwd = project({
    "a.ts": `interface A { from: { in: number }; "content-type": string; publicKey: string }
      type From = A["from"];`,
  });
  succeed(ours(cwd, "a.ts"));
  const script = `a = load("a.py")
print(sorted(a.A.__required_keys__), is_valid({"in": 1}, a.A.From__0))`;
  expect(inPython(cwd, script).trim()).toBe("['content-type', 'from', 'publicKey'] True");
});

test("takes a specification's constants, and its second thoughts", () => {
  const cwd = project({
    "a.ts": `
      export namespace Codes { export const first: integer = -1; export const old: integer = first }
      export namespace Failure { export const unknown: 1 = 1 }
      export interface Failure { retry: boolean; code?: Failure.unknown }
      interface Hover { document: string; example: 1 }
      interface Place { document: { uri: string }; kind?: string }
      export interface Hover extends Place {}
      interface Narrowed { kind: "a" }
      interface Narrowed extends Place {}`,
  });
  succeed(ours(cwd, "a.ts"));
  const script = `a = load("a.py")
print(a.Codes.old is a.Codes.first, a.Codes(-1).name, a.Failure.unknown)
assert not is_valid({"retry": True, "code": 2}, a.Failure)
print([sorted(each.__required_keys__) for each in (a.Failure, a.Hover, a.Narrowed)])
print(is_valid({"document": {"uri": "a"}}, a.Hover), is_valid({"document": "a"}, a.Hover))`;
  expect(inPython(cwd, script)).toBe(
    "True first 1\n[['retry'], ['document'], ['document', 'kind']]\nTrue False\n",
  );
});

test("an error gives exit 1, and writes nothing", () => {
  const cwd = project({ "good.ts": "interface A {}", "bad.ts": "interfce B { a?: 1 }" });
  const refused = (said) => ({ status: 1, stderr: expect.stringContaining(said) });
  expect(ours(cwd, "good.ts", "bad.ts")).toMatchObject(refused("bad.ts:1:1 error"));
  expect(ours(cwd, "good.ts", "absent.ts")).toMatchObject(refused("absent.ts"));
  expect(existsSync(join(cwd, "ts2python_output"))).toBe(false);
});

test.each(STYLES)("cycles, generics and deep objects keep their verdicts: %s", (style) => {
  const depth = 120;
  const cwd = project({
    "a.ts": `
      interface A { b: { a?: A | null; later?: Later; other?: Other } | Later; more: { [k: string]: number; n: 1 } }
      interface Other extends A { more: { n: 1 }; own?: Box<{ x: 1 }> }
      interface Later { a: A; pair?: [{ x: 1 }, { y: 2 }]; set?: Set<{ z: 3 }> }
      interface Box<T> { inner: { value: T; next?: Box<T> } }
      interface Deep { a: ${"{ a: ".repeat(depth)}1${" }".repeat(depth)} }`,
  });
  succeed(ours(cwd, "-a", style, "a.ts"));
  const script = `m = load("a.py")
a = {"b": {"a": None}, "more": {"n": 1, "k": 2}}
own = {"inner": {"value": {"x": 1}, "next": {"inner": {"value": {"x": 1}}}}}
deep = 1
for _ in range(${depth + 1}): deep = {"a": deep}
assert is_valid({**a, "b": {"other": {**a, "own": own}}}, m.A) and is_valid(deep, m.Deep)
assert is_valid({"a": a, "pair": [{"x": 1}, {"y": 2}], "set": [{"z": 3}]}, m.Later)
assert not is_valid({"a": a, "pair": [{"y": 2}, {"y": 2}]}, m.Later)
assert not is_valid({**a, "more": {"n": 1, "k": "2"}}, m.A)
assert not is_valid({**a, "own": {"inner": {"value": {"x": 2}}}}, m.Other)
print([len(typing.get_type_hints(each)) for each in (m.A, m.Other, m.Later, m.Box)])`;
  expect(inPython(cwd, script).trim()).toBe("[2, 3, 3, 1]");
});

test.each(STYLES)("renaming changes no verdict of the conformance cases: %s", (style) => {
  const cwd = project();
  succeed(ours(cwd, "-a", style, "-o", ".", casesFolder));
  const script = `from pathlib import Path
cases = sorted(Path(${JSON.stringify(casesFolder)}).glob("*.json"))
wrong = []
for case in cases:
    root = load(f"{case.stem}.py").Root
    values = json.loads(case.read_text())
    for verdict, key in ((True, "accept"), (False, "reject")):
        wrong += [[case.stem, value] for value in values[key] if is_valid(value, root) != verdict]
print(json.dumps({"ran": len(cases) > 50, "wrong": wrong}))`;
  expect(JSON.parse(inPython(cwd, script))).toEqual({ ran: true, wrong: [] });
});

test.each(STYLES)("converts @types/vscode, and the result imports: %s", (style) => {
  const cwd = project();
  succeed(ours(cwd, "-a", style, corpora.vscode));
  const script = `m = load("index.d.py")
print(json.dumps({name: kind for name, kind in outline(m).items() if kind in ("class", "function")}))
pending = [each for each in vars(m).values() if getattr(each, "__module__", "") == "generated"]
for each in pending:
    if isinstance(each, type):
        typing.get_type_hints(each)
        pending += [inner for inner in vars(each).values() if isinstance(inner, type)]`;
  expect(JSON.parse(inPython(cwd, script))).toMatchObject({
    Position: "class",
    "TextEdit.replace": "function",
    "window.showInformationMessage": "function",
  });
});

describe("a Markdown specification with every irregular form", () => {
  const cwd = project({ "spec.md": fixture("specification.md") });
  const script = (file) => `m = load("${file}")
flash = {
    "protocol": "lighthouse", "id": 1, "colour": "red", "beam": 2, "seconds": 0.5, "offset": -1,
    "from": {"x": 1, "y": 2.5}, "notes": [None], "history": {"entries": [1, 2]}, "fault": {"code": 4},
}
assert is_valid(flash, m.Flash)
wrong = {
    "protocol": "radio", "id": 0.5, "colour": "blue", "beam": 1, "seconds": "1", "offset": 0.5,
    "from": {"x": 1}, "notes": 1, "history": {"entries": [3]}, "fault": {"code": "4"},
}
print([key for key, value in wrong.items() if is_valid({**flash, key: value}, m.Flash)])
print(m.Beam.Full.value, callable(m.connect), callable(m.Lamp.flash))`;

  test("converts with a warning for each form, at its place in the document", () => {
    const { stderr } = succeed(runCli(["spec.md", "-o", "main.py"], { cwd }));
    const lines = fixture("specification.md").split("\n");
    const warned = [...stderr.matchAll(/^spec\.md:(\d+):\d+ warning/gm)];
    const text = warned.map(([, line]) => lines[line - 1]).join("\n");
    const forms = ["const protocol", "type Point", "weather?", "{ colour", "export function flash"];
    for (const form of [...forms, "uinteger", "Beam", "Fault"]) expect(text).toContain(form);
    expect(inPython(cwd, script("main.py"))).toBe("[]\n2 True True\n");
  });

  test("converts without one under ts2python", () => {
    expect(succeed(ours(cwd, "spec.md")).stderr).toBe("");
    expect(inPython(cwd, script("spec.py"))).toBe("[]\n2 True True\n");
  });
});

test.for(["low: number;", "low?: number;"])(
  "`%s` beside a constant is not lost in silence",
  (member) => {
    const input = `namespace Limits { export const a = 1; ${member} }`;
    const { stderr } = succeed(runCli(["ts2python", "-"], { cwd: project(), input }));
    expect(stderr).toMatch(/:1:40 warning nearly-typescript: A namespace cannot hold a member/);
  },
);
