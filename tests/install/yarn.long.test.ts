import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { offline } from "../plugin/frameworks.ts";
import { toolchain } from "../plugin/toolchains.ts";
import { run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { env, succeed } from "./installing.ts";

test("under Plug'n'Play files convert, and an import of a package names the cause", () => {
  const tarballs = project();
  succeed(repository, process.execPath, "scripts/pack.js", tarballs);
  const resolutions = Object.fromEntries(
    readdirSync(join(repository, "packages")).map((folder) => {
      const { name, version } = JSON.parse(
        contents(repository, "packages", folder, "package.json"),
      );
      return [name, join(tarballs, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`)];
    }),
  );
  const cwd = project({
    "package.json": JSON.stringify({ name: "user", resolutions }),
    "yarn.lock": "",
    "own.ts": "export interface Own { part: Partial<{ own: 1 }> }",
    "imports.ts": 'import type { Point } from "geojson"; export interface Place { at: Point }',
    "main.js": `export { default as own } from "./own.ts?interfaces=python";
      export { default as packaged } from "@types/geojson/index.d.ts?interfaces=python";`,
    "build.mjs": `import { build } from "esbuild"; import typeferry from "unplugin-typeferry/esbuild";
      await build({ entryPoints: ["main.js"], bundle: true, plugins: [typeferry()] });`,
  });
  const settings = {
    YARN_ENABLE_TELEMETRY: offline.YARN_ENABLE_TELEMETRY,
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_NPM_REGISTRY_SERVER: succeed(cwd, "npm", "config", "get", "registry").trim(),
  };
  const yarn = (...args) => {
    const line = [toolchain("@yarnpkg/cli-dist/bin/yarn.js"), ...args];
    const result = run(process.execPath, line, { cwd, env: { ...env, ...settings } });
    expect(result.status, result.stdout + result.stderr).toBe(0);
    return result;
  };
  const ours = ["typeferry", "unplugin-typeferry"].map((name) => `${name}@${resolutions[name]}`);
  yarn("add", ...ours, "@types/geojson", "esbuild");
  expect(yarn("typeferry", "own.ts", "-f", "python").stdout).toContain("own: NotRequired");
  expect(yarn("typeferry", "imports.ts").stderr).toContain("Plug'n'Play");
  expect(yarn("node", "build.mjs").stdout).toMatch(/own: NotRequired.*class Point/s);
});
