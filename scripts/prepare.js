// Runs when this repository is installed from a git URL. It builds the command, the library and
// the plugin into dist/, which is all that the root package ships.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { root, setUpNode } from "./setup.js";
import { closureOf, packages, stage } from "./stage.js";

// pnpm runs `prepare` on every install in a checkout, our own set-up included. For a git URL it
// runs `prepack` as well, which npm does not.
const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
if (event === "prepack" || !agent?.startsWith("pnpm")) {
  setUpNode({ packagesOnly: true });
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  const tops = [...packages.values()].filter(({ manifest }) => !manifest.name.startsWith("@"));
  for (const top of tops) stage(top, join(dist, top.manifest.name));
  for (const each of closureOf(tops).own)
    stage(each, join(dist, "node_modules", each.manifest.name));
}
