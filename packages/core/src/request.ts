import type { Diagnostic, Model } from "@typeferry/model";

/** A file's path, or text or bytes that stand in for the file at that path (standard input, say). */
export type Input = string | { file: string; text: string | Uint8Array };

export interface ReadRequest {
  /** TypeScript or Markdown files. Paths are absolute, or relative to the reader's root. */
  inputs: readonly Input[];
  /** Names of the declarations to start from. The default is all that the inputs declare. */
  roots?: readonly string[] | undefined;
  /** The default is the nearest tsconfig.json above each input, if there is one. */
  tsconfig?: string | undefined;
  /** Reads as the replaced tools do: nearly-TypeScript is repaired without a warning. */
  lenient?: boolean | undefined;
  /** Keeps what only ts-interface-parser shows: a parameter `this`, and `(Name)` as one conjunct. */
  verbatim?: boolean | undefined;
  /** Turns every namespace that holds only constants into an enum. */
  namespacesAsEnums?: boolean | undefined;
  /** Runs the modules that hold schemas of zod and its like, in a child process, to read their checks. */
  runSchemas?: boolean | undefined;
  /** Called now and then with what the reader is doing. */
  onProgress?: ((step: string) => void) | undefined;
}

export interface ReadResult {
  /** Absent when there are errors. Its gaps are not among the diagnostics. */
  model?: Model;
  diagnostics: Diagnostic[];
  /** Absolute paths of the files consulted, after errors too: the whole program. */
  files: string[];
  /** Absolute paths that do not exist, and would change the result if they did. */
  missing: string[];
  /** The folders of the tsconfig's files. A new file in one of them may declare a global. */
  folders?: string[];
}
