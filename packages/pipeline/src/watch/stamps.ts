import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "@typeferry/core";
import { FOREIGN_FOLDERS } from "../paths.ts";

/** File systems date a change by a clock that can be this many milliseconds behind ours. */
const CLOCK_LAG = 20;
/** The stamp of a file that may have changed while it was read. It equals no later stamp. */
const UNSURE = "unsure";

/**
 * The state of files at one moment. Each is looked at once, however many results depend on it.
 * Made just before a read, it lets an edit during the read count as a change.
 */
export class Stamps {
  readonly #trustedBefore: number;
  readonly #stamps = new Map<string, string>();
  readonly #listings = new Map<string, Listing>();

  /** With `known`, it is made before a read of those files and perhaps others. */
  constructor(known?: Iterable<string>) {
    this.#trustedBefore = Number.POSITIVE_INFINITY;
    const start = Date.now();
    for (const path of known ?? []) this.of(path);
    if (known) this.#trustedBefore = start - CLOCK_LAG;
  }

  of(path: string): string {
    let stamp = this.#stamps.get(path);
    if (stamp === undefined) {
      stamp = stampOf(path, this.#trustedBefore);
      this.#stamps.set(path, stamp);
    }
    return stamp;
  }

  /** The TypeScript files in a project's folder, and below it unless it is a package's top. */
  listing(folder: string): Listing {
    let listing = this.#listings.get(folder);
    if (!listing) {
      const { folders, files } = walk(folder, !existsSync(join(folder, "package.json")));
      const sources = files.filter((file) => /\.([cm]?ts|tsx)$/i.test(file));
      const isRecent = (file: string): boolean =>
        Number.isFinite(this.#trustedBefore) && this.of(file) === UNSURE;
      listing = { folders, stamp: sources.some(isRecent) ? UNSURE : sources.sort().join("\0") };
      this.#listings.set(folder, listing);
    }
    return listing;
  }
}

interface Listing {
  folders: string[];
  stamp: string;
}

function stampOf(path: string, trustedBefore: number): string {
  const stats = statOf(path);
  if (!stats) return "absent";
  if (stats.isDirectory()) return "folder";
  if (stats.ctimeMs >= trustedBefore) return UNSURE;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** What is in `top`, apart from installed packages and hidden entries. */
export function walk(top: string, deep: boolean): { folders: string[]; files: string[] } {
  const folders = [top];
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (FOREIGN_FOLDERS.includes(entry.name) || entry.name.startsWith(".")) continue;
      if (!entry.isDirectory()) files.push(join(folder, entry.name));
      else if (deep) folders.push(join(folder, entry.name));
    }
  }
  return { folders, files };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has just gone, which the folder above it reports.
    return [];
  }
}
