import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { runPython } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { env, succeed } from "./installing.ts";

export const emptyProject = () =>
  project({
    "package.json": '{ "name": "user", "private": true }',
    "protocol.ts":
      "export interface Order { /** @pattern ^o-\\d+$ */ id: string; note?: Partial<{ a: 1 }> }",
    "main.js": 'export { default } from "./protocol.ts?interfaces";',
  });

/** The command, the library and the plugin, each by `import` and by `require`, give one Python. */
export function runMainJob(cwd, library, plugin) {
  const job = (kind) => `
    const options = (name) => ({ inputs: ["protocol.ts"], outputs: [{ format: "python", file: name + "_${kind}.py" }] });
    generate(options("library")).then(() =>
      build({ entryPoints: ["main.js"], bundle: true, outfile: "${kind}.js", plugins: [typeferry(options("plugin"))] }));`;
  const esbuild = join(repository, "tests/node_modules/esbuild/lib/main.js");
  writeFiles(cwd, {
    "job.mjs": `import { generate } from "${library}"; import typeferry from "${plugin}/esbuild"; import { build } from "${pathToFileURL(esbuild)}"; ${job("esm")}`,
    "job.cjs": `const { generate } = require("${library}"), typeferry = require("${plugin}/esbuild"), { build } = require(${JSON.stringify(esbuild)}); ${job("cjs")}`,
    "typeferry.config.ts":
      'export default { inputs: ["*.ts", "!*.config.ts"], outputs: [{ format: "python", file: "command.py", runtime: true }] };',
  });
  succeed(cwd, join(cwd, "node_modules/.bin/typeferry"));
  succeed(cwd, process.execPath, "job.mjs");
  succeed(cwd, process.execPath, "job.cjs");
  const text = (file) => readFileSync(join(cwd, file), "utf8");
  for (const name of ["library_esm", "library_cjs", "plugin_esm", "plugin_cjs"])
    expect(text(`${name}.py`)).toBe(text("command.py"));
  expect(text("esm.js")).toContain("Order");
  const script =
    'from command import Order; from typeferry import is_valid; print(is_valid({"id": "o-1"}, Order), is_valid({"id": "x"}, Order))';
  expect(runPython(script, { cwd, env })).toBe("True False\n");
}
