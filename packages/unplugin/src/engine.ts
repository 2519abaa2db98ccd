import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import {
  type Build,
  checkOptions,
  Dependencies,
  DiagnosticPrinter,
  type Format,
  type Options,
  resolveOptions,
  Session,
} from "@typeferry/pipeline";
import { moduleCode } from "./module-code.ts";
import type { ModuleRequest } from "./query.ts";

export { Watcher } from "@typeferry/pipeline";

/** A diagnostic, ready for a bundler. */
export interface Message {
  diagnostic: Diagnostic;
  /** With its place, code frame and hint. */
  text: string;
  /** The absolute path of its location. */
  file: string | undefined;
  /** The line of source at its location. */
  lineText: string | undefined;
}

export interface Outcome {
  errors: Message[];
  warnings: Message[];
  /** Advice, which must not fail a build that allows no warnings. */
  infos: Message[];
  dependencies: Dependencies;
}

export interface Outputs extends Outcome {
  /** Text by name. After errors, those of the last good run. */
  assets: ReadonlyMap<string, string>;
}

export interface Module extends Outcome {
  /** Empty after errors. */
  code: string;
}

interface Waiting {
  file: string;
  format: Format;
  resolve(build: Build): void;
  reject(error: unknown): void;
}

/** Loads that come within this many milliseconds of each other share one read. */
const GATHERING = 2;

/** The plugin's work, apart from any bundler. */
export class Engine {
  readonly #root: string;
  readonly #session: Session | undefined;
  readonly #refusal: Diagnostic[];
  #assets: ReadonlyMap<string, string> = new Map();
  #files: string[] = [];
  #waiting: Waiting[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(options: Options, root: string) {
    const { plan, diagnostics } = resolveOptions(options, { root, bundler: true });
    this.#root = plan?.root ?? root;
    this.#session = plan && new Session(plan);
    this.#refusal = diagnostics;
  }

  /** Brings the files among the outputs up to date, and gives the assets. */
  async outputs(): Promise<Outputs> {
    if (!this.#session?.plan.outputs.length) {
      return { ...this.#outcome(this.#refusal), assets: this.#assets };
    }
    const { ok, outputs, diagnostics, dependencies } = await this.#session.build();
    if (ok) {
      this.#assets = new Map(outputs.flatMap(({ asset, text }) => (asset ? [[asset, text]] : [])));
      this.#files = outputs.flatMap(({ file }) => file ?? []);
    }
    return { ...this.#outcome(diagnostics, dependencies), assets: this.#assets };
  }

  /** Writes again the files that a bundler removed when it emptied its output folder. */
  async restore(): Promise<Message[]> {
    if (!this.#session || this.#files.every((file) => existsSync(file))) return [];
    return this.#outcome(await this.#session.restore()).errors;
  }

  async module(request: ModuleRequest): Promise<Module> {
    const session = this.#session;
    const format = request.format as Format;
    const wrong = session
      ? checkOptions({ outputs: [{ format }] }, () => "?interfaces")
      : this.#refusal;
    if (!session || wrong.length > 0) return { ...this.#outcome(wrong), code: "" };
    const file = declarationsOf(resolve(request.path));
    const build = await new Promise<Build>((resolve, reject) => {
      this.#waiting.push({ file, format, resolve, reject });
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#convertWaiting(session), GATHERING);
    });
    const [output] = build.outputs;
    const code = output ? moduleCode(format, output.text) : "";
    return { ...this.#outcome(build.diagnostics, build.dependencies), code };
  }

  /** Stops the compiler. Later work starts another. */
  close(): void {
    this.#session?.close();
  }

  async #convertWaiting(session: Session): Promise<void> {
    const batch = this.#waiting;
    this.#waiting = [];
    try {
      const builds = await session.convert(batch);
      for (const [index, build] of builds.entries()) batch[index]?.resolve(build);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  #outcome(diagnostics: Diagnostic[], dependencies = new Dependencies({ files: [] })): Outcome {
    const printer = new DiagnosticPrinter({ root: this.#root });
    const messages = diagnostics.map((diagnostic) => ({
      diagnostic,
      text: printer.format(diagnostic),
      lineText: diagnostic.location && printer.lineAt(diagnostic.location),
      file: diagnostic.location && resolve(this.#root, diagnostic.location.file),
    }));
    const having = (severity: Diagnostic["severity"]): Message[] =>
      messages.filter(({ diagnostic }) => diagnostic.severity === severity);
    return {
      errors: having("error"),
      warnings: having("warning"),
      infos: having("info"),
      dependencies,
    };
  }
}

/** A bundler resolves a package to its JavaScript. The types are beside that. */
function declarationsOf(file: string): string {
  const declarations = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  return existsSync(declarations) ? declarations : file;
}
