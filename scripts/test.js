// `npm test` sets up, then runs every test that needs one Python. Arguments go to vitest alone.
// `npm run test:matrix` runs those that import each target's output in its own interpreter.
// `npm run test:long` runs the files named `*.long.test.ts`, which are too slow for CI.
import {
  findPython,
  run,
  setUpChromium,
  setUpNode,
  setUpPython,
  setUpToolchains,
} from "./setup.js";

const args = process.argv.slice(2);
findPython();
setUpNode();
const python = setUpPython();
if (args[0] === "--matrix") {
  run("vitest", ["run", "tests/matrix"], { env: { TYPEFERRY_MATRIX: "1" } });
} else if (args[0] === "--long") {
  setUpToolchains();
  run("vitest", ["run", ...args.slice(1)], { env: { TYPEFERRY_LONG: "1" } });
} else {
  const CHROMIUM = setUpChromium();
  if (args.length === 0) run(python, ["-m", "pytest", "-q"], { cwd: "packages/python-runtime" });
  run("vitest", ["run", ...args], { env: CHROMIUM ? { CHROMIUM } : {} });
}
