import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { repository } from "./project.ts";

export const python = join(
  repository,
  process.platform === "win32" ? ".venv/Scripts/python.exe" : ".venv/bin/python",
);
export const cli = join(repository, "packages/cli/bin/typeferry.cjs");

/** Runs a program to its end, and gives `{ status, stdout, stderr }`. */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (result.error) throw result.error;
  return result;
}

export const runCli = (args, options) => run(process.execPath, [cli, ...args], options);

/** Runs a script with the validator importable, and gives what it prints. Throws if it fails. */
export function runPython(script, { interpreter = python, ...options } = {}) {
  const PYTHONPATH = join(repository, "packages/python-runtime");
  const env = { ...process.env, PYTHONPATH, PYTHONUTF8: "1", PYTHONDONTWRITEBYTECODE: "1" };
  const result = run(interpreter, ["-c", script], { env, ...options });
  if (result.status !== 0) throw new Error(`Python failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}
