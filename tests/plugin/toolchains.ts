// What `npm run test:long` installs in toolchains/, and the recipes of docs/frameworks.md.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { runPython } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { blocksIn } from "../support/running.ts";
import { install } from "./bundlers.ts";

export const toolchain = (path) => join(repository, "tests/plugin/toolchains/node_modules", path);

/** The frameworks need a newer Node than Typeferry does. */
export const newNode = toolchain("node/bin/node");

/** Links packages of the toolchains into a project. `name=other` installs one under another name. */
export function installTools(folder, ...packages) {
  for (const each of packages) {
    const [name, source = name] = each.split("=");
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(toolchain(source), link, "junction");
  }
  return folder;
}

export const protocol = (key) => ({
  "src/protocol.ts": `/** One checkout. */\nexport interface Order { ${key}: string }`,
});

/** A project with a config file of docs/frameworks.md, and the types that it names. */
export function recipe(config, files, ...packages) {
  const text = blocksIn("docs/frameworks.md")[config];
  const cwd = project({
    "package.json": '{ "name": "app", "type": "module" }',
    [config]: text,
    ...protocol("first"),
    ...files,
  });
  return installTools(install(cwd, "unplugin-typeferry"), ...packages);
}

export function expectPython(cwd, key) {
  const script = "from client.protocol import Order; print(*Order.__annotations__)";
  expect(runPython(script, { cwd })).toBe(`${key}\n`);
}
