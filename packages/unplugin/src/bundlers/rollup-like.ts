import type { Options } from "@typeferry/pipeline";
import type { Plugin, PluginContext } from "rollup";
import { Context, hasOptions, joined, NAME } from "../context.ts";
import type { Outcome } from "../engine.ts";
import { Doorbell } from "./doorbell.ts";
import { loadHook, raise, resolveHook } from "./rollup-hooks.ts";

/** The plugin for Rollup, for Rolldown, and for Vite's builds. */
export function rollupLike(options: Options, rootOf?: () => string): Plugin {
  let context: Context;
  let outcomes: Outcome[] = [];
  let assets: ReadonlyMap<string, string> | undefined;
  let builds = 0;
  const warned = new Set<string>();
  const doorbell = new Doorbell();

  const report = (bundler: PluginContext, outcome: Outcome): void => {
    outcomes.push(outcome);
    if (bundler.meta.watchMode) {
      for (const file of outcome.dependencies.files) bundler.addWatchFile(file);
      bundler.addWatchFile(doorbell.file);
      void context.follow(outcomes, () => doorbell.ringSoon());
    }
    raise(bundler, outcome, warned);
  };

  return {
    name: NAME,
    async buildStart(input) {
      context ??= new Context(options, rootOf?.() ?? (input as { cwd?: string }).cwd ?? ".");
      doorbell.cancel();
      builds++;
      outcomes = [];
      warned.clear();
      const outputs = await context.outputs();
      assets = outputs?.assets;
      if (outputs?.errors.length && !this.meta.watchMode) await context.close();
      if (outputs) report(this, outputs);
    },
    resolveId: resolveHook(),
    load: loadHook(async (bundler, request) => {
      const module = await context.module(request);
      report(bundler, module);
      return module.code;
    }),
    async buildEnd() {
      builds = Math.max(0, builds - 1);
      if (builds === 0 && !this.meta.watchMode) await context?.close();
    },
    async closeWatcher() {
      await context?.close();
      doorbell.remove();
    },
    ...(hasOptions(options) && {
      // Last, because Vite takes the assets out of a server build.
      generateBundle: {
        order: "post",
        handler() {
          for (const [fileName, source] of assets ?? []) {
            this.emitFile({ type: "asset", fileName, source });
          }
        },
      },
      async writeBundle() {
        const errors = await context.restore();
        if (errors.length > 0) this.error(joined(errors));
      },
    }),
  };
}
