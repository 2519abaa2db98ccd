import { dirname, join, parse, posix, resolve } from "node:path";
import type { BuildOptions, BuildResult, PartialMessage, PluginBuild } from "esbuild";
import { NAME } from "../context.ts";
import type { Outputs } from "../outcome.ts";

const NAMESPACE = `${NAME}-asset`;

/**
 * Makes assets entry points that esbuild copies, since `serve()` answers only for esbuild's own
 * outputs. Gives the names that it took: none where the build's options would rename them.
 */
export function addAssetEntries(
  build: PluginBuild,
  names: readonly string[],
  textOf: (name: string) => string,
): Set<string> {
  const options = build.initialOptions;
  const { entryPoints, outfile, outdir, outExtension } = options;
  const entries = Array.isArray(entryPoints)
    ? entryPoints
    : Object.entries(entryPoints ?? {}).map(([out, path]) => ({ in: path, out }));
  // The plugins after ours would not find `outfile` in their set-up.
  const isLast = options.plugins?.at(-1)?.name === NAME;
  const single = isLast && /\.[cm]?js$/.test(outfile ?? "") && entries.length === 1 && entries[0];
  const keepsNames = /^(\[dir\]\/\[name\])?$/.test(options.entryNames ?? "");
  if (names.length === 0 || !keepsNames || !(outfile ? single : outdir)) return new Set();

  // An absolute path is not taken for a package by plugins that make those external.
  const folder = resolve(options.absWorkingDir ?? ".", `.${NAMESPACE}`);
  const added = names.map((name) => ({
    in: join(folder, name),
    out: name.slice(0, name.length - posix.extname(name).length),
  }));
  const nameOf = new Map(added.map((entry, index) => [entry.in, names[index] as string]));
  options.entryPoints = [...entries, ...added] as BuildOptions["entryPoints"];
  if (outfile && single) {
    // `outfile` allows one entry point, so the same file is asked for by way of `outdir`.
    const { dir, name, ext } = parse(outfile);
    const path = typeof single === "string" ? single : single.in;
    options.entryPoints = [{ in: path, out: name }, ...added];
    options.outExtension = { ...outExtension, ".js": ext };
    Object.assign(options, { outdir: dir || ".", outfile: undefined });
  }
  // esbuild has read its options by then, and the other plugins should see the user's.
  build.onStart(() => void Object.assign(options, { entryPoints, outfile, outdir, outExtension }));
  build.onResolve({ filter: new RegExp(NAMESPACE) }, ({ path }) => {
    const name = nameOf.get(path);
    return name === undefined ? undefined : { path: name, namespace: NAMESPACE };
  });
  build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
    contents: textOf(path),
    loader: "copy",
  }));
  return new Set(names);
}

/** Puts the assets that are not in `taken` beside the bundle. */
export async function placeAssets(
  { assets, dependencies }: Outputs,
  taken: ReadonlySet<string>,
  { outdir, outfile, absWorkingDir = "." }: BuildOptions,
  result: BuildResult,
): Promise<PartialMessage[]> {
  const folder = outdir ?? (outfile && dirname(outfile));
  const files = [...assets]
    .filter(([name]) => !taken.has(name))
    .map(([name, text]) => ({ file: resolve(absWorkingDir, folder ?? ".", name), text }));
  if (files.length === 0) return [];
  if (folder === undefined && !result.outputFiles) {
    return [{ text: "Assets need an output folder. Set `outdir` or `outfile`." }];
  }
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
