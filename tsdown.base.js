/** How every public package is built: for `import` and for `require`, with types. */
export const library = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "node",
  target: "node20.19",
  dts: true,
  logLevel: "warn",
  checks: { pluginTimings: false, legacyCjs: false },
};
