import { type Diagnostic, nearest } from "@typeferry/model";
import { invalidOption, unknownOption } from "../diagnostics.ts";
import { isObject, type Rule } from "./rules.ts";
import { type OptionRow, optionTable, outputTable } from "./table.ts";

/** How a message names an option, given its path: `outputs[0].format`. */
export type Label = (path: string) => string;

/** Names from neighbouring tools and from our own flags, which no spelling distance would find. */
const synonyms = new Map([
  ["include", "inputs"],
  ["files", "inputs"],
  ["entry", "inputs"],
  ["out", "outputs"],
  ["path", "file"],
  ["outFile", "file"],
  ["fileName", "file"],
  ...Object.entries<OptionRow>(optionTable).flatMap(([option, { flag }]) =>
    flag ? [[camelCase(flag.name), option] as const] : [],
  ),
]);

export function camelCase(name: string): string {
  return name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Every misspelt option and wrong value in `options`. */
export function checkOptions(options: unknown, label: Label = (path) => `"${path}"`): Diagnostic[] {
  if (!isObject(options)) return [invalidOption("The options", "an object", options)];
  const found = checkObject(options, optionTable, label, false);
  const outputs: unknown[] = Array.isArray(options.outputs) ? options.outputs : [];
  const inOutputs = outputs.flatMap((output, index) => {
    if (!isObject(output)) return [];
    const within: Label = (name) => label(`outputs[${index}].${name}`);
    return checkObject(output, outputTable, within, isObject(output.format));
  });
  return [...found, ...inOutputs];
}

function checkObject(
  object: Record<string, unknown>,
  table: Record<string, OptionRow>,
  label: Label,
  takesOthers: boolean,
): Diagnostic[] {
  return Object.entries(object).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const rule = Object.hasOwn(table, name) ? table[name]?.takes : undefined;
    if (!rule) return takesOthers ? [] : [unknownOption(label(name), hintFor(name, table))];
    if (rule.accepts(value)) return [];
    const near = typeof value === "string" ? nearestChoice(value, rule) : undefined;
    const wrong = invalidOption(label(name), rule.expected, value, near);
    const lacksQuotes =
      typeof value === "number" && rule.accepts(String(value).replace(/\.1$/, ".10"));
    return [lacksQuotes && rule.schema.enum ? { ...wrong, hint: "Write it in quotes." } : wrong];
  });
}

/** Numbers that look alike are no misspellings: 3.6 does not mean 3.7. */
function nearestChoice(value: string, rule: Rule): string | undefined {
  return /^[\d.]+$/.test(value) ? undefined : nearest(value, rule.schema.enum ?? []);
}

function hintFor(name: string, table: Record<string, OptionRow>): string {
  if (Object.hasOwn(outputTable, name)) return "It belongs in an entry of `outputs`.";
  if (Object.hasOwn(optionTable, name)) return "It belongs at the top level.";
  const names = Object.keys(table).filter((known) => known !== "$schema");
  const near = names.find((known) => known === synonyms.get(name)) ?? nearest(name, names);
  return near ? `Did you mean "${near}"?` : `The options are ${names.join(", ")}.`;
}
