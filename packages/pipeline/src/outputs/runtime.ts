import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { displayPath } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { rpcFiles, runtimeFiles } from "@typeferry/python-runtime";
import type { PlannedOutput } from "../options/plan.ts";
import { type Artifact, textOnDisk } from "./artifact.ts";
import { runtimeConflict } from "./diagnostics.ts";
import { isCopied, MARK } from "./runtime-copy.ts";

/** A formatter with another width or a newer target would make the copy stale. */
const HEADER = `${MARK}# fmt: off\n`;

const hasServices = ({ settings }: PlannedOutput): boolean => Boolean(settings.services?.length);

/** The files of one copy, with or without `typeferry.rpc`. */
function copyOf(withRpc: boolean): { name: string; text: string }[] {
  return Object.entries({ ...runtimeFiles, ...(withRpc && rpcFiles) }).map(([name, text]) => ({
    name: `typeferry/${name}`,
    text: name.endsWith(".py") ? HEADER + text : text,
  }));
}

/** One copy of the runtime for each folder that holds one of `outputs`, a module or a package. */
export function runtimeBeside(outputs: readonly PlannedOutput[]): {
  artifacts: Artifact[];
  diagnostics: Diagnostic[];
} {
  const artifacts: Artifact[] = [];
  const obstacles: string[] = [];
  const onDisk = outputs.flatMap(({ file, dir }) => file ?? dir ?? []);
  for (const folder of new Set(onDisk.map((path) => dirname(path)))) {
    // Python would import the package in place of a module of the same name.
    const hidden = join(folder, "typeferry.py");
    if (existsSync(hidden) || onDisk.includes(hidden)) obstacles.push(hidden);
    const here = outputs.filter(({ file, dir }) => dirname(file ?? dir ?? "") === folder);
    // Another command may have written a client into this folder.
    const withRpc = here.some(hasServices) || isCopied(join(folder, "typeferry/rpc/__init__.py"));
    for (const { name, text } of copyOf(withRpc)) {
      const file = join(folder, name);
      const present = textOnDisk(file);
      if (present !== undefined && present !== text && !present.startsWith(MARK)) {
        obstacles.push(file);
      }
      artifacts.push({ file, text });
    }
  }
  for (const folder of new Set(
    outputs.flatMap(({ asset }) => (asset ? posix.dirname(asset) : [])),
  )) {
    const here = outputs.filter(({ asset }) => asset && posix.dirname(asset) === folder);
    for (const { name, text } of copyOf(here.some(hasServices)))
      artifacts.push({ asset: posix.join(folder, name), text });
  }
  return {
    artifacts,
    diagnostics: obstacles.map((file) => runtimeConflict(displayPath(".", file))),
  };
}
