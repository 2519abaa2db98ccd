import { expect, test } from "vitest";
import { python, run } from "../support/processes.ts";
import { project } from "../support/project.ts";
import { blocksIn, contents, shell } from "../support/running.ts";

test("the first example of rpc.md prints what the page shows", () => {
  const blocks = blocksIn("docs/rpc.md");
  const cwd = project(blocks);
  for (const command of [blocks.sh, blocks.openrpc])
    expect(shell(command, cwd)).toMatchObject({ status: 0, stderr: "" });
  const { stdout, stderr } = run(python, ["client.py"], { cwd });
  expect(stdout.replaceAll("\r", "") + stderr).toBe(blocks.printed);
  expect(JSON.parse(contents(cwd, "openrpc.json")).methods).toHaveLength(2);
});
