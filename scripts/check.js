// `npm run check`: the linters on all code, and the type checkers on source.
import { run, setUpNode, setUpPython } from "./setup.js";

setUpNode();
const python = setUpPython();
run("biome", ["ci", "--error-on-warnings", "."]);
run("knip", []);
run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
run(python, ["-m", "ruff", "check", "."]);
run(python, ["-m", "ruff", "format", "--check", "."]);
run(python, ["-m", "mypy", "--strict", "typeferry"], { cwd: "packages/python-runtime" });
