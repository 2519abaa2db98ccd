import { join, resolve } from "node:path";
import { type Diagnostic, hasErrors, type Model } from "@typeferry/model";
import { expandInputs } from "../inputs/expand.ts";
import type { ModelReader } from "../inputs/read.ts";
import { isNamed } from "../options/services.ts";
import type { Input, Options } from "../options/types.ts";
import { gapsIn } from "../outputs/emit.ts";
import { gatherPackageWarnings } from "../outputs/package-warnings.ts";
import { settingsOf } from "./options.ts";

export const NO_TYPES: Model = { version: 1, sources: [], roots: [], declarations: [] };

export interface ReadSide {
  /** Absent when there are errors. */
  model?: Model | undefined;
  diagnostics: Diagnostic[];
  /** For each chosen name that this side lacks, the error that it is if the other does too. */
  lacking: Map<string, Diagnostic>;
}

/** Reads the types `names`, or with no names all that `inputs` export. `root` is the reader's. */
export async function readSide(
  reader: ModelReader,
  root: string,
  inputs: readonly Input[],
  options: Options,
  names: readonly string[],
): Promise<ReadSide> {
  const tsconfig = options.tsconfig && resolve(root, options.tsconfig);
  const expansion = await expandInputs(inputs, root, (name) =>
    reader.resolve(name, join(root, "index.ts"), tsconfig),
  );
  const lacking = new Map<string, Diagnostic>();
  if (hasErrors(expansion.diagnostics)) return { diagnostics: expansion.diagnostics, lacking };
  const { runSchemas } = settingsOf(options);
  const read = async (roots: readonly string[]): Promise<Omit<ReadSide, "lacking">> => {
    const request = { inputs: expansion.inputs, tsconfig, runSchemas };
    const [result] = await reader.readEach([roots.length > 0 ? { ...request, roots } : request]);
    return result ?? { diagnostics: [] };
  };

  let result = await read(names);
  for (const name of names) {
    const error = result.diagnostics.find(
      ({ code, message }) => code === "unknown-type" && message.includes(`"${name}"`),
    );
    if (error) lacking.set(name, error);
  }
  if (lacking.size > 0) {
    const found = names.filter((name) => !lacking.has(name));
    // The other exports are where a type that was renamed is to be found.
    result = await read([]);
    const declarations = result.model?.declarations ?? [];
    if (!found.every((name) => declarations.some((each) => isNamed(each, name))))
      result = await read(found);
  }
  const { model } = result;
  const found = [...expansion.diagnostics, ...result.diagnostics];
  const diagnostics = model ? gatherPackageWarnings(model, [...found, ...gapsIn(model)]) : found;
  return { model, diagnostics, lacking };
}
