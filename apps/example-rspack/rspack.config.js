import typeferry from "unplugin-typeferry/rspack";

export default {
  mode: "production",
  entry: "./src/main.js",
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
