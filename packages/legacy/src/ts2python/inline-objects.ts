import {
  type Declaration,
  forEachChild,
  type InterfaceDeclaration,
  type Member,
  type Model,
  type Signature,
  type Type,
  type TypeParameter,
} from "@typeferry/model";
import { capitalised, identifier, shortened, stemOf } from "./names.ts";
import type { Style } from "./settings.ts";

/** Where Python code finds a declaration, such as `Order`, `Shipping_0`. */
export interface Place {
  path: string[];
  /** It is written where it is used, and only the last part of its path shows. */
  inline?: true;
}

/** Where the inline objects of some type go. */
interface Nesting {
  owner: Declaration;
  style: Style;
  /** The path of the class or namespace that holds them. */
  home: string[];
  /** The names that a top-level class has before its own. */
  trail: string[];
  typeParameters: TypeParameter[];
}

const INDEX_STEM = "INDEX_SIGNATURE_TYPE_NAME_SURROGATE";

/** Makes an interface of each inline object, and gives every declaration ts2python's name. */
export function nameAsTs2python(
  model: Model,
  style: Style,
): { model: Model; places: Map<string, Place> } {
  const namer = new Namer(model, style);
  return { model: { ...model, declarations: namer.declarations }, places: namer.places };
}

class Namer {
  readonly declarations: Declaration[] = [];
  readonly places = new Map<string, Place>();
  readonly #style: Style;
  readonly #uses = new Map<string, number>();
  readonly #hoisted = new Map<Type, Type>();
  readonly #withFunctions = new Set<string>();
  /** What ts2python writes as plain classes, whose inline objects are always nested. */
  readonly #plainClasses = new Set<string>();
  /** The last function's name starts the names of all that follows it in its block. */
  #function = "";

