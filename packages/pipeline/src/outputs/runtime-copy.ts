import { readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { type FileText, textOnDisk } from "./artifact.ts";

/** The first line of each copied module. It tells a later run that the file is ours to replace. */
export const MARK = "# Copied by typeferry. Do not edit.\n";

export function isCopied(file: string): boolean {
  return textOnDisk(file)?.startsWith(MARK) ?? false;
}

/** The modules that another version copied, in each copy of the runtime among `files`. */
export function leftoverModules(files: readonly FileText[]): string[] {
  const current = new Set(files.map(({ file }) => file));
  return files
    .filter(({ file }) => file.endsWith(`${sep}typeferry${sep}__init__.py`))
    .filter(({ text }) => text.startsWith(MARK))
    .flatMap(({ file }) => modulesIn(dirname(file)))
    .filter((file) => !current.has(file) && isCopied(file));
}

/** It follows no link: we make none, so what lies behind one is the user's. */
function modulesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return modulesIn(path);
      return entry.isFile() && entry.name.endsWith(".py") ? path : [];
    });
  } catch {
    return [];
  }
}
