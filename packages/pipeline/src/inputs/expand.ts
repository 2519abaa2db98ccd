import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { displayPath, realPath, statOf } from "@typeferry/core";
import { type Diagnostic, nearest } from "@typeferry/model";
import { missingInput, noMatch, unreadableInput, untypedPackage } from "../diagnostics.ts";
import type { Input } from "../options/types.ts";
import { isGlob } from "../paths.ts";
import { isPackageName, manifestsOf } from "./packages.ts";
import { filesMatching, SCRIPT, type Search, searchFor } from "./search.ts";

export interface Expansion {
  /** Single files, with absolute paths. */
  inputs: Input[];
  searches: Search[];
  /** The package.json files that say where an input is. */
  manifests: string[];
  missing: string[];
  diagnostics: Diagnostic[];
}

/**
 * Turns folders, globs and package names into files, in an order that is the same on every machine.
 * `resolveImport` gives the file that TypeScript takes for an import in the root.
 */
export async function expandInputs(
  inputs: readonly Input[],
  root: string,
  resolveImport: (specifier: string) => string | undefined,
): Promise<Expansion> {
  const expansion: Expansion = {
    inputs: [],
    searches: [],
    manifests: [],
    missing: [],
    diagnostics: [],
  };
  const isExclusion = (input: Input): input is string =>
    typeof input === "string" && /^!(?!\()/.test(input) && !statOf(resolve(root, input));
  const elsewhere = root === process.cwd() ? undefined : displayPath(".", root);
  const excluded = new Set<string>();
  const exclusions = inputs.filter(isExclusion);
  for (const input of exclusions) {
    for (const file of await filesMatching(input.slice(1), root)) excluded.add(file);
  }
  const files: Input[] = [];
  // The first input to declare a name keeps it, and a component's `Props` must not take that of types.ts.
  const scripts: string[] = [];
  for (const input of inputs.filter((each) => !isExclusion(each)) as Input[]) {
    if (typeof input !== "string") {
      files.push({ file: resolve(root, input.file), text: input.text });
      continue;
    }
    const path = resolve(root, input);
    const stats = statOf(path);
    if (stats ? stats.isDirectory() : isGlob(input)) {
      const search = await searchFor(input, root);
      expansion.searches.push(search);
      const kept = search.found.filter((file) => !excluded.has(file));
      if (kept.length === 0) expansion.diagnostics.push(noMatch(input, elsewhere));
      for (const file of kept) (SCRIPT.test(file) ? scripts : files).push(file);
    } else if (stats) {
      files.push(path);
    } else {
      expansion.missing.push(path);
      const manifests = isPackageName(input) ? manifestsOf(input, root) : [];
      const installed = manifests.filter(statOf);
      expansion.manifests.push(...installed);
      expansion.missing.push(...manifests.filter((each) => !installed.includes(each)));
      const imported = isPackageName(input) ? resolveImport(input) : undefined;
      if (imported) files.push(imported);
      else if (installed.length > 0) expansion.diagnostics.push(untypedPackage(input));
      else expansion.diagnostics.push(whyAbsent(path, elsewhere));
    }
  }
  if (exclusions.length === inputs.length) expansion.diagnostics.push(noMatch(inputs.join(" ")));
  expansion.inputs = distinct([...files, ...scripts]);
  return expansion;
}

/** One input for each file, however many links lead to it. A path without links is preferred. */
function distinct(inputs: Input[]): Input[] {
  if (inputs.length < 2) return inputs;
  const files = new Map<string, Input>();
  for (const input of inputs) {
    const real = typeof input === "string" ? realPath(input) : input.file;
    if (!files.has(real) || input === real) files.set(real, input);
  }
  return [...files.values()];
}

function whyAbsent(path: string, root: string | undefined): Diagnostic {
  const shown = displayPath(".", path);
  try {
    statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return unreadableInput(shown, error);
  }
  const near = nearest(basename(path), namesIn(dirname(path)));
  return missingInput(shown, near && displayPath(".", join(dirname(path), near)), root);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
