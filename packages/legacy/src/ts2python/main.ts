import { readdirSync, statSync } from "node:fs";
import { join, parse as parsePath } from "node:path";
import { Reader, type ReadResult } from "@typeferry/core";
import { hasErrors } from "@typeferry/model";
import { type Input, readStandardInput, writeFiles } from "@typeferry/pipeline";
import { parse, refuse, report } from "../command-line.ts";
import { noSources, unreadable } from "../diagnostics.ts";
import { convert } from "./convert.ts";
import { flagFault, resolveSettings } from "./settings.ts";

const HELP = `Usage: typeferry ts2python FILES|FOLDER [options]

Writes one NAME.py for each input, with the names that ts2python gives. The input - is read from
standard input, and printed. ts2pythonConfig.ini in the working directory sets the same things.

  -o, --out DIR            The default is . for one file, and else ts2python_output
  -c, --compatibility X.Y  The oldest Python to support (default 3.11)
  -a, --anonymous STYLE    Inline objects: local (the default), toplevel or functional
  -k, --comments           Keep comments, which is the default
  -d, --doccomments HOW    keep or docstrings, which are the same here, or drop
  -p, --peps LIST          Features by PEP number, with ~ for off: 655,~705
  -v, --verbose            Name each file that is written
  --singlethread, -D, -s FORMAT and -t TARGET are accepted, and have no effect.
`;

const OPTIONS = {
  out: { type: "string", short: "o" },
  compatibility: { type: "string", short: "c" },
  anonymous: { type: "string", short: "a" },
  comments: { type: "boolean", short: "k" },
  doccomments: { type: "string", short: "d" },
  peps: { type: "string", short: "p" },
  verbose: { type: "boolean", short: "v" },
  singlethread: { type: "boolean" },
  debug: { type: "boolean", short: "D" },
  serialize: { type: "string", short: "s" },
  target: { type: "string", short: "t" },
} as const;

export async function main(args: string[]): Promise<number> {
  const parsed = parse(withOneTarget(args), OPTIONS, HELP);
  if (typeof parsed === "number") return parsed;
  const { values, flags, files: given } = parsed;
  const piped = given.includes("-");
  const fault = flagFault(values);
  if (fault) return refuse(fault, HELP);
  if (given.length === 0) return refuse("Expected files or a folder.", HELP);
  if (piped && (given.length > 1 || values.out)) {
    return refuse("The input - takes no other input, and no --out.", HELP);
  }

  const { settings, diagnostics } = resolveSettings(values);
  let files: string[] = [];
  for (const path of piped ? [] : given) {
    try {
      const found = filesAt(path);
      if (found.length === 0) diagnostics.push(noSources(path));
      files = files.concat(found);
    } catch (error) {
      diagnostics.push(unreadable(path, error));
    }
  }
  if (hasErrors(diagnostics)) return report(diagnostics);

  const inputs = piped ? [await readStandardInput()] : files;
  const results = read(inputs);
  const converted = results.map(({ model }) => model && convert(model, settings));
  const found = [...results, ...converted].flatMap((each) => each?.diagnostics ?? []);
  const distinct = new Map(found.map((each) => [JSON.stringify(each), each]));
  if (report([...diagnostics, ...distinct.values()], { inputs }) !== 0) return 1;
  const texts = converted.map((each) => each?.text ?? "");
  if (piped) {
    process.stdout.write(texts.join(""));
    return 0;
  }

  const folder =
    values.out ?? (given.length === 1 && files[0] === given[0] ? "." : "ts2python_output");
  const outputs = files.map((file, index) => ({
    file: join(folder, `${parsePath(file).name}.py`),
    text: texts[index] ?? "",
  }));
  const status = report(writeFiles(outputs, { protect: files }).diagnostics);
  if (status === 0 && flags.has("verbose")) {
    process.stdout.write(outputs.map(({ file }, index) => `${files[index]} -> ${file}\n`).join(""));
  }
  return status;
}

/** `-t AST py` has several values, which `parseArgs` would take for files. */
function withOneTarget(args: string[]): string[] {
  const start = args.findIndex((arg) => arg === "-t" || arg === "--target") + 1;
  let end = start;
  while (start > 0 && /^(py|AST|CST)$/.test(args[end] ?? "")) end++;
  return end > start ? args.toSpliced(start, end - start, args.slice(start, end).join(" ")) : args;
}

/** The file itself, or the TypeScript files directly in the folder. */
function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /\.([cm]?ts|tsx)$/i.test(name));
  return names
    .sort()
    .map((name) => join(path, name))
    .filter((file) => statSync(file).isFile());
}

function read(inputs: readonly Input[]): ReadResult[] {
  const reader = new Reader(process.cwd());
  try {
    return reader.readEach(
      inputs.map((input) => ({ inputs: [input], lenient: true, namespacesAsEnums: true })),
    );
  } finally {
    reader.close();
  }
}
