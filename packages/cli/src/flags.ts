import { parseArgs } from "node:util";
import { nearest } from "@typeferry/model";

export interface Flag {
  short?: string;
  /** What help calls its value. A flag without one is a switch. */
  value?: string;
  repeats?: true;
  /** It is also written `--no-NAME`. */
  negatable?: true;
  /** The option that it sets, as the config file names it. */
  option?: string;
  help: string;
}

export const flags: Record<string, Flag> = {
  format: {
    short: "f",
    value: "FORMAT",
    help: "json, model, schema, python or pydantic (json; python for *.py)",
  },
  output: { short: "o", value: "FILE", help: "Write to FILE, not to standard output" },
  type: {
    value: "NAME",
    repeats: true,
    option: "roots",
    help: "Emit only this type and what it reaches; may be repeated",
  },
  tsconfig: { value: "FILE", option: "tsconfig", help: "Use this tsconfig, not the nearest" },
  config: { value: "FILE", help: "Read options from this file" },
  check: { help: "Write nothing; fail if an output is out of date" },
  watch: { short: "w", help: "Run again after each change" },
  strict: { negatable: true, option: "strict", help: "Treat warnings as errors" },
  runtime: {
    negatable: true,
    option: "runtime",
    help: "Copy the Python validator into typeferry/ beside the output",
  },
  "python-version": {
    value: "X.Y",
    option: "pythonVersion",
    help: "The oldest Python to support, 3.7 to 3.15 (3.11)",
  },
  "map-type": {
    value: "NAME=PYTHON",
    repeats: true,
    option: "types",
    help: "Use a Python type for a name: Date=datetime.datetime",
  },
  enums: { value: "STYLE", option: "enums", help: "class or literal (class)" },
  readonly: {
    negatable: true,
    option: "readonly",
    help: "Mark readonly keys ReadOnly (on from Python 3.13)",
  },
  "typing-extensions": {
    negatable: true,
    option: "typingExtensions",
    help: "Let the output import typing_extensions (on)",
  },
  "extra-keys": { value: "RULE", option: "extraKeys", help: "allow or forbid (allow)" },
  "field-names": {
    value: "STYLE",
    option: "fieldNames",
    help: "original or snake_case, for pydantic (original)",
  },
  "schema-draft": { value: "DRAFT", option: "schemaDraft", help: "2020-12 or draft-07 (2020-12)" },
  help: { short: "h", help: "Show this text" },
  version: { short: "v", help: "Show the version" },
};

export interface CommandLine {
  inputs: string[];
  /** Every value of each flag that takes one, in order. */
  values: Map<string, string[]>;
  switches: Map<string, boolean>;
}

/** The command line is wrong. The message says how. */
export class UsageError extends Error {}

export function parseCommandLine(args: string[]): CommandLine {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { short, value }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const line: CommandLine = { inputs: [], values: new Map(), switches: new Map() };
  // Strict parsing would name no near flag, and words its errors for another kind of program.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") line.inputs.push(token.value);
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = token.name.replace(/^no-/, "");
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
    if (!flag || (name !== token.name && !flag.negatable)) throw unknownFlag(rawName);
    if (!flag.value) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      line.switches.set(name, name === token.name);
      continue;
    }
    if (!value || (!inlineValue && /^-./.test(value))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    }
    const earlier = line.values.get(name) ?? [];
    if (earlier.length > 0 && !flag.repeats) {
      throw new UsageError(`${rawName} is given twice. A config file can list several outputs.`);
    }
    line.values.set(name, [...earlier, value]);
  }
  return line;
}

function unknownFlag(written: string): UsageError {
  const names = Object.entries(flags).flatMap(([name, flag]) =>
    flag.negatable ? [`--${name}`, `--no-${name}`] : `--${name}`,
  );
  const near =
    written.length > 3 &&
    (names.find((name) => name.startsWith(written)) ?? nearest(written, names));
  return new UsageError(`Unknown option ${written}.${near ? ` Did you mean ${near}?` : ""}`);
}
