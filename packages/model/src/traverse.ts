import type { Declaration, Member, Signature, Type, TypeParameter } from "./types.ts";

type Visit = (type: Type) => void;

/** Calls `visit` on each type directly inside `type`. References and `conjuncts` are not followed. */
export function forEachChild(type: Type, visit: Visit): void {
  switch (type.kind) {
    case "array":
      visit(type.element);
      break;
    case "tuple":
      for (const element of type.elements) visit(element.type);
      break;
    case "union":
      for (const member of type.members) visit(member);
      break;
    case "object":
      for (const member of type.members) visitMember(member, visit);
      break;
    case "function":
      visitSignature(type.signature, visit);
      break;
    case "reference":
    case "library":
      for (const argument of type.arguments ?? []) visit(argument);
      if (type.kind === "library" && type.wire && !type.arguments) visit(type.wire);
      break;
    default:
  }
}

/** Calls `visit` on every type in a declaration, at any depth, outermost first. */
export function forEachType(declaration: Declaration, visit: Visit): void {
  const descend = (type: Type): void => {
    visit(type);
    forEachChild(type, descend);
  };
  switch (declaration.kind) {
    case "interface":
      visitTypeParameters(declaration.typeParameters, descend);
      for (const base of declaration.extends ?? []) descend(base);
      for (const member of declaration.members) visitMember(member, descend);
      if (declaration.wire) descend(declaration.wire);
      break;
    case "alias":
      visitTypeParameters(declaration.typeParameters, descend);
      descend(declaration.type);
      break;
    case "function":
      for (const signature of declaration.signatures) visitSignature(signature, descend);
      break;
    case "variable":
      descend(declaration.type);
      break;
    case "enum":
  }
}

function visitMember(member: Member, visit: Visit): void {
  if (member.kind === "index") visit(member.key);
  if ("signature" in member) visitSignature(member.signature, visit);
  else visit(member.type);
}

function visitSignature(signature: Signature, visit: Visit): void {
  visitTypeParameters(signature.typeParameters, visit);
  for (const parameter of signature.parameters) visit(parameter.type);
  visit(signature.returns);
}

function visitTypeParameters(parameters: TypeParameter[] | undefined, visit: Visit): void {
  for (const parameter of parameters ?? []) {
    if (parameter.constraint) visit(parameter.constraint);
    if (parameter.default) visit(parameter.default);
  }
}

/** The declaration that a type names, if any. */
export function referencedId(type: Type): string | undefined {
  if (type.kind === "reference" || type.kind === "this") return type.id;
  return type.kind === "literal" ? type.member?.enum : undefined;
}
