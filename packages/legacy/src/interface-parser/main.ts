import { readText } from "@typeferry/core";
import { hasErrors } from "@typeferry/model";
import { type Input, readStandardInput, writeFiles } from "@typeferry/pipeline";
import { parse, refuse, report } from "../command-line.ts";
import { unreadable } from "../diagnostics.ts";
import { describe } from "./transform.ts";

const HELP = `Usage: typeferry ts-interface-parser FILE [-p] [-o PATH]

Prints the JSON of ts-interface-parser. FILE may be - for standard input.

  -p, --parse_tree   Print Typeferry's model first
  -o, --output PATH  Write the JSON to a file
`;

const OPTIONS = {
  parse_tree: { type: "boolean", short: "p" },
  output: { type: "string", short: "o" },
} as const;

export async function main(args: string[]): Promise<number> {
  const parsed = parse(args, OPTIONS, HELP);
  if (typeof parsed === "number") return parsed;
  const [file, ...others] = parsed.files;
  if (file === undefined || others.length > 0) return refuse("Expected one file.", HELP);
  let input: Input;
  try {
    input = await inputFor(file);
  } catch (error) {
    return report([unreadable(file, error)]);
  }
  const { json, model, diagnostics } = describe(input);
  report(diagnostics, { inputs: [input] });
  if (hasErrors(diagnostics)) return 1;
  if (parsed.flags.has("parse_tree")) process.stdout.write(`${JSON.stringify(model, null, 2)}\n`);
  const { output } = parsed.values;
  if (output) {
    return report(writeFiles([{ file: output, text: json }], { protect: [file] }).diagnostics);
  }
  process.stdout.write(`${json}\n`);
  return 0;
}

/** A file is TypeScript whatever its name ends in. */
async function inputFor(file: string): Promise<Input> {
  if (file === "-") return readStandardInput();
  return /\.([cm]?ts|tsx)$/i.test(file) ? file : { file: `${file}.ts`, text: readText(file) };
}
