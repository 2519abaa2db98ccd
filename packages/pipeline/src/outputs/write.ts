import type { Diagnostic } from "@typeferry/model";
import { destinationFaults } from "./destinations.ts";
import { type FileContent, transact } from "./transaction.ts";

export interface Written {
  /** The files whose content changed. */
  written: string[];
  diagnostics: Diagnostic[];
}

/**
 * Writes all of `files` or none, and leaves alone those that are right already. Files in `protect`
 * are never replaced.
 */
export function writeFiles(
  files: readonly FileContent[],
  { protect = [] }: { protect?: readonly string[] } = {},
): Written {
  const paths = files.map(({ file }) => file);
  const faults = destinationFaults(paths, protect);
  if (faults.length > 0) return { written: [], diagnostics: faults };
  let written: string[] = [];
  const diagnostics = transact((transaction) => {
    written = transaction.write(files);
  });
  return { written, diagnostics };
}
