import type { Diagnostic } from "./diagnostic.ts";
import type { Model } from "./types.ts";

export interface Emitted {
  text: string;
  diagnostics?: Diagnostic[];
}

export interface EmittedFiles {
  /** Text by path. A path is relative to the output's folder, and has `/` between its parts. */
  files: Readonly<Record<string, string>>;
  diagnostics?: Diagnostic[];
}

/** An output format: a pure function of the model and the output's options. */
export interface Emitter<Options = object> {
  name: string;
  /** The format shows types as written, so gaps in the resolved types deserve no warning. */
  asWritten?: boolean;
  /** The part of the model that it writes, if not all. Only the gaps in that part get warnings. */
  select?(model: Model, options: Options): Model;
  emit(model: Model, options: Options): Emitted;
  /** Called in place of `emit` for an output that is a folder. */
  emitFiles?(model: Model, options: Options): EmittedFiles;
}

/** An output format that always makes a folder. */
export interface FolderEmitter<Options = object> extends Omit<Emitter<Options>, "emit"> {
  emitFiles(model: Model, options: Options): EmittedFiles;
}
