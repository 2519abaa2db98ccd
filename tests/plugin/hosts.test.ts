// What one bundler does in a way of its own.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { project, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { build, bundleIn, complete, driver, install, runBundle, setup } from "./bundlers.ts";
import { count } from "./frameworks.ts";

const type = (key) => `export interface Own { ${key}: string }`;

/** Runs a script that uses a bundler's API, and gives what it prints. */
async function script(files, bundler, body) {
  const text = `import * as ${bundler} from "${bundler}"; import fs from "node:fs";
    import typeferry from "unplugin-typeferry/${bundler}";\n${body}`;
  const cwd = install(project({ ...files, "run.mjs": text }), "unplugin-typeferry", bundler);
  const { status, log } = await complete(["run.mjs"], { cwd });
  expect(status, log).toBe(0);
  return { cwd, log };
}

describe("Vite", () => {
  test("a package is resolved with the conditions of the build", async () => {
    const exports = { browser: "./browser.js", node: "./node.js" };
    const files = {
      "main.js": 'import { Own } from "dep?interfaces"; console.log(Own);',
      "node_modules/dep/package.json": JSON.stringify({ name: "dep", exports }),
      "node_modules/dep/browser.js": "",
      "node_modules/dep/node.js": "",
      "node_modules/dep/browser.d.ts": type("inBrowser"),
      "node_modules/dep/node.d.ts": type("inNode"),
    };
    const body = `for (const ssr of [true, false]) {
      const build = { ssr, write: false, rolldownOptions: { input: "main.js" } };
      const { output } = await vite.build({ logLevel: "warn", plugins: [typeferry()], build });
      console.log(/in(Node|Browser)/.exec(output[0].code)[0]);
    }`;
    expect((await script(files, "vite", body)).log).toBe("inNode\ninBrowser\n");
  });

  test("one instance serves two roots, in turn and at once", async () => {
    const files = {
      "a/types.ts": type("ofA"),
      "b/types.ts": type("ofB"),
      "a/main.js": "1",
      "b/main.js": "1",
    };
    const body = `const plugins = [typeferry({ inputs: ["types.ts"], outputs: [{ asset: "t.json" }] })];
      const run = async (root) => {
        const build = { write: false, ssr: "main.js" };
        const { output } = await vite.build({ root, logLevel: "error", plugins, build });
        return /of[AB]/.exec(output.find(({ fileName }) => fileName === "t.json").source)[0];
      };
      console.log(await run("a"), await run("b"), ...(await Promise.all([run("a"), run("b")])));`;
    expect((await script(files, "vite", body)).log).toBe("ofA ofB ofA ofB\n");
  });

  test("an environment of the user's sees an edit", async () => {
    const files = {
      "main.js": 'export { Own } from "./top.ts?interfaces";',
      "top.ts": 'export type { Own } from "./own";',
      "own.ts": type("first"),
    };
    const body = `const environments = { edge: { consumer: "server" } };
      const server = await vite.createServer({ logLevel: "error", environments, plugins: [typeferry()], server: { middlewareMode: true, ws: false } });
      const runner = vite.createServerModuleRunner(server.environments.edge, { hmr: false });
      const key = async () => Object.keys((await runner.import("/main.js")).Own)[0];
      console.log(await key());
      fs.writeFileSync("own.ts", ${JSON.stringify(type("second"))});
      for (let tries = 0; tries < 1000 && (await key()) === "first"; tries++) await new Promise((go) => setTimeout(go, 20));
      console.log(await key());
      await server.close();`;
    expect((await script(files, "vite", body)).log).toBe("first\nsecond\n");
  });

  test("a worker imports modules, with the plugin's settings and the user's worker plugins", async () => {
    const cwd = project({
      "src/main.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
      "src/worker.js": `import { Own } from "./types.ts?interfaces";
        import * as all from "./types.ts?interfaces=python";
        console.log(JSON.stringify([Object.keys(Own), all.default.includes("typing_extensions"), "MARK"]));`,
      "src/types.ts": 'export interface Own { key?: 1 }\nthrow new Error("The code ran.");',
      "setup.mjs": setup(
        { inputs: ["src/types.ts"], pythonVersion: "3.8" },
        'config.worker = { plugins: () => [{ name: "own", transform: (code) => code.replace("MARK", "own") }] };',
      ),
    });
    await build("vite", cwd);
    const worker = readdirSync(join(cwd, "dist/assets")).find((name) => name.startsWith("worker"));
    expect(runBundle(cwd, `dist/assets/${worker}`)).toEqual([["key"], true, "own"]);
  });
});

