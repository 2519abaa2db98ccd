import { type ParseArgsConfig, parseArgs } from "node:util";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import { type FormatOptions, Terminal } from "@typeferry/pipeline";
import { badUsage } from "./diagnostics.ts";

/** Prints to standard error, and gives the exit code that the diagnostics call for. */
export function report(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): number {
  new Terminal().report(diagnostics, options);
  return hasErrors(diagnostics) ? 1 : 0;
}

export function refuse(message: string, help: string): number {
  report([badUsage(message, help.split("\n\n")[0] as string)]);
  return 2;
}

export interface Arguments {
  values: Record<string, string | undefined>;
  flags: Set<string>;
  files: string[];
}

/**
 * Reads arguments as Python's argparse does, where a long option may be cut short. Gives an exit
 * code when there is nothing more to do.
 */
export function parse(
  args: string[],
  known: NonNullable<ParseArgsConfig["options"]>,
  help: string,
): Arguments | number {
  const options = { ...known, help: { type: "boolean", short: "h" } } as const;
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const completed = args.map((arg, index) =>
    arg.replace(/^--([^=]+)/, (given, start: string) => {
      const names = Object.keys(options).filter((name) => name.startsWith(start));
      return names.length === 1 && index < end ? `--${names[0]}` : given;
    }),
  );
  try {
    const parsed = parseArgs({ args: completed, options, allowPositionals: true });
    if (parsed.values.help) {
      process.stdout.write(help);
      return 0;
    }
    const given = Object.entries<unknown>(parsed.values);
    const values = Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
    return { values, flags: new Set(Object.keys(values)), files: parsed.positionals };
  } catch (error) {
    return refuse((error as Error).message.replace(/\. To specify a positional.*/s, "."), help);
  }
}
