import type { Emitter, FolderEmitter } from "@typeferry/model";
import type { BuiltInOutput, Destination, Options, Settings } from "./generated-types.ts";

export type { Destination, Format, Options, Settings } from "./generated-types.ts";

export type CustomFormat = Emitter<never> | FolderEmitter<never>;

/** An output of your own emitter, which is handed any further keys as its options. */
interface CustomOutput extends Destination, Settings {
  format: CustomFormat;
  [option: string]: unknown;
}

export type Output = BuiltInOutput | CustomOutput;

/** A file, a folder or a glob; or text or bytes that stand in for the file at a path. */
export type Input = string | { file: string; text: string | Uint8Array };

/** Gives a config file its types. */
export function defineConfig(options: Options): Options {
  return options;
}
