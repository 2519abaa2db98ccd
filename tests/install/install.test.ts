import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { python, run, runPython } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { blocksIn } from "../support/running.ts";
import { commitWorkingTree, env, pipAlone, runPipJob, succeed } from "./installing.ts";
import { emptyProject, runMainJob } from "./main-job.ts";

const tarballs = project();
const remote = project();
const tarball = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => new RegExp(`^${name}-\\d.*tgz$`).test(file)),
  );

beforeAll(() => {
  succeed(repository, process.execPath, "scripts/pack.js", tarballs);
  commitWorkingTree(remote);
});

test.each([
  ["npm", "install"],
  ["pnpm", "add"],
])("the tarballs install with %s", (manager, verb) => {
  const cwd = emptyProject();
  succeed(
    cwd,
    manager,
    verb,
    "--prefer-offline",
    tarball("typeferry"),
    tarball("unplugin-typeferry"),
    tarball("typeferry-walker"),
  );
  runMainJob(cwd, "typeferry", "unplugin-typeferry");
  expect(
    succeed(cwd, process.execPath, "-p", 'typeof new (require("@typeferry/walker"))().run'),
  ).toBe("function\n");
  expect(existsSync(join(cwd, "node_modules/vite"))).toBe(false);
});

test("a platform without the native compiler gets a clear message", () => {
  const cwd = emptyProject();
  succeed(cwd, "npm", "install", "--prefer-offline", tarball("typeferry"));
  rmSync(join(cwd, "node_modules/@typescript"), { recursive: true });
  const { status, stderr } = run(join(cwd, "node_modules/.bin/typeferry"), ["protocol.ts"], {
    cwd,
    env,
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^error no-compiler: The native TypeScript compiler for \w+-\w+ is not available/,
  );
  expect(stderr).not.toContain("    at ");
});

test.each([
  [
    "wheel",
    () =>
      join(
        tarballs,
        readdirSync(tarballs).find((file) => file.endsWith("-any.whl")),
      ),
  ],
  ["git URL", () => `git+${pathToFileURL(remote)}#subdirectory=packages/python-runtime`],
])("pip installs from the %s", (_, source) => {
  const cwd = project();
  succeed(cwd, python, "-m", "pip", "install", "--quiet", "--target", ".", source());
  const script =
    "import typeferry, importlib.metadata as m; print(typeferry.is_valid([1], list[int]), m.version('typeferry'))";
  const { version } = JSON.parse(
    readFileSync(join(repository, "packages/cli/package.json"), "utf8"),
  );
  expect(runPython(script, { cwd, env })).toBe(`True ${version}\n`);
  expect(readdirSync(cwd).sort()).toEqual(["typeferry", `typeferry-${version}.dist-info`]);
  expect(existsSync(join(cwd, "typeferry/py.typed"))).toBe(true);
});

test("pip alone installs the command, on a machine without Node", () => {
  const sh = pipAlone();
  sh(blocksIn("docs/pip.md").wheels.replace("WHEELS", tarballs));
  runPipJob(sh);
});

test("`changeset version` moves all packages together, the Python one too", () => {
  const cwd = project();
  cpSync(remote, cwd, { recursive: true });
  symlinkSync(join(repository, "node_modules"), join(cwd, "node_modules"), "junction");
  writeFiles(cwd, {
    ".changeset/test.md": '---\n"@typeferry/emit-json": major\n---\n\nA change.\n',
  });
  succeed(cwd, join(repository, "node_modules/.bin/changeset"), "version");
  const versionOf = (folder, name) =>
    JSON.parse(readFileSync(join(folder, "packages", name, "package.json"), "utf8")).version;
  const next = `${Number.parseInt(versionOf(remote, "cli"), 10) + 1}.0.0`;
  for (const name of readdirSync(join(cwd, "packages")))
    expect(versionOf(cwd, name), name).toBe(next);
  succeed(cwd, python, "-m", "pip", "wheel", "--quiet", "--no-deps", "./packages/python-runtime");
  expect(readdirSync(cwd)).toContain(`typeferry-${next}-py3-none-any.whl`);
});
