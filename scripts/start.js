// `npm start` converts a real protocol through a Vite build. `npm start -- ARGS` runs the CLI.
import { join } from "node:path";
import { findPython, root, run, setUpNode } from "./setup.js";

const args = process.argv.slice(2);
if (args.length > 0) {
  setUpNode();
  const cwd = process.env.INIT_CWD ?? process.cwd();
  run(process.execPath, [join(root, "packages/cli/bin/typeferry.cjs"), ...args], { cwd });
} else {
  const python = findPython();
  setUpNode();
  const cwd = join(root, "apps/debug-protocol");
  run(process.execPath, ["node_modules/vite/bin/vite.js", "build"], { cwd });
  run(python, ["-B", "report.py"], { cwd });
}
