import type { RspackPluginInstance } from "@rspack/core";
import type { Options } from "@typeferry/pipeline";
import { applyWebpackLike } from "./bundlers/webpack-like.ts";

/** The Typeferry plugin for Rspack. */
export default function typeferry(options: Options = {}): RspackPluginInstance {
  return { apply: (compiler) => applyWebpackLike(compiler as never, options) };
}
