import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import {
  type Change,
  checkOptions,
  type DiffOptions,
  diff,
  findConfig,
  formatChange,
  type LoadedConfig,
  loadConfig,
  type Options,
  Terminal,
} from "@typeferry/pipeline";
import { type CommandLine, type Flag, flags, parseCommandLine, UsageError } from "./flags.ts";
import { flagRows } from "./help.ts";
import { configOf, flagFor, inputsOf, optionsFromFlags } from "./invocation.ts";
import { failure } from "./run.ts";

const DIRECTIONS = ["backward", "forward", "both"] as const;

/** A flag of the main command, perhaps with other words. */
const shared = (name: string, help?: string): Record<string, Flag> => ({
  [name]: { ...(flags[name] as Flag), ...(help && { help }) },
});

const diffFlags: Record<string, Flag> = {
  base: { value: "GIT_REF", help: "Reads the old side from git" },
  direction: { value: "DIRECTION", help: "backward, forward or both (backward)" },
  json: { help: "Prints the changes as JSON" },
  ...shared("type", "Compares only these types (repeatable)"),
  ...shared("service", "Compares only these services, call by call (repeatable)"),
  ...Object.assign(
    {},
    ...["extra-keys", "numbers", "schema-tags", "run-schemas"].map((name) => shared(name)),
    ...["tsconfig", "strict", "config", "help"].map((name) => shared(name)),
  ),
};

const HELP = `Says whether a change of types breaks the other side, and shows a value that proves it.

Usage: typeferry diff OLD NEW [options]
       typeferry diff --base GIT_REF [inputs...] [options]

OLD and NEW are one input each: a file, a folder, a glob, a package name or a stored model.
Backward asks whether the new types take every old value, and forward the other way round.

Options:
${flagRows(diffFlags)}

Exit status: 0 if nothing breaks, 1 on a breaking change or an error, 2 on bad usage.
`;

export async function main(args: string[]): Promise<number> {
  const line = parseCommandLine(args, diffFlags);
  if (line.switches.has("help")) {
    process.stdout.write(HELP);
    return 0;
  }
  const terminal = new Terminal();
  const { options, diagnostics: ofConfigs, root } = await diffOptionsOf(line);
  if (!options) {
    terminal.report(ofConfigs, { root });
    return failure(ofConfigs);
  }
  const { ok, changes, diagnostics: found } = await diff(options);
  const diagnostics = [...ofConfigs, ...found];
  terminal.report(diagnostics, {
    root,
    inputs: [...(options.old ?? []), ...(options.inputs ?? [])],
  });
  // After an error, an empty list would read as "nothing breaks".
  if (hasErrors(diagnostics) && changes.length === 0) return failure(diagnostics);
  const isJson = line.switches.has("json");
  process.stdout.write(
    `${isJson ? JSON.stringify({ changes }, null, 2) : report(changes, root)}\n`,
  );
  return ok && !hasErrors(diagnostics) ? 0 : 1;
}

function report(changes: readonly Change[], root: string): string {
  const color = process.stdout.isTTY === true && process.stdout.hasColors();
  // A change that has no example reads the same in both directions.
  const told = new Map(changes.map((change) => [formatChange(change, { root, color }), change]));
  const count = [...told.values()].filter(({ breaking }) => breaking).length;
  const summary = `${count || "No"} breaking change${count === 1 ? "" : "s"}.`;
  return [...told.keys(), summary].join("\n");
}

async function diffOptionsOf(
  line: CommandLine,
): Promise<{ options?: DiffOptions; diagnostics: Diagnostic[]; root: string }> {
  const [base] = line.values.get("base") ?? [];
  const [written = "backward"] = line.values.get("direction") ?? [];
  const direction = DIRECTIONS.find((each) => each === written);
  if (!direction)
    throw new UsageError(`--direction expects backward, forward or both, got "${written}".`);
  if (base === undefined && line.inputs.length !== 2)
    throw new UsageError("diff takes OLD and NEW, or --base GIT_REF. Put a glob in quotes.");
  if (line.inputs.filter((input) => input === "-").length > (base === undefined ? 1 : 0))
    throw new UsageError("Standard input can be only one side of a diff.");
  const given = optionsFromFlags(line);
  const wrong = checkOptions(given, flagFor);
  if (wrong.length > 0) return { diagnostics: wrong, root: "." };

  const file = configOf(line);
  const { options: config, diagnostics } = file
    ? await load(file)
    : { options: {}, diagnostics: [] };
  if (!config) return { diagnostics, root: dirname(file ?? ".") };
  const { root = process.cwd() }: Options = config;
  const inputs = line.inputs.length > 0 ? await inputsOf(line, root) : undefined;
  // What the flags choose is all that is compared.
  const chosen = (given.roots || given.services) && { roots: [], services: [] };
  const options = { ...config, ...chosen, ...given, root, direction };
  if (base === undefined) {
    const [old, current] = [inputs?.slice(0, 1), inputs?.slice(1)];
    return { options: { ...options, old, inputs: current }, diagnostics, root };
  }
  // The config of that commit knows which files the inputs were, and what their types meant.
  const optionsAtBase: DiffOptions["optionsAtBase"] = async (locate) => {
    if (!file) return undefined;
    const same = locate(resolve(file));
    // One that was found, and not named, may have had another extension.
    const old = existsSync(same) ? same : !line.values.has("config") && findConfig(dirname(same));
    if (!old) return undefined;
    const { options: earlier, diagnostics: faults } = await load(old);
    if (!earlier) diagnostics.push(unreadableOldConfig(base, faults, options.strict));
    const named = inputs && { inputs, root: locate(root) };
    return earlier && { ...earlier, ...chosen, ...given, ...named };
  };
  return {
    options: { ...options, ...(inputs && { inputs }), base, optionsAtBase },
    diagnostics,
    root,
  };
}

function unreadableOldConfig(ref: string, [fault]: Diagnostic[], strict = false): Diagnostic {
  return {
    severity: strict ? "error" : "warning",
    code: "not-in-base",
    message: `The config of "${ref}" does not load, so today's stands in for it.`,
    ...(fault && { hint: fault.message }),
  };
}

async function load(file: string): Promise<LoadedConfig> {
  return loadConfig(file, { typeferry: await import("./index.ts") });
}
