import { parseArgs } from "node:util";
import { nearest } from "@typeferry/model";
import { optionTable } from "@typeferry/pipeline";

export interface Flag {
  short?: string;
  /** What help calls its value. A flag without one is a switch. */
  value?: string;
  repeats?: boolean;
  /** It is also written `--no-NAME`. */
  negatable?: boolean;
  /** The option that it sets, as the config file names it. */
  option?: string;
  /** Makes the option's value from those that the flag was given. */
  parse?(values: string[]): unknown;
  help: string;
}

export const flags: Record<string, Flag> = {
  format: {
    short: "f",
    value: "FORMAT",
    help: "json, model, schema, openrpc, python, pydantic (json; python for *.py, FOLDER/)",
  },
  output: { short: "o", value: "PATH", help: "Writes to a FILE, or a Python package to a FOLDER/" },
  config: { value: "FILE", help: "Reads options from this file" },
  check: { help: "Writes nothing; fails if an output is out of date" },
  watch: { short: "w", help: "Runs again after each change" },
  ...optionFlags(),
  help: { short: "h", help: "Shows this text" },
  version: { short: "v", help: "Shows the version" },
};

export interface CommandLine {
  inputs: string[];
  /** Every value of each flag that takes one, in order. */
  values: Map<string, string[]>;
  switches: Map<string, boolean>;
}

/** The command line is wrong. The message says how. */
export class UsageError extends Error {}

function optionFlags(): Record<string, Flag> {
  const entries = Object.entries(optionTable).flatMap(([option, row]): [string, Flag][] => {
    if (!row.flag) return [];
    const { name, value } = row.flag;
    const { type } = row.takes.schema;
    const repeats = type === "array" || type === "object";
    const parse = (values: string[]): unknown => {
      if (type === "array") return values;
      if (type === "object") return Object.fromEntries(values.map((each) => splitPair(name, each)));
      // What is no number stays text, for the option's rule to refuse.
      return type === "integer" && /^\d+$/.test(values[0] ?? "") ? Number(values[0]) : values[0];
    };
    const note = repeats ? " (repeatable)" : row.default ? ` (${row.default})` : "";
    const help = (row.summary.replace(/\.$/, "") + note).replace(/[`"]/g, "");
    return [[name, { value, repeats, negatable: !value, option, parse, help }]];
  });
  return Object.fromEntries(entries);
}

function splitPair(flag: string, pair: string): [string, string] {
  const at = pair.lastIndexOf("=");
  if (at < 1) throw new UsageError(`--${flag} expects ${flags[flag]?.value}, got "${pair}".`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}

export function parseCommandLine(args: string[], known: Record<string, Flag> = flags): CommandLine {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { short, value }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const line: CommandLine = { inputs: [], values: new Map(), switches: new Map() };
  // Flags are checked here because the errors of strict `parseArgs` suggest no similar flag.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") line.inputs.push(token.value);
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = token.name.replace(/^no-/, "");
    const flag = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!flag || (name !== token.name && !flag.negatable)) throw unknownFlag(rawName, known);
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
      const hint = known === flags ? " A config file can list several outputs." : "";
      throw new UsageError(`${rawName} is given twice.${hint}`);
    }
    line.values.set(name, [...earlier, value]);
  }
  return line;
}

function unknownFlag(written: string, known: Record<string, Flag>): UsageError {
  const names = Object.entries(known).flatMap(([name, flag]) =>
    flag.negatable ? [`--${name}`, `--no-${name}`] : `--${name}`,
  );
  const near =
    written.length > 3 &&
    (names.find((name) => name.startsWith(written)) ?? nearest(written, names));
  return new UsageError(`Unknown option ${written}.${near ? ` Did you mean ${near}?` : ""}`);
}
