import type { Limits } from "../dialect.ts";
import type { UseSite } from "../lower/context.ts";
import { call, display, isSymbol, keyword } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { annotate } from "./metadata.ts";

const BOUNDS: Record<string, string> = {
  minimum: "_minimum",
  maximum: "_maximum",
  exclusiveMinimum: "_above",
  exclusiveMaximum: "_below",
};

/** The limits that `Field` judges as JSON Schema does, for the types that they apply to. */
const FIELD_LIMITS: Record<string, Record<string, string>> = {
  str: { minLength: "min_length", maxLength: "max_length", pattern: "pattern" },
  list: { minItems: "min_length", maxItems: "max_length" },
};

/** Leaves to Pydantic's core the limits that it can check, and the others to `_limits`. */
export function limited(type: Expression, limits: Limits, site: UseSite): Expression {
  if (isSymbol(type, "Never")) return type;
  const name = nameOf(type);
  const inField: Expression[] = [];
  const bounds: Expression[] = [];
  const others: Expression[] = [];
  for (const [limit, value] of limits) {
    const argument = FIELD_LIMITS[name]?.[limit];
    const bound = /^Json(Number|Integer)$/.test(name) && isSmallInteger(value) && BOUNDS[limit];
    if (bound) bounds.push(call(bound, [value]));
    // Pydantic's own engine has no lookaround, so it is given a pattern of Python's.
    else if (argument === "pattern") inField.push(keyword(argument, call("re.compile", [value])));
    else if (argument) inField.push(keyword(argument, value));
    else if (limit !== "format") others.push(keyword(limit, value));
    else inField.push(published("format", value));
  }
  const field = inField.length > 0 ? [call("Field", inField)] : [];
  const rest = others.length > 0 ? [call("_limits", others)] : [];
  return annotate(type, [...field, ...bounds, ...rest], site);
}

/** The argument of `Field` that adds a keyword to the published JSON Schema. */
export function published(name: string, value: Expression): Expression {
  const entry: Expression = { kind: "labelled", label: `"${name}": `, items: [value] };
  return keyword("json_schema_extra", display("{}", [entry]));
}

/** `str` for `str` and `str | None`, and `list` for `list[T]`. */
function nameOf(type: Expression): string {
  const members = type.kind === "union" ? type.items : [type];
  const [only, ...others] = members.filter((each) => !isSymbol(each, "None"));
  if (others.length > 0) return "";
  return only?.kind === "symbol" ? only.name : only?.kind === "subscript" ? only.head : "";
}

/** Whether both an int and a float hold it exactly. */
function isSmallInteger(value: Expression): boolean {
  return value.kind === "text" && /^-?\d{1,15}$/.test(value.text);
}
