import {
  bind,
  type InterfaceDeclaration,
  type ReferenceType,
  substitute,
  substituteMember,
  type Type,
  type TypeParameter,
} from "@typeferry/model";
import { convert, documented, valuesSchema } from "./convert.ts";
import { objectSchema } from "./object.ts";
import { anyOf, type Context, type Schema } from "./schema.ts";

/** With more inherited than this, an interface refers to its bases, so that output stays linear. */
const MAX_INHERITED = 100;

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };

/** The body of the definition of `type`. */
export function declarationSchema(type: ReferenceType, context: Context): Schema {
  const declaration = context.definitions.get(type.id);
  context.location = declaration.location;
  context.self = undefined;
  if (declaration.kind === "function" || declaration.kind === "variable") return false;
  if (declaration.kind === "enum") {
    const values = declaration.members.flatMap(({ value }) => value ?? []);
    const computed = values.length < declaration.members.length;
    const listed = computed ? values.filter((value) => typeof value === "string") : values;
    const schema = anyOf([valuesSchema(listed), computed && { type: "number" }]);
    return documented(schema, declaration, context);
  }
  const parameters = declaration.typeParameters;
  const applied = parameters && !type.arguments ? { ...type, arguments: bare(parameters) } : type;
  const body = declaration.kind === "alias" ? declaration.type : declaration.wire;
  if (declaration.kind === "interface") context.self = type;
  const schema = body
    ? convert(substitute(body, bind(parameters, applied.arguments)), context)
    : interfaceSchema(declaration as InterfaceDeclaration, applied, context);
  return documented(schema, declaration, context);
}

/** The arguments of a generic that is given none: its defaults, or all that it allows. */
function bare(parameters: readonly TypeParameter[]): Type[] {
  const bindings = new Map(parameters.map(({ name }): [string, Type] => [name, UNKNOWN]));
  for (const parameter of parameters) {
    const argument = parameter.default ?? parameter.constraint;
    if (argument) bindings.set(parameter.name, substitute(argument, bindings));
  }
  return [...bindings.values()];
}

function interfaceSchema(
  declaration: InterfaceDeclaration,
  type: ReferenceType,
  context: Context,
): Schema {
  if (context.closed || !inheritsMuch(declaration, context)) {
    return objectSchema(context.definitions.membersOf(type) ?? [], context);
  }
  const bindings = bind(declaration.typeParameters, type.arguments);
  const bases = (declaration.extends ?? []).map((base) => substitute(base, bindings));
  const own = declaration.members.map((member) => substituteMember(member, bindings));
  const { allOf = [], ...keywords } = objectSchema(own, context);
  const parts = [...bases.map((base) => convert(base, context)), ...(allOf as Schema[])];
  return { ...keywords, allOf: parts };
}

function inheritsMuch(declaration: InterfaceDeclaration, { definitions }: Context): boolean {
  if (!declaration.extends) return false;
  let weight = 0;
  const pending = [...declaration.extends];
  for (let base = pending.pop(); base && weight <= MAX_INHERITED; base = pending.pop()) {
    const resolved = definitions.resolve(base);
    const shape = resolved.kind === "reference" ? definitions.get(resolved.id) : resolved;
    weight +=
      1 + (shape.kind === "interface" || shape.kind === "object" ? shape.members.length : 0);
    if (shape.kind === "interface") for (const each of shape.extends ?? []) pending.push(each);
  }
  return weight > MAX_INHERITED;
}
