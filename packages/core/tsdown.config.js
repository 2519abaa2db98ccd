import { library } from "../../tsdown.base.js";

const FINDER = /[\\/]typescript[\\/]lib[\\/]getExePath\.js$/;
const INSTALLED = `url.pathToFileURL(path.join(
  module.createRequire(import.meta.url).resolve("typescript/package.json"), "../lib/getExePath.js"))`;

/** The client finds the native compiler from its own place, which bundling would change. */
const findInstalledCompiler = {
  name: "find-installed-compiler",
  transform: {
    filter: { id: FINDER },
    handler(code) {
      const changed = code.replace("fileURLToPath(import.meta.url)", `fileURLToPath(${INSTALLED})`);
      if (changed === code) throw new Error("TypeScript now finds its executable in another way.");
      // Without it the client falls back on `require.resolve`, which both of our formats have.
      return changed.replaceAll("import.meta.resolve", "undefined");
    },
  },
};

// Loading the compiler's client from its 80 modules takes longer than converting a small file.
export default {
  ...library,
  deps: { alwaysBundle: [/^typescript\//], onlyBundle: ["typescript"] },
  plugins: [findInstalledCompiler],
  banner: {
    js: "/*! Includes the API client of TypeScript, (c) Microsoft Corporation, Apache-2.0. */",
  },
};
