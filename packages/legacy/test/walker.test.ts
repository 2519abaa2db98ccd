import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Walker from "@typeferry/walker";
import { describe, expect, test } from "vitest";
import { run, runCli } from "../../../tests/support/processes.ts";
import { project, repository } from "../../../tests/support/project.ts";

const require = createRequire(new URL("../../../tests/package.json", import.meta.url));
const original = require.resolve("ts-types-parser/cli.js");

describe("beside ts-types-parser", () => {
  const sources = {
    "shapes.d.ts": `
      type Point { x?: number; y: number };
      type Id = string;
      type Ids = Array<Id>;
      export interface Base { id: Id; name: any }
      type Stamped = { at: Date };
      interface Box<T> { item: T }
      interface Location { city: string }`,
    "main.ts": `
      export interface Main extends Base, Stamped {
        name: string;
        one?: Point;
        ids: Ids;
        base: Base;
        where: Location;
        inline: { deep: { flag: boolean; none: null; gone: undefined }; big: bigint };
        rows: Array<{ cells: Array<Point> }>;
        both: Base & { more: object };
        box: Box<string>;
        frozen: ReadonlyArray<Point>;
        byName: Record<string, Point>;
        closed: Stamped;
        unknownName: Missing;
        size(unit: string): number;
        bag: { [key: string]: number };
      }
      type Other = { main: Main };`,
  };
  const record = `
    const events = [];
    const emit = p.emit;
    p.emit = (name, entry) => (events.push([name, entry]), emit.call(p, name, entry));
    p.on("done", () => require("fs").writeFileSync("events.json", JSON.stringify(events)));
    p.setSource(["shapes.d.ts", "main.ts"]);
    p.setTarget("target.txt");`;
  const target = "head\r\n\t  // BEGIN here\r\n old\r\n  // End\r\ntail // end\r\n";

  test.each([
    ["nothing expanded", `p.on("walk", ({ path, type }) => p.write(path + ": " + type));`],
    [
      "levels, markers and a header",
      `p.expandTypes(["Point", "Id", "Ids"]);
      p.expandTypes(["Base", "Box", "Location"]);
      p.setDelimiters("// begin \\\\w+", "// end");
      p.writeDescription("# ");
      p.on("level-up", ({ name }) => { p.write(name + " {"); p.levelUp(); });
      p.on("level-down", () => { p.levelDown(); p.write("}"); });
      p.on("type::number", ({ optional }) => p.write(optional ? "maybe" : "surely"));
      p.on("type::string", () => p.used());
      p.on("unused", p.log);
      p.on("done", () => p.write("last"));`,
    ],
    [
      "an alias as main type, a path proxy and an indent",
      `p.mainType("Other");
      p.expandTypes(["Main"]);
      p.setPathProxy((path) => path.join("/"));
      p.setIndent("\\t");
      p.levelUp();
      p.writeDescription();
      sloppy = 1;
      p.on("walk", p.log);
      p.on("type::Array", ({ path }) => p.write(path));`,
    ],
  ])("%s", (_, rules) => {
    const files = {
      ...sources,
      "target.txt": target,
      "rules.js": `module.exports = (p) => {${record}\n${rules}\n};`,
    };
    const outcome = (start) => {
      const cwd = project(files);
      const { status, stdout } = start({ cwd });
      const read = (file) => readFileSync(join(cwd, file), "utf8");
      return {
        status,
        events: JSON.parse(read("events.json")),
        target: read("target.txt").replace(/Generated at .* GMT/, "Generated at"),
        log: stdout.split("\n").filter((line) => line.includes(" # ")),
      };
    };
    const theirs = outcome((options) => run(process.execPath, [original, "rules.js"], options));
    expect(theirs.events.length).toBeGreaterThan(50);
    expect(outcome((options) => runCli(["walk", "rules.js"], options))).toEqual(theirs);
  });
});

/** A walker on `main.ts`, and the steps that it takes. */
function prepare(files, expanded = []) {
  const folder = project(typeof files === "string" ? { "main.ts": files } : files);
  const walker = new Walker();
  const steps = [];
  walker.setSource(join(folder, "main.ts"));
  walker.setTarget(join(folder, "target.txt"));
  walker.expandTypes(expanded);
  walker.on("walk", ({ path, type, optional, value }) =>
    steps.push(`${path.join(".")}${optional ? "?" : ""} ${type}${value ? ` ${value}` : ""}`),
  );
  return { walker, steps, target: () => readFileSync(join(folder, "target.txt")) };
}

function stepsOf(files, expanded) {
  const { walker, steps } = prepare(files, expanded);
  walker.run();
  return steps;
}

test("require() gives the class, an EventEmitter", () => {
  const Required = require("@typeferry/walker");
  expect(new Required()).toBeInstanceOf(require("node:events"));
  expect(Required.prototype.setSource).toBeTypeOf("function");
});

