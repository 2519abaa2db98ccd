// `npm run pack [-- FOLDER]` writes a tarball of each package, and the two Python wheels, to out/.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { root, run, setUpNode, setUpPython } from "./setup.js";
import { closureOf, packages, stage, stageCommand } from "./stage.js";

const out = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? ".", process.argv[2])
  : join(root, "out");
setUpNode();
const python = setUpPython();
mkdirSync(out, { recursive: true });
const staging = mkdtempSync(join(tmpdir(), "typeferry-pack-"));
process.on("exit", () => rmSync(staging, { recursive: true, force: true }));

// Each tarball carries the packages of ours that it needs, so any one of them installs alone.
const folders = [...packages.values()].map((top, index) => {
  const { own, thirdParty } = closureOf([top]);
  const bundled = Object.fromEntries(own.map(({ manifest }) => [manifest.name, manifest.version]));
  const target = join(staging, String(index));
  stage(top, target, {
    dependencies: { ...bundled, ...thirdParty },
    bundleDependencies: Object.keys(bundled),
  });
  for (const each of own) stage(each, join(target, "node_modules", each.manifest.name));
  return target;
});
run("npm", ["pack", "--loglevel=error", "--pack-destination", out, ...folders], { cwd: staging });

const command = join(staging, "command");
stageCommand(command);
const wheel = ["-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", out];
run(python, [...wheel, "./packages/python-runtime", "."], {
  env: { TYPEFERRY_STAGED_COMMAND: command },
});
console.log(`The tarballs and the wheels are in ${out}`);
