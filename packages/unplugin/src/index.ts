import type { Options } from "@typeferry/pipeline";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import { setUpEsbuild } from "./bundlers/esbuild.ts";
import { rollupLike } from "./bundlers/rollup-like.ts";
import { vitePlugins } from "./bundlers/vite.ts";
import { applyWebpackLike } from "./bundlers/webpack-like.ts";
import { NAME } from "./context.ts";

/** The plugin for every bundler, for frameworks that choose one at run time. */
const typeferry: UnpluginInstance<Options | undefined> = createUnplugin(
  (options: Options | undefined = {}, { framework }): UnpluginOptions | UnpluginOptions[] => {
    if (framework === "vite") return vitePlugins(options).map((vite) => ({ name: NAME, vite }));
    const rollup = rollupLike(options);
    return {
      name: NAME,
      rollup,
      rolldown: rollup as UnpluginOptions["rolldown"],
      esbuild: { setup: (build) => setUpEsbuild(build, options) },
      webpack: (compiler) => applyWebpackLike(compiler, options),
      rspack: (compiler) => applyWebpackLike(compiler as never, options),
    };
  },
);

export default typeferry;
