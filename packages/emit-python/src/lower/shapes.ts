import {
  type AliasDeclaration,
  bind,
  type Declaration,
  type Graph,
  type InterfaceDeclaration,
  type Member,
  qualifiedName,
  type ReferenceType,
  referencedId,
  substitute,
  type Type,
} from "@typeferry/model";
import type { Target } from "../options.ts";
import { components } from "../order/components.ts";
import { Intersections } from "./intersections.ts";
import { holds } from "./parameters.ts";

/** What an object type becomes: a class of data, a Protocol, or a `dict`. */
export type Shape = "record" | "protocol" | "dict";

export type TypeDeclaration = InterfaceDeclaration | AliasDeclaration;

interface Traits {
  behaviour: boolean;
  keys: boolean;
  /** The kinds of key that it has index signatures for. */
  indexes: ReadonlySet<string>;
}

/** Sorts object types into shapes, by their own members and those that they inherit. */
export class Shapes {
  readonly #graph: Graph;
  readonly #target: Target;
  readonly #ids: ReadonlySet<string>;
  readonly #traits = new Map<Declaration, Traits>();
  /** All declarations, with each after its bases and otherwise in the model's order. */
  readonly basesFirst: readonly Declaration[];
  readonly intersections: Intersections;

  constructor(declarations: readonly Declaration[], graph: Graph, target: Target) {
    this.#graph = graph;
    this.#target = target;
    this.#ids = new Set(declarations.map(({ id }) => id));
    const basesOf = (declaration: Declaration): Type[] =>
      (declaration.kind === "interface" && declaration.extends) || [];
    this.intersections = new Intersections(declarations, graph, target);
    const under = (declaration: Declaration): readonly Type[] =>
      declaration.kind === "alias" && declaration.type.kind === "object"
        ? this.intersections.partsOf(declaration.type).bases
        : basesOf(declaration).map((base) => this.loosenedBy(base) ?? base);
    const classesUnder = (declaration: Declaration): Declaration[] =>
      under(declaration).flatMap((base) => this.classBehind(base)?.declaration ?? []);
    const hasBases = declarations.some((declaration) => under(declaration).length > 0);
    this.basesFirst = hasBases ? components(declarations, classesUnder).flat() : declarations;

    for (const declaration of this.basesFirst) {
      const members = this.ownMembers(declaration);
      if (!members) continue;
      const bases = basesOf(declaration);
      const isRenaming = members.length === 0 && bases.length === 1 && bases[0]?.kind === "library";
      if (isRenaming && !graph.membersOf(bases[0] as Type)) continue;
      const inherited = bases.map((base) => {
        const behind = this.classBehind(base)?.declaration;
        return (behind && this.#traits.get(behind)) ?? this.#traitsOf(graph.membersOf(base) ?? []);
      });
      this.#traits.set(declaration, inherited.reduce(merge, this.#traitsOf(members)));
    }
  }

  /** Undefined for a declaration that is no object type. */
  of(declaration: Declaration): Shape | undefined {
    const traits = this.#traits.get(declaration);
    return traits && this.#shape(traits);
  }

  ofMembers(members: readonly Member[]): Shape {
    return this.#shape(this.#traitsOf(members));
  }

  /** The Python name that the `types` option gives a declaration. */
  mapped(declaration: Declaration): string | undefined {
    const { types } = this.#target;
    if (types.size === 0) return undefined;
    return types.get(qualifiedName(declaration)) ?? types.get(declaration.name);
  }

  /** The members that an object type declares itself. Undefined for other declarations. */
  ownMembers(declaration: Declaration): Member[] | undefined {
    if (this.mapped(declaration)) return undefined;
    if (declaration.kind === "alias") {
      return declaration.type.kind === "object" ? declaration.type.members : undefined;
    }
    if (declaration.kind !== "interface") return undefined;
    return declaration.wire ? undefined : declaration.members;
  }

  /** The generic behind a base such as `Box<undefined>`, which the model has written out key by key. */
  loosenedBy({ kind, conjuncts = [] }: Type): ReferenceType | undefined {
    const [use, ...others] = conjuncts;
    if (!this.#target.dialect.dataOnly || kind !== "object" || others.length > 0) return undefined;
    if (use?.kind !== "reference") return undefined;
    // What only `conjuncts` names may have been left out of the model.
    const isMissing = (type: Type): boolean => {
      const id = referencedId(type);
      return id !== undefined && !this.#ids.has(id);
    };
    return holds(use, isMissing) ? undefined : use;
  }

  /** The object type that `type` names, through any aliases, with its arguments. */
  classBehind(type: Type): { declaration: TypeDeclaration; arguments: Type[] } | undefined {
    for (let current = type; current.kind === "reference"; ) {
      const declaration = this.#graph.get(current.id);
      if (declaration.kind !== "interface" && declaration.kind !== "alias") return undefined;
      if (this.ownMembers(declaration)) return { declaration, arguments: current.arguments ?? [] };
      if (declaration.kind !== "alias" || this.mapped(declaration)) return undefined;
      current = substitute(declaration.type, bind(declaration.typeParameters, current.arguments));
    }
    return undefined;
  }

  #shape({ behaviour, keys, indexes }: Traits): Shape {
    if (behaviour && !this.#target.dialect.dataOnly) return "protocol";
    // A model of methods alone would have no field. With extra keys forbidden, it does say more.
    if (behaviour && !keys && indexes.size === 0 && !this.#target.closed) return "dict";
    return !keys && indexes.size === 1 ? "dict" : "record";
  }

  #traitsOf(members: readonly Member[]): Traits {
    const traits = traitsOf(members);
    if (!this.#target.dialect.dataOnly || !traits.keys || traits.indexes.size > 0) return traits;
    const keys = members.some((each) => each.kind === "property" && this.#graph.isData(each));
    return keys ? traits : { ...traits, keys, behaviour: true };
  }
}

const NO_INDEXES: ReadonlySet<string> = new Set();

function traitsOf(members: readonly Member[]): Traits {
  const traits = { behaviour: false, keys: false, indexes: NO_INDEXES };
  for (const member of members) {
    if (member.kind === "constructor" || ("static" in member && member.static)) continue;
    if (member.kind === "property") traits.keys = true;
    // A value without its optional methods is plain data, and a Protocol would require them.
    else if (member.kind === "method" && member.optional) traits.keys ||= !member.symbol;
    else if (member.kind !== "index") traits.behaviour = true;
    else if (isJsonKey(member.key)) {
      const { key } = member;
      const kind = key.kind === "template" ? key.text : key.kind === "primitive" ? key.name : "";
      traits.indexes = new Set([...traits.indexes, kind]);
    }
  }
  return traits;
}

export function isJsonKey(key: Type): boolean {
  return key.kind !== "primitive" || key.name !== "symbol";
}

function merge(left: Traits, right: Traits): Traits {
  return {
    behaviour: left.behaviour || right.behaviour,
    keys: left.keys || right.keys,
    indexes: right.indexes.size ? new Set([...left.indexes, ...right.indexes]) : left.indexes,
  };
}
