import { join, sep } from "node:path";
import type { Options } from "@typeferry/pipeline";
import type { LoaderContext } from "webpack";
import { Context } from "./context.ts";
import { claim, joinRun } from "./frameworks/next-run.ts";
import { onceEach, show } from "./frameworks/standalone.ts";
import { joined, withoutStack } from "./outcome.ts";
import { parseRequest } from "./query.ts";

/** Turbopack takes only plain data. */
export interface TurbopackLoaderOptions {
  /** With an absolute `root`. */
  options: Options;
  /** A folder inside Turbopack's root. A dependency outside that root would fail the build. */
  visible: string;
}

/** One compiler for each of Turbopack's worker processes. It ends with the process. */
const contexts = new Map<string, Context>();

/** Gives Turbopack a virtual module's code. */
export default async function load(this: LoaderContext<TurbopackLoaderOptions>): Promise<string> {
  // Turbopack notes the variables that a loader reads, so no later run takes this result from its cache.
  joinRun();
  const { options, visible } = this.getOptions();
  const key = JSON.stringify(options);
  const context = contexts.get(key) ?? new Context(options, this.rootContext, onceEach(claim));
  contexts.set(key, context);
  const format = parseRequest(this.resourceQuery)?.format ?? "json";
  const module = await context.module({ path: this.resourcePath, format });
  // It has no missing dependencies, but sees a file that it depends on arrive.
  const isVisible = (path: string): boolean => path.startsWith(join(visible, sep));
  for (const file of module.dependencies.paths.filter(isVisible)) this.addDependency(file);
  // A new file may declare what is missing. Turbopack follows all below a folder, its own output too.
  for (const folder of module.hasGaps ? module.dependencies.searchedFolders() : []) {
    const holdsApp = join(this.rootContext, sep).startsWith(join(folder, sep));
    if (isVisible(folder) && !holdsApp) this.addContextDependency(folder);
  }
  show([...module.warnings, ...module.infos]);
  if (module.errors.length > 0) throw withoutStack(joined(module.errors));
  return module.code;
}
