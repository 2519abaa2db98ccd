import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Search } from "../inputs/expand.ts";

/** File systems date a change by a clock that can be this many milliseconds behind ours. */
const CLOCK_LAG = 20;

function stampOf(path: string, trustedBefore = Number.POSITIVE_INFINITY): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "absent";
    if (stats.isDirectory()) return "folder";
    if (stats.ctimeMs >= trustedBefore) return "unsure";
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return "absent";
  }
}

/** The state of files just before a read, so that an edit during the read still counts as one. */
export class Stamps {
  readonly #start = Date.now();
  readonly #stamps = new Map<string, string>();

  constructor(known: Iterable<string>) {
    for (const path of known) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  of(path: string): string {
    const stamp = this.#stamps.get(path) ?? stampOf(path, this.#start - CLOCK_LAG);
    this.#stamps.set(path, stamp);
    return stamp;
  }
}

/** All that a result was made from. */
export class Dependencies {
  /** Absolute paths of the files that were consulted. */
  readonly files: readonly string[];
  /** Absolute paths that would change the result if they existed. */
  readonly missing: readonly string[];
  readonly #searches: readonly Search[];
  readonly #stamps: Map<string, string>;

  constructor(
    from: { files: readonly string[]; missing?: readonly string[]; searches?: readonly Search[] },
    stamps: Stamps = new Stamps(from.files),
  ) {
    this.files = [...new Set(from.files)];
    this.missing = [...new Set(from.missing)];
    this.#searches = from.searches ?? [];
    this.#stamps = new Map(this.paths.map((path) => [path, stamps.of(path)]));
  }

  get paths(): string[] {
    return [...this.files, ...this.missing];
  }

  /** The folders in which a new file could be an input. */
  searchedFolders(): string[] {
    return this.#searches.flatMap(({ folder, deep }) => (deep ? foldersFrom(folder) : folder));
  }

  /** Whether a missing file has come, or a folder or glob now stands for other files. */
  rearranged(): boolean {
    return (
      this.missing.some((path) => this.#differs(path)) ||
      this.#searches.some(({ found, repeat }) => repeat().join("\0") !== found.join("\0"))
    );
  }

  editedFiles(): string[] {
    return this.files.filter((path) => this.#differs(path));
  }

  changed(): boolean {
    return this.editedFiles().length > 0 || this.rearranged();
  }

  #differs(path: string): boolean {
    return stampOf(path) !== this.#stamps.get(path);
  }
}

function foldersFrom(top: string): string[] {
  const folders = [top];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const skipped = entry.name === "node_modules" || entry.name.startsWith(".");
        if (entry.isDirectory() && !skipped) folders.push(join(folder, entry.name));
      }
    } catch {
      // It has just gone, which the folder above it reports.
    }
  }
  return folders;
}
