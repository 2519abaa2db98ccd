import { dirname, resolve } from "node:path";
import type { ReadRequest } from "../request.ts";
import { COMPONENT } from "../text/components.ts";
import { realPath, statOf } from "../text/file-system.ts";
import { componentName } from "../text/load.ts";
import { compilerName, isInstalled, modelPath, slashed } from "../text/paths.ts";
import type { Entry } from "./file-log.ts";
import type { Tsconfig, Tsconfigs } from "./tsconfig.ts";

/** The inputs that share a tsconfig, by the compiler's name for each. */
export type Group = Map<string, Entry>;

export interface Sources {
  /** The inputs as the user named them. */
  names: string[];
  /** The same files as the model's locations name them, with links followed. */
  files: string[];
  narrowed: boolean;
}

/** A request with its files found, and sorted by the tsconfig that applies to them. */
export interface Inputs {
  request: ReadRequest;
  sources: Sources;
  groups: Map<Tsconfig | undefined, Group>;
  /** All that were consulted, which includes one that only refers to others. */
  tsconfigs: Set<Tsconfig>;
  /** Where a new tsconfig.json inside the root would be nearer to an input. */
  sought: Set<string>;
}

/** With links followed, a file is the same one to the compiler as an input and as an import. */
export function compilerPath(file: string): string {
  return slashed(realPath(file));
}

/** As with `tsc --project`, a folder stands for its tsconfig.json. */
export function tsconfigAt(path: string): string {
  return compilerPath(statOf(path)?.isDirectory() ? resolve(path, "tsconfig.json") : path);
}

export function locateInputs(request: ReadRequest, root: string, known: Tsconfigs): Inputs {
  const realRoot = compilerPath(root);
  const sources: Sources = { names: [], files: [], narrowed: Boolean(request.roots?.length) };
  const inputs: Inputs = {
    request,
    sources,
    groups: new Map(),
    tsconfigs: new Set(),
    sought: new Set(),
  };
  const chosen =
    request.tsconfig === undefined ? undefined : tsconfigAt(resolve(root, request.tsconfig));
  for (const input of request.inputs) {
    const given = resolve(root, typeof input === "string" ? input : input.file);
    const path = compilerPath(given);
    const tsconfigs = known.for(path, chosen);
    const group = inputs.groups.get(tsconfigs[0]) ?? new Map<string, Entry>();
    const name = COMPONENT.test(path)
      ? componentName(path, typeof input === "string" ? undefined : input.text)
      : compilerName(path);
    if (group.has(name)) continue;
    inputs.groups.set(
      tsconfigs[0],
      group.set(name, typeof input === "string" ? { path } : { path, text: input.text }),
    );
    for (const tsconfig of tsconfigs) inputs.tsconfigs.add(tsconfig);
    const inRoot = chosen === undefined && !isInstalled(path) && typeof input === "string";
    for (
      let folder = dirname(path);
      inRoot && `${folder}/`.startsWith(`${realRoot}/`);
      folder = dirname(folder)
    ) {
      if (tsconfigs.at(-1)?.path === `${folder}/tsconfig.json`) break;
      inputs.sought.add(resolve(folder, "tsconfig.json"));
    }
    sources.names.push(modelPath(slashed(given) === path ? realRoot : root, given));
    sources.files.push(modelPath(realRoot, path));
  }
  return inputs;
}
