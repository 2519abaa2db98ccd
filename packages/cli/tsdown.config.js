import { library } from "../../tsdown.base.js";

/** The command holds our other packages, so that Node resolves no modules and V8 can cache its code. */
export const command = {
  ...library,
  entry: ["src/main.ts", "src/load-cached.ts"],
  outDir: "dist/command",
  format: ["cjs"],
  dts: false,
  deps: { alwaysBundle: [/^@typeferry\//], onlyBundle: false },
  outputOptions: { dynamicImportInCjs: false, comments: { jsdoc: false } },
};

export default [library, command];
