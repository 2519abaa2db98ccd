import type { Options } from "@typeferry/pipeline";
import type { WebpackPluginInstance } from "webpack";
import { applyWebpackLike } from "./bundlers/webpack-like.ts";

/** The Typeferry plugin for webpack. */
export default function typeferry(options: Options = {}): WebpackPluginInstance {
  return { apply: (compiler) => applyWebpackLike(compiler, options) };
}
