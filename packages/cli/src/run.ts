import { resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import {
  Dependencies,
  displayPath,
  generate,
  type Options,
  type Result,
  type RunOptions,
  Stamps,
  Terminal,
  Watcher,
  watch,
} from "@typeferry/pipeline";
import { type CommandLine, UsageError } from "./flags.ts";
import { configOf, invocationOf } from "./invocation.ts";

const USAGE_CODES = new Set(["unknown-option", "invalid-option", "conflicting-options"]);

export function failure(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(({ code }) => USAGE_CODES.has(code)) ? 2 : 1;
}

function runOptions(terminal: Terminal, config: string | undefined): RunOptions {
  return { onProgress: terminal.progress, protect: config ? [resolve(config)] : [] };
}

function show(result: Result, options: Options, terminal: Terminal, talkative: boolean): void {
  terminal.report(result.diagnostics, options);
  for (const { file, dir, asset, text, status } of result.outputs) {
    if (!file && !asset) process.stdout.write(text);
    else if (!talkative) continue;
    else if (!file) terminal.note(`Left the asset ${asset} to the bundler.`);
    else if (status === "written" && !dir) terminal.note(`Wrote ${displayPath(".", file)}`);
  }
  if (talkative) showFolders(result, terminal);
}

/** A package can have thousands of modules, so more than one file is only counted. */
function showFolders({ outputs, removed = [] }: Result, terminal: Terminal): void {
  const tell = (verb: string, files: readonly string[], place: string): void => {
    if (files.length > 1) terminal.note(`${verb} ${files.length} files${place}`);
    else if (files[0]) terminal.note(`${verb} ${displayPath(".", files[0])}`);
  };
  for (const folder of new Set(outputs.flatMap(({ dir }) => dir ?? []))) {
    const written = outputs.filter(({ dir, status }) => dir === folder && status === "written");
    tell(
      "Wrote",
      written.flatMap(({ file }) => file ?? []),
      ` in ${displayPath(".", folder)}/`,
    );
  }
  tell("Removed", removed, " that are no longer outputs");
}

export async function runOnce(line: CommandLine): Promise<number> {
  const terminal = new Terminal();
  const config = configOf(line);
  const { options, diagnostics, root } = await invocationOf(line, config);
  if (!options) {
    terminal.report(diagnostics, { root });
    return failure(diagnostics);
  }
  const check = line.switches.has("check");
  const result = await generate(options, { ...runOptions(terminal, config), check });
  show(result, options, terminal, terminal.interactive);
  return result.ok ? 0 : failure(result.diagnostics);
}

/** Runs until it is interrupted, unless the options are wrong from the start. */
export async function runWatching(line: CommandLine): Promise<number> {
  if (line.switches.has("check")) throw new UsageError("--check and --watch exclude each other.");
  if (line.inputs.includes("-")) throw new UsageError("Standard input cannot be watched.");
  const terminal = new Terminal();
  const config = configOf(line);
  let imported: string[] = [];
  for (let first = true; ; first = false) {
    const files = config ? [resolve(config)] : [];
    const stamps = new Stamps([...files, ...imported]);
    imported = [];
    const invocation = await invocationOf(line, config, (file) => imported.push(file)).catch(
      (error) => {
        if (first || !(error instanceof UsageError)) throw error;
        terminal.note(`error usage: ${error.message}`);
      },
    );
    const dependencies = new Dependencies({ files: [...files, ...imported] }, stamps);
    let refusal = invocation?.diagnostics ?? [];
    terminal.report(refusal, { root: invocation?.root });
    const options = invocation?.options;
    const onResult = (result: Result): void => {
      show(result, options ?? {}, terminal, true);
      if (failure(result.diagnostics) === 2) refusal = result.diagnostics;
      else terminal.note(`${result.ok ? "Up to date" : "Nothing written"}. Watching for changes.`);
    };
    const watching = options && (await watch(options, onResult, runOptions(terminal, config)));
    if (first && refusal.length > 0) return failure(refusal);
    await untilChanged(dependencies);
    await watching?.close();
  }
}

function untilChanged(dependencies: Dependencies): Promise<void> {
  return new Promise((resolve) => {
    const onChange = (): void => {
      watcher.close();
      resolve();
    };
    const watcher = new Watcher(onChange, { persistent: true });
    watcher.follow([{ dependencies }]);
  });
}
