import { bind, constrainLike, substitute, substituteMember } from "./substitute.ts";
import type {
  Declaration,
  InterfaceDeclaration,
  LiteralType,
  Member,
  Model,
  Property,
  Type,
} from "./types.ts";

/** The key that tells the members of a union apart, with the values that choose each one. */
export interface Tag {
  key: string;
  values: LiteralType["value"][][];
}

/** What an interface has from its bases, found without listing their members. */
interface Inherited {
  callable: boolean;
  opaque: boolean;
}

/** What the alternatives of a type may be, as bits. */
const [UNDEFINED, CODE, DATA] = [1, 2, 4];

/** Answers questions that need more than one declaration. No answer recurses along references. */
export class Graph {
  readonly #declarations = new Map<string, Declaration>();
  readonly #members = new Map<string, Member[]>();
  readonly #resolved = new Map<string, Type>();
  readonly #contents = new WeakMap<Type, number>();
  readonly #inherited = new Map<string, Inherited>();

  constructor(model: Model) {
    for (const declaration of model.declarations)
      this.#declarations.set(declaration.id, declaration);
  }

  get(id: string): Declaration {
    const declaration = this.#declarations.get(id);
    if (!declaration) throw new Error(`The model has no declaration "${id}".`);
    return declaration;
  }

  /**
   * Follows aliases and wire forms to the type behind them. What is left of references are those
   * to enums and to plain interfaces. Constraints met on the way are dropped.
   */
  resolve(type: Type): Type {
    const passed: string[] = [];
    let current = type;
    for (;;) {
      const plain = current.kind === "reference" && !current.arguments ? current.id : undefined;
      const known = plain === undefined ? undefined : this.#resolved.get(plain);
      const next = known ?? this.#behind(current);
      if (next) current = next;
      if (known || !next) break;
      if (plain !== undefined) passed.push(plain);
    }
    for (const id of passed) this.#resolved.set(id, current);
    return current;
  }

  /** Follows aliases alone, and so stops at an interface or a library type with a wire form. */
  unalias(type: Type): Type {
    let current = type;
    while (current.kind === "reference" && this.get(current.id).kind === "alias")
      current = this.#behind(current) as Type;
    return current;
  }

