import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { python, run, runCli } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";

/** Runs a page's first command on its first TypeScript example. */
function follow(page) {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  const block = (language) => text.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const cwd = project({ "orders.ts": block("ts") });
  const { stdout, stderr } = runCli(block("sh").trim().split(" ").slice(1), { cwd });
  expect(stderr).not.toMatch(/warning|error/);
  return { block, cwd, stdout };
}

test("the example of validation prints what the page says", () => {
  const { block, cwd } = follow("validation.md");
  const { stdout, stderr } = run(python, ["-c", block("python")], { cwd });
  expect(stdout.replaceAll("\r\n", "\n") + stderr).toBe(block("text"));
});

test("the example of a schema is what the command writes", () => {
  const { block, stdout } = follow("schema.md");
  expect(JSON.parse(stdout)).toEqual(JSON.parse(block("json")));
});
