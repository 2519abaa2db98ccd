// `node scripts/stage-command.js FOLDER` builds the command and lays it out with all that it needs.
// pip runs this when it builds typeferry-cli from the source.
import { resolve } from "node:path";
import { fail, setUpNode } from "./setup.js";
import { stageCommand } from "./stage.js";

const folder = process.argv[2] ?? fail("Name the folder to write.");
setUpNode({ packagesOnly: true });
stageCommand(resolve(folder));
