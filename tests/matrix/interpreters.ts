import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { run, runPython } from "../support/processes.ts";
import { repository } from "../support/project.ts";

const isWindows = process.platform === "win32";
const PYODIDE_PACKAGES = { "3.14": "pyodide", "3.15": "pyodide-next" };

function succeed(command, args, options) {
  const result = run(command, args, options);
  if (result.status !== 0) throw new Error(`${command} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** The command of an installed Python of this version, from pyenv or the PATH. */
function findNative(version) {
  const folder = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  const inPyenv = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.startsWith(`${version}.`))
    .map((name) => join(folder, name, isWindows ? "python.exe" : "bin/python"));
  return [...inPyenv, `python${version}`].find((command) => {
    const { stdout } = spawnSync(command, ["--version"], { encoding: "utf8" });
    return stdout?.startsWith(`Python ${version}.`);
  });
}

/** 3.9 gets the oldest Pydantic that the output asks for, and later Pythons the pinned one. */
function requirementsFor(minor) {
  if (minor < 9) return ["typing_extensions"];
  const pinned = /^pydantic==.*$/m.exec(
    readFileSync(join(repository, "requirements-dev.txt"), "utf8"),
  );
  return [minor === 9 ? "pydantic==2.12.0" : pinned[0]];
}

function environmentFor(version, command) {
  const folder = join(repository, ".venvs", version);
  const interpreter = join(folder, isWindows ? "Scripts/python.exe" : "bin/python");
  const requirements = requirementsFor(Number(version.slice(2)));
  const stamp = join(folder, "installed.txt");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== requirements.join()) {
    succeed(command, ["-m", "venv", "--clear", folder]);
    succeed(interpreter, ["-m", "pip", "install", "--quiet", ...requirements]);
    writeFileSync(stamp, requirements.join());
  }
  return interpreter;
}

/**
 * Ways to run a script on this version: `bare` with the standard library alone, and `equipped`
 * with packages, which Pyodide lacks. Undefined if the machine has no such Python.
 */
export function findInterpreter(version) {
  const command = findNative(version);
  if (command) {
    const withoutPackages =
      "import sys; sys.path = [p for p in sys.path if '-packages' not in p]\n";
    return {
      bare: (script, { cwd }) => runPython(withoutPackages + script, { cwd, interpreter: command }),
      equipped: (script, { cwd }) =>
        runPython(script, { cwd, interpreter: environmentFor(version, command) }),
    };
  }
  const name = PYODIDE_PACKAGES[version];
  if (!name) return undefined;
  const host = join(repository, "tests/matrix/pyodide-host.js");
  const runtime = join(repository, "packages/python-runtime");
  return {
    bare: (input, { cwd }) => succeed(process.execPath, [host, name, runtime], { cwd, input }),
  };
}
