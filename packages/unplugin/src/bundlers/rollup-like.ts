import type { Options } from "@typeferry/pipeline";
import type { Plugin, PluginContext } from "rollup";
import { Context, hasOptions, joined, NAME } from "../context.ts";
import type { Outcome } from "../engine.ts";
import { idOf, type ModuleRequest, parseRequest, QUERY } from "../query.ts";
import { Doorbell } from "./doorbell.ts";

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
      const followed = outcomes.map(({ dependencies }) => ({ dependencies }));
      void context.follow(followed, () => doorbell.ringSoon());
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
    }),
  };
}

/** Gives the bundler each warning once, then stops it if there are errors. */
export function raise(bundler: PluginContext, outcome: Outcome, warned: Set<string>): void {
  for (const { text, diagnostic } of outcome.warnings) {
    if (!warned.has(text)) bundler.warn({ message: text, pluginCode: diagnostic.code });
    warned.add(text);
  }
  const [first] = outcome.errors;
  if (!first) return;
  const error = Object.assign(new Error(joined(outcome.errors)), { stack: "" });
  bundler.error(Object.assign(error, { pluginCode: first.diagnostic.code }));
}

/** Lets the bundler resolve the path alone, since aliases and `exports` know no queries. */
export function resolveHook(extra: object = {}): Plugin["resolveId"] {
  return {
    order: "pre",
    filter: { id: QUERY },
    async handler(id, importer, options) {
      const request = parseRequest(id);
      if (!request) return null;
      const found = await this.resolve(request.path, importer, {
        ...options,
        ...extra,
        skipSelf: true,
      });
      if (!found) return null;
      if (found.external) {
        this.error(`"${request.path}" is external, so its types cannot be read. Import its file.`);
      }
      const path = found.id.replace(/\?v=\w+$/, "");
      return { id: idOf({ ...request, path }), moduleSideEffects: false };
    },
  };
}

export function loadHook(
  codeOf: (bundler: PluginContext, request: ModuleRequest, id: string) => Promise<string>,
): Plugin["load"] {
  return {
    order: "pre",
    filter: { id: QUERY },
    async handler(id) {
      const request = parseRequest(id);
      if (!request || id.startsWith("\0")) return null;
      return { code: await codeOf(this, request, id), map: { mappings: "" }, moduleType: "js" };
    },
  };
}
