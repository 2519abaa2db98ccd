import type { LoaderContext } from "webpack";
import { joined, type Module, withoutStack } from "./outcome.ts";
import { type ModuleRequest, parseRequest } from "./query.ts";

export interface LoaderOptions {
  /** `trigger` is a further file to depend on. */
  load(request: ModuleRequest): Promise<Module & { trigger?: string | undefined }>;
}

/** Gives webpack or Rspack a virtual module's code, in place of all other loaders. */
export async function pitch(this: LoaderContext<LoaderOptions>): Promise<string> {
  const format = parseRequest(this.resourceQuery)?.format ?? "json";
  const module = await this.getOptions().load({ path: this.resourcePath, format });
  this.addDependency(this.resourcePath);
  if (module.trigger) this.addDependency(module.trigger);
  for (const file of module.dependencies.files) this.addDependency(file);
  for (const file of module.dependencies.missing) this.addMissingDependency(file);
  // A persistent cache does not look into node_modules, or at new files, to see a gap filled.
  if (module.hasGaps) this.cacheable(false);
  for (const { text } of module.warnings) this.emitWarning(withoutStack(text));
  if (module.errors.length > 0) throw withoutStack(joined(module.errors));
  return module.code;
}
