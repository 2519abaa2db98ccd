// The lowest version of each peer range builds.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { bundlers, complete, driver, installCopy, runBundle, setup } from "./bundlers.ts";
import { expectPython, installTools, protocol } from "./toolchains.ts";

const { peerDependencies } = JSON.parse(contents(repository, "packages/unplugin/package.json"));

const configure = `if (bundler === "vite") config.build.rollupOptions = config.build.rolldownOptions;
  // It came in webpack 5.20.
  if (bundler === "webpack") delete config.output.clean;`;

test.for(bundlers)("the oldest %s that we declare builds", async (bundler) => {
  const name = bundler === "rspack" ? "@rspack/core" : bundler;
  const outputs = [{ file: "client/protocol.py" }, { asset: "protocol.json" }];
  const cwd = project({
    ...protocol("first"),
    "src/main.js": `import { Order } from "./protocol.ts?interfaces";
      console.log(JSON.stringify(Object.keys(Order)));`,
    "setup.mjs": setup({ inputs: ["src/protocol.ts"], outputs, dts: true }, configure),
  });
  installTools(cwd, `${name}=oldest-${bundler}`);
  installCopy(cwd, "unplugin-typeferry");
  const { version } = JSON.parse(contents(cwd, "node_modules", name, "package.json"));
  expect(`>=${version}`.replace(/(\.0)+$/, "")).toBe(peerDependencies[name]);

  cpSync(driver, join(cwd, "driver.mjs"));
  // That webpack hashes with MD4.
  const args = ["--openssl-legacy-provider", "driver.mjs", bundler];
  const { status, log } = await complete(args, { cwd });
  expect([status, log]).toEqual([0, expect.stringContaining("build done")]);
  expect(runBundle(cwd)).toEqual(["description", "first"]);
  expect(contents(cwd, "dist/protocol.json")).toContain("first");
  expectPython(cwd, "first");
});
