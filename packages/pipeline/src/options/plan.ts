import { resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import { conflictingOptions, invalidOption } from "../diagnostics.ts";
import { assetName } from "../paths.ts";
import { checkOptions } from "./check.ts";
import { takesServices, withServices } from "./services.ts";
import { settingTable } from "./table.ts";
import type {
  CustomFormat,
  Destination,
  Format,
  Input,
  Options,
  Output,
  Settings,
} from "./types.ts";

export interface PlannedOutput extends Destination {
  format: Format | CustomFormat;
  settings: Settings;
  /** Makes one asset for each input file, named after it with this extension. */
  eachAs?: string;
}

/** Options that are known to be right, with defaults applied and absolute paths. */
export interface Plan {
  root: string;
  inputs: readonly Input[];
  outputs: PlannedOutput[];
  tsconfig: string | undefined;
  strict: boolean;
  defaults: Settings;
}

export interface Host {
  /** Where relative paths start, unless the options say otherwise. */
  root: string;
  /** A bundler has a folder for assets, and nowhere to show text. */
  bundler?: boolean;
}

export function resolveOptions(
  options: Options,
  host: Host,
): { plan?: Plan; diagnostics: Diagnostic[] } {
  const wrong = checkOptions(options);
  if (wrong.length > 0) return { diagnostics: wrong };
  const root = resolve(host.root, options.root ?? ".");
  const inputs = options.inputs ?? [];
  const defaults: Settings = given(options, (name) => Object.hasOwn(settingTable, name));
  const outputs = options.outputs
    ? options.outputs.map((output) => planOutput(output, defaults, root))
    : defaultOutputs(inputs, defaults, host);
  const tsconfig = options.tsconfig && resolve(root, options.tsconfig);
  const plan = { root, inputs, outputs, tsconfig, strict: options.strict ?? false, defaults };
  const diagnostics = [...conflicts(plan, options, host)];
  return diagnostics.length > 0 ? { diagnostics } : { plan, diagnostics };
}

export function takesRuntime(output: PlannedOutput): boolean {
  const placed = output.file ?? output.dir ?? output.asset ?? output.eachAs;
  return placed !== undefined && (output.format === "python" || output.format === "pydantic");
}

function given(object: object, wanted: (name: string) => boolean = () => true): object {
  const entries = Object.entries(object);
  return Object.fromEntries(entries.filter(([name, value]) => value !== undefined && wanted(name)));
}

function planOutput(output: Output, defaults: Settings, root: string): PlannedOutput {
  const { format, file, dir, asset, ...own } = output;
  const settings: Settings = { ...defaults, ...given(own) };
  if (defaults.types && own.types) settings.types = { ...defaults.types, ...own.types };
  if (dir) settings.style ??= "pythonic";
  return withServices({
    format: format ?? (dir || /\.py$/i.test(file ?? asset ?? "") ? "python" : "json"),
    file: file && resolve(root, file),
    dir: dir && resolve(root, dir),
    asset: asset && assetName(asset),
    settings,
  });
}

function defaultOutputs(inputs: readonly Input[], settings: Settings, host: Host): PlannedOutput[] {
  if (!host.bundler) return [{ format: "json", settings }];
  if (inputs.length === 0) return [];
  return [
    { format: "json", settings, eachAs: ".json" },
    withServices({ format: "python", settings, eachAs: ".py" }),
  ];
}

function* conflicts(plan: Plan, options: Options, host: Host): Generator<Diagnostic> {
  if (plan.inputs.length === 0 && (plan.outputs.length > 0 || !host.bundler)) {
    yield conflictingOptions("There are no inputs.", "Name the files to read in `inputs`.");
  }
  const runtimeHint = "Write the format python to a file, and the validator is copied beside it.";
  if (options.runtime && !plan.outputs.some(takesRuntime)) {
    yield conflictingOptions("The runtime has no Python file to go beside.", runtimeHint);
  }
  const serviceHint = "Choose the format python, pydantic or openrpc, as with `-o client.py`.";
  // A bundler may want them for its virtual modules alone.
  if (options.services?.length && !host.bundler && !plan.outputs.some(takesServices)) {
    yield conflictingOptions("No output has a use for the services.", serviceHint);
  }
  for (const [index, output] of plan.outputs.entries()) {
    const written = options.outputs?.[index];
    if (!written) continue;
    const name = `outputs[${index}]`;
    if (written.asset && !output.asset) {
      yield invalidOption(`"${name}.asset"`, "a path inside the output folder", written.asset);
    } else if (output.dir && (output.file || output.asset)) {
      const other = output.file ? "a `file`" : "an `asset`";
      yield conflictingOptions(`"${name}" has a \`dir\` and ${other}.`, "Make two outputs of it.");
    } else if (host.bundler && !output.file && !output.dir && !output.asset) {
      yield conflictingOptions(
        `"${name}" goes nowhere.`,
        "Give it a `file`, a `dir` or an `asset`.",
      );
    } else if (written.services?.length && !takesServices(output)) {
      yield conflictingOptions(`"${name}" has no use for its services.`, serviceHint);
    } else if (written.runtime && !takesRuntime(output)) {
      yield conflictingOptions(
        `"${name}" asks for the runtime, but is no Python file.`,
        runtimeHint,
      );
    }
  }
}
