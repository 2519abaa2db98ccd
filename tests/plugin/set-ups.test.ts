import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run, runPython } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { build, bundlers, complete, install, installCopy, runBundle, setup } from "./bundlers.ts";

const protocol = {
  "src/protocol.ts": `import type { Id } from "./id";
export interface Ping { id: Id }
export const answer: number = 42;`,
  "src/id.ts": "export interface Id { first: string }",
};
const typed = {
  ...protocol,
  "src/main.ts": `/// <reference types="unplugin-typeferry/client" />
import { answer } from "./protocol";
import { Id } from "./protocol.ts?interfaces";
import python from "./protocol.ts?interfaces=python";
const header: string = python.slice(0, 11);
console.log(JSON.stringify([answer, Object.keys(Id), header]));`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
    },
    include: ["src"],
  }),
};
const printed = [42, ["first"], "# Generated"];
const inputs = ["src/protocol.ts"];
const useTypedEntry = `const entry = process.cwd() + "/src/main.ts";
if (config.entry) Object.assign(config, { entry, resolve: { extensions: [".ts", ".js"] } });
else if (config.input) config.input = entry;
else if (config.build) config.build.rolldownOptions.input = entry;
else config.entryPoints = [entry];`;
const bin = (path) => join(repository, "tests/node_modules", path);

describe("webpack", () => {
  test("with ts-loader and TypeScript 5, from a CommonJS config", async () => {
    const cwd = project({
      ...typed,
      "webpack.config.cjs": `const typeferry = require("unplugin-typeferry/webpack");
        module.exports = {
          mode: "production",
          entry: "./src/main.ts",
          output: { filename: "main.cjs" },
          resolve: { extensions: [".ts", ".js"] },
          module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { compiler: require.resolve("typescript") } }] },
          plugins: [typeferry({ inputs: ["src/protocol.ts"] })],
        };`,
    });
    install(cwd, "unplugin-typeferry", "webpack", "ts-loader", "typescript=typescript-5");
    const script = `require("webpack")(require("./webpack.config.cjs"),
      (error, stats) => console.log(error ?? stats.toString("errors-warnings")))`;
    expect((await complete(["-e", script], { cwd })).log).toContain("compiled successfully");
    expect(runBundle(cwd)).toEqual(printed);
    expect(contents(cwd, "dist/protocol.py")).toContain("class Ping");
  });

  test("with swc-loader and the filesystem cache, which knows of types and options", async () => {
    const configure = `${useTypedEntry}
      config.cache = { type: "filesystem", cacheDirectory: process.cwd() + "/.cache" };
      config.module.rules.push({ test: /\\.ts$/, loader: "swc-loader" });
      config.plugins.push((compiler) => compiler.hooks.compilation.tap("spy", (compilation) =>
        compilation.hooks.buildModule.tap("spy", ({ resource }) => console.log("built", resource))));`;
    const cwd = install(
      project({ ...typed, "setup.mjs": setup({ inputs }, configure) }),
      "swc-loader",
    );
    expect(await build("webpack", cwd)).toContain("?interfaces");
    expect(await build("webpack", cwd)).toBe("build done\n");
    expect(runBundle(cwd)).toEqual(printed);
    writeFiles(cwd, { "src/id.ts": "export interface Id { second: string[] }" });
    await build("webpack", cwd);
    expect(runBundle(cwd)[1]).toEqual(["second"]);
    writeFiles(cwd, { "setup.mjs": setup({ inputs, pythonVersion: "3.8" }, configure) });
    await build("webpack", cwd);
    for (const file of ["main.cjs", "protocol.py"]) {
      expect(contents(cwd, "dist", file)).toContain("List[str]");
    }
  });
});

test("Rspack with its swc loader", async () => {
  const configure = `${useTypedEntry}
    config.module.rules.push({ test: /\\.ts$/, loader: "builtin:swc-loader", type: "javascript/auto" });`;
  const cwd = project({ ...typed, "setup.mjs": setup({}, configure) });
  await build("rspack", cwd);
  expect(runBundle(cwd)).toEqual(printed);
});

