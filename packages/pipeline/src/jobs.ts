import { displayPath } from "@typeferry/core";
import { fileOf } from "./inputs/read.ts";
import { SCRIPT } from "./inputs/search.ts";
import type { Plan, PlannedOutput } from "./options/plan.ts";
import type { Input } from "./options/types.ts";
import { stem } from "./paths.ts";

/** One output, and the inputs that it is made from. */
export interface Job {
  inputs: readonly Input[];
  output: PlannedOutput;
  /** Its input is any file that a bundler asks for, and so need not hold the plan's services. */
  isModule?: true;
}

export function jobsFor({ outputs, root }: Plan, inputs: readonly Input[]): Job[] {
  return outputs.flatMap((output) => {
    if (!output.eachAs) return [{ inputs, output }];
    return assetStems(inputs.map(fileOf), root).map((name, index) => ({
      inputs: inputs.slice(index, index + 1),
      output: { ...output, asset: `${name}${output.eachAs}` },
    }));
  });
}

/** Frameworks give many components one name, such as `+page.svelte`, so those go by their path. */
function assetStems(files: readonly string[], root: string): string[] {
  const counts = new Map<string, number>();
  for (const file of files) counts.set(stem(file), (counts.get(stem(file)) ?? 0) + 1);
  return files.map((file) =>
    SCRIPT.test(file) && counts.get(stem(file)) !== 1
      ? displayPath(root, file).replace(/^(\.\.\/)+/, "")
      : stem(file),
  );
}
