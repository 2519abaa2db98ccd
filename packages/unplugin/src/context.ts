import type { Followed, Options, Watcher } from "@typeferry/pipeline";
import type { Engine } from "./engine.ts";
import type { Message, Module, Outcome, Outputs } from "./outcome.ts";
import type { ModuleRequest, Resolver } from "./query.ts";

export const NAME = "typeferry";

/** Says whether a warning or an info is still to be shown, where several builds would each show it. */
export type MessageFilter = (message: Message) => boolean;

/** One plugin in one project. It loads nothing, and starts nothing, until there is work. */
export class Context {
  readonly #options: Options;
  readonly #root: string;
  readonly #isNew: MessageFilter;
  #loaded: Promise<{ engine: Engine; watcher: Watcher }> | undefined;
  #onChange: () => void = () => {};
  #busy = new Set<Promise<unknown>>();

  constructor(options: Options, root: string, isNew: MessageFilter = () => true) {
    this.#options = options;
    this.#root = root;
    this.#isNew = isNew;
  }

  /** Undefined when there are no options, and so no outputs. `resolver` serves the option `dts`. */
  async outputs(resolver?: Resolver): Promise<Outputs | undefined> {
    if (!hasOptions(this.#options)) return undefined;
    return this.#run((engine) => engine.outputs(resolver));
  }

  /** The names of the assets, as far as they are known before the inputs are read. */
  async assetNames(): Promise<string[]> {
    return (await this.#load()).engine.assetNames();
  }

  /** For after the bundle is written. */
  async restore(): Promise<Message[]> {
    return (await this.#loaded)?.engine.restore() ?? [];
  }

  module(request: ModuleRequest): Promise<Module> {
    return this.#run((engine) => engine.module(request));
  }

  /** Calls `onChange` once, at the next change. */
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

  async #run<T extends Outcome>(task: (engine: Engine) => Promise<T>): Promise<T> {
    const work = this.#load().then(({ engine }) => task(engine));
    this.#busy.add(work);
    const outcome = await work.finally(() => this.#busy.delete(work));
    const { warnings, infos } = outcome;
    return { ...outcome, warnings: warnings.filter(this.#isNew), infos: infos.filter(this.#isNew) };
  }
}

export function hasOptions(options: Options): boolean {
  return options !== null && Object.keys(options).length > 0;
}

/** The options for a further build of one project, which serves modules and writes no output. */
export function forModules(options: Options): Options {
  const { inputs, outputs, runtime, dts, ...rest } = options ?? {};
  return rest;
}
