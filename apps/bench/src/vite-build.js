// One Vite build of the project at argv[2], with the plugin if argv[3] says so.
import { build } from "vite";

const [root, withPlugin] = process.argv.slice(2);
const plugins = withPlugin ? [(await import("unplugin-typeferry/vite")).default()] : [];
await build({
  root,
  plugins,
  configFile: false,
  logLevel: "error",
  build: { write: false, lib: { entry: "main.js", formats: ["es"] } },
});
