import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Search } from "../inputs/search.ts";
import { Stamps, walk } from "./stamps.ts";

/** What one step consulted. */
export interface Consulted {
  files: readonly string[];
  missing?: readonly string[] | undefined;
  searches?: readonly Search[] | undefined;
  /** The folders of a TypeScript project, where a new file may declare a global. */
  folders?: readonly string[] | undefined;
}

export function combined(parts: readonly Consulted[]): Consulted {
  return {
    files: parts.flatMap(({ files }) => files),
    missing: parts.flatMap(({ missing }) => missing ?? []),
    searches: parts.flatMap(({ searches }) => searches ?? []),
    folders: parts.flatMap(({ folders }) => folders ?? []),
  };
}

/** All that a result was made from. To ask many whether they changed, pass them one `now`. */
export class Dependencies {
  /** Absolute paths of the files that were consulted. */
  readonly files: readonly string[];
  /** Absolute paths that would change the result if they existed. */
  readonly missing: readonly string[];
  readonly #searches: readonly Search[];
  readonly #projectFolders: readonly string[];
  readonly #then: Stamps;

  constructor(from: Consulted, stamps: Stamps = new Stamps(from.files)) {
    this.files = [...new Set(from.files)];
    this.missing = [...new Set(from.missing)];
    this.#searches = from.searches ?? [];
    this.#projectFolders = outermost(new Set(from.folders));
    this.#then = stamps;
    for (const path of this.paths) stamps.of(path);
    for (const folder of this.#projectFolders) stamps.listing(folder);
  }

  get paths(): string[] {
    return [...this.files, ...this.missing];
  }

  /** The folders in which a new file could change the result. */
  searchedFolders(now: Stamps = new Stamps()): string[] {
    return [
      ...this.#searches.flatMap(({ folder, deep, found }) => [
        ...(deep ? walk(folder, true).folders : [folder]),
        // A glob also follows links to folders.
        ...new Set(found.map((file) => dirname(file))),
      ]),
      ...this.#projectFolders.flatMap((folder) => now.listing(folder).folders),
    ];
  }

  /** Whether a missing file has come, or a folder or glob now stands for other files. */
  rearranged(now: Stamps = new Stamps()): boolean {
    const then = this.#then;
    return (
      this.missing.some((path) => now.of(path) !== then.of(path)) ||
      this.#projectFolders.some((path) => now.listing(path).stamp !== then.listing(path).stamp) ||
      this.#searches.some(({ found, repeat }) => repeat().join("\0") !== found.join("\0"))
    );
  }

  editedFiles(now: Stamps = new Stamps()): string[] {
    return this.files.filter((path) => now.of(path) !== this.#then.of(path));
  }

  changed(now: Stamps = new Stamps()): boolean {
    return this.files.some((path) => now.of(path) !== this.#then.of(path)) || this.rearranged(now);
  }
}

/** Leaves out the folders that the listing of their parent covers. */
function outermost(folders: ReadonlySet<string>): string[] {
  const covers = (parent: string): boolean =>
    folders.has(parent) && !existsSync(join(parent, "package.json"));
  return [...folders].filter((folder) => dirname(folder) === folder || !covers(dirname(folder)));
}
