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
import { DeclarationFile } from "./dts/declaration-file.ts";
import { moduleTypes } from "./dts/module-types.ts";
import { moduleCode } from "./module-code.ts";
import type { Message, Module, Outcome, Outputs } from "./outcome.ts";
import { declarationsOf } from "./package-types.ts";
import type { ModuleRequest, Resolver } from "./query.ts";

export { Watcher } from "@typeferry/pipeline";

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
  readonly #declarations: DeclarationFile | undefined;
  #assets: ReadonlyMap<string, string> = new Map();
  #files: string[] = [];
  #waiting: Waiting[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(options: Options, root: string) {
    const { plan, diagnostics } = resolveOptions(options, { root, bundler: true });
    this.#root = plan?.root ?? root;
    this.#session = plan && new Session(plan);
    this.#refusal = diagnostics;
    if (this.#session && options.dts) {
      this.#declarations = new DeclarationFile(options.dts, this.#session);
    }
  }

  /** Brings the declarations and the files among the outputs up to date, and gives the assets. */
  async outputs(resolver?: Resolver): Promise<Outputs> {
    // First, because the declarations may be part of the TypeScript project that the outputs read.
    const declared = await this.#declarations?.update(resolver);
    const build = this.#session?.plan.outputs.length ? await this.#session.build() : undefined;
    if (build?.ok) {
      const { outputs } = build;
      this.#assets = new Map(outputs.flatMap(({ asset, text }) => (asset ? [[asset, text]] : [])));
      this.#files = outputs.flatMap(({ file }) => file ?? []);
    }
    const found = [this.#refusal, declared?.diagnostics ?? [], build?.diagnostics ?? []].flat();
    const outcome = this.#outcome(found, build?.dependencies);
    const all = [outcome.dependencies, ...(declared?.dependencies ?? [])];
    if (build?.destinations) all.push(build.destinations);
    const followed = all.map((dependencies) => ({ dependencies }));
    return { ...outcome, assets: this.#assets, followed };
  }

  async assetNames(): Promise<string[]> {
    return this.#session?.assetNames() ?? [];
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
    if (!session || wrong.length > 0) return { ...this.#outcome(wrong), code: "", hasGaps: false };
    const file = declarationsOf(resolve(request.path), session);
    const build = await new Promise<Build>((resolve, reject) => {
      this.#waiting.push({ file, format, resolve, reject });
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#convertWaiting(session), GATHERING);
    });
    const [output] = build.outputs;
    const print = (text: string): string =>
      request.types ? moduleTypes(format, [text], false) : moduleCode(format, text);
    const code = output ? print(output.text) : "";
    const hasGaps = build.diagnostics.some((each) => each.code.startsWith("unresolved-"));
    return { ...this.#outcome(build.diagnostics, build.dependencies), code, hasGaps };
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
