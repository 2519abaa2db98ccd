import type { NextConfig } from "next";
import { withTypeferry } from "unplugin-typeferry/next";

const config: NextConfig = { reactStrictMode: true };

export default withTypeferry({
  inputs: ["src/protocol.ts"],
  outputs: [{ format: "python", file: "out/protocol.py" }],
  dts: true,
})(config);
