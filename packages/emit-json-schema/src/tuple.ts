import type { TupleType } from "@typeferry/model";
import { convert } from "./convert.ts";
import { tupleTail } from "./diagnostics.ts";
import { anyOf, type Context, type Keywords, type Schema } from "./schema.ts";

/** The most lengths of one tuple that are written out, each as a schema of its own. */
const MAX_LENGTHS = 9;

/** Ajv's strict mode takes only tuples of one length, so this writes those wherever it can. */
export function tupleSchema({ elements }: TupleType, context: Context): Schema {
  const schemas = elements.map((element) => convert(element.type, context));
  const minItems = elements.filter((element) => !element.optional && !element.rest).length;
  const restAt = elements.findIndex((element) => element.rest);
  const rest = schemas[restAt];
  if (minItems === elements.length) return row(schemas, minItems, false, context);

  const texts = new Set(schemas.map((schema) => JSON.stringify(schema)));
  if (texts.size === 1) {
    const maxItems = rest === undefined && { maxItems: schemas.length };
    return { ...row([], minItems, schemas[0] ?? true, context), ...(schemas[0] && maxItems) };
  }
  if (restAt === elements.length - 1) {
    return row(schemas.slice(0, -1), minItems, rest ?? true, context);
  }
  const spare = rest === undefined ? elements.length - minItems + 1 : MAX_LENGTHS;
  if (spare > MAX_LENGTHS) return row(schemas, minItems, false, context);

  const shared = schemas.map((schema) => context.definitions.share(schema));
  const [head, tail] = [shared.slice(0, restAt), shared.slice(restAt + 1)];
  const lengths = Array.from({ length: spare }, (_, count) => {
    const items =
      rest === undefined
        ? shared.slice(0, minItems + count)
        : [...head, ...Array<Schema>(count).fill(shared[restAt] ?? true), ...tail];
    return row(items, items.length, false, context);
  });
  if (rest === undefined) return anyOf(lengths);
  context.warn(tupleTail(minItems + spare - 1, context.location));
  return anyOf([...lengths, row([], minItems + spare, anyOf(shared), context)]);
}

function row(prefix: Schema[], minItems: number, rest: Schema, { draft07 }: Context): Keywords {
  const keywords: Keywords = { type: "array" };
  if (prefix.length > 0) keywords[draft07 ? "items" : "prefixItems"] = prefix;
  if (minItems > 0) keywords.minItems = minItems;
  if (rest === false) keywords.maxItems = prefix.length;
  else keywords[draft07 && prefix.length > 0 ? "additionalItems" : "items"] = rest;
  return keywords;
}
