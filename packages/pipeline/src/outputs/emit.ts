import { internalError } from "@typeferry/core";
import {
  type Diagnostic,
  type Emitted,
  type EmittedFiles,
  type Emitter,
  forEachType,
  hasErrors,
  interpret,
  type Model,
  qualifiedName,
} from "@typeferry/model";
import { emitterFailed, folderOnly, gap, oneFileOnly } from "../diagnostics.ts";
import type { PlannedOutput } from "../options/plan.ts";
import { isObject } from "../options/rules.ts";
import type { CustomFormat, Format } from "../options/types.ts";
import { isFolderEntry } from "../paths.ts";
import { findCulprit } from "./culprit.ts";
import { omissions } from "./omissions.ts";

const builtIn: Record<Format, () => Promise<Emitter<never>>> = {
  json: async () => (await import("@typeferry/emit-json")).json,
  model: async () => (await import("@typeferry/emit-json")).model,
  schema: async () => (await import("@typeferry/emit-json-schema")).schema,
  openrpc: async () => (await import("@typeferry/emit-json-schema")).openrpc,
  python: async () => (await import("@typeferry/emit-python")).python,
  pydantic: async () => (await import("@typeferry/emit-python")).pydantic,
};

/** What an emitter made: `files` for an output that is a folder, and else `text`. */
export interface Product extends Required<Emitted> {
  files?: EmittedFiles["files"];
}

/** Runs an output's emitter, and warns of the gaps that the output will have. */
export async function emit(model: Model, output: PlannedOutput): Promise<Product> {
  const { format, settings } = output;
  const own = typeof format === "string";
  const emitter = own ? await builtIn[format]() : format;
  const run = (given: Model): Product =>
    (output.dir ? emitFolder : emitText)(emitter, given, settings as never);
  let product: Product;
  let selected = model;
  try {
    // The built-in formats that need it interpret the model for themselves.
    const { numbers, schemaTags = false } = settings;
    const { model: given, diagnostics } =
      own || emitter.asWritten
        ? { model, diagnostics: [] }
        : interpret(model, { numbers, schemaTags }, false);
    selected = emitter.select?.(given, settings as never) ?? model;
    product = run(given);
    product.diagnostics = [...diagnostics, ...product.diagnostics];
  } catch (error) {
    if (own) {
      const culprit = findCulprit(model, run);
      const doing = `writing ${culprit ? `"${qualifiedName(culprit)}" as ` : ""}${format}`;
      return { text: "", diagnostics: [internalError(error, doing, culprit?.location)] };
    }
    product = { text: "", diagnostics: [emitterFailed(emitter.name, error)] };
  }
  const ignoresTypes = format === "schema" || format === "openrpc" || format === "model";
  const mapped = ignoresTypes ? {} : (settings.types ?? {});
  const gaps = emitter.asWritten ? [] : gapsIn(selected, mapped);
  const omitted = hasErrors(product.diagnostics) ? [] : omissions(model, selected, output);
  return { ...product, diagnostics: [...gaps, ...omitted, ...product.diagnostics] };
}

function emitText(emitter: CustomFormat, model: Model, settings: never): Product {
  if (!("emit" in emitter)) return { text: "", diagnostics: [folderOnly(emitter.name)] };
  const emitted = emitter.emit(model, settings);
  if (typeof emitted?.text !== "string") {
    throw new Error("`emit` must return `{ text }`. Several files come from `emitFiles`.");
  }
  return { text: emitted.text, diagnostics: emitted.diagnostics ?? [] };
}

function emitFolder(emitter: CustomFormat, model: Model, settings: never): Product {
  if (!emitter.emitFiles) return { text: "", diagnostics: [oneFileOnly(emitter.name)] };
  const { files, diagnostics = [] } = emitter.emitFiles(model, settings) ?? {};
  const isRecord = isObject(files) && !(Symbol.iterator in files);
  if (!isRecord || !Object.values(files).every((text) => typeof text === "string")) {
    throw new Error("`emitFiles` must return `{ files }`, an object with a text for each path.");
  }
  const seen = new Map<string, string>();
  for (const name of Object.keys(files)) {
    if (!isFolderEntry(name)) throw new Error(`${JSON.stringify(name)} is no path in the folder.`);
    // The folder may be committed here, and checked out on Windows or macOS.
    const key = name.normalize().toLowerCase();
    if (seen.has(key)) throw new Error(`"${seen.get(key)}" and "${name}" differ only in case.`);
    seen.set(key, name);
  }
  return { text: "", files, diagnostics };
}

/** A warning for each gap in `model`, except those that the `types` option fills. */
export function gapsIn(model: Model, mapped: Readonly<Record<string, string>> = {}): Diagnostic[] {
  const gaps: Diagnostic[] = [];
  for (const declaration of model.declarations) {
    if (Object.hasOwn(mapped, qualifiedName(declaration))) continue;
    forEachType(declaration, (type) => {
      if (type.kind === "unresolved" && !Object.hasOwn(mapped, type.name)) gaps.push(gap(type));
    });
  }
  return gaps;
}
