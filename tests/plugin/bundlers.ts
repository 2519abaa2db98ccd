import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { run } from "../support/processes.ts";
import { repository } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";

export const bundlers = ["vite", "webpack", "rollup", "esbuild", "rspack", "rolldown"];
export const driver = join(repository, "tests/plugin/driver.js");

/** The text of a setup.mjs for driver.js. `configure` is the body of a function. */
export const setup = (options, configure = "") =>
  `export const options = ${JSON.stringify(options)};
export async function configure(config, bundler, typeferry) { ${configure} }`;

/** Links packages of the tests into a project. `name=other` installs one under another name. */
export function install(folder, ...packages) {
  for (const each of packages) {
    const [name, source = name] = each.split("=");
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(repository, "tests/node_modules", source), link, "junction");
  }
  return folder;
}

/** Installs a copy of a package, so that it finds the project's peers and not those of the tests. */
export function installCopy(folder, name) {
  const source = realpathSync(join(repository, "tests/node_modules", name));
  const copy = join(folder, "node_modules", name);
  cpSync(source, copy, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  const { dependencies } = JSON.parse(contents(source, "package.json"));
  for (const dependency of Object.keys(dependencies)) {
    const link = join(copy, "node_modules", dependency);
    mkdirSync(dirname(link), { recursive: true });
    // pnpm puts them inside a package of the workspace, and beside any other.
    const places = [join(source, "node_modules"), source.slice(0, -name.length)];
    symlinkSync(places.map((place) => join(place, dependency)).find(existsSync), link, "junction");
  }
}

/** Runs Node to its end, and checks that it leaves no process behind. */
export async function complete(args, options) {
  const running = start(args, options);
  const status = await running.exited;
  await eventually(() => expect(running.processes()).toEqual([]));
  return { status, log: running.log() };
}

export const tryBuild = (bundler, cwd) => complete([driver, bundler], { cwd });

export async function build(bundler, cwd) {
  const { status, log } = await tryBuild(bundler, cwd);
  expect(status, log).toBe(0);
  return log;
}

export const bundleIn = (cwd) =>
  join(cwd, existsSync(join(cwd, "dist/main.cjs")) ? "dist/main.cjs" : "dist/main.mjs");

/** Runs a bundle, and gives the JSON that it prints. */
export function runBundle(cwd, file = bundleIn(cwd)) {
  const { stdout, stderr } = run(process.execPath, [file], { cwd });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}
