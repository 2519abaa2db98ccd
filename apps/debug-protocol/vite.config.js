import typeferry from "unplugin-typeferry/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [
    typeferry({
      inputs: ["node_modules/@vscode/debugprotocol/lib/debugProtocol.d.ts"],
      outputs: [
        { format: "json", asset: "debug_protocol.json" },
        { format: "python", asset: "debug_protocol.py" },
      ],
    }),
  ],
  build: { lib: { entry: "main.js", formats: ["es"] } },
});
