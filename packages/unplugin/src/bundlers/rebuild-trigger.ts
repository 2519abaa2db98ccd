import {
  appendFileSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** How many milliseconds the bundler's own watcher gets to see a change first. */
const HEAD_START = 250;

/**
 * A file whose only use is to make a bundler load our modules again, after a change that its
 * watcher cannot see: a new file that fits a glob, a folder that was swapped, a re-aimed link.
 */
export class RebuildTrigger {
  #file: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  get file(): string {
    if (!this.#file) {
      this.#file = join(realpathSync(mkdtempSync(join(tmpdir(), "typeferry-"))), "rebuild");
      writeFileSync(this.#file, "");
      // webpack takes a file that is younger than its build for one that has changed.
      const earlier = new Date(Date.now() - 60_000);
      utimesSync(this.#file, earlier, earlier);
      process.once("exit", this.remove);
    }
    return this.#file;
  }

  /** Touches the file, unless a build cancels this first. */
  touchSoon(): void {
    this.cancel();
    this.#timer = setTimeout(() => this.touch(), HEAD_START).unref();
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  touch(): void {
    try {
      appendFileSync(this.file, ".");
    } catch {
      // The temporary folder was cleaned. The next build gets a new file.
      this.remove();
    }
  }

  readonly remove = (): void => {
    this.cancel();
    if (this.#file) rmSync(dirname(this.#file), { recursive: true, force: true });
    this.#file = undefined;
    process.off("exit", this.remove);
  };
}
