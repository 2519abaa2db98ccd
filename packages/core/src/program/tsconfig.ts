import { posix } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import type { ParsedCommandLine } from "typescript/sync";
import { badTsconfig, incompleteTsconfig } from "../diagnostics.ts";
import { statOf } from "../text/file-system.ts";
import { ABSENT, stampOf } from "../text/load.ts";
import { isInstalled } from "../text/paths.ts";
import type { Compiler } from "./compiler.ts";
import { FileLog } from "./file-log.ts";

/** A parsed tsconfig.json. */
export class Tsconfig {
  readonly path: string;
  readonly parsed: ParsedCommandLine;
  readonly log: FileLog;
  readonly members: ReadonlySet<string>;
  readonly #errors: ParsedCommandLine["errors"];

  constructor(compiler: Compiler, path: string) {
    const outer = compiler.log;
    this.path = path;
    this.log = compiler.log = new FileLog(compiler.root, new Map([[path, { path }]]));
    this.parsed = compiler.api.parseConfigFile(path);
    // The parsed result leaves out the errors in the JSON itself.
    const files = [...this.log.records.keys()].filter((file) => !file.endsWith("/package.json"));
    this.#errors = [
      ...files.flatMap((file) => compiler.api.readConfigFile(file).error ?? []),
      ...this.parsed.errors,
    ];
    compiler.log = outer;
    this.members = new Set(this.parsed.fileNames);
  }

  /** Whether the file, those that it extends, and the list of files that it includes are as they were. */
  isCurrent(compiler: Compiler): boolean {
    if (this.log.takeEdits()?.length !== 0) return false;
    compiler.log = this.log;
    const { fileNames } = compiler.api.parseConfigFile(this.path);
    return (
      fileNames.length === this.members.size && fileNames.every((name) => this.members.has(name))
    );
  }

  /** Options that this compiler no longer knows are no fault: they cannot change a type. */
  get diagnostics(): Diagnostic[] {
    const found = [...this.log.records.values()].flatMap((record) => record.diagnostics);
    for (const { code, text, fileName, startPosition } of this.#errors) {
      const location = {
        file: this.log.show(fileName ?? this.path),
        line: (startPosition?.line ?? 0) + 1,
        column: (startPosition?.character ?? 0) + 1,
      };
      if (code < 2000 || code === 5092) return [...found, badTsconfig(text, location)];
      if ([5083, 6053, 18000].includes(code)) found.push(incompleteTsconfig(text, location));
    }
    return found;
  }
}

/** Finds the tsconfig of each input, and keeps it until its files change. */
export class Tsconfigs {
  readonly #compiler: Compiler;
  readonly #parsed = new Map<string, Tsconfig>();
  readonly #nearest = new Map<string, string | undefined>();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  /** Forgets what has changed on disk. */
  refresh(): void {
    this.#nearest.clear();
    for (const [path, tsconfig] of this.#parsed) {
      if (!tsconfig.isCurrent(this.#compiler)) this.#parsed.delete(path);
    }
  }

  /** The chosen or nearest tsconfig, or the project that it refers to which holds `file`. */
  for(file: string, chosen: string | undefined): Tsconfig[] {
    const outside = isInstalled(file)
      ? file.slice(0, file.indexOf("/node_modules/"))
      : posix.dirname(file);
    const path = chosen ?? this.#find(outside);
    if (path === undefined) return [];
    const top = this.#open(path);
    if (top.members.has(file) || !top.parsed.projectReferences?.length) return [top];
    const holder = this.#holder(top, file);
    return holder ? [holder, top] : [top];
  }

  #holder(top: Tsconfig, file: string): Tsconfig | undefined {
    const seen = new Map([[top.path, top]]);
    for (const tsconfig of seen.values()) {
      if (tsconfig.members.has(file)) return tsconfig;
      for (const reference of tsconfig.parsed.projectReferences ?? []) {
        const path = reference.path.endsWith(".json")
          ? reference.path
          : `${reference.path}/tsconfig.json`;
        if (seen.has(path) || stampOf(path) === ABSENT) continue;
        seen.set(path, this.#open(path));
      }
    }
    return undefined;
  }

  #open(path: string): Tsconfig {
    const tsconfig = this.#parsed.get(path) ?? new Tsconfig(this.#compiler, path);
    this.#parsed.set(path, tsconfig);
    return tsconfig;
  }

  #find(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) {
      const path = ["tsconfig.json", "jsconfig.json"]
        .map((name) => posix.join(folder, name))
        .find((each) => statOf(each)?.isFile());
      const parent = posix.dirname(folder);
      const atTop = parent === folder || parent === ".";
      this.#nearest.set(folder, path ?? (atTop ? undefined : this.#find(parent)));
    }
    return this.#nearest.get(folder);
  }
}
