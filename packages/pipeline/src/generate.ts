import { internalError } from "@typeferry/core";
import { resolveOptions } from "./options/plan.ts";
import type { Options } from "./options/types.ts";
import { type Build, type Result, type RunOptions, Session } from "./session.ts";
import { Watcher } from "./watch/watcher.ts";

/**
 * Reads the inputs, and writes each output that has a `file` or a `dir`. The result holds the text of every
 * output. What is wrong with the options or the input comes back as diagnostics, and is not thrown.
 */
export async function generate(options: Options, run: RunOptions = {}): Promise<Result> {
  const { plan, diagnostics } = resolveOptions(options, { root: process.cwd() });
  if (!plan) return { ok: false, outputs: [], diagnostics };
  const session = new Session(plan, { once: true });
  try {
    const { dependencies: _, destinations: __, ...result } = await session.build(run);
    return result;
  } catch (error) {
    return failed(error);
  } finally {
    session.close();
  }
}

function failed(error: unknown): Result {
  return { ok: false, outputs: [], diagnostics: [internalError(error, "making the outputs")] };
}

export interface Watching {
  /** Stops watching, and stops the compiler. */
  close(): Promise<void>;
}

/** Runs `generate` now and after each change to a file that it consulted, with one compiler. */
export async function watch(
  options: Options,
  onResult: (result: Result) => void,
  run: RunOptions = {},
): Promise<Watching> {
  const { plan, diagnostics } = resolveOptions(options, { root: process.cwd() });
  if (!plan) {
    onResult({ ok: false, outputs: [], diagnostics });
    return { close: async () => {} };
  }
  const session = new Session(plan);
  let closed = false;
  let followed: Build["dependencies"] | undefined;
  const round = async (): Promise<void> => {
    // After a bug of ours, the files of the last run are still the ones to watch.
    const {
      dependencies = followed,
      destinations,
      ...result
    }: Result & Partial<Build> = await session.build(run).catch(failed);
    if (closed) return;
    followed = dependencies;
    watcher.follow(
      [dependencies, destinations].flatMap((each) => (each ? { dependencies: each } : [])),
    );
    onResult(result);
  };
  const restart = (): void => {
    running = round();
  };
  const watcher = new Watcher(restart, { persistent: true });
  const close = async (): Promise<void> => {
    closed = true;
    watcher.close();
    await running.finally(() => session.close());
  };
  let running = round();
  await running.catch(close);
  return { close };
}
