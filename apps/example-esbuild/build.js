import { build, context } from "esbuild";
import typeferry from "unplugin-typeferry/esbuild";

const config = {
  entryPoints: ["src/main.js"],
  bundle: true,
  outdir: "dist",
  logLevel: "info",
  plugins: [
    typeferry({
      inputs: ["src/protocol.ts"],
      outputs: [
        { format: "python", file: "out/protocol.py" },
        { format: "json", asset: "protocol.json" },
      ],
    }),
  ],
};

if (process.argv.includes("--watch")) await (await context(config)).watch();
else await build(config);
