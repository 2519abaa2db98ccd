import type { Diagnostic, Location } from "@typeferry/model";
import type { Node, SourceFile } from "typescript/ast";
import type { Checker, Diagnostic as CompilerDiagnostic } from "typescript/sync";
import { nearlyTypeScript } from "../diagnostics.ts";
import { augmentsAModule } from "../program/augmentations.ts";
import type { Project } from "../program/project.ts";
import { TypeCache } from "../program/types.ts";
import type { ReadRequest } from "../request.ts";
import { Source } from "./source.ts";

/** Kept from read to read, until the file is parsed again. */
const sources = new WeakMap<SourceFile, Source>();

/** One read's view of a project: its files, its checker, and what it has to report. */
export class Compilation {
  readonly project: Project;
  readonly request: ReadRequest;
  /** The compiler's names of this read's inputs. */
  readonly inputs: readonly string[];
  readonly diagnostics: Diagnostic[] = [];
  /** Tells this compilation's made-up ids from those of the request's other tsconfigs. */
  readonly number: number;
  /** The files whose declarations were looked at. */
  readonly touched: Set<string> = new Set();
  /** The names and module specifiers that the result needed, and that the program lacks. */
  readonly unresolved: Set<string> = new Set();
  #types: TypeCache | undefined;
  #last: Source | undefined;
  readonly #inputKeys: ReadonlySet<string>;
  readonly #reported = new Set<string>();
  readonly #repaired = new Map<string, Set<string>>();
  /** Whether anything augments a module, among so many files. Adding the library may bring more. */
  #augmented: { files: number; any: boolean } | undefined;
  readonly #typeErrors = new Map<string, readonly CompilerDiagnostic[]>();

  constructor(project: Project, inputs: readonly string[], request: ReadRequest, number: number) {
    this.number = number;
    this.project = project;
    this.inputs = inputs;
    this.request = request;
    this.#inputKeys = new Set(inputs.map((name) => name.toLowerCase()));
  }

  /** For names. It may know no library, so it must not be asked for types. */
  get checker(): Checker {
    return this.project.checker;
  }

  /** For types, any of which may involve the library. */
  typeChecker(): Checker {
    this.project.addLibrary();
    return this.checker;
  }

  get types(): TypeCache {
    this.#types ??= new TypeCache(this.project.compiler, this.typeChecker());
    return this.#types;
  }

  source(node: Node): Source {
    const file = node.getSourceFile();
    if (file === this.#last?.file) return this.#last;
    const { log } = this.project;
    const name = file.fileName;
    const original = log.records.get(name)?.original ?? file.text;
    let source = sources.get(file);
    // Two texts that differ only in their `/**` can give the compiler the same tree.
    if (source?.text !== original) source = new Source(file, log.show(name), original);
    sources.set(file, source);
    this.touched.add(name);
    this.#last = source;
    return source;
  }

  locate(node: Node): Location {
    return this.source(node).locate(node);
  }

  /**
   * Whether no other file can add to what `source` declares. That is so of a module that declares
   * no global, in a program where nothing augments a module.
   */
  standsAlone({ name, scope }: Source): boolean {
    const { compiler, log } = this.project;
    if (!compiler.shortcuts || scope.isScript || log.records.get(name)?.augments !== false)
      return false;
    if (this.#augmented?.files !== log.records.size)
      this.#augmented = { files: log.records.size, any: augmentsAModule(this.project) };
    return !this.#augmented.any;
  }

  /** `path` may be in the compiler's canonical, lower-cased form. */
  isInput(path: string): boolean {
    return this.#inputKeys.has(path.toLowerCase());
  }

  /** The compiler's own errors in the file of `node`. It checks the whole file to find them. */
  typeErrorsNear(node: Node): readonly CompilerDiagnostic[] {
    const { name } = this.source(node);
    const errors = this.#typeErrors.get(name) ?? this.project.program.getSemanticDiagnostics(name);
    this.#typeErrors.set(name, errors);
    return errors;
  }

  /** Whether the repair step took a word of this form from just before the node's own text. */
  wasRepaired(node: Node, form: string): boolean {
    const source = this.source(node);
    const repairs = this.project.log.records.get(source.name)?.repaired?.repairs;
    if (!repairs) return false;
    if (!this.#repaired.has(source.name)) {
      // A blanked word is trivia, so what follows it starts where the trivia ends.
      const marks = repairs.map((each) => `${each.form} ${source.start({ pos: each.offset })}`);
      this.#repaired.set(source.name, new Set(marks));
    }
    const starts = [source.start(node), source.start((node as { name?: Node }).name ?? node)];
    return starts.some((start) => this.#repaired.get(source.name)?.has(`${form} ${start}`));
  }

  /** A node can be read more than once, but is reported once. */
  report(diagnostic: Diagnostic): void {
    const key = JSON.stringify(diagnostic);
    if (!this.#reported.has(key)) this.diagnostics.push(diagnostic);
    this.#reported.add(key);
  }

  /** A specification repeats its habits, so each is reported once for a file. */
  reportIrregular(node: Node, message: string): void {
    const key = `${this.source(node).name} ${message}`;
    if (this.request.lenient || this.#reported.has(key)) return;
    this.#reported.add(key);
    this.report(nearlyTypeScript(this.locate(node), message));
  }
}
