import {
  type Diagnostic,
  type Emitted,
  type Emitter,
  forEachType,
  type Model,
  qualifiedName,
} from "@typeferry/model";
import { emitterFailed, gap } from "../diagnostics.ts";
import type { PlannedOutput } from "../options/plan.ts";
import type { Format } from "../options/types.ts";

const builtIn: Record<Format, () => Promise<Emitter<never>>> = {
  json: async () => (await import("@typeferry/emit-json")).json,
  model: async () => (await import("@typeferry/emit-json")).model,
  schema: async () => (await import("@typeferry/emit-json-schema")).schema,
  python: async () => (await import("@typeferry/emit-python")).python,
  pydantic: async () => (await import("@typeferry/emit-python")).pydantic,
};

/** Runs an output's emitter, and warns of the gaps that the output will have. */
export async function emit(model: Model, output: PlannedOutput): Promise<Required<Emitted>> {
  const { format, settings } = output;
  const own = typeof format === "string";
  const emitter = own ? await builtIn[format]() : format;
  const emitted = own
    ? (emitter as Emitter<never>).emit(model, settings as never)
    : emitGuarded(emitter as Emitter<never>, model, settings);
  const mapped = format === "schema" || format === "model" ? {} : (settings.types ?? {});
  const gaps = emitter.asWritten ? [] : gapsIn(model, mapped);
  return { text: emitted.text, diagnostics: [...gaps, ...(emitted.diagnostics ?? [])] };
}

function emitGuarded(emitter: Emitter<never>, model: Model, settings: object): Emitted {
  try {
    const emitted = emitter.emit(model, settings as never);
    if (typeof emitted?.text !== "string") throw new Error("`emit` must return `{ text }`.");
    return emitted;
  } catch (error) {
    return { text: "", diagnostics: [emitterFailed(emitter.name, error)] };
  }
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
