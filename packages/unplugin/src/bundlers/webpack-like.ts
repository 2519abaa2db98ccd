import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "@typeferry/pipeline";
import type { Compiler } from "webpack";
import { Context, hasOptions, type MessageFilter, NAME } from "../context.ts";
import type { LoaderOptions } from "../loader.ts";
import type { Message, Module, Outcome, Outputs } from "../outcome.ts";
import { idOf, QUERY } from "../query.ts";
import { RebuildTrigger } from "./rebuild-trigger.ts";
import { fileFor, resolvePackageImports } from "./webpack-packages.ts";

const LOADER = fileURLToPath(new URL("loader.cjs", import.meta.url));

/** The plugin for webpack and for Rspack. */
export function applyWebpackLike(
  compiler: Compiler,
  options: Options,
  isNew?: MessageFilter,
): void {
  const context = new Context(options, compiler.context, isNew);
  const trigger = new RebuildTrigger();
  const modules = new Map<string, Module>();
  let outputs: Outputs | undefined;
  const advised = new Set<string>();
  const advise = ({ infos }: Outcome): void => {
    for (const { text } of infos) {
      if (!advised.has(text)) compiler.getInfrastructureLogger(NAME).info(text);
      advised.add(text);
    }
  };

  const load: LoaderOptions["load"] = async (request) => {
    const module = await context.module(request);
    advise(module);
    if (!compiler.watchMode) return module;
    modules.set(idOf(request), module);
    return { ...module, trigger: trigger.file };
  };
  // A post loader pitches first, so the loaders that also match the file never see it.
  compiler.options.module.rules.push({
    resourceQuery: QUERY,
    enforce: "post",
    type: "javascript/auto",
    sideEffects: false,
    use: [{ loader: LOADER, options: { load }, ident: identOf(options) }],
  });
  resolvePackageImports(compiler);

  if (hasOptions(options)) {
    compiler.hooks.make.tapPromise({ name: NAME, stage: -1 }, async (compilation) => {
      outputs = await context.outputs((path, importer) =>
        fileFor(compiler, path, dirname(importer)),
      );
      if (!outputs) return;
      advise(outputs);
      for (const error of outputs.errors) compilation.errors.push(asError(compiler, error));
      for (const each of outputs.warnings) compilation.warnings.push(asError(compiler, each));
      for (const file of outputs.dependencies.files) compilation.fileDependencies.add(file);
      if (compiler.watchMode) compilation.fileDependencies.add(trigger.file);
    });
    placeOutputs(compiler, context, () => outputs);
  }

  let triggered = false;
  compiler.hooks.watchRun.tap(NAME, () => {
    trigger.cancel();
    // The trigger has outdated every module. Those that are still imported will come again.
    if (triggered && compiler.modifiedFiles?.has(trigger.file)) modules.clear();
    triggered = false;
  });
  const close = async (): Promise<void> => {
    await context.close();
    trigger.remove();
  };
  compiler.hooks.done.tapPromise(NAME, async () => {
    if (!compiler.watchMode) return close();
    await context.followResults([...(outputs ? [outputs] : []), ...modules.values()], () => {
      triggered = true;
      trigger.touchSoon();
    });
  });
  compiler.hooks.failed.tap(NAME, () => void (compiler.watchMode || close()));
  compiler.hooks.watchClose.tap(NAME, () => void close());
  compiler.hooks.shutdown.tapPromise(NAME, close);
}

function placeOutputs(
  compiler: Compiler,
  context: Context,
  outputs: () => Outputs | undefined,
): void {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      for (const [name, text] of outputs()?.assets ?? []) {
        // Minimizers skip an asset marked `minimized`, so it stays as the command would write it.
        compilation.emitAsset(name, new sources.RawSource(text), { minimized: true });
      }
    });
  });
  compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    for (const error of await context.restore()) compilation.errors.push(asError(compiler, error));
  });
}

function asError(compiler: Compiler, { text }: Message): Error {
  return Object.assign(new compiler.webpack.WebpackError(text), { stack: "" });
}

/** It is part of each module's identity, so a cache made under other options is not used. */
function identOf(options: Options): string {
  const hash = createHash("sha256");
  hash.update(JSON.stringify({ ...options, inputs: undefined, outputs: undefined }));
  return `${NAME}-${hash.digest("hex").slice(0, 8)}`;
}