test("Rollup with @rollup/plugin-typescript, and several outputs", async () => {
  const configure = `${useTypedEntry}
    const { default: plugin } = await import("@rollup/plugin-typescript");
    config.plugins.unshift(plugin({ noEmitOnError: true }));
    config.output = [{ file: "dist/main.cjs", format: "cjs" }, { dir: "esm", sourcemap: true }];`;
  const cwd = project({ ...typed, "setup.mjs": setup({ inputs }, configure) });
  installCopy(cwd, "@rollup/plugin-typescript");
  install(cwd, "unplugin-typeferry", "tslib", "typescript=typescript-5");
  expect(await build("rollup", cwd)).toBe("build done\n");
  expect(runBundle(cwd)).toEqual(printed);
  expect(contents(cwd, "dist/protocol.py")).toContain("class Ping");
  expect(contents(cwd, "esm/protocol.py")).toBe(contents(cwd, "dist/protocol.py"));
});

test("esbuild with write: false, and rebuilds of one context", async () => {
  const cwd = project({
    ...typed,
    "build.mjs": `import { writeFileSync } from "node:fs";
      import { relative } from "node:path";
      import { context } from "esbuild";
      import typeferry from "unplugin-typeferry/esbuild";
      const plugins = [typeferry({ inputs: ["src/protocol.ts"] })];
      const builder = await context({ entryPoints: ["src/main.ts"], bundle: true, write: false, outdir: "dist", plugins });
      for (const key of ["second", "third"]) {
        writeFileSync("src/id.ts", \`export interface Id { \${key}: string }\`);
        const { outputFiles } = await builder.rebuild();
        console.log(...outputFiles.filter(({ text }) => text.includes(key)).map(({ path }) => relative("dist", path)));
      }
      await builder.dispose();`,
  });
  install(cwd, "unplugin-typeferry", "esbuild");
  const log = "main.js protocol.json protocol.py\n".repeat(2);
  expect(await complete(["build.mjs"], { cwd })).toEqual({ status: 0, log });
  expect(readdirSync(cwd)).not.toContain("dist");
});

describe("Vite", () => {
  test("with React, and project references as its template has them", async () => {
    const configure = `const { default: react } = await import("@vitejs/plugin-react");
      config.plugins.unshift(react());
      config.build.rolldownOptions.input = "src/main.tsx";`;
    const compilerOptions = { jsx: "react-jsx", noEmit: true, paths: { "@/*": ["./src/*"] } };
    const cwd = project({
      ...protocol,
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
      }),
      "tsconfig.node.json": JSON.stringify({
        include: ["setup.mjs"],
        compilerOptions: { allowJs: true },
      }),
      "tsconfig.app.json": JSON.stringify({ compilerOptions, include: ["src"] }),
      "src/card.tsx": `import type { Id } from "@/id";
        export interface Props { id: Id }
        export const Card = ({ id }: Props) => <b>{id.first}</b>;`,
      "src/main.tsx": `import { Card } from "./card";
        import { Id } from "./card.tsx?interfaces";
        const element = <Card id={{ first: Object.keys(Id)[0] }} />;
        console.log(JSON.stringify(Card(element.props).props));`,
      "setup.mjs": setup({}, configure),
    });
    await build("vite", install(cwd, "@vitejs/plugin-react", "react"));
    expect(runBundle(cwd)).toEqual({ children: "first" });
  });

  test.each([
    [
      "in library mode",
      '{ lib: { entry: "src/main.ts", formats: ["es", "cjs"], fileName: "main" } }',
      "cjs",
    ],
    ["in an SSR build", '{ ssr: "src/main.ts" }', "js"],
  ])("%s", async (_, config, extension) => {
    const files = { "package.json": '{ "name": "library", "type": "module" }' };
    const cwd = project({
      ...typed,
      ...files,
      "setup.mjs": setup({ inputs }, `config.build = ${config};`),
    });
    await build("vite", cwd);
    expect(runBundle(cwd, `dist/main.${extension}`)).toEqual(printed);
    expect(contents(cwd, "dist/protocol.py")).toContain("class Ping");
  });

  test("under vitest", async () => {
    const cwd = project({
      ...protocol,
      "vite.config.mjs": `import typeferry from "unplugin-typeferry/vite";
        const outputs = [{ file: "protocol.py" }];
        export default { plugins: [typeferry({ inputs: ["src/protocol.ts"], outputs })], test: { globals: true } };`,
      "src/protocol.test.ts": `import { Id } from "./protocol?interfaces";
        test("it has the keys", () => expect(Object.keys(Id)).toEqual(["first"]));`,
    });
    install(cwd, "unplugin-typeferry");
    const vitest = join(repository, "node_modules/vitest/vitest.mjs");
    const { status, log } = await complete([vitest, "run"], { cwd });
    expect(log).toMatch(/Tests +1 passed/);
    expect(log).not.toContain("close timed out");
    expect([status, contents(cwd, "protocol.py")]).toEqual([
      0,
      expect.stringContaining("class Ping"),
    ]);
  });
});

