import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { Options } from "@typeferry/pipeline";
import type { Compiler } from "webpack";
import { Context, hasOptions, NAME } from "../context.ts";
import type { Message, Outputs } from "../engine.ts";
import type { LoaderOptions } from "../loader.ts";
import { QUERY } from "../query.ts";

const LOADER = fileURLToPath(new URL("loader.cjs", import.meta.url));

/** The plugin for webpack and for Rspack. */
export function applyWebpackLike(compiler: Compiler, options: Options): void {
  const context = new Context(options, compiler.context);
  const loaderOptions: LoaderOptions = { load: (request) => context.module(request) };
  // A post loader pitches first, so the loaders that also match the file never see it.
  compiler.options.module.rules.push({
    resourceQuery: QUERY,
    enforce: "post",
    type: "javascript/auto",
    sideEffects: false,
    use: [{ loader: LOADER, options: loaderOptions, ident: identOf(options) }],
  });

  if (hasOptions(options)) addOutputs(compiler, context);

  const close = (): Promise<void> => context.close();
  compiler.hooks.done.tapPromise(NAME, async () => {
    if (!compiler.watchMode) await close();
  });
  compiler.hooks.failed.tap(NAME, () => void (compiler.watchMode || close()));
  compiler.hooks.watchClose.tap(NAME, () => void close());
  compiler.hooks.shutdown.tapPromise(NAME, close);
}

function addOutputs(compiler: Compiler, context: Context): void {
  const { Compilation, sources, WebpackError } = compiler.webpack;
  const asError = ({ text }: Message) => Object.assign(new WebpackError(text), { stack: "" });
  let outputs: Outputs | undefined;

  compiler.hooks.make.tapPromise({ name: NAME, stage: -1 }, async (compilation) => {
    outputs = await context.outputs();
    if (!outputs) return;
    const { errors, warnings, dependencies } = outputs;
    for (const error of errors) compilation.errors.push(asError(error));
    for (const warning of warnings) compilation.warnings.push(asError(warning));
    for (const file of dependencies.files) compilation.fileDependencies.add(file);
    if (!compiler.watchMode) return;
    const followed = [{ dependencies, arrivalsOnly: true }];
    await context.follow(followed, () => compiler.watching?.invalidate());
  });
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      for (const [name, text] of outputs?.assets ?? []) {
        // Minimizers pass over what is marked so, and the bytes stay those of the command.
        compilation.emitAsset(name, new sources.RawSource(text), { minimized: true });
      }
    });
  });
  compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    for (const error of await context.restore()) compilation.errors.push(asError(error));
  });
}

/** It is part of each module's identity, so a cache made under other options is not used. */
function identOf(options: Options): string {
  const hash = createHash("sha256");
  hash.update(JSON.stringify({ ...options, inputs: undefined, outputs: undefined }));
  return `${NAME}-${hash.digest("hex").slice(0, 8)}`;
}
