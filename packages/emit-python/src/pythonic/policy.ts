import type { Model } from "@typeferry/model";
import type { Target } from "../options.ts";
import { enumsFromConstants } from "./enums.ts";
import { selectDeclarations } from "./select.ts";

const styled = new WeakMap<Model, Map<string, Model>>();

/** The declarations that the target's style writes. The pipeline asks too, so the answer is kept. */
export function inStyle(source: Model, { pythonic, enumClasses, dialect, rpc }: Target): Model {
  const model = rpc?.model ?? source;
  if (!pythonic) return model;
  const known = styled.get(model) ?? new Map<string, Model>();
  const key = `${dialect.dataOnly} ${enumClasses}`;
  const result =
    known.get(key) ??
    selectDeclarations(enumClasses ? enumsFromConstants(model) : model, dialect.dataOnly);
  styled.set(model, known.set(key, result));
  return result;
}
