import type { Plugin, PluginContext } from "rollup";
import { joined } from "../context.ts";
import type { Outcome } from "../engine.ts";
import { idOf, type ModuleRequest, parseRequest, QUERY } from "../query.ts";

export type Resolver = (path: string, importer?: string) => Promise<string | undefined>;

/** Lets the bundler resolve the path alone, since aliases and `exports` know no queries. */
export function resolveHook(resolveFirst?: Resolver): Plugin["resolveId"] {
  return {
    order: "pre",
    filter: { id: QUERY },
    async handler(id, importer, options) {
      const request = parseRequest(id);
      if (!request) return null;
      const early = await resolveFirst?.(request.path, importer);
      const found = early
        ? { id: early, external: false }
        : await this.resolve(request.path, importer, { ...options, skipSelf: true });
      if (!found) return null;
      if (found.external) {
        this.error(`"${request.path}" is external, so its types cannot be read. Import its file.`);
      }
      // Vite's dev server adds a version to files of packages.
      const path = found.id.replace(/\?v=\w+$/, "");
      return { id: idOf({ ...request, path }), moduleSideEffects: false };
    },
  };
}

export function loadHook(
  codeOf: (bundler: PluginContext, request: ModuleRequest, id: string) => Promise<string | null>,
): Plugin["load"] {
  return {
    order: "pre",
    filter: { id: QUERY },
    async handler(id) {
      const request = parseRequest(id);
      if (!request || id.startsWith("\0")) return null;
      const code = await codeOf(this, request, id);
      return code === null ? null : { code, map: { mappings: "" }, moduleType: "js" };
    },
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
  const error = new Error(joined(outcome.errors));
  bundler.error(Object.assign(error, { stack: "", pluginCode: first.diagnostic.code }));
}
