import type { LoaderContext } from "webpack";
import { joined } from "./context.ts";
import type { Module } from "./engine.ts";
import { type ModuleRequest, parseRequest } from "./query.ts";

export interface LoaderOptions {
  load(request: ModuleRequest): Promise<Module>;
}

/** Gives webpack or Rspack a virtual module's code, in place of all other loaders. */
export async function pitch(this: LoaderContext<LoaderOptions>): Promise<string> {
  const format = parseRequest(this.resourceQuery)?.format ?? "json";
  const module = await this.getOptions().load({ path: this.resourcePath, format });
  this.addDependency(this.resourcePath);
  for (const file of module.dependencies.files) this.addDependency(file);
  for (const file of module.dependencies.missing) this.addMissingDependency(file);
  for (const { text } of module.warnings) this.emitWarning(withoutStack(text));
  if (module.errors.length > 0) throw withoutStack(joined(module.errors));
  return module.code;
}

function withoutStack(text: string): Error {
  return Object.assign(new Error(text), { stack: "", hideStack: true });
}
