import type {
  Documentation,
  LibraryType,
  LiteralType,
  PrimitiveType,
  ReferenceType,
  Type,
} from "@typeferry/model";
import { exactLimit, substitute } from "@typeferry/model";
import { constrain } from "./constraints.ts";
import { endlessGeneric, noJsonForm } from "./diagnostics.ts";
import { objectSchema } from "./object.ts";
import { portable } from "./portable.ts";
import { anyOf, type Context, extensible, type Keywords, type Schema } from "./schema.ts";
import { tupleSchema } from "./tuple.ts";

const PRIMITIVES: Record<PrimitiveType["name"], Schema> = {
  string: { type: "string" },
  number: { type: "number" },
  integer: { type: "integer" },
  boolean: { type: "boolean" },
  null: { type: "null" },
  object: { anyOf: [{ type: "object" }, { type: "array" }] },
  nonNull: { not: { type: "null" } },
  any: true,
  unknown: true,
  undefined: false,
  void: false,
  never: false,
  symbol: false,
};

/** The result may be shared, and is never changed. */
export function convert(type: Type, context: Context): Schema {
  return constrain(unconstrained(type, context), type, context);
}

function unconstrained(type: Type, context: Context): Schema {
  switch (type.kind) {
    case "primitive":
      return PRIMITIVES[type.name];
    case "literal":
      return valuesSchema([type.value]);
    case "template":
      return { type: "string", pattern: portable(type.pattern, context) };
    case "array":
      return { type: "array", items: convert(type.element, context) };
    case "tuple":
      return tupleSchema(type, context);
    case "union":
      return unionSchema(type.members, context);
    case "object":
      return objectSchema(type.members, context);
    case "reference":
      return referenceSchema(type, context);
    case "this":
      return context.self ? convert(context.self, context) : context.definitions.refer(type.id);
    case "library":
      return librarySchema(type, context);
    case "function":
      return false;
    case "parameter":
    case "unresolved":
      return true;
  }
}

function referenceSchema(type: ReferenceType, context: Context): Schema {
  const { definitions, location, self } = context;
  if (!type.arguments?.length) return definitions.refer(type.id);
  const applied = self ? (substitute(type, new Map([["this", self]])) as ReferenceType) : type;
  const id = definitions.instance(applied, location);
  if (id !== undefined) return definitions.refer(id);
  const generic = definitions.get(type.id);
  context.warn(endlessGeneric(generic.name, generic.location));
  return true;
}

function librarySchema(type: LibraryType, context: Context): Schema {
  const { name, wire } = type;
  if (context.definitions.isCode(type)) return false;
  if (!wire) {
    context.warn(noJsonForm(name, context.location));
    return true;
  }
  // Some validators enforce `format` and others refuse it, so only the user's own tag gives one.
  return wire.kind === "primitive" && wire.constraints?.format
    ? PRIMITIVES[wire.name]
    : convert(wire, context);
}

export function valuesSchema(all: Iterable<LiteralType["value"] | null>): Schema {
  const values = [...new Set(all)];
  // A reader that keeps every digit needs the range of whole numbers that round to a large one.
  const isLarge = (value: unknown): boolean =>
    typeof value === "number" && exactLimit("minimum", value) !== undefined;
  if (values.some(isLarge)) {
    const ranges = values
      .filter(isLarge)
      .map((value) => ({ type: "number", minimum: value, maximum: value }));
    return anyOf([valuesSchema(values.filter((value) => !isLarge(value))), ...ranges]);
  }
  const [first] = values;
  if (first === undefined) return false;
  const type = typeof first;
  if (values.some((value) => typeof value !== type)) return { enum: values };
  if (values.length === 1) return { type, const: first };
  return type === "boolean" ? { type } : { type, enum: values };
}

function unionSchema(members: readonly Type[], context: Context): Schema {
  const values: (LiteralType["value"] | null)[] = [];
  const others = new Set<Schema>();
  let nullable = false;
  const add = (member: Type): void => {
    if (member.constraints) others.add(convert(member, context));
    else if (member.kind === "union") member.members.forEach(add);
    else if (member.kind === "literal") values.push(member.value);
    else if (member.kind === "primitive" && member.name === "null") nullable = true;
    else others.add(convert(member, context));
  };
  members.forEach(add);
  if (nullable && values.length > 0) return anyOf([valuesSchema([...values, null]), ...others]);
  const schema = anyOf([valuesSchema(values), ...others]);
  if (!nullable) return schema;
  if (isPlain(schema)) return { ...schema, type: [schema.type, "null"] };
  return anyOf([...others, PRIMITIVES.null]);
}

/** Whether adding `null` to its `type` lets null pass. */
function isPlain(schema: Schema): schema is Keywords {
  if (typeof schema === "boolean" || typeof schema.type !== "string") return false;
  const excludesNull = ["const", "enum", "allOf", "anyOf", "$ref"].some((key) => key in schema);
  return schema.type !== "null" && !excludesNull;
}

export function documented(schema: Schema, notes: Documentation, context: Context): Schema {
  const { title, deprecated, examples } = notes;
  const reason = deprecated && `Deprecated: ${deprecated}`;
  const description = reason ? [notes.description, reason].join("\n\n").trim() : notes.description;
  const hasText = title || description || deprecated !== undefined;
  if (!hasText && notes.default === undefined && !examples) return schema;
  const keywords: Keywords = {
    ...(title && { title }),
    ...(description && { description }),
    ...extensible(schema, context),
  };
  if (notes.default !== undefined) keywords.default = notes.default;
  if (examples) keywords.examples = examples;
  if (deprecated !== undefined) keywords.deprecated = true;
  return keywords;
}
