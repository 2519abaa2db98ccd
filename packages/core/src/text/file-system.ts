import { realpathSync, type Stats, statSync } from "node:fs";

/** Undefined when the file is absent, or out of reach. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** `file` with its links followed, or as it is where they lead nowhere. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
