import type { Member, Signature, Type, TypeParameter } from "./types.ts";

/** Type arguments by the name of their parameter. The key `this` stands for the `this` type. */
export type Bindings = ReadonlyMap<string, Type>;

export function bind(
  parameters: readonly TypeParameter[] | undefined,
  typeArguments: readonly Type[] | undefined,
): Bindings {
  const bindings = new Map<string, Type>();
  parameters?.forEach((parameter, index) => {
    const argument = typeArguments?.[index];
    if (argument) bindings.set(parameter.name, argument);
  });
  return bindings;
}

/** `type` with its type parameters replaced. With no bindings it is the same object. */
export function substitute(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  const inner = (child: Type): Type => substitute(child, bindings);
  switch (type.kind) {
    case "parameter":
    case "this": {
      const bound = bindings.get(type.kind === "this" ? "this" : type.name);
      return bound ? constrainLike(bound, type) : type;
    }
    case "array":
      return { ...type, element: inner(type.element) };
    case "tuple":
      return {
        ...type,
        elements: type.elements.map((each) => ({ ...each, type: inner(each.type) })),
      };
    case "union":
      return { ...type, members: type.members.map(inner) };
    case "object":
      return { ...type, members: type.members.map((member) => substituteMember(member, bindings)) };
    case "function":
      return { ...type, signature: substituteSignature(type.signature, bindings) };
    case "reference":
      return type.arguments ? { ...type, arguments: type.arguments.map(inner) } : type;
    case "library": {
      if (!type.arguments) return type;
      const wire = type.wire && { wire: inner(type.wire) };
      return { ...type, arguments: type.arguments.map(inner), ...wire };
    }
    default:
      return type;
  }
}

/** `type` under the constraints of `outer`, as well as its own. */
export function constrainLike(type: Type, outer: Type): Type {
  const { constraints } = outer;
  if (!constraints) return type;
  return type.constraints
    ? { kind: "union", members: [type], constraints }
    : { ...type, constraints };
}

export function substituteMember(member: Member, bindings: Bindings): Member {
  if (bindings.size === 0) return member;
  return "signature" in member
    ? { ...member, signature: substituteSignature(member.signature, bindings) }
    : { ...member, type: substitute(member.type, bindings) };
}

function substituteSignature(signature: Signature, outer: Bindings): Signature {
  const bindings = new Map(outer);
  for (const { name } of signature.typeParameters ?? []) bindings.delete(name);
  const typeParameters = signature.typeParameters?.map((parameter) => ({
    name: parameter.name,
    ...(parameter.constraint && { constraint: substitute(parameter.constraint, bindings) }),
    ...(parameter.default && { default: substitute(parameter.default, bindings) }),
  }));
  return {
    ...(typeParameters && { typeParameters }),
    parameters: signature.parameters.map((each) => ({
      ...each,
      type: substitute(each.type, bindings),
    })),
    returns: substitute(signature.returns, bindings),
  };
}
