import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { Options } from "@typeferry/pipeline";
import type { Compilation, Compiler } from "webpack";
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

  if (hasOptions(options)) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        for (const [name, text] of made.get(compilation)?.assets ?? []) {
          compilation.emitAsset(name, new compiler.webpack.sources.RawSource(text));
        }
      });
    });
    const made = new WeakMap<Compilation, Outputs | undefined>();
    compiler.hooks.make.tapPromise({ name: NAME, stage: -1 }, async (compilation) => {
      const outputs = await context.outputs();
      made.set(compilation, outputs);
      if (!outputs) return;
      report(compilation, outputs);
      if (!compiler.watchMode) return;
      const followed = [{ dependencies: outputs.dependencies, arrivalsOnly: true }];
      await context.follow(followed, () => compiler.watching?.invalidate());
    });
  }

  const close = (): Promise<void> => context.close();
  compiler.hooks.done.tapPromise(NAME, async () => {
    if (!compiler.watchMode) await close();
  });
  compiler.hooks.failed.tap(NAME, () => void (compiler.watchMode || close()));
  compiler.hooks.watchClose.tap(NAME, () => void close());
  compiler.hooks.shutdown.tapPromise(NAME, close);
}

function report(compilation: Compilation, { errors, warnings, dependencies }: Outputs): void {
  const { WebpackError } = compilation.compiler.webpack;
  const asError = ({ text }: Message) => Object.assign(new WebpackError(text), { stack: "" });
  for (const error of errors) compilation.errors.push(asError(error));
  for (const warning of warnings) compilation.warnings.push(asError(warning));
  for (const file of dependencies.files) compilation.fileDependencies.add(file);
}

/** It is part of each module's identity, so a cache made under other options is not used. */
function identOf(options: Options): string {
  const hash = createHash("sha256");
  hash.update(JSON.stringify({ ...options, inputs: undefined, outputs: undefined }));
  return `${NAME}-${hash.digest("hex").slice(0, 8)}`;
}
