import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import {
  checkOptions,
  findConfig,
  type Input,
  loadConfig,
  type Options,
  type Output,
  readStandardInput,
} from "@typeferry/pipeline";
import { type CommandLine, flags, UsageError } from "./flags.ts";

/** The options that the flags and the config file come to. */
export interface Invocation {
  options?: Options;
  /** Why there are none. Their locations are relative to `root`. */
  diagnostics: Diagnostic[];
  root: string;
}

/** The config file that the command line asks for, outright or by naming no input. */
export function configOf(line: CommandLine): string | undefined {
  const named = line.values.get("config")?.[0];
  if (named !== undefined || line.inputs.length > 0) return named;
  const found = nearestConfig(process.cwd());
  if (!found) throw new UsageError("Name an input, or write a typeferry.config.ts.");
  return found;
}

/**
 * The search ends at the top of a git repository, and below a folder such as /tmp that is shared
 * among users. A config further up is somebody else's code.
 */
function nearestConfig(folder: string): string | undefined {
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  const ends = isTop || isShared(dirname(folder));
  return findConfig(folder) ?? (ends ? undefined : nearestConfig(dirname(folder)));
}

/** Such a folder is sticky, and anyone may write to it. */
function isShared(folder: string): boolean {
  return (statSync(folder).mode & 0o1002) === 0o1002;
}

/** Flags win over the config file, also over what it says for one output. */
export async function invocationOf(
  line: CommandLine,
  configFile?: string,
  onImport?: (file: string) => void,
): Promise<Invocation> {
  const given = optionsFromFlags(line);
  const output = outputFromFlags(line);
  const wrong = checkOptions({ ...given, outputs: output && [output] }, flagFor);
  if (wrong.length > 0) return { diagnostics: wrong, root: "." };
  // The config can import `typeferry` even where the command was not installed in the project.
  const loaded = configFile
    ? await loadConfig(configFile, { typeferry: await import("./index.ts") }, onImport)
    : { options: {}, diagnostics: [] };
  const config: Options | undefined = loaded.options;
  if (!config) return { diagnostics: loaded.diagnostics, root: dirname(configFile ?? ".") };
  const root = config.root ?? process.cwd();
  const { strict: _, tsconfig: __, ...settings } = given;
  const outputs = output ? [output] : config.outputs?.map((each) => override(each, settings));
  refuseIdle(line, outputs);
  const inputs = line.inputs.length > 0 ? await inputsOf(line, root) : config.inputs;
  const types = (config.types ?? given.types) && { ...config.types, ...given.types };
  // The config's runtime goes with its own outputs.
  const runtime = given.runtime ?? (output ? undefined : config.runtime);
  const options = { ...config, ...given, types, runtime, root, inputs, outputs };
  return { options, diagnostics: [], root };
}

export function optionsFromFlags({ values, switches }: CommandLine): Options {
  const options: Record<string, unknown> = {};
  for (const [name, { option, parse }] of Object.entries(flags)) {
    const written = values.get(name);
    const value = written ? parse?.(written) : switches.get(name);
    if (option && value !== undefined) options[option] = value;
  }
  if (typeof options.tsconfig === "string") options.tsconfig = resolve(options.tsconfig);
  return options;
}

function outputFromFlags({ values }: CommandLine): Output | undefined {
  const [format] = values.get("format") ?? [];
  const [file] = values.get("output") ?? [];
  if (format === undefined && file === undefined) return undefined;
  if (file && /[\\/]$/.test(file)) return { format, dir: resolve(file) } as Output;
  return { format, file: file === undefined || file === "-" ? undefined : resolve(file) } as Output;
}

export function flagFor(path: string): string {
  const option = path.replace(/^.*\./, "");
  return `--${Object.keys(flags).find((name) => flags[name]?.option === option) ?? option}`;
}

/** Drops what the flags set, so that the top-level value applies. */
function override(output: Output, settings: Options): Output {
  const kept = Object.entries(output).filter(([name]) => !Object.hasOwn(settings, name));
  const types = output.types && { ...output.types, ...settings.types };
  return { ...Object.fromEntries(kept), types };
}

/** A command that could do nothing must not look as though it had succeeded. */
function refuseIdle(line: CommandLine, outputs: readonly Output[] | undefined): void {
  if (line.switches.has("check") && !outputs?.some(({ file, dir }) => file ?? dir)) {
    throw new UsageError(
      "--check needs a file to compare: give -o FILE, or `outputs` in a config.",
    );
  }
  if (outputs?.every(({ file, dir, asset }) => asset && !file && !dir)) {
    throw new UsageError(
      "The config has no output with a `file` or a `dir`. Only the plugin writes assets.",
    );
  }
}

/** `openai`, `socket.io` or `@acme/api/v2`, but not `src/order.ts`. */
const PACKAGE = /^[@#\w][\w./-]*(?<!\.(?:[cm]?ts|tsx|md|json|vue|svelte))$/;

/** The command line's paths start in the working directory, which need not be the root. */
export async function inputsOf(line: CommandLine, root: string): Promise<Input[]> {
  const piped = line.inputs.includes("-") ? await readStandardInput() : undefined;
  const rebase = (path: string): string =>
    root === process.cwd() ? path : relative(root, resolve(path)) || ".";
  return line.inputs.map((input) => {
    if (piped && input === "-") return piped;
    const isFile = [".", root].some((folder) => existsSync(resolve(folder, input)));
    if (!isFile && PACKAGE.test(input)) return input;
    return input.startsWith("!") ? `!${rebase(input.slice(1))}` : rebase(input);
  });
}
