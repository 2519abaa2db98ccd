import type { Diagnostic, Location } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Checker, Diagnostic as CompilerDiagnostic } from "typescript/sync";
import { nearlyTypeScript } from "../diagnostics.ts";
import { Breadth } from "../program/options.ts";
import type { Project } from "../program/project.ts";
import type { ReadRequest } from "../request.ts";
import type { Source } from "./source.ts";

/** Thrown when the program was widened after types were taken from its checker. */
export class Restart extends Error {}

/** One read's view of a workspace: its files, its checker, and what it has to report. */
export class Compilation {
  readonly project: Project;
  readonly request: ReadRequest;
  /** The compiler's names of this read's inputs. */
  readonly inputs: readonly string[];
  readonly diagnostics: Diagnostic[] = [];
  /** Tells this session's made-up ids from those of the request's other sessions. */
  readonly number: number;
  /** The files whose declarations were looked at. */
  readonly touched: Set<string> = new Set();
  #computed = false;
  #last: Source | undefined;
  readonly #inputKeys: ReadonlySet<string>;
  readonly #reported = new Set<string>();
  readonly #repaired = new Map<string, Set<string>>();
  readonly #typeErrors = new Map<string, readonly CompilerDiagnostic[]>();
  #program: { files: number; augmented: boolean };

  constructor(project: Project, inputs: readonly string[], request: ReadRequest, number: number) {
    this.number = number;
    this.project = project;
    this.inputs = inputs;
    this.request = request;
    this.#inputKeys = new Set(inputs.map((name) => name.toLowerCase()));
    this.#program = project.summary;
  }

  /** For names. It may know no library, so it must not be asked for types. */
  get checker(): Checker {
    return this.project.checker;
  }

  /**
   * For types. A name that the program lacks silently acts as `any` in a computation, so the
   * language's library alone will do only where we read, and so resolve, all that could take part.
   */
  typeChecker(readsValues: boolean): Checker {
    const readsAll =
      !readsValues && !this.request.roots && this.#program.files === this.inputs.length;
    this.require(readsAll ? Breadth.Language : Breadth.Platform);
    this.#computed = true;
    return this.checker;
  }

  require(breadth: Breadth): void {
    if (this.project.breadth >= breadth) return;
    this.project.widen(breadth);
    this.#program = this.project.summary;
    if (this.#computed) throw new Restart();
  }

  source(node: Node): Source {
    const file = node.getSourceFile();
    if (file !== this.#last?.file) {
      this.#last = this.project.sourceOf(file);
      this.touched.add(this.#last.name);
    }
    return this.#last;
  }

  locate(node: Node): Location {
    return this.source(node).locate(node);
  }

  /** `path` may be in the compiler's canonical, lower-cased form. */
  isInput(path: string): boolean {
    return this.#inputKeys.has(path.toLowerCase());
  }

  /** Whether another file could add to the declarations around `node`. */
  mayMerge(node: Node): boolean {
    return this.#program.files > 1 && (this.#program.augmented || this.source(node).scope.isScript);
  }

  /** Whether a global name at `node` can only be the language's. */
  isAlone(node: Node): boolean {
    return this.#program.files === 1 || !this.source(node).scope.isScript;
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
