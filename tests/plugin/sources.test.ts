// Which files the plugin reads for a package, and for a folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { build, runBundle, setup } from "./bundlers.ts";

const type = (name) => `export interface ${name} { key: 1 }`;
const code = "export const value = 1;";

function installed(name, manifest, files) {
  const all = { ...files, "package.json": JSON.stringify({ name, ...manifest }) };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );
}

test.for(["vite", "esbuild", "webpack", "rspack"])(
  "%s gives a package's types, wherever it keeps them",
  async (bundler) => {
    const exports = {
      ".": { types: "./types/index.d.ts", default: "./esm/index.js" },
      "./parts/*": { types: "./types/*.d.ts", default: "./esm/*.part.js" },
    };
    const cwd = project({
      ...installed(
        "@acme/apart",
        { exports },
        {
          "esm/package.json": '{ "type": "module" }',
          "esm/index.js": code,
          "esm/v2.part.js": code,
          "types/index.d.ts": type("Apart"),
          "types/v2.d.ts": type("Part"),
        },
      ),
      ...installed(
        "dual",
        { main: "index.js", module: "index.mjs" },
        { "index.js": "", "index.mjs": code, "index.d.ts": type("Dual") },
      ),
      ...installed("plain", {}, { "index.js": "" }),
      ...installed("@types/plain", {}, { "index.d.ts": type("Plain") }),
      "src/main.js": `import a from "@acme/apart?interfaces";
        import b from "@acme/apart/parts/v2?interfaces=schema";
        import c from "dual?interfaces";
        import d from "plain?interfaces";
        console.log(JSON.stringify([a, b.$defs, c, d].flatMap(Object.keys)));`,
      "setup.mjs": setup({ dts: true }),
    });
    await build(bundler, cwd);
    expect(runBundle(cwd)).toEqual(["Apart", "Part", "Dual", "Plain"]);
    expect(contents(cwd, "src/typeferry-modules.d.ts")).toContain("as Apart");
  },
);

test("a folder gives assets for components that share a name, and none for the dts file", async () => {
  const component = (name) => `<script lang="ts">${type(name)}</script>`;
  const cwd = project({
    "src/main.js": 'import(/* webpackChunkName: "b" */ // lazy\n "./Button.ts?interfaces");',
    "src/Button.ts": type("Button"),
    "src/Button.vue": component("Props"),
    "src/Card.vue": component("Card"),
    "src/a/+page.svelte": component("A"),
    "src/b/+page.svelte": component("B"),
    "src/c/+page.svelte": "<p>No script</p>",
    "setup.mjs": setup({ inputs: ["src"], dts: true }),
  });
  expect(await build("rollup", cwd)).toBe("build done\n");
  const assets = readdirSync(join(cwd, "dist"), { recursive: true }).map((name) =>
    name.replaceAll("\\", "/"),
  );
  expect(assets.filter((name) => name.endsWith(".py")).sort()).toEqual([
    "Button.py",
    "Card.py",
    "src/Button.vue.py",
    "src/a/+page.svelte.py",
    "src/b/+page.svelte.py",
  ]);
  expect(contents(cwd, "dist/Button.py")).toContain("class Button(");
  expect(contents(cwd, "src/typeferry-modules.d.ts")).toContain("as Button");
});
