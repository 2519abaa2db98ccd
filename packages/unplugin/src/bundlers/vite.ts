import type { Options } from "@typeferry/pipeline";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { NAME } from "../context.ts";
import { loadHook, resolveHook, rollupLike } from "./rollup-like.ts";
import { DevSession } from "./vite-dev.ts";

/** Vite applies one of these two: a build is Rollup's, and the dev server has no builds. */
export function vitePlugins(options: Options): Plugin[] {
  return [forBuilds(options), forDevServer(options)];
}

function forBuilds(options: Options): Plugin {
  let root = ".";
  return {
    ...(rollupLike(options, () => root) as Plugin),
    apply: "build",
    enforce: "pre",
    configResolved(config) {
      root = config.root;
    },
  };
}

function forDevServer(options: Options): Plugin {
  // A restart opens the new server before it closes the old one, and may reuse this plugin.
  const sessions = new Map<ResolvedConfig, DevSession>();
  let latest: DevSession | undefined;
  const sessionOf = (bundler: object): DevSession | undefined => {
    const { environment } = bundler as { environment?: { getTopLevelConfig(): ResolvedConfig } };
    return (environment && sessions.get(environment.getTopLevelConfig())) ?? latest;
  };
  const hooks: Omit<RollupPlugin, "name"> = {
    // `scan` asks for a package's own file, not for its pre-bundled copy.
    resolveId: resolveHook({ scan: true }),
    load: loadHook(async (bundler, request, id) => {
      const session = sessionOf(bundler);
      if (!session) return bundler.error("The dev server has not started.");
      return session.load(bundler, request, id);
    }),
    async closeBundle() {
      await sessionOf(this)?.close();
    },
  };
  return {
    ...(hooks as Omit<Plugin, "name">),
    name: NAME,
    apply: "serve",
    enforce: "pre",
    async configureServer(server: ViteDevServer) {
      for (const [config, session] of sessions) if (session.closed) sessions.delete(config);
      latest = new DevSession(options, server);
      sessions.set(server.config, latest);
      await latest.start();
    },
  };
}
