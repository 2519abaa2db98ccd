import type { Options } from "@typeferry/pipeline";
import type { Plugin } from "vite";
import { vitePlugins } from "./bundlers/vite.ts";

/** The Typeferry plugin for Vite. */
export default function typeferry(options: Options = {}): Plugin[] {
  return vitePlugins(options);
}
