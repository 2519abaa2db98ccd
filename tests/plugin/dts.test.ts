import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { build, bundlers, complete, driver, install, setup, tryBuild } from "./bundlers.ts";

const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [] };
const tsconfig = { "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) };
const order = "/** One checkout. */\nexport interface Order { id: string }";

function typeErrors(cwd, compiler = "typescript", ...args) {
  const tsc = join(repository, "tests/node_modules", compiler, "bin/tsc");
  return run(process.execPath, [tsc, "--noEmit", ...args], { cwd }).stdout;
}

test.for(bundlers)("with dts, %s has each import typed exactly", async (bundler) => {
  const configure = `const alias = { "@own": process.cwd() + "/src/protocol.ts" };
    if (bundler === "esbuild") config.alias = alias;
    else if (bundler === "rollup") config.plugins.push({ name: "alias", resolveId: (id) => alias[id] });
    else config.resolve = { alias };`;
  const cwd = project({
    ...tsconfig,
    "src/main.js": "console.log(1);",
    "src/protocol.ts": order,
    "src/deep/protocol.ts": "export interface Deep { deep: 1 }",
    "src/uses.ts": `/// <reference types="unplugin-typeferry/client" />
      import types, { Order } from "./protocol.ts?interfaces";
      // @ts-expect-error
      import { Typo } from "./protocol.ts?interfaces";
      import { Deep } from "./deep/protocol.ts?interfaces";
      import schema from "./protocol?interfaces=schema";
      import aliased from "@own?interfaces=model";
      const python: string = (await import("./protocol.js?interfaces=python")).default;
      export const all: ["One checkout.", "string", "object", 1, "1", string] = [Order.description,
        types.Order.id.type[0], schema.$defs.Order.type, aliased.version, Deep.deep.type[0], python];
      // @ts-expect-error
      schema.$defs.Typo;`,
    "setup.mjs": setup({ dts: true }, configure),
  });
  install(cwd, "unplugin-typeferry");
  expect(await build(bundler, cwd)).toBe("build done\n");
  expect(typeErrors(cwd, bundler === "vite" ? "typescript-5" : undefined)).toBe("");
});

test("one specifier for two files admits the names of both, and a file of the user's is kept", async () => {
  const uses = (name) => `import { ${name} } from "./types?interfaces"; ${name}.key.type;
    // @ts-expect-error
    import { Typo } from "./types?interfaces";`;
  const cwd = project({
    ...tsconfig,
    "src/main.js": "console.log(1);",
    "src/a/types.ts": "export interface A { key: 1 }",
    "src/b/types.ts": "export interface B { key: 2 }",
    "src/a/uses.ts": uses("A"),
    "src/b/uses.ts": uses("B"),
    "setup.mjs": setup({ dts: "src/own.d.ts", strict: true }),
  });
  expect(await build("webpack", cwd)).toMatch(
    /info ambiguous-import: .*src\/a\/types.ts and src\/b/,
  );
  expect(typeErrors(cwd)).toBe("");
  writeFiles(cwd, { "src/own.d.ts": "type Mine = 1;" });
  expect((await tryBuild("webpack", cwd)).log).toContain("foreign-file");
  expect(contents(cwd, "src/own.d.ts")).toBe("type Mine = 1;");
});

test("in watch mode the declarations follow the types, and imports that come and go", async () => {
  const cwd = project({
    ...tsconfig,
    "src/main.js": "console.log(1);",
    "src/protocol.ts": order,
    "setup.mjs": setup({ dts: true }),
  });
  const running = start([driver, "rolldown", "watch"], { cwd });
  const declared = (pattern) =>
    eventually(() => expect(contents(cwd, "src/typeferry-modules.d.ts")).toMatch(pattern));
  await eventually(() => expect(running.log()).toContain("build done"));
  writeFiles(cwd, { "src/new/uses.ts": 'import type { Order } from "../protocol?interfaces";' });
  await declared(/as Order/);
  writeFiles(cwd, { "src/protocol.ts": order.replace("Order", "Renamed") });
  await declared(/as Renamed/);
  writeFiles(cwd, { "src/new/uses.ts": "" });
  await declared(/^(?!.*declare module)/s);
  expect(running.log().match(/build done/g).length).toBeLessThan(12);
});

test("tsdown bundles the declarations of a module that is re-exported", async () => {
  const cwd = project({
    "package.json": '{ "name": "library", "type": "module" }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, declaration: true, isolatedDeclarations: true },
    }),
    "src/protocol.ts": order,
    "src/index.ts": `export { Order } from "./protocol.ts?interfaces";
      export { default as schema } from "./protocol?interfaces=schema";`,
    "tsdown.config.mjs": `import typeferry from "unplugin-typeferry/rolldown";
      export default { dts: true, plugins: [typeferry()] };`,
    "user.ts": `import { Order, schema } from "./dist/index.mjs";
      const exact: ["One checkout.", "object"] = [Order.description, schema.$defs.Order.type];
      // @ts-expect-error
      Order.typo;`,
  });
  install(cwd, "unplugin-typeferry");
  const { status, log } = await complete([join(repository, "node_modules/tsdown/dist/run.mjs")], {
    cwd,
  });
  expect(status, log).toBe(0);
  expect(typeErrors(cwd, "typescript", "--ignoreConfig", "user.ts")).toBe("");
});