test("Rollup reads the types of a file that is external", async () => {
  const cwd = project({
    "src/main.js":
      'import { Own } from "./shared/a.ts?interfaces"; console.log(JSON.stringify(Object.keys(Own)));',
    "src/shared/a.ts": type("key"),
    "setup.mjs": setup(
      {},
      'config.external = (id) => id.startsWith(process.cwd() + "/src/shared/");',
    ),
  });
  await build("rollup", cwd);
  expect(runBundle(cwd)).toEqual(["key"]);
});

test.for(['outdir: "dist"', 'outfile: "dist/main.js"'])(
  "esbuild's serve() has the assets, with %s",
  async (place) => {
    const body = `const outputs = [{ asset: "types/t.json" }, { asset: "t.py", runtime: true }];
      const plugins = [typeferry({ inputs: ["types.ts"], outputs })];
      const context = await esbuild.context({ entryPoints: ["main.js"], bundle: true, ${place}, plugins, logLevel: "error" });
      const { port } = await context.serve({ host: "127.0.0.1", port: 0 });
      const get = async (path) => (await fetch("http://127.0.0.1:" + port + "/" + path)).text();
      console.log(/first/.test(await get("types/t.json")), /main/.test(await get("main.js")), /validate/.test(await get("typeferry/__init__.py")));
      fs.writeFileSync("types.ts", ${JSON.stringify(type("second"))});
      await context.rebuild();
      console.log(/second/.test(await get("t.py")));
      await context.dispose();`;
    const files = { "main.js": 'console.log("main")', "types.ts": type("first") };
    expect((await script(files, "esbuild", body)).log).toBe("true true true\ntrue\n");
  },
);

test.for(["webpack", "rspack"])(
  "%s's persistent cache sees what was missing arrive",
  async (bundler) => {
    const cache =
      bundler === "webpack"
        ? 'config.cache = { type: "filesystem", cacheDirectory: process.cwd() + "/.cache" };'
        : 'config.cache = { type: "persistent", storage: { type: "filesystem", directory: process.cwd() + "/.cache" } };';
    const cwd = project({
      "package.json": "{}",
      "node_modules/other/package.json": "{}",
      "src/main.js":
        'import text from "./all.ts?interfaces=python"; console.log(JSON.stringify(text));',
      "src/all.ts": `import type { Own } from "late"; import data from "./data.json";
      export interface All { own: Own; data: typeof data }`,
      "setup.mjs": setup({}, cache),
    });
    await build(bundler, cwd);
    expect(readdirSync(join(cwd, ".cache"))).not.toEqual([]);
    writeFiles(cwd, { "node_modules/late/index.d.ts": type("installed") });
    await build(bundler, cwd);
    expect(runBundle(cwd)).toContain("installed");
    writeFiles(cwd, { "src/data.json": '{ "created": 1 }' });
    await build(bundler, cwd);
    expect(runBundle(cwd)).toContain("created");
    expect(contents(cwd, "dist/main.cjs")).not.toContain("Any");
  },
);

test.for(["rolldown", "webpack"])(
  "%s comes to rest although each build writes a file of the project",
  async (bundler) => {
    const configure = `const { writeFileSync } = await import("node:fs");
      const write = () => writeFileSync("types/built.d.ts", "type Built = 1;");
      if (bundler === "rolldown") config.plugins.push({ name: "own", writeBundle: write });
      else {
        config.plugins.push((compiler) => compiler.hooks.afterEmit.tap("own", write));
        config.watchOptions = { ignored: /types/ };
      }`;
    const cwd = project({
      "tsconfig.json": "{}",
      "types/built.d.ts": "",
      "types/global.d.ts": "interface Global { first: 1 }",
      "src/main.js": 'import text from "./a.ts?interfaces=python"; console.log(text);',
      "src/a.ts": "export interface A { global: Global }",
      "setup.mjs": setup({ inputs: ["src/a.ts"] }, configure),
    });
    const running = start([driver, bundler, "watch"], { cwd });
    const builds = () => count(running.log(), "build done");
    await eventually(() => expect(builds()).toBeGreaterThan(0));
    await setTimeout(2500);
    expect(builds()).toBeLessThan(3);
    writeFiles(cwd, { "types/global.d.ts": "interface Global { second: 1 }" });
    await eventually(() => expect(contents(bundleIn(cwd))).toContain("second"));
  },
);
