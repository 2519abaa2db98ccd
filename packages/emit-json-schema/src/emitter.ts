import {
  type Diagnostic,
  type Emitted,
  type Emitter,
  interpret,
  type MeaningOptions,
  type Model,
} from "@typeferry/model";
import { declarationSchema } from "./declaration.ts";
import { Definitions } from "./definitions.ts";
import { printDocument } from "./portable.ts";
import { type Context, extensible, type Keywords, type Schema } from "./schema.ts";

export interface SchemaOptions extends MeaningOptions {
  /** The default is 2020-12. */
  schemaDraft?: "2020-12" | "draft-07" | undefined;
  /** Whether an object may have keys that its type does not name. The default is to allow them. */
  extraKeys?: "allow" | "forbid" | undefined;
}

export const schema: Emitter<SchemaOptions> = { name: "schema", emit };

function emit(source: Model, options: SchemaOptions = {}): Emitted {
  const { model, diagnostics } = interpret(source, options);
  const draft07 = options.schemaDraft === "draft-07";
  const keyword = draft07 ? "definitions" : "$defs";
  const root = model.narrowed && model.roots.length === 1 ? model.roots[0] : undefined;
  const definitions = new Definitions(model, keyword, root);
  const roots = new Set(model.roots);
  for (const { id, kind, synthetic } of model.declarations) {
    const wanted = roots.has(id) || !(model.narrowed || synthetic);
    if (id === root || (wanted && kind !== "function" && kind !== "variable"))
      definitions.refer(id);
  }

  const warnings = new Map<string, Diagnostic>();
  const context: Context = {
    definitions,
    draft07,
    closed: options.extraKeys === "forbid",
    location: { file: "", line: 1, column: 1 },
    self: undefined,
    warn: (diagnostic) => void warnings.set(JSON.stringify(diagnostic), diagnostic),
  };
  const named: Record<string, Schema> = Object.create(null);
  let top: Keywords = {};
  for (const definition of definitions.list) {
    definitions.current = definition;
    const { name, type } = definition;
    const body = definition.schema ?? declarationSchema(type, context);
    if (type.id === root && !type.arguments) top = { title: name, ...extensible(body, context) };
    else named[name] = body;
  }

  const document = {
    $schema: draft07
      ? "http://json-schema.org/draft-07/schema#"
      : "https://json-schema.org/draft/2020-12/schema",
    ...top,
    ...((root === undefined || definitions.list.length > 1) && { [keyword]: named }),
  };
  return { text: printDocument(document), diagnostics: [...diagnostics, ...warnings.values()] };
}
