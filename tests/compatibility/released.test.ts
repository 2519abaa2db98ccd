import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { install } from "../plugin/bundlers.ts";
import { python, run, runCli, runPython } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { contents } from "../support/running.ts";

const fixtures = join(repository, "tests/compatibility/fixtures");
const released = join(fixtures, "released");
const textOf = (...path) => contents(...path).replaceAll("\r", "");

function usersProject() {
  const folder = install(project(), "typeferry");
  cpSync(join(fixtures, "project"), folder, { recursive: true });
  return folder;
}

/** What the program prints, with the modules in `folder` and whatever else is in `paths`. */
function printedWith(folder, ...paths) {
  const env = { ...process.env, PYTHONPATH: [folder, ...paths].join(delimiter) };
  const program = join(fixtures, "project/program.py");
  const { stdout, stderr } = run(python, ["-B", program], { cwd: folder, env });
  return stdout.replaceAll("\r", "") + stderr;
}

function exportsIn(cwd) {
  const script = `import shop, models
print(*(f"{each.__name__}.{name}" for each in (shop, models) for name in each.__all__))`;
  return runPython(script, { cwd }).trim().split(" ");
}

test("the released modules run on today's runtime", () => {
  const runtime = join(repository, "packages/python-runtime");
  expect(printedWith(released, runtime)).toBe(textOf(released, "printed.txt"));
});

const ways = {
  "the command, with the config file": (cwd) => runCli([], { cwd }),
  "the library, from the stored model": (cwd) => {
    cpSync(join(released, "model.json"), join(cwd, "stored.json"));
    const result = run(process.execPath, ["build.mjs", "stored.json"], { cwd });
    expect(result.stdout).toBe("true written\n");
    return result;
  },
};

test.each(Object.keys(ways))("%s, gives the program and the emitter what it gave", (way) => {
  const cwd = usersProject();
  const client = join(cwd, "client");
  const { status, stderr } = ways[way](cwd);
  expect(status, stderr).toBe(0);
  expect(stderr.match(/(?:warning|error) [\w-]+:/g)).toEqual(["warning has-methods:"]);

  expect(existsSync(join(client, "typeferry/__init__.py"))).toBe(true);
  expect(printedWith(client)).toBe(textOf(released, "printed.txt"));
  const today = exportsIn(client);
  expect(exportsIn(released).filter((name) => !today.includes(name))).toEqual([]);
  expect(textOf(client, "outline.txt")).toBe(textOf(released, "outline.txt"));
  expect(JSON.parse(textOf(client, "shop.json"))).toEqual(
    JSON.parse(textOf(released, "shop.json")),
  );
});
