import { findCycle } from "../cycles.ts";
import { Graph } from "../graph.ts";
import { mapShared, Rewriter } from "../rewrite.ts";
import { bind, constrainLike, substitute, substituteMember } from "../substitute.ts";
import { forEachType, referencedId } from "../traverse.ts";
import type {
  Declaration,
  InterfaceDeclaration,
  Member,
  Method,
  Property,
  Type,
} from "../types.ts";
import { refineList } from "./refine-list.ts";

/** What decides how an interface travels. Both are inherited. */
interface Traits {
  toJSON?: Member | undefined;
  /** A base that is an array, a tuple, or a library type with a JSON form. */
  base?: Type | undefined;
}

const VAGUE = new Set(["any", "unknown", "object", "void", "nonNull"]);

/**
 * Sets `wire` on each interface that travels as something other than an object of its members.
 * With `inline`, an object type that has `toJSON` is also replaced by what that returns.
 */
export function assignWireForms(declarations: Declaration[], inline: boolean): Declaration[] {
  const plain = mapShared(declarations, withoutWire);
  const forms = new WireForms(plain);
  const rewriter: Rewriter = new Rewriter((type) => {
    const inner = rewriter.children(type);
    const wire = inner.kind === "object" && forms.ofObject(inner.members);
    return wire ? constrainLike(wire, type) : inner;
  });
  const result = plain.map((declaration) => {
    const wired = declaration.kind === "interface" ? forms.assign(declaration) : declaration;
    return inline ? rewriter.declaration(wired) : wired;
  });
  breakCycles(result, plain);
  return result;
}

function withoutWire(declaration: Declaration): Declaration {
  if (declaration.kind !== "interface" || !declaration.wire) return declaration;
  const { wire: _wire, ...rest } = declaration;
  return rest;
}

class WireForms {
  /** With no wire forms in it, so that it gives the members of every interface. */
  readonly #graph: Graph;
  readonly #traits = new Map<string, Traits>();

  constructor(declarations: Declaration[]) {
    this.#graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  }

  assign(declaration: InterfaceDeclaration): InterfaceDeclaration {
    const { toJSON, base } = this.#traitsOf(declaration);
    if (!toJSON && !base) return declaration;
    const graph = this.#graph;
    const members = graph.membersOf({ kind: "this", id: declaration.id }) ?? [];
    let wire = toJSON && this.#returned(toJSON, members, declaration.id);
    if (!toJSON && base) wire = refineList(base, members, (type) => graph.alternatives(type));
    if (wire) return { ...declaration, wire };
    // Its own `toJSON(): any` overrides that of a base, which then stands only for its members.
    const bases = declaration.extends?.map((each): Type => {
      const inherited = graph.membersOf(each);
      const own = inherited?.find(isToJson);
      const travels = inherited && own && this.#returned(own, inherited, referencedId(each));
      return travels ? { kind: "object", members: inherited.filter((it) => !isToJson(it)) } : each;
    });
    const isSame = !bases || bases.every((each, at) => each === declaration.extends?.[at]);
    return isSame ? declaration : { ...declaration, extends: bases };
  }

  ofObject(members: Member[]): Type | undefined {
    const toJSON = members.find(isToJson);
    return toJSON && this.#returned(toJSON, members, undefined);
  }

  /** What `toJSON` returns, unless that says less than the members do. */
  #returned(toJSON: Member, members: Member[], ownId: string | undefined): Type | undefined {
    const returns = this.#resultOf(toJSON);
    if (!returns || returns.kind === "this") return undefined;
    if (returns.kind === "reference" && returns.id === ownId) return undefined;
    if (returns.kind === "primitive" && VAGUE.has(returns.name)) return undefined;
    if (!(toJSON.kind === "property" ? this.#graph.mayBeAbsent(toJSON) : "optional" in toJSON))
      return returns;
    // A value without the optional `toJSON` travels as its data.
    const data = members.filter(
      (member) =>
        member.kind === "index" || (member.kind === "property" && this.#graph.isData(member)),
    );
    if (data.length === 0) return returns;
    return { kind: "union", members: [returns, { kind: "object", members: data }] };
  }

  #resultOf(member: Member): Type | undefined {
    if (member.kind !== "property") return (member as Method).signature.returns;
    const [held, ...others] = this.#graph
      .alternatives(member.type)
      .filter((type) => type.kind !== "primitive" || type.name !== "undefined");
    return held?.kind === "function" && others.length === 0 ? held.signature.returns : undefined;
  }

  /** Bases come first, on a stack of our own, since a chain of them has no limit. */
  #traitsOf(root: InterfaceDeclaration): Traits {
    const pending = [root];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const unread = top.extends
        ?.map((base) => this.#interfaceBehind(base))
        .find((base) => base && !this.#traits.has(base.id));
      if (unread) pending.push(unread);
      else this.#traits.set(top.id, this.#inherit(pending.pop() as InterfaceDeclaration));
    }
    return this.#traits.get(root.id) ?? {};
  }

  #interfaceBehind(type: Type): InterfaceDeclaration | undefined {
    const resolved = this.#graph.resolve(type);
    const target = resolved.kind === "reference" ? this.#graph.get(resolved.id) : undefined;
    return target?.kind === "interface" ? target : undefined;
  }

  #inherit(declaration: InterfaceDeclaration): Traits {
    const traits: Traits = { toJSON: declaration.members.find(isToJson) };
    for (const written of declaration.extends ?? []) {
      const base = this.#graph.unalias(written);
      if (base.kind === "array" || base.kind === "tuple") traits.base ??= base;
      else if (base.kind === "object") traits.toJSON ??= base.members.find(isToJson);
      else if (base.kind === "library") {
        // Anything may be iterable, so that says nothing of how an interface with members travels.
        const isIncidental =
          (base.name === "Iterable" || base.name === "ArrayLike") && declaration.members.length > 0;
        if (!isIncidental) traits.base ??= base.wire;
      } else if (base.kind === "reference") {
        const { toJSON, base: list } = this.#traits.get(base.id) ?? {};
        if (!toJSON && !list) continue;
        const bindings = bind(this.#interfaceBehind(base)?.typeParameters, base.arguments);
        traits.toJSON ??= toJSON && substituteMember(toJSON, bindings);
        traits.base ??= list && substitute(list, bindings);
      }
    }
    return traits;
  }
}

function isToJson(member: Member): member is Method | Property {
  if (member.kind !== "method" && member.kind !== "property") return false;
  return member.name === "toJSON" && !member.static;
}

/**
 * In `type A = { toJSON(): B }; type B = { toJSON(): A }` each would be defined as the other.
 * One of them goes back to being its members.
 */
function breakCycles(wired: Declaration[], plain: readonly Declaration[]): void {
  if (wired.every((declaration, index) => declaration === plain[index])) return;
  const positions = new Map(wired.map(({ id }, index) => [id, index]));
  for (let cycle = findCycle(wired); cycle; cycle = findCycle(wired)) {
    const reached = new Set([positions.get(cycle.id) as number]);
    let changed: number | undefined;
    for (const index of reached) {
      if (wired[index] !== plain[index]) {
        changed = index;
        break;
      }
      forEachType(wired[index] as Declaration, (type) => {
        if (type.kind === "reference") reached.add(positions.get(type.id) as number);
      });
    }
    if (changed === undefined) return;
    wired[changed] = plain[changed] as Declaration;
  }
}
