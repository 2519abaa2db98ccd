import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "typeferry";
import { expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project } from "../../../tests/support/project.ts";

// The package ts-interface-parser on PyPI lacks its own module, so it cannot run beside ours.
// Python's json.dumps, which it prints with, is the reference for the bytes.
const dumps = (value) =>
  runPython("import json, sys; print(json.dumps(json.load(sys.stdin), indent=4, sort_keys=True))", {
    input: JSON.stringify(value),
  });

const type = (...alternatives) => ({ type: alternatives });
const source = `/**
 * Größe 😀
 */
export interface Stop {
  zone?: Zone; // printed on tickets
  /* Where to wait. */
  const platform: {
    side: 'left' | "right", // a "side"
    /** Roof and/or wall. */
    readonly Shelter: boolean
  } // outdoors
  _exits: Exit[];
  // no two alike
  owner: (Firm & Listed) | null;
  /** Others. */
  readonly [extra: string | number]: any;
  delay(to: Date, by: number): void;
  new (code: string): Stop; /* Next. */
  blank: {};
}
`;
const expected = dumps({
  Stop: {
    description: "Größe 😀\n",
    zone: { description: "// printed on tickets\n", optional: true, type: ["Zone"] },
    platform: {
      description: "// outdoors\n",
      constant: true,
      type: {
        side: { description: '// a "side"\n', type: ["'left'", '"right"'] },
        Shelter: { description: "Roof andor wall.", readonly: true, type: ["boolean"] },
      },
    },
    _exits: { description: "// no two alike\n", type: ["Exit[]"] },
    owner: type({ conjunction: ["Firm", "Listed"] }, "null"),
    extra: {
      description: "Others.",
      readonly: true,
      indexed: type("string", "number"),
      type: ["any"],
    },
    delay: { function: true, parameters: { to: type("Date"), by: type("number") }, type: ["void"] },
    new: { function: true, parameters: { code: type("string") }, type: ["Stop"] },
    blank: { description: "Next.", type: {} },
  },
});

const cwd = project({
  "stop.ts": source,
  "stop.txt": source.replaceAll("\n", "\r\n"),
  "bad.ts": "interface A {\n  a: ;\n}",
  "image.ts": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1, 2, 3]),
});
const run = (...args) => runCli(["ts-interface-parser", ...args], { cwd });

test.each(["stop.ts", "stop.txt"])("prints the program's bytes for %s, with no warning", (file) => {
  expect(run(file)).toMatchObject({ status: 0, stdout: expected, stderr: "" });
});

test("-o writes the text without a final newline, and -p prints the model", () => {
  const { stdout } = run("stop.ts", "--parse_tree", "--out", "stop.json");
  expect(readFileSync(join(cwd, "stop.json"), "utf8")).toBe(expected.trimEnd());
  expect(JSON.parse(stdout).declarations).toMatchObject([{ kind: "interface", name: "Stop" }]);
});

test("transform gives the same text, and throws on a syntax error", () => {
  expect(transform(source)).toBe(expected.trimEnd());
  expect(() => transform("interface A { a: }")).toThrow(/input.ts:1:18 error/);
});

test("takes what the original refuses or drops", () => {
  const text = transform(`
    /** Both. */ interface A<T> extends B { 10: T; 9: { x: 1 } | null }
    // Two
    // lines.
    type B = [string];`);
  expect(`${text}\n`).toBe(
    dumps({
      A: {
        description: "Both.",
        extends: ["B"],
        type_parameters: ["T"],
        10: type("T"),
        9: type({ x: type("1") }, "null"),
      },
      B: { description: "Two\nlines.", alias: true, type: ["[string]"] },
    }),
  );
});

test.each([
  [["bad.ts", "-o", "bad.json"], 1, "bad.ts:2:6 error"],
  [["absent.ts"], 1, "absent.ts"],
  [["image.ts"], 1, "image.ts"],
  [["stop.ts", "-o", "stop.ts"], 1, "stop.ts"],
  [[], 2, "Usage"],
  [["stop.ts", "--nope"], 2, "--nope"],
])("refuses %j", (args, status, said) => {
  expect(run(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(said) });
  expect(existsSync(join(cwd, "bad.json"))).toBe(false);
  expect(readFileSync(join(cwd, "stop.ts"), "utf8")).toBe(source);
});

test.for([
  ["[k: string]?: T", { k: { indexed: type("string"), optional: true, ...type("T") } }],
  ["const [k: string]: T", { k: { indexed: type("string"), constant: true, ...type("T") } }],
  [
    "f(this: Root, b: string): void",
    {
      f: { function: true, parameters: { this: type("Root"), b: type("string") }, ...type("void") },
    },
  ],
  ["a: (Other)", { a: type({ conjunction: ["Other"] }) }],
  ["a: (A) | null; b: (A)[]", { a: type({ conjunction: ["A"] }, "null"), b: type("A[]") }],
])("`%s` is described as the original does", ([member, described]) => {
  const input = `interface A { ${member} }`;
  expect(JSON.parse(transform(input))).toEqual({ A: described });
  const cwd = project({ "a.ts": input });
  expect(runCli(["ts-interface-parser", "a.ts"], { cwd }).stdout).toBe(dumps({ A: described }));
});
