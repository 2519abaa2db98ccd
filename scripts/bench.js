// `npm run bench` sets up, then runs apps/bench with the same arguments.
import { run, setUpNode, setUpPython } from "./setup.js";

setUpNode();
setUpPython();
run(process.execPath, ["apps/bench/src/main.js", ...process.argv.slice(2)]);
