import { lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { displayPath } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { pathKey } from "../paths.ts";
import { duplicateOutput, outputIsFolder, overwritesInput, writeFailed } from "./diagnostics.ts";

const STANDARD_STREAMS = ["stdin", "stdout", "stderr"];
const DESCRIPTOR = new RegExp(
  `^/(?:(?:dev|proc/(?:self|thread-self|${process.pid}))/fd/(\\d+)|dev/(${STANDARD_STREAMS.join("|")}))$`,
);

/** Where writing to `file` would land once links are followed, whether or not it exists yet. */
export function realDestination(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || dirname(file) === file) throw error;
  }
  const folder = realDestination(dirname(file));
  const entry = join(folder, basename(file));
  const dangling = lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink();
  return dangling ? realDestination(resolve(folder, readlinkSync(entry))) : entry;
}

/** The descriptor of this process that `file` stands for: 1 for /dev/stdout, or a link to that. */
export function descriptorOf(file: string): number | undefined {
  let path = resolve(file);
  try {
    // A chain of links that is longer than the system's own limit is a loop.
    for (let links = 0; links < 40; links++) {
      const [, number, name] = DESCRIPTOR.exec(path) ?? [];
      if (number ?? name) return name ? STANDARD_STREAMS.indexOf(name) : Number(number);
      if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
      path = resolve(realpathSync.native(dirname(path)), readlinkSync(path));
    }
  } catch {
    // Whoever writes the file reports why it cannot be reached.
  }
  return undefined;
}

/** Why these files must not be written: a folder, a file that was read, or one file twice. */
export function destinationFaults(files: readonly string[], read: readonly string[]): Diagnostic[] {
  const taken = new Set<string>();
  let sources: Set<string | undefined> | undefined;
  return files.flatMap((file) => {
    const shown = displayPath(".", file);
    try {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return outputIsFolder(shown);
      if (stats && !stats.isFile()) return [];
      const key = identity(file) ?? pathKey(realDestination(resolve(file)));
      if (taken.has(key) && descriptorOf(file) === undefined) return duplicateOutput(shown);
      taken.add(key);
      if (!stats) return [];
      sources ??= new Set(read.map(identity));
      return sources.has(identity(file)) ? overwritesInput(shown) : [];
    } catch (error) {
      return writeFailed(shown, error);
    }
  });
}

/** The same for every name of one file. Some network drives number no files. */
function identity(file: string): string | undefined {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return ino === 0n ? pathKey(realpathSync.native(file)) : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
