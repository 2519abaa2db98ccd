#!/usr/bin/env node
require("../dist/command/load-cached.cjs")
  .loadCached(require.resolve("../dist/command/main.cjs"))
  .main(process.argv.slice(2))
  .then((status) => {
    process.exitCode ||= status;
  });
