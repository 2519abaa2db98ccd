import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { statOf } from "@typeferry/core";
import { SCRIPT } from "../inputs/search.ts";
import type { Dependencies } from "./dependencies.ts";
import { Routes } from "./routes.ts";
import { Stamps } from "./stamps.ts";

/** Editors save by emptying or moving a file first. This is how long they get to finish. */
const SAVE_GRACE = 60;
const POLL_INTERVAL = 500;

export interface Followed {
  dependencies: Dependencies;
  /** Leaves edits to someone else, and reports only files that come and go. */
  arrivalsOnly?: boolean;
}

/**
 * Calls back once when what it follows has changed, then rests until the next `follow`. It watches
 * folders, not files, so that a file which is replaced or comes back is still seen. Watcher
 * libraries such as chokidar and @parcel/watcher follow trees; this follows scattered paths, absent
 * ones too, through every link on the way to them.
 */
export class Watcher {
  readonly #onChange: () => void;
  readonly #persistent: boolean;
  readonly #handles = new Map<string, { handle: FSWatcher; identity: string }>();
  #followed: readonly Followed[] = [];
  #paths = new Set<string>();
  #searched = new Set<string>();
  #cancel: (() => void) | undefined;
  #poll: NodeJS.Timeout | undefined;

  /** Unless it is `persistent`, it does not keep the process alive. */
  constructor(onChange: () => void, { persistent = false }: { persistent?: boolean } = {}) {
    this.#onChange = onChange;
    this.#persistent = persistent;
  }

  follow(followed: readonly Followed[]): void {
    this.#followed = followed;
    this.#schedule(0);
  }

  /** Looks for changes soon, although no event has come. */
  look(): void {
    if (!this.#cancel) this.#schedule(SAVE_GRACE);
  }

  close(): void {
    this.#followed = [];
    this.#cancel?.();
    this.#cancel = undefined;
    clearInterval(this.#poll);
    this.#poll = undefined;
    for (const folder of this.#handles.keys()) this.#drop(folder);
  }

  #schedule(delay: number): void {
    this.#cancel?.();
    if (delay === 0) {
      const immediate = setImmediate(() => this.#check());
      this.#cancel = () => clearImmediate(immediate);
    } else {
      const timer = setTimeout(() => this.#check(), delay);
      this.#cancel = () => clearTimeout(timer);
    }
  }

  #check(): void {
    this.#cancel = undefined;
    if (this.#followed.length === 0) return;
    // Looking again after arming closes the gap between the two.
    if (!this.#changed() && !(this.#arm() && this.#changed())) return;
    this.#followed = [];
    this.#onChange();
  }

  #changed(): boolean {
    const now = new Stamps();
    return this.#followed.some(({ dependencies, arrivalsOnly }) =>
      arrivalsOnly ? dependencies.rearranged(now) : dependencies.changed(now),
    );
  }

  /** Watches the right folders, and says whether anything is newly watched. */
  #arm(): boolean {
    const now = new Stamps();
    const routes = new Routes();
    this.#searched = new Set();
    for (const { dependencies, arrivalsOnly } of this.#followed) {
      for (const path of arrivalsOnly ? dependencies.missing : dependencies.paths) routes.add(path);
      for (const folder of dependencies.searchedFolders(now)) {
        const real = routes.add(folder);
        if (real !== undefined) this.#searched.add(real);
      }
    }
    this.#paths = routes.entries;
    const folders = new Map<string, string>();
    for (const folder of new Set([...this.#searched, ...Array.from(this.#paths, dirname)])) {
      const identity = identityOf(folder);
      if (identity !== undefined) folders.set(folder, identity);
    }
    for (const [folder, { identity }] of this.#handles) {
      if (folders.get(folder) !== identity) this.#drop(folder);
    }
    const fresh = [...folders].filter(([folder]) => !this.#handles.has(folder));
    for (const [folder, identity] of fresh) this.#open(folder, identity);
    return fresh.length > 0;
  }

  #open(folder: string, identity: string): void {
    try {
      const options = { persistent: this.#persistent };
      const handle = watch(folder, options, (event, name) => this.#notice(folder, event, name));
      handle.on("error", () => this.#notice(folder, "rename", null));
      this.#handles.set(folder, { handle, identity });
    } catch {
      // The system has run out of watches, or cannot watch this folder.
      this.#poll ??= setInterval(() => this.look(), POLL_INTERVAL);
      if (!this.#persistent) this.#poll.unref();
    }
  }

  #notice(folder: string, event: string, name: string | null): void {
    if (name === null || (event === "rename" && name === basename(folder))) {
      // The folder itself may have gone, and a new one of its name needs a new watch.
      this.#drop(folder);
      this.#schedule(SAVE_GRACE);
    } else if (this.#paths.has(join(folder, name))) {
      this.#schedule(hasContent(join(folder, name)) ? 0 : SAVE_GRACE);
    } else if (this.#searched.has(folder) && !name.startsWith(".")) {
      // An edit can make an input of a script, by giving it a `@typedef` or `lang="ts"`.
      if (event === "rename" || SCRIPT.test(name)) this.#schedule(SAVE_GRACE);
    }
  }

  #drop(folder: string): void {
    this.#handles.get(folder)?.handle.close();
    this.#handles.delete(folder);
  }
}

/** A watch stays with its folder when that is moved, and another may take its name. */
function identityOf(folder: string): string | undefined {
  try {
    const stats = statSync(folder, { bigint: true });
    return stats.isDirectory() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function hasContent(file: string): boolean {
  const stats = statOf(file);
  return stats?.isFile() === true && stats.size > 0;
}
