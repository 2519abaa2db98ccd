import { posix } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import type { SourceFile } from "typescript/ast";
import { createFileSystemLayer } from "typescript/fs";
import type {
  Checker,
  Diagnostic as CompilerDiagnostic,
  CompilerOptions,
  Program,
  Snapshot,
  SyntheticProjectId,
} from "typescript/sync";
import { Source } from "../binder/source.ts";
import { nearlyTypeScript, syntaxError } from "../diagnostics.ts";
import { Lines } from "../text/lines.ts";
import { isInstalled } from "../text/paths.ts";
import { repair } from "../text/repair.ts";
import type { Compiler } from "./compiler.ts";
import { type Entry, FileLog } from "./file-log.ts";
import { Breadth, compilerOptions } from "./options.ts";
import { Tsconfig } from "./tsconfig.ts";

const MOST_SYNTAX_ERRORS = 20;
const MANY_INPUTS = 8;

/** The compiler's program for one set of inputs, kept up to date from read to read. */
export class Project {
  readonly compiler: Compiler;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly tsconfig: Tsconfig | undefined;
  log: FileLog;
  breadth: Breadth = Breadth.Bare;
  readonly #sources = new Map<string, Source>();
  #snapshot: Snapshot | undefined;
  #program: Program<SyntheticProjectId> | undefined;
  #syntaxErrors: Diagnostic[] = [];
  #summary: Project["summary"] | undefined;
  #retired: Snapshot[] = [];
  #projectFiles: readonly string[] = [];

  constructor(
    compiler: Compiler,
    entries: ReadonlyMap<string, Entry>,
    tsconfig: Tsconfig | undefined,
  ) {
    this.compiler = compiler;
    this.entries = entries;
    this.tsconfig = tsconfig;
    this.log = new FileLog(compiler.root, entries);
  }

  get program(): Program<SyntheticProjectId> {
    if (!this.#program) throw new Error("The project has not been refreshed.");
    return this.#program;
  }

  get checker(): Checker {
    return this.program.getProject().checker;
  }

  /** The program's files, other than the compiler's own libraries. */
  get sourceNames(): string[] {
    return [...this.log.records.keys()].filter((name) => !name.endsWith("/package.json"));
  }

  /** How many files there are, and whether one of them augments another. */
  get summary(): { files: number; augmented: boolean } {
    this.#summary ??= {
      files: this.sourceNames.length,
      augmented: [...this.log.records.values()].some((record) => record.augments),
    };
    return this.#summary;
  }

  sourceFile(name: string): SourceFile | undefined {
    return this.program.getSourceFile(name);
  }

  /** Kept from read to read, until the file is parsed again. */
  sourceOf(file: SourceFile): Source {
    const name = file.fileName;
    let source = this.#sources.get(name);
    if (source?.file !== file) {
      source = new Source(file, this.log.show(name), this.log.records.get(name)?.original);
      this.#sources.set(name, source);
    }
    return source;
  }

  /** Brings the program up to date with the disk. */
  refresh(): void {
    this.compiler.log = this.log;
    const edited = this.#snapshot && this.log.takeEdits();
    // The widest program depends on which files the project has, and nothing reports a new one.
    if (edited && !(this.breadth === Breadth.Everything && this.#listProject())) {
      if (edited.length === 0) return;
      this.#update(edited);
    } else {
      this.log = this.compiler.log = new FileLog(this.compiler.root, this.entries);
      this.#sources.clear();
      this.#create();
    }
    this.#checkSyntax();
    if (!edited && this.entries.size >= MANY_INPUTS) this.#fetchInputs();
  }

  /** Files that were already parsed keep their nodes in the wider program. */
  widen(breadth: Breadth): void {
    this.breadth = breadth;
    if (breadth === Breadth.Everything) this.#listProject();
    const { id } = this.program;
    const snapshot = this.#snapshot?.update({
      reconfigurePrograms: [{ id, ...this.#configuration() }],
      ensurePrograms: true,
    });
    this.#adopt(snapshot, snapshot?.getProgram(id));
  }

  /** What is wrong with the files as text, before any type is read. */
  diagnostics(lenient: boolean): Diagnostic[] {
    const found: Diagnostic[] = [];
    for (const [name, { diagnostics, repaired }] of this.log.records) {
      found.push(...diagnostics);
      if (!repaired || lenient) continue;
      const lines = new Lines(this.log.show(name), repaired.text);
      for (const { offset, length, message } of repaired.repairs) {
        found.push(nearlyTypeScript(lines.locate(offset, length), message));
      }
    }
    // The compiler reads files in parallel, so the log's order varies from run to run.
    const fileOf = (diagnostic: Diagnostic): string =>
      diagnostic.location?.file ?? diagnostic.message;
    found.sort((a, b) => (fileOf(a) < fileOf(b) ? -1 : fileOf(a) > fileOf(b) ? 1 : 0));
    return [...found, ...this.#syntaxErrors];
  }

  /** Frees the snapshots that newer ones have replaced. Call it between reads. */
  release(): void {
    for (const snapshot of this.#retired.splice(0)) snapshot.dispose();
  }

  dispose(): void {
    this.release();
    this.#snapshot?.dispose();
  }

  #create(): void {
    const snapshot = this.compiler.api.createSnapshot({
      fileSystem: this.#layer(this.entries.keys()),
      createPrograms: [this.#configuration()],
    });
    this.#adopt(snapshot, snapshot.operation.createdPrograms[0]);
  }

  #configuration(): { rootFiles: string[]; compilerOptions: CompilerOptions } {
    const { tsconfig, breadth } = this;
    const rootFiles = [
      ...this.entries.keys(),
      ...(tsconfig?.augmentations ?? []),
      ...(breadth === Breadth.Platform
        ? (tsconfig?.parsed.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? [])
        : []),
      ...(breadth === Breadth.Everything ? this.#projectFiles : []),
    ];
    return {
      rootFiles: [...new Set(rootFiles)],
      compilerOptions: compilerOptions(tsconfig?.parsed.options ?? {}, breadth),
    };
  }

  #update(changed: string[]): void {
    const snapshot = this.#snapshot?.update({
      fileSystem: this.#layer(changed.filter((name) => this.entries.has(name))),
      fileNotifications: { changed },
      ensurePrograms: true,
    });
    this.#adopt(snapshot, snapshot?.getProgram(this.program.id));
  }

