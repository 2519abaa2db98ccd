import type { Diagnostic } from "@typeferry/model";
import { serverFS } from "typescript/fs";
import { type Augmenting, augmentingIn } from "../text/augmenting.ts";
import { ABSENT, componentName, type Loaded, loadFile, loadText, stampOf } from "../text/load.ts";
import { isCompilerLibrary, modelPath } from "../text/paths.ts";
import { withPlainComments } from "../text/plain-comments.ts";
import { mayHaveNamespaceMember, type Repair } from "../text/repair.ts";
import type { DomLibrary } from "./dom.ts";
import { isArchived } from "./plug-and-play.ts";

/** An input: where it is, and its text if that does not come from disk. */
export interface Entry {
  path: string;
  text?: string | Uint8Array;
}

interface FileRecord extends Augmenting {
  stamp: string;
  diagnostics: Diagnostic[];
  /** It is an input that may need a repair, although it has no syntax error. */
  suspect: boolean;
  /** The text with its JSDoc, where the compiler was given it without. */
  original?: string;
  repaired?: Repaired;
}

type Served = Pick<Loaded, "text" | "verbatim">;

interface Repaired {
  text: string;
  repairs: Repair[];
}

/** Serves files to the compiler, and remembers each that it read or looked for in vain. */
export class FileLog {
  /** By the compiler's name for the file. */
  readonly records: Map<string, FileRecord> = new Map();
  readonly absent: Set<string> = new Set();
  /** The files that have diagnostics or repairs. */
  readonly troubled: Set<string> = new Set();
  readonly #dom: DomLibrary | undefined;
  readonly #plainComments: boolean;
  /** A lone input is looked at before the compiler asks for it. */
  #last: { name: string; stamp: string; loaded: Served } | undefined;
  /** The imported Vue and Svelte files, by the name under which the compiler has their scripts. */
  readonly #components = new Map<string, string>();
  readonly #root: string;
  readonly #entries: ReadonlyMap<string, Entry>;

  constructor(
    root: string,
    entries: ReadonlyMap<string, Entry> = new Map(),
    { dom, plainComments = false }: { dom?: DomLibrary; plainComments?: boolean } = {},
  ) {
    this.#dom = dom;
    this.#plainComments = plainComments;
    this.#root = root;
    this.#entries = entries;
  }

  get hasAugmentations(): boolean {
    return [...this.records.values()].some((record) => record.augments);
  }

  filesOnDisk(): string[] {
    return [...this.records.keys()]
      .filter((name) => this.#entries.get(name)?.text === undefined)
      .map((name) => this.pathOf(name));
  }

  /** Serves what `attempt` makes of a file from now on, if it finds anything to repair. */
  repair(name: string, attempt: () => Repaired): boolean {
    const record = this.records.get(name);
    const repaired = record && !record.repaired ? attempt() : undefined;
    if (!record || !repaired?.repairs.length) return false;
    record.repaired = repaired;
    this.troubled.add(name);
    return true;
  }

  pathOf(name: string): string {
    return this.#entries.get(name)?.path ?? this.#components.get(name) ?? name;
  }

  show(name: string): string {
    return modelPath(this.#root, this.pathOf(name));
  }

  readFile(name: string): string | undefined | typeof serverFS.useOS {
    if (isCompilerLibrary(name)) {
      if (!this.#dom || !name.endsWith("/lib.dom.d.ts")) return serverFS.useOS;
      this.#dom.path = name;
      return this.#dom.text() ?? serverFS.useOS;
    }
    const loaded = this.load(name);
    const isOnDisk = this.pathOf(name) === name && !isArchived(name);
    return loaded?.verbatim && isOnDisk ? serverFS.useOS : loaded?.text;
  }

  /** Undefined when there is no such file, unless it is an input. */
  load(name: string): Served | undefined {
    const stamp = this.#stamp(name);
    const known = this.records.get(name);
    if (known?.stamp === stamp && known.repaired)
      return { text: known.repaired.text, verbatim: false };
    if (stamp === ABSENT && !this.#entries.has(name)) {
      this.absent.add(name);
      return undefined;
    }
    const last = this.#last;
    if (last?.name === name && last.stamp === stamp && known) return last.loaded;
    const loaded = this.#read(name, known?.stamp ?? stamp);
    if (this.#entries.has(name)) this.#last = { name, stamp, loaded };
    return loaded;
  }

  /** `stamp` is the oldest known, so that a file edited between two programs is seen as changed. */
  #read(name: string, stamp: string): Served {
    const given = this.#entries.get(name)?.text;
    const loaded =
      given === undefined
        ? loadFile(this.pathOf(name), this.show(name))
        : loadText(given, this.show(name));
    const record: FileRecord = {
      suspect: this.#entries.has(name) && mayHaveNamespaceMember(loaded.text),
      stamp,
      diagnostics: loaded.diagnostics,
      ...augmentingIn(loaded.text),
    };
    this.records.set(name, record);
    if (loaded.diagnostics.length > 0) this.troubled.add(name);
    const plain = this.#plainComments ? withPlainComments(name, loaded.text) : undefined;
    if (plain === undefined) return loaded;
    record.original = loaded.text;
    return { text: plain, verbatim: false };
  }

  exists(name: string, folder: boolean): boolean {
    if (this.#entries.has(name)) return !folder;
    const stamp = stampOf(name);
    if (stamp === ABSENT) this.absent.add(name);
    const component =
      stamp === ABSENT && !folder
        ? /^(.*\.(?:vue|svelte))\.(?:tsx?|js)$/.exec(name)?.[1]
        : undefined;
    if (component && this.exists(component, false) && componentName(component) === name) {
      this.#components.set(name, component);
      return true;
    }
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
      const component = this.#components.get(name);
      if (component && componentName(component) !== name) return undefined;
      edited.push(name);
    }
    for (const name of edited) {
      this.records.delete(name);
      this.troubled.delete(name);
    }
    return edited;
  }

  #stamp(name: string): string {
    return this.#entries.get(name)?.text === undefined ? stampOf(this.pathOf(name)) : "given";
  }
}
