import type { Followed, Options, Watcher } from "@typeferry/pipeline";
import type { Engine, Message, Module, Outputs } from "./engine.ts";
import type { ModuleRequest } from "./query.ts";

export const NAME = "typeferry";

/** One plugin in one project. It loads nothing, and starts nothing, until there is work. */
export class Context {
  readonly #options: Options;
  readonly #root: string;
  #loaded: Promise<{ engine: Engine; watcher: Watcher }> | undefined;
  #onChange: () => void = () => {};
  #busy = new Set<Promise<unknown>>();

  constructor(options: Options, root: string) {
    this.#options = options;
    this.#root = root;
  }

  /** Undefined when there are no options, and so no outputs. */
  async outputs(): Promise<Outputs | undefined> {
    if (!hasOptions(this.#options)) return undefined;
    return this.#track(this.#load().then(({ engine }) => engine.outputs()));
  }

  /** For after the bundle is written. */
  async restore(): Promise<Message[]> {
    return (await this.#loaded)?.engine.restore() ?? [];
  }

  module(request: ModuleRequest): Promise<Module> {
    return this.#track(this.#load().then(({ engine }) => engine.module(request)));
  }

  /** Calls `onChange` once, at the next change that the bundler's own watcher would not report. */
  async follow(followed: readonly Followed[], onChange: () => void): Promise<void> {
    this.#onChange = onChange;
    (await this.#loaded)?.watcher.follow(followed);
  }

  /** Passes on a hint from the bundler's watcher, which may be polling where events fail. */
  async look(): Promise<void> {
    (await this.#loaded)?.watcher.look();
  }

  /** Stops the compiler and the watcher, once the work under way is done. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#busy);
    const loaded = await this.#loaded;
    loaded?.watcher.close();
    loaded?.engine.close();
  }

  #load(): Promise<{ engine: Engine; watcher: Watcher }> {
    this.#loaded ??= import("./engine.ts").then(({ Engine, Watcher }) => ({
      engine: new Engine(this.#options, this.#root),
      watcher: new Watcher(() => this.#onChange()),
    }));
    return this.#loaded;
  }

  #track<T>(work: Promise<T>): Promise<T> {
    this.#busy.add(work);
    return work.finally(() => this.#busy.delete(work));
  }
}

export function hasOptions(options: Options): boolean {
  return options !== null && Object.keys(options).length > 0;
}

/** All of `messages` as one text, for bundlers that stop at the first error. */
export function joined(messages: readonly Message[]): string {
  return messages.map(({ text }) => text).join("\n\n");
}
