import {
  bind,
  defaultArguments,
  enumValues,
  type InterfaceDeclaration,
  type Member,
  opaqueBase,
  type ReferenceType,
  substitute,
  substituteMember,
} from "@typeferry/model";
import { convert, documented, valuesSchema } from "./convert.ts";
import { objectSchema } from "./object.ts";
import { anyOf, type Context, type Schema } from "./schema.ts";

/** With more inherited than this, an interface refers to its bases, so that output stays linear. */
const MAX_INHERITED = 100;

/** The body of the definition of `type`. */
export function declarationSchema(type: ReferenceType, context: Context): Schema {
  const declaration = context.definitions.get(type.id);
  context.location = declaration.location;
  context.self = undefined;
  if (declaration.kind === "function" || declaration.kind === "variable") return false;
  if (declaration.kind === "enum") {
    const { values, open } = enumValues(declaration);
    const schema = anyOf([valuesSchema(values), open && { type: "number" }]);
    return documented(schema, declaration, context);
  }
  const parameters = declaration.typeParameters;
  const applied =
    parameters && !type.arguments ? { ...type, arguments: defaultArguments(parameters) } : type;
  const body = declaration.kind === "alias" ? declaration.type : declaration.wire;
  if (declaration.kind === "interface") context.self = type;
  const schema = body
    ? convert(substitute(body, bind(parameters, applied.arguments)), context)
    : interfaceSchema(declaration as InterfaceDeclaration, applied, context);
  return documented(schema, declaration, context);
}

function interfaceSchema(
  declaration: InterfaceDeclaration,
  type: ReferenceType,
  context: Context,
): Schema {
  const { definitions } = context;
  for (const base of declaration.extends ?? []) {
    const resolved = definitions.resolve(base);
    if (resolved.kind === "library") context.warn(opaqueBase(resolved.name, declaration.location));
  }
  const { minProperties, maxProperties } = declaration.constraints ?? {};
  const counts = { minProperties, maxProperties };
  if (
    context.closed ||
    declaration.members.some(isClosing) ||
    !inheritsMuch(declaration, context)
  ) {
    const closed = context.closed && !definitions.hasOpaqueBase(declaration);
    return { ...objectSchema(definitions.membersOf(type) ?? [], context, closed), ...counts };
  }
  const bindings = bind(declaration.typeParameters, type.arguments);
  const bases = (declaration.extends ?? [])
    .filter((base) => !definitions.isOpaque(base))
    .map((base) => substitute(base, bindings));
  const own = declaration.members.map((member) => substituteMember(member, bindings));
  const { allOf = [], ...keywords } = objectSchema(own, context);
  const parts = [...bases.map((base) => convert(base, context)), ...(allOf as Schema[])];
  return { ...keywords, ...counts, allOf: parts };
}

function isClosing(member: Member): boolean {
  return (
    member.kind === "index" && member.type.kind === "primitive" && member.type.name === "never"
  );
}

function inheritsMuch(declaration: InterfaceDeclaration, { definitions }: Context): boolean {
  if (!declaration.extends) return false;
  let weight = 0;
  const pending = [...declaration.extends];
  for (let base = pending.pop(); base && weight <= MAX_INHERITED; base = pending.pop()) {
    const resolved = definitions.resolve(base);
    const shape = resolved.kind === "reference" ? definitions.get(resolved.id) : resolved;
    // What a tag says of a base's keys as a whole would be said of the subtype's.
    if (shape.kind === "interface" && (shape.constraints || shape.members.some(isClosing)))
      return false;
    weight +=
      1 + (shape.kind === "interface" || shape.kind === "object" ? shape.members.length : 0);
    if (shape.kind === "interface") for (const each of shape.extends ?? []) pending.push(each);
  }
  return weight > MAX_INHERITED;
}
