import { appendFileSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Milliseconds. */
const HEAD_START = 250;

/**
 * A file whose only use is to make a watcher build again. Rollup and Rolldown cannot be told to,
 * and watching a glob's whole folder would loop whenever the bundle is written into it.
 */
export class Doorbell {
  #file: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  get file(): string {
    if (!this.#file) {
      this.#file = join(realpathSync(mkdtempSync(join(tmpdir(), "typeferry-"))), "doorbell");
      writeFileSync(this.#file, "");
      process.once("exit", this.remove);
    }
    return this.#file;
  }

  /** Rings, unless the watcher has seen the change by itself and a build cancels this first. */
  ringSoon(): void {
    this.cancel();
    this.#timer = setTimeout(() => this.#ring(), HEAD_START).unref();
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  #ring(): void {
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
