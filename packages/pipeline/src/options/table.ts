// Each option is described here and nowhere else. The checks, the flags and `--help` read these
// tables as the program runs. `npm test -- option-table -u` writes the rest from them:
// generated-types.ts, config.schema.json and the tables of docs/options.md.
import type { Rule } from "./rules.ts";
import * as rules from "./rules.ts";

export interface OptionRow {
  takes: Rule;
  /** One short sentence, which is all that `--help` shows. */
  summary: string;
  /** What the docs and an editor add to the summary. */
  details?: string;
  /** As Markdown. */
  default?: string;
  flag?: {
    /** Without its dashes. */
    name: string;
    /** What `--help` calls its value. A flag without one is a switch. */
    value?: string;
  };
}

/** How an output is made. These stand on one output, or at the top level for all. */
export const settingTable: Record<string, OptionRow> = {
  roots: {
    takes: rules.typeNames,
    flag: { name: "type", value: "NAME" },
    summary: "Emits only these types and what they reach.",
    details: "With one, a schema's root is that type.",
    default: "all",
  },
  services: {
    takes: rules.typeNames,
    flag: { name: "service", value: "NAME" },
    summary: "Adds RPC clients and a server for these types.",
    details: "Services are roots. The formats `json` and `schema` ignore them.",
  },
  style: {
    takes: rules.choice(["faithful", "pythonic"]),
    flag: { name: "style", value: "STYLE" },
    summary: "Whether Python is `faithful` to TypeScript's spelling, or `pythonic`.",
    details: 'The default for a folder, and with `services`, is `"pythonic"`.',
    default: '`"faithful"`',
  },
  pythonVersion: {
    takes: rules.choice(["3.7", "3.8", "3.9", "3.10", "3.11", "3.12", "3.13", "3.14", "3.15"]),
    flag: { name: "python-version", value: "X.Y" },
    summary: "The oldest Python that must load the output, 3.7 to 3.15.",
    default: '`"3.11"`',
  },
  types: {
    takes: rules.pythonNames,
    flag: { name: "map-type", value: "NAME=PYTHON" },
    summary: "Python types for TypeScript names: `Date=datetime.datetime`.",
    details:
      'In a config that is `{ Date: "datetime.datetime" }`. An output\'s entries add to those of the top level.',
  },
  enums: {
    takes: rules.choice(["class", "literal"]),
    flag: { name: "enums", value: "STYLE" },
    summary: "Whether an enum becomes a `class` or a `literal` type.",
    default: '`"class"`',
  },
  readonly: {
    takes: rules.onOrOff,
    flag: { name: "readonly" },
    summary: "Marks readonly keys `ReadOnly`.",
    default: "on from Python 3.13",
  },
  typingExtensions: {
    takes: rules.onOrOff,
    flag: { name: "typing-extensions" },
    summary: "Lets the output import `typing_extensions`.",
    default: "on",
  },
  lineLength: {
    takes: rules.wholeNumber(1, 65535),
    flag: { name: "line-length", value: "N" },
    summary: "Where Python lines wrap, as in your ruff or black.",
    default: "`88`",
  },
  extraKeys: {
    takes: rules.choice(["allow", "forbid"]),
    flag: { name: "extra-keys", value: "RULE" },
    summary: "Whether to `allow` or `forbid` keys that a type does not name.",
    default: '`"allow"`',
  },
  numbers: {
    takes: rules.choice(["float", "integer"]),
    flag: { name: "numbers", value: "KIND" },
    summary: "Whether a plain number is a `float` or an `integer`.",
    details: "`@asType number` or `@TJS-type number` keeps one a float.",
    default: '`"float"`',
  },
  schemaTags: {
    takes: rules.onOrOff,
    flag: { name: "schema-tags" },
    summary: "Honours the JSDoc tags of schema generators, such as `@asType`.",
    details: "They are those of ts-json-schema-generator and typescript-json-schema.",
    default: "off",
  },
  runSchemas: {
    takes: rules.onOrOff,
    flag: { name: "run-schemas" },
    summary: "Runs the modules that hold schemas of zod and its like, to read their checks.",
    default: "off",
  },
  fieldNames: {
    takes: rules.choice(["original", "snake_case"]),
    flag: { name: "field-names", value: "STYLE" },
    summary: "Whether Pydantic fields have the `original` names, or `snake_case`.",
    details: 'The keys stay as aliases. The default in the pythonic style is `"snake_case"`.',
    default: '`"original"`',
  },
  baseClass: {
    takes: rules.pythonClass,
    flag: { name: "base-class", value: "MODULE.CLASS" },
    summary: "Your own base class for Pydantic models.",
  },
  schemaDraft: {
    takes: rules.choice(["2020-12", "draft-07"]),
    flag: { name: "schema-draft", value: "DRAFT" },
    summary: "The draft of JSON Schema: `2020-12` or `draft-07`.",
    default: '`"2020-12"`',
  },
  runtime: {
    takes: rules.onOrOff,
    flag: { name: "runtime" },
    summary: "Copies the runtime into `typeferry/` beside a Python output.",
    default: "off",
  },
};

