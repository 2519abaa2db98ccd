// `npm run bench -- NAME...` runs those of the suites below. With no names it runs all.
import { cpus } from "node:os";

const SUITES = {
  peers: () => import("./peers.js"),
  sdks: () => import("./sdks.js"),
  watch: () => import("./watch.js"),
  plugin: () => import("./plugin.js"),
  scale: () => import("./scale.js"),
  diff: () => import("./diff.js"),
  models: () => import("./models.js"),
  validation: () => import("./validation.js"),
  rpc: () => import("./rpc.js"),
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in SUITES));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from ${Object.keys(SUITES).join(", ")}.`,
  );
  process.exit(2);
}
console.log(`${cpus().length} cores, ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
for (const [name, load] of Object.entries(SUITES)) {
  if (wanted.length === 0 || wanted.includes(name)) await (await load()).run();
}
