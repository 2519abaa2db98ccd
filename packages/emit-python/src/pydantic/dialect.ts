import type { Dialect, Limits } from "../lower/dialect.ts";
import {
  annotated,
  argumentsOf,
  call,
  ELLIPSIS,
  isSymbol,
  keyword,
  OBJECT,
  scalar,
  subscript,
  symbol,
  union,
} from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { fillModel } from "./models.ts";
import { encodable } from "./strings.ts";
import { discriminatedUnion } from "./unions.ts";

const PRIMITIVES = {
  number: symbol("JsonNumber"),
  integer: symbol("JsonInteger"),
  boolean: symbol("StrictBool"),
  nonNull: annotated(OBJECT, [symbol("_NotNull")]),
};

const BOUNDS = { minimum: "ge", maximum: "le", exclusiveMinimum: "gt", exclusiveMaximum: "lt" };

/** The limits that `Field` judges as JSON Schema does, for the types that they apply to. */
const FIELD_LIMITS: Record<string, Record<string, string>> = {
  JsonNumber: BOUNDS,
  JsonInteger: BOUNDS,
  str: { minLength: "min_length", maxLength: "max_length" },
  list: { minItems: "min_length", maxItems: "max_length" },
};

/**
 * The `pydantic` format. Strictness is part of each type, not of the models' configuration, so
 * that an alias is exact on its own, and parsed JSON, which FastAPI passes, is judged like text.
 */
export const pydanticDialect: Dialect = {
  dataOnly: true,

  primitive: (name) => PRIMITIVES[name],

  text: encodable,

  // To Python, `True == 1`, so numbers and booleans each need a guard.
  literals(literals) {
    const guarded = (kind: string, guard?: string): Expression[] => {
      const values = literals.filter((each) => typeof each.value === kind);
      if (values.length === 0) return [];
      const written = values.map((each) => each.written);
      return [annotated(subscript("Literal", written), guard ? [symbol(guard)] : [])];
    };
    return union([
      ...guarded("string"),
      ...guarded("number", "_Number"),
      ...guarded("boolean", "_Boolean"),
    ]);
  },

  limited,

  keyedDict(dict, pattern, { context }) {
    const closed = context.target.closed ? [keyword("closed", scalar(true))] : [];
    const checked = annotated(dict, [call("_keys", [pattern, ...closed])]);
    // The values of the other keys may be anything, and must be written back as they came.
    return context.target.closed ? checked : subscript("SerializeAsAny", [checked]);
  },

  restTuple(items, rest) {
    const unpacked = (item: Expression): Expression =>
      subscript("Unpack", [subscript("tuple", [item, ELLIPSIS])]);
    const spread = items.map((item, index) => (index === rest ? unpacked(item) : item));
    return annotated(subscript("tuple", spread), [call("_Rest", [scalar(rest)])]);
  },

  union: discriminatedUnion,

  enumBases: (bases, holdsNumbers) => (holdsNumbers ? [symbol("_ExactEnum"), ...bases] : bases),

  // Pydantic applies type arguments to fields, but not to what checks the other keys.
  canBeGeneric: (members, isOpen) =>
    members.every((member) => member.kind !== "index" || !isOpen(member.type)),

  record: fillModel,
};

function limited(type: Expression, limits: Limits): Expression {
  const name = type.kind === "symbol" ? type.name : argumentsOf(type, "list") ? "list" : "";
  const inField: Expression[] = [];
  const others: Expression[] = [];
  for (const [limit, value] of limits) {
    const argument = FIELD_LIMITS[name]?.[limit];
    if (argument) inField.push(keyword(argument, value));
    else if (limit !== "format") others.push(keyword(limit, value));
    else {
      const entry: Expression = { kind: "labelled", label: '"format": ', items: [value] };
      inField.push(
        keyword("json_schema_extra", { kind: "display", brackets: "{}", items: [entry] }),
      );
    }
  }
  if (isSymbol(type, "Never")) return type;
  return annotated(type, [
    ...(inField.length > 0 ? [call("Field", inField)] : []),
    ...(others.length > 0 ? [call("_limits", others)] : []),
  ]);
}
