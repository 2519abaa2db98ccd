import type { Emitter } from "@typeferry/model";

export type Format = "json" | "model" | "schema" | "python" | "pydantic";

export type PythonVersion = `3.${7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15}`;

/** How an output is made. At the top level, each is the default for all outputs. */
export interface Settings {
  /** Emits only these types and what they reach. With one, a schema's root is that type. */
  roots?: readonly string[] | undefined;
  /** The oldest Python that must load the output. The default is "3.11". */
  pythonVersion?: PythonVersion | undefined;
  /** Python types to use for TypeScript names: `{ Date: "datetime.datetime" }`. */
  types?: Readonly<Record<string, string>> | undefined;
  /** Whether enums become enum classes, the default, or `Literal` types. */
  enums?: "class" | "literal" | undefined;
  /** Marks readonly keys `ReadOnly`. The default is true from Python 3.13. */
  readonly?: boolean | undefined;
  /** Whether the output may import `typing_extensions`. The default is true. */
  typingExtensions?: boolean | undefined;
  /** Whether keys that a type does not name pass, as they do by default. */
  extraKeys?: "allow" | "forbid" | undefined;
  /** How Pydantic fields are named. The default is "original". */
  fieldNames?: "original" | "snake_case" | undefined;
  /** The default is "2020-12". */
  schemaDraft?: "2020-12" | "draft-07" | undefined;
  /** Copies the Python validator into `typeferry/` beside a Python output. */
  runtime?: boolean | undefined;
}

export interface Destination {
  /** A file on disk, relative to the root. */
  file?: string | undefined;
  /** A file in the bundle's output folder. Only the plugin writes these. */
  asset?: string | undefined;
}

export interface BuiltInOutput extends Destination, Settings {
  /** The default is "python" for a name that ends in `.py`, and otherwise "json". */
  format?: Format | undefined;
}

/** An output of your own emitter, which is handed any further keys as its options. */
export interface CustomOutput extends Destination, Settings {
  format: Emitter<never>;
  [option: string]: unknown;
}

export type Output = BuiltInOutput | CustomOutput;

/** A file, a folder or a glob; or text or bytes that stand in for the file at a path. */
export type Input = string | { file: string; text: string | Uint8Array };

/** What the config file holds, and what the plugin and the library take. */
export interface Options extends Settings {
  /** TypeScript or Markdown, or one stored model. A glob that starts with `!` leaves files out. */
  inputs?: readonly Input[] | undefined;
  outputs?: readonly Output[] | undefined;
  /** The default is the nearest tsconfig.json above each input. */
  tsconfig?: string | undefined;
  /** Where relative paths start: by default the config file's folder or the bundler's root. */
  root?: string | undefined;
  /** Treats warnings as errors. */
  strict?: boolean | undefined;
}

/** Gives a config file its types. */
export function defineConfig(options: Options): Options {
  return options;
}
