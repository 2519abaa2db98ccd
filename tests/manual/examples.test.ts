import { join } from "node:path";
import { configSchema } from "@typeferry/pipeline";
import { expect, test } from "vitest";
import { flags } from "../../packages/cli/src/flags.ts";
import { install } from "../plugin/bundlers.ts";
import { run, runCli } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { blocksIn, contents, shell } from "../support/running.ts";

const page = (name) => contents(repository, "docs", name);
const protocol = contents(repository, "apps/example-vite/src/protocol.ts");

const blocksOf = (name) => blocksIn(`docs/${name}`);

const projectOf = (...pages) =>
  install(
    project(Object.assign({ "src/protocol.ts": protocol }, ...pages.map(blocksOf))),
    "typeferry",
    "unplugin-typeferry",
  );

test("options.md names every option and flag", () => {
  const options = Object.keys(configSchema().properties).filter((name) => name !== "$schema");
  for (const name of options) expect(page("options.md")).toContain(`| \`${name}\` |`);
  for (const name of Object.keys(flags)) expect(page("options.md")).toContain(`\`--${name}\``);
});

test("the examples of options.md and ci.md run", () => {
  const cwd = projectOf("options.md");
  expect(shell(blocksOf("options.md").sh, cwd)).toMatchObject({ status: 0, stderr: "" });
  expect(contents(cwd, "models.py")).toContain("pydantic");
  expect(run(process.execPath, ["library.mjs"], { cwd }).stdout).toContain("class Order");

  expect(runCli([], { cwd }).status).toBe(0);
  expect(JSON.parse(contents(cwd, "order.schema.json")).required).toEqual(["id", "status"]);
  const { sh, stale } = blocksOf("ci.md");
  expect(shell(sh.replace("npx ", ""), cwd).status).toBe(0);
  writeFiles(cwd, { "src/protocol.ts": protocol.replace("id: string", "id: number") });
  const result = shell(sh.replace("npx ", ""), cwd);
  const loosely = (text) => text.replace(/line \d+| +$/gm, "");
  expect(loosely(result.stderr)).toContain(loosely(stale));
  expect(result.status).toBe(1);
});

test("the example of emitters.md gives what the page shows", () => {
  const cwd = projectOf("emitters.md");
  expect(runCli(["--config", "outline.config.mjs", "--check"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(runCli(["--config", "pages.config.mjs"], { cwd }).status).toBe(0);
  expect(contents(cwd, "manual/types/Order.md")).toBe("One checkout.\n");
});

test("the examples of plugin.md build", () => {
  const cwd = projectOf("plugin.md");
  const vite = join(repository, "tests/node_modules/vite/bin/vite.js");
  expect(run(process.execPath, [vite, "build", "--ssr", "src/main.js"], { cwd }).status).toBe(0);
  const { stdout } = run(process.execPath, ["dist/main.mjs"], { cwd });
  expect(stdout).toBe(`One checkout. ${contents(cwd, "client/protocol.py")}\n`);
  expect(Object.keys(JSON.parse(contents(cwd, "dist/protocol.json")))).toEqual(["Order"]);
});

test("the turbo task of ci.md keeps its hash until a sibling's types change", () => {
  const { packageManager } = JSON.parse(contents(repository, "package.json"));
  const scripts = { types: "typeferry" };
  const cwd = project({
    "package.json": JSON.stringify({ name: "shop", packageManager }),
    "pnpm-workspace.yaml": "packages: [app, shared]",
    "turbo.json": blocksOf("ci.md")["turbo.json"],
    "shared/package.json": '{ "name": "shared" }',
    "shared/src/index.ts": "export type First = 1;",
    "app/package.json": JSON.stringify({
      name: "app",
      scripts,
      dependencies: { shared: "workspace:*" },
    }),
    "app/src/index.ts": 'export * from "../../shared/src/index";',
    "app/typeferry.config.json": '{ "inputs": ["src"], "outputs": [{ "file": "client/app.py" }] }',
  });
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
  const turbo = join(repository, "node_modules/turbo/bin/turbo");
  const hash = () =>
    JSON.parse(
      run(process.execPath, [turbo, "run", "types", "--dry=json"], { cwd, env }).stdout,
    ).tasks.find(({ taskId }) => taskId === "app#types").hash;
  const first = hash();
  expect(runCli([], { cwd: join(cwd, "app") }).status).toBe(0);
  expect(hash()).toBe(first);
  writeFiles(cwd, { "shared/src/index.ts": "export type Second = 2;" });
  expect(hash()).not.toBe(first);
});
