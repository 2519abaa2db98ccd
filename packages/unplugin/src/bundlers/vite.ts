import type { Options } from "@typeferry/pipeline";
import type { Plugin as RollupPlugin } from "rollup";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { forModules, type MessageFilter, NAME } from "../context.ts";
import { type FileResolver, loadHook, resolveHook } from "./rollup-hooks.ts";
import { rollupLike } from "./rollup-like.ts";
import { DevServerUpdater } from "./vite-dev.ts";

/** Vite 5 has no environments. */
const environmentOf = (bundler: object | undefined): Environment | undefined =>
  (bundler as { environment?: Environment } | undefined)?.environment;

/** Vite applies one of these two: a build is Rollup's, and the dev server has no builds. */
export function vitePlugins(options: Options, isNew?: MessageFilter): Plugin[] {
  let latest: ResolvedConfig;
  const configOf = (bundler: object): ResolvedConfig =>
    environmentOf(bundler)?.getTopLevelConfig() ?? latest;
  const shared: Omit<Plugin, "name"> = {
    enforce: "pre",
    resolveId: resolveHook(fileResolver(configOf)) as Plugin["resolveId"],
    // A worker is bundled apart, with plugins of its own.
    config: () => ({ worker: { plugins: () => [forWorker(options, isNew)] } }),
    configResolved(config) {
      latest = config;
    },
  };
  const build = rollupLike(options, { rootOf: (bundler) => configOf(bundler).root, isNew });
  return [
    { ...(build as Plugin), ...shared, apply: "build" },
    { ...forDevServer(options, isNew), ...shared, apply: "serve" },
  ];
}

function forWorker(options: Options, isNew: MessageFilter | undefined): Plugin {
  const [build] = vitePlugins(forModules(options), isNew);
  return { ...(build as Plugin), apply: undefined, config: undefined };
}

/** Asked through a plugin, Vite would give a package's pre-bundled copy, or call it external. */
function fileResolver(configOf: (bundler: object) => ResolvedConfig): FileResolver {
  type Resolve = (path: string, importer?: string, ssr?: boolean) => Promise<string | undefined>;
  const resolvers = new WeakMap<object, Resolve>();
  const create = async (config: ResolvedConfig, environment?: Environment): Promise<Resolve> => {
    const vite = environment && (await import("vite"));
    if (vite && "createIdResolver" in vite) {
      const resolve = vite.createIdResolver(config, { noExternal: true, external: [] });
      return (path, importer) => resolve(environment, path, importer);
    }
    const resolve = config.createResolver();
    return (path, importer, ssr) => resolve(path, importer, false, ssr);
  };
  return async (bundler, path, importer, ssr) => {
    if (/^\.\.?\//.test(path)) return undefined;
    const environment = environmentOf(bundler);
    const config = configOf(bundler);
    const resolve = resolvers.get(environment ?? config) ?? (await create(config, environment));
    resolvers.set(environment ?? config, resolve);
    return resolve(path, importer, ssr);
  };
}

function forDevServer(options: Options, isNew: MessageFilter | undefined): Plugin {
  // A restart opens the new server before it closes the old one, and may reuse this plugin.
  const updaters = new Map<ResolvedConfig, DevServerUpdater>();
  let latest: DevServerUpdater | undefined;
  const updaterOf = (bundler: object): DevServerUpdater | undefined => {
    const environment = environmentOf(bundler);
    return (environment && updaters.get(environment.getTopLevelConfig())) ?? latest;
  };
  const load: RollupPlugin["load"] = loadHook(async (bundler, request, id) => {
    const updater = updaterOf(bundler);
    if (!updater) return bundler.error("The dev server has not started.");
    return updater.load(bundler, request, id);
  });
  return {
    name: NAME,
    async configureServer(server) {
      for (const [config, updater] of updaters) if (updater.closed) updaters.delete(config);
      latest = new DevServerUpdater(options, server, isNew);
      updaters.set(server.config, latest);
      await latest.start();
    },
    load: load as Plugin["load"],
    async closeBundle() {
      await updaterOf(this)?.close();
    },
  };
}
