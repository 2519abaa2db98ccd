import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { displayPath } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { descriptorOf, realDestination } from "./destinations.ts";
import { writeFailed } from "./diagnostics.ts";
import {
  attempt,
  failedWith,
  overwrite,
  rename,
  sweep,
  temporaryIn,
  writeAll,
} from "./file-system.ts";

export interface FileContent {
  file: string;
  text: string | Uint8Array;
}

/** A file's new version, ready to take its place. */
interface Draft {
  file: string;
  /** Streams go first, since they cannot be taken back and are the likeliest to fail. */
  isStream?: true;
  commit(): void;
}

/** Runs `steps`. If one fails, takes back those before it, and says why. */
export function transact(steps: (transaction: Transaction) => void): Diagnostic[] {
  const transaction = new Transaction();
  try {
    steps(transaction);
    return [];
  } catch (error) {
    transaction.undo();
    return [writeFailed(displayPath(".", transaction.current), error)];
  } finally {
    transaction.tidy();
  }
}

/** Changes to files, each of which is logged with the way to take it back. */
export class Transaction {
  /** The file that the last step was about. */
  current = "";
  readonly #undoLog: (() => void)[] = [];
  readonly #temporaries = new Set<string>();
  readonly #prepared = new Set<string>();

  /** Drafts every file before it replaces one. Gives the files whose content changed. */
  write(files: readonly FileContent[]): string[] {
    const drafts = files.flatMap(({ file, text }) => this.#draft(file, Buffer.from(text)) ?? []);
    for (const draft of drafts.toSorted((a, b) => Number(!a.isStream) - Number(!b.isStream))) {
      this.current = draft.file;
      draft.commit();
    }
    return drafts.map(({ file }) => file);
  }

  /** Removes a file, which waits in the folder `aside` until the transaction ends. */
  remove(file: string, aside: string): void {
    this.current = file;
    const temporary = temporaryIn(aside);
    try {
      rename(file, temporary);
    } catch (error) {
      // Another run has been quicker.
      if (failedWith(error, "ENOENT")) return;
      throw error;
    }
    this.#temporaries.add(temporary);
    this.#undoLog.push(() => rename(temporary, file));
  }

  removeIfEmpty(folder: string): void {
    attempt(() => {
      const { mode } = fs.lstatSync(folder);
      fs.rmdirSync(folder);
      this.#prepared.delete(folder);
      this.#undoLog.push(() => fs.mkdirSync(folder, { mode }));
    });
  }

  undo(): void {
    for (const step of this.#undoLog.toReversed()) attempt(step);
  }

  tidy(): void {
    for (const temporary of this.#temporaries) attempt(() => fs.unlinkSync(temporary));
  }

  #draft(file: string, bytes: Buffer): Draft | undefined {
    this.current = file;
    // Opening /dev/stdout anew would replace, or write over, the log that it is redirected to.
    const descriptor = descriptorOf(file);
    if (descriptor !== undefined) {
      return { file, isStream: true, commit: () => writeAll(descriptor, bytes) };
    }
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) {
      return { file, isStream: true, commit: () => fs.writeFileSync(file, bytes) };
    }
    const destination = realDestination(resolve(file));
    if (!stats) return { file, commit: this.#creation(destination, bytes) };
    const previous = fs.readFileSync(file);
    if (previous.equals(bytes)) return undefined;
    // Renaming would get past the file's own permissions.
    fs.accessSync(file, fs.constants.W_OK);
    return { file, commit: this.#replacement(destination, bytes, previous, stats) };
  }

  #creation(destination: string, bytes: Buffer): () => void {
    const temporary = this.#stage(destination, bytes);
    return () => {
      this.#place(temporary, destination);
      this.#undoLog.push(() => fs.unlinkSync(destination));
    };
  }

  /** By a rename where that keeps the file's owner and its other names, and else in place. */
  #replacement(destination: string, bytes: Buffer, previous: Buffer, stats: fs.Stats): () => void {
    const inPlace = (): void => {
      this.#undoLog.push(() => overwrite(destination, previous));
      overwrite(destination, bytes);
    };
    if (stats.nlink > 1) return inPlace;
    let temporary: string;
    try {
      temporary = this.#stage(destination, bytes, stats);
    } catch (error) {
      // The folder is read-only, or the file is somebody else's.
      if (failedWith(error, "EACCES", "EPERM", "EROFS", "EINVAL")) return inPlace;
      throw error;
    }
    return () => {
      try {
        this.#place(temporary, destination);
      } catch (error) {
        // The file is mounted by itself, as in a container, or another program holds it open.
        if (failedWith(error, "EBUSY", "EXDEV", "EPERM")) return inPlace();
        throw error;
      }
      this.#undoLog.push(() => this.#restore(destination, previous, stats));
    };
  }

  #restore(destination: string, previous: Buffer, stats: fs.Stats): void {
    try {
      this.#place(this.#stage(destination, previous, stats), destination);
    } catch {
      // There is no room for a draft.
      overwrite(destination, previous);
    }
    fs.utimesSync(destination, stats.atimeMs / 1000, stats.mtimeMs / 1000);
  }

  /** Writes `bytes` beside `destination`, with the owner and mode of `like`. */
  #stage(destination: string, bytes: Buffer, like?: fs.Stats): string {
    this.#prepare(dirname(destination));
    const temporary = temporaryIn(dirname(destination));
    this.#temporaries.add(temporary);
    this.#undoLog.push(() => fs.unlinkSync(temporary));
    fs.writeFileSync(temporary, bytes, { flag: "wx", mode: like?.mode });
    if (like) {
      const { uid, gid } = fs.statSync(temporary);
      if (uid !== like.uid || gid !== like.gid) fs.chownSync(temporary, like.uid, like.gid);
      fs.chmodSync(temporary, like.mode);
    }
    return temporary;
  }

  #place(temporary: string, destination: string): void {
    rename(temporary, destination);
    this.#temporaries.delete(temporary);
  }

  #prepare(folder: string): void {
    if (this.#prepared.has(folder)) return;
    this.#prepared.add(folder);
    const absent: string[] = [];
    for (let at = folder; !fs.existsSync(at) && at !== dirname(at); at = dirname(at)) {
      absent.unshift(at);
    }
    for (const made of absent) this.#undoLog.push(() => fs.rmdirSync(made));
    if (absent.length > 0) fs.mkdirSync(folder, { recursive: true });
    else sweep(folder);
  }
}
