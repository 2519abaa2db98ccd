import type { Dialect } from "../dialect.ts";
import { PYDANTIC_NAMES } from "../naming/reserved.ts";
import {
  annotated,
  call,
  keyOf,
  keyword,
  OBJECT,
  restTuple,
  scalar,
  subscript,
  symbol,
  union,
} from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { finishModels } from "./finishing.ts";
import { helperNames, printHelpers } from "./helpers.ts";
import { inheritModels } from "./inheritance.ts";
import { limited, published } from "./limits.ts";
import { countKeys, fillModel } from "./models.ts";
import { encodable } from "./strings.ts";
import { dumpedByValue } from "./tuples.ts";
import { pydanticUnion } from "./unions.ts";

const PRIMITIVES = {
  number: symbol("JsonNumber"),
  integer: symbol("JsonInteger"),
  boolean: symbol("StrictBool"),
  nonNull: annotated(OBJECT, [symbol("_NotNull")]),
};

/**
 * The `pydantic` format. Strictness is part of each type, not of the models' configuration, so
 * that an alias is exact on its own, and parsed JSON, which FastAPI passes, is judged like text.
 */
export const pydanticDialect: Dialect = {
  // Pydantic itself installs `typing_extensions`.
  ownOptions: (options) => ({ ...options, typingExtensions: true, readonly: false }),

  needsDeclaredDefaults: true,

  instantiatesGenerics: true,

  hasAliasObjects: true,

  // Pydantic has no schema for `Never`.
  never: "NoValue",

  rpcMethod: "rpc.PydanticMethod",

  reservedNames: ({ pythonic }) => [...PYDANTIC_NAMES, ...(pythonic ? ["datetime"] : [])],

  // Pydantic 2.14 is the first to read an extra key that is spelt like a field. It needs 3.10.
  requirement: ({ target }) => `'pydantic>=2.${target.minor >= 10 ? 14 : 13}'`,

  helperNames,

  printHelpers,

  dataOnly: true,

  // `model_json_schema` publishes them, for readers in any language.
  patterns: "portable",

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
      ...guarded("number", "_EXACT"),
      ...guarded("boolean", "_EXACT"),
    ]);
  },

  limited,

  // Pydantic publishes a key's pattern as `patternProperties`, which lets other keys pass.
  dict(key, value) {
    const dict = subscript("dict", [key, value]);
    if (!keyOf(key).includes("pattern=")) return dict;
    return annotated(dict, [call("Field", [published("additionalProperties", scalar(false))])]);
  },

  keyedDict(dict, pattern, { context }) {
    const closed = context.target.closed ? [keyword("closed", scalar(true))] : [];
    const checked = annotated(dict, [call("_keys", [pattern, ...closed])]);
    // The values of the other keys may be anything, and must be written back as they came.
    return context.target.closed ? checked : subscript("SerializeAsAny", [checked]);
  },

  restTuple: (items, rest) => annotated(restTuple(items, rest), [call("_Rest", [scalar(rest)])]),

  optionalTuple: (lengths, type, site) => dumpedByValue(lengths, [type], site),

  union(lowered, members, site) {
    const whole = pydanticUnion(lowered, members, site);
    const tuples = members
      .flatMap((member) => site.context.graph.alternatives(member))
      .filter(({ kind }) => kind === "tuple");
    return tuples.length > 1 ? dumpedByValue(whole, tuples, site) : whole;
  },

  enumBases: (bases, holdsNumbers) => (holdsNumbers ? [symbol("_ExactEnum"), ...bases] : bases),

  // Pydantic applies type arguments to fields, but not to what checks the other keys.
  canBeGeneric: (members, isOpen) =>
    members.every((member) => member.kind !== "index" || !isOpen(member.type)),

  inherit: inheritModels,

  record: fillModel,

  countKeys,

  finish: finishModels,
};
