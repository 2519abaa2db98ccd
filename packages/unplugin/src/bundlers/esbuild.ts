import { existsSync, realpathSync } from "node:fs";
import { dirname, extname, parse, relative, resolve } from "node:path";
import type { Followed, Options } from "@typeferry/pipeline";
import type { BuildOptions, PartialMessage, PluginBuild, ResolveResult } from "esbuild";
import { Context, hasOptions, NAME } from "../context.ts";
import type { Message, Outcome, Outputs } from "../outcome.ts";
import { idOf, type ModuleRequest, parseRequest, QUERY, type Resolver } from "../query.ts";
import { addAssetEntries, placeAssets } from "./esbuild-assets.ts";

export async function setUpEsbuild(build: PluginBuild, options: Options): Promise<void> {
  const root = build.initialOptions.absWorkingDir ?? process.cwd();
  const context = new Context(options, root);

  const advised = new Set<string>();
  // A plugin can give esbuild only errors and warnings.
  const advise = ({ infos }: Outcome): void => {
    const quiet = /silent|error/.test(build.initialOptions.logLevel ?? "");
    for (const { text } of infos) {
      if (!quiet && !advised.has(text)) console.error(`[${NAME}] ${text}`);
      advised.add(text);
    }
  };

  build.onResolve({ filter: QUERY }, async ({ path, importer, resolveDir, kind }) => {
    const request = parseRequest(path) as ModuleRequest;
    const found =
      plainFile(request.path, resolveDir) ??
      (await build.resolve(request.path, { importer, resolveDir, kind }));
    if (found.errors.length > 0) return undefined;
    if (found.external) {
      const text = `"${request.path}" is external, so its types cannot be read. Import its file.`;
      return { errors: [{ text }] };
    }
    return {
      // This path appears in the bundle's comments, so it must not be absolute.
      path: idOf({ ...request, path: relative(root, found.path).replaceAll("\\", "/") }),
      namespace: NAME,
      sideEffects: false,
      pluginData: { ...request, path: found.path },
    };
  });
  build.onLoad({ filter: QUERY, namespace: NAME }, async ({ pluginData }) => {
    const module = await context.module(pluginData);
    advise(module);
    return { contents: module.code, loader: "js", ...messages(module, root), ...watched([module]) };
  });
  build.onDispose(() => void context.close());
  if (!hasOptions(options)) return;

  const resolver: Resolver = async (path, importer) => {
    const from = { importer, resolveDir: dirname(importer), kind: "import-statement" } as const;
    const found = await build.resolve(path, from);
    return found.external || !found.path ? undefined : found.path;
  };
  let outputs: Outputs | undefined;
  let unwatched: Outputs | undefined;
  build.onStart(async () => {
    outputs = await context.outputs(resolver);
    unwatched = outputs;
    if (outputs) advise(outputs);
    return outputs && messages(outputs, root);
  });
  // Only a hook that loads can ask for files to be watched. This one leaves the loading to others.
  build.onLoad({ filter: entryFilter(build.initialOptions) }, () => {
    const request = unwatched && watched(unwatched.followed);
    unwatched = undefined;
    return request;
  });
  const texts = new Map<string, string>();
  const taken = addAssetEntries(build, await context.assetNames(), (name) => {
    // An entry point cannot be taken back, so an asset that has gone keeps its last text.
    texts.set(name, outputs?.assets.get(name) ?? texts.get(name) ?? "");
    return texts.get(name) as string;
  });
  build.onEnd(async (result) => {
    if (!outputs || result.errors.length > 0) return undefined;
    return { errors: await placeAssets(outputs, taken, build.initialOptions, result) };
  });
}

/**
 * Resolves a relative path that has its extension. That spares a call of `build.resolve`, which is
 * slow because each call starts with an empty cache.
 */
function plainFile(
  path: string,
  folder: string,
): Pick<ResolveResult, "path" | "errors" | "external"> | undefined {
  const file = resolve(folder, path);
  if (!/^\.\.?\/.*\.([cm]?ts|tsx|md)$/i.test(path) || !existsSync(file)) return undefined;
  return { path: realpathSync(file), errors: [], external: false };
}

function watched(followed: readonly Followed[]): { watchFiles: string[]; watchDirs: string[] } {
  const all = followed.map(({ dependencies }) => dependencies);
  const missing = [...new Set(all.flatMap((each) => each.missing))];
  const files = new Set(all.flatMap((each) => each.files));
  const folders = new Set(all.flatMap((each) => each.searchedFolders()));
  // What is missing may come as a file or as a folder, and esbuild looks for each in its own way.
  const holders = missing.filter((path) => !extname(path)).map((path) => dirname(path));
  return { watchFiles: [...files, ...missing], watchDirs: [...new Set([...folders, ...holders])] };
}

/** Matches the entry points, and few other files. Calling us for every file would be slow. */
function entryFilter({ entryPoints = [] }: BuildOptions): RegExp {
  const stems = Object.values<string | { in: string }>(entryPoints)
    .map((entry) => (typeof entry === "string" ? entry : entry.in))
    .map((path) => parse(path).name);
  if (stems.length === 0 || stems.some((stem) => stem.includes("*"))) return /./;
  return new RegExp(stems.map((stem) => stem.replace(/[$()+.?[\\\]^{|}]/g, "\\$&")).join("|"));
}

function messages(outcome: Outcome, root: string): Record<"errors" | "warnings", PartialMessage[]> {
  const convert = ({ diagnostic, file, lineText = "" }: Message): PartialMessage => {
    const { code, message, hint, location } = diagnostic;
    const notes = hint ? [{ text: hint }] : [];
    if (!location || !file) return { id: code, text: `${code}: ${message}`, notes };
    // esbuild counts columns in bytes, from zero.
    const start = location.column - 1;
    const column = Buffer.byteLength(lineText.slice(0, start));
    const length = Buffer.byteLength(lineText.slice(start, start + (location.length ?? 0)));
    const place = { file: relative(root, file), line: location.line, column, length, lineText };
    return { id: code, text: `${code}: ${message}`, notes, location: place };
  };
  return { errors: outcome.errors.map(convert), warnings: outcome.warnings.map(convert) };
}
