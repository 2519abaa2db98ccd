import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { Reader, type ReadResult, readText } from "@typeferry/core";
import { restoreInlineTypes } from "@typeferry/emit-json";
import { type Diagnostic, hasErrors, type Model, nearest } from "@typeferry/model";
import { writeFiles } from "@typeferry/pipeline";
import { missingMainType, missingSource, notSet } from "./diagnostics.ts";
import { WalkError } from "./failure.ts";
import { type Delimiters, updatedTarget } from "./target.ts";
import { Walk, type WalkLevel, type WalkStep } from "./walk.ts";

/** Walks a type, emits events for each member, and puts what the listeners write into a file. */
export class Walker extends EventEmitter {
  #sources: string[] = [];
  #target = "";
  #mainType = "Main";
  #delimiters: Delimiters | undefined;
  #pathProxy: (path: string[]) => unknown = (path) => path;
  #indent = "    ";
  #level = 0;
  #used = false;
  readonly #expanded = new Set<string>();
  readonly #lines: string[] = [];

  /** The files share one scope, and their imports are followed. */
  setSource(paths: string | readonly string[]): void {
    const sources = [paths].flat();
    const missing = sources.filter((source) => !existsSync(source));
    if (missing.length > 0) throw new WalkError(missing.map(missingSource));
    this.#sources = sources;
  }

  setTarget(path: string): void {
    this.#target = path;
  }

  /** Where the walk starts. The default is `Main`. */
  mainType(name: string): void {
    this.#mainType = name;
  }

  /** Adds to the references that the walk descends into. */
  expandTypes(names: readonly string[]): void {
    if (Array.isArray(names)) for (const name of names) this.#expanded.add(name);
  }

  /** Maps the path in every event. */
  setPathProxy(proxy: (path: string[]) => unknown): void {
    this.#pathProxy = proxy;
  }

  /** Only the text between these is replaced. They are regular expressions, and ignore case. */
  setDelimiters(start: string, end: string): void {
    this.#delimiters = start && end ? { start, end } : undefined;
  }

  setIndent(text: string): void {
    this.#indent = text;
  }

  levelUp(): void {
    this.#level++;
  }

  levelDown(): void {
    this.#level--;
  }

  /** Adds a line at the current level, and suppresses `unused`. */
  write(text: string): void {
    if (typeof text !== "string") return;
    this.#used = true;
    this.#lines.push(String(this.#indent).repeat(Math.max(0, this.#level)) + text);
  }

  /** Suppresses `unused` for the current step. */
  used(): void {
    this.#used = true;
  }

  /** Adds ts-types-parser's header, word for word, so that switching changes no target. */
  writeDescription(prefix = "// "): void {
    const lines = [
      'Automatically generated code by "ts-types-parser"',
      `Generated at ${new Date().toUTCString()}`,
      "Source files:",
      ...this.#sources.map((source) => `- ${basename(source)}`),
    ];
    this.#lines.push(lines.map((line) => prefix + line).join("\n"), "");
  }

  /** Prints a step. It needs no `this`, so it can be a listener. */
  log({ path, type, optional }: WalkStep<unknown>): void {
    const mark = optional ? "[optional]" : "";
    console.log(`${String(path).padEnd(35)} # ${String(type).padEnd(10)} ${mark}`);
  }

  /**
   * Walks, and has written the target when it returns. Gives the warnings. On bad input it throws
   * an error that has `diagnostics`, and the target is as it was.
   */
  run(): Diagnostic[] {
    if (!this.#target) throw new WalkError([notSet("target", "setTarget")]);
    if (this.#sources.length === 0) throw new WalkError([notSet("source", "setSource")]);
    const { model, diagnostics, files } = read(this.#sources);
    if (!model) throw new WalkError(diagnostics);
    this.#walk(restoreInlineTypes(model));
    this.emit("done");
    const text = updatedTarget(this.#target, this.#lines, this.#delimiters);
    // Between markers, a source may take text that is generated from itself.
    const protect = this.#delimiters ? [] : [...this.#sources, ...files];
    const written = writeFiles([{ file: this.#target, text }], { protect });
    if (hasErrors(written.diagnostics)) throw new WalkError(written.diagnostics);
    return diagnostics;
  }

  #walk(model: Model): void {
    const walk = new Walk(model, {
      expands: (name) => this.#expanded.has(name),
      step: (step) => {
        const entry = { ...step, path: this.#pathProxy(step.path) };
        this.#used = false;
        this.emit("walk", entry);
        this.emit(`type::${step.type}`, entry);
        if (!this.#used) this.emit("unused", entry);
      },
      enter: (level) => {
        const entry = { ...level, path: this.#pathProxy(level.path) };
        this.emit("level-up", entry);
        return () => this.emit("level-down", entry);
      },
    });
    const main = walk.scope.get(this.#mainType);
    if (main) walk.from(main);
    else {
      const near = nearest(this.#mainType, walk.scope.keys());
      throw new WalkError([missingMainType(this.#mainType, near)]);
    }
  }
}

export declare namespace Walker {
  /** What `walk`, `type::<type>` and `unused` carry. */
  type Step<Path = string[]> = WalkStep<Path>;
  /** What `level-up` and `level-down` carry. */
  type Level<Path = string[]> = WalkLevel<Path>;
}

/** A source is TypeScript whatever its name ends in. */
function read(sources: readonly string[]): ReadResult {
  const inputs = sources.map((file) =>
    /\.([cm]?ts|tsx|md|markdown)$/i.test(file)
      ? file
      : { file: `${file}.ts`, text: readText(file) },
  );
  const reader = new Reader(process.cwd());
  try {
    return reader.read({ inputs, lenient: true });
  } finally {
    reader.close();
  }
}
