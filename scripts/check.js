// `npm run check`: the linters on all code, and the type checkers on source.
import { run, setUpNode, setUpPython } from "./setup.js";

setUpNode();
const python = setUpPython();
run("biome", ["ci", "--error-on-warnings", "."]);
run("knip", []);
run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
run("tsc", []);
run(python, ["-m", "ruff", "check", "."]);
run(python, ["-m", "ruff", "format", "--check", "."]);
// The demo's client imports generated code, so its own test checks it.
const sources = [
  "packages/python-runtime/typeferry",
  "packages/python-runtime/hatch_build.py",
  "packages/cli/python/typeferry_cli",
  "packages/emit-python/helpers",
  "apps/bench/validation",
  "apps/debug-protocol/report.py",
];
run(python, ["-m", "mypy", "--strict", ...sources]);
// Apart, since two files in one run cannot have one name.
run(python, ["-m", "mypy", "--strict", "packages/cli/python/hatch_build.py"]);
