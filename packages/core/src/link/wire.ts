import {
  bind,
  type Declaration,
  type InterfaceDeclaration,
  substitute,
  type Type,
} from "@typeferry/model";

/** Gives each interface that travels as something else that form, and hands it down to its heirs. */
export function assignWireForms(declarations: readonly Declaration[]): void {
  const heirs = new Map<string, [InterfaceDeclaration, Type[] | undefined][]>();
  const known = new Set<InterfaceDeclaration>();
  const aliases = new Map(
    declarations.flatMap((each) => (each.kind === "alias" ? [[each.id, each] as const] : [])),
  );
  for (const declaration of declarations) {
    if (declaration.kind !== "interface") continue;
    const toJSON = declaration.members.find(
      (member) =>
        member.kind === "method" && member.name === "toJSON" && !member.static && !member.optional,
    );
    let wire =
      toJSON?.kind === "method" ? informative(toJSON.signature.returns, declaration.id) : undefined;
    for (let base of toJSON ? [] : (declaration.extends ?? [])) {
      for (let hops = 0; base.kind === "reference" && hops < aliases.size; hops++) {
        const alias = aliases.get(base.id);
        if (!alias) break;
        base = substitute(alias.type, bind(alias.typeParameters, base.arguments));
      }
      if (base.kind === "array" || base.kind === "tuple") wire ??= base;
      // Anything may be iterable, so that says nothing of how an interface with members travels.
      const isOnlyTrait =
        base.kind === "library" &&
        ["Iterable", "ArrayLike"].includes(base.name) &&
        declaration.members.length > 0;
      if (base.kind === "library" && !isOnlyTrait) wire ??= base.wire;
      if (base.kind !== "reference") continue;
      if (!heirs.has(base.id)) heirs.set(base.id, []);
      heirs.get(base.id)?.push([declaration, base.arguments]);
    }
    if (wire) known.add(Object.assign(declaration, { wire }));
  }
  for (const { id, wire, typeParameters } of known) {
    for (const [heir, typeArguments] of heirs.get(id) ?? []) {
      if (wire && !heir.wire)
        known.add(
          Object.assign(heir, { wire: substitute(wire, bind(typeParameters, typeArguments)) }),
        );
    }
  }
}

function informative(returned: Type, ownId: string): Type | undefined {
  const isVague =
    returned.kind === "primitive" &&
    ["any", "unknown", "object", "void", "nonNull"].includes(returned.name);
  const isItself =
    returned.kind === "this" || (returned.kind === "reference" && returned.id === ownId);
  return isVague || isItself ? undefined : returned;
}
