import type { Options } from "@typeferry/pipeline";
import type { Plugin, PluginContext } from "rollup";
import { Context, hasOptions, type MessageFilter, NAME, type Result } from "../context.ts";
import { joined } from "../outcome.ts";
import { RebuildTrigger } from "./rebuild-trigger.ts";
import { loadHook, raise, resolveHook, resolverOf } from "./rollup-hooks.ts";

/** The builds of one root. */
class RootBuilds {
  readonly context: Context;
  readonly trigger = new RebuildTrigger();
  assets: ReadonlyMap<string, string> | undefined;
  #results: Result[] = [];
  #running = 0;
  readonly #shown = new Set<string>();

  constructor(context: Context) {
    this.context = context;
  }

  async start(bundler: PluginContext): Promise<void> {
    this.trigger.cancel();
    this.#running++;
    this.#shown.clear();
    const outputs = await this.context.outputs(resolverOf(bundler));
    this.assets = outputs?.assets;
    this.#results = [];
    if (outputs?.errors.length && !bundler.meta.watchMode) await this.context.close();
    if (outputs) this.report(bundler, outputs);
  }

  report(bundler: PluginContext, outcome: Result): void {
    if (bundler.meta.watchMode) {
      // Our watcher sees every change. The bundler's is quicker to act, but pays for each file,
      // and would act on the declaration files that a build writes.
      const own = outcome.dependencies.files.filter(
        (file) => !/node_modules|\.d\.[cm]?ts$/.test(file),
      );
      for (const file of [...own, this.trigger.file]) bundler.addWatchFile(file);
      this.#results.push(outcome);
      void this.context.followResults(this.#results, () => this.trigger.touchSoon());
    }
    raise(bundler, outcome, this.#shown);
  }

  async end(bundler: PluginContext): Promise<void> {
    this.#running = Math.max(0, this.#running - 1);
    if (this.#running === 0 && !bundler.meta.watchMode) await this.context.close();
  }
}

export interface RollupHost {
  /** The root of the build that called a hook, where the bundler can run several at once. */
  rootOf?: (bundler: PluginContext) => string;
  isNew?: MessageFilter | undefined;
}

/** The plugin for Rollup, for Rolldown, and for Vite's builds. One instance may serve many roots. */
export function rollupLike(options: Options, { rootOf, isNew }: RollupHost = {}): Plugin {
  const byRoot = new Map<string, RootBuilds>();
  let cwd = process.cwd();
  const buildsOf = (bundler: PluginContext): RootBuilds => {
    const root = rootOf?.(bundler) ?? cwd;
    const builds = byRoot.get(root) ?? new RootBuilds(new Context(options, root, isNew));
    byRoot.set(root, builds);
    return builds;
  };
  const enter = (input: object): void => {
    cwd = (input as { cwd?: string }).cwd ?? process.cwd();
  };

  return {
    name: NAME,
    buildStart(input) {
      enter(input);
      return buildsOf(this).start(this);
    },
    resolveId: resolveHook(),
    load: loadHook(async (bundler, request) => {
      const builds = buildsOf(bundler);
      const module = await builds.context.module(request);
      builds.report(bundler, module);
      return module.code;
    }),
    buildEnd() {
      return buildsOf(this).end(this);
    },
    async closeWatcher() {
      const { context, trigger } = buildsOf(this);
      await context.close();
      trigger.remove();
    },
    ...(hasOptions(options) && {
      renderStart: (_, input) => enter(input),
      // Last, because Vite takes the assets out of a server build.
      generateBundle: {
        order: "post",
        handler() {
          for (const [fileName, source] of buildsOf(this).assets ?? []) {
            this.emitFile({ type: "asset", fileName, source });
          }
        },
      },
      async writeBundle() {
        const errors = await buildsOf(this).context.restore();
        if (errors.length > 0) this.error(joined(errors));
      },
    }),
  };
}
