import {
  type Diagnostic,
  type Emitter,
  hasErrors,
  interpret,
  type MeaningOptions,
  type Model,
  uniqueNames,
} from "@typeferry/model";
import type { Dialect } from "./dialect.ts";
import { orderAliasParameters } from "./generics/alias-parameters.ts";
import { dropUnprovenBounds } from "./generics/bounds.ts";
import { declareTypeVariables } from "./generics/type-variables.ts";
import { inlineClasses, nestClasses } from "./legacy/nesting.ts";
import { lowerModel } from "./lower/declarations.ts";
import { typingDialect } from "./lower/typing-dialect.ts";
import { nameDefinitions } from "./naming/definitions.ts";
import { noteSharedNames } from "./naming/shared-names.ts";
import {
  type AllOptions,
  inlinesAliases,
  type PydanticOptions,
  type PythonOptions,
  resolveTarget,
  type Target,
} from "./options.ts";
import { orderDefinitions } from "./order/definitions.ts";
import { emitPackage } from "./package/emit.ts";
import { printModule } from "./print/module.ts";
import { pydanticDialect } from "./pydantic/dialect.ts";
import { renameReexports, withoutSharedNamespace } from "./pythonic/names.ts";
import { inStyle } from "./pythonic/policy.ts";

type Options = AllOptions & MeaningOptions;

/** TypedDicts, aliases, enums and Protocols, for type checkers and the `typeferry` validator. */
export const python: Emitter<PythonOptions & MeaningOptions> = emitterFor("python", typingDialect);

/** Pydantic v2 models that give the compiler's verdict. */
export const pydantic: Emitter<PydanticOptions & MeaningOptions> = emitterFor(
  "pydantic",
  pydanticDialect,
);

function emitterFor(name: string, dialect: Dialect): Emitter<Options> {
  const prepare = (source: Model, options: Options) => {
    // The `ts2python` command, which places its classes, also keeps its comments as they are.
    const { model: normalized, diagnostics } = interpret(source, options, !options.placements);
    const target = resolveTarget(normalized, dialect, options, diagnostics);
    return { model: inStyle(normalized, target), target, diagnostics };
  };
  return {
    name,
    select: (source, options) =>
      options.style === "pythonic" ? prepare(source, options).model : source,
    emit(source, options) {
      const { model, target, diagnostics } = prepare(source, options);
      const text = hasErrors(diagnostics) ? "" : emitModule(model, target, diagnostics);
      return { text, diagnostics };
    },
    emitFiles(source, options) {
      const { model, target, diagnostics } = prepare(source, options);
      if (hasErrors(diagnostics)) return { files: {}, diagnostics };
      return { files: emitPackage(model, target, diagnostics), diagnostics };
    },
  };
}

function emitModule(source: Model, target: Target, diagnostics: Diagnostic[]): string {
  const model = target.pythonic ? renameReexports(source) : source;
  const definitions = lowerModel(model, target, diagnostics);
  dropUnprovenBounds(definitions, target);
  if (!target.typeSyntax) declareTypeVariables(definitions);
  const declarations = target.pythonic ? withoutSharedNamespace(model) : model.declarations;
  const dotted = uniqueNames({ ...model, declarations });
  const scope = nameDefinitions(definitions, dotted, target);
  for (const note of noteSharedNames(declarations, dotted, definitions)) diagnostics.push(note);
  const { placements } = target;
  const standing = placements ? inlineClasses(definitions, placements) : definitions;
  const ordered = orderDefinitions(standing, target);
  if (inlinesAliases(target)) orderAliasParameters(ordered, diagnostics);
  if (placements) nestClasses(ordered, placements);
  return printModule(model.sources, ordered, scope, target);
}
