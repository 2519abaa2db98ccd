import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../support/processes.ts";
import { project } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { build, runBundle, setup, tryBuild } from "./bundlers.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const variants = {
  clean: (text) => text,
  mark: (text) => `\ufeff${text}`,
  "utf-16le": utf16,
  "utf-16be": (text) => utf16(text).swap16(),
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replace(/^ {2}/gm, "\t"),
  "no-final-newline": (text) => text.trimEnd(),
  shebang: (text, file) => (file.endsWith(".json") ? text : `#!/usr/bin/env node\n${text}`),
};

const types = {
  "main.ts": `import type { Size } from "@size";
/**
 * Déjà vu,
 * twice.
 */
export interface Cup {
  size: Size; // in €
}
`,
  "size.ts": 'export type Size =\n  | "größer"\n  | "½";\n',
  "tsconfig.json":
    '{\n  // Größe\n  "compilerOptions": { "paths": { "@size": ["./size.ts"], }, },\n}\n',
};
const outputs = '"outputs": [{ "file": "ü.py" }, { "file": "ü.json" },],';
const configs = {
  "a.config.json": `{\n  // Größe\n  "inputs": ["main.ts"],\n  ${outputs}\n}\n`,
  "b.config.ts": `// Größe\nexport default {\n  inputs: ["main.ts"],\n  ${outputs.replaceAll("ü", "ö")}\n};\n`,
};
const saved = (files, name, prefix = "") =>
  Object.fromEntries(
    Object.entries(files).map(([file, text]) => [prefix + file, variants[name](text, file)]),
  );

function throughCli(name) {
  const cwd = project(saved({ ...types, ...configs }, name));
  for (const config of Object.keys(configs)) {
    expect(runCli(["--config", config], { cwd })).toMatchObject({ status: 0, stderr: "" });
  }
  const input = variants[name]('export type Piped = "größer"; // €\n', "stdin.ts");
  const piped = runCli(["-"], { cwd, input }).stdout;
  return [...["ü.py", "ü.json", "ö.py", "ö.json"].map((file) => contents(cwd, file)), piped];
}

describe("through the CLI", () => {
  let clean: string[] | undefined;
  test.each(Object.keys(variants).slice(1))("%s files give what clean ones do", (name) => {
    clean ??= throughCli("clean");
    expect(clean[0]).toContain("größer");
    expect(throughCli(name)).toEqual(clean);
  });

  const cwd = project({
    "A.TS": "export type A = 1;",
    "B.MD": "```ts\ntype B = 1;\n```",
    "empty.ts": "",
    "windows.ts": Buffer.from('export type Price = "\x80 größer";', "latin1"),
    "binary.ts": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "latin1"),
  });

  test("upper-case extensions and an empty file", () => {
    const { stdout } = runCli(["A.TS", "B.MD", "empty.ts"], { cwd });
    expect(Object.keys(JSON.parse(stdout))).toEqual(["A", "B"]);
    expect(runCli(["empty.ts"], { cwd })).toMatchObject({ status: 0, stdout: "{}\n" });
  });

  test("Windows-1252 is read rightly with a warning, and a binary file is refused by name", () => {
    const { stdout, stderr } = runCli(["windows.ts", "-f", "python"], { cwd });
    expect(stdout).toContain('"€ größer"');
    expect(stderr).toMatch(/warning .*Windows-1252/i);
    const binary = runCli(["binary.ts"], { cwd });
    expect(binary).toMatchObject({ status: 1, stderr: expect.stringContaining("binary.ts") });
  });
});

// The other bundlers read the tsconfig themselves, and refuse some of these.
describe("through Rollup", () => {
  test("each variant gives what clean files do", async () => {
    const names = Object.keys(variants);
    const imports = names.map(
      (name, index) => `import v${index} from "./${name}/main.ts?interfaces";`,
    );
    const cwd = project({
      ...Object.assign({}, ...names.map((name) => saved(types, name, `src/${name}/`))),
      "src/A.TS": "export type A = 1;",
      "src/empty.ts": "",
      "src/windows.ts": Buffer.from('export type Price = "\x80";', "latin1"),
      "src/main.js": `${imports.join("\n")}
        import upper from "./A.TS?interfaces";
        import empty from "./empty.ts?interfaces";
        import windows from "./windows.ts?interfaces";
        console.log(JSON.stringify([upper, empty, windows, ${names.map((_, index) => `v${index}`)}]));`,
      "setup.mjs": setup({ inputs: ["src/utf-16be/main.ts"] }),
    });
    expect(await build("rollup", cwd)).toMatch(/warning: .*Windows-1252/i);
    const [upper, empty, windows, clean, ...others] = runBundle(cwd);
    expect([upper, empty, windows, clean].map(Object.keys)).toEqual([
      ["A"],
      [],
      ["Price"],
      ["Cup", "Size"],
    ]);
    expect(JSON.stringify(windows)).toContain("€");
    expect(others).toEqual(others.map(() => clean));
    expect(JSON.parse(contents(join(cwd, "dist/main.json")))).toEqual(clean);
  });

  test("a binary file is refused by name", async () => {
    const cwd = project({
      "src/binary.ts": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "latin1"),
      "src/main.js": 'import types from "./binary.ts?interfaces"; console.log(types);',
      "setup.mjs": setup({}),
    });
    expect(await tryBuild("rollup", cwd)).toEqual({
      status: 1,
      log: expect.stringMatching(/binary\.ts.*binary/s),
    });
  });
});
