import type { Options } from "@typeferry/pipeline";
import type { Plugin } from "rollup";
import { rollupLike } from "./bundlers/rollup-like.ts";

/** The Typeferry plugin for Rollup. */
export default function typeferry(options: Options = {}): Plugin {
  return rollupLike(options);
}
