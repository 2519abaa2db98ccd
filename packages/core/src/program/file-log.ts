import type { Diagnostic } from "@typeferry/model";
import { serverFS } from "typescript/fs";
import { ABSENT, type Loaded, loadFile, loadText, stampOf } from "../text/load.ts";
import { displayPath, isCompilerLibrary } from "../text/paths.ts";
import { withPlainComments } from "../text/plain-comments.ts";
import type { Repair } from "../text/repair.ts";

/** An input: where it is, and its text if that does not come from disk. */
export interface Entry {
  path: string;
  text?: string | Uint8Array;
}

interface Record {
  stamp: string;
  diagnostics: Diagnostic[];
  /** It can add members to declarations of other files. */
  augments: boolean;
  /** The text with its JSDoc, where the compiler was given it without. */
  original?: string;
  repaired?: { text: string; repairs: Repair[] };
}

export const AUGMENTATION: RegExp = /\bdeclare\s+(?:global\s*\{|module\s+["'][^*"']*["'])/;

/** Serves files to the compiler, and remembers each that it read or looked for in vain. */
export class FileLog {
  /** By the compiler's name for the file. */
  readonly records: Map<string, Record> = new Map();
  readonly absent: Set<string> = new Set();
  readonly #root: string;
  readonly #entries: ReadonlyMap<string, Entry>;

  constructor(root: string, entries: ReadonlyMap<string, Entry> = new Map()) {
    this.#root = root;
    this.#entries = entries;
  }

  pathOf(name: string): string {
    return this.#entries.get(name)?.path ?? name;
  }

  show(name: string): string {
    return displayPath(this.#root, this.pathOf(name));
  }

  readFile(name: string): string | undefined | typeof serverFS.useOS {
    if (isCompilerLibrary(name)) return serverFS.useOS;
    const loaded = this.load(name);
    return loaded?.verbatim && this.pathOf(name) === name ? serverFS.useOS : loaded?.text;
  }

  /** Undefined when there is no such file, unless it is an input. */
  load(name: string): Pick<Loaded, "text" | "verbatim"> | undefined {
    const stamp = this.#stamp(name);
    const known = this.records.get(name);
    if (known?.stamp === stamp && known.repaired)
      return { text: known.repaired.text, verbatim: false };
    if (stamp === ABSENT && !this.#entries.has(name)) {
      this.absent.add(name);
      return undefined;
    }
    const given = this.#entries.get(name)?.text;
    const loaded =
      given === undefined
        ? loadFile(this.pathOf(name), this.show(name))
        : loadText(given, this.show(name));
    // An older stamp stays, so that a file edited between two programs is seen as changed.
    const record: Record = {
      stamp: known?.stamp ?? stamp,
      diagnostics: loaded.diagnostics,
      augments: AUGMENTATION.test(loaded.text),
    };
    this.records.set(name, record);
    const plain = withPlainComments(name, loaded.text);
    if (plain === undefined) return loaded;
    record.original = loaded.text;
    return { text: plain, verbatim: false };
  }

  exists(name: string, folder: boolean): boolean {
    if (this.#entries.has(name)) return !folder;
    const stamp = stampOf(name);
    if (stamp === ABSENT) this.absent.add(name);
    return stamp !== ABSENT && (stamp === "folder") === folder;
  }

  /**
   * The files that were edited since they were read, which are forgotten. Undefined when more
   * than that happened, and imports may now resolve otherwise.
   */
  takeEdits(): string[] | undefined {
    for (const name of this.absent) if (stampOf(name) !== ABSENT) return undefined;
    const edited: string[] = [];
    for (const [name, record] of this.records) {
      const stamp = this.#stamp(name);
      if (stamp === record.stamp) continue;
      if (stamp === ABSENT || record.stamp === ABSENT || name.endsWith(".json")) return undefined;
      edited.push(name);
    }
    for (const name of edited) this.records.delete(name);
    return edited;
  }

  #stamp(name: string): string {
    return this.#entries.get(name)?.text === undefined ? stampOf(this.pathOf(name)) : "given";
  }
}