/** Where an output goes. */
export const destinationTable: Record<string, OptionRow> = {
  file: { takes: rules.path, summary: "A file on disk, relative to the root." },
  dir: {
    takes: rules.path,
    summary: "A folder on disk, for a format that makes several files, such as a Python package.",
  },
  asset: {
    takes: rules.path,
    summary: "A file in the bundle's output folder.",
    details: "Only the plugin writes these.",
  },
};

export const formatRow: OptionRow = {
  takes: rules.format(["json", "model", "schema", "openrpc", "python", "pydantic"]),
  summary: "`json`, `model`, `schema`, `openrpc`, `python`, `pydantic`, or an emitter of your own.",
  default: "`python` for a folder or a name that ends in `.py`, else `json`",
};

/** All that an entry of `outputs` can hold. */
export const outputTable: Record<string, OptionRow> = {
  format: formatRow,
  ...destinationTable,
  ...settingTable,
};

/** What stands only at the top level. */
export const projectTable: Record<string, OptionRow> = {
  inputs: {
    takes: rules.inputs,
    summary: "The files, folders, globs and packages to read, or one stored model.",
    details: "A glob that starts with `!` leaves files out.",
  },
  outputs: {
    takes: rules.list("objects", {
      accepts: rules.isObject,
      schema: objectSchema(outputTable),
      type: "Output",
    }),
    summary: "What to write, and where.",
  },
  tsconfig: {
    takes: rules.path,
    flag: { name: "tsconfig", value: "FILE" },
    summary: "The tsconfig to use.",
    default: "the nearest above each input",
  },
  root: {
    takes: rules.path,
    summary: "Where relative paths start, also those in the output.",
    default: "the config file's folder, or the bundler's root",
  },
  dts: {
    takes: rules.switchOrPath,
    summary: "Has the plugin keep a file of declarations that types each virtual module exactly.",
    details: "`true` is `typeferry-modules.d.ts`, in `src/` if there is one.",
    default: "off",
  },
  strict: {
    takes: rules.onOrOff,
    flag: { name: "strict" },
    summary: "Treats warnings as errors.",
    default: "off",
  },
};

/** All that the top level can hold. */
export const optionTable: Record<string, OptionRow> = {
  $schema: { takes: rules.path, summary: "The schema that an editor checks this file against." },
  ...projectTable,
  ...settingTable,
};

/** All that is said of an option, as one paragraph. */
export function describeOption(row: OptionRow): string {
  return [row.summary, row.details, row.default && `Default: ${row.default}.`]
    .filter(Boolean)
    .join(" ");
}

function objectSchema(table: Record<string, OptionRow>): Rule["schema"] {
  const properties = Object.entries(table).map(([name, row]) => [
    name,
    { description: describeOption(row), ...row.takes.schema },
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

/** The JSON Schema of typeferry.config.json. */
export function configSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Typeferry configuration",
    ...objectSchema(optionTable),
  };
}
