import type { BuiltInOutput, Format, Options, Settings } from "./types.ts";

/** What one option takes, for our own check and for the config file's JSON Schema. */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  schema: { description: string; enum?: readonly string[]; [keyword: string]: unknown };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isName = (value: unknown): value is string =>
  typeof value === "string" && value !== "" && !value.includes("\0");
const isEmitter = (value: unknown): boolean =>
  isObject(value) && typeof value.name === "string" && typeof value.emit === "function";
const isText = (value: unknown): boolean => typeof value === "string" || ArrayBuffer.isView(value);
const isInput = (value: unknown): boolean =>
  isName(value) || (isObject(value) && isName(value.file) && isText(value.text));

const nameSchema = { type: "string", minLength: 1 };
const dottedName = String.raw`^[\p{ID_Start}_]\p{ID_Continue}*(\.[\p{ID_Start}_]\p{ID_Continue}*)*$`;

function choice(values: readonly string[], description: string): Rule {
  const quoted = values.map((value) => `"${value}"`);
  return {
    expected: `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`,
    accepts: (value) => values.includes(value as string),
    schema: { description, enum: values },
  };
}

function flag(description: string): Rule {
  return {
    expected: "true or false",
    accepts: (value) => typeof value === "boolean",
    schema: { description, type: "boolean" },
  };
}

function path(description: string): Rule {
  return { expected: "a path", accepts: isName, schema: { description, ...nameSchema } };
}

function list(of: string, accepts: Rule["accepts"], items: object, description: string): Rule {
  return {
    expected: `an array of ${of}`,
    accepts: (value) => Array.isArray(value) && Array.from(value).every(accepts),
    schema: { description, type: "array", items },
  };
}

const formats: readonly Format[] = ["json", "model", "schema", "python", "pydantic"];

export const settingRules: Record<keyof Settings, Rule> = {
  roots: list("type names", isName, nameSchema, "Emits only these types and what they reach."),
  pythonVersion: choice(
    ["3.7", "3.8", "3.9", "3.10", "3.11", "3.12", "3.13", "3.14", "3.15"],
    "The oldest Python that must load the output.",
  ),
  types: {
    expected: 'a dotted Python name for each type, such as "datetime.datetime" for Date',
    accepts: (value) =>
      isObject(value) &&
      Object.values(value).every((name) => isName(name) && new RegExp(dottedName, "u").test(name)),
    schema: {
      description: "Python types to use for TypeScript names.",
      type: "object",
      additionalProperties: { type: "string", pattern: dottedName },
    },
  },
  enums: choice(["class", "literal"], "Whether enums become enum classes or Literal types."),
  readonly: flag("Marks readonly keys ReadOnly."),
  typingExtensions: flag("Whether the output may import typing_extensions."),
  extraKeys: choice(["allow", "forbid"], "Whether keys that a type does not name pass."),
  fieldNames: choice(["original", "snake_case"], "How Pydantic fields are named."),
  schemaDraft: choice(["2020-12", "draft-07"], "The draft of JSON Schema to write."),
  runtime: flag("Copies the Python validator into typeferry/ beside a Python output."),
};

const format = choice(formats, "The default is python for a name that ends in .py, else json.");

export const outputRules: Record<keyof BuiltInOutput, Rule> = {
  format: { ...format, accepts: (value) => format.accepts(value) || isEmitter(value) },
  file: path("A file on disk, relative to the root."),
  asset: path("A file in the bundle's output folder. Only the plugin writes these."),
  ...settingRules,
};

export const optionRules: Record<keyof Options | "$schema", Rule> = {
  $schema: path("The schema that an editor checks this file against."),
  inputs: list("paths or globs", isInput, nameSchema, "Files, folders and globs to read."),
  outputs: list("objects", isObject, objectSchema(outputRules), "What to write, and where."),
  tsconfig: path("The default is the nearest tsconfig.json above each input."),
  root: path("Where relative paths start. The default is this file's folder."),
  strict: flag("Treats warnings as errors."),
  ...settingRules,
};

function objectSchema(rules: Record<string, Rule>): object {
  const properties = Object.entries(rules).map(([name, rule]) => [name, rule.schema]);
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
    ...objectSchema(optionRules),
  };
}