  /** Many inputs are handed over at once, where asking for each takes the compiler three round trips. */
  #layer(names: Iterable<string>): ReturnType<typeof createFileSystemLayer> | undefined {
    if (this.entries.size < MANY_INPUTS) return undefined;
    const files = Array.from(names, (name) => [name, this.log.load(name)?.text ?? ""] as const);
    // It also looks for a package.json above each file, and does not remember where there is none.
    const folders = new Set(files.map(([name]) => posix.dirname(name)));
    for (const folder of folders) folders.add(posix.dirname(folder));
    const manifests = Array.from(folders, (folder) => posix.join(folder, "package.json")).filter(
      (name) => name.includes("/"),
    );
    return createFileSystemLayer(files, {
      removedPaths: manifests.filter((name) => !this.log.exists(name, false)),
    });
  }

  #adopt(snapshot: Snapshot | undefined, program: Program<SyntheticProjectId> | undefined): void {
    // A read in progress still holds nodes of the old snapshot.
    if (this.#snapshot) this.#retired.push(this.#snapshot);
    this.#summary = undefined;
    this.#snapshot = snapshot;
    this.#program = program;
  }

  /** Lists the project's files anew, and says whether they differ from the last list. */
  #listProject(): boolean {
    const before = this.#projectFiles.join("\n");
    this.#projectFiles = this.tsconfig
      ? new Tsconfig(this.compiler, this.tsconfig.path).parsed.fileNames
      : [];
    return this.#projectFiles.join("\n") !== before;
  }

  #fetchInputs(): void {
    const names = [...this.entries.keys()];
    for (let start = 0; start < names.length; start += 500) {
      this.compiler.api.batch(
        ...names.slice(start, start + 500).map((name) => this.program.getSourceFile.gen(name)),
      );
    }
  }

  #checkSyntax(): void {
    let errors = this.#parseErrors();
    const repaired = [...new Set(errors.map((error) => error.fileName as string))].filter((name) =>
      this.#repair(name),
    );
    if (repaired.length > 0) {
      this.#update(repaired);
      errors = this.#parseErrors();
    }
    // What follows a syntax error on its line is nearly always an echo of it.
    const firstOnLine = errors.filter(
      (error, index) =>
        error.fileName !== errors[index - 1]?.fileName ||
        error.startPosition?.line !== errors[index - 1]?.startPosition?.line,
    );
    this.#syntaxErrors = firstOnLine
      .slice(0, MOST_SYNTAX_ERRORS)
      .map(({ fileName = "", pos, end, text }) =>
        syntaxError(
          new Lines(this.log.show(fileName), this.sourceFile(fileName)?.text ?? "").locate(
            pos,
            end - pos,
          ),
          text,
        ),
      );
  }

  #parseErrors(): CompilerDiagnostic[] {
    return this.program
      .getSyntacticDiagnostics()
      .filter(({ fileName }) => fileName && (this.entries.has(fileName) || !isInstalled(fileName)));
  }

  #repair(name: string): boolean {
    const record = this.log.records.get(name);
    if (!record || record.repaired) return false;
    const repaired = repair(this.sourceFile(name)?.text ?? "");
    if (repaired.repairs.length > 0) record.repaired = repaired;
    return repaired.repairs.length > 0;
  }
}