// No TypeScript is installed here.
test.for(bundlers)("%s: two instances, a sibling package, and an awkward path", async (bundler) => {
  const second = `config.plugins.push(typeferry({ inputs: ["src/own.ts"], outputs: [{ asset: "zwei ü.py" }] }));`;
  const workspace = join(project(), "Mein Größtes [1] 项目");
  writeFiles(workspace, {
    "pnpm-workspace.yaml": "packages: ['*']",
    "shared/package.json": '{ "name": "@shop/shared", "exports": "./src/index.ts" }',
    "shared/src/index.ts": "export interface Price { cents: number }",
    "app/package.json": '{ "dependencies": { "@shop/shared": "workspace:*" } }',
    "app/src/für alle.ts":
      'import type { Price } from "@shop/shared"; export interface Cart { price: Price }',
    "app/src/own.ts": "export type Own = 1;",
    "app/src/main.js": `import types from "./für alle.ts?interfaces";
      console.log(JSON.stringify(Object.keys(types)));`,
    "app/setup.mjs": setup({ inputs: ["src/f*.ts"], outputs: [{ file: "cart.py" }] }, second),
  });
  const cwd = join(workspace, "app");
  mkdirSync(join(cwd, "node_modules/@shop"), { recursive: true });
  symlinkSync("../../../shared", join(cwd, "node_modules/@shop/shared"));
  expect(await build(bundler, cwd)).toBe("build done\n");
  expect(runBundle(cwd)).toEqual(["Cart", "Price"]);
  expect(runPython("import cart; print(*cart.Price.__annotations__)", { cwd })).toBe("cents\n");
  expect(contents(cwd, "dist/zwei ü.py")).toContain("Own");
});

test.for(["vite", "webpack", "rollup", "esbuild"])(
  "%s through unplugin's own API",
  async (bundler) => {
    const configure = `const { default: all } = await import("unplugin-typeferry");
    config.plugins[0] = all[bundler]({ inputs: ["src/protocol.ts"] });`;
    const main =
      'import { Id } from "./id.ts?interfaces"; console.log(JSON.stringify(Object.keys(Id)));';
    const cwd = project({ ...protocol, "src/main.js": main, "setup.mjs": setup({}, configure) });
    await build(bundler, install(cwd, "unplugin-typeferry"));
    expect([runBundle(cwd), contents(cwd, "dist/protocol.py")]).toEqual([
      ["first"],
      expect.stringContaining("class Ping"),
    ]);
  },
);

test("unplugin-typeferry/client types the imports, and options are typed", () => {
  const cwd = project({
    ...typed,
    "src/uses.ts": `import typeferry from "unplugin-typeferry/esbuild";
      import model from "./id.ts?interfaces=model";
      import schema from "./id.ts?interfaces=schema";
      import pydantic from "./id.ts?interfaces=pydantic";
      export const typed: [1, unknown, string] = [model.version, schema.$defs, pydantic];
      // @ts-expect-error
      export const wrong: number = pydantic;
      typeferry({ inputs: ["a.ts"], outputs: [{ format: "python", file: "a.py", pythonVersion: "3.9" }] });
      // @ts-expect-error
      typeferry({ outputs: [{ format: "pyton" }] });`,
  });
  install(cwd, "unplugin-typeferry");
  const args = [bin("typescript-5/bin/tsc"), "--noEmit", "--skipLibCheck"];
  expect(run(process.execPath, args, { cwd })).toMatchObject({ stdout: "", status: 0 });
});
