import typeferry from "unplugin-typeferry/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [
    typeferry({
      inputs: ["src/protocol.ts"],
      outputs: [
        { format: "python", file: "out/protocol.py" },
        { format: "json", asset: "protocol.json" },
      ],
    }),
  ],
});
