// Written from table.ts by `npm test -- option-table -u`. Do not edit.
import type { Input, Output } from "./types.ts";

export type Format = "json" | "model" | "schema" | "openrpc" | "python" | "pydantic";

/** How an output is made. At the top level, each is the default for all outputs. */
export interface Settings {
  /**
   * Emits only these types and what they reach. With one, a schema's root is that type. Default:
   * all.
   */
  roots?: readonly string[] | undefined;
  /**
   * Adds RPC clients and a server for these types. Services are roots. The formats `json` and
   * `schema` ignore them.
   */
  services?: readonly string[] | undefined;
  /**
   * Whether Python is `faithful` to TypeScript's spelling, or `pythonic`. The default for a folder,
   * and with `services`, is `"pythonic"`. Default: `"faithful"`.
   */
  style?: "faithful" | "pythonic" | undefined;
  /** The oldest Python that must load the output, 3.7 to 3.15. Default: `"3.11"`. */
  pythonVersion?:
    | "3.7"
    | "3.8"
    | "3.9"
    | "3.10"
    | "3.11"
    | "3.12"
    | "3.13"
    | "3.14"
    | "3.15"
    | undefined;
  /**
   * Python types for TypeScript names: `Date=datetime.datetime`. In a config that is `{ Date:
   * "datetime.datetime" }`. An output's entries add to those of the top level.
   */
  types?: Readonly<Record<string, string>> | undefined;
  /** Whether an enum becomes a `class` or a `literal` type. Default: `"class"`. */
  enums?: "class" | "literal" | undefined;
  /** Marks readonly keys `ReadOnly`. Default: on from Python 3.13. */
  readonly?: boolean | undefined;
  /** Lets the output import `typing_extensions`. Default: on. */
  typingExtensions?: boolean | undefined;
  /** Where Python lines wrap, as in your ruff or black. Default: `88`. */
  lineLength?: number | undefined;
  /** Whether to `allow` or `forbid` keys that a type does not name. Default: `"allow"`. */
  extraKeys?: "allow" | "forbid" | undefined;
  /**
   * Whether a plain number is a `float` or an `integer`. `@asType number` or `@TJS-type number`
   * keeps one a float. Default: `"float"`.
   */
  numbers?: "float" | "integer" | undefined;
  /**
   * Honours the JSDoc tags of schema generators, such as `@asType`. They are those of
   * ts-json-schema-generator and typescript-json-schema. Default: off.
   */
  schemaTags?: boolean | undefined;
  /** Runs the modules that hold schemas of zod and its like, to read their checks. Default: off. */
  runSchemas?: boolean | undefined;
  /**
   * Whether Pydantic fields have the `original` names, or `snake_case`. The keys stay as aliases.
   * The default in the pythonic style is `"snake_case"`. Default: `"original"`.
   */
  fieldNames?: "original" | "snake_case" | undefined;
  /** Your own base class for Pydantic models. */
  baseClass?: string | undefined;
  /** The draft of JSON Schema: `2020-12` or `draft-07`. Default: `"2020-12"`. */
  schemaDraft?: "2020-12" | "draft-07" | undefined;
  /** Copies the runtime into `typeferry/` beside a Python output. Default: off. */
  runtime?: boolean | undefined;
}

/** Where an output goes. */
export interface Destination {
  /** A file on disk, relative to the root. */
  file?: string | undefined;
  /** A folder on disk, for a format that makes several files, such as a Python package. */
  dir?: string | undefined;
  /** A file in the bundle's output folder. Only the plugin writes these. */
  asset?: string | undefined;
}

/** An output in one of our formats. */
export interface BuiltInOutput extends Destination, Settings {
  /**
   * `json`, `model`, `schema`, `openrpc`, `python`, `pydantic`, or an emitter of your own. Default:
   * `python` for a folder or a name that ends in `.py`, else `json`.
   */
  format?: Format | undefined;
}

/** What the config file holds, and what the plugin and the library take. */
export interface Options extends Settings {
  /**
   * The files, folders, globs and packages to read, or one stored model. A glob that starts with
   * `!` leaves files out.
   */
  inputs?: readonly Input[] | undefined;
  /** What to write, and where. */
  outputs?: readonly Output[] | undefined;
  /** The tsconfig to use. Default: the nearest above each input. */
  tsconfig?: string | undefined;
  /**
   * Where relative paths start, also those in the output. Default: the config file's folder, or the
   * bundler's root.
   */
  root?: string | undefined;
  /**
   * Has the plugin keep a file of declarations that types each virtual module exactly. `true` is
   * `typeferry-modules.d.ts`, in `src/` if there is one. Default: off.
   */
  dts?: boolean | string | undefined;
  /** Treats warnings as errors. Default: off. */
  strict?: boolean | undefined;
}
