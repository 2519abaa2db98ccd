// Each of these builds the workspace from its source.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { project } from "../support/project.ts";
import { blocksIn } from "../support/running.ts";
import { commitWorkingTree, pipAlone, succeed } from "./installing.ts";
import { emptyProject, runMainJob } from "./main-job.ts";

const remote = project();
const url = `file://localhost${pathToFileURL(remote).pathname}`;
beforeAll(() => void commitWorkingTree(remote));

test("the git URL installs with npm", { timeout: 480_000 }, () => {
  const cwd = emptyProject();
  succeed(cwd, "npm", "install", "--prefer-offline", `git+${pathToFileURL(remote)}`);
  runMainJob(cwd, "typeferry-monorepo", "typeferry-monorepo");
});

const { npm, pip, generate, call, printed, ...files } = blocksIn("docs/getting-started.md");

test("the first page works word for word with npm", { timeout: 600_000 }, () => {
  const inFolder = Object.entries(files).map(([name, text]) => [`shop/${name}`, text]);
  const cwd = join(project(Object.fromEntries(inFolder)), "shop");
  succeed(cwd, "sh", "-ec", npm.replace("URL", url) + generate);
  expect(succeed(cwd, "sh", "-ec", call)).toBe(printed);
});

test("the first page works word for word with pip alone", { timeout: 600_000 }, () => {
  const script = pip.replace("URL", url) + generate.replace("npx ", "") + call;
  expect(pipAlone(files)(script).slice(-printed.length)).toBe(printed);
});
