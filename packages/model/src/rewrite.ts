import type { Declaration, Location, Member, Signature, Type, TypeParameter } from "./types.ts";

/** Gives the replacement of a type, or the type itself. */
type Change = (type: Type) => Type;

/** `items` changed one by one. It is the same array if no item changed. */
export function mapShared<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let result = items;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed === item) return;
    if (result === items) result = [...items];
    result[index] = changed;
  });
  return result;
}

/** `owner` with one field replaced. It is the same object if the field already has that value. */
export function withField<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
): Owner {
  return owner[key] === value ? owner : { ...owner, [key]: value };
}

/**
 * Rewrites types without changing the originals. What does not change keeps its identity, and a
 * type that two places share is still shared afterwards: emitters define such a type only once.
 */
export class Rewriter {
  /** The declaration or member that holds the type being rewritten. */
  location: Location = { file: "", line: 1, column: 1 };
  /** The name of the declaration, and the keys that lead from it to the type being rewritten. */
  path: string[] = [];
  readonly #done = new Map<Type, Type>();
  readonly #change: Change;

  /** `change` is called on the outermost types, and calls `children` to go further in. */
  constructor(change: Change) {
    this.#change = change;
  }

  readonly type = (type: Type): Type => {
    if (type.kind === "primitive" || type.kind === "literal") return this.#change(type);
    let result = this.#done.get(type);
    if (!result) {
      result = this.#change(type);
      this.#done.set(type, result);
    }
    return result;
  };

  children(type: Type): Type {
    switch (type.kind) {
      case "array":
        return withField(type, "element", this.type(type.element));
      case "tuple":
        return withField(type, "elements", mapShared(type.elements, this.#typed));
      case "union":
        return withField(type, "members", mapShared(type.members, this.type));
      case "object":
        return withField(type, "members", mapShared(type.members, this.#member));
      case "function":
        return withField(type, "signature", this.#signature(type.signature));
      case "reference":
        return withField(type, "arguments", this.#types(type.arguments));
      case "library": {
        const applied = withField(type, "arguments", this.#types(type.arguments));
        return withField(applied, "wire", type.wire && this.type(type.wire));
      }
      default:
        return type;
    }
  }

  declaration(declaration: Declaration): Declaration {
    this.location = declaration.location;
    this.path = [declaration.name];
    switch (declaration.kind) {
      case "interface": {
        let result = this.#generic(declaration);
        result = withField(result, "extends", this.#types(declaration.extends));
        result = withField(result, "members", mapShared(declaration.members, this.#member));
        return withField(result, "wire", declaration.wire && this.type(declaration.wire));
      }
      case "alias":
        return this.#typed(this.#generic(declaration));
      case "variable":
        return this.#typed(declaration);
      case "function":
        return withField(
          declaration,
          "signatures",
          mapShared(declaration.signatures, this.#signature),
        );
      case "enum":
        return declaration;
    }
  }

  #types(types: Type[] | undefined): Type[] | undefined {
    return types && mapShared(types, this.type);
  }

  readonly #typed = <Owner extends { type: Type }>(owner: Owner): Owner =>
    withField(owner, "type", this.type(owner.type));

  readonly #member = (member: Member): Member => {
    const outer = this.location;
    this.location = member.location;
    this.path.push(member.kind === "property" || member.kind === "method" ? member.name : "value");
    const result =
      "signature" in member
        ? withField(member, "signature", this.#signature(member.signature))
        : this.#typed(member);
    this.path.pop();
    this.location = outer;
    return result;
  };

  readonly #signature = (signature: Signature): Signature => {
    const parameters = mapShared(signature.parameters, this.#typed);
    const result = withField(this.#generic(signature), "parameters", parameters);
    return withField(result, "returns", this.type(signature.returns));
  };

  #generic<Owner extends { typeParameters?: TypeParameter[] }>(owner: Owner): Owner {
    if (!owner.typeParameters) return owner;
    const parameters = mapShared(owner.typeParameters, (each) => {
      const bounded = withField(each, "constraint", each.constraint && this.type(each.constraint));
      return withField(bounded, "default", each.default && this.type(each.default));
    });
    return withField(owner, "typeParameters", parameters);
  }
}

/** Changes the members of every interface and inline object, the innermost first. */
export function rewriteMembers(
  declarations: Declaration[],
  change: (members: Member[]) => Member[],
): Declaration[] {
  const rewriter: Rewriter = new Rewriter((type) => {
    const inner = rewriter.children(type);
    return inner.kind === "object" ? withField(inner, "members", change(inner.members)) : inner;
  });
  return mapShared(declarations, (declaration) => {
    const inner = rewriter.declaration(declaration);
    return inner.kind === "interface" ? withField(inner, "members", change(inner.members)) : inner;
  });
}
