import type { Options } from "@typeferry/pipeline";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin, ResolvedConfig } from "vite";
import { NAME } from "../context.ts";
import { loadHook, type Resolver, resolveHook } from "./rollup-hooks.ts";
import { rollupLike } from "./rollup-like.ts";
import { DevSession } from "./vite-dev.ts";

/** Vite applies one of these two: a build is Rollup's, and the dev server has no builds. */
export function vitePlugins(options: Options): Plugin[] {
  let config: ResolvedConfig;
  let resolve: Resolver | undefined;
  // Asked through a plugin, Vite would give a package's pre-bundled copy, or call it external.
  const resolveInstalled: Resolver = async (path, importer) => {
    if (/^\.\.?\//.test(path)) return undefined;
    resolve ??= config.createResolver();
    const file = await resolve(path, importer);
    return file?.includes("/node_modules/") ? file : undefined;
  };
  const shared: Omit<Plugin, "name"> = {
    enforce: "pre",
    resolveId: resolveHook(resolveInstalled) as Plugin["resolveId"],
    configResolved(resolved) {
      config = resolved;
      resolve = undefined;
    },
  };
  return [
    { ...(rollupLike(options, () => config.root) as Plugin), ...shared, apply: "build" },
    { ...forDevServer(options), ...shared, apply: "serve" },
  ];
}

function forDevServer(options: Options): Plugin {
  // A restart opens the new server before it closes the old one, and may reuse this plugin.
  const sessions = new Map<ResolvedConfig, DevSession>();
  let latest: DevSession | undefined;
  const sessionOf = (bundler: object): DevSession | undefined => {
    const { environment } = bundler as { environment?: { getTopLevelConfig(): ResolvedConfig } };
    return (environment && sessions.get(environment.getTopLevelConfig())) ?? latest;
  };
  const load: RollupPlugin["load"] = loadHook(async (bundler, request, id) => {
    const session = sessionOf(bundler);
    if (!session) return bundler.error("The dev server has not started.");
    return session.load(bundler, request, id);
  });
  return {
    name: NAME,
    async configureServer(server) {
      for (const [config, session] of sessions) if (session.closed) sessions.delete(config);
      latest = new DevSession(options, server);
      sessions.set(server.config, latest);
      await latest.start();
    },
    load: load as Plugin["load"],
    async closeBundle() {
      await sessionOf(this)?.close();
    },
  };
}
