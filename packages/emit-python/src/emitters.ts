import {
  type Diagnostic,
  type Emitted,
  type Emitter,
  hasErrors,
  type Model,
  normalize,
} from "@typeferry/model";
import { orderAliasParameters } from "./generics/alias-parameters.ts";
import { dropUnprovenBounds } from "./generics/bounds.ts";
import { declareTypeVariables } from "./generics/type-variables.ts";
import { lowerModel } from "./lower/declarations.ts";
import type { Dialect } from "./lower/dialect.ts";
import { typingDialect } from "./lower/typing-dialect.ts";
import { nameDefinitions } from "./naming/definitions.ts";
import { type PydanticOptions, type PythonOptions, resolveTarget, type Target } from "./options.ts";
import { orderDefinitions } from "./order/definitions.ts";
import { inlineClasses, nestClasses } from "./placing/nesting.ts";
import { printModule } from "./print/module.ts";
import { pydanticDialect } from "./pydantic/dialect.ts";

/** TypedDicts, aliases, enums and Protocols, for type checkers and the `typeferry` validator. */
export const python: Emitter<PythonOptions> = {
  name: "python",
  emit: (model, options) => emit(model, "python", options, typingDialect),
};

/** Pydantic v2 models that give the compiler's verdict. */
export const pydantic: Emitter<PydanticOptions> = {
  name: "pydantic",
  emit: (model, options) => emit(model, "pydantic", options, pydanticDialect),
};

function emit(
  source: Model,
  format: Target["format"],
  options: PythonOptions & PydanticOptions,
  dialect: Dialect,
): Emitted {
  const model = normalize(source);
  const diagnostics: Diagnostic[] = [];
  const target = resolveTarget(model, format, options, diagnostics);
  if (hasErrors(diagnostics)) return { text: "", diagnostics };

  const definitions = lowerModel(model, target, dialect, diagnostics);
  dropUnprovenBounds(definitions);
  if (!target.typeSyntax) declareTypeVariables(definitions);
  const scope = nameDefinitions(model, definitions, target);
  const { placements } = target;
  const standing = placements ? inlineClasses(definitions, placements) : definitions;
  const ordered = orderDefinitions(standing, target);
  if (!target.typeSyntax && format === "python") orderAliasParameters(ordered, diagnostics);
  if (placements) nestClasses(ordered, placements);
  return { text: printModule(model.sources, ordered, scope, target), diagnostics };
}