  constructor(model: Model, style: Style) {
    this.#style = style;
    for (const declaration of model.declarations) {
      const { id, kind, name, namespace = [], synthetic } = declaration;
      if (kind === "function") this.#withFunctions.add(namespace.join("."));
      const path = [...namespace, name].map(identifier);
      if (!synthetic && this.#use(path) === 1) this.places.set(id, { path });
    }
    let block = "";
    for (const declaration of model.declarations) {
      const next = declaration.namespace?.join(".") ?? "";
      if (next !== block || next === "") this.#function = "";
      block = next;
      const named = this.places.has(declaration.id) ? this.#declaration(declaration) : declaration;
      this.declarations.push(named);
      if (named.kind !== "function" && named.kind !== "variable") this.#function = "";
    }
  }

  #declaration(owner: Declaration): Declaration {
    const name = identifier(owner.name);
    const home = (owner.namespace ?? []).map(identifier);
    const trail = this.#withFunctions.has(owner.namespace?.join(".") ?? "") ? home : [];
    const typeParameters = ("typeParameters" in owner && owner.typeParameters) || [];
    const nesting: Nesting = { owner, style: this.#style, home, trail, typeParameters };
    const ofValue = this.#style === "toplevel" ? { ...nesting, home: [] } : nesting;
    switch (owner.kind) {
      case "interface":
        return this.#interface(owner, nesting);
      case "alias":
        return { ...owner, type: this.#outermost(owner.type, name, nesting) };
      case "function": {
        this.#function = name;
        const stem = home.at(-1) ?? "";
        const signatures = owner.signatures.map((each) => this.#signature(each, stem, ofValue));
        return { ...owner, signatures };
      }
      case "variable":
        if (owner.value !== undefined) return owner;
        return { ...owner, type: this.#outermost(owner.type, stemOf(owner.name), ofValue) };
      case "enum":
        return owner;
    }
  }

  #interface(owner: InterfaceDeclaration, nesting: Nesting): InterfaceDeclaration {
    const name = identifier(owner.name);
    const bases = owner.extends?.map((base) =>
      base.kind === "reference" ? this.#outermost(base, name, nesting) : base,
    );
    const isPlain = (base: Type): boolean =>
      base.kind !== "reference" ||
      this.#plainClasses.has(base.id) ||
      /[.<]/.test(base.written ?? "");
    const plain = owner.members.some((member) => "signature" in member) || bases?.some(isPlain);
    if (plain) this.#plainClasses.add(owner.id);
    const style = plain ? "local" : nesting.style;
    const members = this.#members(owner.members, name, inside({ ...nesting, style }, name));
    return { ...owner, ...(bases && { extends: bases }), members };
  }

  #members(members: readonly Member[], ownerName: string, nesting: Nesting): Member[] {
    return members.map((member) => {
      if (!("signature" in member)) {
        const stem = member.kind === "index" ? INDEX_STEM : stemOf(member.name);
        return { ...member, type: this.#outermost(member.type, stem, nesting) };
      }
      if (member.kind === "method") this.#function = member.symbol ? "__iter__" : member.name;
      if (member.kind === "constructor") this.#function = "constructor";
      if (member.kind === "construct") this.#function = "new";
      return { ...member, signature: this.#signature(member.signature, ownerName, nesting) };
    });
  }

  #signature(
    signature: Signature,
    resultStem: string,
    outer: Nesting,
    trail = outer.trail,
  ): Signature {
    const own = signature.typeParameters ?? [];
    const visible = outer.typeParameters.filter(({ name }) => !own.some((p) => p.name === name));
    const nesting = { ...outer, typeParameters: [...visible, ...own] };
    const parameters = signature.parameters.map((parameter) => ({
      ...parameter,
      type: this.#outermost(parameter.type, stemOf(parameter.name), { ...nesting, trail }),
    }));
    return {
      ...signature,
      parameters,
      returns: this.#outermost(signature.returns, resultStem, nesting),
    };
  }

  #outermost(type: Type, stem: string, nesting: Nesting): Type {
    const pending = this.#function;
    this.#function = "";
    const result = this.#union(type, pending && capitalised(identifier(pending)), stem, nesting);
    this.#function = pending;
    return result;
  }

  /** An inline object is numbered by its place among the distinct members of its union. */
  #union(type: Type, prefix: string, fullStem: string, nesting: Nesting): Type {
    const seen = new Set<unknown>();
    let stem = fullStem;
    const next = (member: Type): Type => {
      stem = shortened(stem);
      const result = this.#type(member, `${prefix}${stem}_${seen.size}`, nesting);
      seen.add(sameness(result));
      return result;
    };
    return type.kind === "union" ? { ...type, members: type.members.map(next) } : next(type);
  }

  #type(type: Type, name: string, nesting: Nesting): Type {
    const inner = (child: Type): Type => this.#union(child, "", name, nesting);
    const deeper = [...nesting.trail, name];
    switch (type.kind) {
      case "union":
        return inner(type);
      case "array":
        return { ...type, element: inner(type.element) };
      case "tuple":
        return {
          ...type,
          elements: type.elements.map((each) => ({ ...each, type: inner(each.type) })),
        };
      case "function":
        return { ...type, signature: this.#signature(type.signature, name, nesting, deeper) };
      case "reference":
      case "library": {
        if (!type.arguments) return type;
        const mapped = { ...type, arguments: type.arguments.map(inner) };
        return "wire" in mapped && mapped.wire ? { ...mapped, wire: inner(mapped.wire) } : mapped;
      }
      case "primitive":
        return type.name === "nonNull" ? this.#hoist(type, [], name, nesting) : type;
      case "object": {
        const [only, ...others] = type.members;
        if (only?.kind !== "index" || others.length > 0) {
          // Naming the result of a method shortens the name of the object that has it.
          const hasMethod = type.members.some((member) => "signature" in member);
          return this.#hoist(type, type.members, hasMethod ? shortened(name) : name, nesting);
        }
        const value = /^\w/.test(type.written ?? "")
          ? inner(only.type)
          : this.#union(only.type, "", INDEX_STEM, { ...nesting, trail: deeper });
        return { ...type, members: [{ ...only, type: value }] };
      }
      default:
        return type;
    }
  }

  #hoist(type: Type, members: Member[], wanted: string, nesting: Nesting): Type {
    const known = members.length > 0 && this.#hoisted.get(type);
    if (known) return known;
    const pathOf = (name: string): string[] => [
      ...nesting.home,
      nesting.style === "toplevel" ? [...nesting.trail, name].join("_") : name,
    ];
    // ts2python gives two objects one name, in a tuple or in overloads, and so loses the first.
    const uses = this.#use(pathOf(wanted));
    const name = uses === 1 ? wanted : `${wanted}_${uses}`;
    const path = pathOf(name);
    const id = `${nesting.owner.id} ${this.places.size}`;
    this.places.set(id, { path, ...(nesting.style === "functional" && { inline: true }) });
    const used = parametersIn(type);
    const typeParameters = nesting.typeParameters.flatMap(({ name }) =>
      used.has(name) ? { name } : [],
    );
    this.declarations.push({
      kind: "interface",
      id,
      name: path.join("_"),
      location: members[0]?.location ?? nesting.owner.location,
      synthetic: true,
      ...(typeParameters.length > 0 && { typeParameters }),
      members: this.#members(members, name, inside(nesting, name)),
    });
    const typeArguments = typeParameters.map(({ name }): Type => ({ kind: "parameter", name }));
    const reference: Type = {
      kind: "reference",
      id,
      ...(typeArguments.length > 0 && { arguments: typeArguments }),
      ...(type.constraints && { constraints: type.constraints }),
    };
    this.#hoisted.set(type, reference);
    return reference;
  }

  #use(path: string[]): number {
    const uses = (this.#uses.get(path.join(".")) ?? 0) + 1;
    this.#uses.set(path.join("."), uses);
    return uses;
  }
}

function inside(nesting: Nesting, name: string): Nesting {
  return nesting.style === "toplevel"
    ? { ...nesting, trail: [...nesting.trail, name] }
    : { ...nesting, home: [...nesting.home, name] };
}

const SAME_IN_PYTHON: Record<string, string> = { undefined: "null", void: "null", unknown: "any" };

/** Equal for the members of a union that ts2python prints alike, and so counts once. */
function sameness(type: Type): unknown {
  if (type.kind === "primitive") return SAME_IN_PYTHON[type.name] ?? type.name;
  return type.kind === "literal" ? JSON.stringify(type.value) : type;
}

function parametersIn(type: Type, found = new Set<string>()): Set<string> {
  if (type.kind === "parameter") found.add(type.name);
  forEachChild(type, (child) => parametersIn(child, found));
  return found;
}