  /** The types that are no unions behind `type`, resolved, in order. Constraints are dropped. */
  alternatives(type: Type): Type[] {
    const found: Type[] = [];
    const seen = new Set<Type>();
    const pending = [type];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const resolved = this.resolve(next);
      if (seen.has(resolved)) continue;
      seen.add(resolved);
      if (resolved.kind !== "union") found.push(resolved);
      else for (const member of resolved.members.toReversed()) pending.push(member);
    }
    return found;
  }

  /** Whether JSON may lack this key: it is optional, or its type includes `undefined`. */
  mayBeAbsent(property: Property): boolean {
    return property.optional === true || this.includesUndefined(property.type);
  }

  /** Whether `undefined` or `void` is one of the alternatives. */
  includesUndefined(type: Type): boolean {
    const resolved = this.resolve(type);
    if (resolved.kind !== "union") return isUndefined(resolved);
    return (this.#contentsOf(resolved) & UNDEFINED) !== 0;
  }

  /** Whether JSON has this key. `JSON.stringify` leaves out what holds only functions or symbols. */
  isData(property: Property): boolean {
    return !property.static && !this.isCode(property.type);
  }

  /** Whether every value of `type`, but for `undefined`, is a function or a symbol. */
  isCode(type: Type): boolean {
    return (this.#contentsOf(this.resolve(type)) & (CODE | DATA)) === CODE;
  }

  /** Whether an interface inherits members that the model does not hold, so that its keys are unknown. */
  hasOpaqueBase(declaration: InterfaceDeclaration): boolean {
    return this.#inheritedBy(declaration).opaque;
  }

  /** Whether `base` has members that the model does not hold: it is a library type, or a gap. */
  isOpaque(base: Type): boolean {
    const resolved = this.resolve(base);
    if (resolved.kind === "primitive") return !["nonNull", "object"].includes(resolved.name);
    return resolved.kind !== "object" && resolved.kind !== "reference";
  }

  /**
   * All members of an object type, inherited ones first, with type arguments applied.
   * Undefined when `type` is neither an inline object nor an interface.
   */
  membersOf(type: Type): Member[] | undefined {
    const resolved = this.resolve(type);
    if (resolved.kind === "object") return resolved.members;
    if (resolved.kind !== "reference" && resolved.kind !== "this") return undefined;
    const declaration = this.get(resolved.id);
    if (declaration.kind !== "interface") return undefined;
    const members = this.#allMembers(declaration);
    if (resolved.kind === "this" || !resolved.arguments) return members;
    const bindings = bind(declaration.typeParameters, resolved.arguments);
    return members.map((member) => substituteMember(member, bindings));
  }

  /** The first key that is required and literal in all of `objects`, with no value in two. */
  tagOf(objects: readonly Type[]): Tag | undefined {
    const shapes: Member[][] = [];
    for (const object of objects) {
      const members = this.membersOf(object);
      if (!members) return undefined;
      shapes.push(members);
    }
    for (const candidate of shapes[0] ?? []) {
      if (candidate.kind !== "property") continue;
      const values = this.#distinctValues(shapes, candidate.name);
      if (values) return { key: candidate.name, values };
    }
    return undefined;
  }

  /** A union is remembered, so that `Large | null` costs little each time that it is written. */
  #contentsOf(resolved: Type, isInner = false): number {
    if (resolved.kind !== "union")
      return isUndefined(resolved) ? UNDEFINED : this.#isCode(resolved) ? CODE : DATA;
    let contents = this.#contents.get(resolved);
    if (contents === undefined) {
      const parts = isInner ? this.alternatives(resolved) : resolved.members;
      contents = parts.reduce((all, part) => all | this.#contentsOf(this.resolve(part), true), 0);
      this.#contents.set(resolved, contents);
    }
    return contents;
  }

  #isCode(type: Type): boolean {
    switch (type.kind) {
      case "function":
        return true;
      case "primitive":
        return type.name === "symbol";
      case "library":
        return /^(?:Callable|Newable)?Function$/.test(type.name);
      case "object":
        return type.members.some(isCallSignature);
      case "reference":
      case "this": {
        const declaration = this.get(type.id);
        return declaration.kind === "interface" && this.#inheritedBy(declaration).callable;
      }
      default:
        return false;
    }
  }

  #inheritedBy(root: InterfaceDeclaration): Inherited {
    this.#basesFirst(root, this.#inherited, ({ members, extends: bases = [] }) => ({
      callable:
        members.some(isCallSignature) || bases.some((base) => this.#isCode(this.resolve(base))),
      opaque: bases.some((base) => {
        const declaration = this.#interfaceBehind(base);
        return declaration ? this.hasOpaqueBase(declaration) : this.isOpaque(base);
      }),
    }));
    return this.#inherited.get(root.id) as Inherited;
  }

  #distinctValues(shapes: Member[][], key: string): Tag["values"] | undefined {
    const taken = new Set<LiteralType["value"]>();
    const values: Tag["values"] = [];
    for (const members of shapes) {
      const property = members.find((member) => member.kind === "property" && member.name === key);
      if (property?.kind !== "property" || property.optional) return undefined;
      const own = this.#literalValues(property.type);
      if (!own?.length || own.some((value) => taken.has(value))) return undefined;
      for (const value of own) taken.add(value);
      values.push(own);
    }
    return values;
  }

  #literalValues(type: Type): LiteralType["value"][] | undefined {
    const values = new Set<LiteralType["value"]>();
    for (const alternative of this.alternatives(type)) {
      const target = alternative.kind === "reference" ? this.get(alternative.id) : undefined;
      const members = target?.kind === "enum" ? target.members : [alternative];
      for (const member of members) {
        if (!("value" in member) || member.value === undefined) return undefined;
        values.add(member.value);
      }
    }
    return [...values];
  }

  #behind(type: Type): Type | undefined {
    if (type.kind === "library") return type.wire && constrainLike(type.wire, type);
    if (type.kind !== "reference") return undefined;
    const target = this.get(type.id);
    if (target.kind !== "alias" && target.kind !== "interface") return undefined;
    const body = target.kind === "alias" ? target.type : target.wire;
    return body && substitute(body, bind(target.typeParameters, type.arguments));
  }

  #allMembers(root: InterfaceDeclaration): Member[] {
    this.#basesFirst(root, this.#members, (declaration) => this.#inherit(declaration));
    return this.#members.get(root.id) ?? [];
  }

  /** Fills `known` for `root` and its ancestors, each after its bases. */
  #basesFirst<Answer>(
    root: InterfaceDeclaration,
    known: Map<string, Answer>,
    answer: (declaration: InterfaceDeclaration) => Answer,
  ): void {
    const pending = known.has(root.id) ? [] : [root];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const unread = top.extends
        ?.map((base) => this.#interfaceBehind(base))
        .find((base) => base && !known.has(base.id));
      if (unread) pending.push(unread);
      else known.set(top.id, answer(pending.pop() as InterfaceDeclaration));
    }
  }

  #interfaceBehind(base: Type): InterfaceDeclaration | undefined {
    const resolved = this.resolve(base);
    const declaration = resolved.kind === "reference" ? this.get(resolved.id) : undefined;
    return declaration?.kind === "interface" ? declaration : undefined;
  }

  /** A redeclared member keeps the place of the one it replaces. Of two bases, the first wins. */
  #inherit(declaration: InterfaceDeclaration): Member[] {
    if (!declaration.extends) return declaration.members;
    const slots = new Map<string, Member[]>();
    for (const base of declaration.extends) {
      for (const [slot, members] of bySlot(this.membersOf(base) ?? [])) {
        if (!slots.has(slot)) slots.set(slot, members);
      }
    }
    for (const [slot, members] of bySlot(declaration.members)) slots.set(slot, members);
    return [...slots.values()].flat();
  }
}

function isUndefined(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "undefined" || type.name === "void");
}

function isCallSignature({ kind }: Member): boolean {
  return kind === "call" || kind === "construct";
}

function bySlot(members: readonly Member[]): Map<string, Member[]> {
  const slots = new Map<string, Member[]>();
  for (const member of members) {
    const slot = slotOf(member);
    const overloads = slots.get(slot);
    if (overloads) overloads.push(member);
    else slots.set(slot, [member]);
  }
  return slots;
}

function slotOf(member: Member): string {
  if (member.kind === "property" || member.kind === "method") {
    return `${member.static ? "static" : "member"} ${member.name}`;
  }
  if (member.kind !== "index") return member.kind;
  const { key } = member;
  return `index ${key.kind === "template" ? key.text : key.kind === "primitive" ? key.name : ""}`;
}
