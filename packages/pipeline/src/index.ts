export { displayPath } from "@typeferry/core";
export type { Change } from "@typeferry/diff";
export { type DiffResult, diff } from "./diff/diff.ts";
export { formatChange } from "./diff/format.ts";
export type { DiffOptions } from "./diff/options.ts";
export { DiagnosticPrinter, type FormatOptions, formatDiagnostic } from "./format-diagnostic.ts";
export { generate, type Watching, watch } from "./generate.ts";
export { DECLARATIONS_MARK } from "./inputs/search.ts";
export { readStandardInput } from "./inputs/standard-input.ts";
export { loadModule } from "./load-module.ts";
export { checkOptions } from "./options/check.ts";
export { findConfig, type LoadedConfig, loadConfig } from "./options/config.ts";
export { resolveOptions } from "./options/plan.ts";
export { configSchema, optionTable } from "./options/table.ts";
export {
  defineConfig,
  type Format,
  type Input,
  type Options,
  type Output,
  type Settings,
} from "./options/types.ts";
export type { Artifact } from "./outputs/artifact.ts";
export { gapsIn } from "./outputs/emit.ts";
export { writeFiles } from "./outputs/write.ts";
export { type Build, type Result, type RunOptions, Session } from "./session.ts";
export { Terminal } from "./terminal.ts";
export { Dependencies } from "./watch/dependencies.ts";
export { Stamps, walk } from "./watch/stamps.ts";
export { type Followed, Watcher } from "./watch/watcher.ts";
