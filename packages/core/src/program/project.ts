import { posix } from "node:path";
import type { SourceFile } from "typescript/ast";
import { createFileSystemLayer } from "typescript/fs";
import type {
  Checker,
  Diagnostic as CompilerDiagnostic,
  CompilerOptions,
  CreateSnapshotProgramParams,
  Program,
  Snapshot,
  SyntheticProjectId,
} from "typescript/sync";
import { JAVASCRIPT } from "../text/jsdoc.ts";
import { isInstalled } from "../text/paths.ts";
import { repair } from "../text/repair.ts";
import type { Compiler } from "./compiler.ts";
import { DomLibrary } from "./dom.ts";
import { type Entry, FileLog } from "./file-log.ts";
import { compilerOptions, withBundlerResolution } from "./options.ts";
import type { Tsconfig } from "./tsconfig.ts";

const MANY_FILES = 8;
/** An import, a reference, or the declaration of a module, which makes a file a script. */
const NEEDS_LIBRARY =
  /^(?:import|export)\b[^\n=]*["']|^} from |^\/\/\/ *<reference|^declare module /m;

/** What a program is made of. */
export interface ProjectSpec {
  tsconfig: Tsconfig | undefined;
  /** The tsconfig's own files. */
  members: readonly string[];
  /** The inputs that are not among those, or whose text does not come from disk. */
  entries: ReadonlyMap<string, Entry>;
  /** Adds every visible @types package. */
  allTypes?: boolean;
  /** Finds imports as a bundler for Node does, which needs no extensions. */
  asBundler?: boolean;
  /** Reads the files of referenced projects with this one's options, in place of their own. */
  withoutReferences?: boolean;
}

/** The compiler's program for the user's project, kept up to date from read to read. */
export class Project {
  readonly compiler: Compiler;
  readonly spec: ProjectSpec;
  readonly options: CompilerOptions;
  log: FileLog;
  /** The syntax errors of each file, other than those of packages. */
  parseErrors: ReadonlyMap<string, readonly CompilerDiagnostic[]> = new Map();
  /**
   * Parsing the standard library is most of a small run. It declares only globals, so a module that
   * is the whole program does without it, until it needs a global or a computed type.
   */
  #hasLibrary: boolean;
  readonly #dom = new DomLibrary();
  #snapshot: Snapshot | undefined;
  #program: Program<SyntheticProjectId> | undefined;
  #retired: Snapshot[] = [];

  constructor(compiler: Compiler, spec: ProjectSpec) {
    const { tsconfig, entries, allTypes = false, asBundler } = spec;
    this.compiler = compiler;
    this.spec = spec;
    this.log = this.#newLog();
    this.options = {
      ...compilerOptions(tsconfig?.parsed.options ?? {}, tsconfig && posix.dirname(tsconfig.path)),
      ...(allTypes && { types: ["*"] }),
    };
    if (asBundler) this.options = withBundlerResolution(this.options);
    this.#hasLibrary =
      !compiler.shortcuts || tsconfig !== undefined || allTypes || entries.size > 1;
  }

  get program(): Program<SyntheticProjectId> {
    if (!this.#program) throw new Error("The project has not been refreshed.");
    return this.#program;
  }

  get checker(): Checker {
    return this.program.getProject().checker;
  }

  get hasLibrary(): boolean {
    return this.#hasLibrary;
  }

  /** The program's files, other than the compiler's own libraries. */
  get sourceNames(): string[] {
    return [...this.log.records.keys()].filter((name) => !name.endsWith("/package.json"));
  }

  sourceFile(name: string): SourceFile | undefined {
    return this.program.getSourceFile(name);
  }

  /** Brings the program up to date with the disk. */
  refresh(): void {
    this.compiler.log = this.log;
    const edited = this.#snapshot && this.compiler.shortcuts ? this.log.takeEdits() : undefined;
    if (edited?.length === 0) return;
    if (edited) this.#update(edited);
    else this.#create();
    this.#parse();
    if (this.spec.tsconfig) return;
    const scripts = this.fetch([...this.spec.entries.keys()]).filter(
      (file) => !file.externalModuleIndicator,
    );
    if (scripts.length > 0 || this.sourceNames.length > 1 || this.log.hasAugmentations)
      this.addLibrary();
    if (this.#dom.yieldTo(scripts)) {
      this.#create();
      this.#parse();
    }
  }

  /** Files that were already parsed keep their nodes. */
  addLibrary(): void {
    if (this.#hasLibrary) return;
    this.#hasLibrary = true;
    const { id } = this.program;
    const snapshot = this.#snapshot?.update({
      reconfigurePrograms: [{ id, ...this.#configuration() }],
      ensurePrograms: true,
    });
    this.#adopt(snapshot, snapshot?.getProgram(id));
  }

  /** The trees of many files, in few round trips. */
  fetch(names: readonly string[]): SourceFile[] {
    const files =
      names.length < MANY_FILES
        ? names.map((name) => this.sourceFile(name))
        : this.compiler.ask(names, (name) => this.program.getSourceFile.gen(name));
    return files.filter((file) => file !== undefined);
  }

  /** Runs `use` on a copy of the program in which `texts` replace or add files. */
  withTexts<T>(texts: ReadonlyMap<string, string>, use: (program: Program) => T): T {
    const { id } = this.program;
    const configuration = this.#configuration();
    const added = [...texts.keys()].filter((name) => !this.log.records.has(name));
    const snapshot = (this.#snapshot as Snapshot).update({
      fileSystem: createFileSystemLayer([...texts]),
      fileNotifications: { changed: [...texts.keys()] },
      reconfigurePrograms: [{ id, ...configuration, rootFiles: [...this.#rootFiles(), ...added] }],
      ensurePrograms: true,
    });
    try {
      return use(snapshot.getProgram(id) as Program);
    } finally {
      snapshot.dispose();
    }
  }

  /** Frees the snapshots that newer ones have replaced. Call it between reads. */
  release(): void {
    for (const snapshot of this.#retired.splice(0)) snapshot.dispose();
  }

  dispose(): void {
    this.release();
    this.#snapshot?.dispose();
  }

  #newLog(): FileLog {
    return new FileLog(this.compiler.root, this.spec.entries, {
      dom: this.#dom,
      plainComments: this.compiler.shortcuts,
    });
  }

  #create(): void {
    this.log = this.compiler.log = this.#newLog();
    // A file with imports will probably need the standard library. Loading it now saves building
    // the program twice, and a wrong guess costs only time.
    this.#hasLibrary ||= this.#rootFiles().some((name) =>
      NEEDS_LIBRARY.test(this.log.load(name)?.text ?? ""),
    );
    const configuration = this.#configuration();
    const snapshot = this.compiler.api.createSnapshot({
      fileSystem: this.#layer(this.#rootFiles()),
      createPrograms: [configuration],
    });
    this.#adopt(snapshot, snapshot.operation.createdPrograms[0]);
  }

  #rootFiles(): string[] {
    return [...new Set([...this.spec.members, ...this.spec.entries.keys()])];
  }

  #configuration(): CreateSnapshotProgramParams {
    const { tsconfig, withoutReferences } = this.spec;
    const projectReferences = withoutReferences ? undefined : tsconfig?.parsed.projectReferences;
    return {
      ...(projectReferences && { options: { projectReferences } }),
      rootFiles: this.#rootFiles(),
      compilerOptions: this.#hasLibrary ? this.options : { ...this.options, noLib: true },
    };
  }

  #update(changed: string[]): void {
    const roots = new Set(this.#rootFiles());
    const snapshot = this.#snapshot?.update({
      fileSystem: this.#layer(changed.filter((name) => roots.has(name))),
      fileNotifications: { changed },
      ensurePrograms: true,
    });
    this.#adopt(snapshot, snapshot?.getProgram(this.program.id));
  }

  /** Many files are handed over at once, where asking for each takes the compiler three round trips. */
  #layer(names: readonly string[]): ReturnType<typeof createFileSystemLayer> | undefined {
    if (this.spec.members.length + this.spec.entries.size < MANY_FILES) return undefined;
    const files = names.map((name) => [name, this.log.load(name)?.text ?? ""] as const);
    // It also looks for a package.json above each file, and does not remember where there is none.
    const folders = new Set(names.map((name) => posix.dirname(name)));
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
    this.#snapshot = snapshot;
    this.#program = program;
  }

  /** Finds the syntax errors that are left once what is nearly TypeScript has been repaired. */
  #parse(): void {
    this.parseErrors = this.#findParseErrors();
    const suspects = [...this.log.records].flatMap(([name, { suspect }]) => (suspect ? name : []));
    const repaired = [...new Set([...this.parseErrors.keys(), ...suspects])].filter(
      (name) =>
        !JAVASCRIPT.test(name) &&
        this.log.repair(name, () => repair(this.sourceFile(name)?.text ?? "")),
    );
    if (repaired.length === 0) return;
    this.#update(repaired);
    this.parseErrors = this.#findParseErrors();
  }

  #findParseErrors(): Map<string, CompilerDiagnostic[]> {
    const byFile = new Map<string, CompilerDiagnostic[]>();
    for (const error of this.program.getSyntacticDiagnostics()) {
      const name = error.fileName;
      if (!name || (isInstalled(name) && !this.spec.entries.has(name))) continue;
      if (!byFile.has(name)) byFile.set(name, []);
      byFile.get(name)?.push(error);
    }
    return byFile;
  }
}
