#!/usr/bin/env node
// Node 20 optimizes code so early that on few cores it slows a run down. This comes first, because
// compiled code that is cached is valid only under the same flags.
if (process.versions.v8.startsWith("11."))
  require("node:v8").setFlagsFromString("--interrupt-budget=600000");

require("../dist/command/load-cached.cjs")
  .loadCached(require.resolve("../dist/command/main.cjs"))
  .main(process.argv.slice(2))
  .then((status) => {
    process.exitCode ||= status;
  });
