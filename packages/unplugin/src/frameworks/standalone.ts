import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Options } from "@typeferry/pipeline";
import { Context, type MessageFilter, NAME } from "../context.ts";
import { joined, type Message, type Outputs } from "../outcome.ts";
import type { Resolver } from "../query.ts";

export interface Framework {
  root: string;
  /** The folder that the framework serves as it is. Assets are written there. */
  publicFolder: string;
  isNew: MessageFilter;
  resolver?: Resolver;
}

/** Keeps the outputs of a framework that runs several builds, none of which could own them. */
export class StandaloneOutputs {
  readonly #context: Context;
  readonly #framework: Framework;
  #closed = false;
  #running: Promise<void> = Promise.resolve();

  constructor(options: Options, framework: Framework) {
    this.#context = new Context(options, framework.root, framework.isNew);
    this.#framework = framework;
  }

  /** Writes them once, and gives the text of the errors, if there are any. */
  async build(): Promise<string | undefined> {
    const { errors } = await this.#generate().finally(() => this.#context.close());
    return errors;
  }

  /** Writes them now and after each change, and prints the errors. */
  watch(): Promise<void> {
    let shown: string | undefined;
    const round = async (): Promise<void> => {
      const { outputs, errors } = await this.#generate();
      if (errors && errors !== shown) console.error(`[${NAME}] ${errors}`);
      shown = errors;
      if (outputs && !this.#closed) await this.#context.follow(outputs.followed, next);
    };
    const next = (): Promise<void> => {
      this.#running = round().catch((error) => console.error(`[${NAME}] ${error.stack}`));
      return this.#running;
    };
    return next();
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#running;
    await this.#context.close();
  }

  async #generate(): Promise<{ outputs?: Outputs; errors?: string }> {
    const outputs = await this.#context.outputs(this.#framework.resolver);
    if (!outputs) return {};
    show([...outputs.warnings, ...outputs.infos]);
    if (outputs.errors.length > 0) return { outputs, errors: joined(outputs.errors) };
    const { formatDiagnostic, writeFiles } = await import("@typeferry/pipeline");
    const files = Array.from(outputs.assets, ([name, text]) => ({
      file: resolve(this.#framework.publicFolder, name),
      text,
    }));
    const { diagnostics } = writeFiles(files, { protect: outputs.dependencies.files });
    const errors = diagnostics.map((each) => formatDiagnostic(each)).join("\n\n");
    return errors ? { outputs, errors } : { outputs };
  }
}

export function show(messages: readonly Message[]): void {
  for (const { text, diagnostic } of messages) {
    console[diagnostic.severity === "info" ? "info" : "warn"](`[${NAME}] ${text}`);
  }
}

/**
 * Lets each message through once for each version of its file, so that a fault which comes back
 * is shown again. `claim` says whether it is the first to be given a key.
 */
export function onceEach(claim: (key: string) => boolean): MessageFilter {
  return ({ diagnostic: { code, message, location }, file }) => {
    const saved = file && statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    return claim(JSON.stringify([code, message, location, saved]));
  };
}
