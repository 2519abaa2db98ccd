import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../support/processes.ts";
import { repository, writeFiles } from "../support/project.ts";
import { blocksIn, contents, eventually, start } from "../support/running.ts";
import { complete } from "./bundlers.ts";
import { count, freePort, offline, textAt } from "./frameworks.ts";
import { nextApp, nextBuild } from "./next.ts";
import { expectPython, newNode, protocol, recipe, toolchain } from "./toolchains.ts";

async function succeed(cwd, ...args) {
  const { status, log } = await complete(args, { cwd, env: offline, node: newNode });
  expect(status, log).toBe(0);
  return log;
}

/** Starts a dev server, and edits a type while its pages are shown. */
async function followsAnEdit(cwd, args, pages = [""]) {
  const port = await freePort();
  const address = ["--host", "127.0.0.1", "--port", port];
  start([...args, ...address], { cwd, env: offline, node: newNode });
  for (const key of ["first", "second"]) {
    if (key === "second") writeFiles(cwd, protocol(key));
    for (const page of pages) {
      await eventually(async () => expect(await textAt(port, page), page).toContain(key));
    }
    await eventually(() => expectPython(cwd, key));
  }
}

test("Next.js", async () => {
  const config = blocksIn("docs/frameworks.md")["next.config.ts"];
  const cwd = nextApp({ "next.config.ts": config, ...protocol("first") });
  const { status, log } = await nextBuild(cwd, "turbopack");
  expect(status, log).toBe(0);
  expectPython(cwd, "first");
});

describe("Nuxt", () => {
  const nuxt = toolchain("nuxt/bin/nuxt.mjs");
  const files = {
    "shared/types/all.ts": `export type { Order } from "../../src/protocol";
      export interface Gap { lost: Lost }`,
    "shared/keys.ts": `import { Order } from "./types/all.ts?interfaces";
      export const keys = Object.keys(Order);`,
    "app/app.vue": `<script setup lang="ts">
      import a from "../shared/types/all.ts?interfaces";
      import b from "#shared/types/all?interfaces";
      import c from "~~/src/protocol.ts?interfaces";
      import { keys } from "#shared/keys";
      const all = [...[a, b, c].map(({ Order }) => Object.keys(Order)[1]), keys[1]];
      </script><template><p>{{ new Set(all).size === 1 ? all[0] : "mixed" }}</p></template>`,
    "server/api/schema.ts": `import schema from "#shared/types/all.ts?interfaces=schema";
      export default defineEventHandler(() => schema);`,
  };
  const pages = ["", "api/schema", "protocol.json"];
  const app = () => recipe("nuxt.config.ts", files, "nuxt", "vue");

  test("builds a server that has the modules and the assets, and warns once", async () => {
    const cwd = app();
    const log = await succeed(cwd, nuxt, "build");
    expect(count(log, 'Cannot find "Lost"'), log).toBe(1);
    expectPython(cwd, "first");
    const env = { ...offline, HOST: "127.0.0.1", PORT: await freePort() };
    start([".output/server/index.mjs"], { cwd, env, node: newNode });
    for (const page of pages) {
      await eventually(async () => expect(await textAt(env.PORT, page), page).toContain("first"));
    }
  });

  test("follows an edit", () => followsAnEdit(app(), [nuxt, "dev", "--no-fork"], pages));
});

test("SvelteKit", async () => {
  const files = {
    "src/app.html":
      "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
    "src/routes/+page.js": "export const prerender = true;",
    "src/routes/+page.svelte": `<script>import { Order } from "../protocol.ts?interfaces";</script>
      <p>{Object.keys(Order)}</p>`,
  };
  const packages = ["@sveltejs/kit", "@sveltejs/vite-plugin-svelte", "svelte", "vite"];
  const cwd = recipe("vite.config.js", files, ...packages);
  const vite = toolchain("vite/bin/vite.js");
  await succeed(cwd, vite, "build");
  expect(contents(cwd, ".svelte-kit/output/prerendered/pages/index.html")).toContain("first");
  expectPython(cwd, "first");
  await followsAnEdit(cwd, [vite, "dev"]);
});

test("Astro", async () => {
  const page = `---\nimport { Order } from "../protocol.ts?interfaces";\n---\n<p>{Object.keys(Order)}</p>`;
  const cwd = recipe("astro.config.mjs", { "src/pages/index.astro": page }, "astro");
  const astro = toolchain("astro/bin/astro.mjs");
  await succeed(cwd, astro, "build");
  expect(contents(cwd, "dist/index.html")).toContain("first");
  expectPython(cwd, "first");
  await followsAnEdit(cwd, [astro, "dev"]);
});

test("Vitest", async () => {
  const cwd = recipe("vitest.config.js", {
    "src/a.test.ts": `import { Order } from "./protocol.ts?interfaces";
      test("has it", () => expect(Order.first.type).toEqual(["string"]));`,
  });
  const vitest = join(repository, "node_modules/vitest/vitest.mjs");
  expect(await succeed(cwd, vitest, "run", "--globals")).toContain("1 passed");
  expectPython(cwd, "first");
});

describe("a library exports a module with its exact types", () => {
  const library = (config, index, options) => {
    const compilerOptions = { strict: true, module: "preserve", types: [], ...options };
    const tsconfig = JSON.stringify({ compilerOptions, include: ["src"] });
    return recipe(config, { "tsconfig.json": tsconfig, "src/index.ts": index }, "typescript");
  };

  function expectExact(cwd, bundle) {
    expectPython(cwd, "first");
    writeFiles(cwd, {
      "user.ts": `import { Order } from "${bundle}";
        export const exact: "One checkout." = Order.description;
        // @ts-expect-error
        Order.typo;`,
    });
    const tsc = join(repository, "tests/node_modules/typescript/bin/tsc");
    const args = [tsc, "--noEmit", "--ignoreConfig", "user.ts"];
    expect(run(process.execPath, args, { cwd }).stdout).toBe("");
  }

  test("tsdown", async () => {
    const index = 'export { Order } from "./protocol.ts?interfaces";';
    const options = { declaration: true, isolatedDeclarations: true };
    const cwd = library("tsdown.config.js", index, options);
    await succeed(cwd, join(repository, "node_modules/tsdown/dist/run.mjs"));
    expectExact(cwd, "./dist/index.mjs");
  });

  test("tsup", async () => {
    const index = blocksIn("docs/frameworks.md")["src/index.ts"];
    // tsup sets an option that TypeScript 6 deprecates.
    const cwd = library("tsup.config.js", index, { ignoreDeprecations: "6.0" });
    await succeed(cwd, toolchain("tsup/dist/cli-default.js"), "--no-dts");
    await succeed(cwd, toolchain("tsup/dist/cli-default.js"));
    expectExact(cwd, "./dist/index.js");
  });
});
