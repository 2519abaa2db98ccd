// Runs the Python on standard input in Pyodide, with the working directory and one more importable.
import { readFileSync } from "node:fs";

const [name, library] = process.argv.slice(2);
const script = readFileSync(0, "utf8");
const { loadPyodide } = await import(name);
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/project", process.cwd());
pyodide.mountNodeFS("/library", library);
try {
  pyodide.runPython(`
import os, sys
sys.dont_write_bytecode = True
sys.path.append("/library")
os.chdir("/project")`);
  pyodide.runPython(script);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
