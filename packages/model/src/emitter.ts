import type { Diagnostic } from "./diagnostic.ts";
import type { Model } from "./types.ts";

export interface Emitted {
  text: string;
  diagnostics?: Diagnostic[];
}

/** An output format: a pure function of the model and the output's options. */
export interface Emitter<Options = object> {
  name: string;
  /** The format shows types as written, so gaps in the resolved types deserve no warning. */
  asWritten?: boolean;
  emit(model: Model, options: Options): Emitted;
}
