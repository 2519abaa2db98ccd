import { lstatSync, readlinkSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";

/**
 * Every folder entry that the system looks up on its way to some paths. A path comes to mean
 * another file only when one of these changes: a folder above it is swapped, or a link is re-aimed.
 */
export class Routes {
  /** Paths without links in their folder. The last of a route may not exist. */
  readonly entries: Set<string> = new Set();
  readonly #ends = new Map<string, string | undefined>();
  readonly #here = process.cwd() + sep;

  /** Adds the way to `path`, and gives the real path at its end if something is there. */
  add(path: string): string | undefined {
    if (this.#ends.has(path)) return this.#ends.get(path);
    // Until it is known, a loop of links leads nowhere.
    this.#ends.set(path, undefined);
    const end = this.#follow(path);
    this.#ends.set(path, end);
    return end;
  }

  #follow(path: string): string | undefined {
    // The folders that we stand in do not move, and watching them all would be noisy.
    if (dirname(path) === path || this.#here.startsWith(path + sep)) return path;
    const folder = this.add(dirname(path));
    if (folder === undefined) return undefined;
    const entry = join(folder, basename(path));
    this.entries.add(entry);
    try {
      const stats = lstatSync(entry, { throwIfNoEntry: false });
      if (!stats) return undefined;
      return stats.isSymbolicLink() ? this.add(resolve(folder, readlinkSync(entry))) : entry;
    } catch {
      return undefined;
    }
  }
}
