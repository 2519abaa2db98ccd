import typeferry from "unplugin-typeferry/rollup";

export default {
  input: "src/main.js",
  output: { dir: "dist" },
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
