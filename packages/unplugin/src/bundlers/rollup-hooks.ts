import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { Plugin, PluginContext } from "rollup";
import { joined, type Outcome } from "../outcome.ts";
import {
  idOf,
  type ModuleRequest,
  parseRequest,
  QUERY,
  type Resolver,
  TYPES_ID,
} from "../query.ts";

/** Starts the id of a module whose file is external, so that the module is not external too. */
const INLINED = "\0typeferry:";

/** Finds a file by the aliases and packages alone, whatever is external or pre-bundled. */
export type FileResolver = (
  bundler: PluginContext,
  path: string,
  importer: string | undefined,
  ssr: boolean | undefined,
) => Promise<string | undefined>;

/** Lets the bundler resolve the path alone, since aliases and `exports` know no queries. */
export function resolveHook(resolveFile?: FileResolver): Plugin["resolveId"] {
  return {
    order: "pre",
    filter: { id: QUERY },
    async handler(id, importer, options) {
      const request = parseRequest(id);
      if (!request || request.types) return null;
      if (id.startsWith(INLINED)) return id;
      // tsdown bundles declaration files as modules, and these must import declarations.
      const types = /\.d\.[cm]?ts$/.test(importer ?? "");
      const from = types ? importer?.replace(/\.d(\.[cm]?ts)$/, "$1") : importer;
      const { ssr, kind } = options as { ssr?: boolean; kind?: string };
      // For a dynamic import, Rolldown's dev engine would answer with its stand-in for the file.
      const asStatic = kind === "dynamic-import" && { kind: "import-statement" };
      const file = await resolveFile?.(this, request.path, from, ssr);
      let found = file?.includes("/node_modules/")
        ? { id: file, external: false }
        : await this.resolve(request.path, from, { ...options, ...asStatic, skipSelf: true });
      if (!found) return null;
      // Nuxt's server build makes an alias external as it is written: `#shared/types`.
      if (found.external && file) found = { id: file, external: true };
      if (found.external && !(isAbsolute(found.id) && existsSync(found.id))) {
        this.error(`"${request.path}" is external, so its types cannot be read. Import its file.`);
      }
      // Vite's dev server adds a version to files of packages.
      const path = (found.external ? INLINED : "") + found.id.replace(/\?v=\w+$/, "");
      return { id: idOf({ ...request, path, types }), moduleSideEffects: false };
    },
  };
}

/** Finds a file as the hook above does. */
export function resolverOf(bundler: PluginContext): Resolver {
  return async (path, importer) => {
    const id = idOf({ path, format: "json" });
    const found = await bundler.resolve(id, importer, { skipSelf: false });
    return found && !found.external ? parseRequest(found.id.replace(INLINED, ""))?.path : undefined;
  };
}

export function loadHook(
  codeOf: (bundler: PluginContext, request: ModuleRequest, id: string) => Promise<string | null>,
): Plugin["load"] {
  return {
    order: "pre",
    filter: { id: [QUERY, TYPES_ID] },
    async handler(id) {
      const request = parseRequest(id.replace(INLINED, ""));
      if (!request || request.path.startsWith("\0")) return null;
      const code = await codeOf(this, request, id);
      if (code === null) return null;
      return { code, map: { mappings: "" }, moduleType: request.types ? "ts" : "js" };
    },
  };
}

/** Gives the bundler each warning and info once, then stops it if there are errors. */
export function raise(bundler: PluginContext, outcome: Outcome, shown: Set<string>): void {
  for (const { text, diagnostic } of [...outcome.warnings, ...outcome.infos]) {
    if (shown.has(text)) continue;
    shown.add(text);
    const log = { message: text, pluginCode: diagnostic.code };
    if (diagnostic.severity === "warning") bundler.warn(log);
    // Rollup has `info` from 3.25.
    else if (bundler.info) bundler.info(log);
    else console.info(text);
  }
  const [first] = outcome.errors;
  if (!first) return;
  const error = new Error(joined(outcome.errors));
  bundler.error(Object.assign(error, { stack: "", pluginCode: first.diagnostic.code }));
}
