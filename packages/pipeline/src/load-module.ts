import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { readText } from "@typeferry/core";

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/**
 * Runs a user's CommonJS, ESM or TypeScript file afresh, and gives its default export, or else all
 * that it exports. `modules` stand in for packages that it imports. Throws what the file throws.
 * With `onImport`, the project's files that it imports run afresh too, and are reported.
 */
export async function loadModule(
  path: string,
  modules: Record<string, unknown> = {},
  onImport?: (file: string) => void,
): Promise<unknown> {
  const filename = resolve(path);
  const source = readText(filename);
  const { createJiti } = await import("jiti");
  const jiti = createJiti(filename, {
    interopDefault: false,
    moduleCache: false,
    virtualModules: modules,
  });
  const required = createRequire(filename).cache;
  const before = new Set(Object.keys(required));
  // jiti looks each import up in this cache, once to see and once to take. It would leave
  // JavaScript to Node, which keeps the first version for ever, so that is run from here.
  const started = new Map<string, { exports: unknown }>();
  const cache = new Proxy({} as Record<string, unknown>, {
    get(loaded, file: string) {
      const taken = started.get(file);
      if (started.delete(file)) return taken;
      if (!onImport || loaded[file] || isInstalled(file)) return loaded[file];
      onImport(file);
      if (!/\.[cm]?js$/.test(file)) return undefined;
      const text = readText(file);
      started.set(file, { exports: run(file, text, /^\s*(import|export)\b/m.test(text)) });
      return started.get(file);
    },
  });
  // Node's own loader would also refuse UTF-16.
  const run = (file: string, text: string, async: boolean): unknown =>
    jiti.evalModule(text, {
      filename: file,
      ext: /\.\w+$/.exec(file)?.[0].toLowerCase(),
      async,
      forceTranspile: true,
      cache: cache as never,
    });
  try {
    const exported = (await run(filename, source, true)) as { default?: unknown } | undefined;
    return exported?.default ?? exported;
  } catch (error) {
    for (const file of soughtBy(error)) onImport?.(file);
    throw error;
  } finally {
    // JSON has gone through `require`.
    for (const file of onImport ? Object.keys(required) : []) {
      if (before.has(file) || isInstalled(file)) continue;
      onImport?.(file);
      delete required[file];
    }
  }
}

/** The files whose arrival or repair would mend a failed import. */
function soughtBy(error: unknown): string[] {
  const { message = "", path } = (error ?? {}) as { message?: string; path?: unknown };
  const [, name, importer] =
    /^Cannot find module '(.+)'\nRequire stack:\n- (.+)/.exec(message) ?? [];
  if (!name || !importer) {
    // Node names a JSON file that does not parse only in its message.
    const file = path ?? /^(.+\.json): /.exec(message)?.[1];
    return typeof file === "string" ? [resolve(file)] : [];
  }
  const folder = dirname(importer);
  if (!name.startsWith(".")) return [join(folder, "node_modules", name)];
  const base = resolve(folder, name.replace(/\.[cm]?js$/, ""));
  const endings = ["", ".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];
  return endings.flatMap((ending) => [base + ending, join(base, `index${ending}`)]);
}
