import { join } from "node:path";
import { expect } from "vitest";
import { runCli } from "../../../tests/support/processes.ts";
import { project, repository } from "../../../tests/support/project.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import { loadPackage } from "./samples.ts";

/** Writes an installed SDK as a package, which must load and pass ruff, mypy and pyright. */
export function expectSoundPackage(entry, format) {
  const folder = project();
  const args = [join("node_modules", entry), "-f", format, "-o", `${join(folder, "sdk")}/`];
  const { status, stderr } = runCli(args, { cwd: join(repository, "apps/bench") });
  expect(status, stderr.slice(-4000)).toBe(0);
  expect(loadPackage(folder, "sdk", 3).classes).toBeGreaterThan(100);
  expectRuffToPass(folder, "3.11");
  expect(mypy(folder, "3.11")).toEqual([]);
  expect(pyright(folder, "3.11")).toEqual([]);
}