test("walks arrays, tuples, unions, literals and quoted keys", () => {
  const source = `interface Main {
    "content-type": string[]; pair: [number, { a: true }?, ...null[]]; mode?: "on" | 2 | { b: unknown }
  }`;
  expect(stepsOf(source)).toEqual([
    ...["content-type Array", "content-type.* string"],
    ...["pair tuple", "pair.0 number", "pair.1? object", "pair.1.a true", "pair.* null"],
    ...["mode? union", "mode literal on", "mode literal 2", "mode object", "mode.b unknown"],
  ]);
});

test("follows imports, namespaces and computed types", () => {
  const files = {
    "main.ts": `import type { A as B, N } from "./other";
      export interface Main extends Omit<B, "x"> { b: B; c: N.C; d: Partial<B> }`,
    "other.ts": `export interface A { x: 1; y: 2 } export namespace N { export type C = string }`,
  };
  expect(stepsOf(files, ["A", "N.C", "Partial"])).toEqual([
    ...["b B", "b.x literal 1", "b.y literal 2", "c N.C", "c string"],
    ...["d Partial", "d.x? literal 1", "d.y? literal 2", "y literal 2"],
  ]);
});

test("an inline object that is looked up elsewhere is walked in place", () => {
  const source = `type A = Main["a"]; interface Main { a: { b: string } }`;
  expect(stepsOf(source)).toEqual(["a object", "a.b string"]);
});

test("a recursive type ends", () => {
  const source = "interface Main { next: Main; all: All } type All = All[]";
  const steps = ["next Main", "all All", "all Array", "all.* All"];
  expect(stepsOf(source, ["Main", "All"])).toEqual(steps);
});

test("a chain of 5,000 references overflows no stack", () => {
  const names = Array.from({ length: 5000 }, (_, index) => `T${index}`);
  const links = names.map((name, index) => `interface ${name} { a: T${index + 1} }`);
  const { walker } = prepare(`interface Main { a: T0 }\n${links.join("\n")}`, names);
  let depth = 0;
  walker.removeAllListeners().on("walk", ({ path }) => {
    depth = path.length;
  });
  walker.run();
  expect(depth).toBe(5001);
});

test.each([
  ["LF", (text) => Buffer.from(text)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
])("a target in %s stays so, and dollar signs are text", (_, encode) => {
  const files = { "main.ts": "interface Main {}", "target.txt": encode("é\n (a)\nold\n (b)\n") };
  const { walker, target } = prepare(files);
  walker.setDelimiters("\\((a)\\)", "\\(b\\)");
  walker.write("$1 $& ü\n$'");
  walker.run();
  expect(target()).toEqual(encode("é\n (a)\n \n $1 $& ü\n $'\n \n (b)\n"));
});

describe("typeferry walk", () => {
  const body = `p.setSource("main.ts"); p.setTarget("target.txt");
    p.on("walk", ({ path }) => p.write(String(path)));`;
  const walk = (files, ...args) => {
    const cwd = project({ "main.ts": "interface Main { a: 1 }", "target.txt": "A B", ...files });
    const result = runCli(["walk", ...args], { cwd });
    return { ...result, target: readFileSync(join(cwd, "target.txt"), "utf8") };
  };

  test.each([
    ["rules.mjs", `export default async (p) => { await null; ${body} };`],
    ["rules.ts", `export default (p: any): void => { ${body} };`],
    ["rules.cjs", `require("ts-types-parser").prototype.run; module.exports = (p) => { ${body} };`],
  ])("runs %s", (file, text) => {
    expect(walk({ [file]: text }, file)).toMatchObject({ status: 0, target: "\n\na\n\n" });
  });

  test.each([
    ['p.mainType("Mian")', 'Did you mean "Main"'],
    ['p.setDelimiters("C", "B")', "no start marker"],
    ['p.setDelimiters("B", "A")', "no end marker"],
    ['p.setDelimiters("(", "B")', "invalid-marker"],
    ['p.setSource("absent.ts")', "absent.ts"],
    ['p.setSource("bad.ts")', "bad.ts:1:21 error"],
    ['p.setTarget("")', "setTarget"],
    ['p.setTarget("main.ts")', "main.ts"],
    ['p.on("done", () => { throw new Error("mine") })', "mine"],
  ])("%s is an error that leaves the target alone", (rule, said) => {
    const files = {
      "rules.js": `module.exports = (p) => { ${body} ${rule} };`,
      "bad.ts": "interface Main { a: }",
    };
    const { status, stderr, target } = walk(files, "rules.js");
    expect({ status, target }).toEqual({ status: 1, target: "A B" });
    expect(stderr).toContain(said);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("names a rules file that is missing, or exports no function", () => {
    expect(walk({}, "absent.js").stderr).toContain('Cannot find "absent.js"');
    expect(walk({ "rules.js": "exports.a = 1" }, "rules.js").stderr).toContain("invalid-rules");
  });
});

test("the example in docs/migration.md is true", () => {
  const page = readFileSync(join(repository, "docs/migration.md"), "utf8");
  const [types, rules, text] = [...page.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code);
  const cwd = project({ "types.ts": types, "rules.js": rules });
  runCli(["walk", "rules.js"], { cwd });
  expect(readFileSync(join(cwd, "fields.txt"), "utf8").trim()).toBe(text.trim());
});
