import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Destination } from "../options/types.ts";

/** A text that a run made. Its `file` is absolute, and so is `dir`, the output folder that holds it. */
export interface Artifact extends Destination {
  text: string;
  /** How the file on disk compared. */
  status?: "written" | "unchanged" | "stale";
}

export interface FileText {
  file: string;
  text: string;
}

/** What a file holds, without the carriage returns that git may have given it. */
export function textOnDisk(file: string): string | undefined {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return withoutReturns(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

export function withoutReturns(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** What Python would import in place of a module: it takes the package `a/` before `a.py`. */
export function rivalOf(file: string): string | undefined {
  return file.endsWith(".py") ? join(file.slice(0, -".py".length), "__init__.py") : undefined;
}
