import type { Options } from "@typeferry/pipeline";
import type { Plugin } from "rolldown";
import { rollupLike } from "./bundlers/rollup-like.ts";

/** The Typeferry plugin for Rolldown. */
export default function typeferry(options: Options = {}): Plugin {
  return rollupLike(options) as Plugin;
}
