import type { ModelDiffOptions } from "@typeferry/diff";
import type { Diagnostic } from "@typeferry/model";
import { conflictingOptions, invalidOption } from "../diagnostics.ts";
import { checkOptions } from "../options/check.ts";
import { isObject } from "../options/rules.ts";
import type { Input, Options, Output, Settings } from "../options/types.ts";

/** A config's options serve as they are, with `base` or `old` added. `inputs` are the new side. */
export interface DiffOptions extends Options {
  /** The inputs of the old side. */
  old?: readonly Input[] | undefined;
  /** In place of `old`: the git ref at which `inputs` are the old side. */
  base?: string | undefined;
  /** With `base`: the options of the old side, given where a path of the work tree is in that commit. */
  optionsAtBase?: ((locate: (path: string) => string) => Promise<Options | undefined>) | undefined;
  /** The default is `backward`. */
  direction?: "backward" | "forward" | "both" | undefined;
}

const DIRECTIONS: readonly unknown[] = ["backward", "forward", "both", undefined];

export function checkDiffOptions(options: DiffOptions): Diagnostic[] {
  if (!isObject(options as unknown)) return checkOptions(options);
  const { old, base, direction, optionsAtBase: _, ...common } = options;
  const found = [...checkOptions(common), ...checkOptions({ inputs: old }, () => '"old"')];
  if (!DIRECTIONS.includes(direction))
    found.push(invalidOption('"direction"', '"backward", "forward" or "both"', direction));
  if (base !== undefined && (typeof base !== "string" || base === ""))
    found.push(invalidOption('"base"', "a git ref", base));
  if (found.length > 0) return found;
  if (!options.inputs?.length)
    return [conflictingOptions("There are no inputs.", "Name the new side in `inputs`.")];
  if (Boolean(old?.length) === (base !== undefined))
    return [conflictingOptions("There must be one old side.", "Give either `old` or `base`.")];
  return [];
}

/** Which types are compared. */
export interface Selection {
  roots: readonly string[];
  services: readonly string[];
  /** Whether every export is, beside those that are named. */
  isWhole: boolean;
}

/** What any of `sides` chooses. */
export function selectionOf(...sides: Options[]): Selection {
  const all = (name: "roots" | "services"): string[] => [
    ...new Set(
      sides.flatMap((side) => side[name] ?? outputsOf(side).flatMap((each) => each[name] ?? [])),
    ),
  ];
  // An output that chooses nothing has every type.
  const chooses = (each: Settings): boolean => Boolean(each.roots?.length || each.services?.length);
  const isNarrowed = (side: Options): boolean =>
    chooses(side) || (outputsOf(side).length > 0 && outputsOf(side).every(chooses));
  return { roots: all("roots"), services: all("services"), isWhole: !sides.every(isNarrowed) };
}

/** The names to read. With none, all exports are read. */
export function namesOf({ roots, services, isWhole }: Selection): string[] {
  return isWhole ? [] : [...new Set([...roots, ...services])];
}

const outputsOf = (options: Options): readonly Output[] => options.outputs ?? [];

/** What a side's types mean. */
export type SideSettings = Pick<Settings, "extraKeys" | "numbers" | "schemaTags" | "runSchemas"> &
  Pick<ModelDiffOptions, "dates" | "methods">;

/** A setting that the top level lacks is that of the first output that has it. */
export function settingsOf(options: Options): SideSettings {
  const outputs = outputsOf(options);
  const first = <Name extends keyof Settings>(name: Name): Settings[Name] =>
    [options, ...outputs].find((each) => each[name] !== undefined)?.[name];
  const parsesDates = (output: Output): boolean => {
    const { style, services } = { ...options, ...output };
    const usual = output.dir || services?.length ? "pythonic" : "faithful";
    return output.format === "pydantic" && (style ?? usual) === "pythonic";
  };
  const omitsMethods = ({ format }: Output): boolean => format !== undefined && format !== "python";
  return {
    extraKeys: first("extraKeys"),
    numbers: first("numbers"),
    schemaTags: first("schemaTags"),
    runSchemas: first("runSchemas"),
    dates: outputs.some(parsesDates) ? "datetime" : "text",
    methods: outputs.length > 0 && outputs.every(omitsMethods) ? "omit" : "require",
  };
}
