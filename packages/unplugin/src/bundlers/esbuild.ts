import { existsSync, realpathSync } from "node:fs";
import { dirname, parse, relative, resolve } from "node:path";
import type { Options } from "@typeferry/pipeline";
import type {
  BuildOptions,
  BuildResult,
  PartialMessage,
  PluginBuild,
  ResolveResult,
} from "esbuild";
import { Context, hasOptions, NAME } from "../context.ts";
import type { Message, Outcome, Outputs } from "../engine.ts";
import { idOf, type ModuleRequest, parseRequest, QUERY } from "../query.ts";

export function setUpEsbuild(build: PluginBuild, options: Options): void {
  const root = build.initialOptions.absWorkingDir ?? process.cwd();
  const context = new Context(options, root);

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
    return { contents: module.code, loader: "js", ...messages(module, root), ...watched(module) };
  });
  build.onDispose(() => void context.close());
  if (!hasOptions(options)) return;

  let outputs: Outputs | undefined;
  let unwatched: Outputs | undefined;
  build.onStart(async () => {
    outputs = await context.outputs();
    unwatched = outputs;
    return outputs && messages(outputs, root);
  });
  // Only a hook that loads can ask for files to be watched. This one leaves the loading to others.
  build.onLoad({ filter: entryFilter(build.initialOptions) }, () => {
    const request = unwatched && watched(unwatched);
    unwatched = undefined;
    return request;
  });
  build.onEnd(async (result) => {
    if (!outputs?.assets.size || result.errors.length > 0) return undefined;
    return { errors: await placeAssets(outputs, build.initialOptions, root, result) };
  });
}

/** Each call of `build.resolve` starts from an empty cache, which a whole file name can skip. */
function plainFile(
  path: string,
  folder: string,
): Pick<ResolveResult, "path" | "errors" | "external"> | undefined {
  const file = resolve(folder, path);
  if (!/^\.\.?\/.*\.([cm]?ts|tsx|md)$/i.test(path) || !existsSync(file)) return undefined;
  return { path: realpathSync(file), errors: [], external: false };
}

function watched({ dependencies }: Outcome): { watchFiles: string[]; watchDirs: string[] } {
  return { watchFiles: dependencies.paths, watchDirs: dependencies.searchedFolders() };
}

/** Matches the entry points, and few other files. Calling us for every file would be slow. */
function entryFilter({ entryPoints = [] }: BuildOptions): RegExp {
  const stems = Object.values<string | { in: string }>(entryPoints)
    .map((entry) => (typeof entry === "string" ? entry : entry.in))
    .map((path) => parse(path).name);
  if (stems.length === 0 || stems.some((stem) => stem.includes("*"))) return /./;
  return new RegExp(stems.map((stem) => stem.replace(/[$()+.?[\\\]^{|}]/g, "\\$&")).join("|"));
}

async function placeAssets(
  { assets, dependencies }: Outputs,
  { outdir, outfile }: BuildOptions,
  root: string,
  result: BuildResult,
): Promise<PartialMessage[]> {
  const folder = outdir ?? (outfile && dirname(outfile));
  if (folder === undefined && !result.outputFiles) {
    return [{ text: "Assets need an output folder. Set `outdir` or `outfile`." }];
  }
  const files = [...assets].map(([name, text]) => ({
    file: resolve(root, folder ?? ".", name),
    text,
  }));
  if (result.outputFiles) {
    const { createHash } = await import("node:crypto");
    for (const { file, text } of files) {
      const hash = createHash("sha256").update(text).digest("base64").slice(0, 11);
      result.outputFiles.push({ path: file, contents: Buffer.from(text), text, hash });
    }
    return [];
  }
  const { writeFiles } = await import("@typeferry/pipeline");
  const { diagnostics } = writeFiles(files, { protect: dependencies.files });
  return diagnostics.map(({ code, message }) => ({ id: code, text: message }));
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
