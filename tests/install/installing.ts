import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { python, run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { blocksIn } from "../support/running.ts";

/** Nothing of the run that started the tests may steer a user's package manager. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix))|INIT_CWD|NODE_PATH)/.test(
        name,
      ),
  ),
);

function succeedWith(options, command, args) {
  const { status, stdout, stderr } = run(command, args, options);
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const succeed = (cwd, command, ...args) => succeedWith({ cwd, env }, command, args);

/** Makes `remote` a repository of the working tree, so that what is not yet committed is tested too. */
export function commitWorkingTree(remote) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of succeed(repository, "git", ...listing).split("\0")) {
    if (file && existsSync(join(repository, file)))
      cpSync(join(repository, file), join(remote, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  succeed(remote, "git", "init", "--quiet");
  succeed(remote, "git", "add", ".");
  succeed(remote, "git", ...author, "commit", "--quiet", "-m", "All");
  return remote;
}

/** A shell in a new project, with a fresh virtual environment and every program but those of Node. */
export function pipAlone(files = {}) {
  const [programs, venv] = [project(), project()];
  const linked = new Set();
  for (const folder of env.PATH.split(delimiter).filter((each) => !each.includes("node_modules"))) {
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      if (linked.has(name) || /^(node|nodejs|npm|npx|pnpm|yarn|corepack|typeferry)$/.test(name))
        continue;
      symlinkSync(join(folder, name), join(programs, name));
      linked.add(name);
    }
  }
  succeed(venv, python, "-m", "venv", ".");
  const cwd = project({
    "pyproject.toml": blocksIn("docs/options.md")["pyproject.toml"],
    "src/protocol.ts":
      'import type { Props } from "./Card.vue"; export interface Order { /** @pattern ^o-\\d+$ */ id: string; note?: Partial<Props> }',
    "src/Card.vue": '<script lang="ts">export interface Props { a: 1 }</script>',
    ...files,
  });
  const PATH = join(venv, "bin") + delimiter + programs;
  const quick = { PIP_COMPILE: "0", PIP_DISABLE_PIP_VERSION_CHECK: "1" };
  const own = { ...env, ...quick, PATH, PRE_COMMIT_HOME: join(venv, "hooks") };
  const sh = (script) => succeedWith({ cwd, env: own }, "sh", ["-ec", script]);
  expect(sh("command -v node || echo none")).toBe("none\n");
  return sh;
}

/** The command in both spellings, the validator, and the functions of the replaced tools. */
export function runPipJob(sh) {
  sh("typeferry && python -m typeferry --check");
  expect(sh("python -m typeferry absent.ts 2>&1 || echo $?")).toMatch(/missing-input.*\n1\n$/s);
  const printed = sh(`python - <<'END'
import json
from typeferry import compile_src, is_valid, transform
print(list(json.loads(transform("interface A { b: string }"))), "class A(" in compile_src("interface A { b: string }")[0])
END
typeferry src -o orders.py --python-version 3.11
python - <<'END'
from orders import Order
from typeferry import is_valid
print([is_valid(each, Order) for each in ({"id": "o-1"}, {"id": "x"}, {"id": "o-1", "note": {"a": 2}})])
END`);
  expect(printed).toBe("['A'] True\n[True, False, False]\n");
}
