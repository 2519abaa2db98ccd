import type { Options } from "@typeferry/pipeline";
import type { Plugin } from "esbuild";
import { setUpEsbuild } from "./bundlers/esbuild.ts";
import { NAME } from "./context.ts";

/** The Typeferry plugin for esbuild. */
export default function typeferry(options: Options = {}): Plugin {
  return { name: NAME, setup: (build) => setUpEsbuild(build, options) };
}
