import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import { writeFailed } from "../diagnostics.ts";
import { displayPath } from "../paths.ts";
import { realTarget, targetFaults } from "./targets.ts";

export interface FileText {
  file: string;
  text: string;
}

export interface Written {
  /** The files whose content changed. */
  written: string[];
  diagnostics: Diagnostic[];
}

/** A new version that waits beside its target. */
interface Draft {
  file: string;
  target: string;
  temporary: string;
  previous: Buffer | undefined;
  mode: number | undefined;
}

const TEMPORARY = /^\.typeferry-(\d+)-\w+\.tmp$/;

/**
 * Writes all of `files` or none, and leaves alone those that are right already. A reader sees the
 * old text or the new, never a part. Files in `protect` are never replaced.
 */
export function writeFiles(
  files: readonly { file: string; text: string | Uint8Array }[],
  { protect = [] }: { protect?: readonly string[] } = {},
): Written {
  const paths = files.map(({ file }) => file);
  const diagnostics = targetFaults(paths, protect);
  if (diagnostics.length > 0) return { written: [], diagnostics };
  const batch = new Batch();
  try {
    for (const { file, text } of files) batch.add(file, Buffer.from(text));
    return { written: batch.commit(), diagnostics };
  } catch (error) {
    batch.undo();
    return { written: [], diagnostics: [writeFailed(displayPath(".", batch.current), error)] };
  }
}

class Batch {
  /** The file that the last step was about. */
  current = "";
  readonly #drafts: Draft[] = [];
  readonly #streams: { file: string; bytes: Buffer }[] = [];
  readonly #madeFolders: string[] = [];
  readonly #swept = new Set<string>();
  #replaced = 0;

  add(file: string, bytes: Buffer): void {
    this.current = file;
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) {
      // A device or a pipe is written to, never replaced.
      this.#streams.push({ file, bytes });
      return;
    }
    const previous = stats && fs.readFileSync(file);
    if (previous?.equals(bytes)) return;
    // Renaming would get past the file's own permissions.
    if (stats) fs.accessSync(file, fs.constants.W_OK);
    const target = realTarget(resolve(file));
    this.#prepare(dirname(target));
    const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
    const temporary = join(dirname(target), `.typeferry-${unique}.tmp`);
    const draft = { file, target, temporary, previous, mode: stats?.mode };
    this.#drafts.push(draft);
    stage(draft, bytes);
  }

  commit(): string[] {
    for (const { file, bytes } of this.#streams) {
      this.current = file;
      fs.writeFileSync(file, bytes);
    }
    for (const draft of this.#drafts) {
      this.current = draft.file;
      fs.renameSync(draft.temporary, draft.target);
      this.#replaced++;
    }
    return [...this.#streams, ...this.#drafts].map(({ file }) => file);
  }

  undo(): void {
    for (const draft of this.#drafts.slice(0, this.#replaced)) attempt(() => restore(draft));
    for (const draft of this.#drafts) attempt(() => fs.unlinkSync(draft.temporary));
    for (const folder of this.#madeFolders.toReversed()) attempt(() => fs.rmdirSync(folder));
  }

  #prepare(folder: string): void {
    if (this.#swept.has(folder)) return;
    this.#swept.add(folder);
    const absent: string[] = [];
    for (let at = folder; !fs.existsSync(at) && at !== dirname(at); at = dirname(at)) {
      absent.unshift(at);
    }
    this.#madeFolders.push(...absent);
    if (absent.length > 0) fs.mkdirSync(folder, { recursive: true });
    else attempt(() => sweep(folder));
  }
}

function stage(draft: Draft, bytes: Buffer): void {
  fs.writeFileSync(draft.temporary, bytes, { flag: "wx" });
  if (draft.mode !== undefined) fs.chmodSync(draft.temporary, draft.mode);
}

function restore(draft: Draft): void {
  if (draft.previous) {
    stage(draft, draft.previous);
    fs.renameSync(draft.temporary, draft.target);
  } else {
    fs.unlinkSync(draft.target);
  }
}

/** Removes the drafts of runs that were killed. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid && !isAlive(Number(pid))) fs.unlinkSync(join(folder, name));
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** For tidying up, where a second failure must not hide the first. */
function attempt(step: () => void): void {
  try {
    step();
  } catch {}
}
