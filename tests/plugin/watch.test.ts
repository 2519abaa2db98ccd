import { renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { bundleIn, bundlers, driver, setup } from "./bundlers.ts";

const leaf = (key) => `export interface Leaf { ${key}: string }\n`;
const tsconfig = (target) => JSON.stringify({ compilerOptions: { paths: { "@leaf": [target] } } });
const chain = {
  "tsconfig.json": tsconfig("./shared/leaf.ts"),
  "src/types/top.ts": 'import type { Middle } from "../middle"; export interface Top { m: Middle }',
  "src/middle.ts": 'import type { Leaf } from "@leaf"; export interface Middle { leaf: Leaf }',
  "shared/leaf.ts": leaf("first"),
  "shared/other.ts": leaf("redirected"),
};

/** Starts a watcher, and gives the means to change files and to see what comes of it. */
async function watching(tool, files, artifacts) {
  const cwd = project({ ...chain, ...files });
  const running = start(tool === "cli" ? [cli, "--watch"] : [driver, tool, "watch"], { cwd });
  const texts = () => artifacts(cwd).map((file) => contents(file) ?? "");
  const done = /(build done|Up to date.*)\n$/;
  const shows = (pattern, log = running.log) =>
    eventually(() => {
      expect(log()).toMatch(done);
      for (const text of texts()) expect(text).toMatch(pattern);
    });
  await shows("first");
  return {
    cwd,
    running,
    texts,
    /** Makes a change, given as files or as a function, and waits until the artifacts match. */
    change(edit, pattern) {
      const log = running.mark();
      if (typeof edit === "function") edit();
      else writeFiles(cwd, edit);
      return shows(pattern, log);
    },
    async breakLeaf() {
      const log = running.mark();
      writeFiles(cwd, { "shared/leaf.ts": "export interface Leaf { a: ; }" });
      await eventually(() => expect(log()).toMatch(/leaf\.ts:1:28 .*(failed|Nothing written)/s));
    },
    async stop() {
      if (tool === "cli") running.child.kill("SIGTERM");
      else running.child.stdin.end();
      expect(await running.exited).toBe(tool === "cli" ? "SIGTERM" : 0);
      await eventually(() => expect(running.processes()).toEqual([]));
    },
  };
}

test.for(["cli", ...bundlers])("%s keeps outputs up to date", async (tool) => {
  const options = {
    inputs: ["src/types/**/*.ts"],
    outputs: [
      { file: "src/types/out.py" },
      tool === "cli" ? { file: "dist/out.json" } : { asset: "out.json" },
      { file: "steady.py", roots: ["Steady"] },
    ],
  };
  const files = {
    "src/types/steady.ts": "export type Steady = 1;",
    "src/main.js": "console.log(1);",
    "setup.mjs": setup(options),
    "typeferry.config.json": JSON.stringify(options),
  };
  const { cwd, running, texts, change, breakLeaf, stop } = await watching(tool, files, (root) => [
    join(root, "src/types/out.py"),
    join(root, "dist/out.json"),
  ]);
  const at = (path) => join(cwd, path);
  const steady = statSync(at("steady.py")).mtimeMs;
  const [compiler] = running.compilers();

  await change({ "shared/leaf.ts": leaf("edited") }, "edited");
  const good = texts();
  await breakLeaf();
  expect(texts()).toEqual(good);
  await change({ "shared/leaf.ts": leaf("mended") }, "mended");

  for (const key of ["renamedOver", "renamedAgain"]) {
    writeFiles(cwd, { "shared/leaf.tmp": leaf(key) });
    await change(() => renameSync(at("shared/leaf.tmp"), at("shared/leaf.ts")), key);
  }
  await change({ "tsconfig.json": tsconfig("./shared/other.ts") }, "redirected");
  expect(running.compilers()).toEqual([compiler]);
  expect(statSync(at("steady.py")).mtimeMs).toBe(steady);

  await change({ "src/types/new/added.ts": "export type Added = 1;" }, "Added");
  await change(() => renameSync(at("src/types/new/added.ts"), at("src/added.ts")), /^(?!.*Added)/s);
  await change(() => rmSync(at("shared"), { recursive: true }), /^(?!.*redirected)/s);
  await change({ "shared/other.ts": leaf("returned") }, "returned");

  process.kill(running.compilers()[0].pid, "SIGKILL");
  await change({ "shared/other.ts": leaf("revived") }, "revived");
  // Twelve changes: a watcher that looped would have built far more often.
  expect(running.log().match(/build done|Up to date/g).length).toBeLessThan(30);
  await stop();
});

test.for(bundlers)("%s keeps virtual modules up to date", async (tool) => {
  const files = {
    "src/main.js": 'import text from "./types/top.ts?interfaces=python"; console.log(text);',
    "setup.mjs": setup(undefined),
  };
  const { cwd, change, breakLeaf, stop } = await watching(tool, files, (root) => [bundleIn(root)]);
  await change({ "shared/leaf.ts": leaf("edited") }, "edited");
  await breakLeaf();
  await change({ "shared/leaf.ts": leaf("mended") }, "mended");
  await change(() => rmSync(join(cwd, "shared/leaf.ts")), /^(?!.*mended)/s);
  await change({ "shared/leaf.ts": leaf("returned") }, "returned");
  await stop();
});

test("the CLI follows its config file, through a broken save", async () => {
  const config = (name) =>
    `export default { inputs: ["src"], roots: ["${name}"], outputs: [{ file: "a.py" }] };`;
  const files = { "typeferry.config.mjs": config("Top") };
  const { cwd, running, change, stop } = await watching("cli", files, (root) => [
    join(root, "a.py"),
  ]);
  writeFiles(cwd, { "typeferry.config.mjs": "export default {" });
  await eventually(() => expect(running.log()).toContain("invalid-config"));
  await change({ "typeferry.config.mjs": config("Middle") }, /^(?!.*Top).*Middle/s);
  await stop();
});

test("the CLI follows what its config imports, in each kind of module", async () => {
  const kinds = {
    "a.ts": (name) => `export default "${name}" as string;`,
    "b.mjs": (name) => `import nested from "./e.mjs"; export default "${name}" + nested;`,
    "c.cjs": (name) => `exports.name = "${name}";`,
    "d.json": (name) => `{ "name": "${name}" }`,
    "e.mjs": (name) => `export default await Promise.resolve("${name}");`,
  };
  const files = {
    ...Object.fromEntries(Object.entries(kinds).map(([file, text]) => [file, text("first")])),
    "typeferry.config.ts": `import a from "./a"; import b from "./b.mjs";
      import { name } from "./c.cjs"; import d from "./d.json";
      const format = { name: "own", emit: () => ({ text: a + b + name + d.name }) };
      export default { inputs: ["src"], outputs: [{ format, file: "out" }] };`,
  };
  const { cwd, running, change, stop } = await watching("cli", files, (root) => [
    join(root, "out"),
  ]);
  for (const [file, text] of Object.entries(kinds)) await change({ [file]: text(file) }, file);
  for (const [file, damage] of [
    ["a.ts", () => rmSync(join(cwd, "a.ts"))],
    ["d.json", () => writeFiles(cwd, { "d.json": "{" })],
    ["e.mjs", () => writeFiles(cwd, { "e.mjs": "export default {" })],
  ]) {
    const log = running.mark();
    damage();
    await eventually(() => expect(log()).toContain("invalid-config"));
    await change({ [file]: kinds[file](`mended ${file}`) }, `mended ${file}`);
  }
  await stop();
});

test.for(["cli", ...bundlers])("%s follows folders that are swapped, and links", async (tool) => {
  const options = { inputs: ["src/swapped.ts"], outputs: [{ file: "out.py" }] };
  const type = (name, key) => `export interface ${name} { ${key}: string }`;
  const files = {
    "src/swapped.ts": `import type { Api } from "../gen/api/api"; import type { Cur } from "../cur/in/cur";
      import type { Late } from "late"; import data from "./data.json";
      export interface All { api: Api; cur?: Cur; late: Late; data: typeof data }`,
    "tsconfig.json":
      '{ "compilerOptions": { "resolveJsonModule": true, "module": "preserve" }, "files": [] }',
    "gen/api/api.ts": type("Api", "first"),
    "new/api/api.ts": type("Api", "swapped"),
    "v1/in/cur.ts": type("Cur", "one"),
    "v2/in/cur.ts": type("Cur", "two"),
    "src/main.js": 'import text from "./swapped.ts?interfaces=python"; console.log(text);',
    "setup.mjs": setup(options),
    "typeferry.config.json": JSON.stringify(options),
  };
  const { cwd, change, stop } = await watching(tool, files, (root) => [
    join(root, "out.py"),
    ...(tool === "cli" ? [] : [bundleIn(root)]),
  ]);
  const move = (from, to) => renameSync(join(cwd, from), join(cwd, to));
  const aim = (target) => {
    symlinkSync(target, join(cwd, "next"));
    move("next", "cur");
  };
  await change(() => [move("gen", "gen.bak"), move("new", "gen")], "swapped: ");
  await change({ "gen/api/api.ts": type("Api", "afterSwap") }, "afterSwap");
  await change(() => aim("v1"), "one: ");
  await change(() => aim("v2"), "two: ");
  await change({ "v2/in/cur.ts": type("Cur", "afterLink") }, "afterLink");
  await change({ "node_modules/late/index.d.ts": type("Late", "installed") }, "installed");
  await change({ "src/data.json": '{ "created": 1 }' }, "created");
  await stop();
});
