import { existsSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import type { Checkout } from "./checkout.ts";
import type { Repository } from "./git.ts";

/** Follows the files and folders that git sees as moved. Paths are absolute. */
export class Moves {
  readonly #repository: Repository;
  readonly #commit: string;
  readonly #checkout: Checkout;
  #known: Map<string, string> | undefined;
  #deleted: string[] | undefined;

  constructor(repository: Repository, commit: string, checkout: Checkout) {
    this.#repository = repository;
    this.#commit = commit;
    this.#checkout = checkout;
  }

  /** Where in the checkout a path of the work tree was. It need not exist, and may end in a glob. */
  locate(path: string): string {
    const checkout = this.#checkout;
    for (let above = path; !existsSync(checkout.old(above)); above = dirname(above)) {
      this.#known ??= this.#read();
      const earlier = this.#known.get(above);
      if (earlier) return checkout.old(join(earlier, relative(above, path)));
      if (above === dirname(above)) break;
    }
    return checkout.old(path);
  }

  /**
   * Likewise for an input, if the commit has it. Git sees no move that is not staged, or that
   * rewrites a short file, so a new file stands for the only deleted one of its name.
   */
  locateFile(path: string): string | undefined {
    const found = this.locate(path);
    if (existsSync(found)) return found;
    this.#deleted ??= this.#repository.deleted(this.#commit);
    const [only, other] = this.#deleted.filter((each) => posix.basename(each) === basename(path));
    return only && !other ? this.#checkout.old(join(this.#repository.top, only)) : undefined;
  }

  /** A folder has moved if its files have, and none is left in it. */
  #read(): Map<string, string> {
    const repository = this.#repository;
    const moves = repository.moves(this.#commit);
    const folders = new Map<string, string>();
    for (let [now, was] of moves) {
      while (posix.basename(now) === posix.basename(was) && now !== was) {
        [now, was] = [posix.dirname(now), posix.dirname(was)];
        if (!folders.has(now)) folders.set(now, was);
      }
    }
    const absolute = (path: string): string => join(repository.top, path);
    const moved = [...folders].filter(
      ([now, was]) => !existsSync(this.#checkout.old(absolute(now))) && !repository.tracks(was),
    );
    return new Map([...moves, ...moved].map(([now, was]) => [absolute(now), absolute(was)]));
  }
}
