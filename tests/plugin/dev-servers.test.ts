import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { run } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { install } from "./bundlers.ts";
import { components } from "./components.ts";

let browser: Browser;
beforeAll(async () => {
  const found = run("sh", [
    "-c",
    "command -v chromium || command -v chromium-browser || command -v google-chrome",
  ]);
  browser = await chromium.launch({ executablePath: found.stdout.trim() || undefined });
});
afterAll(() => browser?.close());

const leaf = (key) => ({ "src/leaf.ts": `export interface Leaf { ${key}: string }` });
const broken = { "src/leaf.ts": "export interface Leaf { a: ; }" };
const options = JSON.stringify({
  inputs: ["src/top.ts"],
  outputs: [{ file: "client/top.py" }, { asset: "top.json" }],
});
const page = {
  ...leaf("first"),
  "src/top.ts": 'import type { Middle } from "./middle"; export interface Top { m: Middle }',
  "src/middle.ts": 'import type { Leaf } from "./leaf"; export interface Middle { leaf: Leaf }',
  "src/main.js": `import types from "./top.ts?interfaces";
    import { Installed } from "installed?interfaces";
    document.querySelector("p").textContent = [types.Leaf ?? { absent: 1 }, Installed].flatMap(Object.keys);`,
  "node_modules/installed/package.json": '{ "name": "installed", "main": "index.js" }',
  "node_modules/installed/index.js": "module.exports = {};",
  "node_modules/installed/index.d.ts": "export interface Installed { packaged: 1 }",
};
const untilInputEnds = 'await new Promise((done) => process.stdin.resume().on("end", done));';

const vite = (given, more = "", plugin = "null") => ({
  "index.html": '<p></p><script type="module" src="/src/main.js"></script>',
  "serve.mjs": `import { createServer } from "vite";
    import typeferry from "unplugin-typeferry/vite";
    const server = await createServer({ plugins: [${plugin}, typeferry(${given})], server: { host: "127.0.0.1", port: 0, headers: { "X-Own": "1" } }, ${more} });
    await server.listen();
    console.log("Listening on " + server.resolvedUrls.local[0]);
    ${untilInputEnds}
    await server.close();`,
});
const webpack = {
  "public/index.html": '<p></p><script src="/main.js"></script>',
  "serve.mjs": `import webpack from "webpack";
    import Server from "webpack-dev-server";
    import typeferry from "unplugin-typeferry/webpack";
    const compiler = webpack({ mode: "development", entry: "./src/main.js", plugins: [typeferry(${options})] });
    const server = new Server({ host: "127.0.0.1", port: 0, client: { overlay: { warnings: false } } }, compiler);
    await server.start();
    console.log("Listening on http://127.0.0.1:" + server.server.address().port + "/");
    ${untilInputEnds}
    await server.stop();`,
};

async function serve(files, packages = []) {
  const cwd = project({ ...page, ...files });
  install(cwd, "unplugin-typeferry", "vite", "webpack", "webpack-dev-server", ...packages);
  const running = start(["serve.mjs"], { cwd });
  const url = await eventually(() => /Listening on (\S+)\n/.exec(running.log())[1]);
  const tab = await browser.newPage();
  await tab.goto(url);
  const overlay = tab.locator("vite-error-overlay, #webpack-dev-server-client-overlay");
  return {
    cwd,
    url,
    running,
    tab,
    overlay,
    asset: async () => (await fetch(`${url}top.json`)).text(),
    shows: (key) => tab.getByText(`${key},packaged`).waitFor(),
    async stop() {
      await tab.close();
      running.child.stdin.end();
      expect(await running.exited).toBe(0);
      await eventually(() => expect(running.processes()).toEqual([]));
    },
  };
}

test.for([
  ["Vite's dev server", vite(options)],
  ["webpack-dev-server", webpack],
])("%s updates the page and the outputs, and shows errors", async ([, files]) => {
  const { cwd, running, overlay, asset, shows, stop } = await serve(files);
  const outputsHave = async (key) => {
    expect(contents(cwd, "client/top.py")).toContain(key);
    expect(await asset()).toContain(key);
  };
  await shows("first");
  await outputsHave("first");

  writeFiles(cwd, leaf("edited"));
  await shows("edited");
  await eventually(() => outputsHave("edited"));

  writeFiles(cwd, broken);
  await overlay.waitFor({ state: "attached" });
  await eventually(() => expect(running.log()).toContain("leaf.ts:1:28"));
  await outputsHave("edited");

  writeFiles(cwd, leaf("mended"));
  await shows("mended");
  await overlay.waitFor({ state: "detached" });
  await eventually(() => outputsHave("mended"));

  rmSync(join(cwd, "src/leaf.ts"));
  await shows("absent");
  writeFiles(cwd, leaf("returned"));
  await shows("returned");
  await stop();
});

