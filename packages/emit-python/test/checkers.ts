import { basename, join } from "node:path";
import { expect } from "vitest";
import { python, run } from "../../../tests/support/processes.ts";
import { project, repository } from "../../../tests/support/project.ts";

const pyrightCommand = join(repository, "tests/node_modules/pyright/index.js");
const mypyCache = project();

/** Runs `ruff check` and `ruff format --check` with ruff's default settings. */
export function expectRuffToPass(cwd, version, commands = ["check", "format"]) {
  const settings = ["--isolated", "--no-cache", `--target-version=py${version.replace(".", "")}`];
  for (const command of commands) {
    const flag = command === "check" ? "--output-format=concise" : "--diff";
    const result = run(python, ["-m", "ruff", command, flag, ...settings, "."], { cwd });
    expect(result.status, `${version}: ${result.stdout.slice(0, 4000)}${result.stderr}`).toBe(0);
  }
}

/** What `mypy --strict` finds, as `file:line: message`. It checks for no Python before 3.10. */
export function mypy(cwd, version) {
  const oldest = Number(version.slice(2)) < 10 ? "3.10" : version;
  const flags = ["--strict", `--python-version=${oldest}`, `--cache-dir=${mypyCache}`];
  const { stdout, stderr } = run(python, ["-m", "mypy", ...flags, "."], { cwd });
  expect(stdout, stderr).toMatch(/\d+ source files?/);
  return stdout.split("\n").filter((line) => line.includes(": error: "));
}

/** What pyright finds, warnings included, as `file:line: message`. */
export function pyright(cwd, version) {
  const flags = ["--outputjson", "--pythonversion", version, "--pythonpath", python];
  const report = JSON.parse(run(process.execPath, [pyrightCommand, ...flags, "."], { cwd }).stdout);
  expect(report.summary.filesAnalyzed).toBeGreaterThan(0);
  return report.generalDiagnostics.map(
    ({ file, range, message }) => `${basename(file)}:${range.start.line + 1}: ${message}`,
  );
}
