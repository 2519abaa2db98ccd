import type { Followed, Options, Watcher } from "@typeferry/pipeline";
import type { Engine } from "./engine.ts";
import { joined, type Message, type Module, type Outputs } from "./outcome.ts";
import type { ModuleRequest, Resolver } from "./query.ts";

export const NAME = "typeferry";

/** Says whether a warning or an info is still to be shown, where several builds would each show it. */
export type MessageFilter = (message: Message) => boolean;

export type Result = Outputs | Module;

interface Recipe {
  /** All of the result that reaches the bundler. */
  content: string;
  /** Gives undefined when it would need the bundler's help. */
  remake(engine: Engine): Promise<Result | undefined>;
}

/** One plugin in one project. It loads nothing, and starts nothing, until there is work. */
export class Context {
  readonly #options: Options;
  readonly #root: string;
  readonly #isNew: MessageFilter;
  #loaded: Promise<{ engine: Engine; watcher: Watcher }> | undefined;
  #onChange: () => void = () => {};
  #busy = new Set<Promise<unknown>>();
  readonly #recipes = new WeakMap<Result, Recipe>();
  /** Counts the calls from the bundler. Each makes a comparison that is under way pointless. */
  #calls = 0;

  constructor(options: Options, root: string, isNew: MessageFilter = () => true) {
    this.#options = options;
    this.#root = root;
    this.#isNew = isNew;
  }

  /** Undefined when there are no options, and so no outputs. `resolver` serves the option `dts`. */
  async outputs(resolver?: Resolver): Promise<Outputs | undefined> {
    if (!hasOptions(this.#options)) return undefined;
    // The bundler resolves only during a build, so its answers are kept for the time between.
    const answers = new Map<string, string | undefined>();
    const asking: Resolver = async (...question) => {
      answers.set(String(question), await resolver?.(...question).catch(() => undefined));
      return answers.get(String(question));
    };
    const remake = async (engine: Engine): Promise<Outputs | undefined> => {
      let known = true;
      const outputs = await engine.outputs(async (...question) => {
        known &&= answers.has(String(question));
        return answers.get(String(question));
      });
      return known ? outputs : undefined;
    };
    return this.#run((engine) => engine.outputs(asking), remake);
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
    const make = (engine: Engine): Promise<Module> => engine.module(request);
    return this.#run(make, make);
  }

  /** Calls `onChange` once, at the next change. */
  async follow(followed: readonly Followed[], onChange: () => void): Promise<void> {
    this.#onChange = onChange;
    (await this.#loaded)?.watcher.follow(followed);
  }

  /**
   * Calls `onChange` once, when one of `results` would come out otherwise. A build may itself write
   * files of the TypeScript project, so to build again after every change would never end.
   */
  async followResults(results: readonly Result[], onChange: () => void): Promise<void> {
    const call = ++this.#calls;
    const recipes = results.map((result) => this.#recipes.get(result) as Recipe);
    const followed = (all: readonly Result[]): Followed[] =>
      all.flatMap((result) => ("followed" in result ? result.followed : [result]));
    const compare = async (): Promise<void> => {
      if (call !== this.#calls) return;
      const remade = await this.#work((engine) =>
        Promise.all(recipes.map((each) => each.remake(engine))),
      );
      if (call !== this.#calls) return;
      const isSame = remade.every(
        (each, index) => each && contentOf(each) === recipes[index]?.content,
      );
      if (isSame) await this.follow(followed(remade as Result[]), onFiles);
      else onChange();
    };
    const onFiles = (): void => void compare().catch(onChange);
    await this.follow(followed(results), onFiles);
  }

  /** Passes on a hint from the bundler's watcher, which may be polling where events fail. */
  async look(): Promise<void> {
    (await this.#loaded)?.watcher.look();
  }

  /** Stops the compiler and the watcher, once the work under way is done. */
  async close(): Promise<void> {
    this.#calls++;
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

  async #run<T extends Result>(
    make: (engine: Engine) => Promise<T>,
    remake: Recipe["remake"],
  ): Promise<T> {
    this.#calls++;
    const made = await this.#work(make);
    const { warnings, infos } = made;
    const result = {
      ...made,
      warnings: warnings.filter(this.#isNew),
      infos: infos.filter(this.#isNew),
    };
    this.#recipes.set(result, { content: contentOf(made), remake });
    return result;
  }

  #work<T>(task: (engine: Engine) => Promise<T>): Promise<T> {
    const work = this.#load().then(({ engine }) => task(engine));
    this.#busy.add(work);
    return work.finally(() => this.#busy.delete(work));
  }
}

function contentOf(result: Result): string {
  const texts = "code" in result ? [result.code] : [...result.assets].flat();
  return [...texts, joined([...result.errors, ...result.warnings, ...result.infos])].join("\0");
}

export function hasOptions(options: Options): boolean {
  return options !== null && Object.keys(options).length > 0;
}

/** The options for a further build of one project, which serves modules and writes no output. */
export function forModules(options: Options): Options {
  const { inputs, outputs, runtime, dts, ...rest } = options ?? {};
  return rest;
}