test("Vite recovers a module that was broken from the start, and sees into packages", async () => {
  const { cwd, tab, overlay, shows, stop } = await serve({ ...vite(""), ...broken });
  await overlay.waitFor({ state: "attached" });
  writeFiles(cwd, leaf("mended"));
  await shows("mended");
  writeFiles(cwd, {
    "node_modules/installed/index.d.ts": "export interface Installed { newer: 1 }",
  });
  await tab.getByText("mended,newer").waitFor();
  await stop();
});

test("Vite shows and clears the error of an output that no page imports", async () => {
  const { cwd, tab, overlay, stop } = await serve({
    ...vite(options),
    ...broken,
    "src/main.js": "",
  });
  await tab.getByText("leaf.ts:1:28").waitFor();
  writeFiles(cwd, leaf("mended"));
  await overlay.waitFor({ state: "detached" });
  expect(contents(cwd, "client/top.py")).toContain("mended");
  await stop();
});

test("Vite serves the types of a file outside its root only if the project imports it", async () => {
  const outside = project({
    "shared.ts": "export interface Shared { shared: 1 }",
    "private.ts": "export interface Private { privateKey: 1 }",
  });
  const main = `import { Shared } from ${JSON.stringify(`${outside}/shared.ts?interfaces`)};
    document.querySelector("p").textContent = Object.keys(Shared) + ",packaged";`;
  const { url, shows, stop } = await serve({ ...vite(""), "src/main.js": main });
  await shows("shared");
  const textAt = async (path) => (await fetch(url + path)).text();
  expect(await textAt("src/leaf.ts?interfaces")).toContain("JSON.parse");
  expect(await textAt(`@fs${outside}/private.ts?interfaces`)).not.toContain("privateKey");
  await stop();
});

test("Vite gives assets its headers, and leaves the page alone when no module changes", async () => {
  const files = { "tsconfig.json": "{}", "src/other.ts": "export type Other = 1;" };
  const { cwd, url, tab, shows, running, stop } = await serve({
    ...vite('{ inputs: ["src/other.ts"], outputs: [{ file: "other.py" }, { asset: "top.json" }] }'),
    ...files,
  });
  await shows("first");
  expect((await fetch(`${url}top.json`)).headers.get("X-Own")).toBe("1");
  const log = running.mark();
  for (const name of ["Second", "Third"]) {
    writeFiles(cwd, { "src/other.ts": `export type ${name} = 1;` });
    await eventually(() => expect(contents(cwd, "other.py")).toContain(name));
  }
  expect(log()).not.toContain("reload");
  writeFiles(cwd, leaf("edited"));
  await tab.getByText("edited").waitFor();
  await stop();
});

test("Vite's bundledDev serves a dynamic import, and follows edits", async () => {
  const main = `const { Leaf } = await import("./top.ts?interfaces");
    document.querySelector("p").textContent = Object.keys(Leaf) + ",packaged";`;
  const { cwd, shows, stop } = await serve({
    ...vite("", "experimental: { bundledDev: true }"),
    "src/main.js": main,
  });
  await shows("first");
  writeFiles(cwd, leaf("edited"));
  await shows("edited");
  writeFiles(cwd, { "src/top.ts": "export interface Leaf { own: 1 }" });
  await shows("own");
  await stop();
});

test("webpack leaves the page alone when no module changes", async () => {
  const files = { "tsconfig.json": "{}", "src/other.ts": "export type Other = 1;" };
  const { cwd, tab, shows, running, stop } = await serve({ ...webpack, ...files });
  await shows("first");
  let loads = 0;
  tab.on("load", () => loads++);
  const log = running.mark();
  const unchanged = tab.waitForEvent("console", (each) => each.text().includes("Nothing changed"));
  writeFiles(cwd, { "src/other.ts": "export type Second = 1;" });
  await unchanged;
  await eventually(() => expect(log()).toContain("compiled"));
  expect(loads).toBe(0);
  await stop();
});

test.for(["vue", "svelte"])("Vite's dev server follows a %s component's types", async (name) => {
  const { file, source, plugin, packages } = components[name];
  const main = `import "./Card.${name}"; import { Props } from "./Card.${name}?interfaces";
    document.querySelector("p").textContent = Object.keys(Props) + ",packaged";`;
  const files = { ...vite("", "", plugin), [file]: source("first"), "src/main.js": main };
  const { cwd, shows, running, stop } = await serve(files, packages);
  await shows("first");
  writeFiles(cwd, { [file]: source("second") });
  await shows("second");
  expect(running.log()).not.toMatch(/error|failed/i);
  await stop();
});
