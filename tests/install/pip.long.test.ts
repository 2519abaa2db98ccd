// Each of these builds the workspace from its source, with the Node that pip brings.
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { python } from "../support/processes.ts";
import { project } from "../support/project.ts";
import { blocksIn } from "../support/running.ts";
import { commitWorkingTree, pipAlone, runPipJob, succeed } from "./installing.ts";

const blocks = blocksIn("docs/pip.md");
const remote = project();
const timeout = 600_000;
beforeAll(() => void commitWorkingTree(remote));

test("pip alone installs the command from the git URL", { timeout }, () => {
  const sh = pipAlone();
  const url = `file://localhost${pathToFileURL(remote).pathname}`;
  sh(blocks.git.replace("URL", url));
  runPipJob(sh);
  expect(sh("pip freeze")).toContain(`typeferry-cli @ git+${url}@`);
});

test("the pre-commit hooks write the outputs, and refuse stale ones", { timeout }, () => {
  const commit = succeed(remote, "git", "rev-parse", "HEAD").trim();
  const config = blocks[".pre-commit-config.yaml"].replace("URL", remote).replace("COMMIT", commit);
  const sh = pipAlone({ ".pre-commit-config.yaml": `${config}      - id: typeferry-check\n` });
  const hook = (id) => sh(`"${python}" -m pre_commit run ${id} || true`);
  sh("git init --quiet && git add .");
  expect(hook("typeferry-check")).toMatch(/Failed.*stale-output/s);
  expect(hook("typeferry")).toContain("Passed");
  sh("git add . && echo 'export type Added = 1;' >> src/protocol.ts && git add src");
  expect(hook("typeferry")).toContain("files were modified by this hook");
  sh("grep Added client/protocol.py && git add .");
  expect(hook("typeferry-check")).toContain("Passed");
});
