import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { realPath } from "@typeferry/core";
import { Repository, type TreeEntry } from "./git.ts";

/** What a program, or a config file, can consist of. */
const SOURCE = /\.(?:[cm]?[jt]sx?|json[c5]?|vue|svelte|md|markdown|toml|ya?ml)$/i;
const [LINK, SUBMODULE] = ["120000", "160000"];
/** Files are fetched this many at a time, so that a large repository is never in memory. */
const BATCH = 2000;

/**
 * A commit's sources in a temporary folder. Packages are not in git, so it links to those that are
 * installed, except that a package of the workspace leads to its own old source.
 */
export class Checkout {
  readonly #top: string;
  readonly #scratch: string;
  readonly #copy: string;

  constructor(repository: Repository) {
    this.#top = repository.top;
    this.#scratch = realpathSync(mkdtempSync(join(tmpdir(), "typeferry-base-")));
    this.#copy = join(this.#scratch, "base");
  }

  fill(repository: Repository, commit: string): void {
    const folders = new Set([this.#copy]);
    mkdirSync(this.#copy);
    const links = this.#write(repository, commit, this.#copy, folders);
    for (const folder of folders) this.#linkPackages(this.current(folder), folder);
    for (let above = this.#top; above !== dirname(above); above = dirname(above))
      this.#linkPackages(dirname(above), this.#scratch);
    // A package of the workspace may have been moved or removed since.
    for (const folder of folders) {
      const name = packageNameIn(folder);
      if (name) link(folder, join(this.#scratch, "node_modules", name));
    }
    // Links come last, so that nothing is written through one.
    for (const [path, target] of links) {
      if (realPath(dirname(path)) !== dirname(path)) continue;
      link(this.old(resolve(dirname(this.current(path)), target)), path);
    }
  }

  /** Where a path of the work tree is in the commit. One outside the repository stays. */
  old(path: string): string {
    return rebase(path, this.#top, this.#copy);
  }

  current(path: string): string {
    return rebase(path, this.#copy, this.#top);
  }

  remove(): void {
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  /** Writes the files, adds their folders to `folders`, and gives the links that are still to make. */
  #write(
    repository: Repository,
    commit: string,
    into: string,
    folders: Set<string>,
  ): [path: string, target: string][] {
    const isPlain = ({ path }: TreeEntry): boolean =>
      path.split(/[\\/]/).every((part) => !/^(?:\.{0,2}|\.git)$/i.test(part));
    const entries = repository.entries(commit).filter(isPlain);
    const files = entries.filter(
      ({ mode, path }) => mode === LINK || (mode !== SUBMODULE && SOURCE.test(path)),
    );
    const links: [string, string][] = [];
    for (let start = 0; start < files.length; start += BATCH) {
      const batch = files.slice(start, start + BATCH);
      for (const [index, bytes] of repository.contents(batch).entries()) {
        const { mode, path: name } = batch[index] as TreeEntry;
        const path = join(into, name);
        if (!folders.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
        for (let above = dirname(path); !folders.has(above); above = dirname(above))
          folders.add(above);
        if (mode === LINK) links.push([path, bytes.toString()]);
        else writeFileSync(path, bytes);
      }
    }
    for (const { id, path } of entries.filter(({ mode }) => mode === SUBMODULE)) {
      const folder = join(repository.top, path);
      const inner = existsSync(join(folder, ".git")) ? new Repository(folder, true) : undefined;
      if (inner?.commitOf(id)) links.push(...this.#write(inner, id, join(into, path), folders));
    }
    return links;
  }

  #linkPackages(from: string, to: string): void {
    const modules = join(from, "node_modules");
    for (const name of namesIn(modules)) {
      const scoped = name.startsWith("@") && namesIn(join(modules, name));
      for (const each of scoped ? scoped.map((inner) => join(name, inner)) : [name]) {
        const real = realPath(join(modules, each));
        const isInstalled = relative(this.#top, real).split(sep).includes("node_modules");
        const target = isInstalled ? real : this.old(real);
        if (existsSync(target)) link(target, join(to, "node_modules", each));
      }
    }
  }
}

function rebase(path: string, from: string, to: string): string {
  const inside = relative(from, path);
  return inside.split(sep)[0] === ".." || isAbsolute(inside) ? path : join(to, inside);
}

function packageNameIn(folder: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*$/.exec(name ?? "")?.[0];
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith("."));
  } catch {
    return [];
  }
}

/** What the commit holds at `path` stays. A junction needs no privilege on Windows. */
function link(target: string, path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const isFile = statSync(target, { throwIfNoEntry: false })?.isFile();
    symlinkSync(target, path, isFile ? "file" : "junction");
  } catch (error) {
    if (!["EEXIST", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}
