import { createHash } from "node:crypto";
import { isFolderEntry } from "../paths.ts";
import { withoutReturns } from "./artifact.ts";

/** The file in an output folder that lists what we wrote there. */
export const MANIFEST = ".typeferry-files";

/**
 * The digests of each file, by its path in the folder. A file has two while a run replaces it,
 * and after git has joined two versions of the list.
 */
export type Manifest = ReadonlyMap<string, ReadonlySet<string>>;

const HEADER =
  "# The files that typeferry wrote here, and may replace or remove. Keep this list with them.\n";

export function digest(text: string): string {
  return createHash("sha256").update(withoutReturns(text)).digest("hex").slice(0, 16);
}

/** Passes over every line that is no entry, such as the markers of a merge conflict. */
export function parseManifest(text: string): Manifest {
  const entries = Array.from(text.matchAll(/^([0-9a-f]{16}) {2}(.+)$/gm), ([, sum, name]) => ({
    name: name as string,
    sum: sum as string,
  }));
  return manifestOf(entries.filter(({ name }) => isFolderEntry(name)));
}

export function manifestOf(
  entries: readonly { name: string; sum: string }[],
  earlier: Manifest = new Map(),
): Manifest {
  const manifest = new Map(earlier);
  for (const { name, sum } of entries) manifest.set(name, new Set(manifest.get(name)).add(sum));
  return manifest;
}

export function printManifest(manifest: Manifest): string {
  const lines = [...manifest.keys()]
    .sort()
    .flatMap((name) => Array.from(manifest.get(name) ?? [], (sum) => `${sum}  ${name}\n`));
  return HEADER + lines.join("");
}
