import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runCli, runPython } from "../support/processes.ts";
import { project } from "../support/project.ts";
import { contents } from "../support/running.ts";
import {
  build,
  bundleIn,
  bundlers,
  complete,
  driver,
  runBundle,
  setup,
  tryBuild,
} from "./bundlers.ts";

const png = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const awkward = '""" \\ */ \u2028 \0 </script> ${x} `import.meta.env.MODE` process.env.NODE_ENV';
const formats = ["json", "model", "schema", "python", "pydantic"];
const sources = {
  "src/protocol.ts": `import type { Money } from "./money";
/** One checkout. */
export interface Order { total: Money; __proto__?: string; text: ${JSON.stringify(awkward).replace("\u2028", "\\u2028")} }
throw new Error("The user's code ran.");`,
  "src/money.ts": "export interface Money { cents: number }",
  "src/shaken.d.ts": "export interface Kept { keptKey: 1 }\nexport interface Left { leftKey: 1 }",
  "src/spec.md": "# Spec\n\n```ts\ninterface Documented { a: string }\n```\n",
  "src/dot.png": png,
};

const main = `${formats.map((name) => `import ${name} from "./protocol.ts?interfaces=${name}";`).join("\n")}
import plain from "./protocol.ts?interfaces";
import aliased from "@protocol?interfaces";
import bare from "./money?interfaces";
import { Kept } from "./shaken.d.ts?interfaces";
import spec from "./spec.md?interfaces";
import image from "./dot.png";
console.log(JSON.stringify({ ${formats}, plain, aliased, bare, Kept, spec, image }));`;

// Rollup has no aliases, extensions or images of its own.
const configure = `const { readFileSync } = await import("node:fs");
const alias = { "@protocol": process.cwd() + "/src/protocol.ts" };
if (bundler === "esbuild") config.alias = alias;
else if (bundler !== "rollup") config.resolve = { alias, extensions: [".js", ".ts"] };
if (bundler.startsWith("roll")) config.plugins.push({
  name: "helpers",
  resolveId: (id) => bundler === "rollup" ? { ...alias, "./money": process.cwd() + "/src/money.ts" }[id] : null,
  load(id) {
    if (!id.endsWith(".png")) return null;
    this.emitFile({ type: "asset", name: "dot.png", source: readFileSync(id) });
    return { code: 'export default "dot.png"', moduleType: "js" };
  },
});`;

const options = {
  inputs: ["src/protocol.ts"],
  outputs: [
    { format: "python", file: "client/protocol.py" },
    { format: "python", file: "dist/in-an-emptied-folder.py" },
    ...formats.map((format) => ({ format, asset: `types/${format}.txt` })),
  ],
};

const fromCli = {};
beforeAll(() => {
  const cwd = project(sources);
  for (const format of formats) {
    fromCli[format] = runCli(["src/protocol.ts", "-f", format], { cwd }).stdout;
  }
});

