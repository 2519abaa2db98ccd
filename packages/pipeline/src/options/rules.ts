/** What values an option takes, said in each form that needs it. */
export interface Rule {
  /** For an error message: "true or false". */
  expected: string;
  accepts(value: unknown): boolean;
  /** The JSON Schema of its value in a config file. */
  schema: { enum?: readonly string[]; [keyword: string]: unknown };
  /** The TypeScript type of its value. */
  type: string;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isName = (value: unknown): value is string =>
  typeof value === "string" && value !== "" && !value.includes("\0");
const isText = (value: unknown): boolean => typeof value === "string" || ArrayBuffer.isView(value);

const nameSchema = { type: "string", minLength: 1 };
const identifier = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;

export function choice(values: readonly string[]): Rule {
  const quoted = values.map((value) => `"${value}"`);
  return {
    expected: `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`,
    accepts: (value) => values.includes(value as string),
    schema: { enum: values },
    type: quoted.join(" | "),
  };
}

export const onOrOff: Rule = {
  expected: "true or false",
  accepts: (value) => typeof value === "boolean",
  schema: { type: "boolean" },
  type: "boolean",
};

export const path: Rule = {
  expected: "a path",
  accepts: isName,
  schema: nameSchema,
  type: "string",
};

export const switchOrPath: Rule = {
  expected: "true, false or a path that ends in .d.ts",
  accepts: (value) => typeof value === "boolean" || (isName(value) && value.endsWith(".d.ts")),
  schema: { anyOf: [{ type: "boolean" }, { type: "string", pattern: String.raw`\.d\.ts$` }] },
  type: "boolean | string",
};

export function wholeNumber(minimum: number, maximum: number): Rule {
  return {
    expected: `a whole number from ${minimum} to ${maximum}`,
    accepts: (value) =>
      Number.isInteger(value) && (value as number) >= minimum && (value as number) <= maximum,
    schema: { type: "integer", minimum, maximum },
    type: "number",
  };
}

function matching(pattern: string, expected: string): Rule {
  return {
    expected,
    accepts: (value) => typeof value === "string" && new RegExp(pattern, "u").test(value),
    schema: { type: "string", pattern },
    type: "string",
  };
}

export const pythonClass: Rule = matching(
  String.raw`^${identifier}(\.${identifier})+$`,
  'a class with its module, such as "app.models.Base"',
);

const pythonName = matching(String.raw`^${identifier}(\.${identifier})*$`, "a dotted Python name");

export const pythonNames: Rule = {
  expected: 'a dotted Python name for each type, such as "datetime.datetime" for Date',
  accepts: (value) => isObject(value) && Object.values(value).every(pythonName.accepts),
  schema: { type: "object", additionalProperties: pythonName.schema },
  type: "Readonly<Record<string, string>>",
};

export function list(of: string, item: Omit<Rule, "expected">): Rule {
  return {
    expected: `an array of ${of}`,
    accepts: (value) => Array.isArray(value) && Array.from(value).every(item.accepts),
    schema: { type: "array", items: item.schema },
    type: `readonly ${item.type}[]`,
  };
}

export const typeNames: Rule = list("type names", path);

export const inputs: Rule = list("paths or globs", {
  accepts: (value) =>
    isName(value) || (isObject(value) && isName(value.file) && isText(value.text)),
  schema: nameSchema,
  type: "Input",
});

/** One of `names`, or an emitter of the user's. */
export function format(names: readonly string[]): Rule {
  const named = choice(names);
  const isEmitter = (value: unknown): boolean =>
    isObject(value) &&
    typeof value.name === "string" &&
    (typeof value.emit === "function" || typeof value.emitFiles === "function");
  return { ...named, accepts: (value) => named.accepts(value) || isEmitter(value), type: "Format" };
}