describe.each(bundlers)("%s", (bundler) => {
  test("gives the CLI's bytes as files, assets and modules, and harms nothing else", async () => {
    const cwd = project({
      ...sources,
      "src/main.js": main,
      "setup.mjs": setup(options, configure),
    });
    expect(await build(bundler, cwd)).toBe("build done\n");

    for (const format of formats) {
      expect(contents(cwd, `dist/types/${format}.txt`)).toBe(fromCli[format]);
    }
    expect(contents(cwd, "client/protocol.py")).toBe(fromCli.python);
    expect(contents(cwd, "dist/in-an-emptied-folder.py")).toBe(fromCli.python);
    const script = `import json, typing, protocol
print(json.dumps(typing.get_args(protocol.Order.__annotations__["text"])[0]))`;
    expect(JSON.parse(runPython(script, { cwd: join(cwd, "client") }))).toBe(awkward);

    const printed = runBundle(cwd);
    for (const format of formats) {
      const value = format.startsWith("py") ? fromCli[format] : JSON.parse(fromCli[format]);
      expect(JSON.stringify(printed[format])).toBe(JSON.stringify(value));
    }
    expect([printed.plain, printed.aliased]).toEqual([printed.json, printed.json]);
    expect([printed.bare, printed.Kept, printed.spec].flatMap(Object.keys)).toEqual([
      "Money",
      "keptKey",
      "Documented",
    ]);

    const files = readdirSync(join(cwd, "dist"), { recursive: true });
    const image = files.find((name) => name.endsWith(".png"));
    expect(readFileSync(join(cwd, "dist", image))).toEqual(png);
  });

  test("inputs alone give two assets each; warnings are the bundler's; imports tree-shake", async () => {
    const minify = "if (config.optimization) config.optimization.minimize = true;";
    const cwd = project({
      ...sources,
      "src/gap.ts": "export type Gap = [Lost];",
      "src/main.js": 'import { Kept } from "./shaken.d.ts?interfaces"; console.log(Kept);',
      "setup.mjs": setup({ inputs: ["src/gap.ts", "src/*.d.ts"] }, minify),
    });
    expect(await build(bundler, cwd)).toMatch(/bundler warning: .*gap\.ts:1:20 .*unresolved-type/s);
    expect(readdirSync(join(cwd, "dist")).filter((name) => !name.startsWith("main"))).toEqual([
      "gap.json",
      "gap.py",
      "shaken.json",
      "shaken.py",
    ]);
    expect(contents(cwd, "dist/shaken.json")).toMatch(/^{\n {2}"Kept"/);
    expect(contents(bundleIn(cwd))).toContain("keptKey");
    expect(contents(bundleIn(cwd))).not.toContain("leftKey");
  });

  test.each([
    ["an input", "", { inputs: ["src/bad.ts"] }, /bad\.ts:1:18 .*bad\.ts:2:18 /s],
    ["an import", 'import a from "./bad.ts?interfaces"; console.log(a);', {}, /bad\.ts:1:18 /],
    ["an option", "", { input: ["src/bad.ts"] }, /Unknown option "input"/],
    ["a format", 'import a from "./bad.ts?interfaces=pyton"; console.log(a);', {}, /got "pyton"/],
  ])("an error in %s fails the build, and does not hang it", async (_, code, given, message) => {
    const bad = "interface A { a: ; }\ninterface B { b: ; }";
    const cwd = project({ "src/bad.ts": bad, "src/main.js": code, "setup.mjs": setup(given) });
    const { status, log } = await tryBuild(bundler, cwd);
    expect(log).toMatch(message);
    expect(log).not.toMatch(/\n\s+at .*packages/);
    expect(status).toBe(1);
  });

  test.each([
    [0, "no compiler starts"],
    [200, "one compiler serves them"],
  ])("%i imports: %s", async (count) => {
    const indices = Array.from({ length: count }, (_, index) => index);
    const imports = indices.map((index) => `import { T${index} } from "./${index}.ts?interfaces";`);
    const cwd = project({
      ...Object.fromEntries(
        indices.map((n) => [`src/${n}.ts`, `export interface T${n} { k${n}: 1 }`]),
      ),
      "src/main.js": `${imports.join("\n")}\nconsole.log(JSON.stringify([${indices.map((n) => `T${n}`)}]));`,
      "setup.mjs": setup({}),
      "count.cjs": `const processes = require("node:child_process");
        const spawn = processes.spawn;
        processes.spawn = (file, ...rest) => {
          if (file.includes("typescript")) console.log("compiler started");
          return spawn(file, ...rest);
        };
        require("node:module").syncBuiltinESMExports();`,
    });
    const { log } = await complete(["-r", "./count.cjs", driver, bundler], { cwd });
    expect(log).toBe(`${count > 0 ? "compiler started\n" : ""}build done\n`);
    expect(runBundle(cwd).flatMap(Object.keys)).toEqual(indices.map((index) => `k${index}`));
  });

  test("require gives the function itself, and loads nothing heavy", () => {
    const require = createRequire(import.meta.url);
    const typeferry = require(`unplugin-typeferry/${bundler}`);
    expect([typeof typeferry, typeferry.default]).toEqual(["function", typeferry]);
    expect(
      Object.keys(require.cache).filter((file) => /packages.(core|pipeline)/.test(file)),
    ).toEqual([]);
  });
});
